package org.rebill.golden.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.Nudge;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.yaml.Node;

/**
 * Which one-digit changes to the archive would get past the cases.
 *
 * @param exempt unnoticed nudges of figures that say why no bill can show them
 */
public record Coverage(int nudges, List<Nudge> unnoticed, List<Nudge> exempt) {
    /** Nudges each figure of the given versions down and up. Every case must pass beforehand. */
    public static Coverage measure(Catalog catalog, List<FiledVersion> wanted, List<GoldenCase> cases) {
        return measure(catalog, wanted, file -> true, cases);
    }

    /** Only the figures that stand in some files. One that several versions share is nudged once, in them all. */
    public static Coverage measure(
            Catalog catalog, List<FiledVersion> wanted, Predicate<String> files, List<GoldenCase> cases) {
        Set<Node> seen = new HashSet<>();
        List<Nudge> nudges = new ArrayList<>();
        for (FiledVersion filed : withInterimRiders(catalog, wanted)) {
            for (FiledFigure figure : filed.movable()) {
                if (files.test(figure.file()) && seen.add(figure.printed())) nudges.addAll(Nudge.of(filed, figure));
            }
        }
        Witnesses witnesses = new Witnesses(catalog, cases);
        List<Nudge> missed = nudges.parallelStream()
                .filter(nudge -> !witnesses.notice(
                        nudge,
                        (golden, before, changed) ->
                                !CaseRunner.differences(golden, changed).isEmpty()))
                .toList();
        Predicate<Nudge> isExempt = nudge -> !nudge.figure().exemption().isBlank();
        return new Coverage(
                nudges.size(),
                missed.stream().filter(isExempt.negate()).toList(),
                missed.stream().filter(isExempt).toList());
    }

    /** A replaced rider's figures are in a version only as it stood before the order that replaced them. */
    private static List<FiledVersion> withInterimRiders(Catalog catalog, List<FiledVersion> wanted) {
        List<FiledVersion> all = new ArrayList<>(wanted);
        List<LocalDate> eves = wanted.stream()
                .flatMap(filed -> filed.riders().stream())
                .flatMap(rider -> rider.held().stream())
                .filter(order -> !order.replaces().isEmpty())
                .map(order -> order.issued().minusDays(1))
                .distinct()
                .toList();
        Set<String> files = new HashSet<>();
        wanted.forEach(filed -> files.add(filed.file()));
        for (LocalDate eve : eves) {
            Catalog known = catalog.knownOn(eve);
            wanted.stream()
                    .filter(filed -> !filed.riders().isEmpty())
                    .map(filed -> filed.version().utility().id())
                    .distinct()
                    .flatMap(utility -> known.soundOf(utility).stream())
                    .flatMap(schedule -> known.filed(schedule).stream())
                    .filter(filed -> files.contains(filed.file()))
                    .forEach(all::add);
        }
        return all;
    }
}
