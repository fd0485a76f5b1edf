package org.rebill.engine.internal.audit;

import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;

/** The values of an unknown that come within rounding of a billed amount. Only a trial shows which of them hit it. */
record Range(Exact low, Exact high) {
    private static final int MOST_STEPS = 14;
    private static final int MOST_VALUES = 8;
    private static final Exact TWO = Exact.of(2);
    private static final Exact TEN = Exact.of(10);

    /** An amount that a value gives, less the billed one. */
    private record Point(Exact value, Exact miss) {}

    /**
     * By secants, and by false position once the amount is bracketed. Null if no value comes near.
     *
     * @param amount what a value gives; null if it is refused
     * @param blur how far rounding alone may move the amount
     */
    static @Nullable Range solve(
            Unknown unknown, Function<Exact, @Nullable Exact> amount, Exact computed, Exact billed, Exact blur) {
        Function<Exact, @Nullable Point> at = value -> {
            Exact given = amount.apply(value);
            return given == null ? null : new Point(value, given.minus(billed));
        };
        Exact fine = unknown.grain().times(Exact.of(1, 2));
        Point a = new Point(unknown.truth(), computed.minus(billed));
        Point b = firstThatMoves(unknown, a, at);
        if (b == null) return null;
        Exact slope = slope(a, b);
        for (int step = 0; b.miss.abs().compareTo(blur) > 0; step++) {
            if (a.value.equals(b.value) || a.miss.equals(b.miss)) return null;
            boolean bracketed = a.miss.signum() != b.miss.signum();
            // Every third step halves the bracket, since false position can creep along a bend.
            Exact next = (bracketed && step % 3 == 2
                            ? a.value.plus(b.value).over(TWO)
                            : b.value.minus(b.miss.over(slope(a, b))))
                    .round(fine, RoundingMode.HALF_UP);
            if (next.signum() < 0 && !unknown.mayBeNegative()) next = Exact.ZERO;
            Point c = step == MOST_STEPS || next.equals(b.value) || next.abs().compareTo(Exact.of(1L << 40)) > 0
                    ? null
                    : at.apply(next);
            // Where the tariff rounds the value, the amount moves in steps, and the one that is wanted may be narrow.
            if (c == null && bracketed) return new Range(a.value, a.value).spanning(new Range(b.value, b.value));
            if (c == null || (!bracketed && c.miss.equals(b.miss))) return null;
            if (c.miss.minus(b.miss).abs().compareTo(blur.times(TEN)) > 0) slope = slope(b, c);
            if (!bracketed || c.miss.signum() != b.miss.signum()) a = b;
            b = c;
        }
        Exact centre = b.value.minus(b.miss.over(slope)).round(fine, RoundingMode.HALF_UP);
        Exact reach = blur.times(Exact.of(15, 1))
                .over(slope)
                .abs()
                .plus(unknown.slack())
                .round(fine, RoundingMode.UP)
                .plus(fine);
        return new Range(centre.minus(reach), centre.plus(reach));
    }

    /** Near the truth if that moves the bill, and else far from it, beyond a minimum or a threshold. */
    private static @Nullable Point firstThatMoves(Unknown unknown, Point truth, Function<Exact, @Nullable Point> at) {
        Exact size = truth.value.signum() == 0 ? unknown.grain().times(Exact.of(100)) : truth.value;
        for (Exact value : List.of(
                truth.value.plus(size.times(Exact.of(25, 2))),
                truth.value.minus(size.times(Exact.of(5, 1))),
                truth.value.plus(size.times(TEN)))) {
            Point point = at.apply(value);
            if (point != null && !point.miss.equals(truth.miss)) return point;
        }
        return null;
    }

    private static Exact slope(Point a, Point b) {
        return b.miss.minus(a.miss).over(b.value.minus(a.value));
    }

    boolean holds(Exact value) {
        return value.compareTo(low) >= 0 && value.compareTo(high) <= 0;
    }

    Exact middle() {
        return low.plus(high).over(TWO);
    }

    Range spanning(Range other) {
        return new Range(
                low.compareTo(other.low) < 0 ? low : other.low, high.compareTo(other.high) > 0 ? high : other.high);
    }

    /** Null if they do not meet. */
    @Nullable
    Range within(Range other) {
        Range both = new Range(
                low.compareTo(other.low) > 0 ? low : other.low, high.compareTo(other.high) < 0 ? high : other.high);
        return both.low.compareTo(both.high) <= 0 ? both : null;
    }

    /**
     * Those with the fewest digits first. A value is one of as many as lie on its own grid, as near to {@code origin} as
     * it or the truth does.
     */
    List<Unknown.Suspect> roundest(Exact grain, Exact origin, Exact truth) {
        Exact step = grain;
        while (step.compareTo(high.abs().plus(low.abs())) < 0) step = step.times(TEN);
        Map<Exact, Unknown.Suspect> found = new LinkedHashMap<>();
        for (; step.compareTo(grain) >= 0 && found.size() < MOST_VALUES; step = step.over(TEN)) {
            Exact nearest = middle().round(step, RoundingMode.HALF_UP);
            for (int i = 0; i < 2 * MOST_VALUES && found.size() < MOST_VALUES; i++) {
                Exact value = nearest.plus(step.times(Exact.of(i % 2 == 0 ? i / 2 : -(i + 1) / 2)));
                // They spread out to both sides of the middle.
                if (!holds(value) && i % 2 == 0 && !holds(nearest.minus(value.minus(nearest)))) break;
                if (!holds(value) || value.equals(truth)) continue;
                long asSimple =
                        2 * Math.max(Odds.units(value.minus(origin), step), Odds.units(truth.minus(origin), step));
                found.putIfAbsent(value, new Unknown.Suspect(value, Math.max(2, asSimple), ""));
            }
        }
        return List.copyOf(found.values());
    }
}
