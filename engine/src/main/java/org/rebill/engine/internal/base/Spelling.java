package org.rebill.engine.internal.base;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Spells names, and matches them as people type them. */
public final class Spelling {
    private static final Map<String, String> UNITS =
            Map.of("kwh", "kWh", "kw", "kW", "kva", "kVA", "kvar", "kVAR", "kvarh", "kVARh");

    private Spelling() {}

    /** The name without case, spaces, hyphens and underscores. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c != '-' && c != '_' && !Character.isSpaceChar(c)) folded.append(Character.toLowerCase(c));
        }
        return folded.toString();
    }

    /** A constant as files and results write it: in lower case, with hyphens. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** An id as words, for what has no label: {@code kwh_on_peak} is "on peak kWh". */
    public static String words(String id) {
        if (id.equals("kwh_before_change")) return "kWh before the rate change";
        List<String> words = new ArrayList<>();
        for (String word : id.split("_|(?<=\\p{L})-(?=\\p{L})", -1)) words.add(UNITS.getOrDefault(word, word));
        if (UNITS.containsValue(words.get(0))) words.add(words.remove(0));
        return String.join(" ", words);
    }

    /** A label as it stands, or as words where an id stands in for it. */
    public static String label(String text) {
        return text.indexOf(' ') < 0 && text.equals(text.toLowerCase(Locale.ROOT)) ? words(text) : text;
    }

    /** For the start of a sentence. A unit such as kWh keeps its spelling. */
    public static String capitalised(String text) {
        if (text.isEmpty() || text.startsWith("kW") || text.startsWith("kVA")) return text;
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A plain decimal with a comma between thousands. */
    public static String grouped(String number) {
        int start = number.startsWith("-") ? 1 : 0;
        int end = start;
        while (end < number.length() && Character.isDigit(number.charAt(end))) end++;
        StringBuilder grouped = new StringBuilder(number);
        for (int at = end - 3; at > start; at -= 3) grouped.insert(at, ',');
        return grouped.toString();
    }

    /** As "1 read" or "1,200 reads". */
    public static String count(long number, String noun) {
        return grouped(Long.toString(number)) + " " + noun + (number == 1 ? "" : "s");
    }

    /** The candidate that the name is a likely slip for, if any. */
    public static @Nullable String nearest(String name, Collection<String> candidates) {
        String typed = fold(name);
        String best = null;
        int bestDistance = typed.length() < 6 ? 2 : 3;
        for (String candidate : candidates) {
            int distance = distance(typed, fold(candidate));
            if (distance < bestDistance) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return best;
    }

    /** A remedy that names the nearest candidate, or else all of them. */
    public static String suggest(String name, Collection<String> candidates) {
        String nearest = nearest(name, candidates);
        if (nearest != null) return "Did you mean " + nearest + "? If so, use that name";
        return candidates.isEmpty() ? "Leave it out" : "Use one of: " + String.join(", ", new TreeSet<>(candidates));
    }

    /** Edits needed, a swap of neighbours counting as one. */
    private static int distance(String a, String b) {
        if (Math.abs(a.length() - b.length()) > 2) return Integer.MAX_VALUE;
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
