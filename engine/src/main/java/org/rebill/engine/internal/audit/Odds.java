package org.rebill.engine.internal.audit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.tariff.Currency;

/** Weighs evidence in tenths of a bit, so that independent chances add and no floating point is needed. */
final class Odds {
    /** An explanation counts if chance would give one as good less than once in 400 times. */
    static final int ENOUGH = of(400);

    private Odds() {}

    /** The weight of one chance in so many. */
    static int of(long count) {
        return BigInteger.valueOf(Math.max(1, count)).pow(10).bitLength() - 1;
    }

    /**
     * The weight of hitting an amount exactly. An arbitrary amount may lie anywhere within the size of the bill, but small
     * differences are commoner than large ones, and so are easier to hit.
     */
    static int ofHitting(Exact difference, Exact computed, Currency currency) {
        long apart = units(difference, currency.unit());
        return of(Math.min(30 * apart, Math.max(units(computed, currency.unit()), 2 * apart)));
    }

    /** How many of a unit an amount is, whatever its sign. */
    static long units(Exact amount, Exact unit) {
        return amount.over(unit)
                .round(Exact.ONE, RoundingMode.HALF_UP)
                .toDecimal()
                .abs()
                .min(BigDecimal.valueOf(1L << 48))
                .longValue();
    }
}
