package org.rebill.engine.internal.tariff;

import java.util.List;
import java.util.function.IntPredicate;
import org.rebill.engine.internal.base.Step;

/** A yes or no that a tariff asks about a bill. */
public interface Condition {
    Condition ALWAYS = scope -> true;
    Condition FIRST_BILL = scope -> scope.previousCycle() == null;

    boolean holds(Scope scope);

    static Condition yes(Input input) {
        return scope -> {
            if (!scope.facts().has(input.name())) scope.missing(input);
            return "yes".equals(scope.facts().choice(input.name()));
        };
    }

    static Condition is(String name, String option) {
        return scope -> option.equals(scope.facts().choice(name));
    }

    static Condition given(Measure measure) {
        return scope -> scope.isGiven(measure);
    }

    static Condition given(Input input) {
        return scope -> scope.facts().has(input.name()) || scope.derived(input) != null;
    }

    static Condition in(Season season) {
        return scope -> season.holds(scope.cycle());
    }

    static Condition not(Condition condition) {
        return scope -> !condition.holds(scope);
    }

    static Condition all(List<Condition> conditions) {
        if (conditions.size() < 2) return conditions.isEmpty() ? ALWAYS : conditions.get(0);
        return scope -> {
            for (Condition condition : conditions) {
                if (!condition.holds(scope)) return false;
            }
            return true;
        };
    }

    static Condition any(List<Condition> conditions) {
        return not(all(conditions.stream().map(Condition::not).toList()));
    }

    /** {@code order} tests the sign of quantity less limit. False if either is absent. */
    static Condition compare(Value quantity, IntPredicate order, Value limit) {
        return scope -> {
            Step left = quantity.in(scope);
            Step right = left == null ? null : limit.in(scope);
            if (left == null || right == null) return false;
            if (!order.test(scope.alignedWith(left, right).compare(scope.alignedWith(right, left)))) return false;
            scope.decidedBy(left);
            scope.decidedBy(right);
            return true;
        };
    }
}
