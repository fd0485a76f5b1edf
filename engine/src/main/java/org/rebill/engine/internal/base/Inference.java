package org.rebill.engine.internal.base;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Citation;

/** Something that a result uses and that no sheet or meter states. The citation holds the reason. */
public record Inference(String what, Citation citation, Kind kind) {
    /** What is known of the true value, from the narrowest doubt to the widest. */
    public enum Kind {
        /** A figure or clause that the sheet has lost. It counts only where the result uses it. */
        FIGURE,
        /** The true value is at least this, so it may be above any floor. */
        LOWER_BOUND,
        /** The true value may lie on either side. */
        ESTIMATE
    }

    /** What follows the first of a list where only that one is named: " and 2 more", or nothing. */
    public static String andOthers(List<Inference> all) {
        return all.size() == 1 ? "" : " and " + (all.size() - 1) + " more";
    }

    /** Those that concern the meter's data rather than the sheet. */
    public static List<Inference> aboutData(List<Inference> all) {
        if (widest(all) == Kind.FIGURE) return List.of();
        return all.size() == 1
                ? all
                : all.stream().filter(one -> one.kind != Kind.FIGURE).toList();
    }

    /** A winner's inferences, with a loser's doubts about the data unless the winner has as wide a one itself. */
    static List<Inference> withWiderDoubt(List<Inference> winner, List<Inference> loser) {
        return !isWider(loser, winner)
                ? winner
                : Stream.concat(winner.stream(), aboutData(loser).stream())
                        .distinct()
                        .toList();
    }

    public static boolean isWider(List<Inference> doubts, List<Inference> others) {
        return !Lists.isEmpty(doubts) && widest(doubts).compareTo(widest(others)) > 0;
    }

    private static Kind widest(List<Inference> all) {
        Kind widest = Kind.FIGURE;
        if (Lists.isEmpty(all)) return widest;
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).kind.compareTo(widest) > 0) widest = all.get(i).kind;
        }
        return widest;
    }

    // Written out, because a record's own are slow until they are compiled, and these run for every step.
    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Inference that
                        && kind == that.kind
                        && what.equals(that.what)
                        && citation.equals(that.citation));
    }

    @Override
    public int hashCode() {
        return what.hashCode();
    }

    static List<Inference> estimates(List<Inference> all) {
        return widest(all) != Kind.ESTIMATE
                ? List.of()
                : all.stream().filter(one -> one.kind == Kind.ESTIMATE).toList();
    }

    /** Once a lower bound is taken away or divided by, it no longer bounds the result from below. */
    public static List<Inference> unbounded(List<Inference> all) {
        return widest(all) == Kind.FIGURE
                ? all
                : all.stream()
                        .map(one -> one.kind == Kind.LOWER_BOUND
                                ? new Inference(one.what, one.citation, Kind.ESTIMATE)
                                : one)
                        .distinct()
                        .toList();
    }
}
