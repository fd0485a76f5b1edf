package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.meter.internal.period.Workload;
import org.rebill.meter.internal.source.Intake;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Bill every period in files of usage or interval reads, carrying each account's history.")
final class ReplayCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Usage (account,tariff,from,to,kwh,...) or reads (account,start,kwh).")
    List<Path> files = new ArrayList<>();

    @Mixin
    ReplayFlags flags = new ReplayFlags();

    @Mixin
    BillOutput output = new BillOutput();

    ReplayCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        output.view.reads(flags.inputFiles(files));
        Intake intake = flags.intake(terminal);
        Catalog catalog = output.view.catalog();
        // The factors come second, since their columns may be inputs of the tariffs that the files name.
        Workload workload = flags.read(files, catalog, intake);
        BillingOptions options = flags.billing.options(catalog, intake);
        return output.deliver(terminal, workload.requests(), options, intake);
    }
}
