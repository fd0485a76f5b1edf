package org.rebill.engine.internal.measure;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.TimeOfUse;

/** Turns reads into a span's kWh and peak. The loops do no date arithmetic and allocate nothing per read. */
public final class Meter {
    private static final int HOUR = 3600;

    private final long[] sums;
    private long peak = -1;
    private int peakIndex;

    private Meter(int periods) {
        sums = new long[periods];
    }

    /**
     * Refuses a span that the reads do not cover whole, unless the gap policy fills it.
     *
     * @param clock the clock that the time-of-use hours are told by
     * @param window the demand window in seconds, or 0 for the length of one read
     */
    public static Measurement measure(
            Reads reads,
            Span span,
            ZoneId zone,
            @Nullable TimeOfUse timeOfUse,
            ZoneId clock,
            int window,
            GapPolicy gaps) {
        int seconds = reads.seconds();
        Calendar calendar = Calendar.of(span, zone, timeOfUse, clock, seconds);
        Slice slice = Slice.of(reads, span, calendar.start, calendar.end, gaps);
        // Reads that do not divide the window are averaged over whole windows, which gives a true lower bound.
        int width = 1;
        while (window > 0 && (long) width * seconds % window != 0) width++;
        width = Math.min(width, slice.count());

        Meter meter = new Meter(timeOfUse == null ? 1 : timeOfUse.periods().size());
        meter.classify(slice.values(), slice.offset(), calendar);
        if (width > 1) meter.slide(slice.values(), slice.offset(), slice.offset() + slice.count(), width);

        List<Exact> kwh = new ArrayList<>(meter.sums.length);
        for (long sum : meter.sums) kwh.add(Exact.of(sum, Reads.SCALE));
        int averaged = width * seconds;
        Exact perHour = HOUR % averaged == 0
                ? Exact.of(HOUR / averaged)
                : Exact.of(HOUR).over(Exact.of(averaged));
        long peakStart = calendar.start + (long) (meter.peakIndex - slice.offset()) * seconds;
        return new Measurement(
                kwh,
                Exact.of(meter.peak, Reads.SCALE).times(perHour),
                peakStart,
                averaged,
                calendar.straddled,
                slice.filled());
    }

    private void classify(long[] values, int offset, Calendar calendar) {
        int from = offset;
        for (int run = 0; run < calendar.runEnds.length; run++) {
            int to = offset + calendar.runEnds[run];
            long sum = 0;
            long highest = peak;
            for (int i = from; i < to; i++) {
                long value = values[i];
                sum += value;
                if (value > highest) {
                    highest = value;
                    peakIndex = i;
                }
            }
            peak = highest;
            sums[calendar.runPeriods[run]] += sum;
            from = to;
        }
    }

    private void slide(long[] values, int from, int to, int width) {
        long sum = 0;
        for (int i = from; i < from + width; i++) sum += values[i];
        long highest = sum;
        peakIndex = from;
        for (int i = from + width; i < to; i++) {
            sum += values[i] - values[i - width];
            if (sum > highest) {
                highest = sum;
                peakIndex = i - width + 1;
            }
        }
        peak = highest;
    }
}
