package org.rebill.meter.internal.series;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;

/** Turns a file's numbers into the millionths of a kWh or kW that are stored. */
final class Scaling {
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
        if (kilo.scale() > Reads.SCALE && rounded.compareTo(kilo) != 0)
            intake.note(file, "reads are rounded to six decimals.");
        return rounded.movePointRight(Reads.SCALE).longValue();
    }
}
