package org.rebill.engine.internal.tariff;

import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Place;

/**
 * A balance handed from bill to bill.
 *
 * @param formerName what an earlier version called the same balance, or empty
 * @param leftOver the note for a balance that a replay ends on
 */
public record Carry(
        String name, String formerName, String label, Value next, String leftOver, Place place, Needs needs) {
    public Carry(String name, String formerName, String label, Value next, String leftOver, Place place) {
        this(name, formerName, label, next, leftOver, place, Needs.of(next));
    }

    /** Null unless this is the bank of net metering. */
    public @Nullable NetMetering bank() {
        return next instanceof Value.Net net ? net.pool() : null;
    }
}
