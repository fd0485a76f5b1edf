package org.rebill.meter.internal.period;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Span;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Numbers;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Stamp;
import org.rebill.meter.internal.table.Table;
import org.rebill.meter.internal.table.TimeRange;

/** Finds the columns of a prices file that say when, and reads each row's time as it is written. */
final class PriceTimes {
    private static final String ENDS = "\\bend|ending|\\bto\\b|until|through|\\bhe\\b|\\bfin\\b|\\bstop";
    private static final String BEGINS = "start|begin|\\bfrom\\b|\\bhb\\b|debut";
    private static final String HOUR_NUMBER = "(?i)(he ?)?\\d{1,2}(\\.0+)? ?[x*]?";

    /**
     * One row's time.
     *
     * @param end null if the row gives only one time; it may lack a date
     */
    record Written(long line, Stamp at, @Nullable Stamp end) {}

    final Set<Integer> columns = new HashSet<>();
    final List<Written> times = new ArrayList<>();
    /** Whether a row's one time is its end. */
    final boolean areEnds;
    /** Whether the rows number their hours. */
    final boolean areNumbered;
    /** The headings of the times that are read. */
    final String headings;

    private final Table table;
    private final Dates dates;
    private final int date;
    private final int clock;
    private final int endDate;
    private final int endClock;
    private final int zone;

    PriceTimes(Table table, List<Row> rows, Intake intake) {
        this.table = table;
        List<Integer> dated = new ArrayList<>();
        List<Integer> clocks = new ArrayList<>();
        int zones = -1;
        for (int column = 0; column < table.header().width(); column++) {
            String heading = table.header().cell(column);
            String cell = Row.column(rows, column).findFirst().orElse("");
            Stamp stamp = Dates.either(TimeRange.split(cell).get(0));
            if (Heading.says(heading, "^(time ?zone|tz|(utc )?offset)$")) zones = column;
            else if (cell.matches(HOUR_NUMBER)
                    && Heading.says(
                            heading, "^(?!.*(price|rate|ahead|watt)).*\\b(hour|hr|he|hb|heure)(ending|beginning)?\\b"))
                clocks.add(column);
            else if (stamp == null
                    || (Numbers.looksLikeOne(cell)
                            && !Heading.says(heading, "^(?!.*(real.?time|price)).*(date|time|epoch|unix|^day$)")))
                continue;
            else if (!Heading.says(heading, "publish|updated|created|issued|notif|announce"))
                (stamp.date() == null ? clocks : dated).add(column);
            columns.add(column);
        }
        if (dated.isEmpty())
            throw table.fault(
                    "No column has dates; the headings are " + table.headings(),
                    "Give each row a date or a time, such as 2024-07-01 14:00");
        zone = zones;
        int firstDate = best(dated, false);
        int firstClock = best(clocks, false);
        date = firstDate >= 0 ? firstDate : best(dated, true);
        boolean timed =
                Row.column(rows, date).map(Dates::either).anyMatch(stamp -> stamp != null && stamp.isWithinADay());
        clock = timed ? -1 : firstClock >= 0 ? firstClock : best(clocks, true);
        endDate = firstDate >= 0 ? best(dated, true) : -1;
        endClock = firstClock >= 0
                        && !timed
                        && Row.column(rows, best(clocks, true)).noneMatch(cell -> cell.matches(HOUR_NUMBER))
                ? best(clocks, true)
                : -1;
        headings = table.header().cell(date) + " " + table.header().cell(clock);
        areNumbered = Row.column(rows, clock).findFirst().orElse("").matches(HOUR_NUMBER);
        dates = Dates.of(
                Dates.orderOf(
                        rows.stream()
                                .map(row -> Map.entry(
                                        row.line(),
                                        TimeRange.split(row.cell(date)).get(0)))
                                .toList(),
                        order -> daysInARow(rows, order),
                        table.file(),
                        intake),
                table.file());
        for (Row row : rows) times.add(written(row));
        areEnds =
                times.stream().allMatch(time -> time.end() == null || time.at().second() < 0) && namesEnds();
        if (areNumbered && times.stream().anyMatch(time -> time.at().second() > Stamp.DAY))
            intake.note(table.file(), "hour 25 is taken for the last hour of its day, unless it follows hour 2.");
    }

