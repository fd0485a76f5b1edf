package org.rebill.engine.internal.laws.model;

import java.time.Month;
import java.util.List;

/** A look-back's window. */
public sealed interface Reach {
    record Months(int count) implements Reach {}

    /** Only a ratchet lists cycles. */
    record EarlierMonths(int count, List<Month> cycles) implements Reach {}

    record ThisSeason(When.Cycles season) implements Reach {}

    record LastSeason(When.Cycles season) implements Reach {}
}
