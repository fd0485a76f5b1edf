package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.engine.internal.base.Reason;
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
        RunInputs inputs = new RunInputs(
                files.stream().map(InputFile::of).toList(),
                ids.isEmpty() ? null : ids.get(0),
                ids.stream().skip(1).toList(),
                accounts == null ? null : InputFile.of(accounts),
                billing.readsFiles(),
                billing.inputs(Set.of(), catalog),
                readDay,
                from,
                to);
        return Workloads.read(inputs, BillingFlags.tariffs(catalog), intake);
    }
}
