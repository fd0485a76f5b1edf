@import org.rebill.cli.internal.page.*
@param Chart chart
<figure class="chart">
  <figcaption>${chart.title()}</figcaption>
  @if(chart.needsLegend())
  <ul class="legend">
    @for(Chart.Series series : chart.series())
    <li><svg class="key ${series.style()}" aria-hidden="true"><path d="M0 6H26"/></svg>${series.name()}</li>
    @endfor
  </ul>
  @endif
  <div class="plot w${chart.labelLength()}"><svg role="img" aria-label="${chart.title()}. The table below has its figures.">
    @for(Axis.Tick tick : chart.up().ticks())
    <svg y="${Axis.percentDown(tick.at())}"><line class="${tick.at() == chart.zero() ? "axis" : "grid"}" x2="100%"/><text x="-7" y="4" text-anchor="end">${tick.text()}</text></svg>
    @endfor
    @template.report.ticks(chart.across())
    @for(Chart.Bar bar : chart.bars())
    <rect class="${bar.style()}" x="${Axis.percent(bar.left())}" y="${Axis.percentDown(bar.top())}" width="${Axis.percent(bar.width())}" height="${Axis.percent(bar.height())}"><title>${bar.text()}</title></rect>
    @endfor
    @for(Chart.Series series : chart.series())
    <g class="${series.style()}">
      <svg viewBox="0 0 10000 10000" preserveAspectRatio="none"><path d="${series.path()}"/></svg>
      @for(Chart.Dot dot : series.dots())<circle cx="${Axis.percent(dot.x())}" cy="${Axis.percentDown(dot.y())}" r="3"/>@endfor
    </g>
    @endfor
  </svg></div>
  <details><summary>The chart's figures</summary>@template.report.table(Table.of("", chart.figures()), false)</details>
</figure>
