package org.rebill.engine.internal.bill;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.measure.GapPolicy;

/**
 * What holds for a whole run.
 *
 * @param asOf the day whose version bills every period, whatever its dates
 */
public record BillingOptions(
        boolean allowInferred, @Nullable LocalDate asOf, GapPolicy gaps, Factors factors, Variation variation) {
    public BillingOptions(boolean allowInferred, @Nullable LocalDate asOf, GapPolicy gaps, Factors factors) {
        this(allowInferred, asOf, gaps, factors, Variation.NONE);
    }

    public static final BillingOptions STRICT = new BillingOptions(false, null, GapPolicy.REFUSE, Factors.NONE);
}
