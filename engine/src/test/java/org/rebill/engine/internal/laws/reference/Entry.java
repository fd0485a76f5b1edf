package org.rebill.engine.internal.laws.reference;

import org.rebill.engine.internal.laws.model.Days;

/** A bill's line, as it counts toward the total: in cents, unless only the total is rounded. */
public record Entry(String id, Days days, Fraction amount) {
    @Override
    public String toString() {
        return id + " " + days + " " + amount;
    }
}
