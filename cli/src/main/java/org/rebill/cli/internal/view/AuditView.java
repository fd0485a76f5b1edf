package org.rebill.cli.internal.view;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.AuditFinding;
import org.rebill.engine.internal.audit.AuditedBill;
import org.rebill.engine.internal.audit.Auditor;
import org.rebill.engine.internal.audit.Flag;
import org.rebill.engine.internal.audit.Statement;
import org.rebill.engine.internal.audit.Story;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.claim.Claim;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Schedule;

/** An audit: its sums, its findings and its bills. */
public record AuditView(Auditor.Report report, @Nullable Claim claim, Function<Schedule, List<Schedule>> siblings)
        implements View {
    private Tables summary() {
        Tables view = new Tables("Audit report", List.of());
        view.facts.put("verdicts", verdicts());
        view.facts.put("overcharged", sum(report.bills(), 1).text(AuditView::marked));
        view.facts.put("undercharged", sum(report.bills(), -1).text(AuditView::marked));
        addWhatIsNotCounted(view, AuditView::marked);
        view.add(
                "findings",
                "account period_end billed computed difference verdict cause explanation",
                report.bills().stream()
                        .filter(bill -> bill.verdict() != AuditFinding.Verdict.MATCH
                                || !bill.flags().isEmpty())
                        .sorted(Comparator.comparing((AuditedBill bill) -> bill.difference()
                                        .orElse(BigDecimal.ZERO)
                                        .abs())
                                .reversed())
                        .toList(),
                AuditView::finding);
        if (claim != null) ClaimTables.addTo(view, claim);
        return view.add(
                        "by_account",
                        "account bills_differing overcharged undercharged",
                        sums(bill -> bill.request().account()))
                .add(
                        "by_cause",
                        "cause bills_differing overcharged undercharged",
                        sums(bill -> bill.cause().isEmpty() ? "unexplained" : bill.cause()));
    }

    private String verdicts() {
        return Stream.of(AuditFinding.Verdict.values())
                .map(verdict -> Map.entry(
                        verdict,
                        report.bills().stream()
                                .filter(bill -> bill.verdict() == verdict)
                                .count()))
                .filter(count -> count.getValue() > 0 || count.getKey() != AuditFinding.Verdict.CANCELLED)
                .map(count -> count.getValue() + " " + Spelling.of(count.getKey()))
                .collect(Collectors.joining(", "));
    }

    /** The sums of what was billed that the tariff does not price; empty if there are none. */
    public String setApart() {
        return setApart(Wording::money);
    }

    private String setApart(BiFunction<BigDecimal, Currency, String> money) {
        List<String> parts = new ArrayList<>();
        for (String part : Statement.PARTS) {
            List<AuditedBill> bills = report.bills().stream()
                    .filter(bill -> bill.setApart().containsKey(part))
                    .toList();
            Sums sums = new Sums();
            bills.forEach(bill -> sums.add(
                    bill.request().currency(), requireNonNull(bill.setApart().get(part))));
            if (!bills.isEmpty()) parts.add(part.replace('_', ' ') + " " + sums.text(money));
        }
        return String.join("; ", parts);
    }

    private void addWhatIsNotCounted(Tables view, BiFunction<BigDecimal, Currency, String> money) {
        String parts = setApart(money);
        if (!parts.isEmpty()) view.facts.put("set_apart", parts);
        long lacking = report.bills().stream().filter(AuditedBill::lacksFactor).count();
        if (lacking > 0)
            view.facts.put(
                    "not_counted",
                    "The differences of " + Wording.count(lacking, "bill")
                            + ", which rest on a factor that was not given");
    }

    private static List<String> finding(AuditedBill bill) {
        return List.of(
                bill.request().account(),
                Objects.toString(bill.request().to(), ""),
                Objects.toString(bill.billed(), ""),
                bill.priced() == null ? "" : bill.priced().total.toPlainString(),
                bill.difference().map(BigDecimal::toPlainString).orElse(""),
                Spelling.of(bill.verdict()),
                bill.cause(),
                explanation(bill));
    }

    private Stream<List<String>> sums(Function<AuditedBill, String> key) {
        return report.bills().stream()
                .filter(AuditedBill::isCounted)
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> List.of(
                        group.getKey(),
                        String.valueOf(group.getValue().size()),
                        sum(group.getValue(), 1).text(AuditView::plain),
                        sum(group.getValue(), -1).text(AuditView::plain)));
    }

    /** Of the overcharges if the sign is 1, and of the undercharges if it is -1. */
    public static Sums sum(List<AuditedBill> group, int sign) {
        Sums sums = new Sums();
        for (AuditedBill bill : group) {
            if (bill.request().schedule() == null) continue;
            BigDecimal difference = bill.difference().orElse(BigDecimal.ZERO);
            sums.add(
                    bill.request().currency(),
                    bill.isCounted() && difference.signum() == sign ? difference.abs() : BigDecimal.ZERO);
        }
        return sums;
    }

    private static String plain(BigDecimal amount, Currency currency) {
        return amount.toPlainString();
    }

    private static String marked(BigDecimal amount, Currency currency) {
        return currency.mark(amount.toPlainString());
    }

    public static String explanation(AuditedBill bill) {
        return bill.wholeExplanation();
    }

    private static List<String> codes(AuditedBill bill) {
        return bill.flags().stream().map(Flag::code).distinct().toList();
    }

    @Override
    public void text(TextWriter out, Transcripts transcripts) {
        Tables remarks = new Tables("", List.of());
        remarks.facts.put("verdicts", verdicts());
        addWhatIsNotCounted(remarks, Wording::money);
        new AuditText(report, claim, out).write(remarks.labelledFacts());
    }

    @Override
    public void csv(Writer out) throws IOException {
        List<String> header = new ArrayList<>(BillsView.COLUMNS);
        header.addAll(List.of("billed", "difference", "verdict", "cause", "explanation", "finding", "flags"));
        Grid.csvRow(header, out);
        Iterator<Outcome> outcomes = report.outcomes();
        for (AuditedBill bill : report.bills()) {
            List<String> row = new ArrayList<>(BillsView.row(outcomes.next()));
            row.addAll(List.of(
                    Objects.toString(bill.billed(), ""),
                    bill.difference().map(BigDecimal::toPlainString).orElse(""),
                    Spelling.of(bill.verdict()),
                    bill.cause(),
                    explanation(bill),
                    bill.findings().stream().map(String::valueOf).collect(Collectors.joining(" ")),
                    String.join(" ", codes(bill))));
            Grid.csvRow(row, out);
        }
    }

    @Override
    public void json(Supplier<Provenance> provenance, Writer out) throws IOException {
        Json.document(provenance.get(), members(), out);
    }

    private Json members() {
        Iterator<Outcome> outcomes = report.outcomes();
        Iterable<Json> stories =
                () -> report.findings().stream().map(AuditView::json).iterator();
        Iterable<Json> bills = () -> report.bills().stream()
                .map(bill -> period(outcomes.next())
                        .with("billed", bill.billed())
                        .with("difference", bill.difference().orElse(null))
                        .with("verdict", Spelling.of(bill.verdict()))
                        .with("cause", bill.cause())
                        .with("explanation", bill.explanation())
                        .with("finding_inferred", bill.inferred())
                        .with("flags", bill.flags().stream().map(Flag::text).toList())
                        .with("flag_codes", codes(bill))
                        .with(
                                "finding_numbers",
                                bill.findings().stream().map(Long::valueOf).toList())
                        .with("set_apart", parts(bill)))
                .iterator();
        return summary().members().with("stories", stories).with("bills", bills);
    }

    private static Json period(Outcome outcome) {
        if (outcome.bill() != null) return BillsView.bill(outcome, false);
        Request row = outcome.request();
        return outcome.problem() != null
                ? BillsView.refusal(outcome)
                : new Json()
                        .with("account", row.account())
                        .with("from", row.from())
                        .with("to", row.to());
    }

    private static Json parts(AuditedBill bill) {
        Json parts = new Json();
        bill.setApart().forEach(parts::with);
        return parts;
    }

    private static Json json(Story finding) {
        return new Json()
                .with("finding", (long) finding.number())
                .with("cause", finding.cause())
                .with("accounts", finding.accounts())
                .with("from", finding.from())
                .with("to", finding.to())
                .with("bills", (long) finding.bills())
                .with("amount", finding.amount())
                .with("still_running", finding.stillRunning())
                .with("story", finding.headline())
                .with("evidence", finding.evidence())
                .with("rivals", finding.rivals())
                .with("inferred", finding.inferred());
    }

    /** Hypotheses read the utility's other schedules too. */
    @Override
    public Stream<Schedule> schedules() {
        return report.bills().stream()
                .flatMap(bill -> Stream.ofNullable(bill.request().schedule()))
                .distinct()
                .flatMap(schedule -> siblings.apply(schedule).stream());
    }
}
