package org.rebill.engine.internal.price;

import java.util.List;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Lists;

/**
 * Whether a condition holds.
 *
 * @param inferences what is inferred in the comparisons that decided it
 */
public record Verdict(boolean holds, List<Inference> inferences) {
    private static final Verdict YES = new Verdict(true, List.of());
    private static final Verdict NO = new Verdict(false, List.of());

    static Verdict of(boolean holds) {
        return holds ? YES : NO;
    }

    static Verdict of(boolean holds, List<Inference> inferences) {
        return Lists.isEmpty(inferences) ? of(holds) : new Verdict(holds, inferences);
    }

    /**
     * What a value rests on for having been chosen this way. An inferred threshold that is met marks it, and one that
     * is not met only earns a note. Doubt about the meter's data marks it either way.
     */
    public List<Inference> marks() {
        return holds ? inferences : Inference.aboutData(inferences);
    }
}
