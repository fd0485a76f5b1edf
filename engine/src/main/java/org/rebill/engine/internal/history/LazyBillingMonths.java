package org.rebill.engine.internal.history;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Span;

/** An account's billing months, worked out only for a bill that asks, which most do not. */
public final class LazyBillingMonths implements Supplier<BillingMonths> {
    private final History history;
    private final Span period;
    private final ReadDates reads;
    private @Nullable BillingMonths months;

    public LazyBillingMonths(History history, Span period, ReadDates reads) {
        this.history = history;
        this.period = period;
        this.reads = reads;
    }

    @Override
    public BillingMonths get() {
        if (months == null) months = new BillingMonths(history, period, reads);
        return months;
    }
}
