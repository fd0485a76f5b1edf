package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.measure.Flaw;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.meter.internal.layout.Totals;
import org.rebill.meter.internal.source.Limits;
import org.rebill.meter.internal.table.Stamp;

/** Lays one meter's series out in time as the engine's reads. It adds one series to another only if they are parts. */
final class Assembler {
    private final MeterLog log;
    private final List<Flaw> flaws = new ArrayList<>();
    private final Map<SeriesKind, List<Series>> kinds = new EnumMap<>(SeriesKind.class);
    private final List<Series> peaks = new ArrayList<>();

    /** Of each series of energy, as it was stored and before anything is done to it. */
    private final Map<Series, Exact> energyIn = new HashMap<>();

    private final MeterNotes notes;

    Assembler(MeterLog log) {
        this.log = log;
        List<Series> all = new ArrayList<>();
        log.stored.forEach((key, own) -> {
            if (own.count() > Limits.INTERVALS)
                throw log.file.fault(
                        0,
                        "One meter has over " + Limits.INTERVALS + " reads",
                        "Split the file by date, or name its meters with --column HEADING=meter");
            if (own.count() > 0) all.add(new Series(own.load(), key));
        });
        notes = new MeterNotes(log, all.stream().anyMatch(series -> series.any(PackedReads.LOCAL)));
        sort(all);
    }

    private void sort(List<Series> all) {
        for (Series series : all) {
            boolean exports = series.key.kind() == SeriesKind.RECEIVED;
            boolean besideEnergy = series.rate
                    && series.key.kind() != SeriesKind.REACTIVE
                    && all.stream()
                            .anyMatch(other -> !other.rate
                                    && other.key.form() != StoredSeries.Form.PEAK
                                    && other.overlaps(series)
                                    && other.key.kind() != SeriesKind.REACTIVE
                                    && (other.key.kind() == SeriesKind.NET
                                            || (other.key.kind() == SeriesKind.RECEIVED) == exports));
            if (!besideEnergy && series.key.form() != StoredSeries.Form.PEAK)
                kinds.computeIfAbsent(series.key.kind(), unused -> new ArrayList<>())
                        .add(series);
            else if (!exports
                    && series.key.kind() != SeriesKind.REACTIVE
                    && series.key.part().isEmpty()) peaks.add(series);
            if (besideEnergy) notes.add("the kW series gives no energy, since the file has reads of energy.");
        }
        List<Series> undirected = requireNonNullElse(kinds.remove(SeriesKind.UNDIRECTED), List.of());
        Map<SeriesKind, List<Series>> told =
                undirected.stream().map(series -> series.key.layer()).distinct().count() > 1
                        ? RepeatedBlocks.kinds(undirected, notes)
                        : Map.of(SeriesKind.UNDIRECTED, undirected);
        told.forEach((kind, own) -> kinds.computeIfAbsent(
                        kind == SeriesKind.UNDIRECTED ? SeriesKind.DELIVERED : kind, unused -> new ArrayList<>())
                .addAll(own));
        kinds.values().removeIf(List::isEmpty);
    }

    private List<Series> all() {
        return kinds.values().stream().flatMap(List::stream).toList();
    }

