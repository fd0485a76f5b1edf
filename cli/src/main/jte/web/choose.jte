@import org.rebill.cli.internal.web.BillRoutes
@param BillRoutes.Choosing page
@template.web.layout(title = "Price a bill", section = "bill", body = @`
<h1>Price a bill</h1>
<p class="lead">Choose the rate schedule. The form then asks only for what that schedule needs.</p>
@template.web.messages(title = "That schedule cannot be used", messages = page.messages())
<form class="card narrow" autocomplete="off">
  @template.web.field(page.field(), page.form())
  <p class="buttons"><button class="primary">Continue</button> <a href="/tariffs">or browse by utility</a></p>
</form>
`)
