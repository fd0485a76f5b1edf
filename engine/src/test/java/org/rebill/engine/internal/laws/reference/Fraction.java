package org.rebill.engine.internal.laws.reference;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.stream.Stream;
import org.rebill.engine.internal.laws.model.Round;

/** An exact number, in its lowest terms. */
public record Fraction(BigInteger above, BigInteger below) implements Comparable<Fraction> {
    static final Fraction ZERO = of(0, 1);
    static final Fraction ONE = of(1, 1);

    public Fraction {
        BigInteger common = above.gcd(below).multiply(BigInteger.valueOf(below.signum()));
        above = above.divide(common);
        below = below.divide(common);
    }

    static Fraction of(long above, long below) {
        return new Fraction(BigInteger.valueOf(above), BigInteger.valueOf(below));
    }

    /** A decimal, a percentage, or one decimal over another. */
    public static Fraction of(String text) {
        int slash = text.indexOf('/');
        if (slash >= 0) return of(text.substring(0, slash)).over(of(text.substring(slash + 1)));
        if (text.endsWith("%")) return of(text.substring(0, text.length() - 1)).over(of(100, 1));
        BigDecimal decimal = new BigDecimal(text);
        return new Fraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    static Fraction sum(Stream<Fraction> terms) {
        return terms.reduce(ZERO, Fraction::plus);
    }

    Fraction plus(Fraction other) {
        return new Fraction(above.multiply(other.below).add(other.above.multiply(below)), below.multiply(other.below));
    }

    Fraction minus(Fraction other) {
        return plus(other.negated());
    }

    Fraction negated() {
        return new Fraction(above.negate(), below);
    }

    Fraction times(Fraction other) {
        return new Fraction(above.multiply(other.above), below.multiply(other.below));
    }

    Fraction times(long part, long whole) {
        return times(of(part, whole));
    }

    Fraction over(Fraction other) {
        return new Fraction(above.multiply(other.below), below.multiply(other.above));
    }

    /** Its share in proportion to a part of a whole; nothing if the whole is nothing. */
    Fraction share(Fraction part, Fraction whole) {
        return whole.isZero() ? ZERO : times(part).over(whole);
    }

    Fraction max(Fraction other) {
        return compareTo(other) >= 0 ? this : other;
    }

    Fraction min(Fraction other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public boolean isZero() {
        return above.signum() == 0;
    }

    Fraction rounded(Round round) {
        Fraction step = of(round.step());
        Fraction steps = over(step);
        BigInteger whole = new BigDecimal(steps.above)
                .divide(new BigDecimal(steps.below), 0, round.mode())
                .toBigIntegerExact();
        return step.times(new Fraction(whole, BigInteger.ONE));
    }

    Fraction toCent() {
        return rounded(new Round("0.01", RoundingMode.HALF_UP));
    }

    @Override
    public int compareTo(Fraction other) {
        return above.multiply(other.below).compareTo(other.above.multiply(below));
    }

    /** To eight decimals, which is enough to read. Compare the fractions themselves. */
    @Override
    public String toString() {
        return new BigDecimal(above)
                .divide(new BigDecimal(below), 8, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
