package org.rebill.engine.internal.bill;

import java.time.Instant;
import java.util.Set;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.measure.Calendar;
import org.rebill.engine.internal.measure.Flaw;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Measurement;
import org.rebill.engine.internal.measure.Peak;
import org.rebill.engine.internal.measure.Reads;

/** What one period's reads say, with the notes and doubts that come with it. */
final class Metering {
    private static final int HOUR = 3600;

    private final Reads reads;
    private final GapPolicy gaps;
    private final Set<Note> notes;

    Metering(Reads reads, GapPolicy gaps, Set<Note> notes) {
        this.reads = reads;
        this.gaps = gaps;
        this.notes = notes;
    }

    boolean has(Reads.Channel channel) {
        return reads.has(channel);
    }

    /** {@code period} is an index among the time-of-use periods, or -1 for them all. */
    Step energy(String name, Reads.Channel channel, int period, Part part) {
        Measurement measured = measure(part);
        if (period < 0) return Step.given("metered " + name, measured.energy(channel), true);
        return placed(
                name,
                Step.given("metered " + name, measured.energy(channel, period), true),
                measured,
                measured.calendar());
    }

    private static Step placed(String name, Step step, Measurement measured, Calendar hours) {
        if (!measured.straddles(hours)) return step;
        if (measured.longestRead() > HOUR)
            throw Reason.READS.refusal(
                    "The reads are too coarse to tell the time-of-use periods apart",
                    "Give finer reads, or " + name + " and the other periods' figures");
        return step.assuming(name, "some reads lie in two time-of-use periods, and were placed by their start");
    }

    Step peakKw(Part whole) {
        return demand("kW", measure(whole).peakKw(), whole);
    }

    private Step demand(String unit, Peak peak, Part whole) {
        var at = Instant.ofEpochSecond(peak.start())
                .atZone(whole.version().utility().zone())
                .toOffsetDateTime();
        Step demand = Step.given("peak " + unit + ", from " + at, peak.rate(), false);
        if (peak.merged())
            notes.add(new Note(
                    "merged-hour",
                    "The peak at " + at + " may be too high: its read may hold both passes of the repeated hour."));
        int window = whole.version().demandWindow();
        if (window == 0 ? peak.seconds() <= HOUR : peak.seconds() == window) return demand;
        return demand.assuming(
                "demand of " + peak.rate() + " " + unit,
                "the reads are too coarse for " + (window == 0 ? "a" : "the " + window / 60 + "-minute")
                        + " demand window and give only a lower bound; give the metered demand, or finer reads");
    }

    Step powerFactor(Part whole) {
        Exact factor = measure(whole).powerFactor();
        notes.add(
                new Note("power-factor", "The power factor, " + factor + ", is that of the kVARh reads at the peak."));
        return Step.given("power factor at the peak", factor, false);
    }

    Measurement measure(Part part) {
        Measurement measured = part.measurement;
        if (measured != null) return measured;
        measured = new Measurement(
                reads, part.calendar(part.version().timeOfUse()), part.version().demandWindow(), gaps);
        part.measurement = measured;
        if (measured.filled() > 0)
            notes.add(new Note(
                    "estimated",
                    "Estimated: " + measured.filled() + " missing read(s) from " + part.span()
                            + (gaps == GapPolicy.ZERO ? " count as zero." : " are interpolated.")));
        if (!measured.flaws(Flaw.Kind.ESTIMATED).isEmpty())
            notes.add(new Note("estimated", "The utility marks some of these reads as estimated."));
        for (Flaw flaw : measured.flaws(Flaw.Kind.OMITTED))
            notes.add(new Note("omitted-hour", flaw.problem().cause() + "."));
        return measured;
    }
}
