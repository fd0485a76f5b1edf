package org.rebill.cli.internal.gate;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.engine.internal.base.Reason;

/**
 * What {@code check} is asked about: an archive, or one utility, schedule, rider or file of it.
 *
 * @param loaded the files that must be read for it, by their paths in the archive
 * @param asked those of them to report on
 * @param beside all that are kept with them, read or not
 */
record CheckScope(List<DataFile> loaded, List<DataFile> asked, List<DataFile> beside) {
    /** From a rider's file up to its utility. */
    private static final int DEEPEST = 3;

    static CheckScope of(Path path) {
        List<DataFile> found = DataFile.in(path);
        Path whole = path.toAbsolutePath().normalize();
        Path utility = utilityFolder(whole, found);
        if (utility == null) {
            if (Files.isRegularFile(path))
                throw Reason.BAD_FILE.refusalAt(
                        path.toString(),
                        0,
                        "No folder above this file has a utility.yaml",
                        "Put it at UTILITY/SCHEDULE/VERSION.yaml, and describe the utility in UTILITY/utility.yaml");
            return new CheckScope(found, found, found);
        }
        String id = requireNonNull(utility.getFileName()) + "/";
        String part = id + utility.relativize(whole).toString().replace(File.separatorChar, '/');
        Path shown = path.resolve(whole.relativize(utility)).normalize();
        List<DataFile> all = DataFile.in(shown.toString().isEmpty() ? Path.of(".") : shown).stream()
                .map(file -> new DataFile(id + file.path(), file.name(), file.opener()))
                .toList();
        // The utility's own file is part of every version.
        if (whole.equals(utility) || isUtilityFile(part)) return new CheckScope(all, all, all);
        String folder = id + part.split("/", 3)[1] + "/";
        String riders = id + "riders/";
        return new CheckScope(
                all.stream()
                        .filter(file -> folder.equals(riders)
                                || file.path().startsWith(folder)
                                || file.path().startsWith(riders)
                                || isUtilityFile(file.path()))
                        .toList(),
                all.stream()
                        .filter(file -> (file.path() + "/").startsWith(part + "/"))
                        .toList(),
                all);
    }

    /** The ids of the schedules that are kept beside these files, or are built in. */
    List<String> schedules() {
        return Stream.concat(beside.stream(), DataFile.packed("tariffs").stream())
                .map(file -> file.path().toLowerCase(Locale.ROOT))
                .filter(path -> path.matches("[^/]+/[^/]+/[^/]+"))
                .map(path -> path.substring(0, path.lastIndexOf('/')))
                .distinct()
                .toList();
    }

    /** Null for a whole archive. A built-in utility's folder needs no description of its own. */
    private static @Nullable Path utilityFolder(Path path, List<DataFile> found) {
        Set<String> builtIn = DataFile.packed("tariffs").stream()
                .map(file -> file.path().split("/", 2)[0] + "/")
                .collect(Collectors.toSet());
        if (found.stream()
                .map(file -> file.path().toLowerCase(Locale.ROOT))
                .anyMatch(name -> isUtilityFile(name) || builtIn.stream().anyMatch(name::startsWith))) return null;
        Path folder = path;
        for (int up = 0; up <= DEEPEST && folder != null && folder.getFileName() != null; up++) {
            if (builtIn.contains(folder.getFileName().toString().toLowerCase(Locale.ROOT) + "/")
                    || Stream.of("utility.yaml", "utility.yml")
                            .map(folder::resolve)
                            .anyMatch(Files::isRegularFile)) return folder;
            folder = folder.getParent();
        }
        return null;
    }

    private static boolean isUtilityFile(String path) {
        return path.matches("[^/]*/utility\\.ya?ml");
    }
}
