package org.rebill.engine.internal.bill;

import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Fault;

/** A request and either its bill or the reason why it has none. */
public record Outcome(
        Request request,
        @Nullable PricedBill bill,
        @Nullable Fault problem) {}
