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
    private static final String KNOWN = "known=";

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
                    "There is nothing to compare",
                    "Give --tariff for each schedule, as TARIFF, TARIFF@DATE or TARIFF@known=DATE");
        view.reads(flags.inputFiles(files));
        Catalog catalog = view.catalog();
        requireOneCurrency(catalog);
        Intake intake = flags.intake(terminal);
        // The periods are cut once, so that every candidate prices the same days.
        Workload workload = flags.read(files, flags.tariffs.get(0).split("@", 2)[0], catalog, intake);
        BillingOptions usual = flags.billing.options(catalog, intake);
        Map<String, List<Outcome>> candidates = new LinkedHashMap<>();
        for (String candidate : flags.tariffs) {
            String[] idAndDate = candidate.split("@", 2);
            String date = idAndDate.length == 1 ? null : idAndDate[1];
            LocalDate knownOn =
                    date != null && date.startsWith(KNOWN) ? Rebill.date(date.substring(KNOWN.length())) : null;
            Schedule schedule = catalog.knownOn(knownOn).find(idAndDate[0]);
            LocalDate asOf = date == null || knownOn != null ? usual.asOf() : Rebill.date(date);
            List<Request> under = workload.under(schedule);
            candidates.put(
                    schedule.id() + (asOf == null ? "" : "@" + asOf) + (knownOn == null ? "" : "@" + KNOWN + knownOn),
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

    private void requireOneCurrency(Catalog catalog) {
        Schedule first = catalog.find(flags.tariffs.get(0).split("@", 2)[0]);
        for (String candidate : flags.tariffs) {
            Schedule other = catalog.find(candidate.split("@", 2)[0]);
            if (!other.currency().code().equals(first.currency().code()))
                throw Reason.BAD_INPUT.refusal(
                        first.id() + " bills in " + first.currency().code() + " and " + other.id() + " in "
                                + other.currency().code() + ", so their totals cannot be ranked",
                        "Compare schedules of one currency, or replay under each");
        }
    }
}
