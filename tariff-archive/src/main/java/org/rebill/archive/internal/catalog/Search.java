package org.rebill.archive.internal.catalog;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;

/** Finds utilities by their names and schedules by their titles, reading one line of a file where that is enough. */
public final class Search {
    /** A value that YAML reads as it is written: plain, or in quotes with no escape. */
    private static final Pattern SIMPLE = Pattern.compile(" +(?:\"([^\"\\\\]*)\"|(\\w[^#:]*?)) *\r?");

    private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036f]");

    private Search() {}

    public static List<String> words(String typed) {
        return Stream.of(plain(typed).split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    public static boolean hasAll(String text, List<String> words) {
        return words.stream().allMatch(plain(text)::contains);
    }

    /** As it is searched: in lower case, without accents. */
    public static String plain(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return lower.chars().allMatch(c -> c < 128)
                ? lower
                : ACCENT.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD))
                        .replaceAll("");
    }

    /** The utility with that id, or else those with all the words in their name or id. Refused if there is none. */
    public static List<String> utilities(Catalog catalog, String typed) {
        String id = typed.toLowerCase(Locale.ROOT);
        if (!catalog.idsOf(id).isEmpty()) return List.of(id);
        List<String> words = words(typed);
        List<String> all = catalog.utilityFolders();
        List<String> found = all.parallelStream()
                .filter(each -> !words.isEmpty() && hasAll(each + " " + name(catalog, each), words))
                .filter(each -> !catalog.idsOf(each).isEmpty())
                .toList();
        if (!found.isEmpty()) return found;
        List<String> known = catalog.isLarge()
                ? all
                : all.stream().filter(each -> !catalog.idsOf(each).isEmpty()).toList();
        throw Reason.UNKNOWN_TARIFF.refusal(
                "There is no utility " + typed,
                !catalog.isLarge() || Spelling.nearest(typed, known) != null
                        ? Spelling.suggest(typed, known)
                        : "Give its id, or fewer words of its name");
    }

    /** Of several that match, the one whose whole name was typed. */
    public static String utility(Catalog catalog, String typed) {
        List<String> found = utilities(catalog, typed);
        if (found.size() == 1) return found.get(0);
        List<String> exact = found.stream()
                .filter(id -> Spelling.fold(name(catalog, id)).equals(Spelling.fold(typed)))
                .toList();
        if (exact.size() == 1) return exact.get(0);
        throw Reason.UNKNOWN_TARIFF.refusal(
                "The utility " + typed + " could be any of " + ShortIds.few(found, found.size()),
                "Give its id, or more words of its name");
    }

    /** Its id, if its description is missing or cannot be read. */
    public static String name(Catalog catalog, String utility) {
        DataFile description = catalog.shelves().description(utility);
        String name = description == null ? null : stated(description, "name");
        return name == null || name.isEmpty() ? utility : name;
    }

    /** Those that a schedule's files state, in the order of their names. Empty if a file is too broken to tell. */
    public static List<String> titles(Catalog catalog, String id) {
        List<@Nullable String> titles = catalog.shelves().holding(id).filesOf(id).stream()
                .<@Nullable String>map(file -> stated(file, "title"))
                .toList();
        return titles.contains(null)
                ? List.of()
                : titles.stream()
                        .flatMap(Stream::ofNullable)
                        .filter(title -> !title.isEmpty())
                        .toList();
    }

    /** A top-level key's text: empty if the file has none, and null if it cannot be read. */
    private static @Nullable String stated(DataFile file, String key) {
        try {
            String text = Yaml.text(file);
            int line = text.indexOf("\n" + key + ":");
            int end = text.indexOf('\n', line + 1);
            // The value ends with its line if the next begins with a key.
            if (line >= 0 && end > 0 && end + 1 < text.length() && Character.isLetter(text.charAt(end + 1))) {
                Matcher value = SIMPLE.matcher(text.substring(line + key.length() + 2, end));
                if (value.matches()) return value.group(1) != null ? value.group(1) : value.group(2);
                DataFile alone = DataFile.ofText(file.name(), text.substring(line + 1, end));
                return Yaml.parse(alone, new Problems()).text(key, "");
            }
            return Yaml.parse(file, new Problems()).text(key, "");
        } catch (RefusalException broken) {
            return null;
        }
    }
}
