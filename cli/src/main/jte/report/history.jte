@import org.rebill.cli.internal.page.*
@param Frame frame
@param HistoryPage page
@template.report.frame(frame = frame, body = @`
<header class="masthead"><div><p class="eyebrow">History of a schedule</p><h1>${page.title()}</h1><p class="soft">${page.utility()} (${page.id()})</p></div></header>
@if(page.timeline() == null)
<p class="notice">The archive holds one version, with no dates.</p>
@else
<h2>What is known, and when</h2>
@template.report.timeline(page.timeline())
@endif
@for(String evidence : page.evidence())<p class="notice small">${evidence}</p>@endfor
@if(!page.typicalBills().isEmpty())
<h2>Typical bills</h2>
<p class="soft small">${page.assumptions()}</p>
<div class="multiples">@for(Chart chart : page.typicalBills())@template.report.chart(chart)@endfor</div>
@endif
@if(!page.prices().isEmpty() || !page.steadyPrices().rows().isEmpty())
<h2>Prices</h2>
<div class="multiples">@for(Chart chart : page.prices())@template.report.chart(chart)@endfor</div>
@template.report.table(page.steadyPrices())
@endif
@if(!page.revisions().isEmpty())
<h2>What each version changed</h2>
@for(HistoryPage.Revision revision : page.revisions())
<h3>${revision.rates()}</h3>
<table>
  <thead><tr><th scope="col">Figure</th><th scope="col" class="figure">Before</th><th scope="col" class="figure">After</th><th scope="col" class="figure">Change</th></tr></thead>
  <tbody>
    @for(HistoryPage.Change change : revision.changes())
    <tr><th scope="row">${change.figure()} @if(change.inferred())<span class="tag doubt">inferred</span>@endif</th><td class="figure">${change.before()}</td><td class="figure">${change.after()}</td><td class="figure">${change.percent()}</td></tr>
    @endfor
  </tbody>
</table>
@endfor
@endif
<details><summary>Every version held, with its standing</summary>@for(Table table : page.standing())@template.report.table(table)@endfor</details>
`)
