@import org.rebill.cli.internal.page.*
@param HeatMap map
<figure class="chart load">
  <figcaption>Load in kW: ${map.reading()}</figcaption>
  @if(!map.caveat().isEmpty())<p class="notice small">${map.caveat()}</p>@endif
  <ul class="legend">
    @for(int shade = 0; shade < map.shades().size(); shade++)
    <li><span class="swatch h${HeatMap.darkness(shade, map.shades().size())}"></span>${map.shades().get(shade)}</li>
    @endfor
    @if(map.hasGaps())<li><span class="swatch unread"></span>No read</li>@endif
    @if(map.peak() != null)<li><span class="swatch peak"></span>Peak: ${map.peak().text()}</li>@endif
  </ul>
  <div class="plot w5"><svg role="img" aria-label="Load by day and hour. The table below has each day's figures.">
    <svg viewBox="0 0 ${map.days()} 1440" preserveAspectRatio="none" class="cells">
      @for(HeatMap.Patch cell : map.cells())<rect class="${cell.kind() == HeatMap.UNREAD ? "unread" : "h" + cell.kind()}" x="${cell.day()}" y="${cell.fromMinute()}" width="1" height="${cell.minutes()}"/>@endfor
      <path class="days" d="${map.dayLines()}"/><path class="halo" d="${map.edges()}"/><path class="edge" d="${map.edges()}"/>
    </svg>
    @template.report.hours(6)
    @template.report.ticks(map.across())
    @if(map.peak() != null)<circle class="peak" cx="${Axis.percent(map.peak().x())}" cy="${Axis.percent(map.peak().y())}" r="6"/>@endif
  </svg></div>
  @if(!map.hours().isEmpty())
  <p class="caption">Time-of-use periods, which are outlined above</p>
  <ul class="legend">
    @for(int period = 0; period < map.periods().size(); period++)
    <li><span class="swatch ${HeatMap.style(period)}"></span>${map.periods().get(period)}</li>
    @endfor
  </ul>
  <div class="plot w5 periods"><svg role="img" aria-label="The hours of each period. The table below has them for each day.">
    <svg viewBox="0 0 ${map.days()} 1440" preserveAspectRatio="none" class="cells">
      @for(HeatMap.Patch cell : map.hours())<rect class="${HeatMap.style(cell.kind())}" x="${cell.day()}" y="${cell.fromMinute()}" width="1" height="${cell.minutes()}"/>@endfor
    </svg>
    @template.report.hours(12)
    @template.report.ticks(map.across())
  </svg></div>
  @endif
  <details><summary>The chart's figures</summary>@template.report.table(Table.of("", map.figures()), false)</details>
</figure>
