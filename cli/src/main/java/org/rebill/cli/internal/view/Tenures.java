package org.rebill.cli.internal.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.read.Filing;
import org.rebill.archive.internal.read.Rider;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Tenure;
import org.rebill.engine.internal.tariff.Version;

/** Says when a schedule's versions and riders hold, and how far that is known. */
public final class Tenures {
    private Tenures() {}

    /** Empty for a version that simply holds until the next. */
    public static String status(Schedule schedule, FiledVersion filed) {
        Version version = filed.version();
        Tenure tenure = version.tenure();
        List<String> parts = new ArrayList<>();
        if (tenure.byBillDate()) parts.add("for bills rendered");
        if (tenure.interim()) parts.add("interim");
        if (!schedule.versionIds().contains(version.id())) parts.add("replaced by a later order");
        if (!filed.filing().replaces().isEmpty())
            parts.add("replaces " + filed.filing().replaces() + " by an order of "
                    + filed.filing().issued());
        if (tenure.closed() != null) parts.add("closed from " + tenure.closed());
        if (tenure.until() != null)
            parts.add((schedule.latest().id().equals(version.id()) && !tenure.isSuccessorUnknown()
                            ? "withdrawn after "
                            : "ends ")
                    + tenure.until());
        if (tenure.until() != null && !tenure.successor().isEmpty() && !tenure.isSuccessorUnknown())
            parts.add("then " + tenure.successor());
        if (tenure.replaced() != null)
            parts.add("replaced by " + tenure.replaced().by());
        return String.join("; ", parts);
    }

    static void describe(Schedule schedule, FiledVersion filed, Map<String, String> facts) {
        Tenure tenure = filed.version().tenure();
        String status = status(schedule, filed);
        if (!status.isEmpty()) facts.put("status", status);
        if (tenure.knownThrough() != null)
            facts.put("known_through", tenure.knownThrough().toString());
        if (tenure.replaced() != null) facts.put("evidence", tenure.replaced().text());
        if (filed.root().has("amends"))
            facts.put("amends", filed.root().get("amends").text());
        if (!filed.riders().isEmpty())
            facts.put("riders", filed.riders().stream().map(Rider::name).collect(Collectors.joining(", ")));
    }

    static void addTimeline(Schedule schedule, List<FiledVersion> versions, Tables view) {
        view.add(
                "timeline",
                "version effective known_through status",
                versions.stream()
                        .map(filed -> List.of(
                                filed.version().id(),
                                Objects.toString(filed.version().effective(), "unknown"),
                                Objects.toString(filed.version().tenure().knownThrough(), ""),
                                status(schedule, filed))));
        view.add(
                "riders",
                "rider version effective status",
                versions.stream()
                        .flatMap(filed -> filed.riders().stream())
                        .distinct()
                        .flatMap(rider -> rider.held().stream()
                                .map(version -> List.of(
                                        rider.name(),
                                        version.id(),
                                        version.effective().equals(LocalDate.MIN)
                                                ? "unknown"
                                                : version.effective().toString(),
                                        status(rider, version)))));
    }

    private static String status(Rider rider, Filing version) {
        List<String> parts = new ArrayList<>();
        if (version.goesByBillDate()) parts.add("for bills rendered");
        if (version.root().flag("interim")) parts.add("interim");
        if (!rider.standing().contains(version)) parts.add("not in force");
        version.until().ifPresent(until -> parts.add("ends " + until));
        return String.join("; ", parts);
    }
}
