package org.rebill.engine.internal.history;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Currency;

/** One year of an annual minimum: each billing month brings a twelfth of its own floor, and each day's charges count once. */
public record AnnualYear(YearMonth first, YearMonth last, BillingMonths months) {
    private static final int MONTHS = 12;
    private static final Step TWELVE = Step.given("months", Exact.of(MONTHS));

    /**
     * A whole year's minimum, as it stood on some days on which the clause was in force.
     *
     * @param amount null if the clause did not apply to the account then
     */
    public record Floor(Span days, @Nullable Step amount) {}

    /** What counted toward the minimum on some days. */
    public record Paid(Span days, Step amount) {}

    /** One period's part in the year. */
    public record Share(List<Floor> floors, List<Paid> paid) {
        public static final Share NONE = new Share(List.of(), List.of());

        public boolean hasFloor() {
            for (int i = 0; i < floors.size(); i++) {
                if (floors.get(i).amount() != null) return true;
            }
            return false;
        }
    }

    /**
     * A year that is not yet settled, with the clause that it was last billed under, which a later version may drop.
     *
     * @param lastMonth the month that ends each year
     * @param lapsed whether the clause is gone and its last year settled, so that a new one may not reach back before {@code first}
     */
    public record Open(YearMonth first, Month lastMonth, Charge clause, String versionId, boolean lapsed) {}

    /** The year that holds a period's first day. */
    public static AnnualYear holding(Span period, Month lastMonth, BillingMonths months) {
        return from(months.latestEnded(lastMonth, period.from().minusDays(1)).plusMonths(1), lastMonth, months);
    }

    /** It has twelve months, unless a version has moved the end of the year. */
    public static AnnualYear from(YearMonth first, Month lastMonth, BillingMonths months) {
        return new AnnualYear(
                first, first.plusMonths(Math.floorMod(lastMonth.getValue() - first.getMonthValue(), MONTHS)), months);
    }

    public AnnualYear next() {
        return new AnnualYear(last.plusMonths(1), last.plusYears(1), months);
    }

    public AnnualYear aYearLonger() {
        return new AnnualYear(first, last.plusYears(1), months);
    }

    public LocalDate lastDay() {
        return months.endOf(last);
    }

    public boolean hasEndedBy(LocalDate day) {
        return !last.isAfter(YearMonth.from(day).plusMonths(1)) && !lastDay().isAfter(day);
    }

    public boolean hasAnyBill(History history, Span period) {
        Span days = months.days(first, last);
        return days.daysIn(period) > 0 || !history.since(days.from()).isEmpty();
    }

    /**
     * The minimum less what was paid, which may be negative; null if no minimum applied to any bill of the year.
     *
     * @param own this period's share, of which only the days in this year count
     * @param atYearEnd whether the floor of the year's last bill holds for all of it
     * @param unbilled the floors of a billing month that has no bill
     */
    public @Nullable Step shortfall(
            History history,
            Span period,
            Share own,
            boolean atYearEnd,
            Function<YearMonth, List<Floor>> unbilled,
            Currency currency) {
        Span days = months.days(first, last);
        Map<Span, Share> shares = new LinkedHashMap<>();
        if (days.daysIn(period) > 0) shares.put(period, own);
        PastBill refused = null;
        for (PastBill bill : history.since(days.from())) {
            if (bill.state() == PastBill.State.BILLED)
                shares.put(bill.span(), requireNonNullElse(bill.annual(), Share.NONE));
            else refused = bill;
        }
        boolean applies = shares.values().stream().anyMatch(Share::hasFloor);
        if (refused != null && (applies || own.hasFloor())) throw refused.needed("charges");
        if (!applies) return null;

        Step shortfall = currency.round(
                        minimum(shares, atYearEnd ? lastFloor(shares.values(), days) : null, atYearEnd, unbilled))
                .named("Minimum for the year from " + first)
                .minus(paid(shares.values(), days).named("Charges that count toward it"));
        if (shortfall.signum() <= 0 || !first.isBefore(months.first())) return shortfall;
        return shortfall.assuming(
                Inference.Kind.FIGURE,
                "the year's charges",
                "the year began in " + first + " but the first period given is " + months.first()
                        + ", so the months before it count as having no bill");
    }

