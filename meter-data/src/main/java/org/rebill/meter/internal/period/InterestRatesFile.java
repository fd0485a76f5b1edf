package org.rebill.meter.internal.period;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Unpacker;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Sheet;
import org.rebill.meter.internal.table.Sheets;
import org.rebill.meter.internal.table.Table;

/** Reads dated rates of interest, as {@code from,rate}. */
public final class InterestRatesFile {
    private static final String FROM = "\\b(from|date|effective|start|month)\\b";
    private static final String RATE = "\\b(rate|interest|percent)\\b";
    private static final String SHAPE = "Give it the headings from,rate and rows such as 2024-01-01,6%";
    private static final BigDecimal MOST = BigDecimal.valueOf(100);

    private InterestRatesFile() {}

    /** In percent a year, by first day. There is at least one. */
    public static NavigableMap<LocalDate, BigDecimal> read(InputFile given, Intake intake) {
        List<InputFile> files = Unpacker.open(given, intake);
        if (files.size() > 1) throw given.fault(0, "It holds " + files.size() + " files", "Name the one that is meant");
        Sheet sheet = Sheets.ofSideFile(files.get(0), each -> table(each) != null, intake);
        Table table = table(sheet);
        if (table == null) throw sheet.file.fault(0, "The file has no header with a date and a rate", SHAPE);
        int from = column(table, "from", FROM, -1);
        int rate = column(table, "rate", RATE, from);
        List<Row> rows = new ArrayList<>();
        table.forEach(rows::add);
        if (rows.isEmpty()) throw table.fault("The file has no rates", SHAPE);

        // Rates change at no steady step, so only a day past the 12th or the user can settle the order.
        Dates dates = Dates.of(
                Dates.orderOf(
                        rows.stream()
                                .map(row -> Map.entry(row.line(), row.cell(from)))
                                .toList(),
                        order -> 0,
                        sheet.file,
                        intake),
                sheet.file);
        NavigableMap<LocalDate, BigDecimal> rates = new TreeMap<>();
        for (Row row : rows) {
            if (row.width() > table.header().width())
                throw row.misfit(table.header())
                        .at(sheet.file.name(), row.line())
                        .refusal();
            LocalDate day = day(row, from, dates, sheet.file);
            if (rates.put(day, percent(row, rate, sheet)) != null)
                throw sheet.file.fault(row.line(), day + " is listed twice", "Keep one row");
        }
        requirePercent(rows, rate, sheet);
        intake.ledger().of(sheet.file).use(rows.size());
        return rates;
    }

    private static @Nullable Table table(Sheet sheet) {
        return sheet.sample.stream()
                .filter(row -> row.filled().size() > 1
                        && row.cells().stream().anyMatch(cell -> Heading.says(cell, FROM))
                        && row.cells().stream().anyMatch(cell -> Heading.says(cell, RATE)))
                .findFirst()
                .map(header -> new Table(sheet, header))
                .orElse(null);
    }

    private static int column(Table table, String name, String words, int taken) {
        List<String> headings = table.header().cells();
        int[] found = IntStream.range(0, headings.size())
                .filter(i -> Heading.key(headings.get(i)).equals(name))
                .toArray();
        if (found.length == 0)
            found = IntStream.range(0, headings.size())
                    .filter(i -> i != taken && Heading.says(headings.get(i), words))
                    .toArray();
        if (found.length != 1)
            throw table.fault("It is not clear which of " + table.headings() + " is the " + name + " column", SHAPE);
        if (name.equals("rate") && Heading.says(headings.get(found[0]), "month|daily|\\bday|quarter"))
            throw table.fault(
                    headings.get(found[0]) + " may not be a rate for a year",
                    "Give percent a year, under the heading rate");
        return found[0];
    }

    private static LocalDate day(Row row, int column, Dates dates, InputFile file) {
        String text = row.cell(column);
        // A bare year would pass for a spreadsheet's serial number.
        if (!text.matches("\\d{1,4}")) {
            LocalDate day = dates.date(text);
            if (day != null) return day;
            YearMonth month = dates.month(text);
            if (month != null) return month.atDay(1);
        }
        throw file.fault(row.line(), "\"" + Table.shortened(text) + "\" is not a date", "Write it as YYYY-MM-DD");
    }

    private static BigDecimal percent(Row row, int column, Sheet sheet) {
        BigDecimal rate = sheet.numbers.parse(row.cell(column).replaceFirst("\\s*%$", ""), row.line());
        if (rate == null || rate.signum() < 0 || rate.compareTo(MOST) > 0)
            throw sheet.file.fault(
                    row.line(),
                    "\"" + Table.shortened(row.cell(column)) + "\" is not a rate from 0% to 100%",
                    "Write it in percent a year, as 6%");
        return rate;
    }

    /** A bare rate under 1 is in percent only if another bare rate, of 1 or more, shows that the column is. */
    private static void requirePercent(List<Row> rows, int column, Sheet sheet) {
        List<Row> bare = rows.stream()
                .filter(row -> !row.cell(column).endsWith("%")
                        && percent(row, column, sheet).signum() > 0)
                .toList();
        if (bare.isEmpty()
                || bare.stream().anyMatch(row -> percent(row, column, sheet).compareTo(BigDecimal.ONE) >= 0)) return;
        BigDecimal rate = percent(bare.get(0), column, sheet);
        String asFraction = rate.movePointRight(2).toPlainString() + "%";
        throw sheet.file.fault(
                bare.get(0).line(),
                rate.toPlainString() + " could mean " + asFraction + " or " + rate.toPlainString() + "%",
                "Write each rate as text with its percent sign, as " + asFraction);
    }
}
