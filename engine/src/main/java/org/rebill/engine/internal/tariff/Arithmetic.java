package org.rebill.engine.internal.tariff;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Step;

/** Values computed from other values. Sums and extremes skip absent terms; the rest are absent if an operand is. */
public final class Arithmetic {
    private Arithmetic() {}

    public static Value sum(List<Value> terms) {
        return fold(terms, Step::plus);
    }

    public static Value greatest(List<Value> terms) {
        return fold(terms, Step::greatest);
    }

    public static Value least(List<Value> terms) {
        return fold(terms, Step::least);
    }

    public static Value product(List<Value> factors) {
        return factors.stream().reduce((a, b) -> pair(a, b, false, Step::times)).orElse(Value.ONE);
    }

    public static Value difference(Value a, Value b) {
        return pair(a, b, true, Step::minus);
    }

    public static Value quotient(Value a, Value b) {
        return pair(a, b, false, Step::over);
    }

    public static Value excess(Value value, Value over) {
        return pair(value, over, true, (a, b) -> a.minus(b).greatest(Step.ZERO));
    }

    /** Absent if the value is; the value itself if the cap is. */
    public static Value capped(Value value, Value cap) {
        return Value.first(List.of(pair(value, cap, true, Step::least), value));
    }

    public static Value reduce(Value value, Value percent) {
        return Value.first(List.of(pair(value, percent, false, (a, b) -> a.times(Step.ONE.minus(b))), value));
    }

    public static Value round(Value value, Rounding rounding) {
        return scope -> {
            Step step = value.in(scope);
            return step == null ? null : rounding.of(step);
        };
    }

    /** Rounds half up to the unit that a reading picks, if it picks one. */
    public static Value round(Value value, Setting<Optional<Exact>> unit) {
        return scope -> {
            Step step = value.in(scope);
            Optional<Exact> to = unit.under(scope.facts());
            return step == null || to.isEmpty()
                    ? step
                    : step.rounded(Step.given("", to.get(), false), RoundingMode.HALF_UP);
        };
    }

    /** kW times {@code base} over the power factor, where that is below the threshold. */
    public static Value adjustForPowerFactor(Value kw, Input powerFactor, Figure below, Figure base) {
        Value actual = Value.of(powerFactor);
        Step threshold = Step.of(below);
        Step multiplier = Step.of(base);
        return scope -> {
            Step demand = kw.in(scope);
            Step factor = actual.in(scope);
            if (demand == null || factor == null || demand.signum() == 0 || factor.compare(threshold) >= 0)
                return demand;
            return demand.times(multiplier).over(factor).chosenBy(List.of(threshold));
        };
    }

    private static Value fold(List<Value> terms, BinaryOperator<Step> operator) {
        return scope -> {
            Step result = null;
            for (Value term : terms) {
                Step step = term.in(scope);
                if (step != null)
                    result = result == null
                            ? step
                            : operator.apply(scope.alignedWith(result, step), scope.alignedWith(step, result));
            }
            return result;
        };
    }

    private static Value pair(Value a, Value b, boolean align, BinaryOperator<Step> operator) {
        return scope -> {
            Step left = a.in(scope);
            Step right = left == null ? null : b.in(scope);
            if (left == null || right == null) return null;
            return align
                    ? operator.apply(scope.alignedWith(left, right), scope.alignedWith(right, left))
                    : operator.apply(left, right);
        };
    }
}
