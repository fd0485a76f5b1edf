@import org.rebill.cli.internal.view.Wording
@import org.rebill.cli.internal.web.ArchiveRoutes
@import org.rebill.cli.internal.web.TitleIndex
@param ArchiveRoutes.Utilities page
@template.web.layout(title = "Tariffs", section = "tariffs", body = @`
<h1>Tariffs</h1>
<p class="lead">Each utility's rate schedules, by date, with the filed sheet behind every figure.</p>
<form class="filter" role="search" autocomplete="off" data-live>
  <div class="field"><label for="words">Find a utility or schedule</label><input type="search" id="words" name="words" value="${page.form().get("words")}"></div>
  <noscript><button>Find</button></noscript>
</form>
<p id="count" class="soft small" role="status">${String.format(java.util.Locale.ROOT, "%,d", page.rows().total())} ${page.rows().total() == 1 ? "utility" : "utilities"}${page.form().get("words").isBlank() ? "" : " and " + Wording.count(page.schedules().total(), "schedule")}.</p>
<div id="list">
  @if(page.rows().total() > 0)
  <ul class="index">
    @for(ArchiveRoutes.UtilityRow row : page.rows().items())
    <li><a href="${row.address()}"><strong>${row.name()}</strong> <span class="soft">${Wording.count(row.schedules(), "schedule")}</span></a></li>
    @endfor
  </ul>
  @endif
  @if(page.schedules().total() > 0)
  <h2>Schedules</h2>
  <ul class="index" id="schedules">
    @for(TitleIndex.Entry schedule : page.schedules().items())
    <li><a href="${ArchiveRoutes.address(schedule)}"><strong>${schedule.title()}</strong> <span class="soft">${schedule.utility()}</span></a></li>
    @endfor
  </ul>
  @elseif(page.rows().total() == 0)
  <p class="empty">No utility's name or schedule's title has all those words. Try fewer.</p>
  @endif
  @template.web.pager(page.schedules().total() > page.rows().total() ? page.schedules() : page.rows())
</div>
`)
