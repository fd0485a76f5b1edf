package org.rebill.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.FileInputFormat;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.TextInputFormat;
import org.apache.spark.api.java.JavaHadoopRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.rebill.fleet.FleetBiller;
import scala.Tuple2;

/**
 * CSV files that share a header, as an input. Only the account of a line is found here. The line goes to the library as
 * it was written, with its number, so that a malformed one is judged and placed as on the command line.
 */
final class CsvSource implements Source {
    private static final int MOST_LINES_IN_A_ROW = 50;

    /** {@code name} is as the user knows it. */
    record CsvFile(String name, FileStatus status) {}

    /** The lines of one file from a byte on. It is not a record, which Kryo cannot carry. */
    private static final class Split implements Serializable {
        private static final long serialVersionUID = 1;

        final int file;
        final long start;
        final long lines;

        Split(int file, long start, long lines) {
            this.file = file;
            this.start = start;
            this.lines = lines;
        }
    }

    private final JavaSparkContext context;
    private final List<CsvFile> files;
    private final Table table;

    /** {@code header} has a character for each byte. */
    CsvSource(SparkSession spark, List<CsvFile> files, String header, Table.Use use, FleetBiller biller) {
        context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        this.files = files;
        CsvLine cells = new CsvLine(CsvLine.separatorOf(header));
        cells.split(header.getBytes(ISO_8859_1), header.length());
        List<String> headings = cells.texts();
        List<String> roles = Table.roles(headings, biller);
        int key = Table.key(headings, roles);
        if (use != Table.Use.ACCOUNTS && isTitle(headings, key)) key = -1;
        table = new Table(
                use, files.stream().map(CsvFile::name).toList(), header, key, !roles.contains("account"), null);
    }

    /** Such as "Account Number,4417", above the true header. */
    private static boolean isTitle(List<String> cells, int key) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count() < 3
                || (key + 1 < cells.size() && cells.get(key + 1).matches("\\d.*"));
    }

    @Override
    public Table table() {
        return table;
    }

    @Override
    public JavaRDD<Tuple2<String, byte[]>> pieces(int number, Division division) {
        JobConf job = new JobConf(context.hadoopConfiguration());
        FileInputFormat.setInputPaths(
                job,
                files.stream()
                        .map(file -> InputFiles.literal(file.status().getPath()))
                        .toArray(Path[]::new));
        JavaHadoopRDD<LongWritable, Text> lines = (JavaHadoopRDD<LongWritable, Text>) context.hadoopRDD(
                job, TextInputFormat.class, LongWritable.class, Text.class, context.defaultMinPartitions());
        Map<String, Integer> places = new HashMap<>();
        files.forEach(file -> places.put(file.status().getPath().toString(), places.size()));
        long[] sizes = files.stream().mapToLong(file -> file.status().getLen()).toArray();
        List<Split> splits = lines.getNumPartitions() == files.size()
                ? List.of()
                : new ArrayList<>(lines.mapPartitionsWithInputSplit(
                                (split, each) -> counted((FileSplit) split, each, places, sizes), false)
                        .collect());
        Table described = table;
        return lines.mapPartitionsWithInputSplit(
                (split, each) -> {
                    int file = place((FileSplit) split, places);
                    long before = splits.stream()
                            .filter(other -> other.file == file && other.start < ((FileSplit) split).getStart())
                            .mapToLong(other -> other.lines)
                            .sum();
                    return new Lines(each, described, number, file, before, division);
                },
                false);
    }

    private static int place(FileSplit split, Map<String, Integer> places) {
        return requireNonNull(places.get(split.getPath().toString()));
    }

    /** A line's number needs those of the splits before it. None comes after a file's last. */
    private static Iterator<Split> counted(
            FileSplit split, Iterator<?> lines, Map<String, Integer> places, long[] sizes) {
        int file = place(split, places);
        if (split.getStart() + split.getLength() == sizes[file]) return Collections.emptyIterator();
        long count = 0;
        for (; lines.hasNext(); lines.next()) count++;
        return List.of(new Split(file, split.getStart(), count)).iterator();
    }

    private static final class Lines extends Packer {
        private final Iterator<Tuple2<LongWritable, Text>> lines;
        private final Deque<Text> ahead = new ArrayDeque<>();
        private final CsvLine cells;
        private final byte[] header;
        private final int key;
        private long line;

        Lines(
                Iterator<Tuple2<LongWritable, Text>> lines,
                Table table,
                int number,
                int file,
                long before,
                Division division) {
            super(number, file, before, division);
            this.lines = lines;
            cells = new CsvLine(CsvLine.separatorOf(table.header()));
            header = table.header().getBytes(ISO_8859_1);
            key = division == Division.NONE ? -1 : table.key();
            line = before;
        }

        @Override
        boolean take() {
            if (ahead.isEmpty() && !lines.hasNext()) return false;
            Text text = ahead.isEmpty() ? lines.next()._2() : ahead.remove();
            long number = ++line;
            if (number == 1
                    || (key >= 0 && Arrays.equals(text.getBytes(), 0, text.getLength(), header, 0, header.length)))
                return true;
            if (!cells.split(text.getBytes(), text.getLength())) {
                // Hadoop reuses the text for the next line.
                Text opening = new Text(text);
                text = joined(opening);
                if (text == null) {
                    cells.split(opening.getBytes(), opening.getLength());
                    addUnclosed(cells.cell(key), number);
                    return true;
                }
            }
            UTF8String account = cells.cell(key);
            if (key < 0 || account.numBytes() > 0) addLine(account, number, text.getBytes(), text.getLength());
            else if (!cells.texts().stream().allMatch(String::isEmpty)) addUnnamed(number);
            return true;
        }

        /** The row whose quoted cell runs over several lines, as one line; null if its quote is not soon closed. */
        private @Nullable Text joined(Text opening) {
            while (ahead.size() < MOST_LINES_IN_A_ROW && lines.hasNext())
                ahead.add(new Text(lines.next()._2()));
            Text row = new Text(opening);
            int taken = 0;
            for (Text next : List.copyOf(ahead)) {
                row.append(new byte[] {' '}, 0, 1);
                row.append(next.getBytes(), 0, next.getLength());
                taken++;
                boolean closed = cells.split(row.getBytes(), row.getLength());
                if (cells.hasTrailingData()) return null;
                if (!closed) continue;
                for (int i = 0; i < taken; i++) ahead.remove();
                line += taken;
                return row;
            }
            return null;
        }
    }
}
