package org.rebill.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.rebill.fleet.FleetBiller;
import scala.Tuple2;

/** A Dataset as an input. Plain reads travel as numbers, and any other table as lines of CSV. */
final class DatasetSource implements Source {
    /** Headings that leave no doubt of the unit and the direction. */
    private static final Pattern DELIVERED_KWH = Pattern.compile("(?i)((usage|energy|delivered)[_ ]?)?kwh");

    private static final Set<String> OPTIONS_OF_VALUES = Set.of("unit", "flow", "labels", "multiplier", "totalize");
    private static final Set<String> HEADINGS_OF_DAYS = Set.of("from", "to", "bill_date");

    /** Past any read, and short of the year 9999 with which some tables mark no date. */
    private static final long FARTHEST_SECOND = 1L << 34;

    private final Dataset<Row> rows;
    private final Table table;

    /** Numbers are written as the readers are told to read them, lest 1.234 be taken for over a thousand. */
    private final char decimalMark;

    DatasetSource(String name, Dataset<Row> all, Table.Use use, FleetBiller biller) {
        decimalMark = "comma".equalsIgnoreCase(biller.fileOptions().get("decimal")) ? ',' : '.';
        List<String> headings = List.of(all.columns());
        List<String> roles = Table.roles(headings, biller);
        // By place, since a heading may hold a dot, or be there twice. Columns to ignore are not even read.
        rows = all.toDF(IntStream.range(0, roles.size()).mapToObj(i -> "c" + i).toArray(String[]::new))
                .select(IntStream.range(0, roles.size())
                        .mapToObj(i -> roles.get(i).equals("ignore") ? lit("") : col("c" + i))
                        .toArray(Column[]::new));
        DataType[] types = types(rows);
        int key = Table.key(headings, roles);
        for (int i = 0; i < types.length; i++) check(name, headings.get(i), types[i], i == key, use);
        table = new Table(
                use,
                List.of(name),
                new String(Cells.line(headings.size(), headings::get), ISO_8859_1),
                key,
                !roles.contains("account"),
                key < 0
                                || !roles.contains("account")
                                || !Collections.disjoint(biller.fileOptions().keySet(), OPTIONS_OF_VALUES)
                        ? null
                        : packing(headings, roles, types, decimalMark));
    }

    private static DataType[] types(Dataset<Row> rows) {
        return Stream.of(rows.schema().fields()).map(StructField::dataType).toArray(DataType[]::new);
    }

    private static void check(String name, String heading, DataType type, boolean isKey, Table.Use use) {
        if (!Cells.isSupported(type))
            throw Fault.ofFile(
                    name,
                    "The column " + heading + " is of the type " + type.simpleString(),
                    "Give text, a number, a date or a timestamp, or leave it out with --column \"" + heading
                            + "=ignore\"");
        if (isKey && (type.equals(DataTypes.DoubleType) || type.equals(DataTypes.FloatType)))
            throw Fault.ofFile(
                    name,
                    "The accounts in " + heading + " are floating-point numbers, so several may have become one",
                    "Give them as text or as whole numbers");
        if (type.equals(DataTypes.TimestampType)
                && use != Table.Use.READS
                && (use == Table.Use.ACCOUNTS || HEADINGS_OF_DAYS.contains(heading.toLowerCase(Locale.ROOT))))
            throw Fault.ofFile(
                    name,
                    "The column " + heading + " holds instants, whose day depends on a zone",
                    "Give days as dates; or, if these are interval reads, head their times start and end");
    }

