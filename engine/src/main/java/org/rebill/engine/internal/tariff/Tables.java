package org.rebill.engine.internal.tariff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Step;

/** Values looked up in a table. */
public final class Tables {
    private Tables() {}

    /** Both edges are included, and a value on a shared edge takes the lower band. */
    public record Band(@Nullable Figure from, @Nullable Figure upTo, Value then) {}

    /** By the option of a reading or a choice input. The table has an entry for each option. */
    public static Value byOption(String name, @Nullable Input input, Map<String, Value> table) {
        return scope -> {
            String option = scope.facts().choice(name);
            if (option != null) return requireNonNull(table.get(option)).in(scope);
            if (input != null) scope.missing(input);
            return null;
        };
    }

    public static Value byNumber(Value key, Map<Exact, Value> table) {
        return scope -> {
            Step step = key.in(scope);
            if (step == null) return null;
            Value entry = table.get(step.value());
            if (entry == null)
                throw Reason.TARIFF_RULE.refusal(
                        "The tariff's table has no entry for " + step.value(), "Use one of " + table.keySet());
            Step found = entry.in(scope);
            return found == null ? null : found.chosenBy(List.of(step));
        };
    }

    public static Value byBand(String what, Value key, List<Band> bands) {
        return scope -> {
            Step step = key.in(scope);
            return step == null ? null : band(what, step, bands, scope);
        };
    }

    /** The sum of the bands of a list input's items. */
    public static Value each(Input list, List<Band> bands) {
        return scope -> {
            List<Step> found = new ArrayList<>();
            if (!scope.facts().has(list.name())) scope.missing(list);
            for (Exact item : scope.facts().list(list.name())) {
                Step step = band(list.name(), Step.given(list.name(), item, false), bands, scope);
                if (step != null) found.add(step);
            }
            return found.isEmpty() ? null : Step.sum(found);
        };
    }

    private static @Nullable Step band(String what, Step key, List<Band> bands, Scope scope) {
        List<Step> reasons = new ArrayList<>(List.of(key));
        for (int i = 0; i < bands.size(); i++) {
            Band band = bands.get(i);
            if (band.upTo() != null) {
                Step edge = scope.alignedWith(Step.of(band.upTo()), key);
                reasons.add(edge);
                if (key.compare(edge) > 0) continue;
            }
            if (band.from() != null && key.compare(scope.alignedWith(Step.of(band.from()), key)) < 0) {
                if (i == 0) throw outside(what, key, "begin at " + band.from().text());
                scope.note(
                        "between-bands",
                        key.value() + " falls between two of the sheet's bands, and takes the one from "
                                + band.from().text() + ".");
            }
            Step found = band.then().in(scope);
            return found == null ? null : found.chosenBy(reasons);
        }
        throw outside(what, key, "end at " + reasons.get(reasons.size() - 1).value());
    }

    private static RefusalException outside(String what, Step key, String limit) {
        return Reason.TARIFF_RULE.refusal(
                "The sheet has no price for " + what + " of " + key.value() + ": its bands " + limit,
                "Check the value, or bill it under another schedule");
    }
}
