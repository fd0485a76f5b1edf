package org.rebill.engine.internal.audit;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;

/** A bill that differs, as {@link Weighing} sees it. Two are equal only if they are the same one. */
interface Weighed {
    /** An unknown, and the values of it that come near. */
    record Solution(String key, Unknown unknown, Range range) {}

    /** Its place among the account's bills. */
    int index();

    /** What it comes to and what was charged. Bills for which these are alike are one piece of evidence. */
    List<Exact> amounts();

    /** The weight of reproducing it. */
    int evidence();

    /** The same as one of several bills. Their differences may be of about one size whatever the cause, so it is less. */
    int evidenceInARun();

    /** The named and known mistakes that reproduce it, by key, the likelier first. */
    Map<String, Hypothesis> fits();

    /** Whether a mistake is taken as made already. */
    boolean hasBase();

    boolean lacksFactor();

    /** Whether it is worth solving for. A factor that is missing would be taken for any other unknown. */
    boolean isOpen();

    List<Solution> solutions();

    /** How many things were solved for. */
    int unknowns();

    /** Whether the mistake gives the billed amount and its stated lines. */
    boolean isReproducedBy(Hypothesis mistake);

    /** Null if no value of that unknown comes near. */
    default @Nullable Solution solution(String key) {
        for (Solution solution : solutions()) {
            if (solution.key().equals(key)) return solution;
        }
        return null;
    }
}
