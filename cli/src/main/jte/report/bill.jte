@import org.rebill.cli.internal.page.*
@param Frame frame
@param Invoice page
@template.report.frame(frame = frame, body = @`
<header class="masthead">
  <div><p class="eyebrow">Electric bill</p><h1>${page.schedule()}</h1><p class="soft">${page.utility()}</p></div>
  <p class="headline"><span class="soft small">Total${page.inferred() ? ", inferred" : ""}</span>${page.total()}</p>
</header>
@template.report.invoice(page)
@if(page.load() != null)<h2>Load</h2>@template.report.heatMap(page.load())@endif
<h2>How it is worked out</h2>
@template.report.working(page)
`)
