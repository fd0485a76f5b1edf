@import org.rebill.cli.internal.page.*
@param BesideComputed lines
<table class="beside">
  <thead><tr><th scope="col">Charge</th><th scope="col" class="figure">Billed</th><th scope="col" class="figure">Computed</th><th scope="col" class="figure">Difference</th></tr></thead>
  <tbody>
    @for(BesideComputed.Row row : lines.rows())
    <tr><th scope="row">${row.label()}</th><td class="figure">@if(row.stated())${row.billed()}@else<i>${row.billed()}</i>@endif</td><td class="figure">${row.computed()}</td><td class="figure ${row.side()}">${row.difference()}</td></tr>
    @endfor
    <tr class="total"><th scope="row">Total</th><td class="figure">${lines.bill().billed()}</td><td class="figure">${lines.bill().computed()}</td><td class="figure ${lines.bill().side()}">${lines.bill().difference()}</td></tr>
    @for(BesideComputed.Part part : lines.setApart())
    <tr class="soft"><th scope="row">${part.label()}, set apart</th><td class="figure">${part.amount()}</td><td></td><td></td></tr>
    @endfor
    @if(!lines.bill().inFile().isEmpty())<tr class="soft"><th scope="row">Billed in all</th><td class="figure">${lines.bill().inFile()}</td><td></td><td></td></tr>@endif
  </tbody>
</table>
