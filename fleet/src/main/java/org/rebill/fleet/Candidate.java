package org.rebill.fleet;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.Archive;

/** Other rates for the same periods, in a comparison. It is immutable. */
public final class Candidate implements Serializable {
    private static final long serialVersionUID = 1;

    final Archive archive;
    final @Nullable String tariff;
    final @Nullable LocalDate asOf;

    private Candidate(Archive archive, @Nullable String tariff, @Nullable LocalDate asOf) {
        this.archive = requireNonNull(archive);
        this.tariff = tariff;
        this.asOf = asOf;
    }

    /**
     * One schedule for every account.
     *
     * @throws org.rebill.engine.RefusalException if no tariff matches, or several do
     */
    public static Candidate of(Archive archive, String tariff) {
        return new Candidate(archive, archive.tariff(tariff).id(), null);
    }

    /** Each period's own schedule as this archive has it, such as with proposed rates added. */
    public static Candidate ownScheduleIn(Archive archive) {
        return new Candidate(archive, null, null);
    }

    /** At that day's version and dated prices, whatever the period and the biller's own day. */
    public Candidate asOf(LocalDate day) {
        return new Candidate(archive, tariff, requireNonNull(day));
    }
}
