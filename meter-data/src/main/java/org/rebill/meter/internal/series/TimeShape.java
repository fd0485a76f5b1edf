package org.rebill.meter.internal.series;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Numbers;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Stamp;
import org.rebill.meter.internal.table.Table;
import org.rebill.meter.internal.table.TimeRange;

/** Finds, by their values, the columns that say when each read was. A column that a table lacks is -1. */
final class TimeShape {
    private static final String BOOKKEEPING =
            "revis|updat|creat|modif|publish|export|download|insert|load|bill|process|generated";
    static final String END = "\\bend|\\bto\\b|stop|finish|until|through|^he$";

    private enum Shape {
        DATE,
        TIME,
        MOMENT,
        RANGE,
        TIME_RANGE
    }

    final Set<Integer> claimed = new TreeSet<>();
    /** The columns of the start, at 0, and of the end, at 1. One column may hold both date and time. */
    final int[] date = {-1, -1};

    final int[] time = {-1, -1};
    /** The columns of a date that is written as year, month and day. */
    final List<Integer> dateParts;

    int range = -1;
    int duration = -1;
    int counter = -1;
    int counterBase;
    int counterSeconds;
    boolean counterElapses;
    boolean militaryTime;
    private final Table table;
    private final List<Row> sample;

    /** {@code chosen} is the column that the user names, if any. */
    TimeShape(Table table, List<Row> sample, Set<Integer> taken, @Nullable String chosen) {
        this.table = table;
        this.sample = sample;
        dateParts = Stream.of("year", "month", "day")
                .map(part -> table.header().cells().stream()
                        .map(Heading::key)
                        .toList()
                        .indexOf(part))
                .filter(column -> column >= 0)
                .toList();
        if (dateParts.size() == 3) {
            claimed.addAll(dateParts);
            date[0] = dateParts.get(0);
        }

        if (chosen != null) claim(table.column(chosen, "--time-column"), true);
        for (int i = 0; i < table.header().cells().size(); i++) {
            if (!taken.contains(i)
                    && !claimed.contains(i)
                    && !Heading.says(table.header().cell(i), BOOKKEEPING)
                    && (chosen == null || completes(i))) claim(i, false);
        }
        if (date[0] < 0 && date[1] < 0 && range < 0)
            throw table.fault(
                    "No column holds dates that can be read, among " + table.headings(),
                    "Name it with --time-column, and write dates such as 2004-03-01 00:15");
        if (time[0] < 0 && time[1] < 0 && range < 0 && taken.isEmpty()) findCounter();
        if (!hasBothEnds()) findDuration();
    }

    /** Whether a column adds to the one that the user chose. */
    private boolean completes(int column) {
        Shape shape = shape(column);
        return Heading.says(table.header().cell(column), END)
                || (shape == Shape.TIME && time[0] < 0)
                || (shape == Shape.DATE && date[0] < 0);
    }

    private void claim(int column, boolean chosen) {
        Shape shape = shape(column);
        if (shape == null && chosen) shape = Shape.MOMENT;
        if (shape == null) return;
        int end = Heading.says(table.header().cell(column), END) ? 1 : 0;
        boolean ranged = shape == Shape.RANGE || shape == Shape.TIME_RANGE;
        if (Heading.says(table.header().cell(column), "duration|length")) return;
        if (ranged ? range >= 0 : shape == Shape.DATE ? date[end] >= 0 : time[end] >= 0) return;
        claimed.add(column);
        if (ranged) range = column;
        if (shape == Shape.DATE || shape == Shape.MOMENT) date[end] = column;
        if (shape == Shape.TIME || shape == Shape.MOMENT) time[end] = column;
    }

    private @Nullable Shape shape(int column) {
        String heading = table.header().cell(column);
        boolean named = Heading.says(heading, Table.TIME_WORDS) && Heading.unit(heading) == null;
        Map<Shape, Integer> counts = new EnumMap<>(Shape.class);
        int filled = 0;
        for (Row row : sample.subList(0, Math.min(sample.size(), 100))) {
            String cell = row.cell(column);
            if (cell.isEmpty()) continue;
            filled++;
            List<String> ends = TimeRange.split(cell);
            Stamp stamp = named || !Numbers.looksLikeOne(cell) ? either(ends.get(0)) : null;
            if (stamp == null) continue;
            Shape shape = stamp.date() == null
                    ? (ends.size() > 1 ? Shape.TIME_RANGE : Shape.TIME)
                    : ends.size() > 1
                            ? Shape.RANGE
                            : stamp.second() > 0 || stamp.offset() != null ? Shape.MOMENT : Shape.DATE;
            counts.merge(shape, 1, Integer::sum);
        }
        if (counts.values().stream().mapToInt(Integer::intValue).sum() * 2 < Math.max(1, filled)) return null;
        // A spreadsheet may write midnight as a bare date.
        return Collections.max(counts.keySet());
    }

    private static @Nullable Stamp either(String cell) {
        Stamp stamp = Dates.MONTH_FIRST.stamp(cell);
        return stamp != null ? stamp : Dates.DAY_FIRST.stamp(cell);
    }

    /** A column that counts the day's intervals, or gives the time as 0015. */
    private void findCounter() {
        for (int i = 0; i < table.header().cells().size() && counter < 0; i++) {
            int column = i;
            String heading = table.header().cell(i);
            if (claimed.contains(i)
                    || Heading.unit(heading) != null
                    || !Heading.says(heading, "hour|^h[er]$|period|interval|time|slot")
                    || Heading.says(heading, "length|duration|value|usage")
                    || sample.stream()
                                            .filter(row -> row.cell(column).matches("\\d{1,4}"))
                                            .count()
                                    * 10
                            < sample.size() * 9L) continue;
            TreeSet<Integer> seen = new TreeSet<>();
            table.forEach(row -> {
                if (row.cell(column).matches("\\d{1,4}")) seen.add(Integer.parseInt(row.cell(column)));
            });
            if (seen.size() < 2) continue;
            claimed.add(i);
            if (seen.size() * 2 < seen.last()) {
                militaryTime = true;
                time[Heading.says(heading, END) ? 1 : 0] = i;
                return;
            }
            counter = i;
            counterBase = Math.min(1, seen.first());
            counterSeconds = DayColumns.secondsFor(seen.last() + 1 - counterBase);
            if (counterSeconds == 0)
                throw table.fault(
                        "The column " + heading + " does not count the intervals of a whole day",
                        "Give each read its time of day");
            counterElapses =
                    (seen.last() + 1 - counterBase) * counterSeconds > Stamp.DAY || Heading.says(heading, "settlement");
        }
    }

    private void findDuration() {
        for (int i = 0; i < table.header().cells().size() && duration < 0; i++) {
            int column = i;
            if (Heading.says(table.header().cell(i), "duration|length|^minutes$")
                    && sample.stream().allMatch(row -> row.cell(column).matches("\\d{1,5}"))) {
                duration = i;
                claimed.add(i);
            }
        }
    }

    boolean hasBothEnds() {
        return range >= 0
                || (time[0] >= 0 && time[1] >= 0)
                || (date[0] >= 0 && date[1] >= 0 && time[0] < 0 && time[1] < 0);
    }
}
