package org.rebill.archive.internal.diff;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.engine.internal.base.Span;

/**
 * What became of one file.
 *
 * @param owner the schedule, rider or utility whose file it is
 * @param edits for a new version, how it differs from the one before
 * @param pastEnds the last day that was taken for the past, if that alone keeps this from rewriting it
 * @param reaches the versions whose bills it can move
 */
public record FileChange(
        String owner,
        String version,
        List<Edit> edits,
        List<Leap> leaps,
        boolean rewritesPast,
        @Nullable LocalDate pastEnds,
        List<Reach> reaches) {

    /**
     * The days of one version that a change can move.
     *
     * @param filed as the newer archive has it; null if it is gone
     * @param trials where to price bills to see the change
     */
    public record Reach(
            String schedule, String version, @Nullable FiledVersion filed, Span days, List<Trial> trials) {}

    /**
     * The newer archive's rates of one day, against others.
     *
     * @param knownOn the day as of which the archive is read; null for the whole of it
     * @param oldDay the day of the same archive's preceding rates; null to compare with the older archive
     * @param rider one that the customer is to take, if it is optional
     */
    public record Trial(
            LocalDate day,
            @Nullable LocalDate knownOn,
            @Nullable LocalDate oldDay,
            @Nullable LocalDate oldKnownOn,
            String rider) {}

    public String name() {
        return owner + " " + version;
    }
}
