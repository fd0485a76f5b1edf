package org.rebill.cli.internal.gate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.HistoryLint;
import org.rebill.archive.internal.check.Lint;
import org.rebill.archive.internal.check.SourceCheck;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.read.Filing;
import org.rebill.archive.internal.read.Rider;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.Schedule;

/** What {@code check} finds in an archive. */
public final class CheckReport {
    private CheckReport() {}

    /** With no folder, the built-in archive is checked. */
    public static Verdict of(@Nullable Path folder, @Nullable Path sources, Consumer<String> notes) {
        CheckScope scope = folder == null
                ? new CheckScope(DataFile.packed("tariffs"), DataFile.packed("tariffs"), List.of())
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
        List<String> schedules = scope.schedules();
        List<Fault> history = List.of();
        try {
            Catalog catalog = Catalog.of(
                    String.valueOf(folder),
                    scope.loaded().stream().map(file -> file.noting(notes)).toList());
            versions = catalog.versionsFrom(files);
            history = history(catalog, versions, schedules);
        } catch (RefusalException e) {
            found.addAll(Fault.all(e));
        }
        boolean loads = found.isEmpty();
        found.addAll(history);
        for (FiledVersion filed : versions) {
            found.addAll(Lint.citations(filed));
            found.addAll(Lint.consistency(filed));
            found.addAll(filed.version().faults());
            if (transcripts != null) transcripts.check(filed);
        }
        List<String> lines = new ArrayList<>();
        if (loads) lines.addAll(unattached(files, versions));
        lines.addAll(unknownSuccessors(versions, schedules));
        if (folder != null) DataFile.skippedIn(folder).forEach(remark -> lines.add("skipped  " + remark));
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

    private static List<Fault> history(Catalog catalog, List<FiledVersion> versions, List<String> schedules) {
        List<Fault> found = new ArrayList<>();
        for (Schedule schedule : catalog.schedules()) {
            List<FiledVersion> own = catalog.filed(schedule);
            List<Filing> held = own.stream().map(FiledVersion::filing).toList();
            String utility = schedule.latest().utility().id() + "/";
            List<String> siblings = schedules.stream()
                    .filter(id -> id.startsWith(utility))
                    .map(id -> id.substring(utility.length()))
                    .toList();
            for (FiledVersion filed : own) {
                if (!versions.contains(filed)) continue;
                HistoryLint.undoing(filed.filing(), held).ifPresent(found::add);
                for (Rider rider : filed.riders()) {
                    for (Filing filing : rider.held()) {
                        HistoryLint.undoing(filing, rider.held()).ifPresent(found::add);
                        found.addAll(HistoryLint.strayRows(filing.root(), siblings));
                    }
                }
            }
        }
        return found;
    }

    /** No fault, since a successor may be kept elsewhere or not be written yet, and it changes no bill. */
    private static List<String> unknownSuccessors(List<FiledVersion> versions, List<String> schedules) {
        return versions.stream()
                .filter(filed -> !filed.version().tenure().isSuccessorUnknown())
                .flatMap(filed -> Stream.ofNullable(filed.root().find("successor")))
                .filter(name -> schedules.stream()
                        .noneMatch(id -> ("/" + id).endsWith("/" + name.text().toLowerCase(Locale.ROOT))))
                .map(name -> "unchecked  " + name.place().file() + ":" + name.line() + ": the successor " + name.text()
                        + " is not a schedule held here")
                .distinct()
                .toList();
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
