package org.rebill.engine.internal.price;

import java.util.function.Supplier;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.history.BillingMonths;
import org.rebill.engine.internal.history.History;
import org.rebill.engine.internal.split.Determinants;
import org.rebill.engine.internal.split.InForce;
import org.rebill.engine.internal.split.Stretch;
import org.rebill.engine.internal.tariff.Carry;
import org.rebill.engine.internal.tariff.Value;

/**
 * What a stretch can ask of the bill that it belongs to.
 *
 * @param period the days that seasons of cycles and look-backs go by
 * @param months worked out only if a clause asks
 */
public record Surroundings(
        Span period,
        Determinants determinants,
        History history,
        Supplier<BillingMonths> months,
        Lines lines,
        Effort effort) {

    /** The bill's other charges. */
    public interface Lines {
        /** Their amount in a stretch's days, at the same rate over the whole period. */
        Step sum(Value.Lines charges, Stretch stretch);
    }

    /** The same facts and lines, as they would be seen from another time. */
    public Surroundings during(Span other) {
        return new Surroundings(other, determinants, history.before(other.from()), months, lines, effort);
    }

    /** A balance as the last bill left it, with any that a version has renamed to it. */
    public Step broughtForward(String name, InForce rules) {
        Step balance = history.balance(name);
        Carry carry = rules.clauses().carrying(name);
        Step renamed = carry == null || carry.formerName().isEmpty() ? null : history.balance(carry.formerName());
        if (balance == null) return renamed == null ? Step.ZERO : renamed;
        return renamed == null ? balance : balance.plus(renamed);
    }
}
