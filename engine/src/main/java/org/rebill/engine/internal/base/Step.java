package org.rebill.engine.internal.base;

import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;

/**
 * A value and the arithmetic that gave it. Words are made only on request, by {@link Working}.
 *
 * @param subject the figure or the name that the step stands for, or how it was rounded
 * @param inferences what the value uses that is inferred; a price times nothing and a losing floor use nothing
 */
public record Step(Exact value, Kind kind, Object subject, List<Step> parts, List<Inference> inferences) {
    /** How a step follows from its parts. */
    public enum Kind {
        FIGURE,
        GIVEN,
        NAMED,
        SUM,
        DIFFERENCE,
        PRODUCT,
        QUOTIENT,
        GREATEST,
        LEAST,
        ROUNDED,
        CHOSEN,
        /** A stretch's own amount, which is the subject, at the same rate over the whole period. */
        SCALED_UP,
        /** Its subject works the arithmetic out on request. */
        DEFERRED
    }

    /**
     * The subject of a step that stands for one shown elsewhere on the same bill, so that a spreadsheet can point to it.
     * It is no record, since to compare two would walk the same steps many times over.
     */
    public static final class Reference implements Supplier<String> {
        /** What of the other step is read. */
        public enum To {
            STEP,
            LINE_UNROUNDED,
            LINE_ROUNDED
        }

        public final Step step;
        public final To to;
        private final String label;

        public Reference(String label, Step step, To to) {
            this.label = label;
            this.step = step;
            this.to = to;
        }

        @Override
        public String get() {
            return label;
        }
    }

    public static final Step ZERO = given("", Exact.ZERO);
    public static final Step ONE = given("", Exact.ONE);

    public static Step of(Figure figure) {
        Step step = new Step(figure.value(), Kind.FIGURE, figure, List.of(), List.of());
        return step.citing(figure.name() + " " + figure.text(), figure.citation());
    }

    /** An input or a measurement; a plain number if the label is empty. */
    public static Step given(String label, Exact value) {
        return new Step(value, Kind.GIVEN, label, List.of(), List.of());
    }

    /** An input or a measurement whose label is made only if it is shown. */
    public static Step given(Supplier<String> label, Exact value) {
        return new Step(value, Kind.GIVEN, label, List.of(), List.of());
    }

    /** An input or a measurement that is shown by its label. */
    public static Step given(Labelled what, Exact value) {
        return new Step(value, Kind.GIVEN, what, List.of(), List.of());
    }

    /** So many days out of so many. */
    public static Step days(long part, long whole) {
        return given("days", Exact.of(part)).over(given("", Exact.of(whole)));
    }

    /** A value that was reached by a short cut, and the long way to it. */
    public static Step deferred(Exact value, Supplier<Step> working, Step quantity) {
        return new Step(value, Kind.DEFERRED, working, List.of(), quantity.inferences);
    }

    public static Step sum(List<Step> terms) {
        if (terms.isEmpty()) return ZERO;
        if (terms.size() == 1) return terms.get(0);
        Exact total = Exact.ZERO;
        List<Inference> used = List.of();
        for (int i = 0; i < terms.size(); i++) {
            Step term = terms.get(i);
            total = total.plus(term.value);
            used = Lists.union(used, term.inferences);
        }
        return new Step(total, Kind.SUM, "", terms, used);
    }

    public int signum() {
        return value.signum();
    }

    public int compare(Step other) {
        return value.compareTo(other.value);
    }

    public Step plus(Step other) {
        return join(value.plus(other.value), Kind.SUM, other, Lists.union(inferences, other.inferences));
    }

    public Step minus(Step other) {
        return join(
                value.minus(other.value),
                Kind.DIFFERENCE,
                other,
                Lists.union(inferences, Inference.unbounded(other.inferences)));
    }

    public Step times(Step other) {
        List<Inference> used = Lists.union(inferences, other.inferences);
        if (!Lists.isEmpty(used)) {
            if (isSurelyZero() || other.isSurelyZero()) used = List.of();
            else if (signum() < 0 || other.signum() < 0) used = Inference.unbounded(used);
        }
        return join(value.times(other.value), Kind.PRODUCT, other, used);
    }

    private boolean isSurelyZero() {
        return signum() == 0 && inferences.isEmpty();
    }

