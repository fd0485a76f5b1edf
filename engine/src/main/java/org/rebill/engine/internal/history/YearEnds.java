package org.rebill.engine.internal.history;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Lists;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Version;

/**
 * Follows an annual minimum's year through one period, version by version, to find the years that end in it. A version's
 * start of the year holds from its own first day, and the year that is open then runs to the next such end.
 */
public final class YearEnds {
    /** A year, and the clause that was in force when it ended. */
    public record Ended(AnnualYear year, Charge clause) {}

    private final History history;
    private final Span period;
    private final Supplier<BillingMonths> months;
    private List<Ended> ended = List.of();
    private AnnualYear.@Nullable Open open;

    public YearEnds(History history, Span period, Supplier<BillingMonths> months) {
        this.history = history;
        this.period = period;
        this.months = months;
        open = history.openYear();
    }

    public List<Ended> ended() {
        return ended;
    }

    public AnnualYear.@Nullable Open open() {
        return open;
    }

    /**
     * Goes through the next version's days. One with no annual minimum lets the open year run out.
     *
     * @param start the month in which its years begin; null to keep the open year's, or the account's first
     */
    public void pass(Version version, Span days, @Nullable Month start) {
        Charge clause = version.clauses().annualMinimum();
        AnnualYear.Open before = open;
        if (before == null || before.lapsed()) {
            if (clause == null) return;
            Month lastMonth = (start == null ? months.get().first().getMonth() : start).minus(1);
            YearMonth first = AnnualYear.holding(days, lastMonth, months.get()).first();
            if (before != null && before.first().isAfter(first)) first = before.first();
            advance(new AnnualYear.Open(first, lastMonth, clause, version.id(), false), days, true);
            return;
        }
        Month lastMonth = start == null ? before.lastMonth() : start.minus(1);
        AnnualYear.Open now =
                clause == null ? before : new AnnualYear.Open(before.first(), lastMonth, clause, version.id(), false);
        if (lastMonth == before.lastMonth()
                && !followsRefusal()
                && !BillingMonths.comesNear(lastMonth, history, period)) open = now;
        else advance(now, days, clause != null);
    }

    private boolean followsRefusal() {
        return history.latest() != null && history.latest().state() != PastBill.State.BILLED;
    }

    private void advance(AnnualYear.Open from, Span days, boolean inForce) {
        PastBill previous = history.latest();
        boolean opensPeriod = days.from().equals(period.from());
        LocalDate passed = opensPeriod && previous != null
                ? previous.span().to()
                : days.from().minusDays(1);
        AnnualYear year = AnnualYear.from(from.first(), from.lastMonth(), months.get());
        boolean lapsed = false;
        while (!lapsed && year.hasEndedBy(days.to())) {
            if (!year.hasEndedBy(passed)) ended = Lists.union(ended, List.of(new Ended(year, from.clause())));
            else if (!opensPeriod || !followsRefusal()) {
                // A version has moved the year's end to a month that is already past.
                year = year.aYearLonger();
                continue;
            }
            // Otherwise it was for a refused bill to settle, and that is no reason to refuse this one.
            year = year.next();
            lapsed = !inForce;
        }
        open = new AnnualYear.Open(year.first(), from.lastMonth(), from.clause(), from.versionId(), lapsed);
    }
}
