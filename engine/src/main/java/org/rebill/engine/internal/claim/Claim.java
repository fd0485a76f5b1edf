package org.rebill.engine.internal.claim;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Currency;

/**
 * What can be recovered and what could be back-billed. The two are never set against each other, since whether they may
 * be is a matter of law.
 *
 * @param entries by account, finding and date, with each account's differences that have no cause last
 */
public record Claim(ClaimTerms terms, List<Entry> entries) {
    /**
     * One bill's difference.
     *
     * @param finding 0 if the difference has no cause
     * @param billedOn its bill date, or else its last day
     * @param difference billed less computed
     */
    public record Item(
            String account, int finding, Span period, LocalDate billedOn, BigDecimal difference, Currency currency) {}

    public enum Status {
        RECOVERABLE,
        BACK_BILLABLE,
        OUT_OF_TIME,
        /** Billed after the day of the claim. */
        AFTER_CLAIM,
        NO_CAUSE
    }

    /**
     * What becomes of one item.
     *
     * @param interest never negative, and zero unless the bill is recoverable or back-billable
     * @param working the arithmetic of the interest, or why the bill is not claimed
     */
    public record Entry(Item item, Status status, BigDecimal interest, String working) {
        public BigDecimal amount() {
            return item.difference().abs();
        }
    }

    /** One account's bills under one finding. Its sums are never negative. */
    public record Group(String account, int finding, Currency currency, List<Entry> entries) {
        public BigDecimal amount(Status status) {
            return sum(entry -> entry.status() == status ? entry.amount() : BigDecimal.ZERO);
        }

        /** Of the overcharges if the sign is 1, and of the undercharges if it is -1. */
        public BigDecimal amount(Status status, int sign) {
            return sum(entry ->
                    entry.status() == status && entry.item().difference().signum() == sign
                            ? entry.amount()
                            : BigDecimal.ZERO);
        }

        public BigDecimal interest(Status status) {
            return sum(entry -> entry.status() == status ? entry.interest() : BigDecimal.ZERO);
        }

        private BigDecimal sum(Function<Entry, BigDecimal> part) {
            return entries.stream().map(part).reduce(currency.decimal(Exact.ZERO), BigDecimal::add);
        }
    }

    private record Key(String account, int finding, Currency currency) {}

    public Claim {
        entries = List.copyOf(entries);
    }

    /** Items that do not differ are left out. Refused if a claimed bill is older than the rates of interest. */
    public static Claim of(List<Item> items, ClaimTerms terms) {
        Map<LocalDate, Interest.Accrual> accruals = new HashMap<>();
        return new Claim(
                terms,
                items.stream()
                        .filter(item -> item.difference().signum() != 0)
                        .sorted(Comparator.comparing(Item::account)
                                .thenComparing(item -> item.finding() == 0)
                                .thenComparingInt(Item::finding)
                                .thenComparing(Item::billedOn))
                        .map(item -> entry(item, terms, accruals))
                        .toList());
    }

    private static Entry entry(Item item, ClaimTerms terms, Map<LocalDate, Interest.Accrual> accruals) {
        Currency currency = item.currency();
        BigDecimal none = currency.decimal(Exact.ZERO);
        if (item.finding() == 0)
            return new Entry(item, Status.NO_CAUSE, none, "no error is shown, so it is not claimed");
        if (item.billedOn().isAfter(terms.date()))
            return new Entry(item, Status.AFTER_CLAIM, none, "billed after " + terms.date());
        boolean overcharge = item.difference().signum() > 0;
        Integer months = overcharge ? terms.refundMonths() : terms.backbillMonths();
        if (months != null && item.billedOn().isBefore(terms.firstDay(months)))
            return new Entry(
                    item,
                    Status.OUT_OF_TIME,
                    none,
                    months == 0 ? "the limit is 0 months" : "billed before " + terms.firstDay(months));

        Status status = overcharge ? Status.RECOVERABLE : Status.BACK_BILLABLE;
        Interest rates = terms.interest();
        if (rates == null) return new Entry(item, status, none, "");
        Interest.Accrual accrual = accruals.computeIfAbsent(item.billedOn(), day -> rates.between(day, terms.date()));
        BigDecimal amount = item.difference().abs();
        BigDecimal interest = accrual.on(amount, currency);
        return new Entry(
                item,
                status,
                interest,
                currency.mark(Spelling.grouped(amount.toPlainString())) + " x " + accrual.working() + " = "
                        + currency.mark(Spelling.grouped(interest.toPlainString())));
    }

    public List<Group> groups() {
        Map<Key, List<Entry>> byKey = new LinkedHashMap<>();
        for (Entry entry : entries) {
            Item item = entry.item();
            byKey.computeIfAbsent(new Key(item.account(), item.finding(), item.currency()), unused -> new ArrayList<>())
                    .add(entry);
        }
        List<Group> groups = new ArrayList<>();
        byKey.forEach(
                (key, own) -> groups.add(new Group(key.account(), key.finding(), key.currency(), List.copyOf(own))));
        return groups;
    }
}
