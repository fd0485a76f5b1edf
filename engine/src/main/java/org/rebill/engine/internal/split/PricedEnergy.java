package org.rebill.engine.internal.split;

import java.math.RoundingMode;
import java.util.function.Consumer;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Value;

/** Energy at prices by day or interval. Only reads can give it, so they must bear out any kWh that the user states. */
record PricedEnergy(Stated stated, Metered metered, Consumer<Note> notes) {
    Step amount(Value.Priced rule, InForce rules, Span days) {
        Measure energy = rule.energy();
        if (!stated.isMetered(energy)) {
            Exact amount = stated.amount(energy, rules);
            if (amount != null && amount.signum() == 0) return Step.given(energy, amount);
            throw Reason.MISSING_INPUT.refusal(
                    "The " + energy.label() + " is billed at "
                            + Labels.quoted(rule.prices().label()) + ", so this bill needs to know when it was metered",
                    "Give interval reads" + (energy.kind() == Measure.Kind.KWH ? "" : " with exports")
                            + ", as fine as the prices");
        }
        requireBorneOut(Measure.of(energy.kind()), rules);
        TimeOfUse hours = rules.version().timeOfUse();
        if (hours != null && rules.facts().hasPeriods())
            Measure.byPeriod(energy.kind(), hours).forEach(each -> requireBorneOut(each, rules));
        return metered.priced(rule, rules, days);
    }

    /** A bill prints its kWh rounded, so a difference within the last digit earns only a note. */
    private void requireBorneOut(Measure measure, InForce rules) {
        Exact given = rules.facts().number(measure.name());
        if (given == null) return;
        Exact read = metered.energy(measure, rules, rules.period()).value();
        if (given.equals(read)) return;
        String cause = measure.label() + " is " + given + ", but the reads that are priced add up to " + read;
        Exact lastDigit = Exact.ONE;
        for (int i = 0;
                i < Reads.SCALE && !given.round(lastDigit, RoundingMode.DOWN).equals(given);
                i++) lastDigit = lastDigit.over(Exact.of(10));
        if (given.minus(read).compareTo(lastDigit) >= 0 || read.minus(given).compareTo(lastDigit) >= 0)
            throw Reason.BAD_INPUT.refusal(
                    cause, "Check the dates and the meter's multiplier, or leave " + measure.name() + " out");
        notes.accept(new Note("kwh-differs", cause + ". Prices by day or interval are applied to the reads."));
    }
}
