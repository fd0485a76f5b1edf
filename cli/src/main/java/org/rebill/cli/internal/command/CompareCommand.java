package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.cli.internal.view.Comparison;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.replay.Fleet;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.meter.internal.period.Workload;
import org.rebill.meter.internal.source.Intake;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Price one usage history under several schedules or dates, and rank them.")
final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Usage or reads.")
    List<Path> files = new ArrayList<>();

    @Mixin
    ReplayFlags flags = new ReplayFlags();

    @Mixin
    ViewOptions view = new ViewOptions();

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (flags.tariffs.isEmpty())
            throw Reason.MISSING_INPUT.refusal(
                    "There is nothing to compare", "Give --tariff for each schedule, as TARIFF or TARIFF@DATE");
        view.reads(flags.inputFiles(files));
        Catalog catalog = view.catalog();
        Intake intake = flags.intake(terminal);
        // The periods are cut once, so that every candidate prices the same days.
        Workload workload = flags.read(files, flags.tariffs.get(0).split("@", 2)[0], catalog, intake);
        BillingOptions usual = flags.billing.options(catalog, intake);
        Map<String, List<Outcome>> candidates = new LinkedHashMap<>();
        for (String candidate : flags.tariffs) {
            String[] idAndDate = candidate.split("@", 2);
            Schedule schedule = catalog.find(idAndDate[0]);
            LocalDate asOf = idAndDate.length == 1 ? usual.asOf() : Rebill.date(idAndDate[1]);
            List<Request> under = workload.under(schedule);
            candidates.put(
                    schedule.id() + (asOf == null ? "" : "@" + asOf),
                    Fleet.all(
                            under,
                            new BillingOptions(
                                    usual.allowInferred(), asOf, usual.gaps(), usual.factors(), usual.prices())));
        }
        terminal.listNotes(intake);
        view.print(terminal, Comparison.of(candidates));
        return terminal.listRefusals(
                        candidates.values().stream().flatMap(List::stream).toList())
                ? Rebill.NOT_DONE
                : Rebill.DONE;
    }
}
