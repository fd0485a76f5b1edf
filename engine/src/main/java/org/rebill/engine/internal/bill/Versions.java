package org.rebill.engine.internal.bill;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Version;

/** Picks the versions that bill a period. */
final class Versions {
    private Versions() {}

    /** Each version's days, in date order. */
    static Map<Span, Version> of(
            Schedule schedule, Span span, Map<String, String> inputs, @Nullable LocalDate asOf, Set<Note> notes) {
        if (asOf != null) {
            notes.add(new Note(
                    "as-of", "Priced under the version in force on " + asOf + ", whatever the period's dates."));
            return Map.of(span, schedule.on(asOf));
        }
        Version first = schedule.versions().get(0);
        LocalDate begins = first.effective();
        if (begins != null && span.from().isBefore(begins) && !opensEarly(first, span)) schedule.on(span.from());

        Map<Span, Version> parts = Map.of();
        LocalDate to = span.to();
        while (!to.isBefore(span.from())) {
            Version version = schedule.on(to);
            LocalDate from = span.from();
            LocalDate effective = version.effective();
            if (effective != null && effective.isAfter(from)) {
                if (opensEarly(version, span)) {
                    notes.add(new Note(
                            "first-cycle",
                            "This cycle began before the sheet took effect on " + effective
                                    + ", and is billed whole under it."));
                } else if (version.rateChange().under(new Facts(version, inputs)) == Version.RateChange.SPLIT) {
                    from = effective;
                } else {
                    notes.add(new Note(
                            "rate-change",
                            "Rates changed on " + effective
                                    + "; the version in force on the last day bills the whole period."));
                }
            }
            if (from.isAfter(span.from()))
                notes.add(new Note("rate-change", "Rates changed on " + from + "; each version bills its own days."));
            Map<Span, Version> later = parts;
            parts = Map.of(from.equals(span.from()) && later.isEmpty() ? span : new Span(from, to), version);
            if (!later.isEmpty()) {
                parts = new LinkedHashMap<>(parts);
                parts.putAll(later);
            }
            to = from.minusDays(1);
        }
        if (begins == null && parts.values().stream().anyMatch(version -> version.effective() == null)) {
            notes.add(new Note(
                    "start-unknown",
                    "Version " + first.id() + " has no known start, so earlier sheets may have applied."));
        }
        LocalDate known = schedule.latest().utility().knownThrough();
        if (known != null && span.from().isAfter(known)) {
            notes.add(
                    new Note("beyond-archive", "The archive is known to reach " + known + "; newer sheets may exist."));
        }
        return parts;
    }

    private static boolean opensEarly(Version version, Span span) {
        return version.firstCycleFrom() != null
                && version.effective() != null
                && !span.from().isBefore(version.firstCycleFrom())
                && !span.to().isBefore(version.effective());
    }
}
