package org.rebill.engine.internal.tariff;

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

    public boolean continues(String balance) {
        return name.equals(balance) || formerName.equals(balance);
    }
}
