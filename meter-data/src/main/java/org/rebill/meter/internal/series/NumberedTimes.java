package org.rebill.meter.internal.series;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.meter.internal.layout.Column;
import org.rebill.meter.internal.layout.DayColumns;
import org.rebill.meter.internal.layout.TimeGuess;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Stamp;
import org.rebill.meter.internal.table.Table;

/**
 * Times of day written as bare numbers: a clock's 0015, an hour and its minute, or a count of the day's intervals. Which
 * it is shows only in the whole file's values.
 */
final class NumberedTimes {
    final int column;
    private final int minute;
    private final boolean military;
    private final int base;

    /** The length of a counted interval; 0 if the numbers are a clock's. */
    private final int seconds;

    private final int firstWithinHour;
    private final boolean elapses;
    private final boolean end;
    private final List<Column> dates;
    private final Map<List<String>, Integer> lastOfDay = new HashMap<>();

    NumberedTimes(Table table, Column hours, int minute, boolean saidToBeEnds, List<Column> dates) {
        this.dates = dates;
        column = hours.index();
        this.minute = minute;
        TreeSet<Integer> seen = new TreeSet<>();
        TreeSet<Integer> within = new TreeSet<>();
        boolean[] pastMidnight = {false};
        table.forEach(row -> {
            if (!isCount(row.cell(column))) return;
            seen.add(number(row.cell(column)));
            lastOfDay.merge(dayOf(row), number(row.cell(column)), Math::max);
            if (!isDigits(row.cell(minute), 2)) return;
            within.add(number(row.cell(minute)));
            pastMidnight[0] |= number(row.cell(column)) >= 24 && number(row.cell(minute)) > 0;
        });
        military = within.isEmpty()
                && seen.size() * 2 < seen.last()
                && (seen.last() > 25 || seen.stream().allMatch(time -> time % 5 == 0))
                && seen.stream().allMatch(time -> time % 100 < 60);

        boolean counted = !within.isEmpty()
                && within.size() > 1
                && within.last() - within.first() + 1 == within.size()
                && within.size() <= 12
                && !Heading.says(table.header().cell(minute), "^min");
        base = military ? 0 : within.isEmpty() || counted ? Math.min(1, seen.first()) : pastMidnight[0] ? 1 : 0;
        firstWithinHour = counted ? within.first() : 0;
        end = !counted && within.contains(60);
        if (counted) seconds = Stamp.HOUR / within.size();
        else if (military || !within.isEmpty() || (saidToBeEnds && base == 0 && seen.last() <= 24)) seconds = 0;
        else seconds = lengthOf(table, hours, seen.last());
        elapses = counted
                ? seen.last() - base > 23
                : seconds > 0
                        && ((seen.last() + 1 - base) * seconds > Stamp.DAY
                                || Heading.says(hours.heading(), "settlement"));
    }

    private int lengthOf(Table table, Column hours, int last) {
        int length = DayColumns.secondsFor(last + 1 - base);
        if (length == 0
                && last < 24
                && Heading.says(hours.heading(), "hour|^h[er]$")
                && (base == 0 || Heading.says(hours.heading(), TimeGuess.END))) return Stamp.HOUR;
        if (length == 0)
            throw table.fault(
                    "The column " + hours.label() + " does not count the intervals of a whole day",
                    "Give each read its time of day");
        return length;
    }

    private List<String> dayOf(Row row) {
        List<String> day = new ArrayList<>(dates.size());
        for (Column date : dates) {
            if (date.index() != column) day.add(row.cell(date.index()));
        }
        return day;
    }

    boolean hasHour25() {
        return seconds == Stamp.HOUR && lastOfDay.containsValue(25);
    }

    private static int number(String cell) {
        return Integer.parseInt(isDigits(cell, 4) ? cell : cell.replaceAll("\\D", ""));
    }

    private static boolean isCount(String cell) {
        return isDigits(cell, 4) || cell.matches(TimeGuess.COUNT);
    }

    /** Every row of the file is asked, and a pattern would take most of the run. */
    private static boolean isDigits(String cell, int most) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < '0' || cell.charAt(i) > '9') return false;
        }
        return !cell.isEmpty() && cell.length() <= most;
    }

    /** Whether the numbers count intervals, and are no clock's. */
    boolean counts() {
        return seconds > 0;
    }

    /** Whether minutes run to 60, and so end their reads. */
    boolean isEnd() {
        return end;
    }

    private boolean isReadable(Row row) {
        return isCount(row.cell(column)) && (minute < 0 || isDigits(row.cell(minute), 2));
    }

    /** As a clock shows it. */
    String clock(Row row) {
        if (!isReadable(row)) return "";
        int written = number(row.cell(column));
        if (military && written % 100 > 59) return "";
        int minutes = military
                ? written / 100 * 60 + written % 100
                : (written - base) * 60 + (minute < 0 ? 0 : number(row.cell(minute)));
        return minutes / 60 + (minutes % 60 < 10 ? ":0" : ":") + minutes % 60;
    }

    /** Whether the row's day is numbered by the wall clock, whatever the zone: it has a whole day's numbers, and no day has more. */
    boolean isWallClock(Row row) {
        return !elapses && numbered(row) == Stamp.DAY;
    }

    private long numbered(Row row) {
        return (long) (lastOfDay.getOrDefault(dayOf(row), 0) + 1 - base) * (minute < 0 ? seconds : Stamp.HOUR);
    }

    /** Null if the row has no such number. */
    TimeColumns.@Nullable When counted(Row row, LocalDate day, @Nullable ZoneId zone) {
        if (!isReadable(row)) return null;
        long count = (long) number(row.cell(column)) - base;
        long elapsed = minute < 0
                ? count * seconds
                : count * Stamp.HOUR + (long) (number(row.cell(minute)) - firstWithinHour) * seconds;
        // On the day of a clock change, the last number shows whether they count from midnight or follow the wall
        // clock.
        long numbered = numbered(row);
        long lasts = zone == null ? Stamp.DAY : new Span(day, day).end(zone) - new Span(day, day).start(zone);
        if (lasts < Stamp.DAY ? numbered > lasts || (numbered < lasts && !elapses) : !elapses)
            return new TimeColumns.When(day.toEpochDay() * Stamp.DAY + elapsed, seconds, PackedReads.LOCAL);
        if (zone == null)
            throw Reason.READS.refusal(
                    "The intervals are counted from midnight, and the file names no time zone",
                    "Give it with --zone, such as Europe/London");
        return new TimeColumns.When(day.atStartOfDay(zone).toEpochSecond() + elapsed, seconds, 0);
    }
}
