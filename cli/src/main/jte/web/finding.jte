@import java.math.BigDecimal
@import org.rebill.cli.internal.view.LineComparison
@import org.rebill.cli.internal.view.Wording
@import org.rebill.cli.internal.web.Findings
@import org.rebill.cli.internal.web.Links
@import org.rebill.engine.internal.audit.AuditedBill
@param Findings.Entry entry
@param Links links
!{int most = 36;}
!{java.util.function.Function<BigDecimal, String> money = amount -> amount == null ? "" : Wording.money(amount, entry.currency());}
<article class="card finding">
  <header>
    <h3>@if(entry.number() > 0)<span class="number">${entry.number()}</span> @endif${entry.title()}
      @if(entry.stillRunning())<span class="tag doubt">Still running</span>@endif</h3>
    @if(entry.direction().equals("neither"))
    <p class="soft small">${entry.amount() == null ? "To look into" : "Nets to nothing"}</p>
    @else
    <p class="amount ${entry.direction()}">${money.apply(entry.amount().abs())} <small>${entry.direction()}charged</small></p>
    @endif
  </header>
  <p>${entry.story()}</p>
  <p class="soft small">@template.web.pieces(links.in(entry.grounds()))</p>
  @if(!entry.bills().isEmpty())
  !{var lines = LineComparison.of(entry.largest());}
  <details>
    <summary>Billed beside computed</summary>
    <div class="scroll" tabindex="0" role="group" aria-label="The bills">
    <table>
      <thead><tr><th scope="col">Bill</th><th scope="col" class="figure">Billed</th><th scope="col" class="figure">Computed</th><th scope="col" class="figure">Difference</th></tr></thead>
      <tbody>
        @for(AuditedBill bill : entry.bills().stream().limit(most).toList())
        <tr>
          <th scope="row">@if(entry.accounts().size() > 1)${bill.request().account()}, @endif${Findings.period(bill.request())}</th>
          <td class="figure">${money.apply(bill.billed())}</td>
          <td class="figure">${money.apply(bill.computed().map(computed -> computed.total()).orElse(null))}</td>
          <td class="figure">${money.apply(bill.excess())}</td>
        </tr>
        @endfor
      </tbody>
    </table>
    </div>
    @if(entry.bills().size() > most)<p class="soft small">The workbook has the other ${entry.bills().size() - most}.</p>@endif
    @if(entry.bills().stream().anyMatch(bill -> !bill.setApart().isEmpty()))<p class="soft small">The difference leaves out what the tariff does not price, such as tax or a previous balance.</p>@endif
    @if(lines.stream().anyMatch(line -> line.billed() != null))
    <div class="scroll" tabindex="0" role="group" aria-label="One bill's lines">
    <table>
      <thead><tr><th scope="col">Lines of ${Findings.period(entry.largest().request())}</th><th scope="col" class="figure">Billed</th><th scope="col" class="figure">Computed</th><th scope="col" class="figure">Difference</th></tr></thead>
      <tbody>
        @for(LineComparison line : lines)
        <tr><th scope="row">${line.label()}</th><td class="figure">${money.apply(line.billed())}</td><td class="figure">${money.apply(line.computed())}</td><td class="figure">${money.apply(line.difference())}</td></tr>
        @endfor
      </tbody>
    </table>
    </div>
    @if(lines.stream().anyMatch(line -> line.billed() != null && !line.stated()))<p class="soft small">Where the file gives no amount for a line, the billed one is what the mistake would give.</p>@endif
    @endif
  </details>
  @endif
</article>
