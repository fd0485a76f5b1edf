package org.rebill.meter.internal.table;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * What a cell says of a time. Any part may be absent.
 *
 * @param second of the day, where 24:00 is 86,400; -1 if there is no time of day
 */
public record Stamp(
        @Nullable LocalDate date, int second, @Nullable ZoneOffset offset) {
    public static final int HOUR = 3600;
    public static final int DAY = 86_400;

    /** The clock's reading in seconds, counted as if it kept UTC. There must be a date. */
    public long wall() {
        return requireNonNull(date).toEpochDay() * DAY + Math.max(0, second);
    }

    /** Whether it is more than a day's name: midnight and 23:59 are how spreadsheets write a day. */
    public boolean isWithinADay() {
        return offset != null || (second > 0 && second < DAY - 60);
    }
}
