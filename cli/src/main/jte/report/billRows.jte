@import org.rebill.cli.internal.page.*
@param Shown<BillRow> bills
@param boolean amounts
<table class="bills">
  <thead><tr><th scope="col">Bill</th>@if(amounts)<th scope="col" class="figure">Billed</th><th scope="col" class="figure">Computed</th><th scope="col" class="figure">Difference</th>@endif<th scope="col">What is known</th></tr></thead>
  <tbody>
    @for(BillRow bill : bills.rows())
    <tr><th scope="row">@if(!bill.account().isEmpty())<b>${bill.account()}</b><br>@endif<span class="date">@template.report.link(bill.anchor(), bill.period())</span></th>@if(amounts)<td class="figure" data-name="Billed">@template.report.billed(bill)</td><td class="figure" data-name="Computed">${bill.computed()}</td><td class="figure ${bill.side()}" data-name="Difference">${bill.difference()}</td>@endif<td class="remark">${bill.remark()}</td></tr>
    @endfor
  </tbody>
</table>
@template.report.more(bills, "bills")
