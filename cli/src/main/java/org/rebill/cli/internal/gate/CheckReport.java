package org.rebill.cli.internal.gate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.Lint;
import org.rebill.archive.internal.check.SourceCheck;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;

/** What {@code check} finds in an archive. */
public final class CheckReport {
    private CheckReport() {}

    /** With no folder, the built-in archive is checked. */
    public static Verdict of(@Nullable Path folder, @Nullable Path sources, Consumer<String> notes) {
        CheckScope scope = folder == null
                ? new CheckScope(DataFile.packed("tariffs"), DataFile.packed("tariffs"))
                : CheckScope.of(folder);
        List<DataFile> files = scope.asked();
        if (files.isEmpty())
            throw Reason.BAD_FILE.refusalAt(
                    String.valueOf(folder),
                    0,
                    "The folder holds no tariff",
                    "Name the folder that holds UTILITY/SCHEDULE/VERSION.yaml");
        SourceCheck transcripts = sources == null ? null : new SourceCheck(sources);
        // A set, since every version that attaches a rider or inherits a figure finds its faults.
        Set<Fault> found = new LinkedHashSet<>();
        List<FiledVersion> versions = List.of();
        try {
            versions = Catalog.of(
                            String.valueOf(folder),
                            scope.loaded().stream()
                                    .map(file -> file.noting(notes))
                                    .toList())
                    .versionsFrom(files);
        } catch (RefusalException e) {
            found.addAll(Fault.all(e));
        }
        boolean loads = found.isEmpty();
        for (FiledVersion filed : versions) {
            found.addAll(Lint.citations(filed));
            found.addAll(Lint.consistency(filed));
            found.addAll(filed.version().faults());
            if (transcripts != null) transcripts.check(filed);
        }
        List<String> lines = new ArrayList<>();
        if (loads) lines.addAll(unattached(files, versions));
        String summary = "Versions: " + versions.size() + ". Figures: "
                + versions.stream()
                        .flatMap(filed -> filed.figures().stream())
                        .map(FiledFigure::printed)
                        .distinct()
                        .count();
        if (transcripts != null) {
            transcripts.unverifiable().forEach(figure -> lines.add("unverifiable  " + figure));
            found.addAll(transcripts.failures());
            summary += ", of which " + transcripts.verified() + " verified at their lines and "
                    + transcripts.unverifiable().size() + " unverifiable";
        }
        found.forEach(problem -> lines.add("FAIL  " + problem));
        lines.add(summary + ". Problems: " + found.size() + ".");
        return new Verdict(lines, !found.isEmpty());
    }

    /** A rider's clauses mean something only among a schedule's. */
    private static List<String> unattached(List<DataFile> files, List<FiledVersion> versions) {
        Set<String> read = new HashSet<>();
        versions.forEach(filed -> filed.files().forEach(file -> read.add(file.name())));
        return files.stream()
                .filter(file -> file.path().matches("(?i)[^/]*/riders/[^/]*/[^/]*") && !read.contains(file.name()))
                .map(file -> "unchecked  " + file.name() + ": no schedule attaches this rider")
                .toList();
    }
}
