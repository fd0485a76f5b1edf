package org.rebill.meter.internal.series;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;

/** Turns a file's numbers into the millionths of a kWh or kW that are stored. */
final class Scaling {
    static final String ROUNDED = "reads are rounded to six decimals.";

    private static final int MOST_DIGITS = 12;

    private Scaling() {}

    /** In kWh or kW, with the user's multiplier. */
    static BigDecimal kilo(BigDecimal number, int exponent, Intake intake) {
        BigDecimal multiplier = intake.overrides().multiplier;
        return (multiplier == null ? number : number.multiply(multiplier)).scaleByPowerOfTen(exponent);
    }

    static long stored(BigDecimal kilo, InputFile file, Intake intake) {
        if (kilo.precision() - kilo.scale() > MOST_DIGITS && kilo.signum() != 0) return PackedReads.UNUSABLE;
        BigDecimal rounded = kilo.setScale(Reads.SCALE, RoundingMode.HALF_UP);
        if (kilo.scale() > Reads.SCALE && rounded.compareTo(kilo) != 0) intake.note(file, ROUNDED);
        return rounded.movePointRight(Reads.SCALE).longValue();
    }

    /** Whether millionths up to a size can be multiplied in a long, and are then still a usable read. */
    static boolean fits(long largest, BigDecimal factor) {
        BigDecimal plain = factor.setScale(Math.max(0, factor.scale()));
        return factor.signum() > 0
                && plain.scale() < 18
                && plain.unscaledValue()
                                .multiply(BigInteger.valueOf(Math.max(1, largest)))
                                .bitLength()
                        < 59;
    }

    /** Multiplies a block's values, with ties away from zero. Returns whether any was rounded. */
    static boolean multiply(long[] block, BigDecimal factor) {
        BigDecimal plain = factor.setScale(Math.max(0, factor.scale()));
        long times = plain.unscaledValue().longValueExact();
        long over = BigInteger.TEN.pow(plain.scale()).longValueExact();
        boolean rounded = false;
        for (int at = 0; at < block.length; ) {
            int end = at + PackedReads.HEAD + (int) block[at + PackedReads.COUNT];
            for (at += PackedReads.HEAD; at < end; at++) {
                long product = Math.abs(block[at]) * times;
                long value = (product + over / 2) / over;
                rounded |= value * over != product;
                block[at] = block[at] < 0 ? -value : value;
            }
        }
        return rounded;
    }

    /** A value with every high bit that any of a track's has, once they are multiplied. */
    static long bound(Track track, BigDecimal factor) {
        return track.below < 0
                ? -1
                : BigDecimal.valueOf(track.magnitudes)
                        .multiply(factor)
                        .setScale(0, RoundingMode.CEILING)
                        .longValue();
    }
}
