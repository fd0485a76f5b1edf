package org.rebill.engine.internal.replay;

import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.bill.PricedBill;

/** A request and either its bill or the reason why it has none. */
public record Outcome(
        Request request,
        @Nullable PricedBill bill,
        @Nullable Fault problem) {}
