@import org.rebill.cli.internal.page.*
@param Cite cite
<div class="cite">@if(!cite.figure().isEmpty())<b>${cite.figure()}</b> @endif${cite.place()}@if(!cite.tag().isEmpty()) <span class="tag doubt">${cite.tag()}</span>@endif ${cite.why()}
@template.report.excerpt(cite.excerpt())
</div>
