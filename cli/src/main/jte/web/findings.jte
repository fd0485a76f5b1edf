@import org.rebill.cli.internal.view.Wording
@import org.rebill.cli.internal.web.*
@import org.rebill.engine.AuditFinding.Verdict
@import org.rebill.engine.internal.claim.Claim
@param Findings page
!{BatchState batch = page.review().batch();}
!{Paged<Findings.Entry> shown = page.shown();}
@template.web.layout(title = "Findings", section = "audit", body = @`
@template.web.steps(batch = batch, last = true)
<h1>${page.headline()}</h1>
<p class="lead">@if(!batch.form().get("client").isEmpty())${batch.form().get("client")} &middot; @endif${batch.title()}</p>
<dl class="tiles">
  <div><dt>Overcharged</dt><dd class="over">${page.total(1)}</dd></div>
  <div><dt>Undercharged</dt><dd class="under">${page.total(-1)}</dd></div>
  @if(page.audit().claim() != null)
  <div><dt>Recoverable</dt><dd>${page.claimed(group -> group.amount(Claim.Status.RECOVERABLE))}</dd>
    <dd class="soft">and ${page.claimed(group -> group.interest(Claim.Status.RECOVERABLE))} of interest</dd></div>
  <div><dt>Could be back-billed</dt><dd>${page.claimed(group -> group.amount(Claim.Status.BACK_BILLABLE))}</dd></div>
  @endif
  <div><dt>Bills that agree</dt><dd>${Wording.number(page.count(Verdict.MATCH))}</dd></div>
  <div><dt>Unexplained</dt><dd>${Wording.number(page.count(Verdict.UNEXPLAINED))}</dd></div>
  @if(page.count(Verdict.UNCHECKED) > 0)<div><dt>Not checked</dt><dd>${Wording.number(page.count(Verdict.UNCHECKED))}</dd></div>@endif
  @if(page.count(Verdict.CANCELLED) > 0)<div><dt>Cancelled</dt><dd>${Wording.number(page.count(Verdict.CANCELLED))}</dd></div>@endif
</dl>
@if(page.lackingFactors() > 0)
<p class="notice">The totals leave out ${Wording.count(page.lackingFactors(), "bill")} whose difference rests on a factor that was not given. <a href="${batch.address()}#files">Add a file of monthly factors</a>.</p>
@endif
@template.web.messages(title = "Some bills could not be checked", messages = page.review().messages(), stopped = false)
@template.web.downloads(address = batch.address())
@if(!page.all().isEmpty())
<h2>Findings</h2>
<form class="filter" role="search" aria-label="Filter the findings" autocomplete="off" data-live>
  @for(Field field : page.filters())@template.web.field(field, page.filter())@endfor
  <noscript><button>Filter</button></noscript>
</form>
<p id="count" class="soft small" role="status">${page.tally(shown)}</p>
<div id="list">
  @for(Findings.Entry entry : shown.items())@template.web.finding(entry, page.review().links())@endfor
  @if(shown.total() == 0)<p class="empty">No finding matches. <a href="${batch.address()}/results">Show them all</a></p>@endif
  @template.web.pager(shown)
</div>
@endif
@template.web.notes(page.review().notes())
@template.web.leave(batch)
`)
