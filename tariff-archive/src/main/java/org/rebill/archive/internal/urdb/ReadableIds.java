package org.rebill.archive.internal.urdb;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes the ids of utilities and schedules from their names. Each is a folder's name on any system. */
final class ReadableIds {
    private static final int LONGEST = 80;
    private static final Pattern RESERVED = Pattern.compile("riders|con|prn|aux|nul|(com|lpt)\\d");
    private static final Pattern ACCENT_OR_APOSTROPHE = Pattern.compile("[\\p{M}'’]");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

    private ReadableIds() {}

    /** In lower case. Signs that tell rates apart become words. */
    static List<String> words(String name) {
        String spelt = ACCENT_OR_APOSTROPHE
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("&", " and ")
                .replace("<", " under ")
                .replace("≤", " under ")
                .replace(">", " over ")
                .replace("≥", " over ")
                .replace("+", " plus ");
        return WORD.matcher(spelt).results().map(MatchResult::group).toList();
    }

    static String ofUtility(String name) {
        return of(name.replace("(Utility Company)", ""), "utility");
    }

    /** A long name loses its middle, since its end is often all that tells it from the next. */
    static String of(String name, String otherwise) {
        List<String> words = new ArrayList<>(words(name));
        words.removeIf(word -> !word.matches("[a-z0-9]{1,40}"));
        while (String.join("-", words).length() > LONGEST) words.remove(words.size() / 2);
        String id = String.join("-", words);
        return id.isEmpty() ? otherwise : RESERVED.matcher(id).matches() ? id + "-" + otherwise : id;
    }

    /** The id itself if it is free, or else with the suffix. It is taken in either case. */
    static String claim(String id, String suffix, Set<String> taken) {
        if (taken.add(id)) return id;
        String marked = id + "-" + of(suffix, "2");
        String unique = marked;
        for (int count = 2; !taken.add(unique); count++) unique = marked + "-" + count;
        return unique;
    }
}
