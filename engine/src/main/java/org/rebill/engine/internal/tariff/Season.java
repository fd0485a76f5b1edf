package org.rebill.engine.internal.tariff;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.YearMonth;

/**
 * A part of the year, which may wrap round its end.
 *
 * @param byCycle whether it takes whole billing cycles, by their months, rather than days
 */
public record Season(MonthDay from, MonthDay to, boolean byCycle) {
    public static Season ofCycles(Month from, Month to) {
        return new Season(MonthDay.of(from, 1), MonthDay.of(to, to.maxLength()), true);
    }

    /** In months. */
    public int length() {
        return position(to.getMonth()) + 1;
    }

    public boolean holds(YearMonth cycle) {
        return position(cycle.getMonth()) < length();
    }

    public boolean holds(LocalDate date) {
        MonthDay day = MonthDay.of(date.getMonth(), date.getDayOfMonth());
        return from.isAfter(to) ? !day.isBefore(from) || !day.isAfter(to) : !day.isBefore(from) && !day.isAfter(to);
    }

    /** The first cycle of the latest run to have begun by this one. */
    public YearMonth latestStart(YearMonth cycle) {
        return cycle.minusMonths(position(cycle.getMonth()));
    }

    private int position(Month month) {
        return Math.floorMod(month.getValue() - from.getMonthValue(), 12);
    }
}
