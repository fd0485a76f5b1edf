package org.rebill.meter.internal.series;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.source.Overrides;

/** Works out how far a counter advanced when its reading fell. */
public final class Rollover {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private Rollover() {}

    /** The reading at which the user says that counters start again; else null. */
    public static @Nullable BigDecimal given(Overrides given) {
        return given.wrapsAt != null ? given.wrapsAt : given.dials != null ? BigDecimal.TEN.pow(given.dials) : null;
    }

    /**
     * A fall is a rollover only if the counter was nearly full and the use is in line, since a new meter falls too.
     *
     * @param wrap null to take it for the next power of ten
     * @param usual the largest advance of its other readings; zero if there is none
     */
    public static BigDecimal advance(
            BigDecimal previous, BigDecimal current, @Nullable BigDecimal wrap, BigDecimal usual) {
        BigDecimal full = wrap != null
                ? wrap
                : BigDecimal.TEN.pow(previous.toBigInteger().toString().length());
        BigDecimal advance = full.subtract(previous).add(current);
        BigDecimal most = wrap != null
                ? full.divide(TWO)
                : usual.signum() > 0
                        ? usual.multiply(TWO).min(full.divide(BigDecimal.valueOf(4)))
                        : full.divide(BigDecimal.valueOf(20));
        if (previous.compareTo(full) >= 0 || advance.compareTo(most) > 0) throw fall(previous, current);
        return advance;
    }

    public static RefusalException fall(BigDecimal previous, BigDecimal current) {
        return Reason.BAD_INPUT.refusal(
                "The reading falls from " + previous.toPlainString() + " to " + current.toPlainString(),
                "If the counter wrapped, give the reading at which it does with --wraps-at, or its number of dials with --dials;"
                        + " if the meter was changed, add both meters' readings of that day, with a meter column");
    }
}
