package org.rebill.engine.internal.price;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Value;

/** Finds the band that holds a value. */
final class Bands {
    /** The band, and the key and edges that chose it. */
    record Found(Value then, List<Step> reasons) {}

    private Bands() {}

    /** {@code edge} gives a filed edge as it holds for this period. */
    static Found find(
            String what, Step key, List<Value.Band> bands, UnaryOperator<Step> edge, Disclosures disclosures) {
        List<Step> reasons = new ArrayList<>(List.of(key));
        for (int i = 0; i < bands.size(); i++) {
            Value.Band band = bands.get(i);
            if (band.upTo() != null) {
                Step top = edge.apply(Step.of(band.upTo()));
                reasons.add(top);
                if (key.compare(top) > 0) continue;
            }
            if (band.from() != null && key.compare(edge.apply(Step.of(band.from()))) < 0) {
                if (i == 0) throw outside(what, key, "begin at " + band.from().text());
                disclosures.note(
                        "between-bands",
                        key.value() + " falls between two of the sheet's bands, and takes the one from "
                                + band.from().text() + ".");
            }
            return new Found(band.then(), reasons);
        }
        throw outside(what, key, "end at " + reasons.get(reasons.size() - 1).value());
    }

    private static RefusalException outside(String what, Step key, String limit) {
        return Reason.TARIFF_RULE.refusal(
                "The sheet has no price for " + Spelling.label(what) + " of " + key.value() + ": its bands " + limit,
                "Check the value, or bill it under another schedule");
    }
}
