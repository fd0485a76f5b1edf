package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** Reads the inputs that vary by month. */
public final class FactorsFile {
    private FactorsFile() {}

    public static Factors read(InputFile file, Tariffs tariffs, Intake intake) {
        Columns columns = new Columns(
                SideFiles.open(file, Field.MONTH, intake),
                Set.of(Field.MONTH, Field.DATE, Field.YEAR),
                tariffs,
                intake);
        if (!columns.has(Field.DATE)) columns.require(Field.MONTH);
        if (columns.inputs.isEmpty())
            throw columns.table.fault(
                    "The file has no column that names an input", "Name each as `rebill show` lists it");
        List<Row> rows = new ArrayList<>();
        columns.forEach(rows::add);
        InputFile source = columns.table.file();
        Dates dates = Dates.settle(
                rows.stream()
                        .map(row -> Map.entry(row.line(), columns.monthText(row)))
                        .toList(),
                order -> {
                    Set<YearMonth> months = rows.stream()
                            .map(row -> order.month(columns.monthText(row)))
                            .filter(Objects::nonNull)
                            .collect(Collectors.toSet());
                    return (int) months.stream()
                            .filter(month -> months.contains(month.plusMonths(1)))
                            .count();
                },
                source,
                intake);
        Map<String, Map<YearMonth, String>> byInput = new LinkedHashMap<>();
        columns.inputs.values().forEach(name -> byInput.put(name, new HashMap<>()));
        Set<YearMonth> seen = new HashSet<>();
        for (Row row : rows) {
            try {
                columns.requireFit(row);
                YearMonth month = dates.month(columns.monthText(row));
                if (month == null)
                    throw source.fault(
                            row.line(),
                            "\"" + Table.shortened(columns.monthText(row)) + "\" is not a month",
                            "Write it as YYYY-MM");
                if (!seen.add(month)) throw source.fault(row.line(), month + " is listed twice", "Keep one row");
                columns.inputs(row, dates)
                        .forEach((name, value) ->
                                requireNonNull(byInput.get(name)).put(month, value));
            } catch (RefusalException e) {
                throw Fault.first(e).at(source.name(), row.line()).refusal();
            }
        }
        return new Factors(file.name(), byInput);
    }
}
