package org.rebill.meter.internal.series;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.measure.Flaw;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.meter.internal.layout.PartNames;
import org.rebill.meter.internal.layout.Parts;
import org.rebill.meter.internal.layout.Totals;
import org.rebill.meter.internal.table.Stamp;

/** One channel's values by slot, and the row that each came from. */
final class ChannelValues {
    /** So that the sum of a meter's slots fits a long. */
    private static final long LARGEST_SUM = Long.MAX_VALUE / 2;

    final long[] values;
    final BitSet present = new BitSet();
    private final int[] rows;
    private final List<Series> series;

    /** Energy that is in the series and not in the values, by the reason. */
    final Map<String, Long> skipped = new LinkedHashMap<>();

    /** Energy that no cell gives as such: that of averages of kW, or what a net series implies. */
    long derived;

    private final Timeline timeline;
    private final MeterNotes notes;
    private final List<Flaw> flaws;
    private long total;

    /** Values are multiplied by {@code divisor}. Faulty slots go to {@code flaws}. */
    private ChannelValues(
            List<Series> series, boolean signed, Timeline timeline, int divisor, List<Flaw> flaws, MeterNotes notes) {
        this.series = new ArrayList<>(series);
        this.timeline = timeline;
        this.notes = notes;
        this.flaws = flaws;
        values = new long[timeline.count()];
        rows = new int[values.length];
        int row = 0;
        for (Series reads : series) {
            for (int i = 0; i < reads.count; i++, row++) {
                int run = divisor == 1 && !reads.rate && timeline.isEven() ? placeRun(reads, i, row) : 0;
                i += run;
                row += run;
                if (i == reads.count) break;
                int slot = timeline.slotFrom(reads.starts[i]);
                if (timeline.start(slot + 1) != reads.starts[i] + reads.seconds[i])
                    throw notes.refusal(
                            reads,
                            i,
                            "The read at " + notes.time(reads.starts[i]) + " overlaps another",
                            "Keep one series of reads for each meter");
                boolean usable = reads.isNumber(i) && (signed || reads.values[i] >= 0);
                long written = reads.isNumber(i) ? energy(reads, i, divisor) : 0;
                long value = usable ? written : 0;
                if (reads.rate) derived += written;
                if (!usable || present.get(slot))
                    skipped.merge(
                            usable && values[slot] == value ? "in duplicate reads" : "in faulty reads",
                            written,
                            Long::sum);
                if (!usable) unusable(reads, i, slot);
                else if (present.get(slot)) duplicate(reads, i, slot, value);
                if (present.get(slot)) continue;
                total += Math.abs(value);
                if (total > LARGEST_SUM)
                    throw notes.refusal(reads, i, "The reads add up to more than any meter counts", "Check their unit");
                values[slot] = value;
                rows[slot] = row;
                present.set(slot);
                if (reads.is(i, PackedReads.ESTIMATED))
                    mark(
                            slot,
                            Flaw.Kind.ESTIMATED,
                            () -> problem(slot, "This read is an estimate", "Ask for an actual one"));
            }
        }
    }

    /** Places the reads from one on that follow one another into free slots, with nothing to report. Returns how many. */
    private int placeRun(Series reads, int first, int row) {
        int slot = timeline.slotFrom(reads.starts[first]);
        int step = timeline.seconds();
        if (present.length() > slot) return 0;
        long start = timeline.start(slot);
        long sum = total;
        int i = first;
        for (; i < reads.count && reads.starts[i] == start && reads.seconds[i] == step; i++, start += step) {
            long value = reads.values[i];
            if (value < 0 || value > LARGEST_SUM - sum || reads.is(i, PackedReads.ESTIMATED)) break;
            sum += value;
            rows[slot + i - first] = row + i - first;
        }
        total = sum;
        System.arraycopy(reads.values, first, values, slot, i - first);
        present.set(slot, slot + i - first);
        return i - first;
    }

