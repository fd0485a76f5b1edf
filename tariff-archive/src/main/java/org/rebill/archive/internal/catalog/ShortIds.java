package org.rebill.archive.internal.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;

/** Finds the schedule that a user means by part of its id, from the names of folders alone. */
final class ShortIds {
    static final int MOST_NAMED = 6;

    private ShortIds() {}

    /** {@code preferred} are tried alone first, so that an id keeps finding what it found before the others were added. */
    static String find(String id, Shelves shelves, Predicate<String> preferred) {
        if (id.contains("/") && shelves.hasSchedule(id)) return id;
        List<String> likely = utilitiesFor(id, shelves).parallelStream()
                .flatMap(utility -> shelves.likelyIds(utility).stream())
                .toList();
        String folded = Spelling.fold(id);
        String ending = "-" + id.toLowerCase(Locale.ROOT);
        List<String> whole = new ArrayList<>();
        List<String> endings = new ArrayList<>();
        for (String known : likely) {
            if (foldsTo(known, id.contains("/") ? 0 : known.indexOf('/') + 1, folded)) whole.add(known);
            else if (!id.isBlank() && known.endsWith(ending)) endings.add(known);
        }
        for (Predicate<String> wanted : List.<Predicate<String>>of(preferred, known -> true)) {
            for (List<String> named : List.of(whole, endings)) {
                List<String> sorted =
                        named.stream().filter(wanted).distinct().sorted().toList();
                List<String> matches = sorted.stream()
                        .filter(shelves::hasSchedule)
                        .limit(MOST_NAMED + 1)
                        .toList();
                if (matches.size() == 1) return matches.get(0);
                if (matches.size() > 1)
                    throw Reason.UNKNOWN_TARIFF.refusal(
                            "The tariff " + id + " could be any of "
                                    + few(matches, matches.size() > MOST_NAMED ? sorted.size() : matches.size()),
                            "Give its whole id"
                                    + (matches.size() > MOST_NAMED
                                            ? ", which `rebill list --utility NAME` shows"
                                            : ""));
            }
        }
        throw unknown(id, likely, shelves);
    }

    /** As {@link Spelling#fold}, without a copy of each of thousands of ids. */
    private static boolean foldsTo(String known, int from, String folded) {
        int matched = 0;
        for (int i = from; i < known.length(); i++) {
            char c = known.charAt(i);
            if (c == '-' || c == '_' || Character.isSpaceChar(c)) continue;
            if (matched == folded.length() || c != folded.charAt(matched++)) return false;
        }
        return matched == folded.length();
    }

    static String few(List<String> first, int total) {
        return total <= MOST_NAMED
                ? String.join(", ", first)
                : String.join(", ", first.subList(0, MOST_NAMED)) + " and "
                        + Spelling.count(total - MOST_NAMED, "other");
    }

    private static Collection<String> utilitiesFor(String id, Shelves shelves) {
        if (!id.contains("/")) return shelves.utilities();
        String typed = Shelves.utilityOf(id);
        String folded = Spelling.fold(typed);
        String ending = "-" + typed;
        return shelves.utilities().stream()
                .filter(known -> foldsTo(known, 0, folded) || known.endsWith(ending))
                .toList();
    }

    private static RefusalException unknown(String id, List<String> likely, Shelves shelves) {
        List<String> near = likely;
        if (id.contains("/")) {
            // A file such as UTILITY/SCHEDULE.yaml is what the user means, and they should hear why it is not read.
            String lower = id.toLowerCase(Locale.ROOT);
            List<DataFile> misplaced = shelves.holding(lower).misplacedAt(lower);
            if (!misplaced.isEmpty()) return Shelf.outOfPlace(misplaced.get(0));
            String utility = likely.isEmpty() ? Spelling.nearest(Shelves.utilityOf(id), shelves.utilities()) : null;
            if (utility != null) near = shelves.likelyIds(utility);
        }
        Map<String, String> bySpelling = new TreeMap<>();
        for (String known : near) {
            String spelling = id.contains("/") ? known : known.substring(known.indexOf('/') + 1);
            // A slip adds few letters, and hyphens at most double a name's length.
            if (spelling.length() <= 2 * id.length() + 4)
                bySpelling.merge(spelling, known, (a, b) -> a.compareTo(b) > 0 ? a : b);
        }
        String nearest = Spelling.nearest(id, bySpelling.keySet());
        String meant = nearest == null ? null : bySpelling.get(nearest);
        return Reason.UNKNOWN_TARIFF.refusal(
                "There is no tariff named " + id,
                (meant == null || !shelves.hasSchedule(meant) ? "" : "Did you mean " + meant + "? ")
                        + "`rebill list` shows them all");
    }
}
