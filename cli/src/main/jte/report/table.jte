@import org.rebill.cli.internal.page.*
@param Table table
@param boolean titled = true
@if(!table.rows().isEmpty())
@if(titled)<h3>${table.title()}</h3>@endif
<div class="scroll" tabindex="0"><table>
  <thead><tr>@for(Table.Column column : table.columns())<th scope="col" class="${column.style()}">${column.heading()}</th>@endfor</tr></thead>
  <tbody>
    @for(var row : table.rows().rows())
    <tr>@for(Table.Column column : table.columns())<td class="${column.style()}">${row.get(column.index())}</td>@endfor</tr>
    @endfor
  </tbody>
</table></div>
@template.report.more(table.rows(), "rows")
@endif