    /** One channel, which may come in parts. The parts of a breakdown add up, and any other breakdown checks them. */
    static ChannelValues of(
            List<Series> series, boolean signed, Timeline timeline, int divisor, List<Flaw> flaws, MeterNotes notes) {
        Map<String, List<Series>> parts = series.stream()
                .collect(Collectors.groupingBy(own -> own.key.part(), TreeMap::new, Collectors.toList()));
        Map<String, ChannelValues> breakdowns = new TreeMap<>();
        parts.forEach((part, own) -> breakdowns.merge(
                PartNames.breakdown(part),
                new ChannelValues(own, signed, timeline, divisor, flaws, notes),
                (sum, more) -> sum.plus(more, part.startsWith("phase"))));
        if (parts.size() > breakdowns.size()) notes.add("the series of its periods, tiers or phases are added up.");
        return breakdowns.values().stream()
                .reduce((first, other) -> first.checkedBy(other, parts.size()))
                .orElseThrow();
    }

    /** A period's series is absent outside its hours, but each phase is always there. */
    private ChannelValues plus(ChannelValues part, boolean alwaysThere) {
        for (int slot = 0; slot < values.length; slot++) {
            int at = slot;
            if (alwaysThere && present.get(slot) != part.present.get(slot))
                mark(
                        slot,
                        Flaw.Kind.FAULT,
                        () -> (present.get(at) ? this : part)
                                .problem(
                                        at,
                                        "A phase has no read at " + notes.time(timeline.start(at))
                                                + ", and another has",
                                        "Add it, or remove the others"));
            if (present.get(slot)) values[slot] += part.values[slot];
        }
        return filledFrom(part);
    }

    private ChannelValues checkedBy(ChannelValues other, int figures) {
        int decimals = Math.max(Totals.decimals(values), Totals.decimals(other.values));
        for (int slot = present.nextSetBit(0); slot >= 0; slot = present.nextSetBit(slot + 1)) {
            if (!other.present.get(slot)) continue;
            int at = slot;
            skipped.merge("in parts that only check their total", other.values[slot], Long::sum);
            BigDecimal whole = BigDecimal.valueOf(values[slot], Reads.SCALE).setScale(decimals, RoundingMode.HALF_UP);
            BigDecimal sum =
                    BigDecimal.valueOf(other.values[slot], Reads.SCALE).setScale(decimals, RoundingMode.HALF_UP);
            if (notes.checksTotals && !Parts.agree(whole, sum, figures))
                mark(slot, Flaw.Kind.FAULT, () -> {
                    Fault mismatch = Totals.mismatch("total at " + notes.time(timeline.start(at)), whole, sum);
                    return problem(at, mismatch.cause(), mismatch.remedy());
                });
        }
        return filledFrom(other);
    }

    /** Takes the other's values for the slots that this one lacks. */
    private ChannelValues filledFrom(ChannelValues other) {
        int offset = series.stream().mapToInt(own -> own.count).sum();
        for (int slot = other.present.nextSetBit(0); slot >= 0; slot = other.present.nextSetBit(slot + 1)) {
            if (present.get(slot)) continue;
            values[slot] = other.values[slot];
            rows[slot] = offset + other.rows[slot];
        }
        present.or(other.present);
        series.addAll(other.series);
        derived += other.derived;
        other.skipped.forEach((reason, energy) -> skipped.merge(reason, energy, Long::sum));
        return this;
    }

    private long energy(Series reads, int index, int divisor) {
        if (!reads.rate && divisor == 1) return reads.values[index];
        BigDecimal scaled = BigDecimal.valueOf(reads.values[index]).multiply(BigDecimal.valueOf(divisor));
        if (reads.rate)
            scaled = scaled.multiply(BigDecimal.valueOf(reads.seconds[index]))
                    .divide(BigDecimal.valueOf(Stamp.HOUR), 0, RoundingMode.HALF_UP);
        return scaled.abs().min(BigDecimal.valueOf(LARGEST_SUM + 1)).longValue() * scaled.signum();
    }

