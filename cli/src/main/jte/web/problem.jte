@import org.rebill.cli.internal.web.Message
@param Message.Titled page
@template.web.layout(title = page.title(), section = "", body = @`
<h1>${page.title()}</h1>
@template.web.messages(title = "What happened", messages = page.messages())
<p><a class="button" href="/">Go to the start</a></p>
`)
