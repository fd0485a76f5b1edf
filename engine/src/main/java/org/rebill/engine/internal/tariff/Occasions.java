package org.rebill.engine.internal.tariff;

import java.util.List;
import org.rebill.engine.internal.base.Place;

/** Tells the charges that fall due on an occasion, such as a day of the year, and so are no month's amount. */
final class Occasions {
    private Occasions() {}

    /** Whether an occasion switches a charge on. One that an occasion waives is monthly all the same. */
    static boolean isDueOnOne(Condition applies, Charge.Rule rule, Place place) {
        boolean isDue = Needs.reachable(List.of(applies), Occasions::affirmed).stream()
                .anyMatch(term -> term instanceof Condition.Reaches || term instanceof Condition.FinalBill);
        if (!isDue) requireNoneIn(rule, place);
        return isDue;
    }

    private static List<? extends Term> affirmed(Term term) {
        if (term instanceof Condition.Not not)
            return not.condition() instanceof Condition.Not twice ? twice.parts() : List.of();
        return term instanceof Condition.Comparison ? List.of() : term.parts();
    }

    /** Refuses an amount in which a yearly part could not be told from a monthly one. */
    private static void requireNoneIn(Charge.Rule rule, Place place) {
        if (Needs.reachable(rule.values(), Term::parts).stream().anyMatch(Condition.Reaches.class::isInstance))
            throw place.fault(
                            "This amount goes by `reaches`, so a yearly amount might be prorated as a month's",
                            "Put that test in the `when` or `unless` of a charge of its own, or give this one `once: yes`")
                    .refusal();
    }
}
