@import org.rebill.cli.internal.page.*
@import org.rebill.cli.internal.view.Wording
@param Frame frame
@param ReplayPage page
@template.report.frame(frame = frame, body = @`
<header class="masthead"><div><p class="eyebrow">Replay</p><h1>Bills by period</h1><p class="soft">${page.scope()}</p></div></header>
@template.report.tiles(page.tiles())
@template.report.table(page.refusals())
@for(Chart chart : page.charts())@template.report.chart(chart)@endfor
@if(!page.periods().isEmpty())
!{boolean accounts = page.namesAccounts(); boolean demand = page.billsDemand();}
<h2>Periods</h2>
<div class="scroll" tabindex="0"><table>
  <thead><tr>@if(accounts)<th scope="col">Account</th>@endif<th scope="col">Period</th><th scope="col" class="wide">Schedule</th><th scope="col" class="figure">kWh</th>@if(demand)<th scope="col" class="figure wide">Billing kW</th>@endif<th scope="col" class="figure">Total</th></tr></thead>
  <tbody>
    @for(ReplayPage.Period period : page.periods().rows())
    <tr>@if(accounts)<td>${period.account()}</td>@endif<td>@template.report.link(period.anchor(), period.days()) @if(period.inferred())<span class="tag doubt">inferred</span>@endif</td><td class="wide">${period.schedule()}</td><td class="figure">${period.kwh()}</td>@if(demand)<td class="figure wide">${period.kw()}</td>@endif<td class="figure">${period.total()}</td></tr>
    @endfor
  </tbody>
</table></div>
@template.report.more(page.periods(), "periods")
@if(!page.notes().isEmpty())
<h2>Notes</h2>
<ul class="notes">@for(ReplayPage.Noted note : page.notes().rows())<li>${note.text()} <span class="tag">${Wording.count(note.bills(), "bill")}</span></li>@endfor</ul>
@template.report.more(page.notes(), "notes")
@endif
<section class="folds">
<h2>Each bill</h2>
@for(Invoice invoice : page.invoices().rows())
<details class="fold" open="${page.invoices().all() <= 3}">
  <summary><span>@if(!invoice.account().isEmpty())${invoice.account()}, @endif${invoice.period()}</span><span class="figure">${invoice.total()}</span></summary>
  <div id="${invoice.anchor()}">
    <h3>${invoice.schedule()}</h3><p class="soft small">${invoice.utility()}</p>
    @template.report.invoice(invoice)
    @if(invoice.load() != null)@template.report.heatMap(invoice.load())@endif
    <details><summary>How it is worked out</summary>@template.report.working(invoice)</details>
  </div>
</details>
@endfor
@template.report.more(page.invoices(), "bills in full")
</section>
@endif
`)