    public Step over(Step other) {
        if (other.signum() == 0)
            throw Reason.TARIFF_RULE.refusal(
                    "The tariff divides by a quantity that is zero",
                    "Check the inputs, or guard the division with a condition");
        List<Inference> own = other.signum() < 0 ? Inference.unbounded(inferences) : inferences;
        return join(
                value.over(other.value), Kind.QUOTIENT, other, Lists.union(own, Inference.unbounded(other.inferences)));
    }

    /** A loser that is only a lower bound or an estimate might truly have won, so its doubt stays. */
    public Step greatest(Step other) {
        boolean wins = wins(compare(other));
        Step winner = wins ? this : other;
        return join(
                winner.value,
                Kind.GREATEST,
                other,
                Inference.withWiderDoubt(winner.inferences, (wins ? other : this).inferences));
    }

    /** A loser that is a lower bound would lose all the more, so only an estimate's doubt stays. */
    public Step least(Step other) {
        boolean wins = wins(other.compare(this));
        Step winner = wins ? this : other;
        List<Inference> doubts = Inference.estimates((wins ? other : this).inferences);
        return join(winner.value, Kind.LEAST, other, Lists.union(winner.inferences, doubts));
    }

    private boolean wins(int lead) {
        return lead > 0 || (lead == 0 && inferences.isEmpty());
    }

    private Step join(Exact result, Kind how, Step other, List<Inference> used) {
        return new Step(result, how, "", List.of(this, other), used);
    }

    public Step rounded(Step unit, RoundingMode mode) {
        return new Step(
                value.round(unit.value, mode),
                Kind.ROUNDED,
                mode,
                List.of(this, unit),
                signum() == 0 ? inferences : Lists.union(inferences, unit.inferences));
    }

    /** This value, selected by others such as a band's edges. */
    public Step chosenBy(List<Step> reasons) {
        List<Step> all = new ArrayList<>(List.of(this));
        List<Inference> used = inferences;
        for (Step reason : reasons) {
            all.add(reason);
            used = Lists.union(used, Inference.unbounded(reason.inferences));
        }
        return new Step(value, Kind.CHOSEN, "", all, used);
    }

    /** Gives the step a line of its own in the working. */
    public Step named(String label) {
        return new Step(value, Kind.NAMED, label, List.of(this), inferences);
    }

    /** Gives what a block comes to a line of its own in the working. */
    public Step owedFor(Working.Block block) {
        return new Step(value, Kind.NAMED, block, List.of(this), inferences);
    }

    /** The value without its arithmetic, which is shown elsewhere. */
    public Step summarised(String label) {
        return new Step(value, Kind.GIVEN, label, List.of(), inferences);
    }

    /** Likewise, for a value that is not handed on to later bills, and so may keep hold of its arithmetic. */
    public Step referredTo(String label) {
        return new Step(value, Kind.GIVEN, new Reference(label, this, Reference.To.STEP), List.of(), inferences);
    }

    /** Visits the figures that its arithmetic shows. */
    public void forEachFigure(Consumer<Figure> action) {
        Set<Step> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Step> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Step step = waiting.pop();
            if (!seen.add(step)) continue;
            if (step.subject instanceof Figure figure) action.accept(figure);
            else if (step.subject instanceof Step own) waiting.push(own);
            else if (step.kind == Kind.DEFERRED) waiting.push((Step) ((Supplier<?>) step.subject).get());
            for (int i = step.parts.size() - 1; i >= 0; i--) waiting.push(step.parts.get(i));
        }
    }

    /** Without its name, and the reasons for choosing it, which are no part of the arithmetic. */
    public Step bare() {
        Step inner = this;
        while (inner.kind == Kind.NAMED || inner.kind == Kind.CHOSEN) inner = inner.parts.get(0);
        return inner;
    }

    public Step restingOn(List<Inference> more) {
        return Lists.isEmpty(more) ? this : new Step(value, kind, subject, parts, Lists.union(inferences, more));
    }

    /** Marks the step if the citation is inferred. */
    public Step citing(String what, Citation citation) {
        return citation.evidence() == Evidence.INFERRED
                ? restingOn(List.of(new Inference(what, citation, Inference.Kind.FIGURE)))
                : this;
    }

    /** Marks the step as resting on a guess about the data. */
    public Step assuming(Inference.Kind doubt, String what, String why) {
        return restingOn(List.of(new Inference(what, new Citation("", "", "", 0, Evidence.INFERRED, "", why), doubt)));
    }
}
