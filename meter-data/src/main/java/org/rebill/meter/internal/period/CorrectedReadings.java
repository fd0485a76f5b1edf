package org.rebill.meter.internal.period;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rebill.meter.internal.layout.Role;

/** Keeps cancelled, reversed and repeated bills out of the run of an account's dial readings, and then puts them back. */
final class CorrectedReadings {
    private CorrectedReadings() {}

    static List<UsageRow> periods(
            List<Registers.Read> reads,
            MonthlyTable table,
            Corrections corrections,
            Function<List<Registers.Read>, List<UsageRow>> measure) {
        // A row with both its readings is measured by itself, and so may be repeated.
        boolean betweenRows = !table.has(Role.PREVIOUS_READING) && !table.has(Role.PREVIOUS_EXPORT_READING);
        Set<List<Object>> standing = reads.stream()
                .map(Registers.Read::period)
                .filter(corrections::stands)
                .map(CorrectedReadings::end)
                .collect(Collectors.toSet());
        List<Registers.Read> run = new ArrayList<>();
        List<UsageRow> apart = new ArrayList<>();
        Map<List<Object>, Long> firstLines = new HashMap<>();
        Map<Long, List<UsageRow>> repeats = new HashMap<>();
        for (Registers.Read read : reads) {
            UsageRow row = read.period();
            if (corrections.isVoid(row) || (betweenRows && !corrections.stands(row) && standing.contains(end(row)))) {
                apart.add(row);
                continue;
            }
            Long first = betweenRows && row.to() != null && row.billed().containsKey(Workload.BILLED)
                    ? firstLines.putIfAbsent(reading(read, table), row.line())
                    : null;
            if (first == null) run.add(read);
            else repeats.computeIfAbsent(first, unused -> new ArrayList<>()).add(row);
        }
        List<UsageRow> periods = new ArrayList<>();
        Map<List<Object>, UsageRow> byEnd = new HashMap<>();
        for (UsageRow period : run.isEmpty() ? List.<UsageRow>of() : measure.apply(run)) {
            periods.add(period);
            byEnd.putIfAbsent(end(period), period);
            repeats.getOrDefault(period.line(), List.of()).forEach(row -> periods.add(row.measuredAs(period)));
        }
        for (UsageRow row : apart) {
            UsageRow same = byEnd.get(end(row));
            periods.add(row.from() == null && same != null ? row.during(same.from(), row.to()) : row);
        }
        periods.sort(Comparator.comparingLong(UsageRow::line));
        return periods;
    }

    private static List<Object> end(UsageRow row) {
        return Arrays.asList(row.name(), row.to());
    }

    private static List<Object> reading(Registers.Read read, MonthlyTable table) {
        return List.of(
                end(read.period()),
                read.meter(),
                read.described(),
                read.period().inputs(),
                table.layout.all(Role.READING, Role.EXPORT_READING).stream()
                        .map(column -> read.cells().cell(column.index()))
                        .toList());
    }
}
