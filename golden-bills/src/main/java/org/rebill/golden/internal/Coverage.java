package org.rebill.golden.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.Nudge;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * Which one-digit changes to the archive would get past the cases.
 *
 * @param exempt unnoticed nudges of figures that say why no bill can show them
 */
public record Coverage(int nudges, List<Nudge> unnoticed, List<Nudge> exempt) {
    /** Nudges each figure of the given versions down and up. Every case must pass beforehand. */
    public static Coverage measure(Catalog catalog, List<FiledVersion> wanted, List<GoldenCase> cases) {
        int count = 0;
        List<Nudge> missed = new ArrayList<>();
        for (String id : catalog.ids()) {
            Schedule schedule = catalog.find(id);
            List<GoldenCase> own = cases.stream()
                    .filter(golden -> catalog.find(golden.tariff()).id().equals(id))
                    .toList();
            for (FiledVersion filed : catalog.filed(schedule)) {
                if (!wanted.contains(filed)) continue;
                List<GoldenCase> ordered =
                        likeliestFirst(own, schedule, filed.version().id());
                List<Nudge> nudges = filed.figures().stream()
                        .flatMap(figure -> Nudge.of(filed, figure).stream())
                        .toList();
                count += nudges.size();
                missed.addAll(nudges.parallelStream()
                        .filter(nudge -> !isNoticed(nudge, catalog, schedule, ordered))
                        .toList());
            }
        }
        Predicate<Nudge> isExempt = nudge -> !nudge.figure().exemption().isBlank();
        return new Coverage(
                count,
                missed.stream().filter(isExempt.negate()).toList(),
                missed.stream().filter(isExempt).toList());
    }

    /** One failing case settles a nudge, so those that bill under its version are tried before the rest. */
    private static List<GoldenCase> likeliestFirst(List<GoldenCase> cases, Schedule schedule, String versionId) {
        Map<Boolean, List<GoldenCase>> uses = cases.stream()
                .collect(Collectors.partitioningBy(golden -> golden.replay(schedule).stream()
                        .map(Outcome::bill)
                        .anyMatch(bill -> bill != null && bill.versionId().contains(versionId))));
        return Stream.of(true, false)
                .flatMap(key -> requireNonNull(uses.get(key)).stream())
                .toList();
    }

    private static boolean isNoticed(Nudge nudge, Catalog catalog, Schedule schedule, List<GoldenCase> cases) {
        if (cases.isEmpty()) return false;
        try {
            Schedule changed = nudge.applyTo(catalog, schedule);
            return cases.stream()
                    .anyMatch(golden -> !CaseRunner.differences(golden, changed).isEmpty());
        } catch (RefusalException noLongerLoads) {
            return true;
        }
    }
}
