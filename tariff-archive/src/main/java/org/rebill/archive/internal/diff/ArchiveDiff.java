package org.rebill.archive.internal.diff;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.catalog.Differing;
import org.rebill.archive.internal.read.UtilityFile;
import org.rebill.archive.internal.yaml.Problems;

/** What changed between two archives, file by file, in the tariffs' own terms. */
public final class ArchiveDiff {
    private ArchiveDiff() {}

    /** {@code today} is the last day of the past. Without it, the older archive's own dates stand in. */
    public static List<FileChange> between(Catalog before, Catalog after, @Nullable LocalDate today) {
        List<Differing> differing = Differing.between(before, after);
        Map<String, Lineage> older = lineages(before, differing);
        Map<String, Lineage> newer = lineages(after, differing);
        List<FileChange> changes = new ArrayList<>(utilities(older, newer, today));
        Set<String> owners = new TreeSet<>(older.keySet());
        owners.addAll(newer.keySet());
        for (String owner : owners) {
            Lineage was = older.getOrDefault(owner, Lineage.NONE);
            changes.addAll(new LineageDiff(
                            owner, was, newer.getOrDefault(owner, Lineage.NONE), today != null ? today : was.pastEnds())
                    .changes());
        }
        return changes;
    }

    /** Refused with every problem of the files that differ. */
    private static Map<String, Lineage> lineages(Catalog catalog, List<Differing> differing) {
        catalog.requireSound(differing.stream()
                .filter(Differing::wholly)
                .map(Differing::utility)
                .toList());
        Problems problems = new Problems();
        for (Differing each : differing) {
            for (String id : catalog.idsOf(each.utility())) {
                if (each.schedules().contains(id)) problems.attempt(() -> catalog.standing(id));
            }
        }
        problems.throwIfAny();
        Map<String, Lineage> all = new TreeMap<>();
        differing.forEach(each -> all.putAll(Lineage.allIn(catalog, each)));
        return all;
    }

    /** A utility's file is part of every version that both archives have. */
    private static List<FileChange> utilities(
            Map<String, Lineage> older, Map<String, Lineage> newer, @Nullable LocalDate today) {
        Map<String, List<Lineage.Use>> shared = new TreeMap<>();
        Map<String, Sheet> sheets = new HashMap<>();
        older.forEach((id, lineage) -> {
            if (!lineage.rider().isEmpty()) return;
            for (Lineage.Use was : lineage.uses()) {
                for (Lineage.Use is : newer.getOrDefault(id, Lineage.NONE).uses()) {
                    if (!was.name().equals(is.name())) continue;
                    String utility = id.split("/", 2)[0];
                    shared.computeIfAbsent(utility, unused -> new ArrayList<>()).add(is);
                    sheets.put(utility, sheet(was));
                }
            }
        });
        List<FileChange> changes = new ArrayList<>();
        shared.forEach((utility, versions) -> {
            List<Edit> edits =
                    new Edits(requireNonNull(sheets.get(utility)), sheet(versions.get(0)), LocalDate.MIN).edits;
            if (edits.isEmpty()) return;
            List<FileChange.Reach> reaches = new ArrayList<>();
            if (edits.stream().anyMatch(edit -> edit.firstDay() != null)) {
                for (Lineage.Use use : versions) {
                    boolean isLatest = use.days().to().equals(LocalDate.MAX) && use.knownOn() == null;
                    reaches.add(LineageDiff.reach(
                            use,
                            use.days(),
                            isLatest ? List.of(LineageDiff.sameDay(use, use.days(), null, "")) : List.of()));
                }
            }
            boolean rewritesPast = reaches.stream()
                    .anyMatch(reach -> today == null || !reach.days().from().isAfter(today));
            changes.add(new FileChange(utility, "utility.yaml", edits, List.of(), rewritesPast, null, reaches));
        });
        return changes;
    }

    private static Sheet sheet(Lineage.Use use) {
        UtilityFile file = use.filed().utilityFile();
        return new Sheet(file.root(), file.source().name(), Map.of(), file.utility());
    }

    static LocalDate later(LocalDate a, LocalDate b) {
        return a.isAfter(b) ? a : b;
    }

    static LocalDate earlier(LocalDate a, LocalDate b) {
        return a.isBefore(b) ? a : b;
    }
}
