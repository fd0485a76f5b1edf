@import java.util.List
@import org.rebill.cli.internal.web.Message
@import org.rebill.cli.internal.web.Uploads
@param List<Message> messages
@template.web.layout(title = "Audit bills", section = "audit", body = @`
<div class="intro">
  <h1>Were these bills right?</h1>
  <p class="lead">rebill works out each electric bill again from the filed tariff, to the cent, and says why any amount differs.</p>
</div>
@template.web.messages(title = "The files were not added", messages = messages)
<form method="post" action="/audit" enctype="multipart/form-data" data-busy="Reading the files&hellip;">
  <div class="drop large">
    <svg viewBox="0 0 48 48" aria-hidden="true"><path d="M12 5h17l9 9v29H12zM29 5v9h9M25 36V22m-6 6 6-6 6 6"/></svg>
    <p class="invite">Drop a spreadsheet or Green Button file here</p>
    @template.web.picker()
    <label class="button primary" for="picker">Choose files</label>
    <noscript><button>Read the files</button></noscript>
    <p id="picker-hint" class="soft small">Excel, CSV, XML or zip, up to ${Uploads.MOST_MEGABYTES} MB. Add fuel factors or a list of accounts too, if you have them. They are read as soon as you choose them.</p>
  </div>
</form>
<form method="post" action="/example" class="try" data-busy="Reading the example&hellip;">
  No file at hand? <button class="link">Try an example</button> with three made-up accounts.
</form>
<ol class="how">
  <li><h2>Add files</h2><p>A row for each bill, with its dates, kWh and amount. Meter reads with no amounts are priced instead.</p></li>
  <li><h2>Check columns</h2><p>See how each column was understood, and correct any that is wrong.</p></li>
  <li><h2>Read the findings</h2><p>Then download a report for your client, and a workbook that checks every sum.</p></li>
</ol>
`)
