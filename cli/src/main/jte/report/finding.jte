@import org.rebill.cli.internal.page.*
@param FindingSheet finding
<article class="finding" id="finding-${finding.number()}">
  <header>
    <h3><span class="number">${finding.number()}</span> ${finding.cause()} @for(String tag : finding.tags())<span class="tag doubt">${tag}</span> @endfor</h3>
    <span class="amount ${finding.side()}">${finding.amount()}</span>
  </header>
  <p>${finding.headline()} <span class="soft">${finding.grounds()}</span> ${finding.claimed()}</p>
  <div class="pair">
    @template.report.chart(finding.chart())
    <div>
      <p class="caption">@if(!finding.example().bill().account().isEmpty())${finding.example().bill().account()}, @endif@template.report.link(finding.example().bill().anchor(), finding.example().bill().period())</p>
      @template.report.beside(finding.example())
    </div>
  </div>
  @if(finding.bills().all() > 1)
  <details>
    <summary>All ${finding.bills().all()} bills of this finding</summary>
    <div class="scroll" tabindex="0"><table>
      <thead><tr><th scope="col">Account</th><th scope="col">Period</th><th scope="col" class="figure">Billed</th><th scope="col" class="figure">Computed</th><th scope="col" class="figure">Due to this finding</th></tr></thead>
      <tbody>
        @for(FindingSheet.Part part : finding.bills().rows())
        <tr><td>${part.bill().account()}</td><td class="date">@template.report.link(part.bill().anchor(), part.bill().period())</td><td class="figure">@template.report.billed(part.bill())</td><td class="figure">${part.bill().computed()}</td><td class="figure">${part.amount()}</td></tr>
        @endfor
      </tbody>
    </table></div>
    @template.report.more(finding.bills(), "bills")
  </details>
  @endif
</article>
