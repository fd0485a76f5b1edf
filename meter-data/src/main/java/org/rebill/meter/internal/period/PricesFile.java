package org.rebill.meter.internal.period;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.measure.PriceColumn;
import org.rebill.engine.internal.measure.Prices;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Unpacker;
import org.rebill.meter.internal.table.Cells;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Numbers;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Sheet;
import org.rebill.meter.internal.table.Sheets;
import org.rebill.meter.internal.table.Table;

/** Reads prices by day or interval, event days and system peaks. Which column is which is for the tariff to say. */
public final class PricesFile {
    private static final String NO = "(?i)no?|false|0|non|none|no events?";
    private static final String BESIDE_EVENTS =
            "\\b[mg]w\\b|load|demand|temp|rank|year|duration|hours|^(no|number|id|event (no|number|id))\\W*$|#";
    private static final Pattern UNIT = Pattern.compile(
            "(?i)([$\\u00a2\\u00a3\\u20ac]|\\b(cents?|pence|dollars|usd|cad|aud|eur|gbp|c|ct|p)) ?(/|per) ?[km]wh");
    private static final int MOST_KINDS = 12;

    /** A column's values, by the index of their rows. */
    private record Column(String heading, Map<Integer, Long> values, boolean isList) {}

    private final Table table;
    private final Intake intake;
    private final List<Row> rows;
    private final List<Column> columns = new ArrayList<>();
    private boolean rounded;

    private PricesFile(Table table, List<Row> rows, Intake intake) {
        this.rows = rows;
        this.table = table;
        this.intake = intake;
    }

    public static Prices read(InputFile given, Intake intake) {
        List<InputFile> files = Unpacker.open(given, intake);
        if (files.size() > 1) throw given.fault(0, "It holds " + files.size() + " files", "Name the one that is meant");
        Sheet sheet = Sheets.ofSideFile(files.get(0), PricesFile::holdsPrices, intake);
        Table table = table(sheet);
        if (table == null)
            throw sheet.file.fault(
                    0,
                    "The file has no header with dated rows below it",
                    "Give it headings such as date,price, and a row for each day or interval");
        List<Row> rows = rows(table, intake);
        intake.ledger().of(table.file()).use(rows.size());
        HourColumns plain = HourColumns.unfolded(table, rows);
        return new PricesFile(plain.table(), plain.rows(), intake).read();
    }

    private static List<Row> rows(Table table, Intake intake) {
        List<Row> rows = new ArrayList<>();
        table.forEach(row -> {
            if (row.cells().equals(table.header().cells())) return;
            if (Heading.says(row.filled().get(0), "^(total|average|mean|min|max|source|notes?|end of)\\b|^#")
                    && !isDated(row))
                intake.note(table.file(), "line " + row.line() + " is taken for a caption or a total, and is skipped.");
            else if (row.width() > table.header().width())
                throw row.misfit(table.header())
                        .at(table.file().name(), row.line())
                        .refusal();
            else rows.add(row);
        });
        return rows;
    }

    /** A workbook may have the reads on another sheet. */
    private static boolean holdsPrices(Sheet sheet) {
        Table table = table(sheet);
        return table != null
                && table.header().cells().stream()
                        .noneMatch(heading -> Heading.unit(heading) != null
                                && !PriceColumn.speaksOfPrice(heading)
                                && Heading.says(heading, "kwh"));
    }

    private static @Nullable Table table(Sheet sheet) {
        Table table = Table.withDates(sheet);
        for (int i = 1; table == null && i < sheet.sample.size(); i++) {
            if (isDated(sheet.sample.get(i)) && !isDated(sheet.sample.get(i - 1)))
                table = new Table(sheet, sheet.sample.get(i - 1));
        }
        return table == null || table.sample().isEmpty() ? null : table;
    }

    private static boolean isDated(Row row) {
        return row.cells().stream().anyMatch(Table::holdsDate);
    }

