package org.rebill.fleet;

import java.util.List;

/** One account's periods at its present rates, and the same periods under each candidate. */
public final class Comparison {
    private final List<BilledPeriod> present;
    private final List<List<BilledPeriod>> candidates;

    Comparison(List<BilledPeriod> present, List<List<BilledPeriod>> candidates) {
        this.present = List.copyOf(present);
        this.candidates = List.copyOf(candidates);
    }

    /** Under the schedule that the input or the biller gives it, or failing that, the first candidate. Never empty. */
    public List<BilledPeriod> present() {
        return present;
    }

    /** A list for each candidate, in their order. Each has the periods of {@link #present}, in its order. */
    public List<List<BilledPeriod>> candidates() {
        return candidates;
    }
}
