package org.rebill.archive.internal.urdb;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What tells whether two records are versions of one schedule. The database's own link, {@code supersedes}, is not
 * enough: an editor who copies a record to start another rate leaves it set.
 *
 * @param traits the sector, voltage, phase, service and limits of demand, where the record gives them
 */
record RateIdentity(
        String label,
        String supersedes,
        String name,
        @Nullable LocalDate start,
        @Nullable LocalDate end,
        Map<String, String> traits) {
    static final List<String> TRAITS = List.of("sector", "voltagecategory", "phasewiring", "servicetype");
    static final List<String> SIZES = List.of("peakkwcapacitymin", "peakkwcapacitymax");

    /** An end is often typed as the day of the editor's work, some time after the next record began. */
    private static final int MOST_DAYS_OF_OVERLAP = 366;

    static RateIdentity of(RateRecord record) {
        Map<String, String> traits = new HashMap<>();
        for (String trait : Stream.concat(TRAITS.stream(), SIZES.stream()).toList()) {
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
        if (isForOtherLoadsThan(earlier)) return false;
        if (hasNameOf(earlier)) return true;
        boolean hadEnded =
                earlier.end != null && !earlier.end.isAfter(firstDay().plusDays(MOST_DAYS_OF_OVERLAP));
        return agreesOn("sector", earlier) && (hadEnded || isRenamingOf(earlier));
    }

    /** For records with no link between them. */
    boolean isLike(RateIdentity other) {
        return hasNameOf(other)
                && !isForOtherLoadsThan(other)
                && TRAITS.stream().allMatch(trait -> agreesOn(trait, other));
    }

    /** An undated version is a schedule's first, which one that supersedes the other is not. */
    boolean mayPrecede(RateIdentity later) {
        return firstDay().isBefore(later.firstDay()) && (start != null || !isLinkedTo(later));
    }

    /** One is for demand up to some size, and the other from that size on. */
    private boolean isForOtherLoadsThan(RateIdentity other) {
        return isBelow(other) || other.isBelow(this);
    }

    private boolean isBelow(RateIdentity other) {
        BigDecimal most = size("peakkwcapacitymax");
        return most.signum() > 0 && most.compareTo(other.size("peakkwcapacitymin")) <= 0;
    }

    /** Zero for none, as in the database. */
    private BigDecimal size(String limit) {
        String text = traits.getOrDefault(limit, "");
        return text.matches("\\d{1,12}(\\.\\d{1,40})?") ? new BigDecimal(text) : BigDecimal.ZERO;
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
