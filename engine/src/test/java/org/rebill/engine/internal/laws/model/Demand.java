package org.rebill.engine.internal.laws.model;

/** How billing demand is reached. All but the window may be null. */
public record Demand(int minutes, PowerFactor powerFactor, Ratchet ratchet, Formula floor, Round round) {
    /** The last two may be null. */
    public record PowerFactor(String below, String base, Formula fromKw, Formula cap) {}

    public record Ratchet(Formula percent, Reach.EarlierMonths reach) {}
}
