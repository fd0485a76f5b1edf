@import org.rebill.cli.internal.page.*
@param Invoice invoice
<div class="invoice">
@template.report.facts(invoice.facts())
<table class="charges">
  <thead><tr><th scope="col">Charge</th><th scope="col" class="figure">Quantity</th><th scope="col" class="figure">Price</th><th scope="col" class="figure">Amount</th></tr></thead>
  @for(Invoice.Item item : invoice.items())
  <tbody>
    <tr>
      <th scope="row">${item.label()}@if(!item.days().isEmpty())<span class="soft">, ${item.days()}</span>@endif</th>
      <td class="figure">${item.quantity()}</td><td class="figure">${item.price()}</td><td class="figure">${item.amount()}</td>
    </tr>
    @for(Invoice.Block block : item.blocks())
    <tr class="block"><th scope="row">${block.label()}</th><td class="figure">${block.quantity()}</td><td class="figure">${block.price()}</td><td class="figure">${block.amount()}</td></tr>
    @endfor
    @if(!item.place().isEmpty())<tr class="source"><td colspan="4" class="cite">${item.place()}</td></tr>@endif
  </tbody>
  @endfor
  <tfoot>
    <tr class="total due"><th scope="row" colspan="2">Total @if(invoice.inferred())<span class="tag doubt">inferred</span>@endif</th><td class="figure" colspan="2">${invoice.total()}</td></tr>
    @if(invoice.gross() != null)
    <tr class="gross"><th scope="row" colspan="2">${invoice.gross().label()}</th><td class="figure">${invoice.gross().price()}</td><td class="figure">${invoice.gross().amount()}</td></tr>
    <tr class="source"><td colspan="4" class="cite">${invoice.gross().place()}</td></tr>
    @endif
  </tfoot>
</table>
@if(!invoice.inferences().isEmpty())
<div class="notice"><b>This total rests on what no sheet or meter states.</b>
  @for(Cite inference : invoice.inferences())@template.report.cite(inference)@endfor
</div>
@endif
@if(!invoice.notes().isEmpty())
<ul class="notes">@for(String note : invoice.notes())<li>${note}</li>@endfor</ul>
@endif
</div>
