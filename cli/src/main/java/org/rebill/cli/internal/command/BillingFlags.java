package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Prices;
import org.rebill.fleet.internal.ArchiveTariffs;
import org.rebill.meter.internal.layout.Tariffs;
import org.rebill.meter.internal.period.FactorsFile;
import org.rebill.meter.internal.period.PricesFile;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to bill. */
final class BillingFlags {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "An input or an interpretation, as `rebill show` lists them.")
    Map<String, String> set = new LinkedHashMap<>();

    @Option(
            names = "--reads",
            paramLabel = "FILE",
            description = "Interval reads, in any form that `rebill reads` takes.")
    List<Path> reads = new ArrayList<>();

    @Option(names = "--factors", paramLabel = "FILE", description = "Inputs that vary by month, such as fuel.")
    @Nullable
    Path factors;

    @Option(
            names = "--prices",
            paramLabel = "FILE",
            description = "Prices by day or interval, event days and system peaks.")
    @Nullable
    Path prices;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "Use that day's version and dated prices, whatever the period.")
    @Nullable
    LocalDate asOf;

    @Option(
            names = "--allow-inferred",
            description = "Bill, and mark, totals that use a figure which is not on the sheet.")
    boolean allowInferred;

    @Option(
            names = "--gaps",
            paramLabel = "RULE",
            description = "For missing reads: refuse (the default), zero or interpolate.")
    GapPolicy gaps = GapPolicy.REFUSE;

    @Mixin
    FileFlags layout = new FileFlags();

    List<InputFile> readsFiles() {
        return reads.stream().map(InputFile::of).toList();
    }

    static Tariffs tariffs(Catalog catalog) {
        return new ArchiveTariffs(catalog);
    }

    /** {@code likely} is tried first, which spares loading the whole archive. */
    Map<String, String> inputs(Set<String> likely, Catalog catalog) {
        return ArchiveTariffs.declared(set, likely, catalog);
    }

    /** Whether --set has a name that no schedule read so far can be given. */
    boolean setsUnknown(Catalog catalog) {
        return set.keySet().stream()
                .anyMatch(typed ->
                        ArchiveTariffs.declared(typed, catalog.inputNames()).isEmpty());
    }

    BillingOptions options(Catalog catalog, Intake intake) {
        return new BillingOptions(
                allowInferred,
                asOf,
                gaps,
                factors == null ? Factors.NONE : FactorsFile.read(InputFile.of(factors), tariffs(catalog), intake),
                prices == null ? Prices.NONE : PricesFile.read(InputFile.of(prices), intake));
    }
}
