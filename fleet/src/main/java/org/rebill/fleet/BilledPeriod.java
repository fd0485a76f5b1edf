package org.rebill.fleet;

import java.time.LocalDate;
import java.util.Optional;
import org.rebill.engine.Bill;
import org.rebill.engine.Problem;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.tariff.Schedule;

/** One account's billing period, with its bill or its refusal. A row that an audit finds cancelled has neither. */
public final class BilledPeriod {
    private final Outcome outcome;

    BilledPeriod(Outcome outcome) {
        this.outcome = outcome;
    }

    /** Empty if the input names none. It is {@code account/meter} where an account has several meters. */
    public String account() {
        return outcome.request().account();
    }

    /** This and the dates are absent if the input was refused before they were known. */
    public Optional<String> tariffId() {
        return Optional.ofNullable(outcome.request().schedule()).map(Schedule::id);
    }

    public Optional<LocalDate> from() {
        return Optional.ofNullable(outcome.request().from());
    }

    public Optional<LocalDate> to() {
        return Optional.ofNullable(outcome.request().to());
    }

    public Optional<Bill> bill() {
        return Optional.ofNullable(outcome.bill());
    }

    public Optional<Problem> refusal() {
        return Optional.ofNullable(outcome.problem());
    }
}
