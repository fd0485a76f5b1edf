package org.rebill.engine;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.measure.Reads;

/** One meter's evenly spaced reads of delivered energy, with no gaps. */
public final class IntervalReads {
    private static final BigDecimal LARGEST = BigDecimal.TEN.pow(6);
    private static final int MOST = 3_000_000;

    final Reads reads;

    private IntervalReads(Reads reads) {
        this.reads = reads;
    }

    /**
     * Reads that each last {@code length}, a whole number of minutes up to a day.
     *
     * @param kwh each read's energy: from 0 to a million, with at most six decimals
     * @throws RefusalException if the length or a read is not such a one, or there are none or over 3 million
     */
    public static IntervalReads of(Instant firstStart, Duration length, List<BigDecimal> kwh) {
        check(length, kwh.size());
        long[] values = new long[kwh.size()];
        int slot = 0;
        for (BigDecimal read : kwh) {
            if (read.signum() < 0
                    || read.compareTo(LARGEST) > 0
                    || (read.scale() > Reads.SCALE && read.stripTrailingZeros().scale() > Reads.SCALE))
                throw Reason.READS.refusal(
                        "The read at index " + slot + " is " + read,
                        "Give 0 to a million kWh, with at most six decimals");
            values[slot++] = read.movePointRight(Reads.SCALE).longValueExact();
        }
        return new IntervalReads(new Reads(firstStart.getEpochSecond(), (int) length.toSeconds(), values, List.of()));
    }

    /**
     * As {@link #of}, with no object for each read. The array is copied.
     *
     * @param values each read's energy, of which the kWh are the value divided by ten to the power of {@code scale}
     * @param scale from 0 to 6: 3 for watt-hours. Nothing is rounded.
     * @throws RefusalException as {@link #of} does, or if the scale is not such a one
     */
    public static IntervalReads ofScaled(Instant firstStart, Duration length, long[] values, int scale) {
        check(length, values.length);
        if (scale < 0 || scale > Reads.SCALE)
            throw Reason.READS.refusal("Reads cannot have a scale of " + scale, "Give 0 to " + Reads.SCALE);
        long factor = BigDecimal.TEN.pow(Reads.SCALE - scale).longValueExact();
        long largest = LARGEST.movePointRight(scale).longValueExact();
        long[] millionths = new long[values.length];
        for (int i = 0; i < values.length; i++) {
            if (values[i] < 0 || values[i] > largest)
                throw Reason.READS.refusal(
                        "The read at index " + i + " is " + BigDecimal.valueOf(values[i], scale),
                        "Give 0 to a million kWh");
            millionths[i] = values[i] * factor;
        }
        return new IntervalReads(
                new Reads(firstStart.getEpochSecond(), (int) length.toSeconds(), millionths, List.of()));
    }

    private static void check(Duration length, int count) {
        if (length.toMinutes() < 1
                || length.toMinutes() > 1440
                || !length.equals(Duration.ofMinutes(length.toMinutes())))
            throw Reason.READS.refusal("A read cannot last " + length, "Give whole minutes, up to a day");
        if (count == 0 || count > MOST)
            throw Reason.READS.refusal("There are " + count + " reads", "Give from 1 to " + MOST);
    }
}
