package org.rebill.spark;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;

/** Tells the user what a job came to. The results themselves are in its folder. */
record Report(PrintWriter out, PrintWriter err) {
    private static final int MOST_SHOWN = 10;
    private static final int MOST_ROWS = 100;

    /** {@code differing} are an audit's bills that do not match. */
    record Counts(long periods, long bills, long refusals, long differing, long notes) {
        static Counts of(Results results) {
            Row all = results.periods
                    .selectExpr(
                            "count_if(note is null)",
                            "count(total)",
                            "count(code)",
                            "count_if(verdict in ('explained', 'unexplained'))",
                            "count(note)")
                    .first();
            return new Counts(all.getLong(0), all.getLong(1), all.getLong(2), all.getLong(3), all.getLong(4));
        }
    }

    /** Returns the exit status. */
    int tell(Counts counts, Map<String, Dataset<Row>> tables, String folder) {
        for (String name : List.of("revenue", "spread")) {
            Dataset<Row> table = tables.get(name);
            if (table != null) show(table.drop("currency", "kwh"), folder + "/" + name);
        }
        if (counts.notes() > 0)
            list(
                    requireNonNull(tables.get("notes")).orderBy("note"),
                    row -> "Note: " + row.getString(0),
                    folder + "/notes");
        if (counts.refusals() > 0)
            list(
                    requireNonNull(tables.get("refusals")).orderBy("file", "line", "account", "from"),
                    Report::refusal,
                    folder + "/refusals");
        out.println(Output.plain(
                counted(counts.bills(), "bill") + " and " + counted(counts.refusals(), "refusal") + " are in " + folder
                        + "." + (counts.differing() > 0 ? " Bills that differ: " + counts.differing() + "." : "")));
        return counts.refusals() > 0 ? Main.NOT_DONE : counts.differing() > 0 ? Main.FOUND : Main.DONE;
    }

    private static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    private static String refusal(Row row) {
        String account = row.getAs("account");
        Long line = row.getAs("line");
        return new Fault("", row.getAs("file"), line == null ? 0 : line, row.getAs("cause"), row.getAs("remedy"))
                + (account == null || account.isEmpty() ? "" : " (" + account + ")");
    }

    private void list(Dataset<Row> rows, Function<Row, String> words, String place) {
        List<Row> some = rows.takeAsList(MOST_SHOWN + 1);
        some.stream().limit(MOST_SHOWN).map(words).distinct().map(Output::plain).forEach(err::println);
        if (some.size() > MOST_SHOWN) err.println(Output.plain("The rest are in " + place + "."));
    }

    private void show(Dataset<Row> table, String place) {
        List<Row> some = table.takeAsList(MOST_ROWS + 1);
        if (some.isEmpty()) return;
        List<List<String>> rows = Stream.concat(
                        Stream.of(List.of(table.columns())),
                        some.stream().limit(MOST_ROWS).map(Output::cells))
                .toList();
        StructField[] fields = table.schema().fields();
        int[] widths = IntStream.range(0, fields.length)
                .map(i ->
                        rows.stream().mapToInt(row -> row.get(i).length()).max().orElseThrow())
                .toArray();
        for (List<String> row : rows) {
            out.println(IntStream.range(0, fields.length)
                    .mapToObj(i -> {
                        String padding = " ".repeat(widths[i] - row.get(i).length());
                        return fields[i].dataType() instanceof NumericType
                                ? padding + row.get(i)
                                : row.get(i) + padding;
                    })
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
        if (some.size() > MOST_ROWS) out.println(Output.plain("The rest are in " + place + "."));
        out.println();
    }
}
