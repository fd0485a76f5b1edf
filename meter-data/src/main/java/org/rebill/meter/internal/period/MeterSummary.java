package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.measure.Flaw;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.meter.internal.series.Assembly;
import org.rebill.meter.internal.series.EnergyBalance;
import org.rebill.meter.internal.series.MeterLog;

/**
 * What one meter's reads, or one account's bills, come to. It does not hold the reads.
 *
 * @param meter null for bills
 * @param files the names of those that it is read from
 * @param lengths the lengths of read that occur, in seconds
 * @param peakStart of the read with the highest average kW
 * @param powerFactor during that read; null without kVARh
 */
public record MeterSummary(
        String name,
        String layout,
        Set<String> files,
        @Nullable MeterLog meter,
        List<UsageRow> bills,
        List<EnergyBalance> energy,
        @Nullable ZoneId zone,
        int intervals,
        List<Long> lengths,
        long firstStart,
        long lastEnd,
        Map<Reads.Channel, Exact> totals,
        Exact peakKwh,
        Exact peakKw,
        long peakStart,
        @Nullable Exact powerFactor,
        int estimated,
        List<Gap> gaps,
        List<Fault> faults,
        List<String> notes) {

    private static final int MOST_FAULTS = 20;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss[xxx]", Locale.ROOT);

    /** In epoch seconds. */
    public record Gap(long start, long end) {}

    /** Refused if the meter's reads cannot be laid out. {@code fileNotes} are those of the files as a whole. */
    public static MeterSummary of(MeterLog meter, Collection<String> fileNotes) {
        Assembly assembly = meter.account();
        Reads reads = assembly.reads();
        Timeline times = reads.timeline();
        BitSet empty = reads.slots(Flaw::isEmpty);
        Set<Long> lengths = new TreeSet<>();
        int peak = 0;
        Exact peakKw = null;
        for (int slot = empty.nextClearBit(0); slot < times.count(); slot = empty.nextClearBit(slot + 1)) {
            long seconds = times.start(slot + 1) - times.start(slot);
            lengths.add(seconds);
            if (peakKw != null
                    && times.isEven()
                    && reads.energy(Reads.Channel.DELIVERED, slot)
                                    .compareTo(reads.energy(Reads.Channel.DELIVERED, peak))
                            <= 0) continue;
            Exact kw = reads.averageKw(slot);
            if (peakKw != null && kw.compareTo(peakKw) <= 0) continue;
            peak = slot;
            peakKw = kw;
        }
        Map<Reads.Channel, Exact> totals = new EnumMap<>(Reads.Channel.class);
        for (Reads.Channel channel : Reads.Channel.values()) {
            if (reads.has(channel)) totals.put(channel, reads.total(channel, 0, times.count()));
        }
        List<String> notes = new ArrayList<>(fileNotes);
        assembly.notes().forEach(note -> notes.add(meter.file.name() + ": " + note));
        if (reads.slots(flaw -> flaw.kind() == Flaw.Kind.MERGED).get(peak))
            notes.add("The peak may be too high: its read may hold both passes of the repeated hour, merged.");
        int estimated = reads.slots(flaw -> flaw.kind() == Flaw.Kind.ESTIMATED).cardinality();
        if (estimated > 0)
            notes.add(Spelling.count(estimated, "read") + (estimated == 1 ? " is" : " are") + " marked as estimated.");
        return new MeterSummary(
                meter.name(),
                String.join(" | ", meter.layouts),
                meter.files,
                meter,
                List.of(),
                assembly.energy(),
                assembly.zoneless() ? null : requireNonNullElse(meter.zone(), meter.shownZone),
                times.count() - empty.cardinality(),
                List.copyOf(lengths),
                reads.firstStart(),
                reads.lastEnd(),
                totals,
                reads.energy(Reads.Channel.DELIVERED, peak),
                requireNonNullElse(peakKw, Exact.ZERO),
                times.start(peak),
                reads.has(Reads.Channel.REACTIVE) ? reads.powerFactor(peak) : null,
                estimated,
                reads.flaws().stream()
                        .filter(flaw -> flaw.isEmpty() && flaw.kind() != Flaw.Kind.FAULT)
                        .map(flaw -> new Gap(times.start(flaw.from()), times.start(flaw.to())))
                        .toList(),
                reads.flaws().stream()
                        .filter(flaw -> flaw.kind() == Flaw.Kind.FAULT)
                        .map(Flaw::problem)
                        .limit(MOST_FAULTS)
                        .toList(),
                notes);
    }

    /** With its offset, if the zone is known. */
    public String time(long instant) {
        return TIME.format(
                zone == null
                        ? LocalDateTime.ofEpochSecond(instant, 0, ZoneOffset.UTC)
                        : Instant.ofEpochSecond(instant).atZone(zone));
    }
}
