package org.rebill.engine.internal.tariff;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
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

    /** With the documents that another version describes for itself, where this one has none of that id. */
    public Utility withSourcesOf(Utility other) {
        if (sources.keySet().containsAll(other.sources.keySet())) return this;
        Map<String, Source> all = new LinkedHashMap<>(sources);
        other.sources.forEach(all::putIfAbsent);
        return new Utility(id, name, zone, knownThrough, Collections.unmodifiableMap(all), currency);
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
