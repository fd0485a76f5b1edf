@import org.rebill.cli.internal.page.*
@param Frame frame
@param TablesPage page
@template.report.frame(frame = frame, body = @`
<header class="masthead"><h1>${page.title()}</h1></header>
@for(TablesPage.Section section : page.sections())
@if(!section.heading().isEmpty())<h2>${section.heading()}</h2>@endif
@template.report.facts(section.facts())
@for(Table table : section.tables())@template.report.table(table)@endfor
@endfor
`)
