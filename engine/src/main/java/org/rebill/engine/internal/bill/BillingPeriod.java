package org.rebill.engine.internal.bill;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.history.History;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.Inputs;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * All that one bill is worked from.
 *
 * @param nextEnd the last day of the account's next period under this schedule, if there is one
 */
public record BillingPeriod(
        Schedule schedule,
        Span span,
        Inputs inputs,
        @Nullable Reads reads,
        History history,
        @Nullable LocalDate nextEnd) {}
