package org.rebill.archive.internal.urdb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;

/**
 * Archive files made from a file of the OpenEI Utility Rate Database. They are known to load, and not yet written.
 *
 * @param versions each version's text, by its path below the archive's folder
 * @param utility the text of the utility's file, for an archive that has none
 */
public record UrdbImport(Map<String, String> versions, String utility, List<String> messages) {
    private static final int LARGEST = 16 << 20;

    /**
     * Refused, by the record's line, unless every version loads.
     *
     * @param label picks a rate where the file holds several
     * @param effective in place of the earliest record's start
     */
    public static UrdbImport of(
            Path file,
            String id,
            ZoneId zone,
            @Nullable String label,
            @Nullable LocalDate effective,
            Consumer<String> notes) {
        if (!id.matches("[a-z0-9][a-z0-9_.-]*/[a-z0-9][a-z0-9_.-]*"))
            throw Reason.BAD_INPUT.refusal(
                    "The id " + id + " cannot name a tariff", "Write UTILITY/SCHEDULE in letters, digits and hyphens");
        DataFile source = new DataFile(file.toString(), file.toString(), () -> Files.newInputStream(file), notes);
        List<RateRecord> chain = chain(records(Yaml.parseJson(source, LARGEST)), label, source);
        Map<String, String> versions = new LinkedHashMap<>();
        Set<String> messages = new LinkedHashSet<>();
        LocalDate before = null;
        for (RateRecord record : chain) {
            boolean given = effective != null && versions.isEmpty();
            LocalDate start = given ? effective : record.day("startdate");
            if (!versions.isEmpty() && (start == null || (before != null && start.isBefore(before))))
                throw record.node.fault(
                        "The record " + record.label() + " starts before the one that it supersedes, or has no start",
                        "Correct its startdate, or import each by itself with --effective");
            VersionWriter writer = new VersionWriter(record);
            String name = start == null ? "undated" : start.toString();
            if (versions.put(id + "/" + name + ".yaml", writer.write(start, given)) != null)
                messages.add(name + ": The record " + record.label()
                        + " replaces the one that it supersedes, which starts on the same day.");
            writer.draft.messages.forEach(message -> messages.add(name + ": " + message));
            before = start;
        }
        String name = chain.get(chain.size() - 1).text("utility", "utilityname");
        String utility = "format: 1\nname: " + Yaml.quoted(name.isEmpty() ? id.substring(0, id.indexOf('/')) : name)
                + "\nzone: " + Yaml.quoted(zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId()) + "\n";
        requireLoads(versions, id.substring(0, id.indexOf('/')), utility, source);
        return new UrdbImport(versions, utility, List.copyOf(messages));
    }

    /** A bare record, a list of them, or an answer of the API. */
    private static List<RateRecord> records(Node root) {
        if (root.has("error"))
            throw root.fault("This is the API's report of an error, not a rate", "Fetch the record again");
        Node list = root.has("items") ? root.get("items") : root;
        List<RateRecord> records = (list.isList() ? list.items() : List.of(list))
                .stream().map(RateRecord::new).toList();
        if (records.isEmpty()) throw list.fault("The file holds no record", "Fetch it again, and check its label");
        return records;
    }

    /** One rate's records, each superseding the one before. */
    private static List<RateRecord> chain(List<RateRecord> records, @Nullable String label, DataFile source) {
        RateRecord seed = records.stream()
                .filter(record -> label == null || record.label().equals(label))
                .findFirst()
                .orElse(null);
        List<RateRecord> chain = new ArrayList<>(seed == null ? List.of() : List.of(seed));
        for (int size = 0; size < chain.size(); ) {
            size = chain.size();
            for (RateRecord other : records) {
                if (chain.contains(other)) continue;
                if (!other.label().isEmpty()
                        && other.label().equals(chain.get(0).supersedes())) chain.add(0, other);
                else if (!other.supersedes().isEmpty()
                        && other.supersedes().equals(chain.get(chain.size() - 1).label())) chain.add(other);
            }
        }
        if (chain.isEmpty() || (label == null && chain.size() < records.size()))
            throw Reason.BAD_FILE.refusalAt(
                    source.name(),
                    0,
                    label == null
                            ? "The file holds several rates that do not supersede one another"
                            : "The file has no record " + label,
                    "Choose one with --label: "
                            + records.stream()
                                    .limit(8)
                                    .map(record -> record.label() + " (" + record.text("name") + ")")
                                    .collect(Collectors.joining(", ")));
        return chain;
    }

    private static void requireLoads(Map<String, String> versions, String utilityId, String utility, DataFile source) {
        Map<String, String> texts = new LinkedHashMap<>(versions);
        texts.put(utilityId + "/utility.yaml", utility);
        try {
            Catalog.of(
                    source.name(),
                    texts.entrySet().stream()
                            .map(file -> DataFile.ofText(file.getKey(), file.getValue()))
                            .toList());
        } catch (RefusalException e) {
            throw Reason.BAD_FILE.refusalAt(
                    source.name(),
                    0,
                    "The record makes no usable tariff: " + Fault.first(e).cause(),
                    "Correct that figure in the record");
        }
    }
}
