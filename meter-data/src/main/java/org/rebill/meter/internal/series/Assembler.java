package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.measure.Flaw;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.meter.internal.source.Limits;
import org.rebill.meter.internal.table.Stamp;

/** Lays one meter's series out in time as the engine's reads. It never adds one series to another. */
final class Assembler {
    private final MeterLog log;
    private final List<Flaw> flaws = new ArrayList<>();

    Assembler(MeterLog log) {
        this.log = log;
    }

    Assembly assemble() {
        RegularReads tidy = RegularReads.of(log);
        if (tidy != null) return new Assembly(tidy.reads(), List.of(), false);
        Map<StoredSeries.Key, Series> series = new LinkedHashMap<>();
        log.tracks.forEach((key, track) -> {
            if (track.count() > Limits.INTERVALS)
                throw log.file.fault(
                        0,
                        "One meter has over " + Limits.INTERVALS + " reads",
                        "Split the file by date, or name its meters with --meter-column");
            if (track.count() > 0) series.put(key, new Series(track.load(), key.rate()));
        });

        MeterNotes remarks =
                new MeterNotes(log, series.values().stream().anyMatch(points -> points.any(PackedReads.LOCAL)));
        Reads reads = layOut(byRole(series, remarks), remarks);
        return new Assembly(reads, List.copyOf(remarks.notes), remarks.zoneless);
    }

    private static Map<SeriesKind, List<Series>> byRole(Map<StoredSeries.Key, Series> series, MeterNotes remarks) {
        boolean hasEnergy = series.keySet().stream().anyMatch(key -> !key.rate() && key.role() != SeriesKind.REACTIVE);
        Map<SeriesKind, List<Series>> roles = new EnumMap<>(SeriesKind.class);
        for (SeriesKind role : SeriesKind.values()) roles.put(role, new ArrayList<>());
        series.forEach((key, points) -> {
            if (hasEnergy && key.rate() && key.role() != SeriesKind.REACTIVE)
                remarks.notes.add("the kW series is not used, since there are reads of energy.");
            else requireNonNull(roles.get(key.role())).add(points);
        });
        List<Series> undirected = requireNonNull(roles.get(SeriesKind.UNDIRECTED));
        if (undirected.size() > 1) {
            Map<SeriesKind, List<Series>> told = RepeatedBlocks.roles(List.copyOf(undirected), remarks);
            undirected.clear();
            told.forEach((role, own) -> requireNonNull(roles.get(role)).addAll(own));
        }
        requireNonNull(roles.get(SeriesKind.DELIVERED)).addAll(undirected);
        roles.remove(SeriesKind.UNDIRECTED);
        roles.values().removeIf(List::isEmpty);
        return roles;
    }

    private Reads layOut(Map<SeriesKind, List<Series>> roles, MeterNotes remarks) {
        SeriesKind lead = roles.containsKey(SeriesKind.DELIVERED) ? SeriesKind.DELIVERED : SeriesKind.NET;
        if (!roles.containsKey(lead))
            throw log.file.fault(
                    0,
                    "There are no reads of delivered energy" + (log.name.isEmpty() ? "" : " for " + log.name),
                    "Give the file that has them too, or say what the values are with --flow");
        List<Series> all = roles.values().stream().flatMap(List::stream).toList();
        boolean localTimes = all.stream().anyMatch(points -> points.any(PackedReads.LOCAL));
        long leadStep =
                roles.size() == 1 ? 0 : requireNonNull(roles.get(lead)).get(0).commonestStep();
        roles.forEach(
                (role, own) -> own.forEach(points -> Timing.settle(points, role == lead ? 0 : leadStep, remarks)));
        for (SeriesKind role : List.of(SeriesKind.RECEIVED, SeriesKind.REACTIVE))
            roles.getOrDefault(role, List.of()).forEach(points -> dropSign(points, role));
        Timeline timeline = Timelines.of(all, remarks);
        int divisor = timeline.isEven() && all.stream().anyMatch(points -> points.rate)
                ? Stamp.HOUR
                        / BigInteger.valueOf(timeline.seconds())
                                .gcd(BigInteger.valueOf(Stamp.HOUR))
                                .intValue()
                : 1;
        Map<SeriesKind, ChannelValues> placed = new EnumMap<>(SeriesKind.class);
        roles.forEach((role, own) ->
                placed.put(role, new ChannelValues(own, role == SeriesKind.NET, timeline, divisor, flaws, remarks)));
        ChannelValues main = requireNonNull(placed.get(lead));
        main.markGaps(localTimes);
        Map<Reads.Channel, long[]> channels = channels(placed, main, remarks);
        Reads unchecked = new Reads(timeline, channels, divisor, flaws);
        if (log.store.intake.overrides().ignoreTotals) return unchecked;
        int decimals = Totals.decimals(main.values);
        if (lead == SeriesKind.DELIVERED && placed.containsKey(SeriesKind.NET) && divisor == 1)
            checkNet(requireNonNull(placed.get(SeriesKind.NET)), unchecked, decimals, remarks);
        for (MeterLog.StatedTotal total : log.totals) check(total, unchecked, decimals, remarks);
        return new Reads(timeline, channels, divisor, flaws);
    }

