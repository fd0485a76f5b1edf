package org.rebill.cli.internal.command;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.layout.Tariffs;
import org.rebill.meter.internal.period.RunInputs;
import org.rebill.meter.internal.period.Workload;
import org.rebill.meter.internal.period.Workloads;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to replay. */
final class ReplayFlags {
    static final String DATES = "Whether a row's from is a day of service or a read date: auto, service or read.";

    @Mixin
    BillingFlags billing = new BillingFlags();

    @Option(
            names = "--tariff",
            paramLabel = "TARIFF",
            description = "For accounts that no file gives one. To compare, give each, as TARIFF or TARIFF@DATE.")
    List<String> tariffs = new ArrayList<>();

    @Option(names = "--accounts", paramLabel = "FILE", description = "Each account's tariff and facts.")
    @Nullable
    Path accounts;

    @Option(
            names = "--read-day",
            paramLabel = "N",
            description = "Cut reads into cycles that end on this day of the month.")
    @Nullable
    Integer readDay;

    @Option(names = "--from", paramLabel = "DATE", description = "The first day to bill.")
    @Nullable
    LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", description = "The last day to bill.")
    @Nullable
    LocalDate to;

    @Option(names = "--dates", paramLabel = "MEANING", description = DATES)
    Overrides.@Nullable DateMeaning dates;

    Intake intake(Terminal terminal) {
        Overrides overrides = billing.layout.overrides();
        if (dates != null) overrides.dates = dates;
        return terminal.intake(overrides);
    }

    Stream<@Nullable Path> inputFiles(List<Path> files) {
        return Stream.concat(
                Stream.concat(files.stream(), billing.reads.stream()),
                Stream.of(accounts, billing.factors, billing.prices, billing.layout.saved));
    }

    Workload read(List<Path> files, Catalog catalog, Intake intake) {
        if (tariffs.size() > 1)
            throw Reason.BAD_INPUT.refusal("--tariff is given more than once", "Give one, or use `rebill compare`");
        return read(files, tariffs, catalog, intake);
    }

    /** The first of {@code ids} is for the accounts that no file gives a tariff. */
    Workload read(List<Path> files, List<String> ids, Catalog catalog, Intake intake) {
        if (readDay != null && (readDay < 1 || readDay > 31))
            throw Reason.BAD_INPUT.refusal("--read-day " + readDay + " is no day of a month", "Give 1 to 31");
        if (catalog.isLarge()) findTariffs(files, ids, catalog);
        return Workloads.read(
                inputs(files, ids, accounts, billing.inputs(Set.of(), catalog)), BillingFlags.tariffs(catalog), intake);
    }

    private RunInputs inputs(List<Path> files, List<String> ids, @Nullable Path facts, Map<String, String> set) {
        return new RunInputs(
                files.stream().map(InputFile::of).toList(),
                ids.isEmpty() ? null : ids.get(0),
                ids.stream().skip(1).toList(),
                facts == null ? null : InputFile.of(facts),
                billing.readsFiles(),
                set,
                readDay,
                from,
                to);
    }

    /**
     * Of a large archive, only the inputs of schedules that have been read are known. But --set and the accounts file are
     * read before the rows that name their tariffs, so a trial reading finds those first.
     */
    private void findTariffs(List<Path> files, List<String> ids, Catalog catalog) {
        Tariffs found = BillingFlags.tariffs(catalog);
        for (String id : ids) succeeds(() -> found.find(id));
        if (accounts == null && !billing.setsUnknown(catalog)) return;
        // A pipe can be read only once.
        if (inputFiles(files)
                .anyMatch(file -> file != null
                        && (file.toString().equals("-")
                                || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file))))) {
            catalog.readAll();
            return;
        }
        if (!succeeds(() -> Workloads.read(inputs(files, ids, accounts, Map.of()), found, quiet())) && accounts != null)
            succeeds(() -> Workloads.read(inputs(files, ids, null, Map.of()), found, quiet()));
    }

    private Intake quiet() {
        OutputStream none = OutputStream.nullOutputStream();
        return intake(new Terminal(none, none, Map.of(), List.of(), new ProgressLine(none, false), null));
    }

    private static boolean succeeds(Runnable trial) {
        try {
            trial.run();
            return true;
        } catch (RefusalException reportedByTheRunItself) {
            return false;
        }
    }
}
