package org.rebill.meter.internal.period;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.layout.Column;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Table;

/** Reads a table's columns for inputs of type date. They may need an order of day and month where its periods did not. */
final class InputDates {
    private final Table table;
    private final Intake intake;
    private final List<Column> columns;
    private final List<Map.Entry<Long, String>> cells = new ArrayList<>();
    private @Nullable Dates own;

    InputDates(Table table, List<Column> columns, Intake intake) {
        this.table = table;
        this.columns = columns;
        this.intake = intake;
        if (columns.isEmpty()) return;
        table.forEach(row -> columns.stream()
                .map(column -> row.cell(column.index()))
                .filter(Dates::needsOrder)
                .forEach(cell -> cells.add(Map.entry(row.line(), cell))));
    }

    /** Null if the column is none of these, or the cell is no date. */
    @Nullable
    LocalDate read(Column column, String cell, Dates periods) {
        if (!columns.contains(column)) return null;
        if (periods.hasOrder() || !Dates.needsOrder(cell)) return periods.date(cell);
        if (own == null) own = Dates.of(Dates.orderOf(cells, order -> 0, table.file(), intake), table.file());
        return own.date(cell);
    }
}
