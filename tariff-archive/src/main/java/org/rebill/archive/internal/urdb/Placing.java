package org.rebill.archive.internal.urdb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import org.rebill.engine.internal.base.Reason;
import static java.util.Objects.requireNonNull;

/** Decides each imported record's file, and whether it may be written. */
final class Placing {
    final Map<String, String> files = new LinkedHashMap<>();
    final List<String> moved = new ArrayList<>();

    private final Map<String, ImportRow> rows = new HashMap<>();
    private final ImportFolder archive;
    private final Path folder;
    private final boolean force;

    Placing(ImportFolder archive, Path folder, boolean force) {
        this.archive = archive;
        this.folder = folder;
        this.force = force;
    }

    void add(String utility, List<ImportedRate> rates) {
        Map<String, HeldRecord> held = archive.recordsOf(utility);
        Map<String, RateIdentity> identities = new HashMap<>();
        rates.forEach(rate -> identities.put(rate.identity().label(), rate.identity()));
        Map<String, String> known = new HashMap<>();
        held.forEach((label, record) -> {
            known.put(label, record.schedule());
            identities.computeIfAbsent(label, unused -> record.identity());
        });
        Map<String, String> schedules = ScheduleGroups.of(utility, List.copyOf(identities.values()), known, archive.taken);
        for (ImportedRate rate : rates) {
            String label = rate.identity().label();
            rows.put(label, place(rate, requireNonNull(schedules.get(label)), held.get(label)));
        }
    }

    private ImportRow place(ImportedRate rate, String schedule, @Nullable HeldRecord held) {
        String label = rate.identity().label();
        String path = schedule + "/" + rate.identity().version() + ".yaml";
        if (held != null) {
            boolean isSame = held.digest().equals(HeldRecord.digestOf(rate.text()));
            if (isSame && !(held.edited() && force))
                return new ImportRow(label, schedule, held.file().stem(), held.edited() ? ImportRow.Change.KEPT_AS_EDITED : ImportRow.Change.UNCHANGED, null);
            if (held.edited() && !force)
                return refused(rate, schedule, held.file().path(),
                        held.digest().isEmpty() ? "This file is from the same record, and was edited or imported by itself" : "This file was edited after its import, and its record has changed",
                        "Make the record's changes in it yourself, or add --force to replace it");
        }
        if (held == null || !held.file().path().equals(path)) {
            if (!archive.taken.add(path.toLowerCase(Locale.ROOT)))
                return refused(rate, schedule, path, "The schedule has another version of this day", "Move that file away, or import this record by itself with --label and --id");
            if (held != null) moved.add(held.file().path());
        }
        files.put(path, HeldRecord.stamped(rate.text()));
        return new ImportRow(label, schedule, rate.identity().version(), held == null ? ImportRow.Change.ADDED : ImportRow.Change.UPDATED, null);
    }

    private ImportRow refused(ImportedRate rate, String schedule, String path, String cause, String remedy) {
        return new ImportRow(
                rate.identity().label(), schedule, rate.identity().version(), ImportRow.Change.REFUSED,
                Reason.BAD_FILE.problem(cause, remedy).at(folder.resolve(path).toString(), 0));
    }

    ImportRow row(String label) {
        return requireNonNull(rows.get(label));
    }

    boolean isWritten(String label) {
        return row(label).change() == ImportRow.Change.ADDED || row(label).change() == ImportRow.Change.UPDATED;
    }
}
