package org.rebill.cli.internal.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.AuditView;
import org.rebill.cli.internal.view.Grid;
import org.rebill.cli.internal.view.Presentation;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.AuditFinding.Verdict;
import org.rebill.engine.internal.audit.AuditedBill;
import org.rebill.engine.internal.audit.Causes;
import org.rebill.engine.internal.audit.Story;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.claim.Claim;

/**
 * An audit: a page of summary, the findings, and then the detail.
 *
 * @param caveats what the sums leave out or rest on
 * @param shortlist the findings that the summary names
 * @param bills those that differ, by account
 */
public record AuditPage(
        String client,
        String date,
        String scope,
        List<Tile> tiles,
        List<Share> verdicts,
        List<String> caveats,
        @Nullable ClaimSheet claim,
        List<FindingSheet> shortlist,
        Shown<FindingSheet> findings,
        Shown<BillRow> unexplained,
        Shown<BillRow> flagged,
        Shown<BillRow> unchecked,
        Table byAccount,
        Table byCause,
        Shown<BillSheet> bills) {
    private static final int MOST_FINDINGS = 300;
    private static final int MOST_BILLS = 500;
    private static final int SHORTLIST = 6;

    /** A verdict's part of the bar of all bills. */
    public record Share(String text, String style, int left, int width) {}

    public Map<String, List<BillSheet>> billsByAccount() {
        return bills.rows().stream()
                .collect(Collectors.groupingBy(
                        bill -> bill.lines().bill().account(), TreeMap::new, Collectors.toList()));
    }

    static AuditPage of(AuditView view, Presentation presentation) {
        List<AuditedBill> all = view.report().bills();
        List<AuditedBill> differing = all.stream()
                .filter(AuditedBill::differs)
                .sorted(Comparator.comparing((AuditedBill bill) ->
                                bill.difference().orElse(BigDecimal.ZERO).abs())
                        .reversed())
                .toList();
        Set<AuditedBill> largest = Collections.newSetFromMap(new IdentityHashMap<>());
        differing.stream().limit(MOST_BILLS).forEach(largest::add);
        List<AuditedBill> detailed = all.stream().filter(largest::contains).toList();
        AuditedBills bills = new AuditedBills(all, detailed);
        Map<Integer, List<Claim.Entry>> claimed = view.claim() == null
                ? null
                : view.claim().entries().stream()
                        .collect(Collectors.groupingBy(entry -> entry.item().finding()));
        Shown<FindingSheet> findings = Shown.first(
                MOST_FINDINGS,
                view.report().findings(),
                finding -> FindingSheet.of(
                        finding, bills, claimed == null ? null : claimed.getOrDefault(finding.number(), List.of())));
        return new AuditPage(
                presentation.client(),
                presentation.date() == null ? "" : Wording.day(presentation.date()),
                scope(all),
                tiles(view),
                verdicts(all),
                caveats(view),
                view.claim() == null ? null : ClaimSheet.of(view.claim()),
                findings.rows().stream().limit(SHORTLIST).toList(),
                findings,
                rows(differing, bill -> bill.findings().isEmpty(), bills),
                rows(
                        all,
                        bill -> !bill.flags().isEmpty()
                                && !(bill.differs() && bill.findings().isEmpty())
                                && bill.verdict() != Verdict.UNCHECKED,
                        bills),
                rows(all, bill -> bill.verdict() == Verdict.UNCHECKED, bills),
                sums("By account", "Account", all, bill -> bill.request().account()),
                sums(
                        "By cause",
                        "Cause",
                        all.stream().filter(AuditedBill::isCounted).toList(),
                        bill -> bill.cause().isEmpty() ? "No cause found" : Causes.title(bill.cause())),
                new Shown<>(
                        detailed.stream()
                                .map(bill -> BillSheet.of(bill, bills, presentation.transcripts()))
                                .toList(),
                        differing.size()));
    }

    private static Shown<BillRow> rows(List<AuditedBill> among, Predicate<AuditedBill> wanted, AuditedBills bills) {
        return Shown.first(Shown.MOST_ROWS, among.stream().filter(wanted).toList(), bills::row);
    }

    private static String scope(List<AuditedBill> all) {
        List<AuditedBill.Priced> priced =
                all.stream().flatMap(bill -> Stream.ofNullable(bill.priced())).toList();
        List<String> utilities =
                priced.stream().map(bill -> bill.utility.name()).distinct().toList();
        long accounts =
                all.stream().map(bill -> bill.request().account()).distinct().count();
        return Wording.count(all.size(), "bill") + " of " + Wording.count(accounts, "account")
                + priced.stream()
                        .map(bill -> bill.span)
                        .reduce(Span::through)
                        .map(days -> ", " + Wording.days(days))
                        .orElse("")
                + (utilities.isEmpty()
                        ? ""
                        : ", against the tariffs of "
                                + (utilities.size() > 2
                                        ? utilities.size() + " utilities"
                                        : String.join(" and ", utilities)));
    }

    private static List<Tile> tiles(AuditView view) {
        List<AuditedBill> all = view.report().bills();
        long running =
                view.report().findings().stream().filter(Story::stillRunning).count();
        return List.of(
                tile("Overcharged", all, 1),
                tile("Undercharged", all, -1),
                new Tile(
                        "Findings",
                        Wording.number(view.report().findings().size()),
                        "",
                        running == 0 ? "" : Wording.number(running) + " still running"));
    }

    private static Tile tile(String name, List<AuditedBill> all, int sign) {
        List<AuditedBill> own = all.stream()
                .filter(bill -> bill.isCounted()
                        && bill.difference().orElse(BigDecimal.ZERO).signum() == sign)
                .toList();
        List<AuditedBill> unexplained =
                own.stream().filter(bill -> bill.findings().isEmpty()).toList();
        return new Tile(
                name,
                AuditView.sum(all, sign).brief(Wording::money),
                own.isEmpty() ? "" : Chart.side(BigDecimal.valueOf(sign)),
                own.isEmpty()
                        ? ""
                        : "on " + Wording.count(own.size(), "bill")
                                + (unexplained.isEmpty()
                                        ? ""
                                        : "; "
                                                + AuditView.sum(unexplained, sign)
                                                        .text(Wording::money) + " has no cause"));
    }

    private static List<Share> verdicts(List<AuditedBill> all) {
        List<Share> shares = new ArrayList<>();
        long before = 0;
        for (Verdict verdict : Verdict.values()) {
            long count = all.stream().filter(bill -> bill.verdict() == verdict).count();
            if (count == 0) continue;
            String words = switch (verdict) {
                case MATCH -> "as computed";
                case EXPLAINED -> "different, with a cause";
                case UNEXPLAINED -> "different, with no cause found";
                case UNCHECKED -> "not checked";
                case CANCELLED -> "cancelled";
            };
            shares.add(new Share(
                    Wording.number(count) + " " + words,
                    Spelling.of(verdict),
                    (int) (before * Axis.WHOLE / all.size()),
                    (int) Math.max(30, count * Axis.WHOLE / all.size())));
            before += count;
        }
        return shares;
    }

    private static List<String> caveats(AuditView view) {
        List<AuditedBill> all = view.report().bills();
        List<String> caveats = new ArrayList<>();
        BiConsumer<Predicate<AuditedBill>, UnaryOperator<String>> say = (which, sentence) -> {
            long count = all.stream().filter(which).count();
            if (count > 0) caveats.add(sentence.apply(Wording.count(count, "bill")));
        };
        say.accept(
                bill -> bill.verdict() == Verdict.UNCHECKED,
                bills -> "The sums leave out " + bills + " that could not be checked.");
        say.accept(
                AuditedBill::lacksFactor,
                bills -> "The sums leave out " + bills + " for which a monthly factor was not given.");
        say.accept(
                AuditedBill::inferred,
                bills -> "Inferred figures, which no sheet or meter states, bear on " + bills + ".");
        if (!view.setApart().isEmpty()) caveats.add("Set apart, as no charge of the tariff: " + view.setApart() + ".");
        return caveats;
    }

    private static Table sums(
            String title, String heading, List<AuditedBill> bills, Function<AuditedBill, String> key) {
        List<List<String>> rows = new ArrayList<>();
        bills.stream()
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
                .forEach((name, own) -> rows.add(List.of(
                        name,
                        Wording.number(
                                own.stream().filter(AuditedBill::isCounted).count()),
                        AuditView.sum(own, 1).text(Wording::money),
                        AuditView.sum(own, -1).text(Wording::money))));
        return Table.of(title, new Grid(List.of(heading, "Bills that differ", "Overcharged", "Undercharged"), rows));
    }
}
