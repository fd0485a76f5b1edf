package org.rebill.engine.internal.measure;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Labelled;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Value;

/** What one bill's reads say, with the notes and doubts that come with it. Each span is measured once. */
public final class Metering {
    private static final int HOUR = 3600;
    /** By demand window, since a fleet of hourly meters says the same on every bill. */
    private static final Map<Integer, String> TOO_COARSE = new ConcurrentHashMap<>();

    private record EnergyLabel(Measure measure, Span days) implements Labelled {
        @Override
        public String name() {
            return metered(measure.name());
        }

        @Override
        public String label() {
            return metered(measure.label());
        }

        private String metered(String what) {
            TimeOfUse hours = measure.hours();
            return "metered " + what + (hours == null ? "" : hours.holidaysIn(days));
        }
    }

    private final Reads reads;
    private final GapPolicy gaps;
    private final Consumer<Note> notes;
    private final List<Measurement> measurements = new ArrayList<>(2);

    public Metering(Reads reads, GapPolicy gaps, Consumer<Note> notes) {
        this.reads = reads;
        this.gaps = gaps;
        this.notes = notes;
    }

    public boolean has(Measure.Kind kind) {
        return reads.has(channel(kind));
    }

    private static Reads.Channel channel(Measure.Kind kind) {
        return switch (kind) {
            case KWH, KW -> Reads.Channel.DELIVERED;
            case KWH_EXPORTED -> Reads.Channel.RECEIVED;
            case KVARH, KVA, KVAR -> Reads.Channel.REACTIVE;
        };
    }

    /** {@code window} is the demand window in seconds, or 0 for the length of one read. */
    public Measurement measure(Calendar calendar, int window) {
        for (int i = 0; i < measurements.size(); i++) {
            if (measurements.get(i).calendar().equals(calendar)
                    && measurements.get(i).window() == window) return measurements.get(i);
        }
        Measurement measured = new Measurement(reads, calendar, window, gaps);
        measurements.add(measured);
        if (measured.filled() > 0)
            notes.accept(new Note(
                    "estimated",
                    "Estimated: " + Spelling.count(measured.filled(), "missing read") + " from " + calendar.span
                            + (measured.filled() == 1 ? " is" : " are")
                            + (gaps == GapPolicy.ZERO ? " counted as zero." : " interpolated.")));
        if (reads.flaws().isEmpty()) return measured;
        if (!measured.flaws(Flaw.Kind.ESTIMATED).isEmpty())
            notes.accept(new Note("estimated", "The utility marks some of these reads as estimated."));
        for (Flaw flaw : measured.flaws(Flaw.Kind.OMITTED))
            notes.accept(new Note("omitted-hour", flaw.problem().cause() + "."));
        return measured;
    }

    /** A measure by period must be of the calendar that was measured. */
    public Step energy(Measure measure, Measurement measured) {
        Reads.Channel channel = channel(measure.kind());
        EnergyLabel label = new EnergyLabel(measure, measured.calendar().span);
        if (measure.hours() == null) return Step.given(label, measured.energy(channel));
        Step energy = Step.given(label, measured.energy(channel, measure.period()));
        return placed(measure, energy, measured, measured.calendar());
    }

    /** The measured days' energy, each read at its own price. */
    public Step priced(Value.Priced rule, Measurement measured, Prices prices, ZoneId zone) {
        PricedReads priced = new PricedReads(
                prices, rule, zone, measured, channel(rule.energy().kind()));
        priced.note(notes);
        return priced.amount(energy(rule.energy(), measured), measured.calendar().span, rule.daily());
    }

    public Step coincident(Value.Coincident rule, Span period, Prices prices, ZoneId zone) {
        return SystemPeaks.meanKw(prices, rule, rule.days(period), zone, reads, gaps, notes);
    }

    private static Step placed(Measure measure, Step step, Measurement measured, Calendar hours) {
        if (!measured.straddles(hours)) return step;
        if (measured.longestRead() > HOUR)
            throw Reason.READS.refusal(
                    "The reads are too coarse to tell the time-of-use periods apart",
                    "Give finer reads, or " + measure.name() + " and the other periods' figures");
        return step.assuming(
                Inference.Kind.ESTIMATE,
                measure.label(),
                "some reads lie in two time-of-use periods, and were placed by their start");
    }

    /** {@code hours} is the calendar of the measure's period, if it has one. */
    public Step peak(Measure measure, Measurement measured, @Nullable Calendar hours, ZoneId zone) {
        if (hours == null) {
            Peak peak = switch (measure.kind()) {
                case KVA -> measured.peakKva();
                case KVAR -> measured.peakKvar();
                default -> measured.peakKw();
            };
            return demand(measure, peak, measured, zone);
        }
        if (!hours.holds(measure.period())) return Step.given(measure, Exact.ZERO);
        Step demand = demand(measure, measured.peak(measure.kind(), hours, measure.period()), measured, zone);
        return placed(measure, demand, measured, hours);
    }

    private Step demand(Measure measure, Peak peak, Measurement measured, ZoneId zone) {
        Supplier<OffsetDateTime> at =
                () -> Instant.ofEpochSecond(peak.start()).atZone(zone).toOffsetDateTime();
        Step demand = Step.given(measure.within(what -> "highest " + what + ", from " + at.get()), peak.rate());
        if (peak.merged())
            notes.accept(new Note(
                    "merged-hour",
                    "The peak at " + at.get()
                            + " may be too high: its read may hold both passes of the repeated hour."));
        int window = measured.window();
        if (window == 0 ? peak.seconds() <= HOUR : peak.seconds() <= window && window % measured.longestRead() == 0)
            return demand;
        return demand.assuming(
                Inference.Kind.LOWER_BOUND,
                "demand of " + peak.rate() + " " + measure.label(),
                TOO_COARSE.computeIfAbsent(window, Metering::tooCoarse));
    }

    private static String tooCoarse(int window) {
        return "the reads are too coarse for " + (window == 0 ? "a" : "the " + window / 60 + "-minute")
                + " demand window and give only a lower bound; give the metered demand, or finer reads";
    }

    public Step powerFactor(Measurement measured) {
        Exact factor = measured.powerFactor();
        notes.accept(
                new Note("power-factor", "The power factor, " + factor + ", is that of the kVARh reads at the peak."));
        return Step.given("power factor at the peak", factor);
    }
}
