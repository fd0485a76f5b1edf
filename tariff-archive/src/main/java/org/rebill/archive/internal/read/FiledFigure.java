package org.rebill.archive.internal.read;

import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.Citation;
import org.rebill.engine.internal.base.Exact;

/**
 * A figure as its file states it.
 *
 * @param path pairs it with the same figure in another version
 * @param value null for a date, a time, a month or a count
 * @param printed its scalar in the file that holds it: the same one in every version that has the figure from that file
 * @param exemption why no golden case can notice a change in it; empty if one must
 */
public record FiledFigure(
        String path,
        String clause,
        String name,
        String text,
        @Nullable Exact value,
        Citation citation,
        Node printed,
        String exemption) {
    /** The clause, and the figure's name within it. */
    public String title() {
        boolean repeatsClause =
                name.equalsIgnoreCase(clause) || name.regionMatches(true, 0, clause + ",", 0, clause.length() + 1);
        return repeatsClause ? clause + name.substring(clause.length()) : clause + ", " + name;
    }

    /** The version's own file, one that it amends, or a rider's. */
    public String file() {
        return printed.place().file();
    }

    /** In the tariff file, not the transcript. */
    public int line() {
        return printed.line();
    }

    /** The rider that it belongs to; empty for a figure of the schedule itself. */
    public String rider() {
        return path.startsWith("riders.") ? path.split("\\.", 3)[1] : "";
    }
}
