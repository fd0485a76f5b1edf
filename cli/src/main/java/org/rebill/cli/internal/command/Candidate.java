package org.rebill.cli.internal.command;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * A schedule to compare.
 *
 * @param asOf the day whose rates price it, if not the periods' own
 * @param named whether --tariff asks for it, so that its refusal fails the run
 */
record Candidate(String name, Schedule schedule, @Nullable LocalDate asOf, boolean named) {
    static String dated(String id, @Nullable LocalDate asOf) {
        return asOf == null ? id : id + "@" + asOf;
    }
}
