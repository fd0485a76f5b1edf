package org.rebill.engine.internal.split;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Condition;

/**
 * Days of a period that are priced by one set of rules. A clause is worked out as if those rules held for the whole
 * period, and the stretch then takes its {@link #share}. These two methods are the only scaling that a change of rates
 * causes.
 *
 * @param day the day whose seasons and dated prices are those rules
 */
public record Stretch(InForce rules, Span days, LocalDate day) {
    /** All of a version's days, under the rules of the last. */
    public static Stretch daysOf(InForce rules) {
        return new Stretch(rules, rules.days(), rules.days().to());
    }

    /** The whole period, under the rules of a version's last day. */
    public static Stretch periodOf(InForce rules) {
        return new Stretch(rules, rules.period(), rules.days().to());
    }

    /** The whole period, under this stretch's rules. */
    public Stretch widened() {
        return new Stretch(rules, rules.period(), day);
    }

    public boolean isWhole() {
        return days.equals(rules.period());
    }

    public boolean holds(Condition.OnDays test) {
        return rules.holds(test, day);
    }

    /** The pieces that begin on the first day and on each of the given ones, each with the rules of its own last day. */
    public List<Stretch> cutAt(NavigableSet<LocalDate> cuts) {
        List<Stretch> pieces = new ArrayList<>();
        for (Span piece : days.cutAt(cuts)) pieces.add(new Stretch(rules, piece, piece.to()));
        return pieces;
    }

    /** The same rules, for the whole of another period. */
    public Stretch over(Span period) {
        return new Stretch(rules.over(period, day), period, day);
    }

    /** A whole period's amount, weighted by these days. */
    public Step share(Step whole) {
        if (isWhole()) return whole;
        if (whole.kind() == Step.Kind.SCALED_UP) return ((Step) whole.subject()).restingOn(whole.inferences());
        return whole.times(Step.days(days.days(), rules.period().days()));
    }

    /**
     * The share in whole units. What falls before the stretch and what falls through it are each rounded, so that the
     * stretches still add up to the period.
     */
    public Step roundedShare(Step whole) {
        if (isWhole()) return whole;
        Span period = rules.period();
        Step amount = whole.kind() == Step.Kind.SCALED_UP ? whole.parts().get(0).restingOn(whole.inferences()) : whole;
        int before = new Span(period.from(), days.from()).days() - 1;
        Step through = days.to().equals(period.to()) ? amount : roundedPart(amount, before + days.days());
        return before == 0 ? through : through.minus(roundedPart(amount, before));
    }

    private Step roundedPart(Step whole, int firstDays) {
        return whole.times(Step.days(firstDays, rules.period().days()))
                .rounded(Step.ONE, RoundingMode.HALF_UP)
                .least(whole);
    }

    /** What really fell in these days, at the same rate over the whole period. */
    public Step scaledUp(Step own, String what) {
        if (isWhole()) return own;
        Step whole = own.times(Step.days(rules.period().days(), days.days()));
        // An amount that was shared out by days is explained by the whole that it came from.
        boolean wasShared =
                own.kind() == Step.Kind.PRODUCT && own.parts().get(0).compare(whole) == 0;
        Step shown = wasShared ? own.parts().get(0) : whole.named(what + " at this rate over the whole period");
        return new Step(whole.value(), Step.Kind.SCALED_UP, own, List.of(shown), own.inferences());
    }
}
