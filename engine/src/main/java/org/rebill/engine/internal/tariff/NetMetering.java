package org.rebill.engine.internal.tariff;

import java.time.Month;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Citation;

/**
 * Exports offset use, kWh for kWh, and any excess is banked for later bills until the yearly true-up empties the bank.
 * One of these serves one time-of-use period, or all hours.
 *
 * @param trueUp the billing month that ends the year; null if credit never lapses
 */
public record NetMetering(
        Measure used,
        Measure exported,
        String bank,
        @Nullable Month trueUp,
        Citation citation) {
    /** What netting gives. */
    public enum Quantity {
        /** The kWh that are left to bill. */
        BILLABLE,
        /** The kWh that the true-up takes out of the bank; zero on other bills. */
        SURPLUS,
        /** What the next bill brings forward. */
        BANKED
    }
}
