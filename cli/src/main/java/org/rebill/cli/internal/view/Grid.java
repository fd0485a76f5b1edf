package org.rebill.cli.internal.view;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.Table;
import org.rebill.cli.internal.text.Text;

/** Rows of text under a header, which every format can show. */
public record Grid(List<String> header, List<List<String>> rows) {
    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA = Pattern.compile("(?s)(?![-+]?\\d+(\\.\\d+)?%?$)\\s*[=+\\-@].*");

    /** Each row is made when it is read, and not kept. */
    public static <T> Grid of(List<String> header, List<T> items, Function<T, List<String>> row) {
        return new Grid(header, new AbstractList<>() {
            @Override
            public List<String> get(int index) {
                return row.apply(items.get(index));
            }

            @Override
            public int size() {
                return items.size();
            }
        });
    }

    /** The columns that are named hold numbers, and the others text. A lone column needs no heading. */
    Table table(String... numeric) {
        List<String> numbers = List.of(numeric);
        Table table = new Table();
        for (String name : header) {
            String heading = header.size() == 1 ? "" : Wording.label(name.replace('_', ' '));
            if (numbers.contains(name)) table.numbers(heading);
            else table.text(heading);
        }
        for (List<String> row : rows)
            table.row(
                    Style.PLAIN,
                    IntStream.range(0, header.size())
                            .mapToObj(i -> numbers.contains(header.get(i)) ? Wording.figure(row.get(i)) : row.get(i))
                            .toList());
        return table;
    }

    public Grid only(String... columns) {
        return new Grid(
                List.of(columns),
                rows.stream()
                        .map(row -> Stream.of(columns)
                                .map(column -> row.get(header.indexOf(column)))
                                .toList())
                        .toList());
    }

    void csv(Writer out) throws IOException {
        csvRow(header, out);
        for (List<String> row : rows) csvRow(row, out);
    }

    static void csvRow(List<String> row, Writer out) throws IOException {
        Object[] cells = new Object[row.size()];
        for (int i = 0; i < cells.length; i++) cells[i] = inert(row.get(i));
        CSV.printRecord(out, cells);
    }

    /** One cell as {@link #csvRow} writes it, which quotes an empty one only at the start of a row. */
    static String csvCell(String cell, boolean isFirst) {
        if (cell.isEmpty()) return isFirst ? "\"\"" : "";
        boolean plain = Character.isLetterOrDigit(cell.charAt(0));
        for (int i = 0; i < cell.length() && plain; i++) plain = cell.charAt(i) > ',' && cell.charAt(i) <= '~';
        if (plain) return cell;
        StringBuilder written = new StringBuilder();
        try {
            CSV.print(inert(cell), written, true);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return written.toString();
    }

    /** A spreadsheet would run a cell that begins like a formula. */
    private static String inert(String cell) {
        return !cell.isEmpty()
                        && !Character.isLetterOrDigit(cell.charAt(0))
                        && FORMULA.matcher(cell).matches()
                ? "'" + Text.plain(cell)
                : Text.plain(cell);
    }

    Iterable<Json> json() {
        return json(header, rows::stream);
    }

    /** The rows are asked for only as they are written. */
    static Iterable<Json> json(List<String> header, Supplier<Stream<List<String>>> rows) {
        return () -> rows.get()
                .map(row -> {
                    Json object = new Json();
                    for (int i = 0; i < header.size(); i++) object.with(header.get(i), row.get(i));
                    return object;
                })
                .iterator();
    }
}
