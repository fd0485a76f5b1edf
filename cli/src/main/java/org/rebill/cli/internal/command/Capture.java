package org.rebill.cli.internal.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.AuditView;
import org.rebill.cli.internal.view.BillsView;
import org.rebill.cli.internal.view.View;
import org.rebill.cli.internal.web.Commands;
import org.rebill.engine.Problem;
import org.rebill.engine.internal.audit.AuditedBill;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Ledger;

/** What a command hands to the local page, where it would otherwise print it. */
final class Capture {
    private @Nullable Intake intake;
    private @Nullable View view;
    private List<Outcome> outcomes = List.of();

    void reading(Intake begun) {
        intake = begun;
    }

    /** Returns the command's status. */
    int take(View result) {
        view = result;
        // Bills are priced only as they are taken, and only once.
        if (result instanceof BillsView bills) outcomes = bills.stream().toList();
        if (result instanceof AuditView audit)
            outcomes = audit.report().bills().stream().map(AuditedBill::outcome).toList();
        return Rebill.DONE;
    }

    Commands.Result result(List<? extends Problem> problems) {
        return new Commands.Result(
                view instanceof AuditView audit ? audit : null,
                outcomes,
                intake == null ? new Ledger() : intake.ledger(),
                intake == null ? List.of() : List.copyOf(intake.notes()),
                List.copyOf(problems));
    }
}
