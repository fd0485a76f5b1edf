package org.rebill.cli.internal.view;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Rows of text under a header, which every format can show. */
public record Grid(List<String> header, List<List<String>> rows) {
    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA = Pattern.compile("(?s)(?![-+]?\\d+(\\.\\d+)?%?$)\\s*[=+\\-@].*");

    /** The last column wraps. A lone column needs no heading. */
    List<String> lines() {
        List<List<String>> all = new ArrayList<>(List.of(header.stream()
                .map(name -> name.replace('_', ' ').toUpperCase(Locale.ROOT))
                .toList()));
        if (header.size() == 1) all.clear();
        all.addAll(rows);
        int last = header.size() - 1;
        int[] widths = IntStream.range(0, last)
                .map(column -> all.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        List<String> lines = new ArrayList<>();
        for (List<String> row : all) {
            StringBuilder lead = new StringBuilder();
            for (int i = 0; i < last; i++) lead.append(Text.left(row.get(i), widths[i] + 2));
            lines.addAll(
                    lead.length() > Text.WIDTH * 3 / 5
                            ? List.of(lead + row.get(last))
                            : Text.wrap(lead.toString(), row.get(last)));
        }
        return lines;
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

    /** A spreadsheet would run a cell that begins like a formula. */
    private static String inert(String cell) {
        return !cell.isEmpty()
                        && !Character.isLetterOrDigit(cell.charAt(0))
                        && FORMULA.matcher(cell).matches()
                ? "'" + Text.plain(cell)
                : Text.plain(cell);
    }

    List<Json> json() {
        return rows.stream()
                .map(row -> {
                    Json object = new Json();
                    for (int i = 0; i < header.size(); i++) object.with(header.get(i), row.get(i));
                    return object;
                })
                .toList();
    }
}
