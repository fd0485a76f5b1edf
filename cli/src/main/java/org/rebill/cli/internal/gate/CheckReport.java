package org.rebill.cli.internal.gate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.HistoryLint;
import org.rebill.archive.internal.check.Lint;
import org.rebill.archive.internal.check.SourceCheck;
import org.rebill.archive.internal.check.Transcripts;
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
        Transcripts transcripts = sources == null ? null : Transcripts.in(sources);
        Set<String> asked = files.stream().map(DataFile::name).collect(Collectors.toSet());
        Held held = Held.of(scope.schedules());
        List<List<DataFile>> utilities = Catalog.byUtility(scope.loaded());
        // Transcripts are read on one thread.
        List<Checked> all = (transcripts == null ? utilities.parallelStream() : utilities.stream())
                .map(own -> check(own.stream().map(file -> file.noting(notes)).toList(), asked, held, transcripts))
                .toList();
        List<String> lines = new ArrayList<>();
        all.forEach(each -> lines.addAll(each.unchecked));
        if (folder != null) DataFile.skippedIn(folder).forEach(remark -> lines.add("skipped  " + remark));
        String summary =
                "Versions: " + all.stream().mapToLong(Checked::versions).sum() + ". Figures: "
                        + all.stream().mapToLong(Checked::figures).sum();
        if (transcripts != null) {
            all.forEach(each -> each.unverifiable.forEach(figure -> lines.add("unverifiable  " + figure)));
            summary += ", of which " + all.stream().mapToLong(Checked::verified).sum() + " verified at their lines and "
                    + all.stream().mapToLong(each -> each.unverifiable.size()).sum() + " unverifiable";
        }
        List<Fault> found = all.stream().flatMap(each -> each.faults.stream()).toList();
        found.forEach(problem -> lines.add("FAIL  " + problem));
        lines.add(summary + ". Problems: " + found.size() + ".");
        return new Verdict(lines, !found.isEmpty());
    }

    /** What is kept of one utility once it is checked, so that a large archive is never in memory whole. */
    private record Checked(
            long versions,
            long figures,
            long verified,
            List<String> unchecked,
            List<String> unverifiable,
            Set<Fault> faults) {}

    /** The schedules' names by utility, and every way to name one as a successor. */
    private record Held(Map<String, List<String>> byUtility, Set<String> names) {
        static Held of(List<String> ids) {
            Held held = new Held(new HashMap<>(), new HashSet<>(ids));
            for (String id : ids) {
                String[] parts = id.split("/", 2);
                held.byUtility
                        .computeIfAbsent(parts[0], unused -> new ArrayList<>())
                        .add(parts[1]);
                held.names.add(parts[1]);
            }
            return held;
        }
    }

    private static Checked check(
            List<DataFile> loaded, Set<String> asked, Held held, @Nullable Transcripts transcripts) {
        String utility = loaded.get(0).path().toLowerCase(Locale.ROOT).split("/", 2)[0];
        List<DataFile> files =
                loaded.stream().filter(file -> asked.contains(file.name())).toList();
        Catalog catalog = Catalog.ofUnread(utility, loaded);
        // A set, since every version that attaches a rider or inherits a figure finds its faults.
        Set<Fault> found = new LinkedHashSet<>(catalog.problemsOf(utility));
        List<FiledVersion> versions = catalog.versionsFrom(files);
        List<String> unchecked = new ArrayList<>();
        if (found.isEmpty()) unchecked.addAll(unattached(files, versions));
        unchecked.addAll(unknownSuccessors(versions, held.names));
        try {
            found.addAll(history(catalog, utility, versions, held.byUtility.getOrDefault(utility, List.of())));
        } catch (RefusalException e) {
            found.addAll(Fault.all(e));
        }
        SourceCheck sources = new SourceCheck(transcripts == null ? Transcripts.NONE : transcripts);
        for (FiledVersion filed : versions) {
            found.addAll(Lint.citations(filed));
            found.addAll(Lint.consistency(filed));
            found.addAll(filed.version().faults());
            if (transcripts != null) sources.check(filed);
        }
        found.addAll(sources.failures());
        long figures = versions.stream()
                .flatMap(filed -> filed.figures().stream())
                .map(FiledFigure::printed)
                .distinct()
                .count();
        return new Checked(versions.size(), figures, sources.verified(), unchecked, sources.unverifiable(), found);
    }

    private static List<Fault> history(
            Catalog catalog, String utility, List<FiledVersion> versions, List<String> siblings) {
        Set<String> asked = versions.stream().map(FiledVersion::file).collect(Collectors.toSet());
        List<Fault> found = new ArrayList<>();
        for (Schedule schedule : catalog.soundOf(utility)) {
            List<FiledVersion> own = catalog.filed(schedule);
            List<Filing> held = own.stream().map(FiledVersion::filing).toList();
            for (FiledVersion filed : own) {
                if (!asked.contains(filed.file())) continue;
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
    private static List<String> unknownSuccessors(List<FiledVersion> versions, Set<String> held) {
        return versions.stream()
                .filter(filed -> !filed.version().tenure().isSuccessorUnknown())
                .flatMap(filed -> Stream.ofNullable(filed.root().find("successor")))
                .filter(name -> !held.contains(name.text().toLowerCase(Locale.ROOT)))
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
