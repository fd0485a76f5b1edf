@import org.rebill.cli.internal.gate.Passage
@import org.rebill.cli.internal.page.*
@import org.rebill.cli.internal.view.Grid
@import org.rebill.cli.internal.view.Wording
@param Frame frame
@param DiffPage page
@template.report.frame(frame = frame, body = @`
<header class="masthead"><div><p class="eyebrow">A change of tariff</p><h1>Who pays more, and who less</h1><p class="soft">The same use, priced under the old archive and the new.</p></div></header>
@template.report.tiles(page.tiles())
@for(String caution : page.cautions())<p class="notice">${caution}</p>@endfor
@if(!page.accounts().isEmpty())
<h2>By ${page.who()}</h2>
<table>
  <thead><tr><th scope="col">${Wording.label(page.who())}</th><th scope="col" class="figure wide">Old</th><th scope="col" class="figure wide">New</th><th scope="col" class="figure">Percent</th><th scope="col" class="figure">Change</th><td></td></tr></thead>
  <tbody>
    @for(DiffPage.Row row : page.accounts().rows())
    <tr><th scope="row">${row.name()}</th><td class="figure wide">${row.before()}</td><td class="figure wide">${row.after()}</td><td class="figure">${row.percent()}</td>@template.report.swing(row.change())</tr>
    @endfor
  </tbody>
</table>
@if(page.accounts().all() > page.accounts().rows().size())<p class="notice">These are the largest ${Wording.number(page.accounts().rows().size())} of ${Wording.number(page.accounts().all())} changes. The sums cover them all.</p>@endif
@endif
@for(Passage passage : page.passages())
@if(passage instanceof Passage.Heading heading)<h2>${heading.text()}</h2>
@elseif(passage instanceof Passage.Sentences said)<p>${said.text()}</p>
@elseif(passage instanceof Passage.Warning warning)<p class="notice"><b>Warning: ${warning.what()}.</b> ${warning.text()}</p>
@elseif(passage instanceof Passage.Judged move)<p><span class="tag ${move.accepted() ? "" : "doubt"}">${move.accepted() ? "accepted" : "not accepted"}</span> ${move.text()}</p>
@elseif(passage instanceof Passage.Rows table)@template.report.table(Table.of("", new Grid(table.header(), table.rows())), false)
@elseif(passage instanceof Passage.ToCopy copy)<div class="excerpt">@for(String line : copy.lines())<div><code>${line}</code></div>@endfor</div>
@endif
@endfor
`)
