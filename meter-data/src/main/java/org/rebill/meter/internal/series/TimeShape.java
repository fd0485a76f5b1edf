package org.rebill.meter.internal.series;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.layout.Column;
import org.rebill.meter.internal.layout.Layout;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.layout.TimeForm;
import org.rebill.meter.internal.layout.TimeGuess;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;
import org.rebill.meter.internal.table.TimeRange;

/** Which of a layout's columns give each part of a read's time. A column that a table lacks is -1. */
final class TimeShape {
    /** All the columns of the time. */
    final List<Column> columns;

    /** The columns of the start, at 0, and of the end, at 1. One column may hold both date and time. */
    final int[] date = {-1, -1};

    final int[] time = {-1, -1};
    final int duration;
    int range = -1;

    /** Null unless the time of day is written as bare numbers. */
    @Nullable
    NumberedTimes numbered;

    private final int year;
    private final int month;
    private final int day;

    TimeShape(Table table, Layout layout, List<Row> sample, boolean saidToBeEnds) {
        columns = layout.all(
                Role.FROM,
                Role.TO,
                Role.DATE,
                Role.TIME,
                Role.PERIOD,
                Role.YEAR,
                Role.MONTH,
                Role.DAY,
                Role.HOUR,
                Role.MINUTE,
                Role.DURATION);
        year = layout.index(Role.YEAR);
        month = layout.index(Role.MONTH);
        day = layout.index(Role.DAY);
        if (isInParts()) date[0] = year;
        for (Column column : layout.all(Role.FROM, Role.TO, Role.DATE, Role.TIME, Role.PERIOD, Role.HOUR)) {
            int index = column.index();
            TimeForm form = TimeForm.of(sample, index, column.role() != Role.HOUR);
            int end = column.role() == Role.TO
                            || (column.role() == Role.HOUR && Heading.says(column.heading(), TimeGuess.END))
                    ? 1
                    : 0;
            if (form == null && Row.column(sample, index).anyMatch(cell -> cell.matches(TimeGuess.COUNT))) {
                numbered = new NumberedTimes(
                        table,
                        column,
                        layout.index(Role.MINUTE),
                        end == 1 || saidToBeEnds,
                        layout.all(Role.DATE, Role.FROM, Role.TO, Role.YEAR, Role.MONTH, Role.DAY));
                if (!numbered.counts()) time[numbered.isEnd() || end == 1 ? 1 : 0] = index;
                continue;
            }
            if (form == null) form = TimeForm.MOMENT;
            if (form.isRange()) range = index;
            if (form == TimeForm.MOMENT || (form == TimeForm.DATE && date[end] < 0)) date[end] = index;
            if (form.hasTime()) time[end] = index;
        }
        duration = hasBothEnds() ? -1 : layout.index(Role.DURATION);
    }

    private boolean isInParts() {
        return year >= 0 && month >= 0 && day >= 0;
    }

    boolean counts() {
        return numbered != null && numbered.counts();
    }

    String dateText(Row row) {
        if (isInParts() && date[0] == year) {
            String years = row.cell(year).length() == 2
                    ? (row.cell(year).compareTo("50") < 0 ? "20" : "19") + row.cell(year)
                    : row.cell(year);
            return row.cell(month).matches("\\d*")
                    ? years + "-" + row.cell(month) + "-" + row.cell(day)
                    : row.cell(day) + " " + row.cell(month) + " " + years;
        }
        return date[0] < 0 && date[1] < 0
                ? TimeRange.split(row.cell(range)).get(0)
                : row.cell(date[0] >= 0 ? date[0] : date[1]);
    }

    boolean hasBothEnds() {
        return range >= 0
                || (time[0] >= 0 && time[1] >= 0)
                || (date[0] >= 0 && date[1] >= 0 && time[0] < 0 && time[1] < 0);
    }
}