    Assembly assemble() {
        SeriesKind lead = Stream.of(SeriesKind.DELIVERED, SeriesKind.NET, SeriesKind.RECEIVED)
                .filter(kinds::containsKey)
                .findFirst()
                .orElseThrow(() -> log.file.fault(
                        0,
                        "There are no reads of energy" + (log.name.isEmpty() ? "" : " for " + log.name),
                        "Give the file that has them too"));
        boolean localTimes = all().stream().anyMatch(series -> series.any(PackedReads.LOCAL));
        settleTimes(lead);
        Map<SeriesKind, MixedLengths> mixed = new EnumMap<>(SeriesKind.class);
        kinds.forEach((kind, own) -> mixed.put(
                kind,
                new MixedLengths(
                        own.stream()
                                .filter(series -> series.key.kind() != SeriesKind.UNDIRECTED)
                                .toList(),
                        log)));
        List<Series> laid = all().stream().filter(series -> series.count > 0).toList();
        if (laid.isEmpty())
            throw log.file.fault(
                    0, "A counter has only one reading", "Add the reading before, since use is their difference");
        Timeline timeline = Timelines.of(laid, notes);
        int divisor = timeline.isEven() && laid.stream().anyMatch(series -> series.rate)
                ? Stamp.HOUR
                        / BigInteger.valueOf(timeline.seconds())
                                .gcd(BigInteger.valueOf(Stamp.HOUR))
                                .intValue()
                : 1;
        Map<SeriesKind, ChannelValues> placed = new EnumMap<>(SeriesKind.class);
        kinds.forEach((kind, own) ->
                placed.put(kind, ChannelValues.of(own, kind == SeriesKind.NET, timeline, divisor, flaws, notes)));
        ChannelValues main = requireNonNull(placed.get(lead));
        main.markGaps(localTimes);
        Map<Reads.Channel, long[]> channels = channels(placed, main, notes);
        channels.computeIfAbsent(Reads.Channel.DELIVERED, unused -> new long[timeline.count()]);
        Reads unchecked = new Reads(timeline, channels, divisor, flaws);
        if (notes.checksTotals && (placed.containsKey(SeriesKind.NET) || !log.periods.isEmpty())) {
            int decimals = Totals.decimals(main.values);
            if (lead == SeriesKind.DELIVERED && placed.containsKey(SeriesKind.NET) && divisor == 1)
                checkNet(requireNonNull(placed.get(SeriesKind.NET)), unchecked, decimals, notes);
            for (MeterLog.StatedPeriod period : log.periods) check(period, unchecked, decimals);
        }
        Reads reads = new Reads(timeline, channels, divisor, flaws);
        List<EnergyBalance> energy = new ArrayList<>();
        placed.forEach((kind, values) -> {
            if (kind != SeriesKind.REACTIVE)
                energy.add(balance(kind, lead, values, requireNonNull(mixed.get(kind)), reads, divisor));
        });
        if (mixed.values().stream().anyMatch(lengths -> lengths.skipped != 0))
            notes.add("where reads of two lengths cover the same time, it is counted once.");
        if (lead == SeriesKind.RECEIVED)
            notes.add("there are no reads of delivered energy, so this meter cannot be billed by itself.");
        StatedPeaks stated = StatedPeaks.of(peaks, reads, notes.zone);
        if (!stated.kwByDay().isEmpty())
            notes.add(
                    "the kW series shows peaks above the reads' own averages, and gives the demand where reads are longer than a tariff's window.");
        return new Assembly(
                reads,
                List.copyOf(notes.texts),
                notes.zoneless,
                lead == SeriesKind.RECEIVED,
                energy,
                stated,
                timeline.seconds() > 2 * Stamp.DAY ? requireNonNull(mixed.get(lead)).billingPeriods : List.of());
    }

    private void settleTimes(SeriesKind lead) {
        List<Series> leading = requireNonNull(kinds.get(lead));
        boolean inParts = leading.stream().anyMatch(series -> !series.key.part().isEmpty());
        Timing.Lead shared = all().size() + peaks.size() == 1
                ? Timing.Lead.NONE
                : Timing.Lead.of(
                        !inParts
                                ? leading.get(0)
                                : new Series(
                                        leading.stream()
                                                .flatMap(series ->
                                                        requireNonNull(log.stored.get(series.key)).load().stream())
                                                .toList(),
                                        leading.get(0).key),
                        notes);
        kinds.forEach((kind, own) -> own.forEach(series -> {
            boolean counter = series.key.form() == StoredSeries.Form.COUNTER;
            if (!counter && (kind == SeriesKind.RECEIVED || kind == SeriesKind.REACTIVE)) dropSign(series, kind);
            if (!counter && !series.rate) energyIn.put(series, Exact.of(series.sum()));
            Timing.settle(series, kind == lead && !inParts ? Timing.Lead.NONE : shared, notes);
            if (!counter) return;
            Counters.toEnergy(series, log, notes);
            energyIn.put(series, Exact.of(series.sum()));
        }));
        peaks.removeIf(series -> {
            try {
                Timing.settle(series, shared, notes);
                return false;
            } catch (RefusalException e) {
                notes.add("the kW series is not used, since its times cannot be placed (line "
                        + Fault.first(e).line() + ").");
                return true;
            }
        });
    }

