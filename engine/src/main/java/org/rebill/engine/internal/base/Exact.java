package org.rebill.engine.internal.base;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A rational number. It is a decimal over a whole divisor, which is one unless the value has no finite decimal form, as a
 * share of 31 days has none. Nearly every value fits in longs and is worked on as such. Any other is held in BigDecimals.
 */
public final class Exact implements Comparable<Exact> {
    /** The most decimals that a value held in a long has. */
    public static final int MOST_SCALE = 18;

    private static final long[] TENS = new long[MOST_SCALE + 1];
    private static final long[] MOST_BEFORE_TENS = new long[MOST_SCALE + 1];
    /** No value is held as this, so it can stand for an overflow. */
    private static final long OVERFLOW = Long.MIN_VALUE;

    static {
        for (int i = 0; i <= MOST_SCALE; i++) {
            TENS[i] = i == 0 ? 1 : TENS[i - 1] * 10;
            MOST_BEFORE_TENS[i] = (Long.MAX_VALUE >> 1) / TENS[i];
        }
    }

    public static final Exact ZERO = of(0);
    public static final Exact ONE = of(1);
    public static final Exact CENT = of(1, 2);

    private static final int SHOWN_DECIMALS = 6;
    private static final int MOST_WHOLE_DIGITS = 18;
    private static final int MOST_PARSED_DECIMALS = 24;

    private record Wide(BigDecimal decimal, @Nullable BigDecimal divisor) {}

    private final long unscaled;
    private final int scale;
    /** Has no factor in common with ten or with the digits. Zero if the value is wide, so that one means a plain decimal. */
    private final int divisor;

    private final @Nullable Wide wide;

    private Exact(long unscaled, int scale, @Nullable Wide wide) {
        this(unscaled, scale, wide == null ? 1 : 0, wide);
    }

    private Exact(long unscaled, int scale, int divisor, @Nullable Wide wide) {
        this.divisor = divisor;
        this.unscaled = unscaled;
        this.scale = scale;
        this.wide = wide;
    }

    public static Exact of(long whole) {
        return of(whole, 0);
    }

    public static Exact of(long unscaled, int scale) {
        return unscaled != OVERFLOW && scale >= 0 && scale <= MOST_SCALE
                ? new Exact(unscaled, scale, null)
                : new Exact(0, 0, new Wide(BigDecimal.valueOf(unscaled, scale), null));
    }

    public static Exact of(BigDecimal decimal) {
        BigDecimal held = decimal.precision() > MOST_SCALE || decimal.scale() > MOST_SCALE
                ? decimal.stripTrailingZeros()
                : decimal;
        if (held.scale() < 0) held = held.setScale(0);
        return held.precision() <= MOST_SCALE && held.scale() <= MOST_SCALE
                ? new Exact(held.scaleByPowerOfTen(held.scale()).longValue(), held.scale(), null)
                : new Exact(0, 0, new Wide(held, null));
    }

    /** A plain decimal with no exponent, or null. */
    public static @Nullable Exact parse(String text) {
        int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int point = -1;
        long digits = 0;
        for (int i = first; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.' && point < 0) point = i;
            else if (c >= '0' && c <= '9') digits = digits * 10 + (c - '0');
            else return null;
        }
        int whole = (point < 0 ? text.length() : point) - first;
        int decimals = point < 0 ? 0 : text.length() - point - 1;
        if (whole + decimals == 0 || whole > MOST_WHOLE_DIGITS || decimals > MOST_PARSED_DECIMALS) return null;
        return whole + decimals > MOST_SCALE
                ? of(new BigDecimal(text))
                : of(text.startsWith("-") ? -digits : digits, decimals);
    }

