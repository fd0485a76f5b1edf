@import org.rebill.cli.internal.view.Wording
@import org.rebill.cli.internal.web.*
@import org.rebill.cli.internal.page.Invoice
@param ReplayedBills page
!{BatchState batch = page.review().batch();}
!{Paged<Invoice> shown = page.shown();}
@template.web.layout(title = "Bills", section = "audit", invoices = true, body = @`
@template.web.steps(batch = batch, last = true)
<h1>${Wording.count(page.priced().size(), "bill")}, ${page.total()} in all</h1>
<p class="lead">@if(batch.pricesOnly())This is what the tariff gives for ${batch.title()}.@else${batch.title()} has no billed amounts to check, so this is what the tariff gives.@endif</p>
@template.web.messages(title = "Some periods could not be priced", messages = page.review().messages(), stopped = false)
@template.web.downloads(address = batch.address())
@if(!page.filters().isEmpty())
<form class="filter" role="search" aria-label="Filter the bills" data-live>
  @for(Field field : page.filters())@template.web.field(field, page.filter())@endfor
  <noscript><button>Filter</button></noscript>
</form>
<p id="count" class="soft small" role="status">${Wording.count(shown.total(), "bill")}.</p>
@endif
<div id="list">
  <div class="card report">
    @for(Invoice invoice : shown.items())
    <details class="fold" open="${shown.total() == 1}">
      <summary><span>${invoice.period()} <span class="soft">${invoice.account().isEmpty() ? invoice.schedule() : invoice.account()}</span>@if(invoice.inferred()) <span class="tag doubt">inferred</span>@endif</span><strong class="figure">${invoice.total()}</strong></summary>
      <div>@template.report.invoice(invoice)</div>
    </details>
    @endfor
  </div>
  @template.web.pager(shown)
</div>
@template.web.notes(page.review().notes())
@template.web.leave(batch)
`)