    private EnergyBalance balance(
            SeriesKind kind, SeriesKind lead, ChannelValues values, MixedLengths mixed, Reads reads, int divisor) {
        LongFunction<Exact> kwh = scaled -> Exact.of(scaled, Reads.SCALE).over(Exact.of(divisor));
        Exact in = requireNonNull(kinds.get(kind)).stream()
                .map(series -> energyIn.getOrDefault(series, Exact.ZERO))
                .reduce(kwh.apply(values.derived), Exact::plus);
        Map<String, Exact> skipped = new LinkedHashMap<>();
        values.skipped.forEach((reason, scaled) -> skipped.put(reason, kwh.apply(scaled)));
        skipped.put("in reads of another length that cover the same time", Exact.of(mixed.skipped, Reads.SCALE));
        int count = reads.timeline().count();
        Exact delivered = reads.total(Reads.Channel.DELIVERED, 0, count);
        Exact received = reads.total(Reads.Channel.RECEIVED, 0, count);
        Exact billed = kind == SeriesKind.DELIVERED
                ? delivered
                : kind == SeriesKind.RECEIVED ? received : delivered.minus(received);
        if (kind == SeriesKind.NET && lead != kind) {
            skipped.put(
                    "in a series that only checks the others",
                    kwh.apply(Arrays.stream(values.values).sum()));
            billed = Exact.ZERO;
        } else if (kind == SeriesKind.NET && kinds.containsKey(SeriesKind.RECEIVED)) {
            // Delivered energy is net plus received, and stops at zero.
            skipped.put(
                    "in reads further below zero than the energy received",
                    IntStream.range(0, count)
                            .mapToObj(slot ->
                                    kwh.apply(values.values[slot]).plus(reads.energy(Reads.Channel.RECEIVED, slot)))
                            .filter(energy -> energy.signum() < 0)
                            .reduce(Exact.ZERO, Exact::plus));
        }
        skipped.values().removeIf(energy -> energy.signum() == 0);
        return new EnergyBalance(Spelling.of(kind), in, skipped, billed).checked(log.file);
    }

    /** Some files write exports below zero. Leading kVARh count as much as lagging ones. */
    private static void dropSign(Series series, SeriesKind kind) {
        if (kind == SeriesKind.RECEIVED && series.numbers().anyMatch(value -> value > 0)) return;
        for (int i = 0; i < series.count; i++) {
            if (series.isNumber(i)) series.values[i] = Math.abs(series.values[i]);
        }
    }

    private static Map<Reads.Channel, long[]> channels(
            Map<SeriesKind, ChannelValues> placed, ChannelValues main, MeterNotes notes) {
        Map<Reads.Channel, long[]> channels = new EnumMap<>(Reads.Channel.class);
        placed.forEach((kind, own) -> {
            if (kind != SeriesKind.NET) channels.put(Reads.Channel.valueOf(kind.name()), own.values);
            BitSet lacking = (BitSet) main.present.clone();
            lacking.andNot(own.present);
            if (kind != SeriesKind.NET && !lacking.isEmpty())
                notes.add(lacking.cardinality() + " intervals have no "
                        + (kind == SeriesKind.REACTIVE ? "kVARh" : "received energy") + ", which counts as zero.");
        });
        ChannelValues net = placed.get(SeriesKind.NET);
        if (net == null) return channels;
        long[] received = channels.get(Reads.Channel.RECEIVED);
        if (!placed.containsKey(SeriesKind.DELIVERED)) {
            notes.add(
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
        ChannelValues exports = placed.get(SeriesKind.RECEIVED);
        for (int slot = 0;
                exports != null && placed.containsKey(SeriesKind.DELIVERED) && slot < implied.length;
                slot++) {
            if (exports.present.get(slot)) continue;
            exports.values[slot] = implied[slot];
            exports.derived += implied[slot];
        }
        if (received == null && Arrays.stream(implied).anyMatch(value -> value != 0))
            channels.put(Reads.Channel.RECEIVED, implied);
        return channels;
    }

    private static void checkNet(ChannelValues net, Reads reads, int decimals, MeterNotes notes) {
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
        notes.add(Totals.note(what, stated, sum));
    }

    /** A total for time that the reads do not cover whole cannot be checked. */
    private void check(MeterLog.StatedPeriod total, Reads reads, int decimals) {
        BigDecimal stated = total.kwh();
        if (stated == null) return;
        Timeline timeline = reads.timeline();
        int from = timeline.slotFrom(total.start());
        int to = timeline.slotFrom(total.end());
        if (from >= to
                || timeline.start(from) != total.start()
                || timeline.start(to) != total.end()
                || !reads.slots(Flaw::isEmpty).get(from, to).isEmpty()) return;
        BigDecimal delivered = reads.total(Reads.Channel.DELIVERED, from, to).toPlainDecimal();
        BigDecimal net =
                delivered.subtract(reads.total(Reads.Channel.RECEIVED, from, to).toPlainDecimal());
        for (BigDecimal sum : List.of(delivered, net)) {
            if (Totals.withinRounding(stated, sum, delivered, to - from, decimals)) {
                notes.add(Totals.note(
                        "stated total" + (sum.compareTo(stated) == 0 ? "" : " from " + notes.time(total.start())),
                        stated,
                        sum));
                return;
            }
        }
        Fault problem = Totals.mismatch("stated total from " + notes.time(total.start()), stated, delivered);
        flaws.add(new Flaw(from, to, Flaw.Kind.FAULT, problem.at(total.file().name(), total.line())));
    }
}
