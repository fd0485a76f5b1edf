package org.rebill.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.meter.internal.period.Meters;
import org.rebill.meter.internal.series.Assembly;
import org.rebill.meter.internal.source.Intake;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bill", description = "Bill one period.")
final class BillCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "TARIFF", description = "As `rebill list` shows it; a unique ending is enough.")
    String tariff = "";

    @Option(names = "--from", required = true, paramLabel = "DATE", description = "The first day of service.")
    @Nullable
    LocalDate from;

    @Option(names = "--to", required = true, paramLabel = "DATE", description = "The last day of service.")
    @Nullable
    LocalDate to;

    @Option(names = "--kwh", paramLabel = "N", description = "Energy used.")
    @Nullable
    String kwh;

    @Option(names = "--kw", paramLabel = "N", description = "Metered demand.")
    @Nullable
    String kw;

    @Option(
            names = "--fee",
            paramLabel = "ID[=N]",
            description = "A one-off fee; N is a count, the hours or the actual cost.")
    List<String> fees = new ArrayList<>();

    @Mixin
    BillingFlags billing = new BillingFlags();

    @Mixin
    BillOutput output = new BillOutput();

    BillCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        output.view.reads(Stream.concat(
                billing.reads.stream(), Stream.of(billing.factors, billing.prices, billing.layout.saved)));
        Catalog catalog = output.view.catalog();
        Schedule schedule = catalog.find(tariff);
        Map<String, String> inputs = billing.inputs(schedule.inputNames(), catalog);
        if (kwh != null) inputs.put(InputNames.KWH, kwh);
        if (kw != null) inputs.put(InputNames.KW, kw);
        fees.forEach(fee -> inputs.merge(InputNames.FEES, fee, (a, b) -> a + " " + b));
        Intake intake = terminal.intake(billing.layout.overrides());
        Assembly reads = billing.reads.isEmpty() ? null : Meters.single(billing.readsFiles(), schedule.zone(), intake);
        BillingOptions options = billing.options(catalog, intake);
        Request request = Request.of(
                "", schedule, requireNonNull(from), requireNonNull(to), inputs, reads == null ? null : reads.reads());
        return output.deliver(
                terminal, List.of(reads == null ? request : reads.peaks().applyTo(request)), options, intake);
    }
}
