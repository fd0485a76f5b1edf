package org.rebill.cli.internal.record;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.FirstRelease;
import org.rebill.archive.internal.yaml.DataFile;

/**
 * Tells the built-in tariff files that a record names from the user's own files.
 *
 * @param packed the names of this release's
 * @param archive the folder given with {@code --archive}
 */
record BuiltInFiles(Set<String> packed, @Nullable Path archive) {
    private static final Pattern NAME = Pattern.compile("tariffs(/[\\w.-]+){2,4}\\.ya?ml");

    static BuiltInFiles beside(@Nullable Path archive) {
        return new BuiltInFiles(
                DataFile.packed("tariffs").stream().map(DataFile::name).collect(Collectors.toUnmodifiableSet()),
                archive);
    }

    static String name(String tariff, String version) {
        return "tariffs/" + tariff + "/" + version + ".yaml";
    }

    /** The ids in a list of versions as a record writes it, such as {@code psc-6+1978-05-17}. */
    static List<String> versions(String text) {
        return List.of(text.replaceFirst(" \\(.*", "").split(", |\\+", -1));
    }

    boolean includes(String name) {
        if (!NAME.matcher(name).matches()) return false;
        // A user's archive is often called tariffs too, and then its files are named like the built-in ones.
        Path file = Path.of(name);
        return archive == null || !file.startsWith(archive) || (packed.contains(name) && !Files.exists(file));
    }

    /** A record that lacks a file of the first release was cut, and is not merely older. */
    boolean isLaterAddition(String name) {
        return packed.contains(name) && !FirstRelease.hasFile(name);
    }
}
