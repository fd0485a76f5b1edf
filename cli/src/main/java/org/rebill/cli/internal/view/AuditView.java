package org.rebill.cli.internal.view;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.engine.AuditFinding;
import org.rebill.engine.internal.audit.Finding;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Schedule;

/** An audit: its findings first, then its sums, then the bills. */
public record AuditView(List<Finding> findings, Function<Schedule, List<Schedule>> siblings) implements View {
    private Tables summary() {
        Tables view = new Tables("Audit report", List.of());
        view.facts.put(
                "verdicts",
                Stream.of(AuditFinding.Verdict.values())
                        .map(verdict -> findings.stream()
                                        .filter(finding -> finding.verdict() == verdict)
                                        .count() + " " + Spelling.of(verdict))
                        .collect(Collectors.joining(", ")));
        view.facts.put("overcharged", sum(findings, 1).text(AuditView::marked));
        view.facts.put("undercharged", sum(findings, -1).text(AuditView::marked));
        view.charts = this::charts;
        Grid notable = grid(largestFirst()
                        .filter(finding -> finding.verdict() != AuditFinding.Verdict.MATCH
                                || !finding.flags().isEmpty()))
                .only("account", "to", "billed", "total", "difference", "verdict", "cause", "explanation");
        return view.add(
                        "findings",
                        "account period_end billed computed difference verdict cause explanation",
                        notable.rows().stream())
                .add(
                        "by_account",
                        "account bills_differing overcharged undercharged",
                        sums(finding -> finding.outcome().request().account()))
                .add(
                        "by_cause",
                        "cause bills_differing overcharged undercharged",
                        sums(finding -> finding.cause().isEmpty() ? "unexplained" : finding.cause()));
    }

    private Stream<Finding> largestFirst() {
        return findings.stream()
                .sorted(Comparator.comparing((Finding finding) ->
                                finding.difference().orElse(BigDecimal.ZERO).abs())
                        .reversed());
    }

    private Stream<List<String>> sums(Function<Finding, String> key) {
        return findings.stream()
                .filter(Finding::differs)
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> List.of(
                        group.getKey(),
                        String.valueOf(group.getValue().size()),
                        sum(group.getValue(), 1).text(AuditView::plain),
                        sum(group.getValue(), -1).text(AuditView::plain)));
    }

    private static Sums sum(List<Finding> group, int sign) {
        Sums sums = new Sums();
        for (Finding finding : group) {
            if (finding.outcome().request().schedule() == null) continue;
            BigDecimal difference = finding.difference().orElse(BigDecimal.ZERO);
            sums.add(
                    finding.outcome().request().currency(),
                    finding.differs() && difference.signum() == sign ? difference.abs() : BigDecimal.ZERO);
        }
        return sums;
    }

    private static String plain(BigDecimal amount, Currency currency) {
        return amount.toPlainString();
    }

    private static String marked(BigDecimal amount, Currency currency) {
        return currency.mark(amount.toPlainString());
    }

    private static Grid grid(Stream<Finding> findings) {
        return new Grid(
                Stream.concat(
                                BillsView.COLUMNS.stream(),
                                Stream.of("billed", "difference", "verdict", "cause", "explanation"))
                        .toList(),
                findings.map(finding -> Stream.concat(
                                        BillsView.row(finding.outcome()).stream(),
                                        Stream.of(
                                                Objects.toString(finding.billed(), ""),
                                                finding.difference()
                                                        .map(BigDecimal::toPlainString)
                                                        .orElse(""),
                                                Spelling.of(finding.verdict()),
                                                finding.cause(),
                                                explanation(finding)))
                                .toList())
                        .toList());
    }

    private static String explanation(Finding finding) {
        return (finding.explanation() + " " + String.join(" ", finding.flags())).strip();
    }

    private List<Json> charts() {
        return largestFirst()
                .map(finding -> finding.outcome().request().account())
                .distinct()
                .limit(Charts.MOST)
                .map(account -> {
                    Map<LocalDate, BigDecimal> billed = new TreeMap<>();
                    Map<LocalDate, BigDecimal> computed = new TreeMap<>();
                    Currency currency = Currency.DOLLARS;
                    for (Finding finding : findings) {
                        PricedBill bill = finding.outcome().bill();
                        if (bill == null
                                || finding.billed() == null
                                || !finding.outcome().request().account().equals(account)) continue;
                        currency = bill.currency();
                        billed.put(bill.to(), finding.billed());
                        computed.put(bill.to(), bill.total());
                    }
                    return Charts.byPeriod(
                            ("Billed against computed " + (account.isEmpty() ? "" : "for " + account)).strip(),
                            new TreeMap<>(Map.of("Billed", billed, "Computed", computed)),
                            currency);
                })
                .toList();
    }

    @Override
    public void text(Writer out) throws IOException {
        summary().text(out);
    }

    @Override
    public void csv(Writer out) throws IOException {
        grid(findings.stream()).csv(out);
    }

    @Override
    public void json(Supplier<Provenance> provenance, Writer out) throws IOException {
        Json.document(provenance.get(), members(), out);
    }

    private Json members() {
        Iterable<Json> bills = () -> findings.stream()
                .map(finding -> (finding.outcome().bill() == null
                                ? BillsView.refusal(finding.outcome())
                                : BillsView.bill(finding.outcome(), false))
                        .with("billed", finding.billed())
                        .with("difference", finding.difference().orElse(null))
                        .with("verdict", Spelling.of(finding.verdict()))
                        .with("cause", finding.cause())
                        .with("explanation", finding.explanation())
                        .with("finding_inferred", finding.inferred())
                        .with("flags", finding.flags()))
                .iterator();
        return summary().members().with("bills", bills);
    }

    @Override
    public Page page() {
        Page page = summary().page();
        IdentityHashMap<Outcome, String> verdicts = new IdentityHashMap<>();
        findings.forEach(finding -> verdicts.put(
                finding.outcome(),
                "Billed " + Objects.toString(finding.billed(), "amount not given") + ": "
                        + Spelling.of(finding.verdict()) + ". " + explanation(finding)));
        page.bills(
                largestFirst()
                        .map(Finding::outcome)
                        .filter(outcome -> outcome.bill() != null)
                        .toList(),
                outcome -> requireNonNull(verdicts.get(outcome)));
        return page;
    }

    /** Hypotheses read the utility's other schedules too. */
    @Override
    public Stream<Schedule> schedules() {
        return findings.stream()
                .flatMap(
                        finding -> Stream.ofNullable(finding.outcome().request().schedule()))
                .distinct()
                .flatMap(schedule -> siblings.apply(schedule).stream());
    }
}