    private static Exact ratio(BigDecimal above, BigDecimal below) {
        int scale = Math.max(above.scale(), below.scale());
        BigInteger numerator = above.setScale(scale).unscaledValue();
        BigInteger denominator = below.setScale(scale).unscaledValue();
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
        BigInteger five = BigInteger.valueOf(5);
        BigInteger rest = denominator.shiftRight(denominator.getLowestSetBit());
        while (rest.mod(five).signum() == 0) rest = rest.divide(five);
        BigDecimal decimal = new BigDecimal(numerator).divide(new BigDecimal(denominator.divide(rest)));
        Exact whole = of(decimal);
        if (rest.equals(BigInteger.ONE)) return whole;
        return whole.wide == null && rest.bitLength() < Integer.SIZE
                ? new Exact(whole.unscaled, whole.scale, rest.intValue(), null)
                : new Exact(0, 0, new Wide(decimal, new BigDecimal(rest)));
    }

    /** The same as the other ratio, for a denominator above zero; null if anything has overflowed or does now. */
    private static @Nullable Exact ratio(long numerator, long denominator) {
        if (numerator == OVERFLOW || denominator == OVERFLOW) return null;
        long common = gcd(Math.abs(numerator), denominator);
        long digits = numerator / common;
        long rest = denominator / common;
        int decimals = 0;
        for (; rest % 2 == 0 || rest % 5 == 0; decimals++) {
            int factor = rest % 10 == 0 ? 10 : rest % 2 == 0 ? 2 : 5;
            rest /= factor;
            digits = product(digits, 10 / factor);
        }
        return digits == OVERFLOW || decimals > MOST_SCALE || rest > Integer.MAX_VALUE
                ? null
                : new Exact(digits, decimals, (int) rest, null);
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** An overflow stays one. A product is small enough to be added to another. */
    private static long product(long a, long b) {
        long product = a * b;
        boolean fits = a != OVERFLOW
                && b != OVERFLOW
                && Math.multiplyHigh(a, b) == product >> 63
                && product >> 62 == product >> 63;
        return fits ? product : OVERFLOW;
    }

    private long denominator() {
        return wide == null ? product(TENS[scale], divisor) : OVERFLOW;
    }

    private BigDecimal above() {
        return wide == null ? BigDecimal.valueOf(unscaled, scale) : wide.decimal();
    }

    private BigDecimal below() {
        return wide == null ? BigDecimal.valueOf(divisor) : requireNonNullElse(wide.divisor(), BigDecimal.ONE);
    }

    private boolean repeats() {
        return wide == null ? divisor > 1 : wide.divisor() != null;
    }

    /** The value in units of so many decimals, small enough to be added to another; negative if it is not such a number or is below zero. */
    public long naturalAt(int decimals) {
        if (divisor != 1) return OVERFLOW;
        if (scale <= decimals) return at(decimals);
        return unscaled % TENS[scale - decimals] == 0 ? unscaled / TENS[scale - decimals] : OVERFLOW;
    }

    /** How many decimals it is held with. */
    public int scale() {
        return divisor == 1 ? scale : Integer.MAX_VALUE;
    }

    private long at(int decimals) {
        return wide != null || Math.abs(unscaled) > MOST_BEFORE_TENS[decimals - scale]
                ? OVERFLOW
                : unscaled * TENS[decimals - scale];
    }

    public Exact plus(Exact other) {
        int decimals = Math.max(scale, other.scale);
        long a = at(decimals);
        long b = other.at(decimals);
        if (a != OVERFLOW && b != OVERFLOW && divisor == 1 && other.divisor == 1)
            return new Exact(a + b, decimals, null);
        if (!repeats() && !other.repeats()) return of(above().add(other.above()));
        a = product(a, other.divisor);
        b = product(b, divisor);
        Exact small = a == OVERFLOW || b == OVERFLOW
                ? null
                : ratio(a + b, product(TENS[decimals], (long) divisor * other.divisor));
        if (small != null) return small;
        return ratio(
                above().multiply(other.below()).add(other.above().multiply(below())), below().multiply(other.below()));
    }

    public Exact minus(Exact other) {
        return plus(other.negate());
    }

    public Exact times(Exact other) {
        long product = unscaled * other.unscaled;
        if (divisor == 1
                && other.divisor == 1
                && Math.multiplyHigh(unscaled, other.unscaled) == product >> 63
                && scale + other.scale <= MOST_SCALE) return of(product, scale + other.scale);
        if (!repeats() && !other.repeats()) return of(above().multiply(other.above()));
        Exact small = ratio(product(unscaled, other.unscaled), product(denominator(), other.denominator()));
        return small != null ? small : ratio(above().multiply(other.above()), below().multiply(other.below()));
    }

    public Exact over(Exact other) {
        if (other.signum() == 0) throw new ArithmeticException("division by zero");
        Exact small = ratio(
                product(unscaled * other.signum(), other.denominator()),
                product(denominator(), Math.abs(other.unscaled)));
        return small != null ? small : ratio(above().multiply(other.below()), below().multiply(other.above()));
    }

    public Exact negate() {
        return new Exact(
                -unscaled,
                scale,
                divisor,
                wide == null ? null : new Wide(wide.decimal().negate(), wide.divisor()));
    }

    public Exact abs() {
        return signum() < 0 ? negate() : this;
    }

    public int signum() {
        return wide == null ? Long.signum(unscaled) : wide.decimal().signum();
    }

    /** The multiple of {@code step} that the mode picks. */
    public Exact round(Exact step, RoundingMode mode) {
        if (divisor == 1 && step.divisor == 1 && step.unscaled == 1) {
            if (scale <= step.scale) return this;
            if (mode == RoundingMode.HALF_UP) {
                long unit = TENS[scale - step.scale];
                long whole = unscaled / unit;
                return new Exact(
                        Math.abs(unscaled - whole * unit) * 2 >= unit ? whole + Long.signum(unscaled) : whole,
                        step.scale,
                        null);
            }
        }
        return of(above().multiply(step.below()).divide(below().multiply(step.above()), 0, mode))
                .times(step);
    }

    /** Ties go away from zero. */
    public Exact toCent() {
        return round(CENT, RoundingMode.HALF_UP);
    }

    /** About how many digits it takes to write; zero for a number that is held in a long. */
    public int extraDigits() {
        if (wide == null) return 0;
        int bits = wide.decimal().unscaledValue().bitLength();
        return Math.max(bits * 3 / 10, wide.decimal().scale())
                + below().unscaledValue().bitLength() * 3 / 10;
    }

    /** Dollars and cents; throws if a digit would be lost. */
    public BigDecimal toCents() {
        return toDecimal().setScale(2, RoundingMode.UNNECESSARY);
    }

    /** Throws if the value has no finite decimal form. */
    public BigDecimal toDecimal() {
        if (repeats()) throw new ArithmeticException("the decimal repeats");
        return above();
    }

    /** For columns that programs read: no trailing zeros, and six decimals where the value repeats. */
    public String toPlain() {
        if (divisor != 1)
            return (repeats() ? above().divide(below(), SHOWN_DECIMALS, RoundingMode.HALF_UP) : above())
                    .stripTrailingZeros()
                    .toPlainString();
        long digits = unscaled;
        int decimals = scale;
        for (; decimals > 0 && digits % 10 == 0; decimals--) digits /= 10;
        return BigDecimal.valueOf(digits, decimals).toPlainString();
    }

    /** The number that {@link #toPlain} writes. */
    public BigDecimal toPlainDecimal() {
        return new BigDecimal(toPlain());
    }

    /** Without loss: a decimal, or a decimal over a whole number. */
    public String toFraction() {
        return repeats() ? above().toPlainString() + "/" + below().toPlainString() : toPlain();
    }

    @Override
    public int compareTo(Exact other) {
        int decimals = Math.max(scale, other.scale);
        long a = at(decimals);
        long b = other.at(decimals);
        if (divisor != other.divisor) {
            a = product(a, other.divisor);
            b = product(b, divisor);
        }
        if (a != OVERFLOW && b != OVERFLOW) return Long.compare(a, b);
        return above().multiply(other.below()).compareTo(other.above().multiply(below()));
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
        return repeats()
                ? above().divide(below(), SHOWN_DECIMALS, RoundingMode.DOWN).toPlainString() + "..."
                : toPlain();
    }
}
