package org.rebill.engine.internal.bill;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Problem;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * One period to bill. A row that could not be read is a request too, so that bills which depend on it are refused.
 *
 * @param schedule null only if {@code problem} is set
 * @param from null only if {@code problem} is set, and so is {@code to}
 * @param inputs by their declared names; one that is not given has no entry
 */
public record Request(
        String account,
        @Nullable Schedule schedule,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        Map<String, String> inputs,
        @Nullable Reads reads,
        String file,
        long line,
        @Nullable Problem problem) {
    public static Request of(
            String account,
            Schedule schedule,
            LocalDate from,
            LocalDate to,
            Map<String, String> inputs,
            @Nullable Reads reads) {
        return new Request(account, schedule, from, to, inputs, reads, "", 0, null);
    }
}
