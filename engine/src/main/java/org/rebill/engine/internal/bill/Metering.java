package org.rebill.engine.internal.bill;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Supplier;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.measure.Calendar;
import org.rebill.engine.internal.measure.Flaw;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Measurement;
import org.rebill.engine.internal.measure.Peak;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.TimeOfUse;

/** What one period's reads say, with the notes and doubts that come with it. */
final class Metering {
    private static final int HOUR = 3600;

    private final Reads reads;
    private final GapPolicy gaps;
    private final Set<Note> notes;
    private final IdentityHashMap<Part, Measurement> measurements = new IdentityHashMap<>(2);

    Metering(Reads reads, GapPolicy gaps, Set<Note> notes) {
        this.reads = reads;
        this.gaps = gaps;
        this.notes = notes;
    }

    boolean has(Measure.Kind kind) {
        return reads.has(channel(kind));
    }

    private static Reads.Channel channel(Measure.Kind kind) {
        return switch (kind) {
            case KWH, KW -> Reads.Channel.DELIVERED;
            case KWH_EXPORTED -> Reads.Channel.RECEIVED;
            case KVARH, KVA, KVAR -> Reads.Channel.REACTIVE;
        };
    }

    Step energy(Measure measure, Part part) {
        Measurement measured = measure(part);
        Reads.Channel channel = channel(measure.kind());
        TimeOfUse hours = measure.hours();
        if (hours == null) return Step.given(() -> "metered " + measure.name(), measured.energy(channel), true);
        Span days = part.span();
        Step energy = Step.given(
                () -> "metered " + measure.name() + hours.holidaysIn(days),
                measured.energy(channel, measure.period()),
                true);
        return placed(measure.name(), energy, measured, measured.calendar());
    }

    private static Step placed(String name, Step step, Measurement measured, Calendar hours) {
        if (!measured.straddles(hours)) return step;
        if (measured.longestRead() > HOUR)
            throw Reason.READS.refusal(
                    "The reads are too coarse to tell the time-of-use periods apart",
                    "Give finer reads, or " + name + " and the other periods' figures");
        return step.assuming(name, "some reads lie in two time-of-use periods, and were placed by their start");
    }

    Step peak(Measure measure, Part whole) {
        // Pricing, eligibility and history may each ask.
        Step peak = whole.peaks.get(measure.name());
        if (peak == null) {
            peak = findPeak(measure, whole);
            whole.peaks.put(measure.name(), peak);
        }
        return peak;
    }

    private Step findPeak(Measure measure, Part whole) {
        Measurement measured = measure(whole);
        if (measure.hours() == null) {
            Peak peak = switch (measure.kind()) {
                case KVA -> measured.peakKva();
                case KVAR -> measured.peakKvar();
                default -> measured.peakKw();
            };
            return demand(measure.kind().unit, peak, whole);
        }
        Calendar hours = whole.calendar(measure.hours());
        if (!hours.holds(measure.period())) return Step.given(measure.name(), Exact.ZERO, false);
        return placed(
                measure.name(),
                demand(measure.name(), measured.peakKw(hours, measure.period()), whole),
                measured,
                hours);
    }

    private Step demand(String unit, Peak peak, Part whole) {
        ZoneId zone = whole.version().utility().zone();
        Supplier<OffsetDateTime> at =
                () -> Instant.ofEpochSecond(peak.start()).atZone(zone).toOffsetDateTime();
        Step demand = Step.given(() -> "peak " + unit + ", from " + at.get(), peak.rate(), false);
        if (peak.merged())
            notes.add(new Note(
                    "merged-hour",
                    "The peak at " + at.get()
                            + " may be too high: its read may hold both passes of the repeated hour."));
        int window = whole.version().demandWindow();
        if (window == 0
                ? peak.seconds() <= HOUR
                : peak.seconds() <= window && window % measure(whole).longestRead() == 0) return demand;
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
        Measurement measured = measurements.get(part);
        if (measured != null) return measured;
        measured = new Measurement(
                reads, part.calendar(part.version().timeOfUse()), part.version().demandWindow(), gaps);
        measurements.put(part, measured);
        if (measured.filled() > 0)
            notes.add(new Note(
                    "estimated",
                    "Estimated: " + measured.filled() + " missing read(s) from " + part.span()
                            + (gaps == GapPolicy.ZERO ? " count as zero." : " are interpolated.")));
        if (reads.flaws().isEmpty()) return measured;
        if (!measured.flaws(Flaw.Kind.ESTIMATED).isEmpty())
            notes.add(new Note("estimated", "The utility marks some of these reads as estimated."));
        for (Flaw flaw : measured.flaws(Flaw.Kind.OMITTED))
            notes.add(new Note("omitted-hour", flaw.problem().cause() + "."));
        return measured;
    }
}