    private static Table.@Nullable Packing packing(
            List<String> headings, List<String> roles, DataType[] types, char decimalMark) {
        int start = roles.indexOf("from");
        int[] energy = IntStream.range(0, types.length)
                .filter(i -> DELIVERED_KWH.matcher(headings.get(i)).matches()
                        && List.of("", "kwh").contains(roles.get(i))
                        && types[i] instanceof NumericType)
                .toArray();
        if (start < 0 || energy.length != 1 || types.length - Collections.frequency(roles, "ignore") != 3) return null;
        boolean local = types[start].equals(DataTypes.TimestampNTZType);
        // A heading such as start_utc says more of a wall clock's time than its type does.
        boolean plain =
                local ? headings.get(start).equalsIgnoreCase("start") : types[start].equals(DataTypes.TimestampType);
        return plain ? new Table.Packing(types.length, start, energy[0], local, decimalMark) : null;
    }

    @Override
    public Table table() {
        return table;
    }

    @Override
    public JavaRDD<Tuple2<String, byte[]>> pieces(int number, Division division) {
        Table described = table;
        char mark = decimalMark;
        DataType[] types = types(rows);
        // Spark's own rows, since a Row for each read would cost more than all the rest.
        return rows.queryExecution()
                .toRdd()
                .toJavaRDD()
                .mapPartitionsWithIndex(
                        (partition, each) -> new Rows(each, types, mark, described, number, partition, division),
                        false);
    }

    private static final class Rows extends Packer {
        private final Iterator<InternalRow> rows;
        private final DataType[] types;
        private final char decimalMark;
        private final int key;
        private final Table.@Nullable Packing packing;

        Rows(
                Iterator<InternalRow> rows,
                DataType[] types,
                char decimalMark,
                Table table,
                int number,
                int partition,
                Division division) {
            super(number, 0, (long) partition << Integer.SIZE, division);
            this.rows = rows;
            this.types = types;
            this.decimalMark = decimalMark;
            key = table.key();
            packing = table.packing();
        }

        @Override
        boolean take() {
            if (!rows.hasNext()) return false;
            InternalRow row = rows.next();
            UTF8String account = account(row);
            if (key >= 0
                    && (account.numBytes() == 0
                            || (account.getByte(0) <= ' ' && account.toString().isBlank()))) {
                addUnnamed(0);
            } else if (packing == null || !pack(account, row, packing)) {
                byte[] line = Cells.line(types.length, i -> cell(row, i));
                addLine(account, 0, line, line.length);
            }
            return true;
        }

        private String cell(InternalRow row, int column) {
            String text = Cells.text(row, column, types[column]);
            if (column == key || !(types[column] instanceof NumericType)) return text;
            // Beside a column of text with decimal commas, three decimals would pass for a group of thousands.
            int point = text.indexOf('.');
            return (point >= 0 && text.length() - point == ".000".length() ? text + "0" : text)
                    .replace('.', decimalMark);
        }

        private UTF8String account(InternalRow row) {
            if (key < 0 || row.isNullAt(key)) return UTF8String.EMPTY_UTF8;
            return types[key] instanceof StringType
                    ? row.getUTF8String(key)
                    : UTF8String.fromString(Cells.text(row, key, types[key]));
        }

        /** False for an odd row, which goes as text for the library to judge. */
        private boolean pack(UTF8String account, InternalRow row, Table.Packing columns) {
            if (row.isNullAt(columns.start()) || row.getLong(columns.start()) % Cells.MILLION != 0) return false;
            if (Math.abs(row.getLong(columns.start()) / Cells.MILLION) > FARTHEST_SECOND) return false;
            if (row.isNullAt(columns.kwh())) {
                addMissingRead(account);
                return true;
            }
            long value = Cells.quickMillionths(row, columns.kwh(), types[columns.kwh()]);
            boolean rounded = false;
            if (value == Cells.NO_NUMBER) {
                BigDecimal number = Cells.number(row, columns.kwh(), types[columns.kwh()]);
                value = Cells.millionths(number);
                if (number == null || value == Cells.NO_NUMBER) return false;
                rounded = number.compareTo(BigDecimal.valueOf(value, Cells.SCALE)) != 0;
            }
            addRead(account, row.getLong(columns.start()) / Cells.MILLION, value, rounded);
            return true;
        }
    }
}
