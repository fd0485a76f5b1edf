package org.rebill.cli.internal.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.rebill.cli.internal.view.ClaimTables;
import org.rebill.cli.internal.view.Grid;
import org.rebill.cli.internal.view.Sums;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.claim.Claim;
import org.rebill.engine.internal.claim.Claim.Status;

/** What can be recovered, what could be back-billed, and what is neither. */
public record ClaimSheet(String due, String terms, List<Row> rows, Table byAccount, Table byBill) {
    public record Row(String name, String amount, String interest, String total) {}

    static ClaimSheet of(Claim claim) {
        List<Claim.Entry> entries = claim.entries();
        List<Row> rows = new ArrayList<>();
        for (int sign : List.of(1, -1)) {
            String kind = sign > 0 ? "Overcharges " : "Undercharges ";
            Status claimed = sign > 0 ? Status.RECOVERABLE : Status.BACK_BILLABLE;
            rows.add(row(kind + words(claimed), entries, has(claimed), true));
            for (Status status : List.of(Status.OUT_OF_TIME, Status.NO_CAUSE, Status.AFTER_CLAIM)) {
                Predicate<Claim.Entry> which =
                        has(status).and(entry -> entry.item().difference().signum() == sign);
                if (entries.stream().anyMatch(which)) rows.add(row(kind + words(status), entries, which, false));
            }
        }
        List<List<String>> accounts = new ArrayList<>();
        entries.stream()
                .collect(Collectors.groupingBy(entry -> entry.item().account(), TreeMap::new, Collectors.toList()))
                .forEach((account, own) -> {
                    Row refund = row("", own, has(Status.RECOVERABLE), true);
                    Row backBill = row("", own, has(Status.BACK_BILLABLE), true);
                    accounts.add(List.of(
                            account,
                            refund.amount(),
                            refund.interest(),
                            refund.total(),
                            backBill.amount(),
                            backBill.interest()));
                });
        return new ClaimSheet(
                rows.get(0).total(),
                ClaimTables.terms(claim.terms()),
                rows,
                Table.of(
                        "The claim by account",
                        new Grid(
                                List.of(
                                        "Account",
                                        "Recoverable",
                                        "Interest",
                                        "Claimed",
                                        "Back-billable",
                                        "Its interest"),
                                accounts)),
                Table.of(
                        "The claim by bill",
                        Grid.of(
                                List.of(
                                        "Account",
                                        "Finding",
                                        "Billed on",
                                        "Difference",
                                        "Standing",
                                        "Interest",
                                        "Working"),
                                entries,
                                ClaimSheet::cells)));
    }

    /** What the claim makes of one finding, as a sentence. */
    static String ofFinding(List<Claim.Entry> own) {
        StringJoiner parts = new StringJoiner("; ", "Claim: ", ".").setEmptyValue("It is not claimed.");
        for (Status status : Status.values()) {
            if (own.stream().noneMatch(has(status))) continue;
            Row sums = row("", own, has(status), true);
            boolean bearsInterest = own.stream()
                    .anyMatch(has(status).and(entry -> entry.interest().signum() > 0));
            parts.add(sums.amount() + " " + words(status)
                    + (bearsInterest ? ", plus " + sums.interest() + " interest" : ""));
        }
        return parts.toString();
    }

    private static Predicate<Claim.Entry> has(Status status) {
        return entry -> entry.status() == status;
    }

    private static String words(Status status) {
        return switch (status) {
            case RECOVERABLE -> "recoverable";
            case BACK_BILLABLE -> "open to back-billing";
            case OUT_OF_TIME -> "out of time";
            case AFTER_CLAIM -> "billed after the claim";
            case NO_CAUSE -> "with no proven error";
        };
    }

    private static Row row(String name, List<Claim.Entry> entries, Predicate<Claim.Entry> which, boolean isClaimed) {
        Function<Function<Claim.Entry, BigDecimal>, String> sum = part -> {
            Sums sums = new Sums();
            entries.forEach(entry ->
                    sums.add(entry.item().currency(), which.test(entry) ? part.apply(entry) : BigDecimal.ZERO));
            return sums.brief(Wording::money);
        };
        return new Row(
                name,
                sum.apply(Claim.Entry::amount),
                isClaimed ? sum.apply(Claim.Entry::interest) : "",
                isClaimed ? sum.apply(entry -> entry.amount().add(entry.interest())) : "");
    }

    private static List<String> cells(Claim.Entry entry) {
        Claim.Item item = entry.item();
        return List.of(
                item.account(),
                item.finding() == 0 ? "" : String.valueOf(item.finding()),
                Wording.day(item.billedOn()),
                Wording.signed(item.difference(), item.currency()),
                words(entry.status()),
                Wording.money(entry.interest(), item.currency()),
                entry.working());
    }
}
