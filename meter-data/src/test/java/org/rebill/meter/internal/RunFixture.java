package org.rebill.meter.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** A run whose options a test sets before it reads a file. */
abstract class RunFixture {
    @TempDir
    Path folder;

    String tariff = "monthly";
    InputFile accounts;
    InputFile reads;
    Map<String, String> set = Map.of();
    Integer readDay;
    LocalDate from;
    LocalDate to;
    ZoneId zone;
    DateMeaning dates = DateMeaning.AUTO;

    InputFile file(String name, String... lines) {
        return file(name, String.join("\n", lines).getBytes(UTF_8));
    }

    InputFile file(String name, byte[] bytes) {
        try {
            return new InputFile(name, Files.write(folder.resolve(name), bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Workload read(String... lines) {
        return read(file("in.csv", lines));
    }

    Workload read(InputFile file) {
        return Workloads.read(
                new RunInputs(List.of(file), tariff, accounts, reads, set, readDay, from, to, zone, dates),
                new TwoTariffs());
    }

    static List<String> periods(Workload workload) {
        return workload.requests().stream()
                .map(request -> request.from() + " " + request.to())
                .toList();
    }

    /** Rows of 1 kWh an hour, from a local midnight. */
    static String hourly(String prefix, String firstDay, int days) {
        var start = LocalDate.parse(firstDay).atStartOfDay(TwoTariffs.ZONE);
        return IntStream.range(0, days * 24)
                .mapToObj(hour -> prefix + start.plusHours(hour).toOffsetDateTime() + ",1")
                .collect(Collectors.joining("\n"));
    }
}
