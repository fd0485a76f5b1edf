@import org.rebill.cli.internal.web.Paged
@import org.rebill.cli.internal.view.Wording
@param Paged<?> page
@if(page.items().size() < page.total())
<nav class="pager" aria-label="Pages">
  @if(!page.previous().isEmpty())<a class="button" href="${page.previous()}">Previous</a>@endif
  <span class="soft">${Wording.number(page.first())} to ${Wording.number(page.first() + page.items().size() - 1)} of ${Wording.number(page.total())}</span>
  @if(!page.next().isEmpty())<a class="button" href="${page.next()}">Next</a>@endif
</nav>
@endif