    private void unusable(Series reads, int index, int slot) {
        mark(slot, Flaw.Kind.FAULT, () -> {
            String kwh = "The kWh at " + notes.time(reads.starts[index]);
            if (reads.values[index] == PackedReads.MISADDED)
                return notes.problem(
                        reads,
                        index,
                        "This row's reads do not add up to its own total",
                        "Correct the row, or add --ignore-totals");
            return reads.isNumber(index)
                    ? notes.problem(
                            reads,
                            index,
                            kwh + " is negative",
                            "Correct it, or give --flow net if negative reads are exports")
                    : notes.problem(
                            reads,
                            index,
                            kwh + " is not a number",
                            "Give a decimal, or leave the cell empty if the read is missing");
        });
    }

    private void duplicate(Series reads, int index, int slot, long value) {
        if (values[slot] == value) {
            notes.add("identical duplicate reads are counted once.");
            return;
        }
        mark(slot, Flaw.Kind.FAULT, () -> {
            Fault other = problem(slot, "", "");
            return notes.problem(
                    reads,
                    index,
                    "This read conflicts with its duplicate on line " + other.line()
                            + (other.file().equals(notes.file(reads, index)) ? "" : " of " + other.file())
                            + ", both for " + notes.time(reads.starts[index]),
                    "Remove the wrong one, or name the column that tells them apart with --column HEADING=meter or --column HEADING=direction");
        });
    }

    /** Neighbouring slots share a flaw, so that a file which is all faults does not fill the memory. */
    private void mark(int slot, Flaw.Kind kind, Supplier<Fault> problem) {
        Flaw last = flaws.isEmpty() ? null : flaws.get(flaws.size() - 1);
        if (last != null && last.kind() == kind && slot >= last.from() - 1 && slot <= last.to())
            flaws.set(
                    flaws.size() - 1,
                    new Flaw(Math.min(slot, last.from()), Math.max(slot + 1, last.to()), kind, last.problem()));
        else flaws.add(new Flaw(slot, slot + 1, kind, problem.get()));
    }

    /** Placed at the row that filled a slot. */
    Fault problem(int slot, String cause, String remedy) {
        int row = rows[slot];
        int which = 0;
        while (row >= series.get(which).count) row -= series.get(which++).count;
        return notes.problem(series.get(which), row, cause, remedy);
    }

    /** Marks the slots that have no read. */
    void markGaps(boolean localTimes) {
        for (int from = present.nextClearBit(0); from < values.length; ) {
            int next = present.nextSetBit(from);
            int to = next < 0 ? values.length : next;
            int beside = next < 0 ? from - 1 : next;
            long start = timeline.start(from);
            if (localTimes && isRepeatedHour(start, timeline.start(to), timeline.seconds())) {
                String cause = "The file leaves out the repeated hour at " + notes.time(start)
                        + ", or merges it with the one before. Nothing is added for it";
                Fault problem = problem(beside, cause, "If the meter keeps one time all year, give that with --zone");
                flaws.add(new Flaw(from, to, Flaw.Kind.OMITTED, problem));
                flaws.add(new Flaw(timeline.slotFrom(start - Stamp.HOUR), from, Flaw.Kind.MERGED, problem));
                notes.add("t" + cause.substring(1) + ".");
            } else {
                flaws.add(new Flaw(
                        from,
                        to,
                        Flaw.Kind.GAP,
                        problem(
                                beside,
                                "There is a gap in the reads from " + notes.time(start) + " to "
                                        + notes.time(timeline.start(to)),
                                "Add the missing reads, or estimate them with --gaps zero or --gaps interpolate")));
            }
            from = present.nextClearBit(to);
        }
    }

    /** Times that end their reads put the missing hour one read earlier. */
    private boolean isRepeatedHour(long start, long end, int step) {
        ZoneOffsetTransition change = notes.zone.getRules().nextTransition(Instant.ofEpochSecond(start - 1));
        return change != null
                && change.isOverlap()
                && end - start == change.getDuration().abs().toSeconds()
                && change.toEpochSecond() - start <= step;
    }
}
