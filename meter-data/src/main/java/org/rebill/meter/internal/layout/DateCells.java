package org.rebill.meter.internal.layout;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.RememberedRows;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;
import org.rebill.meter.internal.table.TimeRange;

/** Finds the text of a row's dates, by a layout, and the order of day and month that they are in. */
public final class DateCells {
    private static final int SHORTEST_CYCLE = 20;
    private static final int LONGEST_CYCLE = 70;

    private final Layout layout;
    private final int from;
    private final int period;

    /** The column of a bill's last day, or of the one date that it has. */
    private final int to;

    private final int month;
    private final int year;

    public DateCells(Layout layout) {
        this.layout = layout;
        from = layout.index(Role.FROM);
        period = layout.has(Role.TO) ? -1 : layout.index(Role.PERIOD);
        month = layout.index(Role.MONTH);
        year = layout.index(Role.YEAR);
        to = Stream.of(Role.TO, Role.DATE, Role.TIME, Role.BILL_DATE)
                .filter(role -> role != Role.BILL_DATE || (month < 0 && from < 0 && period < 0))
                .mapToInt(layout::index)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Whether a bill's end is taken from the day on which it was rendered. */
    public boolean endsOnBillDate() {
        return to >= 0 && to == layout.index(Role.BILL_DATE);
    }

    /** All that {@link #from} and {@link #to} read. */
    public int[] columns() {
        return IntStream.of(from, period, to, month, year)
                .filter(column -> column >= 0)
                .toArray();
    }

    public String from(Row row) {
        if (from >= 0 || period < 0) return row.cell(from);
        List<String> ends = TimeRange.split(row.cell(period));
        return ends.size() > 1 ? ends.get(0) : "";
    }

    /** The last day, or the one date or month that the row has. */
    public String to(Row row) {
        if (period >= 0) {
            List<String> ends = TimeRange.split(row.cell(period));
            return ends.get(ends.size() - 1);
        }
        return to >= 0 || month < 0 ? row.cell(to) : month(row);
    }

    /** With its year, if that has a column of its own. */
    public String month(Row row) {
        return year >= 0 && row.cell(month).matches("\\d{1,2}|\\p{L}+\\.?")
                ? row.cell(month) + "-" + row.cell(year)
                : row.cell(month);
    }

    /** Spares a pass through the file where its first rows prove an order. Whoever reads the rest must {@link #requireOrder}. */
    Overrides.@Nullable DateOrder firstOrderOfBills(Table table, Intake intake) {
        if (intake.overrides().dateOrder != null) return intake.overrides().dateOrder;
        String proof = table.sample().stream()
                .flatMap(row -> Stream.of(from(row), to(row)))
                .distinct()
                .filter(Dates::provesOrder)
                .findFirst()
                .orElse(null);
        if (proof == null) return orderOfBills(table, intake);
        return Dates.MONTH_FIRST.date(proof) == null ? Overrides.DateOrder.DMY : Overrides.DateOrder.MDY;
    }

    /** Refuses the file if a cell that is no date under its order is one under the other. */
    public void requireOrder(String notADate, Table table, Intake intake) {
        if (layout.dateOrder() != null && intake.overrides().dateOrder == null && Dates.provesOrder(notADate))
            orderOfBills(table, intake);
    }

    /** The order under which more bills last about a month. */
    Overrides.@Nullable DateOrder orderOfBills(Table table, Intake intake) {
        Map<List<String>, Long> pairs = new LinkedHashMap<>();
        Map<List<String>, Set<String>> lone = new HashMap<>();
        if (table.sample().stream().anyMatch(row -> Dates.needsOrder(to(row)) || Dates.needsOrder(from(row)))) {

            int account = layout.index(Role.ACCOUNT);
            int meter = layout.index(Role.METER);
            RememberedRows<List<String>> written = new RememberedRows<>(columns(), row -> {
                List<String> pair = List.of(from(row), to(row));
                pairs.putIfAbsent(pair, row.line());
                return pair;
            });
            table.forEach(row -> {
                if (written.of(row).contains(""))
                    lone.computeIfAbsent(List.of(row.cell(account), row.cell(meter)), unused -> new HashSet<>())
                            .add(from(row) + to(row));
            });
        }
        List<Map.Entry<Long, String>> cells = new ArrayList<>();
        pairs.forEach((pair, line) -> pair.forEach(text -> cells.add(Map.entry(line, text))));
        return Dates.orderOf(
                cells,
                order -> pairs.keySet().stream()
                                .mapToInt(pair -> likeness(order.date(pair.get(0)), order.date(pair.get(1))))
                                .sum()
                        + lone.values().stream()
                                .mapToInt(own -> {
                                    List<LocalDate> days = own.stream()
                                            .flatMap(text -> Stream.ofNullable(order.date(text)))
                                            .sorted()
                                            .toList();
                                    return IntStream.range(1, days.size())
                                            .map(i -> likeness(days.get(i - 1), days.get(i)))
                                            .sum();
                                })
                                .sum(),
                table.file(),
                intake);
    }

    /** 2 for a month, 1 for what may be a long or a double cycle, and else 0. */
    private static int likeness(@Nullable LocalDate first, @Nullable LocalDate last) {
        if (first == null || last == null) return 0;
        long days = ChronoUnit.DAYS.between(first, last);

        return days < SHORTEST_CYCLE || days > LONGEST_CYCLE ? 0 : days * 2 <= LONGEST_CYCLE ? 2 : 1;
    }

    /** The order under which more days follow one another. {@code likely} is that of the files beside this one. */
    static Overrides.@Nullable DateOrder orderOfReads(
            Table table, Layout layout, Overrides.@Nullable DateOrder likely, Intake intake) {
        List<Row> sample = table.sample().stream().limit(400).toList();
        Function<String, String> firstEnd = cell -> TimeRange.split(cell).get(0);
        int column = layout.all(Role.FROM, Role.DATE, Role.TIME, Role.PERIOD, Role.TO).stream()
                .mapToInt(Column::index)
                .filter(each -> Row.column(sample, each).map(firstEnd).anyMatch(Dates::needsOrder))
                .findFirst()
                .orElse(-1);
        if (column < 0 || intake.overrides().dateOrder != null) return intake.overrides().dateOrder;
        Map<String, Map.Entry<Long, String>> days = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        table.sheet().scan(row -> {
            if (row.line() <= table.header().line() || !seen.add(row.cell(column))) return true;
            String text = firstEnd.apply(row.cell(column));
            return !Dates.needsOrder(text)
                    || days.putIfAbsent(text.replaceFirst("[ T]+\\d+:.*", ""), Map.entry(row.line(), text)) != null
                    || !Dates.provesOrder(text);
        });
        if (likely != null && days.keySet().stream().noneMatch(Dates::provesOrder)) return likely;
        return Dates.orderOf(
                List.copyOf(days.values()),
                order -> {
                    Set<LocalDate> held = days.keySet().stream()
                            .map(order::date)
                            .filter(Objects::nonNull)
                            .collect(Collectors.toSet());
                    return (int) held.stream()
                            .filter(day -> held.contains(day.plusDays(1)))
                            .count();
                },
                table.file(),
                intake);
    }
}
