package org.rebill.engine.internal.base;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Spells names, and matches them as people type them. */
public final class Spelling {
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
