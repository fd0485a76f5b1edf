package org.rebill.engine.internal.bill;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.tariff.Schedule;

/** An outcome, with the history from which it can be billed again. */
public final class Rebilling {
    private final Outcome outcome;
    private final @Nullable History history;
    private final BillingOptions options;

    Rebilling(Outcome outcome, @Nullable History history, BillingOptions options) {
        this.outcome = outcome;
        this.history = history;
        this.options = options;
    }

    public Outcome outcome() {
        return outcome;
    }

    /** The same period billed another way, inferred figures allowed; null if that way refuses it. */
    public @Nullable PricedBill again(Schedule schedule, Map<String, String> inputs, Variation variation) {
        PricedBill bill = requireNonNull(outcome.bill());
        try {
            BillingOptions varied = new BillingOptions(true, options.asOf(), options.gaps(), Factors.NONE, variation);
            return new Invoice(
                            schedule,
                            bill.span(),
                            inputs,
                            outcome.request().reads(),
                            varied,
                            schedule.id().equals(bill.tariffId()) ? history : null)
                    .price();
        } catch (RefusalException impossible) {
            return null;
        }
    }
}
