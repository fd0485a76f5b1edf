package org.rebill.archive.internal.urdb;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Reason;

/**
 * What importing many records would change in an archive. Nothing is written yet.
 *
 * @param rows one for each record, in the order of the files
 * @param files the text to write, by path below the archive's folder
 * @param moved the files of records whose start has changed, to delete once the rest are written
 * @param messages how many versions have each remark
 * @param unmatched the options of the filter that chose no record
 */
public record BulkImport(
        List<ImportRow> rows,
        Map<String, String> files,
        List<String> moved,
        int newUtilities,
        Map<String, Long> messages,
        List<String> unmatched) {
    private static final int MOST_WAITING = 64;

    /**
     * A record's version, or why it has none. One of other dates than are wanted has neither.
     *
     * @param utility its name and EIA id
     * @param identity null if its label or its dates cannot be read
     */
    private record Entry(
            String label,
            Place place,
            String utility,
            @Nullable RateIdentity identity,
            @Nullable ImportedRate rate,
            @Nullable Fault fault) {}

    /** {@code force} lets it replace files that the user has edited. */
    public static BulkImport of(
            List<RecordFile> downloads, RecordFilter filter, Path folder, ZoneId zone, boolean force) {
        Set<String> unmatched = new LinkedHashSet<>(filter.options());
        List<Entry> entries = converted(downloads, filter, unmatched);

        Map<String, ImportedRate> byLabel = new LinkedHashMap<>();
        entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.rate()))
                .forEach(rate -> byLabel.putIfAbsent(rate.identity().label(), rate));
        ImportFolder archive = new ImportFolder(folder, zone);
        Map<String, List<RateIdentity>> absent = new HashMap<>();
        for (Entry entry : entries) {
            if (entry.rate() == null && entry.identity() != null)
                absent.computeIfAbsent(entry.utility(), unused -> new ArrayList<>())
                        .add(entry.identity());
        }
        Map<String, List<ImportedRate>> byUtility = new TreeMap<>();
        byLabel.values().stream()
                .sorted(Comparator.comparing(rate -> rate.identity().label()))
                .collect(Collectors.groupingBy(BulkImport::utilityKey, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(rates -> byUtility
                        .computeIfAbsent(archive.utilityOf(rates), unused -> new ArrayList<>())
                        .addAll(rates));

        Placing placing = new Placing(archive, folder, filter, force);
        byUtility.forEach((utility, rates) -> placing.add(
                utility,
                rates,
                rates.stream()
                        .map(BulkImport::utilityKey)
                        .distinct()
                        .flatMap(key -> absent.getOrDefault(key, List.of()).stream())
                        .toList()));
        List<ImportRow> rows = entries.stream()
                .filter(entry ->
                        (entry.rate() != null || entry.fault() != null) && !placing.isPassedOver(entry.label()))
                .map(entry -> row(entry, byLabel, placing))
                .toList();
        if (rows.isEmpty())
            throw Reason.BAD_INPUT.refusalAt(
                    downloads.get(0).path().toString(),
                    0,
                    filter.barsAny() ? "No record is of that utility, sector and time" : "The file holds no record",
                    filter.barsAny()
                            ? "Give fewer words of the name, or its EIA id; the sectors are residential, commercial, industrial and lighting"
                            : "Fetch it again");

        Set<String> written =
                placing.files.keySet().stream().map(BulkImport::folderOf).collect(Collectors.toSet());
        archive.newUtilities.keySet().removeIf(path -> !written.contains(folderOf(path)));
        Map<String, String> files = new LinkedHashMap<>(archive.newUtilities);
        files.putAll(placing.files);
        return new BulkImport(
                rows,
                files,
                placing.moved(),
                archive.newUtilities.size(),
                byLabel.values().stream()
                        .filter(rate -> placing.isWritten(rate.identity().label()))
                        .flatMap(rate -> rate.messages().stream())
                        .collect(Collectors.groupingBy(message -> message, TreeMap::new, Collectors.counting())),
                List.copyOf(unmatched));
    }

    private static String folderOf(String path) {
        return path.substring(0, path.indexOf('/'));
    }

    private static String utilityKey(ImportedRate rate) {
        return utilityKey(rate.utility(), rate.eiaId());
    }

    private static String utilityKey(String name, String eiaId) {
        return ReadableIds.ofUtility(name) + " " + eiaId;
    }

    private static ImportRow row(Entry entry, Map<String, ImportedRate> byLabel, Placing placing) {
        if (entry.rate() == null) return ImportRow.refused(entry.label(), requireNonNull(entry.fault()));
        if (entry.rate()
                .text()
                .equals(requireNonNull(byLabel.get(entry.label())).text())) return placing.row(entry.label());
        return ImportRow.refused(
                entry.label(),
                Reason.BAD_FILE
                        .problem(
                                "An earlier record has the same label, and other contents",
                                "Import one download at a time, the newest last")
                        .at(entry.place().file(), entry.place().line()));
    }

    /** Records are large and their versions small, so each is converted while the next are read, and then let go. */
    private static List<Entry> converted(List<RecordFile> downloads, RecordFilter filter, Set<String> unmatched) {
        List<CompletableFuture<Optional<Entry>>> entries = new ArrayList<>();
        ExecutorService workers =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        RecordFile.Sink sink = new RecordFile.Sink() {
            @Override
            public void accept(RateRecord record) {
                if (!unmatched.isEmpty() && filter.admitsKind(record))
                    filter.optionsMatching(record).forEach(unmatched::remove);
                if (entries.size() >= MOST_WAITING)
                    entries.get(entries.size() - MOST_WAITING).join();
                entries.add(CompletableFuture.supplyAsync(() -> entry(record, filter), workers));
            }

            @Override
            public void unreadable(String label, Fault why) {
                entries.add(CompletableFuture.completedFuture(
                        Optional.of(new Entry(label, new Place(why.file(), (int) why.line()), "", null, null, why))));
            }
        };
        try {
            downloads.forEach(download -> download.read(sink));
            return entries.stream().flatMap(entry -> entry.join().stream()).toList();
        } finally {
            workers.shutdownNow();
        }
    }

    private static Optional<Entry> entry(RateRecord record, RecordFilter filter) {
        if (!filter.admitsKind(record)) return Optional.empty();
        String utility = utilityKey(record.words("utility"), ImportedRate.eiaId(record));
        RateIdentity identity = null;
        try {
            RateIdentity read = RateIdentity.of(record);
            if (record.label().matches("[\\w.-]+")) identity = read;
            if (!filter.admitsDates(read))
                return Optional.of(new Entry(record.label(), record.place, utility, identity, null, null));
            if (identity == null)
                throw record.fault(
                        "The record has no label to know it by",
                        "Give it one of letters and digits, or import it by itself with --id");
            return Optional.of(new Entry(
                    record.label(),
                    record.place,
                    utility,
                    identity,
                    ImportedRate.of(record, null, VersionWriter.Ending.REFUSAL),
                    null));
        } catch (RefusalException e) {
            return Optional.of(new Entry(record.label(), record.place, utility, identity, null, Fault.first(e)));
        }
    }
}
