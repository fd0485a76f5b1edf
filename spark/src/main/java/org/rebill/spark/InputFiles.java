package org.rebill.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.util.LineReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.rebill.fleet.FleetBiller;

/** Finds the files that a command names, on any file system of Hadoop's, and tells Parquet from CSV by content. */
final class InputFiles {
    private static final int LONGEST_HEADER = 1 << 20;
    private static final String BYTE_ORDER_MARK = new String("\uFEFF".getBytes(UTF_8), ISO_8859_1);

    private final SparkSession spark;
    private final Configuration hadoop;
    private final FleetBiller biller;

    InputFiles(SparkSession spark, FleetBiller biller) {
        this.spark = spark;
        this.biller = biller;
        hadoop = spark.sparkContext().hadoopConfiguration();
    }

    /** So that Hadoop takes no bracket or star in it for a pattern. */
    static Path literal(Path path) {
        return new Path(
                path.toUri().getScheme(),
                path.toUri().getAuthority(),
                path.toUri().getPath().replaceAll("[\\\\\\[\\]{}*?]", "\\\\$0"));
    }

    /** The file or folder of that name, or those that it matches as a pattern. */
    static List<FileStatus> find(String name, Configuration hadoop) throws IOException {
        Path path = new Path(name);
        FileSystem system = path.getFileSystem(hadoop);
        FileStatus[] found =
                system.exists(path) ? new FileStatus[] {system.getFileStatus(path)} : system.globStatus(path);
        if (found == null || found.length == 0) throw Fault.ofFile(name, "There is no such file", "Check its path");
        return List.of(found);
    }

    List<Source> open(List<String> names, Table.Use use) throws IOException {
        List<Source> sources = new ArrayList<>();
        Map<String, List<CsvSource.CsvFile>> byHeader = new LinkedHashMap<>();
        Set<Path> seen = new HashSet<>();
        for (String name : names) {
            List<FileStatus> roots = find(name, hadoop);
            List<FileStatus> files = new ArrayList<>();
            for (FileStatus root : roots) list(root, files);
            if (files.isEmpty())
                throw Fault.ofFile(name, "It holds no data", "Name a file or folder of Parquet or CSV");
            for (FileStatus file : files) {
                if (!seen.add(file.getPath()))
                    throw Fault.ofFile(shown(name, file), "The file is given twice", "Name it once");
            }
            if (firstLine(files.get(0)).startsWith("PAR1")) {
                // Otherwise one file's columns would stand for all, and another's be dropped.
                Dataset<Row> rows = spark.read()
                        .option("mergeSchema", files.size() > 1)
                        .parquet(roots.stream()
                                .map(root -> literal(root.getPath()).toString())
                                .toArray(String[]::new));
                sources.add(new DatasetSource(name, NanosecondTimes.restored(rows, files.get(0), hadoop), use, biller));
                continue;
            }
            for (FileStatus file : files) {
                String header = firstLine(file);
                if (header.matches("(?s)PAR1.*|PK\3\4.*|%PDF.*|\\s*[<{].*|.*\0.*"))
                    throw Fault.ofFile(
                            shown(name, file),
                            "This is neither CSV in UTF-8 nor part of a folder of Parquet",
                            "Convert it, name each kind of file by itself, or use rebill, which reads more kinds");
                byHeader.computeIfAbsent(header, unused -> new ArrayList<>())
                        .add(new CsvSource.CsvFile(shown(name, file), file));
            }
        }
        byHeader.forEach((header, files) -> {
            CsvSource together = new CsvSource(spark, files, header, use, biller);
            if (together.table().key() >= 0) sources.add(together);
            // Each may have titles of its own, which name its account.
            else files.forEach(file -> sources.add(new CsvSource(spark, List.of(file), header, use, biller)));
        });
        return sources;
    }

    private String shown(String name, FileStatus file) throws IOException {
        Path named = new Path(name);
        String root = named.getFileSystem(hadoop).makeQualified(named).toString();
        String path = file.getPath().toString();
        return path.startsWith(root) ? name.replaceFirst("/+$", "") + path.substring(root.length()) : path;
    }

    /** Leaves out what Spark does: empty files, and names that begin with a dot or, but for a partition's, an underscore. */
    private void list(FileStatus entry, List<FileStatus> files) throws IOException {
        if (!entry.isDirectory()) {
            if (entry.getLen() > 0) files.add(entry);
            return;
        }
        FileStatus[] inside = entry.getPath().getFileSystem(hadoop).listStatus(entry.getPath());
        Arrays.sort(inside);
        for (FileStatus each : inside) {
            String name = each.getPath().getName();
            if (!name.matches("\\..*|_[^=]*")) list(each, files);
            else if (name.matches("(?i)_.*\\.(csv|tsv|parquet)(\\.\\w+)?"))
                throw Fault.ofFile(
                        each.getPath().toUri().getPath(),
                        "Spark reads no file whose name begins with an underscore",
                        "Rename it, or move it out of the folder");
        }
    }

    private String firstLine(FileStatus file) throws IOException {
        CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(file.getPath());
        try (InputStream raw = file.getPath().getFileSystem(hadoop).open(file.getPath());
                InputStream in = codec == null ? raw : codec.createInputStream(raw)) {
            Text line = new Text();
            new LineReader(in).readLine(line, LONGEST_HEADER, LONGEST_HEADER);
            String text = new String(line.getBytes(), 0, line.getLength(), ISO_8859_1);
            return text.startsWith(BYTE_ORDER_MARK) ? text.substring(BYTE_ORDER_MARK.length()) : text;
        }
    }
}
