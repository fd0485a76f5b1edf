package org.rebill.meter.internal.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Numbers;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Stamp;
import org.rebill.meter.internal.table.Table;

/**
 * The columns of a file with a row for each day, one for each interval.
 *
 * @param repeatedHour the column for the second pass of the autumn hour, or -1
 */
public record DayColumns(String heading, List<Integer> columns, int seconds, int repeatedHour) {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,4})(\\D*)");
    private static final int FEWEST = 23;

    /** One for each family of headings; none if the file has a row for each read. */
    public static List<DayColumns> of(Table table) {
        Map<String, List<Integer>> families = new LinkedHashMap<>();
        Row header = table.header();
        for (int i = 0; i < header.cells().size(); i++) {
            Matcher numbered = NUMBERED.matcher(header.cell(i));
            String family = time(header.cell(i)) != null
                    ? ":"
                            + header.cell(i)
                                    .replaceAll(
                                            "(?i)(?<=\\d)h(?=\\d)|\\u00e0|[\\d:\\[\\]]|\\b[ap]m\\b|(?<=\\d)[ap]m\\b|\\bto\\b|-",
                                            "")
                                    .strip()
                    : numbered.matches() ? "#" + numbered.group(1) + numbered.group(3) : null;
            if (family != null)
                families.computeIfAbsent(family, unused -> new ArrayList<>()).add(i);
        }
        List<DayColumns> found = new ArrayList<>();
        families.forEach((family, columns) -> {
            if (columns.size() >= FEWEST)
                found.add(
                        family.startsWith("#")
                                ? counted(table, family.substring(1), columns)
                                : timed(table, family.substring(1), columns));
        });
        if (found.isEmpty()) return found;
        families.forEach((family, columns) -> {
            if (family.startsWith(":") && columns.size() < FEWEST) throw outOfStep(table, columns.get(0));
        });
        return found;
    }

    private static int repeatedHour(Table table, int seconds) {
        return IntStream.range(0, table.header().cells().size())
                .filter(i -> seconds == 3600
                        && Heading.says(table.header().cell(i), "\\bdst\\b|^\\D*0?2 ?[*xb]$|extra hour"))
                .findFirst()
                .orElse(-1);
    }

    /** One row's columns, in order of time. */
    public List<Integer> in(Row row) {
        if (!Numbers.looksLikeOne(row.cell(repeatedHour))
                || row.cell(repeatedHour).matches("[0.,]*")) return columns;
        List<Integer> all = new ArrayList<>(columns);
        all.add(2, repeatedHour);
        return all;
    }

    private static @Nullable Integer time(String heading) {
        Matcher time = Pattern.compile("(?i)\\d{1,2}(h\\d\\d|:\\d\\d(:\\d\\d)?( ?[ap]m)?| ?[ap]m\\b)")
                .matcher(heading);
        Stamp stamp = time.find() ? Dates.MONTH_FIRST.stamp(time.group()) : null;
        return stamp == null ? null : stamp.second();
    }

    /** Whether they name starts or ends, the columns cover the day in order. */
    private static DayColumns timed(Table table, String heading, List<Integer> columns) {
        int seconds = Stamp.DAY / columns.size();
        int first = requireNonNull(time(table.header().cell(columns.get(0))));
        for (int i = 0; i < columns.size(); i++) {
            int second = requireNonNull(time(table.header().cell(columns.get(i))));
            if ((first != 0 && first != seconds) || (second - first - i * seconds) % Stamp.DAY != 0)
                throw outOfStep(table, columns.get(i));
        }
        return new DayColumns(heading, columns, seconds, repeatedHour(table, seconds));
    }

    private static DayColumns counted(Table table, String heading, List<Integer> columns) {
        List<Integer> numbers = columns.stream()
                .map(column -> Integer.parseInt(table.header().cell(column).replaceAll("\\D", "")))
                .toList();
        for (int i = 0; i < numbers.size(); i++) {
            if (numbers.get(0) > 1 || numbers.get(i) != numbers.get(0) + i) throw outOfStep(table, columns.get(i));
        }
        int seconds = secondsFor(columns.size());
        if (seconds == 0) throw outOfStep(table, columns.get(columns.size() - 1));
        return new DayColumns(heading, columns, seconds, repeatedHour(table, seconds));
    }

    /** The length of which a day, or a day with one more hour, holds so many; 0 if there is none. */
    public static int secondsFor(int count) {
        return IntStream.of(3600, 1800, 900, 600, 300, 60)
                .filter(seconds -> count * seconds == Stamp.DAY || count * seconds == Stamp.DAY + 3600)
                .findFirst()
                .orElse(0);
    }

    private static RefusalException outOfStep(Table table, int column) {
        return table.fault(
                "The column " + table.header().cell(column) + " does not fit a day of equal intervals from midnight",
                "Give one column for each interval, or a row for each read");
    }
}
