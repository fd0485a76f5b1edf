package org.rebill.meter.internal.layout;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;

/** Judges a total that a file states against the sum of its reads. */
public final class Totals {
    private static final BigDecimal MOST_DRIFT = new BigDecimal("0.005");

    private Totals() {}

    /**
     * Whether rounding can account for the difference: half a unit of the total's last digit, and the drift of
     * rounded reads, which grows with the root of their count but never past half a percent.
     *
     * @param gross the reads' sum without signs
     */
    public static boolean withinRounding(
            BigDecimal stated, BigDecimal sum, BigDecimal gross, long count, int decimals) {
        BigDecimal drift = new BigDecimal(
                        BigInteger.valueOf(count).sqrt().add(BigInteger.ONE).shiftLeft(1), decimals)
                .min(gross.multiply(MOST_DRIFT).add(BigDecimal.valueOf(2, Math.max(2, decimals))));
        return stated.subtract(sum).abs().compareTo(drift.add(BigDecimal.valueOf(5, Math.max(0, stated.scale()) + 1)))
                <= 0;
    }

    private static String comparison(String what, BigDecimal stated, BigDecimal sum) {
        return what + " is " + Exact.of(stated) + " kWh, and the reads add up to " + Exact.of(sum);
    }

    public static Fault mismatch(String what, BigDecimal stated, BigDecimal sum) {
        return Reason.READS.problem(
                comparison("The " + what, stated, sum),
                "Check that no rows are lost, or add --ignore-totals if the total is for something else");
    }

    public static String note(String what, BigDecimal stated, BigDecimal sum) {
        return stated.compareTo(sum) == 0
                ? "the reads agree with the " + what + "."
                : comparison("the " + what, stated, sum) + ", which rounding can account for.";
    }

    /** The decimals that a series really uses, whatever zeros pad them. */
    public static int decimals(long[] millionths) {
        int decimals = 0;
        long unit = 1_000_000;
        for (long value : millionths) {
            for (; value % unit != 0; unit /= 10) decimals++;
        }
        return decimals;
    }
}
