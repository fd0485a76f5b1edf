package org.rebill.archive.internal.diff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.catalog.Differing;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.read.Filing;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.internal.base.Span;

/**
 * The versions of one schedule or rider in one archive.
 *
 * @param rider its name; empty for a schedule
 * @param filings oldest first, replaced ones included
 * @param uses a schedule's own versions, or those that attach a rider
 */
record Lineage(String rider, List<Filing> filings, List<Use> uses) {
    static final Lineage NONE = new Lineage("", List.of(), List.of());

    /** A schedule's version, and the days until the next begins. */
    record Use(
            String schedule,
            FiledVersion filed,
            Span days,
            @Nullable LocalDate knownOn) {
        String name() {
            return schedule + " " + filed.version().id();
        }
    }

    /** Those that may differ, by the path of their folders. */
    static Map<String, Lineage> allIn(Catalog catalog, Differing differing) {
        Map<String, Lineage> all = new TreeMap<>();
        List<Use> everyUse = new ArrayList<>();
        for (String id : catalog.idsOf(differing.utility())) {
            if (!differing.schedules().contains(id)) continue;
            List<FiledVersion> versions = catalog.filed(catalog.find(id));
            Lineage own =
                    new Lineage("", versions.stream().map(FiledVersion::filing).toList(), new ArrayList<>());
            for (FiledVersion filed : versions)
                own.uses.add(new Use(id, filed, own.days(filed.filing()), own.lastStood(filed.filing())));
            all.put(id, own);
            everyUse.addAll(own.uses);
        }
        if (!differing.wholly()) return all;
        catalog.ridersOf(differing.utility()).forEach((id, rider) -> {
            String utility = id.substring(0, id.indexOf('/') + 1);
            List<Use> attaching = everyUse.stream()
                    .filter(use -> use.schedule().startsWith(utility)
                            && use.filed().riders().stream()
                                    .anyMatch(own -> own.name().equals(rider.name())))
                    .toList();
            all.put(utility + "riders/" + rider.name(), new Lineage(rider.name(), rider.held(), attaching));
        });
        return all;
    }

    @Nullable
    Filing named(String id) {
        return filings.stream()
                .filter(filing -> filing.id().equals(id))
                .findFirst()
                .orElse(null);
    }

    Sheet sheet(Filing filing) {
        Map<Node, FiledFigure> figures = new HashMap<>();
        usesOf(filing).forEach(use -> use.filed().movable().forEach(figure -> figures.put(figure.printed(), figure)));
        return new Sheet(
                filing.root(),
                filing.file().name(),
                figures,
                usesOf(filing).stream()
                        .map(use -> use.filed().version().utility())
                        .findFirst()
                        .orElse(null));
    }

    List<Use> usesOf(Filing filing) {
        return uses.stream()
                .filter(use -> !rider.isEmpty() || use.filed().version().id().equals(filing.id()))
                .toList();
    }

    /** The version that it replaces, or else the last to begin before it that stood as long. */
    @Nullable
    Filing before(Filing filing) {
        if (!filing.replaces().isEmpty()) return named(filing.replaces());
        Filing last = null;
        for (Filing other : filings) {
            if (other.effective().isBefore(filing.effective()) && (last == null || lastStood(other) == null))
                last = other;
        }
        return last;
    }

    /** The last day before a later order took all its days; null if none has. */
    @Nullable
    LocalDate lastStood(Filing filing) {
        return filings.stream()
                .filter(other -> other.replaces().equals(filing.id())
                        && !other.effective().isAfter(filing.effective()))
                .map(other -> other.issued().minusDays(1))
                .min(LocalDate::compareTo)
                .orElse(null);
    }

    /** From the first day that it can bill until the next version begins. */
    Span days(Filing filing) {
        LocalDate early = Edits.date(filing.root().find("first_cycle_from"), LocalDate.MAX);
        return new Span(
                early.isBefore(filing.effective()) ? early : filing.effective(),
                filings.stream()
                        .filter(other -> other.effective().isAfter(filing.effective()) && lastStood(other) == null)
                        .map(other -> other.effective().minusDays(1))
                        .min(LocalDate::compareTo)
                        .orElse(LocalDate.MAX));
    }

    /** The latest day on which a version begins, or through which one is known to hold. */
    LocalDate lastOnRecord() {
        LocalDate last = filings.stream().map(Filing::effective).reduce(versionsKnownThrough(), ArchiveDiff::later);
        // A rider's history is kept apart from its utility's, and often lags it.
        return rider.isEmpty() ? ArchiveDiff.later(last, utilityKnownThrough()) : last;
    }

    /** The last day that is over, as far as the archive itself can tell. */
    LocalDate pastEnds() {
        return utilityKnownThrough().equals(LocalDate.MIN)
                ? lastOnRecord()
                : ArchiveDiff.later(utilityKnownThrough(), versionsKnownThrough());
    }

    private LocalDate versionsKnownThrough() {
        return filings.stream()
                .map(filing -> Edits.date(filing.root().find("known_through"), LocalDate.MIN))
                .reduce(LocalDate.MIN, ArchiveDiff::later);
    }

    private LocalDate utilityKnownThrough() {
        return uses.stream()
                .flatMap(use ->
                        Stream.ofNullable(use.filed().utilityFile().utility().knownThrough()))
                .reduce(LocalDate.MIN, ArchiveDiff::later);
    }
}
