package org.rebill.meter.internal.period;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Stamp;
import org.rebill.meter.internal.table.Table;
import org.rebill.meter.internal.table.TimeRange;

/** Tells a table of periods or dial readings from one of intervals. */
public final class UsageShape {
    private UsageShape() {}

    static Set<Field> fieldsOf(Table table) {
        return table.header().cells().stream()
                .map(Field::of)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    /** Whether a table's rows are periods or dial readings, rather than intervals. */
    public static boolean recognises(Table table) {
        List<Row> rows = table.sample().stream().filter(Table::isData).limit(60).toList();
        Set<Field> fields = fieldsOf(table);
        Set<LocalDate> days = new HashSet<>();
        Set<LocalDate> swapped = new HashSet<>();
        for (int i = 0; i < table.header().cells().size(); i++) {
            String heading = table.header().cell(i);
            Field field = Field.of(heading);
            boolean dated = field == Field.FROM || field == Field.TO || field == Field.DATE || field == Field.PERIOD;
            if (!dated && !Heading.says(heading, "^(start|end|read(ing)?)? ?time$|hour")) continue;
            for (Row row : rows) {
                for (String cell : TimeRange.split(row.cell(i))) {
                    Stamp stamp = Dates.MONTH_FIRST.stamp(cell);
                    Stamp other = Dates.DAY_FIRST.stamp(cell);
                    Stamp either = stamp != null ? stamp : other;
                    if (either != null && either.isWithinADay() && !fields.contains(Field.TARIFF)) return false;
                    if (stamp != null && stamp.date() != null) days.add(stamp.date());
                    if (other != null && other.date() != null) swapped.add(other.date());
                }
            }
        }
        List<String> keys = table.header().cells().stream().map(Heading::key).toList();
        if (fields.contains(Field.TARIFF)
                || fields.contains(Field.BILLED)
                || keys.contains("from")
                || keys.contains("to")
                || fields.contains(Field.PREVIOUS)) return true;
        if (fields.contains(Field.MONTH) && days.isEmpty() && !keys.contains("day")) return true;
        boolean named = fields.contains(Field.TO)
                || fields.contains(Field.PERIOD)
                || (fields.contains(Field.DATE) && fields.contains(Field.READING));
        return named && !mostlyConsecutive(days.size() >= swapped.size() ? days : swapped);
    }

    private static boolean mostlyConsecutive(Set<LocalDate> days) {
        return days.size() > 1
                && days.stream().filter(day -> days.contains(day.plusDays(1))).count() * 4 >= (days.size() - 1) * 3L;
    }
}
