package org.rebill.cli.internal.view;

import static org.rebill.engine.internal.claim.Claim.Status.BACK_BILLABLE;
import static org.rebill.engine.internal.claim.Claim.Status.RECOVERABLE;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.Table;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.AuditFinding.Verdict;
import org.rebill.engine.internal.audit.AuditedBill;
import org.rebill.engine.internal.audit.Auditor;
import org.rebill.engine.internal.audit.Causes;
import org.rebill.engine.internal.audit.Story;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.claim.Claim;

/** An audit as text: the sums and the claim, the findings, the other bills to look at, and then the breakdowns. */
record AuditText(Auditor.Report report, @Nullable Claim claim, TextWriter out) {
    /** {@code remarks} say what the sums leave out. */
    void write(Map<String, String> remarks) {
        out.heading("Audit of " + Wording.count(report.bills().size(), "bill") + ": "
                + Wording.count(report.findings().size(), "finding"));
        new Table()
                .text("")
                .numbers("")
                .row(Style.STRONG, List.of("Overcharged", sum(report.bills(), 1)))
                .row(Style.STRONG, List.of("Undercharged", sum(report.bills(), -1)))
                .write(out);
        out.gap();
        out.facts(2, remarks);
        if (claim != null) writeClaim(claim);
        writeFindings();
        otherBills().write("Other bills to look at", out);
        sums("Account", bill -> bill.request().account()).write("By account", out);
        sums("Cause", bill -> Causes.title(bill.cause())).write("By cause", out);
        if (claim == null) return;
        ClaimTables.byFinding(claim, 1).write("Claim: overcharges by finding", out);
        ClaimTables.byFinding(claim, -1).write("Claim: undercharges by finding", out);
        ClaimTables.byBill(claim).write("Claim by bill", out);
    }

    private void writeClaim(Claim claim) {
        List<Claim.Group> groups = claim.groups();
        new Table()
                .text("")
                .numbers("")
                .row(Style.STRONG, List.of("Recoverable", total(groups, group -> group.amount(RECOVERABLE))))
                .row("Interest on that", total(groups, group -> group.interest(RECOVERABLE)))
                .row("Back-billable", total(groups, group -> group.amount(BACK_BILLABLE)))
                .write("Claim", out);
        out.gap();
        out.paragraph(2, ClaimTables.terms(claim.terms()), Style.PLAIN);
    }

    private static String total(List<Claim.Group> groups, Function<Claim.Group, BigDecimal> part) {
        return ClaimTables.total(groups, part).text(Wording::money);
    }

    private void writeFindings() {
        if (report.findings().isEmpty()) return;
        out.heading("Findings");
        int digits = String.valueOf(report.findings().size()).length();
        for (Story finding : report.findings()) {
            String number = String.valueOf(finding.number());
            String lead = " ".repeat(2 + Math.max(0, digits - number.length())) + number + ". ";
            BigDecimal amount = finding.amount();
            String cost = amount.signum() == 0
                    ? ""
                    : ": " + Wording.money(amount.abs(), finding.currency())
                            + (amount.signum() > 0 ? " overcharged" : " undercharged");
            out.item(lead, Style.STRONG, Causes.title(finding.cause()) + cost, Style.STRONG);
            out.paragraph(lead.length(), finding.headline(), Style.PLAIN);
            out.paragraph(lead.length(), finding.grounds(), Style.QUIET);
            out.gap();
        }
    }

    /** Largest first, but bills of which the same is to be said stand together, and it is said once. */
    private Table otherBills() {
        Table table = new Table()
                .text("Account", "Period end")
                .numbers("Billed", "Set apart", "Computed", "Difference")
                .text("Verdict");
        report.bills().stream()
                .filter(bill ->
                        !bill.flags().isEmpty() || (bill.findings().isEmpty() && bill.verdict() != Verdict.MATCH))
                .sorted(Comparator.comparing((AuditedBill bill) ->
                                bill.difference().orElse(BigDecimal.ZERO).abs())
                        .reversed())
                .collect(Collectors.groupingBy(AuditView::explanation, LinkedHashMap::new, Collectors.toList()))
                .forEach((explanation, bills) -> {
                    bills.forEach(bill -> addBill(bill, table));
                    table.remark(
                            bills.size() == 1 || explanation.isEmpty()
                                    ? explanation
                                    : "Each of these " + Wording.count(bills.size(), "bill") + ": " + explanation);
                });
        return table;
    }

    private static void addBill(AuditedBill bill, Table table) {
        AuditedBill.Priced computed = bill.priced();
        table.row(
                bill.request().account(),
                Objects.toString(bill.request().to(), ""),
                bill.billed() == null ? "" : Wording.number(bill.billed()),
                bill.setApart().values().stream()
                        .reduce(BigDecimal::add)
                        .map(Wording::number)
                        .orElse(""),
                computed == null ? "" : Wording.number(computed.total),
                bill.difference().map(Wording::number).orElse(""),
                Spelling.of(bill.verdict()));
    }

    private Table sums(String heading, Function<AuditedBill, String> key) {
        Table table = new Table().text(heading).numbers("Bills differing", "Overcharged", "Undercharged");
        report.bills().stream()
                .filter(AuditedBill::isCounted)
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
                .forEach((name, bills) -> table.row(name, Wording.number(bills.size()), sum(bills, 1), sum(bills, -1)));
        return table;
    }

    private static String sum(List<AuditedBill> bills, int sign) {
        return AuditView.sum(bills, sign).text(Wording::money);
    }
}
