package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.BillsCsv;
import org.rebill.cli.internal.view.BillsView;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.replay.Digest;
import org.rebill.engine.internal.replay.Fleet;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Request;
import org.rebill.meter.internal.source.Intake;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code bill} and {@code replay} do with their periods: bill them, writing each as it comes. */
final class BillOutput {
    @Mixin
    ViewOptions view = new ViewOptions();

    @Option(names = "--explain", description = "Show each step's arithmetic, with its sheet and section.")
    boolean explain;

    @Option(
            names = "--save-case",
            paramLabel = "PATH",
            description = "Save the run as a new snapshot case: a .yaml file, or a folder for several accounts.")
    @Nullable
    Path saveCase;

    int deliver(Terminal terminal, List<Request> requests, BillingOptions options, Intake intake) {
        terminal.listNotes(intake);
        view.fileNotes = intake.notes();
        if (view.format() == Format.CSV && saveCase == null && terminal.capture() == null)
            return deliverCsv(terminal, requests, options);
        Fleet fleet = new Fleet(requests, options);
        List<Outcome> kept = new ArrayList<>();
        Iterator<Outcome> watched = new Iterator<>() {
            private int count;

            @Override
            public boolean hasNext() {
                return fleet.hasNext();
            }

            @Override
            public Outcome next() {
                Outcome outcome = fleet.next();
                if (outcome.problem() != null || saveCase != null) kept.add(outcome);
                if (++count % 256 == 0) terminal.progress().at("Billing", count, requests.size());
                return outcome;
            }
        };
        view.print(terminal, new BillsView(requests, watched, options.prices(), explain));
        boolean refused = terminal.listRefusals(kept);
        if (saveCase != null) SavedCases.save(terminal, saveCase, kept, options, view.knownOn);
        return refused ? Rebill.NOT_DONE : Rebill.DONE;
    }

    /** CSV is the form for a whole utility's bills, and needs so little of each that the rest is dropped at once. */
    private int deliverCsv(Terminal terminal, List<Request> requests, BillingOptions options) {
        List<Outcome> refused = new ArrayList<>();
        terminal.writeBytes(view.output, stream -> {
            BillsCsv csv = new BillsCsv(stream);
            Iterator<Digest<BillsCsv.Cells>> bills = Fleet.digests(requests, options, csv::cells);
            for (int count = 1; bills.hasNext(); count++) {
                Digest<BillsCsv.Cells> next = bills.next();
                if (next.bill() == null) refused.add(new Outcome(next.request(), null, next.problem()));
                else csv.write(next.request().account(), next.bill());
                if (count % 256 == 0) terminal.progress().at("Billing", count, requests.size());
            }
            csv.flush();
        });
        return terminal.listRefusals(refused) ? Rebill.NOT_DONE : Rebill.DONE;
    }
}
