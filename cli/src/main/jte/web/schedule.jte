@import org.rebill.archive.internal.read.FiledFigure
@import org.rebill.archive.internal.read.FiledVersion
@import org.rebill.cli.internal.view.Tenures
@import org.rebill.cli.internal.view.Wording
@import org.rebill.cli.internal.web.*
@import org.rebill.engine.Evidence
@import org.rebill.engine.internal.base.Spelling
@param ScheduleSheet page
!{var version = page.version();}
!{String status = Tenures.status(page.schedule(), page.filed());}
@template.web.layout(title = version.title(), section = "tariffs", body = @`
<nav class="trail" aria-label="Trail"><a href="/tariffs">Tariffs</a> <a href="${ArchiveRoutes.address(version.utility())}">${version.utility().name()}</a></nav>
<h1>${version.title()}</h1>
<p class="lead">${ScheduleSheet.effective(version)}@if(!status.isEmpty()); ${status}@endif. In your files, call it <code>${page.schedule().id()}</code>.</p>
<p class="buttons">
  <a class="button primary" href="${ArchiveRoutes.address("/bill", page.schedule())}">Price a bill</a>
  <a class="button" href="${ArchiveRoutes.address("/history", page.schedule())}">History of its prices</a>
</p>
<div class="card dates">
  <nav aria-labelledby="versions">
    <span id="versions" class="label">Versions</span>
    @for(FiledVersion other : page.versions())
    <a class="pill" href="${page.address(other)}" aria-current="${other.version().id().equals(version.id()) ? "page" : null}">${ScheduleSheet.effective(other.version())}@if(other.version().tenure().interim()), interim@endif</a>
    @endfor
  </nav>
  <form class="filter">
    <input type="hidden" name="tariff" value="${page.schedule().id()}">
    <div class="field"><label for="on">In force on</label><input type="date" id="on" name="on" value="${page.form().get("on")}"></div>
    <button>Show</button>
  </form>
</div>
@template.web.messages(title = "No version is held for that day", messages = page.messages())
<h2>Figures and their evidence</h2>
<p class="key soft small">
  <span><span class="tag">${page.count(Evidence.PRINTED)} printed</span> as the sheet has it</span>
  <span><span class="tag repaired">${page.count(Evidence.REPAIRED)} repaired</span> from a damaged scan</span>
  <span><span class="tag doubt">${page.count(Evidence.INFERRED)} inferred</span> not on the sheet</span>
</p>
@for(var clause : page.figures().entrySet())
<section class="card clause">
  <h3>${clause.getKey()}</h3>
  <dl>
    @for(FiledFigure figure : clause.getValue())
    !{Evidence evidence = figure.citation().evidence();}
    <div>
      <dt>${Titles.of(figure.name())}</dt>
      <dd class="figure">${figure.text()}</dd>
      <dd class="evidence">
        <span class="tag${evidence == Evidence.INFERRED ? " doubt" : evidence == Evidence.REPAIRED ? " repaired" : ""}">${Spelling.of(evidence)}</span>
        ${Wording.place(figure.citation(), version.utility())}
        @if(evidence != Evidence.PRINTED)<p>${Titles.of(Wording.evidence(figure.citation()))}</p>@endif
        @template.report.excerpt(page.excerpt(figure))
      </dd>
    </div>
    @endfor
  </dl>
</section>
@endfor
@if(!version.readings().isEmpty())
<h2>Where the sheet can be read two ways</h2>
<dl class="card terms">
  @for(var reading : version.readings().values())
  <dt>${Titles.of(reading.name())}: ${Titles.of(reading.standard())}</dt><dd>${reading.why()}</dd>
  @endfor
</dl>
@endif
@if(!page.terms().isEmpty())
<h2>Terms and notes</h2>
<dl class="card terms">
  @for(var term : page.terms())
  <dt>${term.text()}</dt><dd>${Wording.place(term.citation(), version.utility())}</dd>
  @endfor
</dl>
@endif
<h2>Sources</h2>
<dl class="card terms">
  @for(var source : page.sources())
  <dt>${source.title()}</dt>
  <dd>${source.issuer()}@if(!source.caseNumber().isEmpty()), case ${source.caseNumber()}@endif@if(!source.date().isEmpty()), ${source.date()}@endif ${source.url()}</dd>
  @endfor
</dl>
<p class="soft small">The filed sheet, and not this archive, is the authority.@if(version.tenure().knownThrough() != null) This version is known to be current through ${Wording.day(version.tenure().knownThrough())}.@endif</p>
`)