    /** Among the starts or the ends, one in UTC is best, since it has no clock changes. Negative if there is none. */
    private int best(List<Integer> candidates, boolean ends) {
        return candidates.stream()
                .filter(column -> Heading.says(table.header().cell(column), ENDS) == ends
                        || (Heading.says(table.header().cell(column), BEGINS) && !ends))
                .filter(column -> !ends || !Heading.says(table.header().cell(column), BEGINS))
                .min(Comparator.comparing(
                        (Integer column) -> !Heading.says(table.header().cell(column), "utc|gmt")))
                .orElse(-1);
    }

    private int daysInARow(List<Row> rows, Dates order) {
        Set<LocalDate> days = Row.column(rows, date)
                .distinct()
                .map(cell -> order.date(TimeRange.split(cell).get(0)))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        return (int) days.stream().filter(day -> days.contains(day.plusDays(1))).count();
    }

    /** A wrong guess would shift every price by an interval, so a file that leaves room for doubt is refused. */
    private boolean namesEnds() {
        String heading = table.header().cell(clock >= 0 ? clock : date);
        if (times.stream().allMatch(time -> time.at().second() < 0) || Heading.says(heading, BEGINS)) return false;
        if (Heading.says(heading, ENDS)
                || table.titles().stream()
                        .anyMatch(
                                row -> Heading.says(String.join(" ", row.cells()), "(hour|interval|period)s?.?ending"))
                || times.stream().anyMatch(time -> time.at().second() >= Stamp.DAY)) return true;
        long[] walls =
                times.stream().mapToLong(time -> time.at().wall()).sorted().toArray();
        boolean doubtful = areNumbered
                ? times.stream().noneMatch(time -> time.at().second() == 0)
                : walls.length > 2
                        && times.get(0).at().offset() == null
                        && !Heading.says(headings, "utc|gmt")
                        && Math.floorMod(walls[walls.length - 1], Stamp.DAY) == 0
                        && Math.floorMod(walls[0], Stamp.DAY) == walls[1] - walls[0];
        if (doubtful)
            throw table.fault(
                    "The column " + heading + " could give each interval's start or its end",
                    "Add \"beginning\" or \"ending\" to its heading");
        return false;
    }

    private Written written(Row row) {
        List<String> days = TimeRange.split(row.cell(date));
        List<String> hours = TimeRange.split(row.cell(clock));
        Stamp at = joined(stamp(row, days.get(0)), hours.get(0), row);
        if (at.date() == null || !Span.isHeld(at.date())) throw unreadable(row, days.get(0));
        String lastDay = days.size() > 1 ? days.get(1) : row.cell(endDate);
        String lastHour = hours.size() > 1 ? hours.get(1) : row.cell(endClock);
        Stamp end = lastDay.isEmpty() && lastHour.isEmpty()
                ? null
                : joined(lastDay.isEmpty() ? new Stamp(null, -1, null) : stamp(row, lastDay), lastHour, row);
        return new Written(row.line(), at, end);
    }

    private Stamp joined(Stamp day, String hour, Row row) {
        Stamp time = day;
        if (hour.matches(HOUR_NUMBER)) {
            int number = Integer.parseInt(hour.replaceFirst("\\D*(\\d+).*", "$1"));
            if (number > 25) throw unreadable(row, hour);
            time = new Stamp(null, number * Stamp.HOUR, null);
        } else if (!hour.isEmpty()) time = stamp(row, hour);
        boolean zoned =
                time.offset() == null && time.second() >= 0 && !row.cell(zone).isEmpty();
        Stamp inZone = zoned ? dates.stamp("00:00 " + row.cell(zone)) : time;
        if (inZone == null)
            throw table.file()
                    .fault(
                            row.line(),
                            "\"" + Table.shortened(row.cell(zone)) + "\" is not an offset",
                            "Write it as -05:00, or name the zone in the heading of the times instead");
        return new Stamp(day.date(), time.second(), inZone.offset());
    }

    private Stamp stamp(Row row, String text) {
        Stamp stamp = dates.stamp(text);
        if (stamp == null) throw unreadable(row, text);
        return stamp;
    }

    private RefusalException unreadable(Row row, String text) {
        return table.file()
                .fault(
                        row.line(),
                        "\"" + Table.shortened(text) + "\" is not a date or a time",
                        "Write it as 2024-07-01 or 2024-07-01 14:00");
    }
}
