package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A mistake that one bill suggests, in a form that can be tried on others.
 *
 * @param unknown the key of what was solved for; empty for a named or known mistake
 * @param value null for those too
 */
record Proposal(Hypothesis mistake, String unknown, Unknown.@Nullable Suspect value) {
    static Proposal of(Hypothesis mistake) {
        return new Proposal(mistake, "", null);
    }

    static Proposal of(Unknown unknown, Unknown.Suspect value) {
        return new Proposal(unknown.at(value), unknown.key(), value);
    }

    /** Whether a bill is worth a trial. */
    boolean mayFit(Weighed bill) {
        if (bill.fits().containsKey(mistake.key())) return true;
        Weighed.Solution solution = value == null || !bill.isOpen() ? null : bill.solution(unknown);
        return solution != null && solution.range().holds(requireNonNull(value).value());
    }

    boolean fits(Weighed bill) {
        return bill.fits().containsKey(mistake.key()) || (value != null && bill.isReproducedBy(mistake));
    }

    /** The weight against it. The few that a tariff names cost less than any other. */
    int cost() {
        return Odds.of(mistake.isNamed() ? 4 : mistake.oneOf());
    }
}
