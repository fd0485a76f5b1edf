package org.rebill.golden.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.Nudge;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Version;

/** The cases that could notice each figure: those of every schedule that has it, on whichever day they know it. */
final class Witnesses {
    /** Whether a case tells a changed schedule from the one that gave {@code before}. */
    interface Test {
        boolean tells(GoldenCase golden, List<Outcome> before, Schedule changed);
    }

    private record Billed(GoldenCase golden, List<Outcome> outcomes, Set<String> versions) {}

    private record Known(Catalog catalog, Schedule schedule) {}

    private final Map<Known, List<Billed>> cases = new LinkedHashMap<>();
    private final Map<Node, List<Known>> holders = new HashMap<>();

    Witnesses(Catalog catalog, List<GoldenCase> all) {
        for (GoldenCase golden : all) {
            Catalog known = catalog.knownOn(golden.knownOn());
            if (!Impact.isOf(golden, known)) continue;
            Schedule schedule = golden.scheduleIn(catalog);
            List<Outcome> outcomes = golden.replay(schedule);
            Set<String> versions = outcomes.stream()
                    .map(Outcome::bill)
                    .filter(Objects::nonNull)
                    .flatMap(bill -> bill.versions().stream().map(Version::id))
                    .collect(Collectors.toSet());
            cases.computeIfAbsent(new Known(known, schedule), unused -> new ArrayList<>())
                    .add(new Billed(golden, outcomes, versions));
        }
        for (Known known : cases.keySet()) {
            known.catalog().filed(known.schedule()).stream()
                    .flatMap(filed -> filed.movable().stream().map(figure -> figure.printed()))
                    .distinct()
                    .forEach(figure -> holders.computeIfAbsent(figure, unused -> new ArrayList<>())
                            .add(known));
        }
    }

    /** A move that makes the tariff invalid is noticed too. */
    boolean notice(Nudge nudge, Test test) {
        // One case settles it, so those that bill under the figure's version are tried before the rest.
        Comparator<Billed> likeliestFirst = Comparator.comparing(
                billed -> !billed.versions().contains(nudge.filed().version().id()));
        try {
            for (Known known : holders.getOrDefault(nudge.figure().printed(), List.of())) {
                Schedule changed = nudge.applyTo(known.catalog(), known.schedule());
                if (cases.getOrDefault(known, List.of()).stream()
                        .sorted(likeliestFirst)
                        .anyMatch(billed -> test.tells(billed.golden(), billed.outcomes(), changed))) return true;
            }
            return false;
        } catch (RefusalException noLongerLoads) {
            return true;
        }
    }
}
