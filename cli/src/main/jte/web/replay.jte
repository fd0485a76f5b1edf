@import org.rebill.cli.internal.view.Wording
@import org.rebill.cli.internal.web.*
@import org.rebill.engine.internal.replay.Outcome
@param ReplayedBills page
!{BatchState batch = page.review().batch();}
!{Paged<Outcome> shown = page.shown();}
@template.web.layout(title = "Bills", section = "audit", body = @`
@template.web.steps(batch = batch, last = true)
<h1>${Wording.count(page.priced().size(), "bill")}, ${page.total()} in all</h1>
<p class="lead">${batch.title()} has no billed amounts to check, so this is what the tariff gives. The report shows every line.</p>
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
  <div class="card">
  <table>
    <thead><tr><th scope="col">Period</th><th scope="col">Account and schedule</th><th scope="col" class="figure">kWh</th><th scope="col" class="figure">Total</th></tr></thead>
    <tbody>
      @for(Outcome outcome : shown.items())
      !{var bill = outcome.bill();}
      <tr>
        <th scope="row">${Wording.days(bill.span())}</th>
        <td>${outcome.request().account()} <span class="soft">${bill.schedule().title()}</span>@if(!bill.inferences().isEmpty()) <span class="tag doubt">Inferred</span>@endif</td>
        <td class="figure">${bill.kwh() == null ? "" : Wording.number(bill.kwh())}</td>
        <td class="figure">${Wording.money(bill.total(), bill.currency())}</td>
      </tr>
      @endfor
    </tbody>
  </table>
  </div>
  @template.web.pager(shown)
</div>
@if(!page.billNotes().isEmpty())
<details class="notice" open="${page.billNotes().size() < 4}">
  <summary>Notes on the bills (${page.billNotes().size()})</summary>
  <ul>@for(String note : page.billNotes())<li>${note}</li>@endfor</ul>
</details>
@endif
@template.web.notes(page.review().notes())
@template.web.leave(batch)
`)
