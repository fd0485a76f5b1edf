package org.rebill.engine.internal.claim;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a claim, all of which the user gives.
 *
 * @param date the day that months are counted back from, and that interest runs to
 * @param refundMonths how far back an overcharge can be recovered; null for no limit
 * @param backbillMonths how far back an undercharge can be billed; null for no limit
 */
public record ClaimTerms(
        LocalDate date,
        @Nullable Integer refundMonths,
        @Nullable Integer backbillMonths,
        @Nullable Interest interest) {
    public ClaimTerms {
        if ((refundMonths != null && refundMonths < 0) || (backbillMonths != null && backbillMonths < 0))
            throw new IllegalArgumentException("months are not negative");
    }

    /** The earliest bill date that is in time. A limit of no months admits no bill, even of the claim's own day. */
    public LocalDate firstDay(int months) {
        return months == 0 ? date.plusDays(1) : date.minusMonths(months);
    }
}
