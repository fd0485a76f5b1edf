package org.rebill.engine.internal.split;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.measure.Measurement;
import org.rebill.engine.internal.measure.Metering;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Value;

/** The quantities that the reads give, under a version's hours and demand window. */
final class Metered {
    private final @Nullable Metering metering;
    private final Calendars calendars;
    // Most bills measure one span under one version, several times over.
    private @Nullable InForce lastRules;
    private @Nullable Measurement last;

    Metered(@Nullable Metering metering, Calendars calendars) {
        this.metering = metering;
        this.calendars = calendars;
    }

    Step energy(Measure measure, InForce rules, Span days) {
        Metering reads = required(measure);
        return reads.energy(measure, measured(reads, rules, days));
    }

    /** A time-of-use period's energy, where the user has not stated it. The reads must bear out a stated total. */
    Step unstated(Measure measure, InForce rules, Span days) {
        Exact total = measure.hours() == null ? null : rules.facts().number(measure.kind().input);
        if (total != null) {
            required(measure);
            Exact metered =
                    energy(Measure.of(measure.kind()), rules, rules.period()).value();
            if (!total.equals(metered))
                throw Reason.BAD_INPUT.refusal(
                        Measure.of(measure.kind()).label() + " is " + total + ", but the reads that give "
                                + measure.label() + " add up to " + metered,
                        "Leave " + measure.kind().input + " out, or give the kWh of each time-of-use period");
        }
        return energy(measure, rules, days);
    }

    Step peak(Measure measure, InForce rules) {
        Metering reads = required(measure);
        return reads.peak(
                measure,
                measured(reads, rules, rules.period()),
                measure.hours() == null ? null : calendars.of(rules, rules.period(), measure.hours()),
                rules.version().utility().zone());
    }

    /** The reads of some days, each at its own price. There must be reads of that energy. */
    Step priced(Value.Priced rule, InForce rules, Span days) {
        Metering reads = required(rule.energy());
        return reads.priced(
                rule,
                measured(reads, rules, days),
                calendars.prices(),
                rules.version().utility().zone());
    }

    Step coincident(Value.Coincident rule, InForce rules) {
        if (metering == null)
            throw Reason.MISSING_INPUT.refusal(
                    "This bill needs the demand at "
                            + Labels.quoted(rule.peaks().label()) + ", which is not given",
                    "Give interval reads and --prices FILE" + rule.orInput());
        return metering.coincident(
                rule,
                rules.period(),
                calendars.prices(),
                rules.version().utility().zone());
    }

    /** Null without kVARh reads. */
    @Nullable
    Step powerFactor(InForce rules) {
        return metering != null && metering.has(Measure.Kind.KVARH)
                ? metering.powerFactor(measured(metering, rules, rules.period()))
                : null;
    }

    Step kwhAmongFirst(Step limit, Measure measure, Stretch stretch) {
        if (metering == null || stretch.rules().facts().has(measure.name()))
            throw Reason.MISSING_INPUT.refusal(
                    "The blocks fill in time order, which only interval reads can show",
                    "Give --reads, and leave " + measure.name() + " out");
        Exact kwh = measured(metering, stretch.rules(), stretch.days()).kwhAmongFirst(limit.value(), measure.period());
        return Step.given(measure.within(what -> what + " among the first " + limit.value() + " kWh"), kwh)
                .chosenBy(List.of(limit));
    }

    private Measurement measured(Metering reads, InForce rules, Span days) {
        if (last != null && rules.equals(lastRules) && last.calendar().span().equals(days)) return last;

        last = reads.measure(
                calendars.of(rules, days, rules.version().timeOfUse()),
                rules.version().demandWindow());
        lastRules = rules;
        return last;
    }

    private Metering required(Measure wanted) {
        if (metering != null && metering.has(wanted.kind())) return metering;
        String name = wanted.name();
        throw Reason.MISSING_INPUT.refusal(
                "This bill needs the " + wanted.label() + ", which is not given",
                "Give " + (InputNames.BUILT_IN.contains(name) ? "--" + name + " N" : "--set " + name + "=N") + ", a "
                        + name + " column, or interval reads" + (name.startsWith("kva") ? " with kVARh" : ""));
    }
}
