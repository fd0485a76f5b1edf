package org.rebill.meter.internal.series;

import java.io.ByteArrayOutputStream;
import java.util.List;

/**
 * The rows that begin in one stretch of a file.
 *
 * @param start where its first row was taken to begin, which is wrong if that is inside a quoted cell
 * @param end where the next row begins, which is within the stretch if the chunk was cut short
 * @param isWhole false if the row at {@code end} is too long to find the end of
 */
record Chunk(long start, long end, long lines, List<Part> parts, boolean isWhole, boolean isAscii) {
    sealed interface Part {}

    /** Rows for the general reader. */
    record OddRows(ByteArrayOutputStream bytes, long line) implements Part {}

    /**
     * Rows that follow the plan, with no odd one among them.
     *
     * @param sources in the order of their first rows, and {@code tracks} in that of their first reads
     * @param lastTime that of its last row
     */
    record Batch(long start, long end, long line, List<SourceRows> sources, List<Track> tracks, KnownCells lastTime)
            implements Part {}
}
