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
        if (length.toMinutes() < 1
                || length.toMinutes() > 1440
                || !length.equals(Duration.ofMinutes(length.toMinutes())))
            throw Reason.READS.refusal("A read cannot last " + length, "Give whole minutes, up to a day");
        if (kwh.isEmpty() || kwh.size() > MOST)
            throw Reason.READS.refusal("There are " + kwh.size() + " reads", "Give from 1 to " + MOST);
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
}
