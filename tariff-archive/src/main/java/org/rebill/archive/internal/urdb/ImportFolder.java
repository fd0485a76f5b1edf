package org.rebill.archive.internal.urdb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Yaml;

/** What an archive's folder holds before an import, and which of its folders each utility's records belong in. */
final class ImportFolder {
    private static final String EIA_ID = "# EIA id ";
    private static final Pattern EIA_LINE = Pattern.compile("(?m)^" + EIA_ID + "(\\w+)");

    /** Every folder and file, as paths below the archive, with the built-in utilities' folders too. */
    final Set<String> taken = new HashSet<>();

    /** The text of the files that new utilities need, by path. */
    final Map<String, String> newUtilities = new TreeMap<>();

    private final Map<String, List<HeldRecord>> byUtility;
    private final Map<String, HeldRecord> stamped = new HashMap<>();
    private final Map<String, String> eiaIds = new HashMap<>();
    private final Set<String> builtIn;
    private final ZoneId zone;

    ImportFolder(Path folder, ZoneId zone) {
        this.zone = zone;
        List<DataFile> files = Files.exists(folder) ? DataFile.in(folder) : List.of();
        builtIn = Catalog.builtIn().ids().stream()
                .map(id -> id.substring(0, id.indexOf('/')))
                .collect(Collectors.toSet());
        taken.addAll(builtIn);
        for (DataFile file : files) {
            String path = file.path().toLowerCase(Locale.ROOT).replaceFirst("\\.yml$", ".yaml");
            for (int slash = path.indexOf('/'); slash > 0; slash = path.indexOf('/', slash + 1))
                taken.add(path.substring(0, slash));
            taken.add(path);
            if (!path.matches("[^/]+/utility\\.yaml")) continue;
            Matcher eiaId = EIA_LINE.matcher(new Problems().attempt(() -> Yaml.text(file), ""));
            eiaIds.put(path.substring(0, path.indexOf('/')), eiaId.find() ? eiaId.group(1) : "");
        }
        List<HeldRecord> held = files.parallelStream()
                .flatMap(file -> Stream.ofNullable(HeldRecord.of(file)))
                .toList();
        byUtility = held.stream().collect(Collectors.groupingBy(HeldRecord::utility));
        held.stream()
                .filter(record -> !record.digest().isEmpty())
                .forEach(record -> stamped.putIfAbsent(record.label(), record));
    }

    /** The folder for the records of one name and EIA id. A utility that has changed its name keeps its folder. */
    String utilityOf(List<ImportedRate> rates) {
        ImportedRate first = rates.get(0);
        String own = ReadableIds.ofUtility(first.utility());
        String id = Stream.concat(
                        rates.stream()
                                .map(rate -> rate.identity().label())
                                .flatMap(label -> Stream.ofNullable(stamped.get(label)))
                                .map(HeldRecord::utility),
                        Stream.of(own, own + "-" + first.eiaId()).filter(name -> isOf(name, first.eiaId())))
                .findFirst()
                .or(() -> rates.stream()
                        .flatMap(rate ->
                                Stream.ofNullable(stamped.get(rate.identity().supersedes())))
                        .map(HeldRecord::utility)
                        .filter(name -> first.eiaId().equals(eiaIds.get(name)))
                        .findFirst())
                .orElseGet(() -> ReadableIds.claim(own, first.eiaId(), taken));
        if (!builtIn.contains(id) && eiaIds.putIfAbsent(id, first.eiaId()) == null)
            newUtilities.put(
                    id + "/utility.yaml",
                    (first.eiaId().isEmpty() ? "" : EIA_ID + first.eiaId() + "\n")
                            + ImportedRate.utilityText(first.utility().isEmpty() ? id : first.utility(), zone));
        return id;
    }

    private boolean isOf(String utility, String eiaId) {
        String known = eiaIds.get(utility);
        return known != null && (known.isEmpty() || eiaId.isEmpty() || known.equals(eiaId));
    }

    /** By label. A copy that the user has made of a file is the user's own. */
    Map<String, HeldRecord> recordsOf(String utility) {
        Map<String, HeldRecord> records = new HashMap<>();
        for (HeldRecord record : byUtility.getOrDefault(utility, List.of()))
            records.merge(record.label(), record, (one, other) -> one.edited() && !other.edited() ? other : one);
        return records;
    }
}
