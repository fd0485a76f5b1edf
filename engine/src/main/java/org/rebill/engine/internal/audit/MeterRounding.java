package org.rebill.engine.internal.audit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.measure.Reads;

/** The step in which an account's meter shows a measure: its last digit, times any multiplier. */
final class MeterRounding {
    /** With so many different figures, a common divisor is the meter's and not chance. */
    private static final int TELLING = 4;
    /** The usual multipliers divide this. */
    private static final BigInteger MULTIPLIERS = BigInteger.valueOf(12_000);
    /** A round figure by itself is allowed no more than this part of itself. */
    private static final Exact MOST_UNPROVEN = Exact.of(5, 3);

    private final List<CheckedBill> bills;
    private final Map<String, List<BigDecimal>> figures = new HashMap<>(0);

    MeterRounding(List<CheckedBill> bills) {
        this.bills = bills;
    }

    Exact step(String measure, Exact stated) {
        List<BigDecimal> seen = figures.computeIfAbsent(measure, this::figuresOf);
        int decimals =
                Math.max(0, seen.stream().mapToInt(BigDecimal::scale).max().orElse(0));
        Exact digit = Exact.of(1, decimals);
        BigInteger divisor = seen.stream()
                .map(figure -> figure.setScale(decimals).unscaledValue())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        if (seen.size() >= TELLING) return Exact.of(new BigDecimal(divisor, decimals));
        Exact step = Exact.of(new BigDecimal(divisor.gcd(MULTIPLIERS), decimals));
        Exact most = stated.times(MOST_UNPROVEN);
        if (step.compareTo(most) > 0) step = most;
        return step.compareTo(digit) < 0 ? digit : step;
    }

    private List<BigDecimal> figuresOf(String measure) {
        return bills.stream()
                .filter(bill -> !bill.isEstimated())
                .flatMap(bill -> Stream.ofNullable(bill.stated(measure)))
                .map(figure -> figure.round(Exact.of(1, Reads.SCALE), RoundingMode.HALF_UP))
                .filter(figure -> figure.signum() > 0)
                .map(figure -> figure.toDecimal().stripTrailingZeros())
                .distinct()
                .toList();
    }
}
