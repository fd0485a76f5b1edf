package org.rebill.cli.internal.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rebill.archive.internal.catalog.Catalog;

/** Runs the common commands once, so that the launcher can archive the classes that they load for a quick start. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Path reads = Files.createTempFile("rebill", ".csv");
        try {
            OffsetDateTime start = OffsetDateTime.parse("2017-01-01T00:00-08:00");
            Files.write(
                    reads,
                    IntStream.range(0, 24_000)
                            .mapToObj(i -> i == 0
                                    ? "account,start,kwh"
                                    : i / 8000 + "," + start.plusMinutes(i % 8000 * 15L) + ",1.5")
                            .toList());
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
                run("replay", reads.toString(), "--tariff=" + tariff, "--format=csv");
            }
            run("reads", reads.toString());
        } finally {
            Files.delete(reads);
        }
    }

    private static void run(String... args) {
        Rebill.run(args, OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), Map.of());
    }
}
