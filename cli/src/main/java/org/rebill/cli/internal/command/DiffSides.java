package org.rebill.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.catalog.GitRevision;
import org.rebill.archive.internal.yaml.DataFile;

/**
 * The two archives that {@code diff} compares, each from a folder or a git revision.
 *
 * @param committed the day of the later commit; null if neither side is one
 */
record DiffSides(Catalog before, Catalog after, @Nullable LocalDate committed) {
    private static final String USUAL = "tariff-archive/tariffs";

    /** {@code inRevision} is null for a folder. */
    private record Side(String name, @Nullable String inRevision, List<DataFile> files) {}

    static DiffSides read(String older, String newer, @Nullable String tariffs, FileNotes notes) {
        Side was = side(older, newer, tariffs, notes);
        Side is = side(newer, older, tariffs, notes);
        LocalDate committed = Stream.of(was, is)
                .map(side -> side.inRevision() == null ? null : GitRevision.day(here(), side.name(), side.inRevision()))
                .filter(Objects::nonNull)
                .max(LocalDate::compareTo)
                .orElse(null);
        return new DiffSides(catalog(was, is, notes), catalog(is, was, notes), committed);
    }

    private static Path here() {
        return Path.of("").toAbsolutePath();
    }

    private static String fromHere(Path folder) {
        return folder.equals(here()) ? "." : here().relativize(folder).toString();
    }

    private static Side side(String name, String otherName, @Nullable String tariffs, FileNotes notes) {
        if (Files.isDirectory(Path.of(name))) {
            Path own = Files.isDirectory(Path.of(name, USUAL)) ? Path.of(name, USUAL) : Path.of(name);
            DataFile.skippedIn(own).forEach(notes);
            return new Side(name, null, notes.on(DataFile.in(own)));
        }
        Path other = here().resolve(otherName).normalize();
        boolean otherIsTariffs = Files.isDirectory(other)
                && (other.startsWith(here()) || here().startsWith(other))
                && !Files.isDirectory(other.resolve(USUAL));
        String folder = tariffs != null ? tariffs : otherIsTariffs ? fromHere(other) : USUAL;
        return new Side(name, folder, notes.on(GitRevision.files(here(), name, folder)));
    }

    private static Catalog catalog(Side side, Side other, FileNotes notes) {
        String folder = side.inRevision();
        if (side.files().isEmpty() && folder == null) return Catalog.of(side.name(), side.files());
        if (side.files().isEmpty() && folder != null) {
            // A mistyped --tariffs must not pass for a first commit.
            boolean isReal = !other.files().isEmpty() && (other.inRevision() != null || Files.exists(Path.of(folder)));
            if (!isReal) throw GitRevision.lacking(side.name(), folder);
            notes.accept(side.name() + " has no tariffs in " + folder + ", so it is compared as an empty archive.");
        }
        // What the other side only adds to a built-in utility, this side has as it is built in.
        Set<String> borrowed = utilities(other.files().stream());
        borrowed.removeAll(
                utilities(other.files().stream().filter(file -> file.stem().equals("utility"))));
        borrowed.removeAll(utilities(side.files().stream()));
        List<DataFile> files = Stream.concat(
                        side.files().stream(),
                        DataFile.packed("tariffs").stream().filter(file -> borrowed.contains(utility(file))))
                .toList();
        return files.isEmpty() ? Catalog.empty() : Catalog.ofUnread(side.name(), files);
    }

    private static Set<String> utilities(Stream<DataFile> files) {
        return files.map(DiffSides::utility).collect(Collectors.toCollection(HashSet::new));
    }

    private static String utility(DataFile file) {
        return file.path().toLowerCase(Locale.ROOT).split("/", 2)[0];
    }
}
