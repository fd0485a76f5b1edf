package org.rebill.engine.internal.measure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;

/** The reads of one span, whole: either a view of the meter's array, or a copy with its gaps filled. */
final class Slice {
    private static final int MOST_FILLED = 1_000_000;

    private final long[] values;
    private final int offset;
    private final int count;
    private final int filled;

    private Slice(long[] values, int offset, int count, int filled) {
        this.values = values;
        this.offset = offset;
        this.count = count;
        this.filled = filled;
    }

    static Slice of(Reads reads, Span span, long start, long end, GapPolicy policy) {
        int seconds = reads.seconds();
        if (end <= reads.firstStart() || start >= reads.lastEnd()) {
            throw Reason.READS.refusal("There are no reads from " + span, "Bill a period that the reads cover");
        }
        if ((start - reads.firstStart()) % seconds != 0 || (end - start) % seconds != 0) {
            throw Reason.READS.refusal(
                    "A read runs across midnight at one end of " + span, "Check --zone, or give finer reads");
        }
        long first = (start - reads.firstStart()) / seconds;
        long last = (end - reads.firstStart()) / seconds;
        long[] all = reads.values();
        boolean whole = first >= 0 && last <= all.length;
        long beyond = Math.max(0, -first) + Math.max(0, last - all.length);
        if (!whole && (policy == GapPolicy.REFUSE || beyond > MOST_FILLED)) {
            throw Reason.READS.refusal(
                    "The reads cover only part of " + span + ", leaving a gap of " + beyond + " intervals",
                    "Bill the days that they cover, or estimate the rest with --gaps zero or --gaps interpolate");
        }
        for (Reads.Flaw flaw : reads.flaws()) {
            if (flaw.to() <= first || flaw.from() >= last) continue;
            if (!flaw.gap() || policy == GapPolicy.REFUSE) throw new RefusalException(List.of(flaw.problem()));
            whole = false;
        }
        return whole
                ? new Slice(all, (int) first, (int) (last - first), 0)
                : fill(reads, (int) first, (int) last, policy);
    }

    private static Slice fill(Reads reads, int first, int last, GapPolicy policy) {
        long[] all = reads.values();
        BitSet missing = new BitSet();
        reads.flaws().forEach(flaw -> missing.set(flaw.from(), flaw.to()));
        long[] copy = new long[last - first];
        int filled = 0;
        for (int i = first; i < last; i++) {
            if (i >= 0 && i < all.length && !missing.get(i)) {
                copy[i - first] = all[i];
                continue;
            }
            filled++;
            if (policy == GapPolicy.INTERPOLATE) {
                int before = i < 0 ? -1 : missing.previousClearBit(Math.min(i, all.length - 1));
                copy[i - first] = between(all, before, missing.nextClearBit(Math.max(i, 0)), i);
            }
        }
        return new Slice(copy, 0, copy.length, filled);
    }

    /** On the line between the nearest reads; level with the nearest where there is only one. */
    private static long between(long[] all, int before, int after, int index) {
        if (before < 0) return after < all.length ? all[after] : 0;
        if (after >= all.length) return all[before];
        BigDecimal rise = BigDecimal.valueOf(all[after] - all[before]).multiply(BigDecimal.valueOf(index - before));
        return all[before]
                + rise.divide(BigDecimal.valueOf(after - before), 0, RoundingMode.HALF_UP)
                        .longValueExact();
    }

    long[] values() {
        return values;
    }

    int offset() {
        return offset;
    }

    int count() {
        return count;
    }

    int filled() {
        return filled;
    }
}
