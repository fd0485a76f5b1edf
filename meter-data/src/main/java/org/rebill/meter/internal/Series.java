package org.rebill.meter.internal;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.measure.Reads;

/** One meter's rows as they were read, until they are laid on an even grid. */
final class Series {
    /** Stands in for a value that is negative or no number. */
    static final long UNUSABLE = -1;

    private static final int MOST_SLOTS = 6_000_000;
    private static final int DAY = 86_400;

    final String file;
    final ZoneId zone;
    private long[] starts = new long[64];
    private long[] values = new long[64];
    private long[] lines = new long[64];
    private int count;

    Series(String file, ZoneId zone) {
        this.file = file;
        this.zone = zone;
    }

    void add(long start, long value, long line) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, count * 2);
            values = Arrays.copyOf(values, count * 2);
            lines = Arrays.copyOf(lines, count * 2);
        }
        starts[count] = start;
        values[count] = value;
        lines[count++] = line;
    }

    /** The start of the row {@code back} rows up, or null. */
    @Nullable
    Long previous(int back) {
        return count < back ? null : starts[count - back];
    }

    Reads toReads(Collection<String> notes) {
        long[] sorted = Arrays.copyOf(starts, count);
        Arrays.sort(sorted);
        long first = sorted[0];
        int seconds = commonestStep(sorted);
        long slots = (sorted[count - 1] - first) / seconds + 1;
        if (slots > MOST_SLOTS)
            throw Reason.READS.refusalAt(
                    file,
                    lines[0],
                    "The reads run from " + time(first) + " to " + time(sorted[count - 1]) + ", which is over "
                            + MOST_SLOTS + " intervals",
                    "Check for a mistyped year, or split the file");
        long[] grid = new long[(int) slots];
        int[] rowAt = new int[grid.length];
        Arrays.fill(rowAt, -1);
        List<Reads.Flaw> flaws = new ArrayList<>();
        long total = 0;
        for (int row = 0; row < count; row++) {
            if ((starts[row] - first) % seconds != 0)
                throw Reason.READS.refusalAt(
                        file,
                        lines[row],
                        "The read at " + time(starts[row]) + " is not a whole number of " + seconds / 60
                                + "-minute intervals from the first",
                        "Give evenly spaced reads; add daily ones up into usage rows");
            int slot = (int) ((starts[row] - first) / seconds);
            int earlier = rowAt[slot];
            if (values[row] == UNUSABLE) {
                flaws.add(flaw(
                        slot,
                        slot + 1,
                        false,
                        row,
                        "The kWh at " + time(starts[row]) + " is negative or not a number",
                        "Give a plain decimal of zero or more"));
            } else if (earlier < 0) {
                grid[slot] = values[row];
                total += values[row];
                if (total < 0)
                    throw Reason.READS.refusalAt(
                            file, lines[row], "The reads add up to over 9 trillion kWh", "Check their unit");
            } else if (values[earlier] == values[row]) {
                notes.add(file + ": identical duplicate reads are counted once.");
            } else {
                flaws.add(flaw(
                        slot,
                        slot + 1,
                        false,
                        row,
                        "This read conflicts with its duplicate on line " + lines[earlier] + ", both for "
                                + time(starts[row]),
                        "Remove the wrong one"));
            }
            if (earlier < 0) rowAt[slot] = row;
        }
        for (int slot = 0, gap = 0; slot < grid.length; slot++) {
            if (rowAt[slot] < 0) continue;
            if (gap < slot)
                flaws.add(flaw(
                        gap,
                        slot,
                        true,
                        rowAt[slot],
                        "There is a gap in the reads from " + time(first + (long) gap * seconds) + " to "
                                + time(starts[rowAt[slot]]),
                        "Add the missing reads, or estimate them with --gaps zero or --gaps interpolate"));
            gap = slot + 1;
        }
        return new Reads(first, seconds, grid, flaws);
    }

    private int commonestStep(long[] sorted) {
        Map<Long, Integer> counts = new TreeMap<>();
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] > sorted[i - 1]) counts.merge(sorted[i] - sorted[i - 1], 1, Integer::sum);
        }
        long step = counts.isEmpty()
                ? 0
                : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
        if (step < 60 || step > DAY || step % 60 != 0)
            throw Reason.READS.refusalAt(
                    file,
                    lines[0],
                    "The reads are not spaced by whole minutes, from one minute to one day",
                    "Give at least two such reads, or usage rows");
        return (int) step;
    }

    private Reads.Flaw flaw(int from, int to, boolean gap, int row, String cause, String remedy) {
        return new Reads.Flaw(from, to, gap, Reason.READS.problem(cause, remedy).at(file, lines[row]));
    }

    private OffsetDateTime time(long second) {
        return Instant.ofEpochSecond(second).atZone(zone).toOffsetDateTime();
    }
}
