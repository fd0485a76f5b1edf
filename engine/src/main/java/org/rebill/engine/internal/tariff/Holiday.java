package org.rebill.engine.internal.tariff;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.function.IntFunction;

/** One of a tariff's own holidays. {@code date} gives its day in a year, before any move off a weekend. */
public record Holiday(String name, IntFunction<LocalDate> date, Observed observed) {
    /** Where a holiday that falls on a weekend is also kept. */
    public enum Observed {
        NO,
        /** Saturday's on Friday, and Sunday's on Monday. */
        NEAREST_WEEKDAY,
        SUNDAY_TO_MONDAY,
        NEXT_MONDAY
    }

    boolean isKeptOn(LocalDate day) {
        if (falls(day)) return true;
        if (day.getDayOfWeek() == DayOfWeek.FRIDAY)
            return observed == Observed.NEAREST_WEEKDAY && falls(day.plusDays(1));
        return day.getDayOfWeek() == DayOfWeek.MONDAY
                && observed != Observed.NO
                && (falls(day.minusDays(1)) || (observed == Observed.NEXT_MONDAY && falls(day.minusDays(2))));
    }

    private boolean falls(LocalDate day) {
        return date.apply(day.getYear()).equals(day);
    }

    /** By the Gregorian computus. */
    public static LocalDate easter(int year) {
        int golden = year % 19;
        int century = year / 100;
        int epact = (century - century / 4 - (8 * century + 13) / 25 + 19 * golden + 15) % 30;
        LocalDate fullMoon =
                LocalDate.of(year, 3, 21).plusDays(epact == 29 || (epact == 28 && golden > 10) ? epact - 1 : epact);
        return fullMoon.with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }
}
