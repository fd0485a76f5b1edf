package org.rebill.archive.internal.urdb;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;

/**
 * One rate's archive files, under an id that the user has chosen. They are known to load, and not yet written.
 *
 * @param versions each version's text, by its path below the archive's folder
 * @param utility the text of the utility's file, for an archive that has none
 */
public record UrdbImport(Map<String, String> versions, String utility, List<String> messages, List<ImportRow> rows) {
    /** A file with more is read a second time, for the records that are wanted. */
    private static final int MOST_KEPT = 200;

    /**
     * Refused, by the record's line, unless every version loads. With a label, only that record must.
     *
     * @param label picks a rate where the file holds several
     * @param effective in place of the earliest record's start
     */
    public static UrdbImport of(
            List<RecordFile> files, String id, ZoneId zone, @Nullable String label, @Nullable LocalDate effective) {
        if (!id.matches("[a-z0-9][a-z0-9_.-]*/[a-z0-9][a-z0-9_.-]*"))
            throw Reason.BAD_INPUT.refusal(
                    "The id " + id + " cannot name a tariff", "Write UTILITY/SCHEDULE in letters, digits and hyphens");
        Map<String, String> versions = new LinkedHashMap<>();
        Map<String, ImportRow> rows = new LinkedHashMap<>();
        Set<String> messages = new LinkedHashSet<>();
        LocalDate before = null;
        String utility = "";
        ImportedRate last = null;
        for (RateRecord record : chosen(files, label)) {
            LocalDate given = versions.isEmpty() ? effective : null;
            LocalDate start = given != null ? given : record.day("startdate");
            if (!versions.isEmpty() && (start == null || (before != null && start.isBefore(before))))
                throw record.fault(
                        "The record " + record.label() + " starts before the one that it supersedes, or has no start",
                        "Correct its startdate, or import each by itself with --effective");
            ImportedRate rate;
            try {
                rate = ImportedRate.of(record, given, VersionWriter.Ending.NOTE);
            } catch (RefusalException e) {
                if (label == null || label.equals(record.label())) throw e;
                messages.add("The record " + record.label() + " is left out, and its days have no version. "
                        + Fault.first(e));
                rows.put("refused " + record.label(), ImportRow.refused(record.label(), Fault.first(e)));
                if (last != null && start != null && (before == null || start.isAfter(before)))
                    versions.put(
                            id + "/" + (before == null ? "undated" : before) + ".yaml",
                            last.cutBy(RateIdentity.of(record)).text());
                // Of the same day, it would have replaced that version, whose prices must not stand in for it.
                else if (last != null) throw e;
                last = null;
                continue;
            }
            last = rate;
            String name = start == null ? "undated" : start.toString();
            if (versions.put(id + "/" + name + ".yaml", rate.text()) != null)
                messages.add(name + ": The record " + record.label()
                        + " replaces the one that it supersedes, which starts on the same day.");
            rows.put(name, new ImportRow(record.label(), id, name, ImportRow.Change.ADDED, null));
            rate.messages().forEach(message -> messages.add(name + ": " + message));
            before = start;
            utility = rate.utility();
        }
        return new UrdbImport(
                versions,
                ImportedRate.utilityText(utility.isEmpty() ? id.substring(0, id.indexOf('/')) : utility, zone),
                List.copyOf(messages),
                List.copyOf(rows.values()));
    }

    /** One rate's records, oldest first. */
    private static List<RateRecord> chosen(List<RecordFile> files, @Nullable String label) {
        List<RateIdentity> all = new ArrayList<>();
        Map<RateIdentity, RateRecord> kept = new HashMap<>();
        read(files, label, (identity, record) -> {
            all.add(identity);
            if (kept.size() < MOST_KEPT) kept.put(identity, record);
        });
        List<RateIdentity> chain = chain(all, label, files.get(0).path().toString());
        if (!kept.keySet().containsAll(chain))
            read(files, label, (identity, record) -> {
                if (chain.contains(identity)) kept.put(identity, record);
            });
        return chain.stream()
                .map(identity -> requireNonNull(kept.get(identity)))
                .toList();
    }

    /** With a label, another rate's fault is no concern. */
    private static void read(
            List<RecordFile> files, @Nullable String label, BiConsumer<RateIdentity, RateRecord> action) {
        List<Fault> faults = new ArrayList<>();
        RecordFile.Sink sink = new RecordFile.Sink() {
            @Override
            public void accept(RateRecord record) {
                try {
                    action.accept(RateIdentity.of(record), record);
                } catch (RefusalException e) {
                    unreadable(record.label(), Fault.first(e));
                }
            }

            @Override
            public void unreadable(String own, Fault why) {
                if (label == null || label.equals(own)) faults.add(why);
            }
        };
        files.forEach(file -> file.read(sink));
        if (!faults.isEmpty()) throw faults.get(0).refusal();
    }

    private static List<RateIdentity> chain(List<RateIdentity> all, @Nullable String label, String file) {
        if (all.isEmpty())
            throw Reason.BAD_FILE.refusalAt(file, 0, "The file holds no record", "Fetch it again, and check its label");
        List<RateIdentity> chain = new ArrayList<>(all.stream()
                .filter(each -> label == null || each.label().equals(label))
                .limit(1)
                .toList());
        // With no label the user says that the file is one rate, so only a link that would lose a record is doubted.
        BiPredicate<RateIdentity, RateIdentity> follows = (later, earlier) -> later.continues(earlier)
                || (later.isLinkedTo(earlier)
                        && (later.firstDay().equals(earlier.firstDay())
                                ? later.hasNameOf(earlier) && !earlier.label().equals(label)
                                : label == null));
        for (int size = 0; size < chain.size(); ) {
            size = chain.size();
            for (RateIdentity other : all) {
                if (follows.test(chain.get(0), other) && !chain.contains(other)) chain.add(0, other);
                else if (follows.test(other, chain.get(chain.size() - 1)) && !chain.contains(other)) chain.add(other);
            }
        }
        if (chain.isEmpty() || (label == null && chain.size() < all.size()))
            throw Reason.BAD_FILE.refusalAt(
                    file,
                    0,
                    label == null
                            ? "The file holds several rates that do not supersede one another"
                            : "The file has no record " + label,
                    "Import them all with --all in place of --id, or choose one with --label: "
                            + all.stream()
                                    .limit(8)
                                    .map(each -> each.label() + " (" + each.name() + ")")
                                    .collect(Collectors.joining(", ")));
        return chain;
    }
}
