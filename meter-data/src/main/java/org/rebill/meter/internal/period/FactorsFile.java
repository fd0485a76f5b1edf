package org.rebill.meter.internal.period;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.meter.internal.layout.DateCells;
import org.rebill.meter.internal.layout.Layout;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.layout.Tariffs;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** Reads the inputs that vary by month. */
public final class FactorsFile {
    private FactorsFile() {}

    public static Factors read(InputFile file, Tariffs tariffs, Intake intake) {
        MonthlyTable table = SideFiles.open(file, Layout.Rows.FACTORS, tariffs, intake);
        if (!table.has(Role.DATE)) table.require(Role.MONTH);
        if (!table.has(Role.INPUT))
            throw table.table.fault(
                    "The file has no column that names an input",
                    "Name each as `rebill show` lists it, in its heading or with --column HEADING=INPUT");
        List<Row> rows = SideFiles.rows(table, intake);
        InputFile source = table.table.file();
        DateCells cells = new DateCells(table.layout);
        Function<Row, String> monthText = row -> table.has(Role.MONTH) ? cells.month(row) : cells.to(row);
        Overrides.DateOrder written = Dates.orderOf(
                rows.stream()
                        .map(row -> Map.entry(row.line(), monthText.apply(row)))
                        .toList(),
                order -> {
                    Set<YearMonth> months = rows.stream()
                            .map(row -> order.month(monthText.apply(row)))
                            .filter(Objects::nonNull)
                            .collect(Collectors.toSet());
                    return (int) months.stream()
                            .filter(month -> months.contains(month.plusMonths(1)))
                            .count();
                },
                source,
                intake);
        Dates dates = Dates.of(written, source);
        Map<String, Map<YearMonth, String>> byInput = new LinkedHashMap<>();
        table.layout.all(Role.INPUT).forEach(column -> byInput.put(column.name(), new HashMap<>()));
        Map<YearMonth, Long> lines = new HashMap<>();
        for (Row row : rows) {
            try {
                table.requireFit(row);
                YearMonth month = dates.month(monthText.apply(row));
                if (month == null)
                    throw source.fault(
                            row.line(),
                            "\"" + Table.shortened(monthText.apply(row)) + "\" is not a month",
                            "Write it as YYYY-MM");
                if (lines.put(month, row.line()) != null)
                    throw source.fault(row.line(), month + " is listed twice", "Keep one row");
                table.inputs(row, dates)
                        .forEach((name, value) -> byInput.computeIfAbsent(name, unused -> new HashMap<>())
                                .put(month, value));
            } catch (RefusalException e) {
                throw Fault.first(e).at(source.name(), row.line()).refusal();
            }
        }
        return new Factors(file.name(), byInput, lines);
    }
}
