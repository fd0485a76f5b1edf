package org.rebill.engine.internal.bill;

import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.history.History;
import org.rebill.engine.internal.history.ReadDates;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.Inputs;
import org.rebill.engine.internal.tariff.Schedule;

/** All that one bill is worked from. */
public record BillingPeriod(
        Schedule schedule,
        Span span,
        Inputs inputs,
        @Nullable Reads reads,
        History history,
        ReadDates readDates) {
    /** Whether the account's data under this schedule ends here. */
    boolean isLast() {
        return readDates.next() == null;
    }
}
