package org.rebill.engine.internal.tariff;

import java.time.Month;
import java.time.YearMonth;

/** A run of billing cycles, which may wrap round the year's end. */
public record Season(Month from, Month to) {
    public int length() {
        return position(to) + 1;
    }

    public boolean holds(YearMonth cycle) {
        return position(cycle.getMonth()) < length();
    }

    /** The first cycle of the latest run to have begun by this one. */
    public YearMonth latestStart(YearMonth cycle) {
        return cycle.minusMonths(position(cycle.getMonth()));
    }

    private int position(Month month) {
        return Math.floorMod(month.getValue() - from.getValue(), 12);
    }
}
