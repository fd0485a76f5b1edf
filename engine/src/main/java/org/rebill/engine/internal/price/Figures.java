package org.rebill.engine.internal.price;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Labelled;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Value;

/** What a charge read on one stretch. Two are equal if they are the same arithmetic on the same numbers. */
public final class Figures {
    private final List<@Nullable Step> operands;

    private Figures(List<@Nullable Step> operands) {
        this.operands = operands;
    }

    /** Of one value. */
    public static Object of(Value value, Evaluator evaluator) {
        return read(() -> Collections.singletonList(evaluator.value(value)));
    }

    /** Rules that are refused equal no others. Their days stand alone, and are refused if their own use meets the same trouble. */
    static Object read(Supplier<List<@Nullable Step>> operands) {
        try {
            return new Figures(operands.get());
        } catch (RefusalException underTheseRules) {
            return underTheseRules;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Figures that && same(operands, that.operands, new IdentityHashMap<>());
    }

    @Override
    public int hashCode() {
        return operands.size();
    }

    private static boolean same(
            List<? extends @Nullable Step> these, List<? extends @Nullable Step> those, Map<Step, Step> matched) {
        if (these.size() != those.size()) return false;
        for (int i = 0; i < these.size(); i++) {
            Step one = these.get(i);
            Step other = those.get(i);
            if (one == null && other == null) continue;
            if (one == null || other == null || !same(one.bare(), other.bare(), matched)) return false;
        }
        return true;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean same(Step one, Step other, Map<Step, Step> matched) {
        if (one == other || matched.put(one, other) == other) return true;
        if (one.compare(other) != 0) return false;
        if (isPlainNumber(one) && isPlainNumber(other)) return true;
        return one.kind() == other.kind()
                && (one.kind() != Step.Kind.GIVEN || label(one).equals(label(other)))
                && same(one.parts(), other.parts(), matched);
    }

    private static boolean isPlainNumber(Step step) {
        return step.kind() == Step.Kind.FIGURE
                || (step.kind() == Step.Kind.GIVEN && step.subject().equals(""));
    }

    private static Object label(Step given) {
        // By name, since a new label alone does not change a charge.
        if (given.subject() instanceof Labelled labelled) return labelled.name();
        return given.subject() instanceof Supplier<?> later ? later.get() : given.subject();
    }
}
