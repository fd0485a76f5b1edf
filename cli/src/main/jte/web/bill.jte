@import org.rebill.cli.internal.web.*
@param BillRoutes.Pricing page
!{var utility = page.schedule().latest().utility();}
@template.web.layout(title = "Price a bill: " + page.schedule().title(), section = "bill", body = @`
<nav class="trail" aria-label="Trail"><a href="${ArchiveRoutes.address(utility)}">${utility.name()}</a> <a href="${ArchiveRoutes.address("/tariff", page.schedule())}">${page.schedule().title()}</a></nav>
<h1>Price a bill</h1>
<div class="split pricing">
  <form id="form" class="card side" action="/bill" autocomplete="off" tabindex="-1">
    <input type="hidden" name="tariff" value="${page.schedule().id()}">
    @template.web.groups(page.groups(), page.form())
    <div class="actions"><button class="primary">Price the bill</button></div>
  </form>
  <div class="outcome">
    @template.web.messages(title = "The bill cannot be priced yet", messages = page.messages())
    @if(page.bill() != null)
    <section id="result" class="card" tabindex="-1" aria-label="The bill">
      ${page.bill().total().toPlainString()}
    </section>
    @template.web.downloads(address = "/bill", query = page.form().query())
    @elseif(page.messages().isEmpty())
    <p class="empty waiting">Give the period and the usage. The bill appears here, with its working and the sheet behind each line.</p>
    @endif
  </div>
</div>
`)
