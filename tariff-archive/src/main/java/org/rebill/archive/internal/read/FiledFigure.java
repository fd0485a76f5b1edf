package org.rebill.archive.internal.read;

import org.jspecify.annotations.Nullable;
import org.rebill.engine.Citation;
import org.rebill.engine.internal.base.Exact;

/**
 * A figure as its file states it.
 *
 * @param path pairs it with the same figure in another version
 * @param value null for a date, a time, a month or a count
 * @param line in the tariff file, not the transcript
 * @param exemption why no golden case can notice a change in it; empty if one must
 */
public record FiledFigure(
        String path,
        String clause,
        String name,
        String text,
        @Nullable Exact value,
        Citation citation,
        int line,
        String exemption) {
    /** The clause, and the figure's name within it. */
    public String title() {
        return name.equals(clause) ? name : clause + ", " + name;
    }
}
