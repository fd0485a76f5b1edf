package org.rebill.cli.internal.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rebill.archive.internal.catalog.Catalog;

/** Runs the common commands once, so that the launcher can archive the classes that they load for a quick start. */
public final class Rehearsal {
    private static final OffsetDateTime START = OffsetDateTime.parse("2017-01-01T00:00-08:00");
    private static final DateTimeFormatter US_TIME = DateTimeFormatter.ofPattern("MM/dd/uuuu,HH:mm", Locale.ROOT);

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Path reads = Files.createTempFile("rebill", ".csv");
        Path export = Files.createTempFile("rebill", ".csv");
        Path usage = Files.createTempFile("rebill", ".csv");
        Path bills = Files.createTempFile("rebill", ".csv");
        try {
            write(reads, "account,start,kwh", 48_000, i -> i / 8000 + "," + START.plusMinutes(i % 8000 * 15L) + ",1.5");
            write(
                    export,
                    "Date,Time,Meter,Channel,kWh,Status",
                    3000,
                    i -> US_TIME.format(START.plusMinutes(i * 15L)) + ",M1,Delivered,1.5,A");
            write(usage, "account,from,to,kwh", 3000, i -> i + ",2017-01-01,2017-01-31," + i);
            for (String tariff : Catalog.builtIn().ids()) {
                for (String format : List.of("text", "csv", "json"))
                    run(
                            "bill",
                            tariff,
                            "--from=2017-01-01",
                            "--to=2017-01-31",
                            "--kwh=900",
                            "--kw=9",
                            "--explain",
                            "--format=" + format);
                replay(export, tariff, bills);
            }
            String any = Catalog.builtIn().ids().iterator().next();
            replay(reads, any, bills);
            replay(usage, any, bills);
            run("reads", reads.toString());
        } finally {
            for (Path file : List.of(reads, export, usage, bills)) Files.delete(file);
        }
    }

    private static void write(Path file, String header, int rows, IntFunction<String> row) throws IOException {
        Files.write(
                file,
                Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row))
                        .toList());
    }

    private static void replay(Path file, String tariff, Path bills) {
        run(
                "replay",
                file.toString(),
                "--tariff=" + tariff.substring(tariff.indexOf('/') + 1),
                "--format=csv",
                "--output=" + bills);
    }

    private static void run(String... args) {
        Rebill.run(args, OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), Map.of());
    }
}
