package org.rebill.engine.internal.laws.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Time-of-use periods, on whole hours. The period named {@code rest} takes the hours that no window claims. */
public record Periods(List<Hours> windows, String rest, List<DayOff> holidays) {
    /** Every id that a period may have. */
    public static final List<String> NAMES = List.of("peak", "night", "off", "high", "late", "low");

    /** A window of weekdays, or of every day. It holds all year if its season is null. */
    public record Hours(String period, boolean weekdays, When.Yearly season, int from, int to) {
        boolean inSeason(LocalDate day) {
            return season == null || season.holds(day);
        }
    }

    /** A holiday, which may also be observed on the nearest weekday. */
    public record DayOff(MonthDay date, boolean observed) {
        boolean isKeptOn(LocalDate day) {
            if (MonthDay.from(day).equals(date)) return true;
            int shift = day.getDayOfWeek() == DayOfWeek.FRIDAY ? 1 : day.getDayOfWeek() == DayOfWeek.MONDAY ? -1 : 0;
            return observed && MonthDay.from(day.plusDays(shift)).equals(date);
        }
    }

    public List<String> ids() {
        return Stream.concat(windows.stream().map(Hours::period), Stream.of(rest))
                .distinct()
                .toList();
    }

    /** The period of each of a day's 24 hours. */
    public List<String> on(LocalDate day) {
        boolean working =
                day.getDayOfWeek().getValue() <= 5 && holidays.stream().noneMatch(off -> off.isKeptOn(day));
        List<String> hours = new ArrayList<>(Collections.nCopies(24, rest));
        for (Hours window : windows) {
            if (!window.inSeason(day) || (window.weekdays() && !working)) continue;
            for (int hour = window.from(); hour != window.to(); hour = (hour + 1) % 24)
                hours.set(hour, window.period());
        }
        return hours;
    }

    /** Whether the day's season has the period at all, on any day of the week. */
    public boolean has(String period, LocalDate day) {
        if (period.equals(rest)) return true;
        for (Hours window : windows) {
            if (window.period().equals(period) && window.inSeason(day)) return true;
        }
        return false;
    }
}
