package org.rebill.meter.internal.table;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.meter.internal.source.InputFile;

/** A sheet with its header found, below any title rows. */
public record Table(Sheet sheet, Row header) {
    /** Words that name a date or a time. */
    public static final String TIME_WORDS =
            "date|time|month|start|\\bend|period|interval|\\bday\\b|hour(?!s)|\\bfrom\\b|\\bto\\b|begin|stamp|epoch|\\butc\\b|\\bwhen\\b|\\bts\\b|^he$|unix|horaire|horodat|debut|heure(?!s)|\\b(jour|mois|fin|du|au)\\b";

    private static final int LEADING_ROWS = 12;

    /** Of a file with a date in each row. Null if no row looks like a header. */
    public static @Nullable Table withDates(Sheet sheet) {
        Row best = null;
        int bestRows = -1;
        List<Row> rows = sheet.sample;
        for (int i = 0; i < rows.size() && bestRows < 2; i++) {
            if (!isHeader(rows.get(i))) continue;
            int dated = 0;
            for (int k = i + 1; k < rows.size() && dated < 2 && !isHeader(rows.get(k)); k++) {
                if (isData(rows.get(k))) dated++;
            }
            if (dated > bestRows) {
                best = rows.get(i);
                bestRows = dated;
            }
        }
        if (best == null) return null;
        // The first block under that header may have a single row.
        List<String> headings = best.cells();
        return new Table(
                sheet,
                rows.stream()
                        .filter(row -> row.cells().equals(headings))
                        .findFirst()
                        .orElse(best));
    }

    /** The header is the first row with a cell that passes the test; null if there is none. */
    public static @Nullable Table withColumn(Sheet sheet, Predicate<String> name) {
        return sheet.sample.stream()
                .filter(row -> row.cells().stream().anyMatch(name)
                        && row.cells().stream().noneMatch(Numbers::looksLikeOne))
                .findFirst()
                .map(row -> new Table(sheet, row))
                .orElse(null);
    }

    public static boolean isHeader(Row row) {
        List<String> cells = row.filled();
        if (cells.size() < 2 || cells.stream().noneMatch(cell -> cell.length() < 120 && Heading.says(cell, TIME_WORDS)))
            return false;
        if (cells.stream().anyMatch(Table::holdsDate)) return false;
        long numbers = cells.stream().filter(Quantity::looksLikeOne).count();
        // A row for each day may number its columns.
        return numbers == 0 || (numbers > 20 && cells.containsAll(List.of("1", "2", "22", "23")));
    }

    public static boolean isData(Row row) {
        int numbers = 0;
        int dates = 0;
        for (String cell : row.cells()) {
            if (Quantity.looksLikeOne(cell) && ++numbers > 1) return true;
        }
        for (String cell : row.cells()) {
            if (holdsDate(cell) && ++dates + numbers > 1) return true;
        }
        return numbers > 0
                && row.cells().stream()
                        .anyMatch(cell -> cell.indexOf(':') > 0 && Dates.MONTH_FIRST.stamp(cell) != null);
    }

    public static boolean holdsDate(String cell) {
        String first = TimeRange.split(cell).get(0);
        return Dates.looksLikeOne(first)
                || (first.length() == 8 && cell.length() > 16 && Dates.MONTH_FIRST.date(first) != null)
                || (first.length() > 5
                        && first.length() < 15
                        && !Numbers.looksLikeOne(first)
                        && Dates.MONTH_FIRST.month(first) != null);
    }

    public InputFile file() {
        return sheet.file;
    }

    public List<Row> titles() {
        return sheet.sample.stream().filter(row -> row.line() < header.line()).toList();
    }

    /** The first rows below the header. */
    public List<Row> sample() {
        return sheet.sample.stream().filter(row -> row.line() > header.line()).toList();
    }

    /** Those of the sample that hold data. */
    public List<Row> sampledData() {
        return sheet.sampledData().stream()
                .filter(row -> row.line() > header.line())
                .toList();
    }

    /** Rows of data that agree in the {@code owner} columns: those of the sample, or if too few, so many from the file. */
    public List<Row> ofOneOwner(List<Integer> owner, int wanted) {
        return FollowedRows.find(this, owner, wanted);
    }

    /** The sampled data, which begins with enough of one meter's rows to show how its times go on. */
    public List<Row> sampledDataLedBy(List<Integer> owner) {
        List<Row> sample = sampledData();
        List<Row> own = ofOneOwner(owner, LEADING_ROWS);
        if (own.isEmpty() || sheet.isAllSampled()) return sample;

        Set<Long> lines = own.stream().map(Row::line).collect(Collectors.toSet());
        return Stream.concat(own.stream(), sample.stream().filter(row -> !lines.contains(row.line())))
                .toList();
    }

    public void forEach(Consumer<Row> action) {
        sheet.forEach(row -> {
            if (row.line() > header.line()) action.accept(row);
        });
    }

    public RefusalException fault(String cause, String remedy) {
        return sheet.file.fault(header.line(), cause, remedy);
    }

    /** For messages. */
    public String headings() {
        List<String> names = header.filled();
        return names.stream()
                .limit(12)
                .map(Table::shortened)
                .collect(Collectors.joining(", ", "", names.size() > 12 ? " and more" : ""));
    }

    public static String shortened(String text) {
        return text.length() > 70 ? text.substring(0, 67) + "..." : text;
    }

    /** Whether some rows have a date and a number, whatever their headings say. */
    public static boolean hasDatedRows(Sheet sheet) {
        return sheet.sample.stream()
                        .filter(row -> row.filled().size() > 1
                                && row.cells().stream().anyMatch(Quantity::looksLikeOne)
                                && row.cells().stream()
                                        .anyMatch(cell ->
                                                holdsDate(cell) || (cell.length() >= 8 && Dates.either(cell) != null)))
                        .limit(2)
                        .count()
                == 2;
    }
}
