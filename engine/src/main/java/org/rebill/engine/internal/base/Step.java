package org.rebill.engine.internal.base;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;

/**
 * A value and the arithmetic that gave it. Words are made only on request, by {@link Working}.
 *
 * @param subject the figure or the name that the step stands for, or how it was rounded
 * @param accrued whether the value belongs to the days being billed, as kWh do, so that proration leaves it alone
 * @param inferences what the value uses that is inferred; a price times nothing and a losing floor use nothing
 */
public record Step(
        Exact value, Kind kind, Object subject, List<Step> parts, boolean accrued, List<Inference> inferences) {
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
        /** Its subject works the arithmetic out on request. */
        DEFERRED
    }

    public static final Step ZERO = given("", Exact.ZERO, false);
    public static final Step ONE = given("", Exact.ONE, false);

    public static Step of(Figure figure) {
        Step step = new Step(figure.value(), Kind.FIGURE, figure, List.of(), false, List.of());
        return step.citing(figure.name() + " " + figure.text(), figure.citation());
    }

    /** An input or a measurement; a plain number if the label is empty. */
    public static Step given(String label, Exact value, boolean accrued) {
        return new Step(value, Kind.GIVEN, label, List.of(), accrued, List.of());
    }

    /** An input or a measurement whose label is made only if it is shown. */
    public static Step given(Supplier<String> label, Exact value, boolean accrued) {
        return new Step(value, Kind.GIVEN, label, List.of(), accrued, List.of());
    }

    /** A value that was reached by a short cut, and the long way to it. */
    public static Step deferred(Exact value, Supplier<Step> working, Step quantity) {
        return new Step(value, Kind.DEFERRED, working, List.of(), quantity.accrued, quantity.inferences);
    }

    public static Step sum(List<Step> terms) {
        if (terms.isEmpty()) return ZERO.asAccrued();
        if (terms.size() == 1) return terms.get(0);
        Exact total = Exact.ZERO;
        boolean accrued = false;
        List<Inference> used = List.of();
        for (int i = 0; i < terms.size(); i++) {
            Step term = terms.get(i);
            total = total.plus(term.value);
            accrued |= term.accrued;
            used = union(used, term.inferences);
        }
        return new Step(total, Kind.SUM, "", terms, accrued, used);
    }

    public static List<Inference> union(List<Inference> a, List<Inference> b) {
        if (a.isEmpty()) return b;
        if (b.isEmpty() || a.equals(b)) return a;
        Set<Inference> both = new LinkedHashSet<>(a);
        both.addAll(b);
        return List.copyOf(both);
    }

    public int signum() {
        return value.signum();
    }

    public int compare(Step other) {
        return value.compareTo(other.value);
    }

    public Step plus(Step other) {
        return sum(List.of(this, other));
    }

    public Step minus(Step other) {
        return join(
                value.minus(other.value),
                Kind.DIFFERENCE,
                other,
                accrued || other.accrued,
                union(inferences, other.inferences));
    }

    public Step times(Step other) {
        List<Inference> used = signum() == 0 && inferences.isEmpty()
                ? inferences
                : other.signum() == 0 && other.inferences.isEmpty()
                        ? other.inferences
                        : union(inferences, other.inferences);
        return join(value.times(other.value), Kind.PRODUCT, other, accrued || other.accrued, used);
    }

    public Step over(Step other) {
        if (other.signum() == 0)
            throw Reason.TARIFF_RULE.refusal(
                    "The tariff divides by a quantity that is zero",
                    "Check the inputs, or guard the division with a condition");
        return join(
                value.over(other.value),
                Kind.QUOTIENT,
                other,
                accrued && !other.accrued,
                union(inferences, other.inferences));
    }

    public Step greatest(Step other) {
        return pick(other, compare(other), Kind.GREATEST);
    }

    public Step least(Step other) {
        return pick(other, other.compare(this), Kind.LEAST);
    }

    private Step pick(Step other, int lead, Kind how) {
        Step winner = lead > 0 || (lead == 0 && inferences.isEmpty()) ? this : other;
        return join(winner.value, how, other, accrued || other.accrued, winner.inferences);
    }

    private Step join(Exact result, Kind how, Step other, boolean isAccrued, List<Inference> used) {
        return new Step(result, how, "", List.of(this, other), isAccrued, used);
    }

    public Step rounded(Step unit, RoundingMode mode) {
        return new Step(
                value.round(unit.value, mode),
                Kind.ROUNDED,
                mode,
                List.of(this, unit),
                accrued,
                signum() == 0 ? inferences : union(inferences, unit.inferences));
    }

    /** This value, selected by others such as a band's edges. */
    public Step chosenBy(List<Step> reasons) {
        List<Step> all = new ArrayList<>(List.of(this));
        List<Inference> used = inferences;
        for (Step reason : reasons) {
            all.add(reason);
            used = union(used, reason.inferences);
        }
        return new Step(value, Kind.CHOSEN, "", all, accrued, used);
    }

    /** Gives the step a line of its own in the working. */
    public Step named(String label) {
        return new Step(value, Kind.NAMED, label, List.of(this), accrued, inferences);
    }

    /** The value without its arithmetic, which is shown elsewhere. */
    public Step summarised(String label) {
        return new Step(value, Kind.GIVEN, label, List.of(), accrued, inferences);
    }

    public Step asAccrued() {
        return new Step(value, kind, subject, parts, true, inferences);
    }

    /** Marks the step if the citation is inferred. */
    public Step citing(String what, Citation citation) {
        if (citation.evidence() != Evidence.INFERRED) return this;
        return new Step(
                value, kind, subject, parts, accrued, union(inferences, List.of(new Inference(what, citation))));
    }

    /** Marks the step as resting on a guess about the data. */
    public Step assuming(String what, String why) {
        return citing(what, new Citation("", "", "", 0, Evidence.INFERRED, "", why));
    }
}
