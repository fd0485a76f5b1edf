@import org.rebill.cli.internal.page.*
@param Frame frame
@param AuditPage page
@template.report.frame(frame = frame, body = @`
@template.report.auditSummary(page)
@if(!page.findings().isEmpty())
<section id="findings" class="new-page">
  <h2>Findings</h2>
  <p class="soft small">Largest first. An amount is billed less computed, so a plus is an overcharge. Each table shows one of the finding's bills. A billed line in italics is not in the file: it is worked back from the cause.</p>
  @for(FindingSheet finding : page.findings().rows())@template.report.finding(finding)@endfor
  @template.report.more(page.findings(), "findings")
</section>
@endif
@if(!page.unexplained().isEmpty())
<section id="unexplained"><h2>Differences with no cause</h2>@template.report.billRows(page.unexplained(), true)</section>
@endif
@if(!page.flagged().isEmpty())
<section id="flagged"><h2>Other bills to look at</h2>@template.report.billRows(page.flagged(), false)</section>
@endif
@if(!page.unchecked().isEmpty())
<section id="unchecked"><h2>Bills not checked</h2>@template.report.billRows(page.unchecked(), false)</section>
@endif
<section id="sums">
  <h2>Sums</h2>
  @template.report.table(page.byCause())
  @template.report.table(page.byAccount())
  @if(page.claim() != null && !page.claim().byBill().rows().isEmpty())
  @template.report.table(page.claim().byAccount())
  <details><summary>${page.claim().byBill().title()}, with the working of its interest</summary>@template.report.table(page.claim().byBill(), false)</details>
  @endif
</section>
@if(!page.bills().isEmpty())
<section id="bills" class="folds">
  <h2>Each bill that differs</h2>
  @for(var account : page.billsByAccount().entrySet())
  <details class="fold" open="${page.billsByAccount().size() == 1}">
    <summary><span>${account.getKey().isEmpty() ? "The account" : account.getKey()}</span><span class="soft">${account.getValue().size()}</span></summary>
    @for(BillSheet bill : account.getValue())
    !{BillRow row = bill.lines().bill();}
    <details class="fold">
      <summary><span>${row.period()}</span><span class="figure ${row.side()}">${row.difference()}</span></summary>
      <div id="${row.anchor()}">
        <h3>@if(!row.account().isEmpty())${row.account()}, @endif${row.period()}</h3>
        <p>${row.remark()} @for(int number : bill.findings())@template.report.link(number > page.findings().rows().size() ? "" : "finding-" + number, "Finding " + number) @endfor</p>
        @template.report.beside(bill.lines())
        <p class="soft small">Billed as in ${bill.origin()}.@if(bill.lines().isWorkedBack()) Lines in italics are worked back from the cause.@endif</p>
        @if(bill.invoice() != null)
        <h3>As computed under ${bill.invoice().schedule()}</h3>
        @template.report.invoice(bill.invoice())
        <details><summary>How it is worked out</summary>@template.report.working(bill.invoice())</details>
        @endif
      </div>
    </details>
    @endfor
  </details>
  @endfor
  @template.report.more(page.bills(), "bills in full, the largest differences first")
</section>
@endif
`)
