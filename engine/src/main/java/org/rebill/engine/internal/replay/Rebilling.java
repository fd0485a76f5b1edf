package org.rebill.engine.internal.replay;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.BillingPeriod;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.bill.Invoice;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.history.History;
import org.rebill.engine.internal.history.ReadDates;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.Inputs;
import org.rebill.engine.internal.tariff.Schedule;

/** An outcome, with what its bill was worked from, so that a changed copy can be billed. */
public final class Rebilling {
    private final Outcome outcome;
    private final History history;
    private final ReadDates readDates;
    private final BillingOptions options;

    Rebilling(Outcome outcome, History history, ReadDates readDates, BillingOptions options) {
        this.outcome = outcome;
        this.history = history;
        this.readDates = readDates;
        this.options = options;
    }

    /** The same period, with no earlier bills behind it. */
    public Rebilling afresh() {
        return new Rebilling(outcome, history.afresh(), readDates, options);
    }

    public Outcome outcome() {
        return outcome;
    }

    public BillingOptions options() {
        return options;
    }

    public Factors factors() {
        return options.factors();
    }

    /** The same days from the same history, inferred figures allowed; null if they are refused. {@code asOf} picks other prices. */
    public @Nullable PricedBill again(
            Schedule schedule, Inputs inputs, Factors factors, @Nullable Reads reads, @Nullable LocalDate asOf) {
        PricedBill bill = requireNonNull(outcome.bill());
        History own = schedule.id().equals(bill.tariffId()) ? history : history.afresh();
        try {
            return new Invoice(
                            new BillingPeriod(schedule, bill.span(), inputs, reads, own, readDates),
                            new BillingOptions(
                                    true,
                                    asOf != null ? asOf : options.asOf(),
                                    options.gaps(),
                                    factors,
                                    options.prices()))
                    .price();
        } catch (RefusalException impossible) {
            return null;
        }
    }
}
