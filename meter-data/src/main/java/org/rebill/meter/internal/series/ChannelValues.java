package org.rebill.meter.internal.series;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.zone.ZoneOffsetTransition;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.measure.Flaw;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.meter.internal.table.Stamp;

/** One channel's values by slot, and the row that each came from. */
final class ChannelValues {
    /** So that the sum of a meter's slots fits a long. */
    private static final long LARGEST_SUM = Long.MAX_VALUE / 2;

    final long[] values;
    final BitSet present = new BitSet();
    private final int[] rows;
    private final List<Series> series;
    private final Timeline timeline;
    private final MeterNotes remarks;
    private final List<Flaw> flaws;

    /** Values are multiplied by {@code divisor}. Faulty slots go to {@code flaws}. */
    ChannelValues(
            List<Series> series, boolean signed, Timeline timeline, int divisor, List<Flaw> flaws, MeterNotes remarks) {
        this.series = series;
        this.timeline = timeline;
        this.remarks = remarks;
        this.flaws = flaws;
        values = new long[timeline.count()];
        rows = new int[values.length];
        long total = 0;
        int row = 0;
        for (Series points : series) {
            for (int i = 0; i < points.count; i++, row++) {
                int slot = timeline.slotFrom(points.starts[i]);
                if (timeline.start(slot + 1) != points.starts[i] + points.seconds[i])
                    throw remarks.refusal(
                            points,
                            i,
                            "The read at " + remarks.time(points.starts[i]) + " overlaps another",
                            "Keep one series of reads for each meter");
                boolean usable = points.isNumber(i) && (signed || points.values[i] >= 0);
                long value = usable ? energy(points, i, divisor) : 0;
                if (!usable) unusable(points, i, slot);
                else if (present.get(slot)) duplicate(points, i, slot, value);
                if (present.get(slot)) continue;
                total += Math.abs(value);
                if (total > LARGEST_SUM)
                    throw remarks.refusal(
                            points, i, "The reads add up to more than any meter counts", "Check their unit");
                values[slot] = value;
                rows[slot] = row;
                present.set(slot);
                if (points.is(i, PackedReads.ESTIMATED))
                    mark(
                            slot,
                            Flaw.Kind.ESTIMATED,
                            () -> problem(slot, "This read is an estimate", "Ask for an actual one"));
            }
        }
    }

    private long energy(Series points, int index, int divisor) {
        if (!points.rate && divisor == 1) return points.values[index];
        BigDecimal scaled = BigDecimal.valueOf(points.values[index]).multiply(BigDecimal.valueOf(divisor));
        if (points.rate)
            scaled = scaled.multiply(BigDecimal.valueOf(points.seconds[index]))
                    .divide(BigDecimal.valueOf(Stamp.HOUR), 0, RoundingMode.HALF_UP);
        return scaled.abs().min(BigDecimal.valueOf(LARGEST_SUM + 1)).longValue() * scaled.signum();
    }

    private void unusable(Series points, int index, int slot) {
        mark(slot, Flaw.Kind.FAULT, () -> {
            String kwh = "The kWh at " + remarks.time(points.starts[index]);
            if (points.values[index] == PackedReads.MISADDED)
                return remarks.problem(
                        points,
                        index,
                        "This row's reads do not add up to its own total",
                        "Mend the row, or add --ignore-totals");
            return points.isNumber(index)
                    ? remarks.problem(
                            points,
                            index,
                            kwh + " is negative",
                            "Mend it, or give --flow net if negative reads are exports")
                    : remarks.problem(
                            points,
                            index,
                            kwh + " is not a number",
                            "Give a decimal, or leave the cell empty if the read is missing");
        });
    }

    private void duplicate(Series points, int index, int slot, long value) {
        if (values[slot] == value) {
            remarks.notes.add("identical duplicate reads are counted once.");
            return;
        }
        mark(slot, Flaw.Kind.FAULT, () -> {
            Fault other = problem(slot, "", "");
            return remarks.problem(
                    points,
                    index,
                    "This read conflicts with its duplicate on line " + other.line()
                            + (other.file().equals(remarks.file(points, index)) ? "" : " of " + other.file())
                            + ", both for " + remarks.time(points.starts[index]),
                    "Remove the wrong one, or name the column that tells meters apart with --meter-column");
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
        return remarks.problem(series.get(which), row, cause, remedy);
    }

    /** Marks the slots that have no read. */
    void markGaps(boolean localTimes) {
        for (int from = present.nextClearBit(0); from < values.length; ) {
            int next = present.nextSetBit(from);
            int to = next < 0 ? values.length : next;
            int beside = next < 0 ? from - 1 : next;
            long start = timeline.start(from);
            if (localTimes && isRepeatedHour(start, timeline.start(to), timeline.seconds())) {
                String cause = "The file leaves out the repeated hour at " + remarks.time(start)
                        + ", or merges it with the one before. Nothing is added for it";
                Fault problem = problem(beside, cause, "If the meter keeps one time all year, give that with --zone");
                flaws.add(new Flaw(from, to, Flaw.Kind.OMITTED, problem));
                flaws.add(new Flaw(timeline.slotFrom(start - Stamp.HOUR), from, Flaw.Kind.MERGED, problem));
                remarks.notes.add("t" + cause.substring(1) + ".");
            } else {
                flaws.add(new Flaw(
                        from,
                        to,
                        Flaw.Kind.GAP,
                        problem(
                                beside,
                                "There is a gap in the reads from " + remarks.time(start) + " to "
                                        + remarks.time(timeline.start(to)),
                                "Add the missing reads, or estimate them with --gaps zero or --gaps interpolate")));
            }
            from = present.nextClearBit(to);
        }
    }

    /** Times that end their reads put the missing hour one read earlier. */
    private boolean isRepeatedHour(long start, long end, int step) {
        ZoneOffsetTransition change = remarks.zone.getRules().nextTransition(Instant.ofEpochSecond(start - 1));
        return change != null
                && change.isOverlap()
                && end - start == change.getDuration().abs().toSeconds()
                && change.toEpochSecond() - start <= step;
    }
}
