package org.rebill.engine.internal.base;

import java.util.List;
import org.rebill.engine.Citation;

/** Something that a result uses and that no sheet or meter states. The citation holds the reason. */
public record Inference(String what, Citation citation, Kind kind) {
    /** What is known of the true value. */
    public enum Kind {
        /** A figure or clause that the sheet has lost. It counts only where the result uses it. */
        FIGURE,
        /** The true value is at least this, so it may be above any floor. */
        LOWER_BOUND,
        /** The true value may lie on either side. */
        ESTIMATE
    }

    /** Those that concern the meter's data rather than the sheet. */
    public static List<Inference> aboutData(List<Inference> all) {
        return all.isEmpty()
                ? all
                : all.stream().filter(one -> one.kind != Kind.FIGURE).toList();
    }

    static List<Inference> estimates(List<Inference> all) {
        return all.isEmpty()
                ? all
                : all.stream().filter(one -> one.kind == Kind.ESTIMATE).toList();
    }

    /** Once a lower bound is taken away or divided by, it no longer bounds the result from below. */
    public static List<Inference> unbounded(List<Inference> all) {
        return all.isEmpty()
                ? all
                : all.stream()
                        .map(one -> one.kind == Kind.LOWER_BOUND
                                ? new Inference(one.what, one.citation, Kind.ESTIMATE)
                                : one)
                        .distinct()
                        .toList();
    }
}