    private Prices read() {
        PriceTimes times = new PriceTimes(table, rows, intake);
        List<Integer> others = IntStream.range(0, table.header().width())
                .filter(column -> !times.columns.contains(column))
                .boxed()
                .toList();
        others.forEach(this::column);
        List<Column> prices =
                columns.stream().filter(column -> !column.isList()).toList();
        if (columns.stream().noneMatch(Column::isList)
                && others.stream()
                        .noneMatch(column ->
                                PriceColumn.speaksOfPrice(table.header().cell(column)))
                && prices.stream().allMatch(column -> Heading.says(column.heading(), BESIDE_EVENTS))
                && (prices.isEmpty() || isSparse(times))) {
            // Nothing but dates or times: each row is an event.
            columns.clear();
            columns.add(list(
                    table.header().width() == 1 && !Heading.says(table.header().cell(0), Table.TIME_WORDS)
                            ? table.header().cell(0)
                            : "events",
                    row -> true,
                    row -> false));
        } else {
            // In a row of prices, a blank among the events says that there was none.
            for (Column column : columns) {
                if (column.isList())
                    prices.stream()
                            .filter(each -> !Heading.says(each.heading(), BESIDE_EVENTS))
                            .forEach(each -> each.values()
                                    .keySet()
                                    .forEach(row -> column.values().putIfAbsent(row, 0L)));
            }
        }
        if ((intake.overrides().zone != null || intake.overrides().labels != null)
                && times.times.stream()
                        .anyMatch(time -> time.at().second() > 0 && time.at().offset() == null))
            intake.note(
                    table.file(),
                    "--zone and --labels do not apply to prices. These times are each interval's "
                            + (times.areEnds ? "end" : "start")
                            + ", in the tariff's zone unless their heading names another.");
        return new Prices(table.file().name(), zone -> laidOut(times, zone));
    }

    /** A system's load for every hour is no list of its peaks. */
    private static boolean isSparse(PriceTimes times) {
        return times.times.size()
                <= 3
                        * times.times.stream()
                                .map(time -> time.at().date())
                                .distinct()
                                .count();
    }

    private void column(int index) {
        String heading = table.header().cell(index);
        List<String> cells = Row.column(rows, index)
                .filter(cell -> !Cells.isBlank(cell) || cell.matches(NO))
                .distinct()
                .toList();
        boolean saysPrice = PriceColumn.speaksOfPrice(heading);
        boolean saysEvent = Heading.says(heading, "event|peak|critical|cpp|kind|type|colou?r")
                && !Heading.says(heading, BESIDE_EVENTS);
        Predicate<Row> saysNo = row -> row.cell(index).matches(NO);
        if (cells.isEmpty() && !saysEvent) return;
        if (!saysPrice
                && cells.stream().allMatch(cell -> Cells.isYes(cell) || cell.matches(NO))
                && !Heading.says(heading, BESIDE_EVENTS))
            columns.add(list(heading, row -> Cells.isYes(row.cell(index)), saysNo));
        else if (cells.stream().anyMatch(cell -> Numbers.looksLikeOne(withoutCents(cell)))) numbers(index);
        else if (!saysPrice && cells.stream().anyMatch(cell -> Cells.isYes(cell) || (!saysEvent && cell.matches(NO)))) {
            Row odd = rows.stream()
                    .filter(row ->
                            cells.contains(row.cell(index)) && !Cells.isYes(row.cell(index)) && !saysNo.test(row))
                    .findFirst()
                    .orElseThrow();
            throw table.file()
                    .fault(
                            odd.line(),
                            "\"" + Table.shortened(odd.cell(index)) + "\" under " + heading + " is neither yes nor no",
                            "Write yes for an event, and no for none");
        } else if (saysEvent && !saysPrice && cells.size() <= MOST_KINDS) {
            for (String kind : cells.stream()
                    .filter(cell -> !cell.matches(NO))
                    .map(cell -> cell.toLowerCase(Locale.ROOT))
                    .distinct()
                    .toList()) columns.add(list(kind, row -> row.cell(index).equalsIgnoreCase(kind), saysNo));
        }
    }

