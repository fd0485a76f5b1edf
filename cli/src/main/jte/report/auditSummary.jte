@import org.rebill.cli.internal.page.*
@param AuditPage page
<section class="summary">
<header class="masthead">
  <div><p class="eyebrow">Audit of electric bills</p><h1>${page.client().isEmpty() ? "Audit report" : page.client()}</h1><p class="soft">${page.scope()}</p></div>
  @if(!page.date().isEmpty())<p class="date soft">${page.date()}</p>@endif
</header>
@template.report.tiles(page.tiles())
<svg class="verdicts" aria-hidden="true">@for(AuditPage.Share share : page.verdicts())<rect class="${share.style()}" x="${Axis.percent(share.left())}" width="${Axis.percent(share.width())}" height="100%"/>@endfor</svg>
<ul class="legend" aria-label="Bills by verdict">@for(AuditPage.Share share : page.verdicts())<li><span class="swatch ${share.style()}"></span>${share.text()}</li>@endfor</ul>
@if(!page.caveats().isEmpty())<p class="notice small">${String.join(" ", page.caveats())}</p>@endif
@if(page.claim() != null)
<h2 class="split">The claim <span class="amount">${page.claim().due()}</span></h2>
<table class="claim">
  <thead><tr><td></td><th scope="col" class="figure">Amount</th><th scope="col" class="figure">Interest</th><th scope="col" class="figure">Total</th></tr></thead>
  <tbody>
    @for(ClaimSheet.Row row : page.claim().rows())
    <tr><th scope="row">${row.name()}</th><td class="figure">${row.amount()}</td><td class="figure">${row.interest()}</td><td class="figure">${row.total()}</td></tr>
    @endfor
  </tbody>
</table>
<p class="soft small">${page.claim().terms()} Undercharges are not set against the claim.</p>
@endif
@if(!page.shortlist().isEmpty())
<h2>${page.shortlist().size() < page.findings().all() ? "The largest findings" : "What was found"}</h2>
<table class="shortlist">
  <thead><tr><th scope="col">Finding</th><th scope="col">Account</th><th scope="col" class="wide">Bills of</th><th scope="col" class="figure">Billed less computed</th></tr></thead>
  <tbody>
    @for(FindingSheet finding : page.shortlist())
    <tr><th scope="row"><a href="#finding-${finding.number()}">${finding.number()}. ${finding.cause()}</a> @for(String tag : finding.tags())<span class="tag doubt">${tag}</span> @endfor</th><td>${finding.accounts()}</td><td class="date wide">${finding.months()}</td><td class="figure ${finding.side()}">${finding.amount()}</td></tr>
    @endfor
  </tbody>
</table>
@endif
<nav aria-label="Contents"><ul>
  @if(!page.findings().isEmpty())<li><a href="#findings">Findings</a></li>@endif
  @if(!page.unexplained().isEmpty())<li><a href="#unexplained">Differences with no cause</a></li>@endif
  @if(!page.flagged().isEmpty())<li><a href="#flagged">Other bills to look at</a></li>@endif
  @if(!page.unchecked().isEmpty())<li><a href="#unchecked">Bills not checked</a></li>@endif
  <li><a href="#sums">Sums</a></li>
  @if(!page.bills().isEmpty())<li class="screen"><a href="#bills">Each bill that differs</a></li>@endif
  <li><a href="#made">How this was made</a></li>
</ul></nav>
</section>
