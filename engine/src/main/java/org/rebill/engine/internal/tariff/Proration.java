package org.rebill.engine.internal.tariff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;

/**
 * A period shorter or longer than the limits is billed as its days over a standard month's.
 *
 * @param wholeMonths lengths that count as so many months exactly, whatever the limits
 * @param clauses the version's clauses as they bill such a period
 * @param unclear values that may or may not be a month's amount, and are left as they are
 */
public record Proration(
        int belowDays,
        int aboveDays,
        Figure standardDays,
        List<WholeMonths> wholeMonths,
        Clauses clauses,
        List<Fault> unclear) {
    /** Both lengths are included. */
    public record WholeMonths(int fromDays, int upToDays, Figure months) {}

    public static Proration of(int belowDays, int aboveDays, Figure standardDays, Clauses filed) {
        Prorating prorating = new Prorating(filed.recalled());
        Clauses clauses = filed.with(
                filed.charges().stream().map(prorating::charge).toList(),
                filed.carries().stream().map(prorating::carry).toList());
        return new Proration(belowDays, aboveDays, standardDays, List.of(), clauses, prorating.unclear());
    }

    public Proration with(List<WholeMonths> lengths) {
        return new Proration(belowDays, aboveDays, standardDays, List.copyOf(lengths), clauses, unclear);
    }

    /** Null unless the period counts as a whole number of months. */
    public @Nullable Figure wholeMonthsIn(Span period) {
        for (int i = 0; i < wholeMonths.size(); i++) {
            WholeMonths length = wholeMonths.get(i);
            if (period.days() >= length.fromDays() && period.days() <= length.upToDays()) return length.months();
        }
        return null;
    }

    /** What a month's amount is multiplied by. */
    public Step monthsIn(Span period) {
        Figure whole = wholeMonthsIn(period);
        return whole != null
                ? Step.of(whole)
                : Step.given("days", Exact.of(period.days())).over(Step.of(standardDays));
    }

    public boolean appliesTo(Span period) {
        return period.days() < belowDays || period.days() > aboveDays || wholeMonthsIn(period) != null;
    }

    Proration withClauses(Clauses others) {
        return new Proration(belowDays, aboveDays, standardDays, wholeMonths, others, unclear);
    }
}
