package org.rebill.meter.internal.period;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** Rewrites prices that have a row for each day and a column for each hour, with a row for each hour. */
record HourColumns(Table table, List<Row> rows) {
    private static final Pattern HOUR =
            Pattern.compile("(?i)(he|hb|h|hr|hour)?[ _]?(ending|beginning)?[ _]?(\\d{1,2}(?::00)?[x*]?)");
    private static final int FEWEST = 23;

    /** The table as it is, unless it has such columns. */
    static HourColumns unfolded(Table table, List<Row> rows) {
        Row header = table.header();
        Map<Integer, Matcher> hours = new TreeMap<>();
        List<Integer> dates = new ArrayList<>();
        for (int column = 0; column < header.width(); column++) {
            Matcher hour = HOUR.matcher(header.cell(column));
            if (hour.matches()) hours.put(column, hour);
            else if (Row.column(rows, column).anyMatch(Table::holdsDate)) dates.add(column);
        }
        if (hours.size() < FEWEST || dates.size() != 1) return new HourColumns(table, rows);
        List<Row> each = new ArrayList<>();
        for (Row row : rows) {
            hours.forEach((column, hour) ->
                    each.add(new Row(row.line(), List.of(row.cell(dates.get(0)), hour.group(3), row.cell(column)))));
        }
        String first = hours.values().iterator().next().group();
        // The unit, where it is stated, is in a title.
        String unit = Heading.find(
                table.titles().stream().flatMap(row -> row.cells().stream()).collect(Collectors.joining(" ")),
                "[^ (]+ ?(/|per) ?[km]wh");
        List<String> headings = List.of(
                header.cell(dates.get(0)),
                "hour " + first.replaceAll("[\\d:]", ""),
                unit.isEmpty() ? "price" : "price (" + unit + ")");
        return new HourColumns(new Table(table.sheet(), new Row(header.line(), headings)), each);
    }
}
