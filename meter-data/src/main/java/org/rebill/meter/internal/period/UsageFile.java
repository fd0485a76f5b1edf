package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.meter.internal.series.Totals;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.table.Captions;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;
import org.rebill.meter.internal.table.TimeRange;

/** Reads a file with a row for each bill, or for each reading of a meter's dials. */
public final class UsageFile {
    private static final int SHORTEST_CYCLE = 20;
    private static final int LONGEST_CYCLE = 70;

    private final Columns columns;
    private final Intake intake;
    private final Captions captions;
    private String lastAccount = "";
    private final Map<String, Optional<LocalDate>> knownDays = new HashMap<>();
    private final Map<String, String> knownNames = new HashMap<>();

    private UsageFile(Table table, Tariffs tariffs, Intake intake) {
        this.intake = intake;
        Set<Field> wanted = EnumSet.allOf(Field.class);
        Set<Field> present = UsageShape.fieldsOf(table);
        if (!present.contains(Field.READING))
            wanted.removeAll(Set.of(Field.PREVIOUS, Field.MULTIPLIER, Field.DIALS, Field.EVENT, Field.KW_READING));
        if (!Collections.disjoint(present, Set.of(Field.FROM, Field.TO, Field.DATE, Field.PERIOD)))
            wanted.removeAll(Set.of(Field.MONTH, Field.YEAR));
        if (present.contains(Field.TO)) wanted.removeAll(Set.of(Field.DATE, Field.PERIOD));
        columns = new Columns(table, wanted, tariffs, intake);
        captions = new Captions(table.titles());
        if (columns.has(Field.MONTH))
            intake.note(table.file(), "each row is billed as the calendar month that it names.");
        else if (!columns.has(Field.PERIOD) && (!columns.has(Field.DATE) || columns.has(Field.FROM)))
            columns.require(Field.TO);
        if (present.contains(Field.MULTIPLIER) && !present.contains(Field.READING))
            intake.note(table.file(), "its kWh are taken to include the multiplier, since it has no readings.");
    }

    public static List<UsageRow> read(Table table, Tariffs tariffs, Intake intake) {
        return new UsageFile(table, tariffs, intake).read();
    }

    private List<UsageRow> read() {
        Dates dates = settleDates();
        List<UsageRow> periods = new ArrayList<>();
        List<Registers.Read> cells = new ArrayList<>();
        List<Row> totals = new ArrayList<>();
        columns.forEach(
                row -> {
                    String chosen = intake.overrides().meter;
                    if (chosen != null && columns.has(Field.METER) && !chosen.equals(columns.cell(row, Field.METER)))
                        return;
                    periods.add(period(row, dates));
                    if (columns.has(Field.READING) || columns.has(Field.METER))
                        cells.add(new Registers.Read(periods.get(periods.size() - 1), row, captions.multiplier));
                },
                caption -> {
                    if (!captions.read(caption) && Captions.isTotal(caption)) totals.add(caption);
                });
        List<Registers.Read> apart = byMeter(cells);
        List<UsageRow> rows = columns.has(Field.READING)
                ? new Registers(columns, intake).periods(apart)
                : cells.isEmpty()
                        ? periods
                        : apart.stream().map(Registers.Read::period).toList();
        if (!intake.overrides().ignoreTotals && intake.overrides().meter == null) check(totals, periods);
        PeriodStarts starts = new PeriodStarts(columns, intake);
        boolean datedByReads = !columns.has(Field.MONTH)
                && !columns.has(Field.FROM)
                && !columns.has(Field.PERIOD)
                && !columns.has(Field.DAYS);
        if (datedByReads)
            return columns.has(Field.READING) && !columns.has(Field.PREVIOUS) ? rows : starts.sincePreviousRow(rows);
        return columns.has(Field.FROM) || columns.has(Field.PERIOD) ? starts.afterReadDates(rows) : rows;
    }

    /** Meters of one account that are read on the same days run side by side, and each is billed by itself. */
    private List<Registers.Read> byMeter(List<Registers.Read> reads) {
        Map<List<Object>, Set<String>> metersByDay = new HashMap<>();
        for (Registers.Read read : reads) {
            LocalDate day = read.period().to();
            if (day != null)
                metersByDay
                        .computeIfAbsent(List.of(read.period().account(), day), unused -> new HashSet<>())
                        .add(columns.cell(read.cells(), Field.METER));
        }
        Set<List<Object>> seen = new HashSet<>();
        Set<Object> several = new HashSet<>();
        // An old meter and its successor are read together once.
        metersByDay.forEach((key, meters) -> {
            if (meters.size() > 1 && (!seen.add(List.of(key.get(0), meters)) || !columns.has(Field.READING)))
                several.add(key.get(0));
        });
        return reads.stream()
                .map(read -> several.contains(read.period().account())
                        ? new Registers.Read(
                                read.period().ofMeter(columns.cell(read.cells(), Field.METER)),
                                read.cells(),
                                read.captioned())
                        : read)
                .toList();
    }

