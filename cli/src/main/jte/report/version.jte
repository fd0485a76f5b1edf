@import org.rebill.cli.internal.page.*
@param Frame frame
@param VersionPage page
@template.report.frame(frame = frame, body = @`
<header class="masthead"><div><p class="eyebrow">Rate schedule</p><h1>${page.title()}</h1><p class="soft">${page.utility()}</p></div></header>
@template.report.facts(page.facts())
<h2>Figures and their evidence</h2>
<table class="evidence">
  <thead><tr><th scope="col">Figure</th><th scope="col" class="figure">As filed</th><th scope="col">Where it stands</th></tr></thead>
  @for(VersionPage.Clause clause : page.clauses())
  <tbody>
    <tr class="head"><th scope="rowgroup" colspan="3">${clause.label()}</th></tr>
    @for(VersionPage.Figure figure : clause.figures())
    <tr><th scope="row">${figure.name()}</th><td class="figure">${figure.cite().figure()}</td><td>@template.report.cite(figure.cite().withoutFigure())</td></tr>
    @endfor
  </tbody>
  @endfor
</table>
@for(Table table : page.tables())@template.report.table(table)@endfor
`)
