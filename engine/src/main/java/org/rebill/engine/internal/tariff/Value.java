package org.rebill.engine.internal.tariff;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Citation;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Step;

/** A number that a tariff works out for a bill. It is absent (null) if it needs an optional input that is not given. */
public interface Value {
    Value ZERO = scope -> Step.ZERO;
    Value ONE = scope -> Step.ONE;
    Value DAYS = scope -> Step.given("days", Exact.of(scope.span().days()), true);

    @Nullable
    Step in(Scope scope);

    /** A quantity with a name, worked out once for each bill. */
    record Named(String name, String label, Value definition) implements Value {
        @Override
        public @Nullable Step in(Scope scope) {
            return scope.named(this);
        }
    }

    /** A figure, which is the same on every bill. */
    record Constant(Step step) implements Value {
        @Override
        public Step in(Scope scope) {
            return step;
        }
    }

    static Value of(Figure figure) {
        return new Constant(Step.of(figure));
    }

    static Value of(Input input) {
        return scope -> {
            Exact number = scope.facts().number(input.name());
            if (number != null) return Step.given(input.name(), number, false);
            Step derived = scope.derived(input);
            if (derived == null) scope.missing(input);
            return derived;
        };
    }

    static Value measured(Measure measure) {
        return scope -> scope.measured(measure);
    }

    static Value carried(String name) {
        return scope -> scope.broughtForward(name);
    }

    static Value lines(List<String> chargeIds) {
        Set<String> ids = new HashSet<>(chargeIds);
        return scope -> scope.lines(ids);
    }

    static Value choose(Condition condition, Value then, @Nullable Value otherwise) {
        return scope -> condition.holds(scope) ? then.in(scope) : otherwise == null ? null : otherwise.in(scope);
    }

    static Value first(List<Value> candidates) {
        return scope -> {
            for (Value candidate : candidates) {
                Step step = candidate.in(scope);
                if (step != null) return step;
            }
            return null;
        };
    }

    static Value require(Value value, String cause, String remedy) {
        return scope -> {
            Step step = value.in(scope);
            if (step == null) throw Reason.MISSING_INPUT.refusal(cause, remedy);
            return step;
        };
    }

    /** A value whose rule has a citation of its own, which marks it if the rule is inferred. */
    static Value cited(Value value, String what, Citation citation) {
        return scope -> {
            Step step = value.in(scope);
            return step == null || step.signum() == 0 ? step : step.citing(what, citation);
        };
    }
}
