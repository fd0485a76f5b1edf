package org.rebill.engine.internal.price;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Supplier;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.history.BillingMonths;
import org.rebill.engine.internal.history.History;
import org.rebill.engine.internal.split.Determinants;
import org.rebill.engine.internal.split.Stretch;
import org.rebill.engine.internal.tariff.BalanceNames;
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
        BalanceNames balances,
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
        return new Surroundings(other, determinants, history.before(other.from()), balances, months, lines, effort);
    }

    public Step broughtForward(String name) {
        return requireNonNullElse(history.balance(balances.first(name)), Step.ZERO);
    }
}
