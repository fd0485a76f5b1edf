package org.rebill.engine.internal.base;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A rational number, held as a decimal over a whole divisor. The divisor is one unless the value has no finite
 * decimal form, so ordinary prices keep their filed digits and cost no more than BigDecimal.
 */
public final class Exact implements Comparable<Exact> {
    public static final Exact ZERO = of(0);
    public static final Exact ONE = of(1);
    public static final Exact CENT = of(1, 2);

    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d{1,18}(\\.\\d{0,24})?|\\.\\d{1,24})");
    private static final BigInteger FIVE = BigInteger.valueOf(5);
    private static final int SHOWN_DECIMALS = 6;

    private final BigDecimal decimal;
    private final @Nullable BigDecimal divisor;

    private Exact(BigDecimal decimal, @Nullable BigDecimal divisor) {
        this.decimal = decimal;
        this.divisor = divisor;
    }

    public static Exact of(long whole) {
        return of(whole, 0);
    }

    public static Exact of(long unscaled, int scale) {
        return of(BigDecimal.valueOf(unscaled, scale));
    }

    public static Exact of(BigDecimal decimal) {
        return new Exact(decimal, null);
    }

    /** A plain decimal with no exponent, or null. */
    public static @Nullable Exact parse(String text) {
        return PLAIN.matcher(text).matches() ? of(new BigDecimal(text)) : null;
    }

    private static Exact ratio(BigDecimal above, BigDecimal below) {
        int scale = Math.max(above.scale(), below.scale());
        BigInteger numerator = above.setScale(scale).unscaledValue();
        BigInteger denominator = below.setScale(scale).unscaledValue();
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
        BigInteger rest = denominator.shiftRight(denominator.getLowestSetBit());
        while (rest.mod(FIVE).signum() == 0) rest = rest.divide(FIVE);
        BigDecimal decimal = new BigDecimal(numerator).divide(new BigDecimal(denominator.divide(rest)));
        return new Exact(decimal, rest.equals(BigInteger.ONE) ? null : new BigDecimal(rest));
    }

    private BigDecimal below() {
        return divisor == null ? BigDecimal.ONE : divisor;
    }

    private boolean bothDecimal(Exact other) {
        return divisor == null && other.divisor == null;
    }

    public Exact plus(Exact other) {
        if (bothDecimal(other)) return of(decimal.add(other.decimal));
        return ratio(
                decimal.multiply(other.below()).add(other.decimal.multiply(below())), below().multiply(other.below()));
    }

    public Exact minus(Exact other) {
        return plus(other.negate());
    }

    public Exact times(Exact other) {
        if (bothDecimal(other)) return of(decimal.multiply(other.decimal));
        return ratio(decimal.multiply(other.decimal), below().multiply(other.below()));
    }

    public Exact over(Exact other) {
        if (other.signum() == 0) throw new ArithmeticException("division by zero");
        return ratio(decimal.multiply(other.below()), below().multiply(other.decimal));
    }

    public Exact negate() {
        return new Exact(decimal.negate(), divisor);
    }

    public int signum() {
        return decimal.signum();
    }

    /** The multiple of {@code step} that the mode picks. */
    public Exact round(Exact step, RoundingMode mode) {
        BigDecimal steps = decimal.multiply(step.below()).divide(below().multiply(step.decimal), 0, mode);
        return of(steps).times(step);
    }

    /** Dollars and cents; throws if a digit would be lost. */
    public BigDecimal toCents() {
        return decimal.divide(below(), 2, RoundingMode.UNNECESSARY);
    }

    public int intValue() {
        return decimal.divide(below(), 0, RoundingMode.UNNECESSARY).intValueExact();
    }

    /** For columns that programs read: no trailing zeros, and six decimals where the value repeats. */
    public String toPlain() {
        BigDecimal shown = divisor == null ? decimal : decimal.divide(divisor, SHOWN_DECIMALS, RoundingMode.HALF_UP);
        return shown.stripTrailingZeros().toPlainString();
    }

    /** Without loss: a decimal, or a decimal over a whole number. */
    public String toFraction() {
        return divisor == null ? toPlain() : decimal.toPlainString() + "/" + divisor.toPlainString();
    }

    @Override
    public int compareTo(Exact other) {
        if (bothDecimal(other)) return decimal.compareTo(other.decimal);
        return decimal.multiply(other.below()).compareTo(other.decimal.multiply(below()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Exact that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return toPlain().hashCode();
    }

    /** For people: a repeating value is cut short, and says so. */
    @Override
    public String toString() {
        return divisor == null
                ? toPlain()
                : decimal.divide(divisor, SHOWN_DECIMALS, RoundingMode.DOWN).toPlainString() + "...";
    }

    /** Throws if the value has no finite decimal form. */
    public BigDecimal toDecimal() {
        if (divisor != null) throw new ArithmeticException("the decimal repeats");
        return decimal;
    }
}
