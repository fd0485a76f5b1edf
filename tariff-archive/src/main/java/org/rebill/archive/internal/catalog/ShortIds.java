package org.rebill.archive.internal.catalog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;

/** Finds the schedule that a user means by part of its id. */
final class ShortIds {
    private ShortIds() {}

    /** {@code preferred} are tried alone first, so that an id keeps finding what it found before the others were added. */
    static String find(String id, List<String> all, Predicate<String> preferred) {
        if (all.contains(id)) return id;
        List<String> matches = matches(id, all.stream().filter(preferred).toList());
        if (matches.isEmpty()) matches = matches(id, all);
        if (matches.size() == 1) return matches.get(0);
        if (matches.size() > 1)
            throw Reason.UNKNOWN_TARIFF.refusal(
                    "The tariff " + id + " could be any of " + String.join(", ", matches), "Give its whole id");
        Map<String, String> bySpelling = new LinkedHashMap<>();
        for (String known : all)
            bySpelling.put(id.contains("/") ? known : known.substring(known.indexOf('/') + 1), known);
        String nearest = Spelling.nearest(id, bySpelling.keySet());
        throw Reason.UNKNOWN_TARIFF.refusal(
                "There is no tariff named " + id,
                (nearest == null ? "" : "Did you mean " + bySpelling.get(nearest) + "? ")
                        + "`rebill list` shows them all");
    }

    private static List<String> matches(String id, List<String> ids) {
        String typed = "/" + Spelling.fold(id);
        List<String> whole = ids.stream()
                .filter(known -> ("/" + Spelling.fold(known)).endsWith(typed))
                .toList();
        if (!whole.isEmpty() || id.isBlank()) return whole;
        return ids.stream()
                .filter(known -> known.endsWith("-" + id.toLowerCase(Locale.ROOT)))
                .toList();
    }
}
