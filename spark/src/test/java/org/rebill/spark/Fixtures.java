package org.rebill.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** An invented tariff, and the command line to compare with. */
final class Fixtures {
    /** What a process printed, and its exit status. */
    record Ran(int status, String out, String err) {}

    private Fixtures() {}

    /** An archive whose town/flat is $10 a month and a price for each kWh, in a zone that keeps daylight time. */
    static Path archive(Path folder, String price) throws IOException {
        write(folder.resolve("town/utility.yaml"), """
                format: 1
                name: Town
                zone: America/Chicago
                sources:
                  book: {title: An invented rate book}
                """);
        write(folder.resolve("town/flat/2024-01-01.yaml"), """
                format: 1
                title: Flat
                source: book
                effective: {value: 2024-01-01, sheet: 1}
                charges:
                  - {id: customer, label: Customer charge, cite: {sheet: 1}, amount: 10.00}
                  - {id: energy, label: Energy, cite: {sheet: 1}, per: kwh, price: PRICE}
                """.replace("PRICE", price));
        return folder;
    }

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    static String[] words(Object... arguments) {
        return Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    }

    static Ran rebill(Path scratch, Object... arguments) throws Exception {
        ProcessBuilder command = new ProcessBuilder("./rebill");
        command.command().addAll(List.of(words(arguments)));
        command.command().addAll(List.of("--format", "csv"));
        return run(command, scratch);
    }

    static Ran run(ProcessBuilder command, Path scratch) throws Exception {
        Path out = Files.createTempFile(scratch, "out", "");
        Path err = Files.createTempFile(scratch, "err", "");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertThat(process.waitFor(15, TimeUnit.MINUTES)).as("it ends").isTrue();
            return new Ran(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    static List<Map<String, String>> rows(String csv) throws IOException {
        return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv)).stream()
                .map(CSVRecord::toMap)
                .toList();
    }

    /** Of a result's parts, each by its own header. */
    static List<Map<String, String>> rows(Path folder) throws IOException {
        List<Map<String, String>> rows = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path part : files.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .toList()) rows.addAll(rows(Files.readString(part)));
        }
        return rows;
    }

    static List<String> cells(List<Map<String, String>> rows, String... columns) {
        return rows.stream()
                .map(row -> Stream.of(columns).map(row::get).collect(Collectors.joining(" ")))
                .toList();
    }
}
