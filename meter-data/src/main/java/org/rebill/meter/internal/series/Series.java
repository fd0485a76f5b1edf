package org.rebill.meter.internal.series;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.rebill.engine.internal.measure.Reads;

/** One series unpacked, in file order. Times become instants, and lengths become known, as it is worked on. */
final class Series {
    final StoredSeries.Key key;
    final boolean rate;
    final long[] starts;
    final long[] values;
    final long[] lines;
    final long[] tags;
    final int[] seconds;
    int count;
    private int flagsSeen;

    Series(List<long[]> blocks, StoredSeries.Key key) {
        this.key = key;
        rate = key.form() == StoredSeries.Form.AVERAGE;
        int total = blocks.stream().mapToInt(PackedReads::count).sum();
        starts = new long[total];
        values = new long[total];
        lines = new long[total];
        tags = new long[total];
        seconds = new int[total];
        for (long[] block : blocks) {
            for (int at = 0; at < block.length; at += PackedReads.HEAD + (int) block[at + PackedReads.COUNT]) {
                int length = (int) block[at + PackedReads.COUNT];
                long tag = block[at + PackedReads.TAG];
                fill(starts, length, block[at + PackedReads.START], block[at + PackedReads.STEP]);
                fill(lines, length, block[at + PackedReads.LINE], block[at + PackedReads.LINE_STEP]);
                Arrays.fill(tags, count, count + length, tag);
                Arrays.fill(seconds, count, count + length, PackedReads.seconds(tag));
                System.arraycopy(block, at + PackedReads.HEAD, values, count, length);
                flagsSeen |= PackedReads.flags(tag);
                count += length;
            }
        }
    }

    private void fill(long[] into, int length, long first, long step) {
        long value = first;
        for (int i = count, end = count + length; i < end; i++, value += step) into[i] = value;
    }

    long end(int index) {
        return starts[index] + seconds[index];
    }

    boolean overlaps(Series other) {
        LongSummaryStatistics own = Arrays.stream(starts, 0, count).summaryStatistics();
        LongSummaryStatistics others =
                Arrays.stream(other.starts, 0, other.count).summaryStatistics();
        return own.getMin() <= others.getMax() && others.getMin() <= own.getMax();
    }

    boolean is(int index, int flag) {
        return (tags[index] & flag) != 0;
    }

    boolean any(int flag) {
        for (int i = 0; i < count && (flagsSeen & flag) != 0; i++) {
            if (is(i, flag)) return true;
        }
        return false;
    }

    boolean isNumber(int index) {
        return values[index] > PackedReads.MISADDED;
    }

    LongStream numbers() {
        return Arrays.stream(values, 0, count).filter(value -> value > PackedReads.MISADDED);
    }

    /** In kWh. */
    BigDecimal sum() {
        long high = 0;
        long low = 0;
        for (int i = 0; i < count; i++) {
            if (!isNumber(i)) continue;
            high += values[i] >> 32;
            low += values[i] & 0xffffffffL;
        }
        return new BigDecimal(BigInteger.valueOf(high).shiftLeft(32).add(BigInteger.valueOf(low)), Reads.SCALE);
    }

    /** Not to be changed, since it may be the starts themselves. */
    long[] sortedStarts() {
        int rising = 1;
        while (rising < count && starts[rising - 1] <= starts[rising]) rising++;
        if (rising >= count && count == starts.length) return starts;
        long[] sorted = Arrays.copyOf(starts, count);
        Arrays.sort(sorted);
        return sorted;
    }

    /** The commonest time from one read to the next; 0 if all have one time. */
    long commonestStep() {
        long[] sorted = sortedStarts();
        Map<Long, Integer> counts = new TreeMap<>();
        for (int i = 1; i < count; ) {
            long step = sorted[i] - sorted[i - 1];
            int from = i;
            while (i < count && sorted[i] - sorted[i - 1] == step) i++;
            if (step > 0) counts.merge(step, i - from, Integer::sum);
        }
        return counts.isEmpty()
                ? 0
                : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }

    void remove(BitSet dropped) {
        if (dropped.isEmpty()) return;
        int kept = 0;
        for (int i = dropped.nextClearBit(0); i < count; i = dropped.nextClearBit(i + 1), kept++) {
            starts[kept] = starts[i];
            values[kept] = values[i];
            lines[kept] = lines[i];
            tags[kept] = tags[i];
            seconds[kept] = seconds[i];
        }
        count = kept;
    }
}