    /** Some files write exports below zero. Leading kVARh count as much as lagging ones. */
    private static void dropSign(Series points, SeriesKind role) {
        if (role == SeriesKind.RECEIVED && points.numbers().anyMatch(value -> value > 0)) return;
        for (int i = 0; i < points.count; i++) {
            if (points.isNumber(i)) points.values[i] = Math.abs(points.values[i]);
        }
    }

    private static Map<Reads.Channel, long[]> channels(
            Map<SeriesKind, ChannelValues> placed, ChannelValues main, MeterNotes remarks) {
        Map<Reads.Channel, long[]> channels = new EnumMap<>(Reads.Channel.class);
        placed.forEach((role, own) -> {
            if (role != SeriesKind.NET) channels.put(Reads.Channel.valueOf(role.name()), own.values);
            BitSet lacking = (BitSet) main.present.clone();
            lacking.andNot(own.present);
            if (role != SeriesKind.NET && !lacking.isEmpty())
                remarks.notes.add(lacking.cardinality() + " intervals have no "
                        + (role == SeriesKind.REACTIVE ? "kVARh" : "received energy") + ", which counts as zero.");
        });
        ChannelValues net = placed.get(SeriesKind.NET);
        if (net == null) return channels;
        long[] received = channels.get(Reads.Channel.RECEIVED);
        if (!placed.containsKey(SeriesKind.DELIVERED)) {
            remarks.notes.add(
                    received == null
                            ? "the reads are net, so each counts as delivered or as received, by its sign."
                            : "delivered energy is taken as net plus received.");
            channels.put(
                    Reads.Channel.DELIVERED,
                    IntStream.range(0, net.values.length)
                            .mapToLong(slot -> Math.max(0, net.values[slot] + (received == null ? 0 : received[slot])))
                            .toArray());
        }
        long[] delivered = requireNonNull(channels.get(Reads.Channel.DELIVERED));
        long[] implied = IntStream.range(0, delivered.length)
                .mapToLong(slot -> net.present.get(slot) ? Math.max(0, delivered[slot] - net.values[slot]) : 0)
                .toArray();
        if (received == null && Arrays.stream(implied).anyMatch(value -> value != 0))
            channels.put(Reads.Channel.RECEIVED, implied);
        return channels;
    }

    private static void checkNet(ChannelValues net, Reads reads, int decimals, MeterNotes remarks) {
        Exact delivered = Exact.ZERO;
        Exact received = Exact.ZERO;
        for (int from = net.present.nextSetBit(0);
                from >= 0;
                from = net.present.nextSetBit(net.present.nextClearBit(from))) {
            delivered = delivered.plus(reads.total(Reads.Channel.DELIVERED, from, net.present.nextClearBit(from)));
            received = received.plus(reads.total(Reads.Channel.RECEIVED, from, net.present.nextClearBit(from)));
        }
        BigDecimal stated = BigDecimal.valueOf(Arrays.stream(net.values).sum(), Reads.SCALE);
        BigDecimal sum = delivered.minus(received).toDecimal();
        String what = "net series";
        if (!Totals.withinRounding(
                stated, sum, delivered.plus(received).toDecimal(), net.present.cardinality(), decimals)) {
            Fault problem = Totals.mismatch(what, stated, sum);
            throw net.problem(net.present.nextSetBit(0), problem.cause(), problem.remedy())
                    .refusal();
        }
        remarks.notes.add(Totals.note(what, stated, sum));
    }

    /** A total for time that the reads do not cover whole cannot be checked. */
    private void check(MeterLog.StatedTotal total, Reads reads, int decimals, MeterNotes remarks) {
        Timeline timeline = reads.timeline();
        int from = timeline.slotFrom(total.start());
        int to = timeline.slotFrom(total.end());
        if (from >= to
                || timeline.start(from) != total.start()
                || timeline.start(to) != total.end()
                || !reads.slots(Flaw::isEmpty).get(from, to).isEmpty()) return;
        BigDecimal delivered =
                new BigDecimal(reads.total(Reads.Channel.DELIVERED, from, to).toPlain());
        BigDecimal net = delivered.subtract(
                new BigDecimal(reads.total(Reads.Channel.RECEIVED, from, to).toPlain()));
        for (BigDecimal sum : List.of(delivered, net)) {
            if (Totals.withinRounding(total.kwh(), sum, delivered, to - from, decimals)) {
                remarks.notes.add(Totals.note(
                        "stated total"
                                + (sum.compareTo(total.kwh()) == 0 ? "" : " from " + remarks.time(total.start())),
                        total.kwh(),
                        sum));
                return;
            }
        }
        Fault problem = Totals.mismatch("stated total from " + remarks.time(total.start()), total.kwh(), delivered);
        flaws.add(new Flaw(from, to, Flaw.Kind.FAULT, problem.at(total.file().name(), total.line())));
    }
}
