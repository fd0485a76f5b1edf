package org.rebill.engine.internal.split;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.TimeOfUse;

/**
 * Says how much of a period's energy fell in some of its days. A stated amount is always shared out as the whole times a
 * weight over the weight of all the days, and weights add up, so no kWh can be lost between stretches.
 */
record Placement(List<InForce> versions, Stated stated, Metered metered, Calendars calendars) {
    /** The energy of days that are fewer than the period's. */
    Step energy(Measure measure, InForce rules, Span days) {
        Exact amount = stated.amount(measure, rules);
        if (amount == null) return metered.unstated(measure, rules, days);
        if (amount.signum() == 0) return Step.given(measure, amount);
        // The only period in the calendar has been given the total.
        if (measure.hours() != null && !rules.facts().has(measure.name()))
            return energy(Measure.of(measure.kind()), rules, days);
        List<Stated.Part> parts = measure.hours() == null ? stated.parts(measure.kind(), rules) : List.of();
        if (parts.isEmpty()) return sharedOut(new Stated.Part(measure, rules, amount), rules, days);
        Exact sum = Exact.ZERO;
        for (Stated.Part part : parts)
            sum = sum.plus(sharedOut(part, rules, days).value());
        return Step.given(measure.label() + " of all time-of-use periods in these days", sum);
    }

    static boolean followsUsersSplit(Measure measure, InForce rules) {
        return measure.kind() == Measure.Kind.KWH && rules.facts().has(InputNames.KWH_BEFORE_CHANGE);
    }

    private Step sharedOut(Stated.Part part, InForce asking, Span days) {
        Measure measure = part.measure();
        Step whole = Step.given(measure, part.amount());
        if (whole.signum() == 0) return whole;
        Span period = asking.period();
        int allDays = daysWith(part, period);
        if (allDays == 0) throw Stated.noHours(measure, part.amount(), period);
        if (followsUsersSplit(measure, asking))
            return Step.given(measure.within(what -> what + ", split as given"), asGiven(part, asking, days));
        Step all = stated.isMetered(measure) ? read(part, period) : Step.ZERO;
        if (all.signum() > 0) return whole.times(read(part, days).over(all));
        return whole.times(Step.days(daysWith(part, days), allDays));
    }

    /** The user's split is for the total. A period that lies on one side only goes there whole, and the rest share what is left. */
    private Exact asGiven(Stated.Part part, InForce asking, Span days) {
        Span period = asking.period();
        boolean first = days.from().equals(period.from());
        Exact total = stated.amount(Measure.KWH, asking);
        if (total == null || (!first && !days.to().equals(period.to()))) throw misfit();
        LocalDate change = first ? days.to().plusDays(1) : days.from();
        Span earlier = new Span(period.from(), change.minusDays(1));
        Span later = new Span(change, period.to());
        Exact free = total;
        Exact freeBefore = requireNonNull(asking.facts().number(InputNames.KWH_BEFORE_CHANGE));
        List<Stated.Part> parts = stated.parts(Measure.Kind.KWH, asking);
        for (Stated.Part each : parts.isEmpty() ? List.of(part) : parts) {
            if (daysWith(each, later) == 0) freeBefore = freeBefore.minus(each.amount());
            if (daysWith(each, later) == 0 || daysWith(each, earlier) == 0) free = free.minus(each.amount());
        }
        if (freeBefore.signum() < 0 || freeBefore.compareTo(free) > 0) throw misfit();
        if (daysWith(part, days) == 0) return Exact.ZERO;
        if (daysWith(part, first ? later : earlier) == 0) return part.amount();
        if (free.signum() == 0) throw misfit();
        return part.amount().times(first ? freeBefore : free.minus(freeBefore)).over(free);
    }

    private static RefusalException misfit() {
        return Reason.BAD_INPUT.refusal(
                "The kWh before the rate change do not fit this period",
                "Give " + InputNames.KWH_BEFORE_CHANGE
                        + " only where exactly one change falls inside the period, and at most the kWh that can have been used before it");
    }

    private int daysWith(Stated.Part part, Span days) {
        int count = 0;
        for (InForce rules : versions) {
            Span own = rules.days().overlap(days);
            Stated.Part timed = own == null ? null : timedBy(part, rules);
            if (own == null || timed == null) continue;
            TimeOfUse hours = timed.measure().hours();
            count += hours == null
                    ? own.days()
                    : calendars.daysWith(timed.rules(), hours, timed.measure().period(), own);
        }
        return count;
    }

    private Step read(Stated.Part part, Span days) {
        List<Step> reads = new ArrayList<>();
        for (InForce rules : versions) {
            Span own = rules.days().overlap(days);
            Stated.Part timed = own == null ? null : timedBy(part, rules);
            if (own != null && timed != null) reads.add(metered.energy(timed.measure(), timed.rules(), own));
        }
        return Step.sum(reads);
    }

    /**
     * Whose calendar says when a period falls in a version's days: that version's, if it has the period. If other
     * energy was stated for its days, this one gets none of them. Otherwise it is the calendar of the first
     * version that has the period, whichever version asks.
     */
    private Stated.@Nullable Part timedBy(Stated.Part part, InForce rules) {
        Measure.Kind kind = part.measure().kind();
        boolean timed = rules.version().timeOfUse() != null;
        if (part.measure().hours() == null) return timed && stated.leavesRestUntimed(kind) ? null : part;
        Stated.Part own = under(part, rules);
        if (own != null) return own;
        if (timed ? !stated.statesEachVersionWhole(kind) : stated.leavesRestUntimed(kind)) return null;
        return versions.stream()
                .flatMap(other -> Stream.ofNullable(under(part, other)))
                .findFirst()
                .orElse(part);
    }

    private static Stated.@Nullable Part under(Stated.Part part, InForce rules) {
        if (rules.equals(part.rules())) return part;
        TimeOfUse hours = rules.version().timeOfUse();
        for (Measure own : hours == null
                ? List.<Measure>of()
                : Measure.byPeriod(part.measure().kind(), hours)) {
            if (own.name().equals(part.measure().name())) return new Stated.Part(own, rules, part.amount());
        }
        return null;
    }
}
