@import org.rebill.cli.internal.page.*
@param int step
@for(int hour = 0; hour <= 24; hour += step)
<text x="-7" y="${Axis.percent(hour * 10000 / 24)}" dy="4" text-anchor="end">${hour}:00</text>
@endfor
