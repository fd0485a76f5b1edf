package org.rebill.spark;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** The folder of results. They are written aside and then moved in, so a failed job leaves none. */
final class Output {
    enum Format {
        PARQUET,
        CSV
    }

    private static final List<String> NAMES =
            List.of("bills", "lines", "refusals", "notes", "revenue", "changes", "spread");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028-\\u202E\\u2066-\\u2069]");
    private static final Pattern FORMULA = Pattern.compile("(?s)(?![-+]?\\d+(\\.\\d+)?%?$)\\s*[=+\\-@].*");

    private final String name;
    private final FileSystem system;
    private final Path folder;
    private final boolean overwrite;

    /** Refuses at once a folder that holds results, unless told to replace them, or whose results would touch an input. */
    Output(String name, boolean overwrite, List<Path> inputs, Configuration hadoop) throws IOException {
        this.name = name;
        this.overwrite = overwrite;
        system = new Path(name).getFileSystem(hadoop);
        folder = system.makeQualified(new Path(name));
        if (system.exists(folder) && !system.getFileStatus(folder).isDirectory())
            throw Fault.ofFile(name, "The output is a file, and must be a folder", "Give --output another name");
        for (Path input : inputs) {
            String read = real(input);
            for (String result : NAMES) {
                String written = real(new Path(folder, result));
                if (read.startsWith(written) || written.startsWith(read))
                    throw Fault.ofFile(
                            name,
                            "The output would replace an input, or lie inside one",
                            "Give --output another folder");
            }
        }
        requireRoom();
    }

    /** With links followed, and a slash at its end. */
    private static String real(Path path) throws IOException {
        return ("file".equals(path.toUri().getScheme())
                        ? new File(path.toUri().getPath()).getCanonicalPath()
                        : path.toString())
                .replaceFirst("/*$", "/");
    }

    private void requireRoom() throws IOException {
        for (String result : NAMES) {
            if (!overwrite && system.exists(new Path(folder, result)))
                throw Fault.ofFile(
                        name, "The folder already holds " + result, "Give --output another folder, or add --overwrite");
        }
    }

    void write(Map<String, Dataset<Row>> results, Format format) throws IOException {
        Path aside = new Path(folder, "_writing-" + UUID.randomUUID());
        try {
            if (!system.mkdirs(aside))
                throw Fault.ofFile(name, "The folder cannot be written", "Check its path and its permissions");
            results.forEach((result, rows) -> write(rows, format, new Path(aside, result).toString()));
            requireRoom();
            // All of an earlier run's go, so that none is taken for this run's.
            for (String result : NAMES) system.delete(new Path(folder, result), true);
            for (String result : results.keySet()) {
                if (!system.rename(new Path(aside, result), new Path(folder, result)))
                    throw Fault.ofFile(
                            name, "The " + result + " cannot be moved into the folder", "Check its permissions");
            }
        } finally {
            system.delete(aside, true);
        }
    }

    private static void write(Dataset<Row> rows, Format format, String path) {
        if (format == Format.PARQUET) {
            rows.write().parquet(path);
            return;
        }
        StructType texts = new StructType();
        for (String column : rows.columns()) texts = texts.add(column, DataTypes.StringType);
        rows.map(
                        (MapFunction<Row, Row>) row -> RowFactory.create(
                                cells(row).stream().map(Output::inert).toArray()),
                        Encoders.row(texts))
                .write()
                .option("header", true)
                .option("escape", "\"")
                .option("emptyValue", "")
                .option("ignoreLeadingWhiteSpace", false)
                .option("ignoreTrailingWhiteSpace", false)
                .csv(path);
    }

    /** As the command line writes them: amounts with their decimals, and quantities with no trailing zeros. */
    static List<String> cells(Row row) {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            if (row.get(i) instanceof BigDecimal number)
                cells.add((number.scale() == PeriodRows.QUANTITY_SCALE ? number.stripTrailingZeros() : number)
                        .toPlainString());
            else cells.add(plain(Objects.toString(row.get(i), "")));
        }
        return cells;
    }

    /** With nothing that a terminal would obey. */
    static String plain(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    /** A spreadsheet would run a cell that begins like a formula. */
    private static String inert(String cell) {
        return !cell.isEmpty()
                        && !Character.isLetterOrDigit(cell.charAt(0))
                        && FORMULA.matcher(cell).matches()
                ? "'" + cell
                : cell;
    }
}
