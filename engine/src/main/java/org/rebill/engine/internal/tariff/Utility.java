package org.rebill.engine.internal.tariff;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a utility's schedules share.
 *
 * @param knownThrough the last day on which the archive is known to hold the sheets in force
 */
public record Utility(
        String id,
        String name,
        ZoneId zone,
        @Nullable LocalDate knownThrough,
        Map<String, Source> sources,
        Currency currency) {
    public Utility(String id, String name, ZoneId zone, @Nullable LocalDate knownThrough, Map<String, Source> sources) {
        this(id, name, zone, knownThrough, sources, Currency.DOLLARS);
    }

    /** A filed document. Text that is not known is empty. */
    public record Source(
            String title,
            String issuer,
            String caseNumber,
            String date,
            String url,
            String transcript,
            String sha256) {}
}
