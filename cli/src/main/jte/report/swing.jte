@import org.rebill.cli.internal.page.*
@param Swing swing
@if(swing == null)
<td></td><td class="swing"></td>
@else
<td class="figure ${swing.style()}">${swing.text()}</td>
<td class="swing"><svg aria-hidden="true"><rect class="${swing.style()}" x="${Axis.percent(swing.left())}" y="15%" width="${Axis.percent(swing.width())}" height="70%"/><line class="axis" x1="${Axis.percent(swing.zero())}" x2="${Axis.percent(swing.zero())}" y2="100%"/></svg></td>
@endif
