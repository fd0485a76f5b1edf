package org.rebill.engine.internal.tariff;

import org.rebill.engine.internal.base.Exact;

/**
 * Prices that a tariff takes from the prices file.
 *
 * @param isOnly whether its version declares no other, so that a file's one column of prices must be this
 */
public record PriceSeries(String name, String label, Unit unit, boolean isOnly) {
    /** Dollars and cents stand for any currency and its hundredth. */
    public enum Unit {
        PER_KWH("$/kWh", 0),
        CENTS_PER_KWH("cents/kWh", 2),
        PER_MWH("$/MWh", 3);

        public final String spelling;
        private final int decimals;

        Unit(String spelling, int decimals) {
            this.spelling = spelling;
            this.decimals = decimals;
        }

        public Exact inDollarsPerKwh() {
            return Exact.of(1, decimals);
        }
    }
}
