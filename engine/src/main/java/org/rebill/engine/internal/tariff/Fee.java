package org.rebill.engine.internal.tariff;

import org.jspecify.annotations.Nullable;
import org.rebill.engine.Citation;
import org.rebill.engine.internal.base.Figure;

/** A one-off fee: a set amount, an hourly rate with a least charge, or actual cost with or without a set amount. */
public record Fee(
        String id,
        String label,
        Citation citation,
        @Nullable Figure amount,
        @Nullable Figure perHour,
        @Nullable Figure minimum,
        boolean atCost) {}
