package org.rebill.engine.internal.tariff;

import java.util.List;
import java.util.Set;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Span;

/**
 * A period shorter or longer than the limits is billed as its days over a standard month's.
 *
 * @param clauses the version's clauses as they bill such a period
 * @param unclear values that may or may not be a month's amount, and are left as they are
 */
public record Proration(int belowDays, int aboveDays, Figure standardDays, Clauses clauses, List<Fault> unclear) {
    public static Proration of(int belowDays, int aboveDays, Figure standardDays, Clauses filed) {
        Prorating prorating = new Prorating(filed.recalled());
        Clauses clauses = filed.with(
                filed.charges().stream().map(prorating::charge).toList(),
                filed.carries().stream().map(prorating::carry).toList());
        return new Proration(belowDays, aboveDays, standardDays, clauses, prorating.unclear());
    }

    public boolean appliesTo(Span period) {
        return period.days() < belowDays || period.days() > aboveDays;
    }

    Proration without(Set<String> chargeIds) {
        return new Proration(belowDays, aboveDays, standardDays, clauses.without(chargeIds), unclear);
    }
}
