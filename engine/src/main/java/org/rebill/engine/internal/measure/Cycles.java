package org.rebill.engine.internal.measure;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Schedule;

/** Cuts time into billing cycles. */
public final class Cycles {
    /** The read day that stands for the last day of every month. */
    public static final int MONTH_END = 31;

    private Cycles() {}

    /** The cycle that holds a day. With no read day, cycles are calendar months. */
    public static Span holding(LocalDate day, @Nullable Integer readDay) {
        int last = requireNonNullElse(readDay, MONTH_END);
        YearMonth month = YearMonth.from(day);
        if (day.isAfter(lastDay(month, last))) month = month.plusMonths(1);
        return new Span(lastDay(month.minusMonths(1), last).plusDays(1), lastDay(month, last));
    }

    /** The read day of the version in force on a day, or of the first if the day is before them all. */
    public static @Nullable Integer readDay(Schedule schedule, LocalDate day) {
        return schedule.nearest(day).readDay();
    }

    /** The schedule's cycles that the reads cover whole. */
    public static List<Span> wholeIn(Reads reads, Schedule schedule) {
        ZoneId zone = schedule.zone();
        List<Span> cycles = new ArrayList<>();
        LocalDate day = LocalDate.ofInstant(Instant.ofEpochSecond(reads.firstStart()), zone);
        while (true) {
            Span cycle = holding(day, readDay(schedule, day));
            if (cycle.end(zone) > reads.lastEnd()) return cycles;
            if (cycle.start(zone) >= reads.firstStart()) cycles.add(cycle);
            day = cycle.to().plusDays(1);
        }
    }

    public static LocalDate lastDay(YearMonth month, int readDay) {
        return month.atDay(Math.min(readDay, month.lengthOfMonth()));
    }
}