    /** A total of kWh is that of the rows since the last one, or of all above it. */
    private void check(List<Row> totals, List<UsageRow> periods) {
        if (totals.isEmpty()) return;
        if (periods.stream()
                .anyMatch(row ->
                        row.problem() != null || Exact.parse(row.inputs().getOrDefault(InputNames.KWH, "0")) == null))
            return;
        BigDecimal all = BigDecimal.ZERO;
        int next = 0;
        for (Row total : totals) {
            BigDecimal before = all;
            for (; next < periods.size() && periods.get(next).line() < total.line(); next++)
                all = all.add(new BigDecimal(periods.get(next).inputs().getOrDefault(InputNames.KWH, "0")));
            BigDecimal written = columns.table.sheet().numbers.parse(columns.cell(total, Field.KWH), total.line());
            if (written == null || columns.has(Field.UNIT) || all.signum() == 0) continue;
            BigDecimal stated = written.scaleByPowerOfTen(columns.energyUnit(total).exponent);
            long count = next;
            if (Stream.of(all, all.subtract(before))
                    .noneMatch(sum -> Totals.withinRounding(stated, sum, sum, count, Math.max(0, sum.scale()))))
                throw Totals.mismatch("stated total", stated, all)
                        .at(columns.table.file().name(), total.line())
                        .refusal();
        }
    }

    private String fromText(Row row) {
        return columns.has(Field.PERIOD) && !columns.has(Field.FROM)
                ? TimeRange.split(columns.cell(row, Field.PERIOD)).get(0)
                : columns.cell(row, Field.FROM);
    }

    private String toText(Row row) {
        if (columns.has(Field.MONTH)) return columns.monthText(row);
        if (!columns.has(Field.PERIOD)) return columns.cell(row, columns.has(Field.TO) ? Field.TO : Field.DATE);
        List<String> ends = TimeRange.split(columns.cell(row, Field.PERIOD));
        return ends.size() > 1 ? ends.get(1) : "";
    }

    /** The order under which more periods last about a month. */
    private Dates settleDates() {
        Map<List<String>, Long> pairs = new LinkedHashMap<>();
        if (columns.table.sample().stream()
                .anyMatch(row -> Dates.needsOrder(toText(row)) || Dates.needsOrder(fromText(row)))) {
            Map<String, String> lastRead = new HashMap<>();
            columns.forEach(row -> {
                String before = requireNonNullElse(lastRead.put(columns.cell(row, Field.ACCOUNT), toText(row)), "");
                pairs.putIfAbsent(List.of(fromText(row).isEmpty() ? before : fromText(row), toText(row)), row.line());
            });
        }
        List<Map.Entry<Long, String>> cells = new ArrayList<>();
        pairs.forEach((pair, line) -> pair.forEach(text -> cells.add(Map.entry(line, text))));
        return Dates.settle(
                cells,
                order -> pairs.keySet().stream()
                        .mapToInt(pair -> likeness(order.date(pair.get(0)), order.date(pair.get(1))))
                        .sum(),
                columns.table.file(),
                intake);
    }

    /** 2 for a month, 1 for what may be a long or a double cycle, and else 0. */
    private int likeness(@Nullable LocalDate from, @Nullable LocalDate to) {
        if (from == null || to == null) return 0;
        long days = ChronoUnit.DAYS.between(from, to);
        if (!columns.has(Field.FROM) && !columns.has(Field.PERIOD)) days = Math.abs(days);
        return days < SHORTEST_CYCLE || days > LONGEST_CYCLE ? 0 : days * 2 <= LONGEST_CYCLE ? 2 : 1;
    }

    private @Nullable LocalDate day(String text, Dates dates) {
        return knownDays
                .computeIfAbsent(text, unused -> Optional.ofNullable(dates.date(text)))
                .orElse(null);
    }

    /** A million rows name few tariffs and accounts, so each name is kept once. */
    private String name(Row row, Field field) {
        return knownNames.computeIfAbsent(columns.cell(row, field), text -> text);
    }

    private UsageRow period(Row row, Dates dates) {
        LocalDate from = day(fromText(row), dates);
        LocalDate to = day(toText(row), dates);
        String account =
                name(row, columns.has(Field.ACCOUNT) || columns.has(Field.READING) ? Field.ACCOUNT : Field.METER);
        if (!columns.has(Field.ACCOUNT) && !captions.account.isEmpty()) account = captions.account;
        boolean unnamed = account.isEmpty() && !lastAccount.isEmpty();
        if (!account.isEmpty()) lastAccount = account;
        YearMonth month = columns.has(Field.MONTH) ? dates.month(columns.monthText(row)) : null;
        if (month != null) {
            from = month.atDay(1);
            to = month.atEndOfMonth();
        }
        Map<String, String> inputs = Map.of();
        Fault problem = null;
        try {
            columns.requireFit(row);
            if (unnamed)
                throw Reason.BAD_INPUT.refusal(
                        "This row names no account, and rows above it do", "Give the account on every row");
            boolean needsFrom = columns.has(Field.FROM) || columns.has(Field.PERIOD);
            if (to == null || (from == null && needsFrom))
                throw Reason.BAD_PERIOD.refusal(
                        "\"" + Table.shortened(from == null && needsFrom ? fromText(row) : toText(row))
                                + "\" is not a date",
                        "Write it as YYYY-MM-DD");
            if (from == null && columns.has(Field.DAYS)) {
                if (!columns.cell(row, Field.DAYS).matches("[1-9]\\d{0,2}"))
                    throw Reason.BAD_PERIOD.refusal(
                            "The number of days is missing or not whole", "Give it, or add a from column");
                from = to.minusDays(Integer.parseInt(columns.cell(row, Field.DAYS)) - 1L);
            }
            inputs = columns.inputs(row, dates);
        } catch (RefusalException e) {
            problem = Fault.first(e);
        }
        return new UsageRow(
                row.line(),
                account,
                account,
                name(row, Field.TARIFF),
                from,
                to,
                inputs,
                columns.billed(row),
                columns.isEstimated(row),
                problem);
    }
}
