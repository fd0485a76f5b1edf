@import org.rebill.cli.internal.page.*
@param Axis axis
@for(Axis.Tick tick : axis.ticks())
<svg x="${Axis.percent(tick.at())}" y="100%"><line class="axis" y2="4"/><text y="16" text-anchor="middle">${tick.text()}</text></svg>
@endfor
