package org.rebill.archive.internal.urdb;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;

/** Decides each imported record's file, and whether it may be written. */
final class Placing {
    final Map<String, String> files = new LinkedHashMap<>();
    private final List<String> vacated = new ArrayList<>();
    private final Set<String> passedOver = new HashSet<>();

    private final Map<String, ImportRow> rows = new HashMap<>();
    private final ImportFolder archive;
    private final Path folder;
    private final RecordFilter filter;
    private final boolean force;

    Placing(ImportFolder archive, Path folder, RecordFilter filter, boolean force) {
        this.filter = filter;
        this.archive = archive;
        this.folder = folder;
        this.force = force;
    }

    /** @param absent the utility's records that are refused or of other dates, which still end the versions before them */
    void add(String utility, List<ImportedRate> rates, List<RateIdentity> absent) {
        Map<String, HeldRecord> held = archive.recordsOf(utility);
        Map<String, RateIdentity> identities = new HashMap<>();
        List<ImportedRate> current = new ArrayList<>();
        for (ImportedRate rate : rates) {
            String label = rate.identity().label();
            HeldRecord file = held.get(label);
            if (file != null
                    && !force
                    && file.isNewerThan(rate)
                    && !file.digest().equals(HeldRecord.digestOf(rate.text())))
                rows.put(
                        label,
                        new ImportRow(
                                label, file.schedule(), file.file().stem(), ImportRow.Change.KEPT_AS_NEWER, null));
            else {
                current.add(rate);
                identities.put(label, rate.identity());
            }
        }
        Map<String, String> known = new HashMap<>();
        held.forEach((label, record) -> {
            known.put(label, record.schedule());
            identities.computeIfAbsent(label, unused -> record.identity());
        });
        Set<String> present = new HashSet<>(identities.keySet());
        present.addAll(held.keySet());
        absent.forEach(record -> identities.putIfAbsent(record.label(), record));
        Map<String, String> schedules =
                ScheduleGroups.of(utility, List.copyOf(identities.values()), known, archive.taken);
        Map<String, RateIdentity> successors = successors(identities.values(), schedules);
        successors.forEach((label, next) -> {
            if (!filter.admitsOneReplacedOn(next.firstDay())) passedOver.add(label);
        });

        List<ImportedRate> waiting = new ArrayList<>();
        for (ImportedRate rate : current) {
            String label = rate.identity().label();
            RateIdentity next = successors.get(label);
            // An earlier download knew of a successor that this one lacks.
            RateIdentity lost = force || !held.containsKey(label)
                    ? null
                    : requireNonNull(held.get(label)).cutBy();
            if (lost != null
                    && !identities.containsKey(lost.label())
                    && lost.firstDay().isAfter(rate.identity().firstDay())
                    && (next == null || lost.firstDay().isBefore(next.firstDay()))) next = lost;
            if (!isPassedOver(label))
                waiting.add(next == null || present.contains(next.label()) ? rate : rate.endingBefore(next));
        }
        // A record whose start has changed leaves its old day to another, which may have been tried already.
        int moves;
        do {
            moves = vacated.size();
            for (ImportedRate rate : waiting) {
                String label = rate.identity().label();
                rows.put(label, place(rate, requireNonNull(schedules.get(label)), held.get(label)));
            }
            waiting.removeIf(rate -> row(rate.identity().label()).cause() == null);
        } while (vacated.size() > moves);
    }

    /** By label, the next version of each record's schedule. */
    private static Map<String, RateIdentity> successors(
            Collection<RateIdentity> records, Map<String, String> schedules) {
        Map<String, RateIdentity> latest = new HashMap<>();
        Map<String, RateIdentity> successors = new HashMap<>();
        for (RateIdentity record :
                records.stream().sorted(ScheduleGroups.OLDEST_FIRST).toList()) {
            RateIdentity earlier = latest.put(requireNonNull(schedules.get(record.label())), record);
            if (earlier != null && earlier.firstDay().isBefore(record.firstDay()))
                successors.put(earlier.label(), record);
        }
        return successors;
    }

    private ImportRow place(ImportedRate rate, String schedule, @Nullable HeldRecord held) {
        String label = rate.identity().label();
        String path = schedule + "/" + rate.identity().version() + ".yaml";
        if (held != null) {
            boolean isSame = held.digest().equals(HeldRecord.digestOf(rate.text()));
            // A revision that changes no figure still dates the file, or an earlier one that did would pass for new.
            if (isSame && !held.edited() && held.isOlderThan(rate))
                files.put(held.file().path(), HeldRecord.stamped(rate));
            if (isSame && !(held.edited() && force))
                return new ImportRow(
                        label,
                        schedule,
                        held.file().stem(),
                        held.edited() ? ImportRow.Change.KEPT_AS_EDITED : ImportRow.Change.UNCHANGED,
                        null);
            if (held.edited() && !force)
                return refused(
                        rate,
                        schedule,
                        held.file().path(),
                        held.digest().isEmpty()
                                ? "This file is from the same record, and was edited or imported by itself"
                                : "This file was edited after its import, and its record has changed",
                        "Make the record's changes in it yourself, or add --force to replace it");
        }
        if (held == null || !held.file().path().equals(path)) {
            if (!archive.taken.add(path.toLowerCase(Locale.ROOT)))
                return refused(
                        rate,
                        schedule,
                        path,
                        "The schedule has another version of this day",
                        "Move that file away, or import this record by itself with --label and --id");
            if (held != null) {
                vacated.add(held.file().path());
                archive.taken.remove(held.file().path().toLowerCase(Locale.ROOT));
            }
        }
        files.put(path, HeldRecord.stamped(rate));
        return new ImportRow(
                label,
                schedule,
                rate.identity().version(),
                held == null ? ImportRow.Change.ADDED : ImportRow.Change.UPDATED,
                null);
    }

    private ImportRow refused(ImportedRate rate, String schedule, String path, String cause, String remedy) {
        return new ImportRow(
                rate.identity().label(),
                schedule,
                rate.identity().version(),
                ImportRow.Change.REFUSED,
                Reason.BAD_FILE.problem(cause, remedy).at(folder.resolve(path).toString(), 0));
    }

    ImportRow row(String label) {
        return requireNonNull(rows.get(label));
    }

    /** The files that records have left, and no other has taken. */
    List<String> moved() {
        return vacated.stream().filter(path -> !files.containsKey(path)).toList();
    }

    /** Whether a later version had replaced the record by the first day that is wanted. */
    boolean isPassedOver(String label) {
        return passedOver.contains(label);
    }

    boolean isWritten(String label) {
        return !isPassedOver(label)
                && (row(label).change() == ImportRow.Change.ADDED || row(label).change() == ImportRow.Change.UPDATED);
    }
}
