@import org.rebill.cli.internal.page.*
@param BesideComputed lines
<table class="beside">
  <thead><tr><th scope="col">Charge</th><th scope="col" class="figure">Billed</th><th scope="col" class="figure">Computed</th><th scope="col" class="figure">Difference</th></tr></thead>
  <tbody>
    @for(BesideComputed.Row row : lines.rows())
    <tr><th scope="row">${row.label()}</th><td class="figure">@if(row.stated())${row.billed()}@else<i>${row.billed()}</i>@endif</td><td class="figure">${row.computed()}</td><td class="figure ${row.side()}">${row.difference()}</td></tr>
    @endfor
    <tr class="total"><th scope="row">Total</th><td class="figure">${lines.bill().billed()}</td><td class="figure">${lines.bill().computed()}</td><td class="figure ${lines.bill().side()}">${lines.bill().difference()}</td></tr>
  </tbody>
</table>
