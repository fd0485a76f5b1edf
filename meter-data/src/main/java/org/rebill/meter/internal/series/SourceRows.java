package org.rebill.meter.internal.series;

import org.jspecify.annotations.Nullable;

/** The rows of a batch that say the same of whose reads they are, and of what. Lines count from the chunk's first. */
final class SourceRows {
    final KnownCells cells;
    final long firstLine;

    /** By series; null until a row has a read of it. */
    final @Nullable Track[] tracks;

    long used;
    long empty;
    long firstEmptyLine;

    /** Whether any day's reads came to its stated total, and whether any only came near it. */
    boolean totalsExact;

    boolean totalsRounded;

    SourceRows(KnownCells cells, long firstLine, int series) {
        this.cells = cells;
        this.firstLine = firstLine;
        tracks = new Track[series];
    }
}
