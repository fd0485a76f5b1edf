package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.layout.Column;
import org.rebill.meter.internal.layout.DayColumns;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.table.Sheet;
import org.rebill.meter.internal.table.Stamp;
import org.rebill.meter.internal.table.Table;

/**
 * A layout, compiled for the byte-level reader: each row is a sequence of steps, and each step takes some neighbouring
 * columns that have one purpose.
 *
 * @param required how many steps a row must reach, since some programs leave off the empty cells at its end
 * @param decimalMark zero if only whole numbers are beyond doubt
 * @param series for each series, the numbers of the row that are its reads: one, or a day's
 * @param dayTotal which number of the row is the stated total of the first series; -1 if none is checked
 * @param daySeconds the length of a read in a row for each day; else 0
 */
record RowPlan(
        List<Step> steps,
        int required,
        int width,
        byte delimiter,
        byte decimalMark,
        int numbers,
        List<int[]> series,
        int dayTotal,
        int daySeconds) {

    enum Purpose {
        /** Says whose read it is, and of what. */
        SOURCE,
        TIME,
        NUMBER,
        /** For the hour that only the longest day has. */
        EMPTY,
        UNUSED
    }

    /** {@code number} is which of the row's numbers it is, if it is one. */
    record Step(Purpose purpose, int column, int columns, int number) {}

    private static final Set<Role> OF_THE_SOURCE = EnumSet.of(
            Role.ACCOUNT,
            Role.METER,
            Role.ZONE,
            Role.CHANNEL,
            Role.UNIT,
            Role.DIRECTION,
            Role.ESTIMATED,
            Role.NOTES,
            Role.MULTIPLIER);

    /** Null for a table that only the general reader can take. */
    static @Nullable RowPlan of(Table table, HeadedRows block, List<Column> times, boolean checksTotals) {
        Sheet sheet = table.sheet();
        if (table.file().form() != InputFile.Form.TEXT
                || !sheet.decoder.isByteWide()
                || block.series.stream().allMatch(own -> own.role() == Role.KVARH || own.role() == Role.EXPORT_READING)
                || block.series.stream().anyMatch(own -> own.parts().columns.size() > 1)) return null;

        Purpose[] purposes = block.layout.columns().stream()
                .map(column -> times.contains(column)
                        ? Purpose.TIME
                        : OF_THE_SOURCE.contains(column.role()) ? Purpose.SOURCE : Purpose.UNUSED)
                .toArray(Purpose[]::new);
        List<List<Integer>> reads = new ArrayList<>();
        DayColumns firstDay = block.series.get(0).day();
        for (ValueColumns own : block.series) {
            DayColumns day = own.day();
            if (day == null) {
                reads.add(List.of(own.first().index()));
                continue;
            }
            int count = Stamp.DAY / day.seconds();
            if (day.seconds() != requireNonNull(firstDay).seconds()
                    || day.columns().size() < count
                    || count * day.seconds() != Stamp.DAY) return null;
            reads.add(day.columns().subList(0, count));
            day.columns().stream().skip(count).forEach(column -> purposes[column] = Purpose.EMPTY);
            if (day.repeatedHour() >= 0) purposes[day.repeatedHour()] = Purpose.EMPTY;
        }
        int total = firstDay != null && checksTotals ? block.layout.index(Role.DAY_TOTAL) : -1;
        List<Integer> numbers = Stream.concat(
                        reads.stream().flatMap(List::stream), Stream.of(total).filter(column -> column >= 0))
                .toList();
        if (numbers.stream().anyMatch(column -> purposes[column] != Purpose.UNUSED)) return null;
        numbers.forEach(column -> purposes[column] = Purpose.NUMBER);

        List<Step> steps = new ArrayList<>();
        int required = 0;
        for (int column = 0, end; column < purposes.length; column = end) {
            Purpose purpose = purposes[column];
            end = column + 1;
            while (end < purposes.length
                    && purposes[end] == purpose
                    && (purpose == Purpose.SOURCE || purpose == Purpose.TIME)) end++;
            steps.add(new Step(purpose, column, end - column, numbers.indexOf(column)));
            if (purpose == Purpose.TIME || purpose == Purpose.NUMBER) required = steps.size();
        }
        return new RowPlan(
                steps,
                required,
                purposes.length,
                (byte) sheet.delimiter,
                (byte) (sheet.numbers.hasDecimalPoints() ? '.' : sheet.numbers.hasDecimalCommas() ? ',' : 0),
                numbers.size(),
                reads.stream()
                        .map(own -> own.stream().mapToInt(numbers::indexOf).toArray())
                        .toList(),
                numbers.indexOf(total),
                firstDay == null ? 0 : firstDay.seconds());
    }
}
