package org.rebill.engine.internal.laws.generator;

import java.util.Locale;

/** The kinds of clause, in the order in which they stand on a bill. */
public enum Kind {
    FIXED,
    PER_DAY,
    PER_ITEM,
    ENERGY,
    SLIDING,
    FUEL,
    BLOCKS,
    BY_PERIOD,
    DEMAND,
    LOOK_BACK,
    EXPORTS,
    DEFERRED,
    ONE_OFF,
    DISCOUNT,
    MINIMUM,
    CREDIT,
    ANNUAL_MINIMUM,
    TAX;

    /** How the ids of its charges begin. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
