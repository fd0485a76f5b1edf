package org.rebill.archive.internal.urdb;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Sorts one utility's records into schedules. A record that the archive holds already stays where it is. */
final class ScheduleGroups {
    private static final class Group {
        final List<RateIdentity> versions = new ArrayList<>();

        /** Empty until it is named. */
        String id = "";

        boolean mayJoin(Group other) {
            return !equals(other)
                    && (id.isEmpty() || other.id.isEmpty())
                    && versions.stream()
                            .noneMatch(own -> other.versions.stream()
                                    .anyMatch(each -> each.firstDay().equals(own.firstDay())));
        }
    }

    static final Comparator<RateIdentity> OLDEST_FIRST =
            Comparator.comparing(RateIdentity::firstDay).thenComparing(RateIdentity::label);

    private final Map<String, Group> byLabel = new HashMap<>();
    private final Map<String, RateIdentity> identities = new HashMap<>();

    private ScheduleGroups() {}

    /**
     * Returns each record's schedule, by its label.
     *
     * @param held the schedules of the records that have one
     * @param taken the ids that are in use
     */
    static Map<String, String> of(
            String utility, List<RateIdentity> records, Map<String, String> held, Set<String> taken) {
        ScheduleGroups groups = new ScheduleGroups();
        List<RateIdentity> all = records.stream().sorted(OLDEST_FIRST).toList();
        Map<String, Group> named = new HashMap<>();
        for (RateIdentity record : all) {
            String id = held.getOrDefault(record.label(), "");
            Group group = id.isEmpty() ? new Group() : named.computeIfAbsent(id, unused -> new Group());
            group.id = id;
            group.versions.add(record);
            groups.byLabel.put(record.label(), group);
            groups.identities.put(record.label(), record);
        }
        // The surest evidence first, since a schedule has room for only one version of each day.
        groups.joinLinked(all, true);
        groups.joinNamesakes(all);
        groups.joinLinked(all, false);

        Map<String, String> schedules = new HashMap<>();
        for (RateIdentity record : all) {
            Group group = groups.groupOf(record);
            if (group.id.isEmpty())
                group.id = ReadableIds.claim(
                        utility + "/"
                                + ReadableIds.of(
                                        Collections.max(group.versions, OLDEST_FIRST)
                                                .name(),
                                        "rate"),
                        record.label().substring(Math.max(0, record.label().length() - 6)),
                        taken);
            schedules.put(record.label(), group.id);
        }
        return schedules;
    }

    private Group groupOf(RateIdentity record) {
        return requireNonNull(byLabel.get(record.label()));
    }

    /** Under a new name, a record can only carry on from a schedule's last version, and be the first of its own. */
    private void joinLinked(List<RateIdentity> all, boolean ofOneName) {
        for (RateIdentity record : all) {
            RateIdentity earlier = identities.get(record.supersedes());
            if (earlier == null || record.hasNameOf(earlier) != ofOneName || !record.continues(earlier)) continue;
            if (ofOneName
                    || (Collections.max(groupOf(earlier).versions, OLDEST_FIRST).equals(earlier)
                            && Collections.min(groupOf(record).versions, OLDEST_FIRST)
                                    .equals(record)
                            && all.stream()
                                            .filter(other -> other.continues(earlier))
                                            .count()
                                    == 1)) join(earlier, record);
        }
    }

    /** Where several rates have one name on one day, nothing says which of them a later record follows. */
    private void joinNamesakes(List<RateIdentity> all) {
        for (List<RateIdentity> namesakes : all.stream()
                .collect(Collectors.groupingBy(
                        record -> ReadableIds.words(record.name()), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            for (RateIdentity record : namesakes) {
                List<RateIdentity> before = namesakes.stream()
                        .filter(other -> other.mayPrecede(record) && record.isLike(other))
                        .toList();
                if (before.isEmpty()
                        || before.stream().map(this::groupOf).distinct().count() > 1) continue;
                RateIdentity last = before.get(before.size() - 1);
                if (namesakes.stream()
                                .filter(other -> other.firstDay().equals(record.firstDay()) && other.isLike(last))
                                .count()
                        == 1) join(last, record);
            }
        }
    }

    private void join(RateIdentity earlier, RateIdentity later) {
        Group group = groupOf(earlier);
        Group other = groupOf(later);
        if (!group.mayJoin(other)) return;
        if (group.id.isEmpty()) group.id = other.id;
        group.versions.addAll(other.versions);
        other.versions.forEach(version -> byLabel.put(version.label(), group));
    }
}