    /** Over the days of the year's last bill to have the clause. */
    private static @Nullable Step lastFloor(Collection<Share> newestFirst, Span year) {
        for (Share share : newestFirst) {
            int days = daysOf(share.floors(), year);
            if (days > 0) return mean(share.floors(), year, days);
        }
        return null;
    }

    private Step minimum(
            Map<Span, Share> shares,
            @Nullable Step lastFloor,
            boolean atYearEnd,
            Function<YearMonth, List<Floor>> unbilled) {
        List<Floor> billed = shares.values().stream()
                .flatMap(share -> share.floors().stream())
                .toList();
        Step steady = steady(billed);
        if (steady != null) return steady;
        Map<Exact, List<Step>> byFloor = new LinkedHashMap<>();
        for (YearMonth month = first; !month.isAfter(last); month = month.plusMonths(1)) {
            Span days = months.days(month, month);
            int billedDays = shares.keySet().stream().mapToInt(days::daysIn).sum();
            List<Floor> floors = billedDays > 0 ? billed : unbilled.apply(month);
            if (atYearEnd)
                floors = floors.stream()
                        .map(floor -> new Floor(floor.days(), lastFloor))
                        .toList();
            Step floor = mean(floors, days, billedDays > 0 ? billedDays : days.days());
            if (floor != null)
                byFloor.computeIfAbsent(floor.value(), unused -> new ArrayList<>())
                        .add(floor);
        }
        List<Step> twelfths = new ArrayList<>();
        for (List<Step> alike : byFloor.values()) {
            Step floor = alike.get(0).restingOn(Step.sum(alike).inferences());
            twelfths.add(
                    alike.size() == MONTHS
                            ? floor
                            : floor.times(Step.given("", Exact.of(alike.size())))
                                    .over(TWELVE));
        }
        return Step.sum(twelfths);
    }

    /** The usual case, in which one floor held on every day of twelve months; else null. */
    private @Nullable Step steady(List<Floor> floors) {
        Span year = months.days(first, last);
        Step steady = null;
        int days = 0;
        for (Floor floor : floors) {
            Step amount = floor.amount();
            if (amount == null || (steady != null && amount.compare(steady) != 0)) return null;
            steady = steady == null ? amount : steady.restingOn(amount.inferences());
            days += floor.days().daysIn(year);
        }
        return days == year.days() && last.equals(first.plusMonths(MONTHS - 1)) ? steady : null;
    }

    private static int daysOf(List<Floor> floors, Span within) {
        return floors.stream().mapToInt(floor -> floor.days().daysIn(within)).sum();
    }

    private static @Nullable Step mean(List<Floor> floors, Span within, int outOf) {
        List<Step> parts = new ArrayList<>();
        for (Floor floor : floors) {
            int days = floor.days().daysIn(within);
            Step amount = floor.amount();
            if (days > 0 && amount != null) parts.add(days == outOf ? amount : amount.times(Step.days(days, outOf)));
        }
        return parts.isEmpty() ? null : Step.sum(parts);
    }

    /** A bill that runs across an end of the year counts by its days on each side. */
    private static Step paid(Collection<Share> newestFirst, Span year) {
        List<Step> amounts = new ArrayList<>();
        for (Share share : newestFirst) {
            int at = 0;
            for (Paid paid : share.paid()) {
                int days = paid.days().daysIn(year);
                if (days > 0)
                    amounts.add(
                            at++,
                            days == paid.days().days()
                                    ? paid.amount()
                                    : paid.amount()
                                            .times(Step.days(days, paid.days().days())));
            }
        }
        return Step.sum(amounts);
    }
}
