package org.rebill.engine.internal.measure;

import org.rebill.engine.internal.base.Fault;

/** What is amiss with the reads in slots {@code from} up to {@code to}. */
public record Flaw(int from, int to, Kind kind, Fault problem) {
    /** The first two refuse a bill; the rest put a note on it. */
    public enum Kind {
        /** No reads. They can be estimated on request. */
        GAP,
        FAULT,
        /** The repeated autumn hour, which the file leaves out. It counts as zero. */
        OMITTED,
        /** Reads that may have absorbed an omitted hour. */
        MERGED,
        /** Reads that the utility marks as estimates. */
        ESTIMATED
    }

    /** Whether the slots hold no read. */
    public boolean isEmpty() {
        return kind == Kind.GAP || kind == Kind.FAULT || kind == Kind.OMITTED;
    }

    boolean touches(long first, long last) {
        return to > first && from < last;
    }
}
