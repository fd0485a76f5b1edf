@import org.rebill.cli.internal.page.*
@import org.rebill.engine.internal.base.Spelling
@param TariffTimeline timeline
<figure class="chart timeline">
  <svg class="patterns" aria-hidden="true"><pattern id="hatch" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="6" height="6" fill="#dcebf5"/><rect width="2" height="6" fill="#6aa5cc"/></pattern></svg>
  <ul class="legend">
    @for(TariffTimeline.Knowledge knowledge : TariffTimeline.Knowledge.values())
    <li><svg class="key" aria-hidden="true"><rect class="${Spelling.of(knowledge)}" width="26" height="12"/></svg>${knowledge.words}</li>
    @endfor
  </ul>
  <div role="img" aria-label="When each version and rider held. The table below has the dates.">
    @for(TariffTimeline.Lane lane : timeline.lanes())
    <p>${lane.name()}</p>
    <svg class="lane">
      @for(Axis.Tick tick : timeline.across().ticks())<line class="grid" x1="${Axis.percent(tick.at())}" x2="${Axis.percent(tick.at())}" y1="-4" y2="26"/>@endfor
      @for(TariffTimeline.Piece piece : lane.widestFirst())
      <rect class="${Spelling.of(piece.knowledge())}" x="${Axis.percent(timeline.left(piece))}" width="${Axis.percent(timeline.width(piece))}" height="100%"><title>${piece.rates()}. ${piece.when()}. ${piece.knowledge().words}.</title></rect>
      @endfor
    </svg>
    @endfor
    <svg class="scale">@template.report.ticks(timeline.across())</svg>
  </div>
  <details open="${timeline.lanes().size() == 1}"><summary>The chart's dates</summary>@template.report.table(timeline.table(), false)</details>
</figure>
