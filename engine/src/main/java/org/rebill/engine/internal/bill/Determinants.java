package org.rebill.engine.internal.bill;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.TimeOfUse;

/** One period's kWh, kW and the like: as given, or else as measured from its reads. */
final class Determinants {
    private final Span period;
    private @Nullable Metering metering;
    /** The day on which the user's split of kWh has been taken to fall. */
    private @Nullable LocalDate splitDay;

    Determinants(Span period, @Nullable Reads reads, GapPolicy gaps, Set<Note> notes) {
        this.period = period;
        metering = reads == null ? null : new Metering(reads, gaps, notes);
    }

    boolean isMetered(Measure measure) {
        return metering != null && metering.has(measure.kind());
    }

    /** A finished bill keeps its invoice for its explanation, and must not keep a meter's reads too. */
    void release() {
        metering = null;
    }

    boolean usedGivenSplit() {
        return splitDay != null;
    }

    /** Null without kVARh reads. */
    @Nullable
    Step powerFactor(Part whole) {
        return metering != null && metering.has(Measure.Kind.KVARH) ? metering.powerFactor(whole) : null;
    }

    /** The peak of the whole period, whichever part asks. */
    Step peak(Measure measure, Part whole) {
        Exact given = given(measure, whole);
        if (given == null) return metering(measure).peak(measure, whole);
        return Step.given(measure.hours() == null ? measure.kind().unit : measure.name(), given, false);
    }

    /** The energy of a part's days, in all or in one time-of-use period. */
    Step energy(Measure measure, Part part) {
        Exact given = given(measure, part);
        if (given == null) return fromReads(measure, part);
        Step whole = Step.given(measure.name(), given, true);
        if (part.isWhole()) return whole;
        if (measure.hours() != null && !part.calendar(measure.hours()).holds(measure.period()))
            return Step.given(measure.name(), Exact.ZERO, true);
        Exact before = part.facts().number(InputNames.KWH_BEFORE_CHANGE);
        if (before != null && measure.kind() == Measure.Kind.KWH) return splitAsGiven(whole, before, part);
        if (isMetered(measure)) {
            Step metered = fromReads(measure, part.whole());
            if (metered.signum() > 0)
                return whole.times(fromReads(measure, part).over(metered));
        }
        return whole.times(measure.hours() == null ? part.share() : shareOfDaysWith(measure, part));
    }

    /** A summer period's kWh belong to the summer days alone. */
    private Step shareOfDaysWith(Measure measure, Part part) {
        TimeOfUse hours = requireNonNull(measure.hours());
        Function<Span, Long> days = span -> span.from()
                .datesUntil(span.to().plusDays(1))
                .filter(day -> hours.isInSeason(measure.period(), day))
                .count();
        long all = days.apply(period);
        return all == 0 || all == period.days()
                ? part.share()
                : Step.given("days in season", Exact.of(days.apply(part.span())), false)
                        .over(Step.given("", Exact.of(all), false));
    }

    /** How much of the part's first {@code limit} kWh was used in the measure's period. */
    Step kwhAmongFirst(Step limit, Measure measure, Part part) {
        if (metering == null || part.facts().has(measure.name()))
            throw Reason.MISSING_INPUT.refusal(
                    "The blocks fill in time order, which only interval reads can show",
                    "Give --reads, and leave " + measure.name() + " out");
        Exact kwh = metering.measure(part).kwhAmongFirst(limit.value(), measure.period());
        return Step.given(measure.name() + " among the first " + limit.value() + " kWh", kwh, true)
                .chosenBy(List.of(limit));
    }

    private Step splitAsGiven(Step whole, Exact before, Part part) {
        Exact total = given(Measure.KWH, part);
        boolean first = part.span().from().equals(period.from());
        LocalDate day = first ? part.span().to().plusDays(1) : part.span().from();
        if (total == null
                || before.compareTo(total) > 0
                || (splitDay != null && !splitDay.equals(day))
                || (!first && !part.span().to().equals(period.to())))
            throw Reason.BAD_INPUT.refusal(
                    InputNames.KWH_BEFORE_CHANGE + " does not fit this period",
                    "Give at most the period's kwh, and only where exactly one change falls inside it");
        splitDay = day;
        if (total.signum() == 0) return whole;
        return Step.given(
                whole.subject() + ", split as given",
                whole.value().times(first ? before : total.minus(before)).over(total),
                true);
    }

    /** Null if it is for the reads to say. */
    private @Nullable Exact given(Measure measure, Part part) {
        Exact given = part.facts().number(measure.name());
        if (measure.hours() != null) {
            boolean absent = (given != null || metering == null)
                    && !part.whole().calendar(measure.hours()).holds(measure.period());
            if (absent && given != null && given.signum() > 0)
                throw Reason.BAD_INPUT.refusal(
                        measure.name() + " is " + given + ", but that period has no hours from " + period,
                        "Check the dates, or give it as 0");
            if (given == null && absent) return Exact.ZERO;
            if (given == null
                    && metering == null
                    && part.whole().calendar(measure.hours()).isOnePeriod())
                given = part.facts().number(measure.kind().input);
        } else if (!measure.kind().isPeak()
                && part.version().timeOfUse() != null
                && part.facts().hasPeriods()) {
            given = addedUp(measure, given, part);
        }
        return given == null
                        && measure.kind() == Measure.Kind.KWH_EXPORTED
                        && !isMetered(measure)
                        && exportsNothing(measure, part)
                ? Exact.ZERO
                : given;
    }

    /** A customer who gives no exports has none, but a total does not say in which period they fell. */
    private static boolean exportsNothing(Measure measure, Part part) {
        Exact total = part.facts().number(InputNames.KWH_EXPORTED);
        return measure.hours() == null || total == null || total.signum() == 0;
    }

    private @Nullable Exact addedUp(Measure all, @Nullable Exact given, Part part) {
        Exact sum = Exact.ZERO;
        boolean any = false;
        for (Measure each :
                Measure.byPeriod(all.kind(), requireNonNull(part.version().timeOfUse()))) {
            Exact own = given(each, part);
            if (own == null) return given;
            any |= part.facts().has(each.name());
            sum = sum.plus(own);
        }
        if (any && given != null && !given.equals(sum))
            throw Reason.BAD_INPUT.refusal(
                    all.name() + " is " + given + ", but the time-of-use periods add up to " + sum,
                    "Make them agree, or leave " + all.name() + " out");
        return any ? sum : given;
    }

    private Step fromReads(Measure measure, Part part) {
        Metering reads = metering(measure);
        Exact total = measure.hours() == null ? null : part.facts().number(measure.kind().input);
        Exact metered = total == null
                ? null
                : reads.energy(Measure.of(measure.kind()), part.whole()).value();
        if (total != null && !total.equals(metered))
            throw Reason.BAD_INPUT.refusal(
                    measure.kind().input + " is " + total + ", but the reads that give " + measure.name()
                            + " add up to " + metered,
                    "Leave " + measure.kind().input + " out, or give the kWh of each time-of-use period");
        return reads.energy(measure, part);
    }

    private Metering metering(Measure wanted) {
        if (metering != null && metering.has(wanted.kind())) return metering;
        String name = wanted.name();
        throw Reason.MISSING_INPUT.refusal(
                "This bill needs " + name + ", which is not given",
                "Give " + (InputNames.BUILT_IN.contains(name) ? "--" + name + " N" : "--set " + name + "=N") + ", a "
                        + name + " column, or interval reads" + (name.startsWith("kva") ? " with kVARh" : ""));
    }
}
