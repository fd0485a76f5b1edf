@import org.rebill.cli.internal.view.Wording
@import org.rebill.cli.internal.web.ArchiveRoutes
@param ArchiveRoutes.Utilities page
@template.web.layout(title = "Tariffs", section = "tariffs", body = @`
<h1>Tariffs</h1>
<p class="lead">Each utility's rate schedules, by date, with the filed sheet behind every figure.</p>
<form class="filter" role="search" autocomplete="off" data-live>
  <div class="field"><label for="words">Find a utility</label><input type="search" id="words" name="words" value="${page.form().get("words")}"></div>
  <noscript><button>Find</button></noscript>
</form>
<p id="count" class="soft small" role="status">${page.rows().total()} ${page.rows().total() == 1 ? "utility" : "utilities"}.</p>
<div id="list">
  <ul class="index">
    @for(ArchiveRoutes.UtilityRow row : page.rows().items())
    <li><a href="${row.address()}"><strong>${row.name()}</strong> <span class="soft">${Wording.count(row.schedules(), "schedule")}</span></a></li>
    @endfor
  </ul>
  @template.web.pager(page.rows())
</div>
`)
