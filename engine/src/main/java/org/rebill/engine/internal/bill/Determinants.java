package org.rebill.engine.internal.bill;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.TimeOfUse;

/** One period's kWh and kW: as given, or else as measured from its reads. */
final class Determinants {

    private final Span period;
    private final @Nullable Metering metering;
    private final int partCount;

    Determinants(Span period, @Nullable Reads reads, GapPolicy gaps, int partCount, Set<Note> notes) {
        this.period = period;
        metering = reads == null ? null : new Metering(reads, gaps, notes);
        this.partCount = partCount;
    }

    boolean hasReads() {
        return metering != null;
    }

    /** Null without kVARh reads. */
    @Nullable
    Step powerFactor(Part whole) {
        return metering != null && metering.has(Reads.Channel.REACTIVE) ? metering.powerFactor(whole) : null;
    }

    /** The peak of the whole period, whichever part asks. */
    Step kw(Part whole) {
        Exact given = whole.facts().number(InputNames.KW);
        if (given != null) return Step.given("kW", given, false);
        return metering(InputNames.KW).peakKw(whole);
    }

    /** The kWh of a part's days, in all or in one time-of-use period. */
    Step kwh(String name, Part part) {
        Exact given = given(name, part);
        if (given == null) return fromReads(name, part);
        Step whole = Step.given(name, given, true);
        if (part.span().equals(period)) return whole;
        Exact before = part.facts().number(InputNames.KWH_BEFORE_CHANGE);
        if (before != null) return splitAsGiven(whole, before, part);
        if (metering != null) {
            Step metered = fromReads(name, part.whole());
            if (metered.signum() > 0) return whole.times(fromReads(name, part).over(metered));
        }
        return whole.times(part.share());
    }

    private Step splitAsGiven(Step whole, Exact before, Part part) {
        Exact total = given(InputNames.KWH, part);
        if (partCount != 2 || total == null || before.compareTo(total) > 0) {
            throw Reason.BAD_INPUT.refusal(
                    InputNames.KWH_BEFORE_CHANGE + " does not fit this period",
                    "Give at most the period's kwh, and only where exactly one change falls inside it");
        }
        if (total.signum() == 0) return whole;
        Exact own = part.span().from().equals(period.from()) ? before : total.minus(before);
        return Step.given(
                whole.subject() + ", split as given", whole.value().times(own).over(total), true);
    }

    private static @Nullable Exact given(String name, Part part) {
        Exact given = part.facts().number(name);
        TimeOfUse timeOfUse = part.version().timeOfUse();
        if (!name.equals(InputNames.KWH) || timeOfUse == null) return given;
        Exact sum = Exact.ZERO;
        for (TimeOfUse.Period each : timeOfUse.periods()) {
            Exact kwh = part.facts().number(InputNames.kwhIn(each));
            if (kwh == null) return given;
            sum = sum.plus(kwh);
        }
        if (given != null && !given.equals(sum)) {
            throw Reason.BAD_INPUT.refusal(
                    "kwh is " + given + ", but the time-of-use periods add up to " + sum,
                    "Make them agree, or leave kwh out");
        }
        return sum;
    }

    private Step fromReads(String name, Part part) {
        Metering reads = metering(name);
        TimeOfUse timeOfUse = part.version().timeOfUse();
        if (timeOfUse == null || name.equals(InputNames.KWH))
            return reads.energy(name, Reads.Channel.DELIVERED, -1, part);
        Exact total = part.facts().number(InputNames.KWH);
        Exact metered = reads.measure(part.whole()).energy(Reads.Channel.DELIVERED);
        if (total != null && !total.equals(metered))
            throw Reason.BAD_INPUT.refusal(
                    "kwh is " + total + ", but the reads that give " + name + " add up to " + metered,
                    "Leave kwh out, or give the kWh of each time-of-use period");
        int index = 0;
        while (!InputNames.kwhIn(timeOfUse.periods().get(index)).equals(name)) index++;
        return reads.energy(name, Reads.Channel.DELIVERED, index, part);
    }

    private Metering metering(String wanted) {
        if (metering != null) return metering;
        String option = InputNames.BUILT_IN.contains(wanted) ? "--" + wanted + " N" : "--set " + wanted + "=N";
        throw Reason.MISSING_INPUT.refusal(
                "This bill needs " + wanted + ", which is not given",
                "Give " + option + ", a " + wanted + " column, or interval reads");
    }
}