    /** An event that was cancelled is none. */
    private Column list(String heading, Predicate<Row> yes, Predicate<Row> no) {
        Map<Integer, Long> values = new TreeMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (no.test(row)) values.put(i, 0L);
            else if (yes.test(row) && row.cells().stream().noneMatch(Cells::isVoid)) values.put(i, PriceColumn.YES);
        }
        return new Column(heading, values, true);
    }

    private static String withoutCents(String cell) {
        boolean marked = cell.length() > 1 && "pc\u00a2".indexOf(cell.charAt(cell.length() - 1)) >= 0;
        return marked ? cell.substring(0, cell.length() - 1).strip() : cell;
    }

    private void numbers(int index) {
        String heading = table.header().cell(index);
        Map<Integer, Long> values = new TreeMap<>();
        boolean inCents = Row.column(rows, index)
                .filter(cell -> !Cells.isBlank(cell))
                .allMatch(cell -> !withoutCents(cell).equals(cell));
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            String cell = row.cell(index);
            if (Cells.isBlank(cell)) continue;
            BigDecimal price = table.sheet().numbers.parse(inCents ? withoutCents(cell) : cell, row.line());
            if (price == null)
                throw table.file()
                        .fault(
                                row.line(),
                                "\"" + Table.shortened(cell) + "\" under " + heading + " is not a number",
                                "Write a plain decimal, or leave the cell empty");
            if (price.scale() > PriceColumn.SCALE
                    && price.stripTrailingZeros().scale() > PriceColumn.SCALE
                    && !rounded) {
                rounded = true;
                intake.note(
                        table.file(),
                        "prices are rounded to " + PriceColumn.SCALE + " decimals, first on line " + row.line() + ".");
            }
            try {
                values.put(i, PriceColumn.scaled(price));
            } catch (RefusalException tooLarge) {
                if (PriceColumn.speaksOfPrice(heading))
                    throw Fault.first(tooLarge)
                            .at(table.file().name(), row.line())
                            .refusal();
                intake.note(
                        table.file(),
                        "the column " + heading + " is skipped, since line " + row.line()
                                + " is too large for a price.");
                return;
            }
        }
        columns.add(new Column(inCents ? heading + " (cents)" : withUnit(heading, index), values, false));
    }

    /** A heading with no unit takes one from a title, from a column of units, or from its cells' currency sign. */
    private String withUnit(String heading, int index) {
        if (UNIT.matcher(heading).find() || Heading.says(heading, "cents|pence|mwh|" + BESIDE_EVENTS)) return heading;
        List<String> units = Stream.concat(table.titles().stream(), rows.stream())
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.length() > "kWh".length() && (cell.indexOf('h') >= 0 || cell.indexOf('H') >= 0))
                .distinct()
                .flatMap(cell -> UNIT.matcher(cell).results())
                .map(found -> found.group().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        if (units.size() > 1)
            throw table.fault(
                    "The file gives its prices in " + String.join(" and ", units),
                    "Put each column's one unit in its heading");
        if (units.size() == 1) return heading + " (" + units.get(0) + ")";
        return Row.column(rows, index).anyMatch(cell -> cell.matches(".*[$\\u00a3\\u20ac].*"))
                ? heading + (Heading.says(heading, "kwh") ? " ($/kWh)" : " ($)")
                : heading;
    }

    private List<PriceColumn> laidOut(PriceTimes times, ZoneId zone) {
        PriceClock clock = new PriceClock(
                table,
                times,
                row -> columns.stream().noneMatch(column -> column.values().containsKey(row)),
                zone);
        List<PriceColumn> laid = new ArrayList<>();
        for (Column column : columns) {
            List<PriceColumn.Entry> entries = new ArrayList<>();
            column.values()
                    .forEach((row, value) -> entries.add(new PriceColumn.Entry(
                            clock.starts[row],
                            clock.ends[row],
                            value,
                            rows.get(row).line())));
            entries.sort(Comparator.comparingLong(PriceColumn.Entry::start));
            requireConsistent(column, entries, zone);
            laid.add(new PriceColumn(column.heading(), entries));
        }
        return laid;
    }

    /** Rows that overlap must agree, but for an event inside a longer span of none. */
    private void requireConsistent(Column column, List<PriceColumn.Entry> entries, ZoneId zone) {
        List<PriceColumn.Entry> open = new ArrayList<>();
        for (PriceColumn.Entry entry : entries) {
            open.removeIf(earlier -> earlier.end() <= entry.start()
                    || (earlier.value() == entry.value() && earlier.end() <= entry.end()));
            for (PriceColumn.Entry earlier : open) {
                long longer = (earlier.end() - earlier.start()) - (entry.end() - entry.start());
                if (earlier.value() == entry.value()
                        || (column.isList() && (earlier.value() == 0 ? longer > 0 : longer < 0))) continue;
                throw table.file()
                        .fault(
                                entry.line(),
                                "This row and line " + earlier.line() + " give different values of " + column.heading()
                                        + " for " + Prices.time(entry.start(), zone),
                                "Keep one row for each time, for the account's own location, and give intervals their times of day");
            }
            open.add(entry);
        }
    }
}
