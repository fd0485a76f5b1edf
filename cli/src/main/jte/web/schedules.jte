@import org.rebill.cli.internal.view.Wording
@import org.rebill.cli.internal.web.*
@param ArchiveRoutes.Schedules page
@template.web.layout(title = page.utility().name(), section = "tariffs", body = @`
<nav class="trail" aria-label="Trail"><a href="/tariffs">Tariffs</a></nav>
<h1>${page.utility().name()}</h1>
<p class="lead">Its rate schedules. Give a day to see only those in force then.</p>
<form class="filter" role="search">
  <input type="hidden" name="id" value="${page.utility().id()}">
  <div class="field"><label for="on">In force on</label><input type="date" id="on" name="on" value="${page.form().get("on")}"></div>
  <button>Show</button>
</form>
@template.web.messages(title = "Some schedules cannot be read", messages = page.messages(), stopped = false)
<p class="soft small">${Wording.count(page.rows().total(), "schedule")}.</p>
<ul class="index">
  @for(ArchiveRoutes.ScheduleRow row : page.rows().items())
  <li><a href="${row.address()}"><span><strong>${row.version().title()}</strong> <span class="tag">${row.schedule().id().substring(page.utility().id().length() + 1)}</span></span>
    <span class="soft">${ScheduleSheet.effective(row.version())}@if(!row.status().isEmpty()); ${row.status()}@endif@if(row.schedule().versions().size() > 1) &middot; ${row.schedule().versions().size()} versions@endif</span></a></li>
  @endfor
</ul>
@if(page.rows().total() == 0)<p class="empty">The archive holds no schedule for that day. <a href="${ArchiveRoutes.address(page.utility())}">Show them all</a></p>@endif
@template.web.pager(page.rows())
`)
