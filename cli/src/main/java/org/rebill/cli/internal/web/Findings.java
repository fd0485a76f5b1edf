package org.rebill.cli.internal.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.AuditView;
import org.rebill.cli.internal.view.Sums;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.AuditFinding;
import org.rebill.engine.internal.audit.AuditedBill;
import org.rebill.engine.internal.audit.Causes;
import org.rebill.engine.internal.audit.Story;
import org.rebill.engine.internal.claim.Claim;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Currency;

/** An audit's page: its sums, and the findings that pass the filter. */
public record Findings(AuditRoutes.Review review, AuditView audit, Form filter, List<Entry> all) {
    /**
     * A finding, or a single bill that needs a look though no finding says why.
     *
     * @param number as in the report; 0 for a single bill
     * @param amount billed less computed; null where only the quantities are in doubt
     */
    public record Entry(
            int number,
            String title,
            List<String> accounts,
            String story,
            String grounds,
            @Nullable BigDecimal amount,
            Currency currency,
            boolean stillRunning,
            List<AuditedBill> bills) {
        public String direction() {
            return amount == null || amount.signum() == 0 ? "neither" : amount.signum() > 0 ? "over" : "under";
        }

        /** An amount is found with or without its separators. */
        String words() {
            String sum = amount == null ? "" : Wording.money(amount.abs(), currency);
            return String.join(" ", title, story, grounds, String.join(" ", accounts), sum, sum.replace(",", ""));
        }

        /** The bill that differs most, to show line by line. */
        public AuditedBill largest() {
            return Collections.max(
                    bills,
                    Comparator.comparing(
                            bill -> bill.difference().orElse(BigDecimal.ZERO).abs()));
        }
    }

    static Findings of(AuditRoutes.Review review, AuditView audit, Form filter) {
        Map<Integer, List<AuditedBill>> byFinding = new HashMap<>();
        List<Entry> unexplained = new ArrayList<>();
        Map<String, List<AuditedBill>> lacking = new LinkedHashMap<>();
        List<Entry> doubts = new ArrayList<>();
        for (AuditedBill bill : audit.report().bills()) {
            bill.findings()
                    .forEach(number -> byFinding
                            .computeIfAbsent(number, unused -> new ArrayList<>())
                            .add(bill));
            if (bill.lacksFactor())
                lacking.computeIfAbsent(bill.request().account(), unused -> new ArrayList<>())
                        .add(bill);
            else if (bill.differs() && bill.findings().isEmpty())
                unexplained.add(single(bill, Causes.title(bill.cause()), bill.explanation(), bill.excess()));
            bill.flags().forEach(flag -> doubts.add(single(bill, flag.title(), flag.text(), null)));
        }
        List<Entry> all = new ArrayList<>();
        for (Story story : audit.report().findings())
            all.add(new Entry(
                    story.number(),
                    Causes.title(story.cause()),
                    story.accounts(),
                    story.headline(),
                    story.grounds(),
                    story.amount(),
                    story.currency(),
                    story.stillRunning(),
                    byFinding.getOrDefault(story.number(), List.of())));
        unexplained.sort(Comparator.comparing((Entry entry) ->
                        requireNonNullElse(entry.amount, BigDecimal.ZERO).abs())
                .reversed());
        all.addAll(unexplained);
        lacking.forEach((account, bills) -> all.add(new Entry(
                0,
                "Monthly factor not given",
                List.of(account),
                Wording.count(bills.size(), "bill") + (account.isEmpty() ? "" : " of " + account)
                        + " cannot be checked without it.",
                "The first of them: " + bills.get(0).explanation(),
                null,
                bills.get(0).request().currency(),
                false,
                bills)));
        all.addAll(doubts);
        return new Findings(review, audit, filter, all);
    }

    private static Entry single(AuditedBill bill, String title, String why, @Nullable BigDecimal amount) {
        Request request = bill.request();
        String story = "The bill" + (request.account().isEmpty() ? "" : " of " + request.account()) + " for "
                + period(request) + ".";
        return new Entry(
                0, title, List.of(request.account()), story, why, amount, request.currency(), false, List.of(bill));
    }

    public static String period(Request request) {
        return request.from() == null || request.to() == null
                ? "line " + request.line()
                : Wording.day(request.from()) + " to " + Wording.day(request.to());
    }

    public Paged<Entry> shown() {
        return Paged.of(
                all.stream()
                        .filter(entry -> passes("account", entry.accounts)
                                && passes("cause", List.of(entry.title))
                                && passes("direction", List.of(entry.direction()))
                                && filter.wordsAreIn("words", entry.words()))
                        .toList(),
                filter);
    }

    public String headline() {
        int bills = audit.report().bills().size();
        long differing = differing();
        if (differing > 0)
            return Wording.number(differing) + " of " + Wording.count(bills, "bill")
                    + (differing == 1 ? " differs" : " differ") + " from the tariff";
        if (count(AuditFinding.Verdict.UNCHECKED) == 0) return "Every bill agrees with the tariff";
        return count(AuditFinding.Verdict.UNCHECKED) + count(AuditFinding.Verdict.CANCELLED) == bills
                ? "No bill could be checked"
                : "No difference in the bills that were checked";
    }

    public String tally(Paged<Entry> shown) {
        String total = Wording.number(all.size());
        if (shown.total() < all.size()) return Wording.number(shown.total()) + " of " + total + " match.";
        return shown.items().size() < shown.total()
                ? "Showing " + shown.items().size() + " of " + total + "."
                : "Showing all " + total + ".";
    }

    private boolean passes(String field, List<String> values) {
        return filter.get(field).isEmpty() || values.contains(filter.get(field));
    }

    public List<Field> filters() {
        return List.of(
                choice("--account", "Account", "All accounts", all.stream().flatMap(entry -> entry.accounts.stream())),
                choice("--cause", "Cause", "All causes", all.stream().map(Entry::title)),
                Field.choice(
                        "--direction",
                        "Direction",
                        "Over and under",
                        "over:Overcharged",
                        "under:Undercharged",
                        "neither:No amount"),
                Field.of(Field.Kind.TEXT, "--words", "Words", ""));
    }

    static Field choice(String option, String label, String unchosen, Stream<String> values) {
        Stream<Field.Choice> choices = values.filter(value -> !value.isEmpty())
                .distinct()
                .sorted()
                .map(value -> new Field.Choice(value, value));
        return new Field(
                option,
                label,
                Field.Kind.CHOICE,
                "",
                "",
                Stream.concat(Stream.of(new Field.Choice("", unchosen)), choices)
                        .toList());
    }

    /** A bill whose difference rests on a factor that was not given counts as unchecked. */
    public long count(AuditFinding.Verdict verdict) {
        return audit.report().bills().stream()
                .filter(bill -> (bill.lacksFactor() ? AuditFinding.Verdict.UNCHECKED : bill.verdict()) == verdict)
                .count();
    }

    private long differing() {
        return audit.report().bills().stream().filter(AuditedBill::isCounted).count();
    }

    public long lackingFactors() {
        return audit.report().bills().stream().filter(AuditedBill::lacksFactor).count();
    }

    /** Of the overcharges if the sign is 1, and of the undercharges if it is -1. */
    public String total(int sign) {
        return AuditView.sum(audit.report().bills(), sign).text(Wording::money);
    }

    /** One of the claim's sums. */
    public String claimed(Function<Claim.Group, BigDecimal> part) {
        Sums sums = new Sums();
        requireNonNull(audit.claim()).groups().forEach(group -> sums.add(group.currency(), part.apply(group)));
        return sums.text(Wording::money);
    }
}
