package org.rebill.meter.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.meter.internal.layout.TariffInputs;
import org.rebill.meter.internal.period.MeterSummary;
import org.rebill.meter.internal.period.Meters;
import org.rebill.meter.internal.period.RunInputs;
import org.rebill.meter.internal.period.Workload;
import org.rebill.meter.internal.period.Workloads;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Progress;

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
    final Overrides given = new Overrides();
    final Set<String> notes = new LinkedHashSet<>();
    final Intake intake = new Intake(given, notes, Progress.NONE);

    InputFile file(String name, String... lines) {
        return file(name, String.join("\n", lines).getBytes(UTF_8));
    }

    InputFile file(String name, byte[] bytes) {
        try {
            return new InputFile(name, Files.write(folder.resolve(name), bytes), false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Workload read(String... lines) {
        return read(file("in.csv", lines));
    }

    Workload read(InputFile file) {
        return Workloads.read(
                new RunInputs(
                        List.of(file),
                        tariff,
                        List.of(),
                        accounts,
                        reads == null ? List.of() : List.of(reads),
                        set,
                        readDay,
                        from,
                        to),
                new PlainTariffs(),
                intake);
    }

    /** Each meter of some files, with local times in Denver. */
    List<MeterSummary> meters(InputFile... files) {
        Meters.Inspection found = Meters.inspect(
                List.of(files), new TariffInputs(new PlainTariffs(), List.of(tariff)), PlainTariffs.ZONE, intake);
        if (found.meters().isEmpty()) throw found.faults().get(0).refusal();
        List<MeterSummary> meters = found.meters();
        meters.forEach(meter -> notes.addAll(meter.notes()));
        return meters;
    }

    Reads meter(String... lines) {
        return Meters.single(List.of(file("in.csv", lines)), PlainTariffs.ZONE, intake)
                .reads();
    }

    static String values(Reads reads) {
        return values(reads, Reads.Channel.DELIVERED);
    }

    static String values(Reads reads, Reads.Channel channel) {
        return IntStream.range(0, reads.timeline().count())
                .mapToObj(slot -> reads.energy(channel, slot).toPlain())
                .collect(Collectors.joining(" "));
    }

    /** The first start by Denver's clock, the minutes in a read, and the values. */
    static String outline(Reads reads) {
        return Instant.ofEpochSecond(reads.firstStart())
                        .atZone(PlainTariffs.ZONE)
                        .toLocalDateTime() + " " + reads.timeline().seconds() / 60 + "m " + values(reads);
    }

    /** Each period's dates and kWh, or why it is refused. */
    static String usage(Workload workload) {
        return workload.requests().stream()
                .map(row -> row.problem() != null
                        ? row.problem().at(row.file(), row.line()).toString()
                        : row.from() + " " + row.to() + " "
                                + Exact.parse(row.inputs().get("kwh")))
                .collect(Collectors.joining("; "));
    }

    static List<String> periods(Workload workload) {
        return workload.requests().stream()
                .map(request -> request.from() + " " + request.to())
                .toList();
    }

    /** Rows of 1 kWh an hour, from a local midnight. */
    static String hourly(String prefix, String firstDay, int days) {
        var start = LocalDate.parse(firstDay).atStartOfDay(PlainTariffs.ZONE);
        return IntStream.range(0, days * 24)
                .mapToObj(hour -> prefix + start.plusHours(hour).toOffsetDateTime() + ",1")
                .collect(Collectors.joining("\n"));
    }

    /** A slash with spaces round it stands for a line break. */
    static String[] lines(String text) {
        return (text + " / ").split(" / ", -1);
    }

    void name(String... headingsAndRoles) {
        given.columns = Stream.of(headingsAndRoles)
                .map(pair -> new Overrides.NamedColumn(pair.split("=", -1)[0], pair.split("=", -1)[1]))
                .toList();
    }
}
