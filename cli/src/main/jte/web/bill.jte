@import org.rebill.cli.internal.web.*
@param BillRoutes.Pricing page
!{var utility = page.schedule().latest().utility();}
@template.web.layout(title = "Price a bill: " + page.schedule().title(), section = "bill", invoices = true, body = @`
<nav class="trail" aria-label="Trail"><a href="${ArchiveRoutes.address(utility)}">${utility.name()}</a> <a href="${ArchiveRoutes.address("/tariff", page.schedule())}">${page.schedule().title()}</a></nav>
<h1>Price a bill</h1>
<div class="panes pricing">
  <form id="form" class="card side" action="/bill" autocomplete="off" tabindex="-1">
    <input type="hidden" name="tariff" value="${page.schedule().id()}">
    @template.web.groups(page.groups(), page.form())
    <div class="actions"><button class="primary">Price the bill</button></div>
  </form>
  <div class="outcome">
    @template.web.messages(title = "The bill cannot be priced yet", messages = page.messages())
    @if(page.invoice() != null)
    <section id="result" class="card report" tabindex="-1" aria-labelledby="total">
      <header class="masthead">
        <div><p class="eyebrow">Electric bill</p><h2>${page.invoice().schedule()}</h2></div>
        <p id="total" class="headline"><span class="soft small">Total${page.invoice().inferred() ? ", inferred" : ""} </span>${page.invoice().total()}</p>
      </header>
      @template.report.invoice(page.invoice())
      <details><summary>How it is worked out</summary>@template.report.working(page.invoice())</details>
    </section>
    @template.web.downloads(address = "/bill", query = page.form().query())
    @elseif(page.messages().isEmpty())
    <p class="empty waiting">Give the period and the usage. The bill appears here, with its working and the sheet behind each line.</p>
    @endif
  </div>
</div>
`)
