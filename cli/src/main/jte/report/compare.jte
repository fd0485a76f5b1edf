@import org.rebill.cli.internal.page.*
@import org.rebill.cli.internal.view.Comparison
@param Frame frame
@param ComparePage page
@template.report.frame(frame = frame, body = @`
<header class="masthead"><div><p class="eyebrow">Comparison of schedules</p><h1>Who would pay less, and who more</h1><p class="soft">The same use, priced under each candidate. A minus is a saving.</p></div></header>
@template.report.tiles(page.tiles())
@if(page.savings().all() > 1 && !page.tiles().isEmpty())
<h2>On the best schedule open to each account</h2>
<table>
  <thead><tr><th scope="col">Account</th><th scope="col" class="wide">Own schedule</th><th scope="col">Best schedule</th><th scope="col" class="figure">Change</th><td></td></tr></thead>
  <tbody>
    @for(ComparePage.Best row : page.savings().rows())
    <tr><th scope="row">@template.report.link(row.anchor(), row.account())</th><td class="wide">${row.own()}</td><td>${row.best()} @if(row.qualified())<span class="tag doubt">with reservations</span>@endif</td>@template.report.swing(row.change())</tr>
    @endfor
  </tbody>
</table>
@template.report.more(page.savings(), "accounts")
@endif
@if(!page.outlooks().isEmpty())
<h2>If every account that could take it did</h2>
<div class="scroll" tabindex="0"><table>
  <thead><tr><th scope="col">Schedule</th><th scope="col" class="figure">Pay less</th><th scope="col" class="figure">By</th><th scope="col" class="figure">Pay more</th><th scope="col" class="figure">By</th><th scope="col" class="figure">Same, not open or not priced</th></tr></thead>
  <tbody>
    @for(ComparePage.Outlook row : page.outlooks())
    <tr><th scope="row">${row.schedule()}<div class="cite">${row.id()}</div></th><td class="figure">${row.gainers()}</td><td class="figure under">${row.gained()}</td><td class="figure">${row.losers()}</td><td class="figure over">${row.lost()}</td><td class="figure">${row.others()}</td></tr>
    @endfor
  </tbody>
</table></div>
@endif
@for(ComparePage.Account account : page.accounts().rows())
<section id="${account.anchor()}">
  <h2>${account.name().isEmpty() ? "The ranking" : account.name()}</h2>
  <p>${account.summary()}</p>
  <table class="ranking">
    <thead><tr><th scope="col">Rank</th><th scope="col">Schedule</th><th scope="col" class="figure">Total</th><th scope="col" class="figure">${account.knowsOwn() ? "Against its own" : "Above the lowest"}</th><td></td></tr></thead>
    @for(ComparePage.Row row : account.rows())
    <tbody>
      <tr><td>${row.rank()}</td><th scope="row">${row.schedule()} @for(String tag : row.tags())<span class="tag">${tag}</span> @endfor<div class="cite">${row.id()}</div></th><td class="figure">${row.total()}</td>@template.report.swing(row.change())</tr>
      @if(!row.remarks().isEmpty())<tr><td></td><td colspan="4" class="remark">${row.remarks()}</td></tr>@endif
    </tbody>
    @endfor
  </table>
  @if(account.chart() != null)@template.report.chart(account.chart())@endif
</section>
@endfor
@template.report.more(page.accounts(), "accounts in full")
<p class="soft small">Eligibility: ${Comparison.ELIGIBILITY}</p>
`)
