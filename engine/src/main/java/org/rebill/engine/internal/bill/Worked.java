package org.rebill.engine.internal.bill;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.price.Absent;
import org.rebill.engine.internal.price.Disclosures;
import org.rebill.engine.internal.price.Evaluator;
import org.rebill.engine.internal.price.Surroundings;
import org.rebill.engine.internal.split.Stretch;
import org.rebill.engine.internal.tariff.Needs;
import org.rebill.engine.internal.tariff.Value;

/**
 * A value that is worked out to be handed on. Its doubts go with it, and are no part of this bill.
 *
 * @param absent the names of the optional inputs that it found absent
 * @param isUnknown whether it may depend on a monthly factor that is missing
 */
record Worked(@Nullable Step step, List<String> absent, boolean isUnknown) {
    static Worked of(Value value, Needs needs, Place place, Stretch stretch, Surroundings bill, boolean lacksFactor) {
        Disclosures own = new Disclosures();
        Evaluator evaluator = new Evaluator(stretch, bill, own);
        Absent outer = evaluator.begin(place);
        Step step = evaluator.value(value);
        List<String> absent = evaluator.end(outer).inputs();
        boolean isUnknown = lacksFactor
                && (!needs.lines().isEmpty()
                        || !absent.isEmpty()
                        || own.notes().stream().anyMatch(note -> note.code().equals("input-absent")));

        return new Worked(step == null ? null : step.restingOn(own.restingOn()), absent, isUnknown);
    }
}
