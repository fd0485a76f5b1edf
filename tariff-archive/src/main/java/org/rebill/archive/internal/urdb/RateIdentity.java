package org.rebill.archive.internal.urdb;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What tells whether two records are versions of one schedule. The database's own link, {@code supersedes}, is not
 * enough: an editor who copies a record to start another rate leaves it set.
 *
 * @param traits the sector, voltage, phase and service, where the record gives them
 */
record RateIdentity(
        String label,
        String supersedes,
        String name,
        @Nullable LocalDate start,
        @Nullable LocalDate end,
        Map<String, String> traits) {
    static final List<String> TRAITS = List.of("sector", "voltagecategory", "phasewiring", "servicetype");

    /** An end is often typed as the day of the editor's work, some time after the next record began. */
    private static final int MOST_DAYS_OF_OVERLAP = 366;

    static RateIdentity of(RateRecord record) {
        Map<String, String> traits = new HashMap<>();
        for (String trait : TRAITS) {
            if (!record.words(trait).isEmpty()) traits.put(trait, record.words(trait));
        }
        return new RateIdentity(
                record.label(),
                record.supersedes(),
                record.words("name"),
                record.day("startdate"),
                record.day("enddate"),
                Map.copyOf(traits));
    }

    LocalDate firstDay() {
        return requireNonNullElse(start, LocalDate.MIN);
    }

    String version() {
        return start == null ? "undated" : start.toString();
    }

    boolean hasNameOf(RateIdentity other) {
        return ReadableIds.words(name).equals(ReadableIds.words(other.name));
    }

    boolean isLinkedTo(RateIdentity earlier) {
        return !supersedes.isEmpty() && supersedes.equals(earlier.label);
    }

    /** Whether it supersedes the other as a later version of the same rate. */
    boolean continues(RateIdentity earlier) {
        if (!isLinkedTo(earlier) || !firstDay().isAfter(earlier.firstDay())) return false;
        if (hasNameOf(earlier)) return true;
        boolean hadEnded =
                earlier.end != null && !earlier.end.isAfter(firstDay().plusDays(MOST_DAYS_OF_OVERLAP));
        return agreesOn("sector", earlier) && (hadEnded || isRenamingOf(earlier));
    }

    /** For records with no link between them. */
    boolean isLike(RateIdentity other) {
        return hasNameOf(other) && TRAITS.stream().allMatch(trait -> agreesOn(trait, other));
    }

    private boolean agreesOn(String trait, RateIdentity other) {
        String own = traits.get(trait);
        return own == null || own.equalsIgnoreCase(other.traits.getOrDefault(trait, own));
    }

    /** One name has all the other's words. "Option A" and "Option B" do not, nor do "Rg-1" and "Rg-2". */
    private boolean isRenamingOf(RateIdentity other) {
        List<String> own = ReadableIds.words(name);
        List<String> others = ReadableIds.words(other.name);
        return TRAITS.stream().allMatch(trait -> agreesOn(trait, other))
                && (own.containsAll(others) || others.containsAll(own));
    }
}
