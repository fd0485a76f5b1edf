package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.layout.Column;
import org.rebill.meter.internal.layout.DayColumns;
import org.rebill.meter.internal.layout.Meaning;
import org.rebill.meter.internal.layout.Parts;
import org.rebill.meter.internal.layout.Totals;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Cells;
import org.rebill.meter.internal.table.Numbers;
import org.rebill.meter.internal.table.Quantity;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** Reads a row's cells of energy, in kWh or kW. */
final class RowValues {
    /** @param fault what to store in place of a number, or 0 for an empty cell */
    record Value(@Nullable BigDecimal kilo, long fault) {
        static final Value ABSENT = new Value(null, 0);
        static final Value UNUSABLE = new Value(null, PackedReads.UNUSABLE);
        static final Value MISADDED = new Value(null, PackedReads.MISADDED);

        boolean isAbsent() {
            return kilo == null && fault == 0;
        }
    }

    static final String TOTALS_AGREE = "rows agree with their own totals.";
    static final String TOTALS_ROUNDED = "some rows differ from their own totals by rounding.";

    private final InputFile file;
    private final Numbers numbers;
    private final Intake intake;
    private long misaddedLine = -1;

    RowValues(Table table, Intake intake) {
        file = table.file();
        numbers = table.sheet().numbers;
        this.intake = intake;
    }

    static boolean isNoRead(String cell) {
        return Cells.isBlank(cell) || cell.equalsIgnoreCase("#n/a");
    }

    /** For a series whose heading names no unit. Null if its cells are empty in this row. */
    @Nullable
    Unit unitInCells(Row row, ValueColumns own, HeadedRows block) {
        List<Integer> columns = own.day() != null
                ? own.day().columns()
                : own.parts().columns.stream().map(Column::index).toList();
        for (int column : columns) {
            if (isNoRead(row.cell(column))) continue;
            Unit unit = Quantity.of(row.cell(column)).unit();
            if (unit == null) throw block.unitNotKnown(block.layout.columns().get(column));
            return unit;
        }
        return null;
    }

    Value of(Row row, int column, Meaning meaning) {
        if (isNoRead(row.cell(column))) return Value.ABSENT;
        if (row.line() == misaddedLine) return Value.MISADDED;
        BigDecimal kilo = kilo(row.cell(column), requireNonNull(meaning.unit()));
        return kilo == null ? Value.UNUSABLE : new Value(kilo, 0);
    }

    Value of(Row row, Parts parts, Meaning meaning) {
        if (parts.columns.size() == 1) return of(row, parts.columns.get(0).index(), meaning);
        boolean[] unusable = {false};
        BigDecimal total = parts.total(
                column -> {
                    String cell = row.cell(column.index());
                    if (isNoRead(cell)) return null;
                    BigDecimal kilo = kilo(
                            cell,
                            column.unit() != null && intake.overrides().unit == null
                                    ? column.unit()
                                    : requireNonNull(meaning.unit()));
                    unusable[0] |= kilo == null;
                    return kilo;
                },
                !intake.overrides().ignoreTotals);
        return unusable[0] ? Value.UNUSABLE : total == null ? Value.ABSENT : new Value(total, 0);
    }

    /** A cell's own unit outranks its column's, if it is of the same kind. */
    private @Nullable BigDecimal kilo(String cell, Unit usual) {
        Quantity quantity = Quantity.of(cell);
        Unit unit = quantity.unit() != null ? quantity.unit() : usual;
        BigDecimal number = numbers.parse(quantity.number());
        return number == null || unit.isRate() != usual.isRate() || unit.isReactive() != usual.isReactive()
                ? null
                : Scaling.kilo(number, unit.exponent, intake);
    }

    /** Whether a day's reads come to its own total, if it has one. */
    boolean addUp(Row row, DayColumns columns, int totalColumn) {
        BigDecimal stated = intake.overrides().ignoreTotals
                ? null
                : numbers.parse(Quantity.of(row.cell(totalColumn)).number());
        if (stated == null) return true;
        BigDecimal sum = BigDecimal.ZERO;
        int decimals = 0;
        List<Integer> cells = columns.in(row);
        for (int column : cells) {
            BigDecimal value = numbers.parse(Quantity.of(row.cell(column)).number());
            if (value == null) continue;
            sum = sum.add(value);
            decimals = Math.max(decimals, value.stripTrailingZeros().scale());
        }
        BigDecimal difference = stated.subtract(sum).abs();
        // A steady load rounds every read the same way, so within one day the drift need not cancel.
        boolean agrees = Totals.withinRounding(stated, sum, sum.abs(), cells.size(), decimals)
                || (decimals > 0
                        && difference.compareTo(BigDecimal.valueOf(5L * cells.size(), decimals + 1)
                                        .min(sum.abs().movePointLeft(2)))
                                <= 0);
        if (agrees) intake.note(file, difference.signum() == 0 ? TOTALS_AGREE : TOTALS_ROUNDED);
        return agrees;
    }

    /** Makes every read of a row faulty. */
    void refuseAsMisadded(Row row) {
        misaddedLine = row.line();
    }
}
