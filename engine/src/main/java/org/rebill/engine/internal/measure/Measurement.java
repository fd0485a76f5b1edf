package org.rebill.engine.internal.measure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.tariff.Measure;

/**
 * What a span's reads come to. Delivered kWh and the peak are found at once, and the rest on request. The loops do no
 * date arithmetic and allocate nothing per read.
 */
public final class Measurement {
    private final Slice slice;
    private final Calendar calendar;
    private final Calendar.Runs runs;
    private final int window;
    private final long[] delivered;
    private final long[] sums;
    private final PeakSearch highest;

    /**
     * Refuses a span that the reads do not cover whole, unless the gap policy fills it.
     *
     * @param window the demand window in seconds, or 0 for the length of one read
     */
    public Measurement(Reads reads, Calendar calendar, int window, GapPolicy gaps) {
        this.calendar = calendar;
        this.window = window;
        slice = Slice.of(reads, calendar.span, calendar.start, calendar.end, gaps);
        runs = calendar.runs(slice.timeline);
        delivered = slice.values(Reads.Channel.DELIVERED);
        sums = new long[calendar.periodCount];
        highest = new PeakSearch(slice, window);
        int slot = classify(delivered, slice.offset, runs, sums) - slice.offset;
        if (slice.timeline.isEven() && highest.width() == 1)
            highest.offer(delivered[slice.offset + slot], slot, slot + 1);
        else highest.scan(delivered, 0, slice.timeline.count());
    }

    /** Adds each run to its period's sum, and returns the index of the first highest read. */
    private static int classify(long[] values, int offset, Calendar.Runs runs, long[] sums) {
        long peak = -1;
        int peakIndex = offset;
        int from = offset;
        for (int run = 0; run < runs.ends.length; run++) {
            int to = offset + runs.ends[run];
            long sum = 0;
            for (int i = from; i < to; i++) {
                long value = values[i];
                sum += value;
                if (value > peak) {
                    peak = value;
                    peakIndex = i;
                }
            }
            sums[runs.periods[run]] += sum;
            from = to;
        }
        return peakIndex;
    }

    /** In one time-of-use period; zero for a channel that the meter lacks. */
    public Exact energy(Reads.Channel channel, int period) {
        return slice.reads.energy(sums(channel)[period]);
    }

    public Exact energy(Reads.Channel channel) {
        long total = 0;
        for (long sum : sums(channel)) total += sum;
        return slice.reads.energy(total);
    }

    private long[] sums(Reads.Channel channel) {
        if (channel == Reads.Channel.DELIVERED) return sums;
        long[] own = new long[sums.length];
        if (slice.reads.has(channel)) classify(slice.values(channel), slice.offset, runs, own);
        return own;
    }

    /** How much of the span's first {@code limit} kWh was used in a period. A read that crosses the limit is split. */
    public Exact kwhAmongFirst(Exact limit, int period) {
        if (limit.compareTo(energy(Reads.Channel.DELIVERED)) >= 0) return energy(Reads.Channel.DELIVERED, period);
        long room = limit.over(slice.reads.energy(1))
                .round(Exact.ONE, RoundingMode.FLOOR)
                .toDecimal()
                .longValue();
        long before = 0;
        long own = 0;
        for (int run = 0, slot = 0; ; run++) {
            long sum = 0;
            for (; slot < runs.ends[run]; slot++) sum += delivered[slice.offset + slot];
            boolean counts = runs.periods[run] == period;
            if (before + sum > room)
                return counts ? limit.minus(slice.reads.energy(before - own)) : slice.reads.energy(own);
            before += sum;
            if (counts) own += sum;
        }
    }

    public Peak peakKw() {
        return highest.peak();
    }

    /**
     * Over the windows that lie wholly in one period of a calendar for the same span. A run of its hours that is shorter
     * than the window holds none, and counts only if the period has no longer one.
     */
    public Peak peak(Measure.Kind kind, Calendar hours, int period) {
        long[] values = kind == Measure.Kind.KVA ? apparent() : delivered;
        Calendar.Runs runs = hours.runs(slice.timeline);
        PeakSearch windows = new PeakSearch(slice, window);
        PeakSearch shortRuns = new PeakSearch(slice, window);
        for (int run = 0; run < runs.ends.length; run++) {
            if (runs.periods[run] != period) continue;
            int first = run == 0 ? 0 : runs.ends[run - 1];
            long seconds = slice.timeline.start(runs.ends[run]) - slice.timeline.start(first);
            (seconds < window ? shortRuns : windows).scan(values, first, runs.ends[run]);
        }
        return (windows.foundAny() ? windows : shortRuns).peak();
    }

    public Peak peakKvar() {
        return peakOf(slice.values(Reads.Channel.REACTIVE));
    }

    public Peak peakKva() {
        return peakOf(apparent());
    }

    /** Each read's kVAh is a square root, taken to the nearest millionth. */
    private long[] apparent() {
        long[] reactive = slice.values(Reads.Channel.REACTIVE);
        long[] apparent = new long[delivered.length];
        for (int i = slice.offset; i < slice.offset + slice.timeline.count(); i++)
            apparent[i] = hypotenuse(delivered[i], reactive[i], 0).longValueExact();
        return apparent;
    }

    private Peak peakOf(long[] values) {
        PeakSearch search = new PeakSearch(slice, window);
        search.scan(values, 0, slice.timeline.count());
        return search.peak();
    }

    /** During the kW peak, to six decimals. It is 1 if nothing was used. */
    public Exact powerFactor() {
        long real = Arrays.stream(delivered, slice.offset + highest.from, slice.offset + highest.to)
                .sum();
        long reactive = Arrays.stream(
                        slice.values(Reads.Channel.REACTIVE), slice.offset + highest.from, slice.offset + highest.to)
                .sum();
        return powerFactor(real, reactive);
    }

    static Exact powerFactor(long real, long reactive) {
        if (real == 0) return Exact.ONE;
        BigDecimal factor =
                BigDecimal.valueOf(real).divide(hypotenuse(real, reactive, 12), Reads.SCALE, RoundingMode.HALF_UP);
        return Exact.of(factor.max(factor.ulp()));
    }

    private static BigDecimal hypotenuse(long a, long b, int decimals) {
        BigInteger square =
                BigInteger.valueOf(a).pow(2).add(BigInteger.valueOf(b).pow(2));
        return new BigDecimal(
                        square.multiply(BigInteger.TEN.pow(2 * decimals + 2)).sqrt(), decimals + 1)
                .setScale(decimals, RoundingMode.HALF_UP);
    }

    /** Whether some read lies in two of a calendar's periods, and was placed by its start. */
    public boolean straddles(Calendar hours) {
        return (hours.equals(calendar) ? runs : hours.runs(slice.timeline)).straddled;
    }

    public Calendar calendar() {
        return calendar;
    }

    Slice slice() {
        return slice;
    }

    int window() {
        return window;
    }

    public int longestRead() {
        return slice.timeline.seconds();
    }

    /** How many missing reads were estimated. */
    public int filled() {
        return slice.filled;
    }

    public List<Flaw> flaws(Flaw.Kind kind) {
        return slice.flaws(kind, 0, slice.timeline.count());
    }
}
