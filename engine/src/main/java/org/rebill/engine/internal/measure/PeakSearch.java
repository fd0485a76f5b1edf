package org.rebill.engine.internal.measure;

import org.rebill.engine.internal.base.Exact;

/** Finds the demand window with the highest average. The loops allocate nothing per read. */
final class PeakSearch {
    private static final int HOUR = 3600;

    private final Slice slice;
    private final int window;
    private long best = -1;
    private long bestSeconds = 1;
    private long longest;
    int from;
    int to;

    /** {@code window} is in seconds, or 0 for the length of one read. */
    PeakSearch(Slice slice, int window) {
        this.slice = slice;
        this.window = window;
    }

    /** Reads that do not divide the window are averaged over whole windows, which gives a true lower bound. */
    int width() {
        int width = 1;
        while (window > 0 && (long) width * slice.timeline.seconds() % window != 0) width++;
        return width;
    }

    /** Tries each window that lies within these slots. If they are shorter than one, they are averaged whole. */
    void scan(long[] values, int first, int last) {
        if (first == last) return;
        if (!slice.timeline.isEven()) {
            scanUneven(values, first, last);
            return;
        }
        int width = Math.min(width(), last - first);
        int begin = slice.offset + first;
        int stop = slice.offset + last;
        long sum = 0;
        for (int i = begin; i < begin + width; i++) sum += values[i];
        long highest = sum;
        int at = begin;
        for (int i = begin + width; i < stop; i++) {
            sum += values[i] - values[i - width];
            if (sum > highest) {
                highest = sum;
                at = i - width + 1;
            }
        }
        offer(highest, at - slice.offset, at - slice.offset + width);
    }

    private void scanUneven(long[] values, int first, int last) {
        Timeline times = slice.timeline;
        long sum = 0;
        for (int i = first, next = first; i < last; i++) {
            while (next < last && (next == i || times.start(next) - times.start(i) < window))
                sum += values[slice.offset + next++];
            if (i > first && times.start(next) - times.start(i) < window) return;
            offer(sum, i, next);
            sum -= values[slice.offset + i];
        }
    }

    void offer(long sum, int first, int last) {
        long seconds = slice.timeline.start(last) - slice.timeline.start(first);
        longest = Math.max(longest, seconds);
        boolean higher = best < 0
                || (seconds == bestSeconds
                        ? sum > best
                        : Exact.of(sum)
                                        .times(Exact.of(bestSeconds))
                                        .compareTo(Exact.of(best).times(Exact.of(seconds)))
                                > 0);
        if (!higher) return;
        best = sum;
        bestSeconds = seconds;
        from = first;
        to = last;
    }

    boolean foundAny() {
        return best >= 0;
    }

    /** Zero if nothing was scanned. */
    Peak peak() {
        if (best < 0) return new Peak(Exact.ZERO, slice.timeline.start(0), window, false);
        return new Peak(
                perHour(slice.reads.energy(best), bestSeconds),
                slice.timeline.start(from),
                (int) longest,
                !slice.flaws(Flaw.Kind.MERGED, from, to).isEmpty());
    }

    static Exact perHour(Exact energy, long seconds) {
        return HOUR % seconds == 0
                ? energy.times(Exact.of(HOUR / seconds))
                : energy.times(Exact.of(HOUR)).over(Exact.of(seconds));
    }
}
