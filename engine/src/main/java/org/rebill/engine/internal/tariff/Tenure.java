package org.rebill.engine.internal.tariff;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * When a version holds, besides its start, and how far that is known.
 *
 * @param byBillDate whether its dates are those of bills rendered, rather than of service
 * @param until its last day, if it ends before another version begins
 * @param successor the schedule that takes its customers; empty if none is named
 * @param closed the day from which it takes no new customer
 * @param knownThrough the last day on which it is known to have held
 */
public record Tenure(
        boolean byBillDate,
        @Nullable LocalDate until,
        String successor,
        @Nullable LocalDate closed,
        boolean interim,
        @Nullable LocalDate knownThrough,
        @Nullable Replaced replaced) {
    public static final Tenure OPEN = new Tenure(false, null, "", null, false, null, null);

    /** Evidence that other rates were in force by some day, though this schedule has no version with them. */
    public record Replaced(LocalDate by, Utility.Source source, String evidence) {
        public String text() {
            return evidence + (evidence.endsWith(".") ? "" : ".") + " (" + source.title()
                    + (source.date().isEmpty() ? "" : ", " + source.date()) + ")";
        }
    }

    /** Whether the schedule may have gone on after its last day, under rates that are not held. */
    public boolean isSuccessorUnknown() {
        return successor.equals("unknown");
    }

    public boolean hasEndedBy(LocalDate day) {
        return until != null && day.isAfter(until);
    }
}
