package org.rebill.archive.internal.urdb;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rebill.archive.internal.yaml.Node;

/** Which period each hour of each month's weekdays and weekends is in. */
final class HourGrid {
    private static final List<String> DAYS = List.of("mon, tue, wed, thu, fri", "sat, sun");

    private final int[][][] periods = new int[2][12][24];

    private HourGrid() {}

    /** {@code kind} is energy or demand. */
    static HourGrid of(RateRecord record, String kind, int count) {
        HourGrid grid = new HourGrid();
        for (int days = 0; days < 2; days++)
            grid.periods[days] = year(
                    record.require(kind + (days == 0 ? "weekdayschedule" : "weekendschedule"), kind + "ratestructure"),
                    count);
        return grid;
    }

    static HourGrid ofEveryDay(Node schedule, int count) {
        HourGrid grid = new HourGrid();
        Arrays.fill(grid.periods, year(schedule, count));
        return grid;
    }

    private static int[][] year(Node schedule, int count) {
        return RateRecord.exactly(12, schedule).stream()
                .map(month -> RateRecord.exactly(24, month).stream()
                        .mapToInt(hour -> RateRecord.index(hour, count))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** From one period for each month. */
    static HourGrid ofMonths(int[] byMonth) {
        HourGrid grid = new HourGrid();
        for (int month = 0; month < 12; month++) {
            for (int[][] days : grid.periods) Arrays.fill(days[month], byMonth[month]);
        }
        return grid;
    }

    private IntStream inMonth(int month) {
        return IntStream.concat(Arrays.stream(periods[0][month]), Arrays.stream(periods[1][month]))
                .distinct();
    }

    List<Integer> used() {
        return IntStream.range(0, 12)
                .flatMap(this::inMonth)
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    /** Whether any month has more than one period. */
    boolean goesByTheHour() {
        return IntStream.range(0, 12).anyMatch(month -> inMonth(month).count() > 1);
    }

    /** Whether any month has more than one of these periods. */
    boolean sharesAMonth(Set<Integer> some) {
        return IntStream.range(0, 12)
                .anyMatch(month -> inMonth(month).filter(some::contains).count() > 1);
    }

    /** The months in which a period occurs, as a YAML list; empty if that is all of them. */
    String monthsOf(int period) {
        return months(IntStream.range(0, 12)
                .filter(month -> inMonth(month).anyMatch(own -> own == period))
                .boxed()
                .toList());
    }

    /** The line that keeps a charge to a period's months; none if that is all of them. */
    List<String> when(int period) {
        String months = monthsOf(period);
        return months.isEmpty() ? List.of() : List.of("when: {months: " + months + "}");
    }

    static String months(List<Integer> fromZero) {
        return fromZero.size() == 12
                ? ""
                : fromZero.stream()
                        .map(month -> Month.of(month + 1).name().substring(0, 3).toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(", ", "[", "]"));
    }

    /** A period's windows as YAML mappings, with like months and like days merged. */
    List<String> windows(int period) {
        Map<String, List<Integer>> monthsByWindow = new LinkedHashMap<>();
        for (int month = 0; month < 12; month++) {
            List<List<String>> hours =
                    List.of(stretches(periods[0][month], period), stretches(periods[1][month], period));
            for (int days = 0; days < 2; days++) {
                for (String stretch : hours.get(days)) {
                    boolean daily = hours.get(1 - days).contains(stretch);
                    if (days == 0 || !daily)
                        monthsByWindow
                                .computeIfAbsent(
                                        (daily ? "" : ", days: [" + DAYS.get(days) + "]") + stretch,
                                        unused -> new ArrayList<>())
                                .add(month);
                }
            }
        }
        List<String> windows = new ArrayList<>();
        monthsByWindow.forEach((window, months) -> windows.add("{"
                + ((months.size() == 12 ? "" : "months: " + months(months)) + window).replaceFirst("^, ", "") + "}"));
        return windows;
    }

    private static List<String> stretches(int[] hours, int period) {
        List<String> found = new ArrayList<>();
        for (int from = 0, to = 1; from < 24; from = to++) {
            while (to < 24 && hours[to] == hours[from]) to++;
            if (hours[from] == period)
                found.add(
                        to - from == 24
                                ? ""
                                : String.format(Locale.ROOT, ", from: \"%02d:00\", to: \"%02d:00\"", from, to));
        }
        return found;
    }
}
