package org.rebill.engine.internal.bill;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Measurement;
import org.rebill.engine.internal.measure.Meter;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Version;

/** One period's kWh and kW: as given, or else as measured from its reads. */
final class Determinants {
    private static final int HOUR = 3600;

    private final Span period;
    private final @Nullable Reads reads;
    private final GapPolicy gaps;
    private final Set<Note> notes;
    private final int partCount;

    Determinants(Span period, @Nullable Reads reads, GapPolicy gaps, int partCount, Set<Note> notes) {
        this.period = period;
        this.reads = reads;
        this.gaps = gaps;
        this.partCount = partCount;
        this.notes = notes;
    }

    boolean hasReads() {
        return reads != null;
    }

    /** The peak of the whole period, whichever part asks. */
    Step kw(Part whole) {
        Exact given = whole.facts().number(InputNames.KW);
        if (given != null) return Step.given("kW", given, false);
        Measurement measured = measure(whole, InputNames.KW);
        var at = Instant.ofEpochSecond(measured.peakStart())
                .atZone(whole.version().utility().zone());
        Step kw = Step.given("peak kW, from " + at.toOffsetDateTime(), measured.peakKw(), false);
        int window = window(whole.version());
        if (window == 0 || measured.peakSeconds() == window) return kw;
        return kw.assuming(
                "demand of " + measured.peakKw() + " kW",
                "the reads are too coarse for the " + window / 60
                        + "-minute demand window and give only a lower bound; give the metered kw, or finer reads");
    }

    /** The kWh of a part's days, in all or in one time-of-use period. */
    Step kwh(String name, Part part) {
        Exact given = given(name, part);
        if (given == null) return fromReads(name, part);
        Step whole = Step.given(name, given, true);
        if (part.span().equals(period)) return whole;
        Exact before = part.facts().number(InputNames.KWH_BEFORE_CHANGE);
        if (before != null) return splitAsGiven(whole, before, part);
        if (reads != null) {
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
        Measurement measured = measure(part, name);
        TimeOfUse timeOfUse = part.version().timeOfUse();
        if (timeOfUse == null || name.equals(InputNames.KWH))
            return Step.given("metered kwh", measured.totalKwh(), true);
        Exact total = part.facts().number(InputNames.KWH);
        if (total != null && !total.equals(measure(part.whole(), name).totalKwh())) {
            throw Reason.BAD_INPUT.refusal(
                    "kwh is " + total + ", but the reads that give " + name + " add up to "
                            + measure(part.whole(), name).totalKwh(),
                    "Leave kwh out, or give the kWh of each time-of-use period");
        }
        int index = 0;
        while (!InputNames.kwhIn(timeOfUse.periods().get(index)).equals(name)) index++;
        Step kwh = Step.given("metered " + name, measured.kwh().get(index), true);
        if (!measured.straddled()) return kwh;
        if (requireNonNull(reads).seconds() > HOUR)
            throw Reason.READS.refusal(
                    "The reads are too coarse to tell the time-of-use periods apart",
                    "Give finer reads, or the kWh of each period");
        return kwh.assuming(name, "some reads lie in two time-of-use periods, and were placed by their start");
    }

    private Measurement measure(Part part, String wanted) {
        if (reads == null) {
            String option = InputNames.BUILT_IN.contains(wanted) ? "--" + wanted + " N" : "--set " + wanted + "=N";
            throw Reason.MISSING_INPUT.refusal(
                    "This bill needs " + wanted + ", which is not given",
                    "Give " + option + ", a " + wanted + " column, or interval reads");
        }
        Measurement measured = part.measurement;
        if (measured != null) return measured;
        ZoneId zone = part.version().utility().zone();
        TimeOfUse timeOfUse = part.version().timeOfUse();
        ZoneId clock = timeOfUse == null ? zone : timeOfUse.clock().under(part.facts());
        measured = Meter.measure(reads, part.span(), zone, timeOfUse, clock, window(part.version()), gaps);
        if (measured.filled() > 0) {
            notes.add(new Note(
                    "estimated",
                    "Estimated: " + measured.filled() + " missing read(s) from " + part.span()
                            + (gaps == GapPolicy.ZERO ? " count as zero." : " are interpolated.")));
        }
        part.measurement = measured;
        return measured;
    }

    private static int window(Version version) {
        return version.demand() == null ? 0 : version.demand().windowSeconds();
    }
}
