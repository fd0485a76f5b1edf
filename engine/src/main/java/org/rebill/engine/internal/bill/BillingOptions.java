package org.rebill.engine.internal.bill;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Prices;

/**
 * What holds for a whole run.
 *
 * @param asOf the day whose version and dated prices bill every period, whatever its dates
 */
public record BillingOptions(
        boolean allowInferred, @Nullable LocalDate asOf, GapPolicy gaps, Factors factors, Prices prices) {
    public static final BillingOptions STRICT = new BillingOptions(false, null, GapPolicy.REFUSE, Factors.NONE);

    public BillingOptions(boolean allowInferred, @Nullable LocalDate asOf, GapPolicy gaps, Factors factors) {
        this(allowInferred, asOf, gaps, factors, Prices.NONE);
    }

    public BillingOptions withAsOf(@Nullable LocalDate day) {
        return new BillingOptions(allowInferred, day, gaps, factors, prices);
    }
}
