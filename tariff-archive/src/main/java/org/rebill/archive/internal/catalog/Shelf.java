package org.rebill.archive.internal.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;

/**
 * Which files one utility has, by their paths alone. Each list has an entry for each layer that has any, the built-in one
 * first.
 *
 * @param schedules by {@code utility/schedule}
 * @param riders by {@code utility/rider}
 */
record Shelf(
        List<DataFile> descriptions,
        Map<String, List<List<DataFile>>> schedules,
        Map<String, List<List<DataFile>>> riders,
        List<DataFile> misplaced) {

    static Shelf of(String utility, List<Layer> layers) {
        Shelf shelf = new Shelf(new ArrayList<>(), new TreeMap<>(), new TreeMap<>(), new ArrayList<>());
        layers.forEach(layer -> shelf.add(layer.filesOf(utility)));
        return shelf;
    }

    private void add(List<DataFile> files) {
        Map<String, DataFile> described = new HashMap<>();
        Map<String, List<DataFile>> versions = new HashMap<>();
        Map<String, List<DataFile>> riderVersions = new HashMap<>();
        for (DataFile file : files) {
            String[] names = file.path().toLowerCase(Locale.ROOT).split("/", -1);
            if (names.length == 2 && file.stem().equals("utility")) described.put(names[0], file);
            else if (names.length == 3) append(versions, names[0] + "/" + names[1], file);
            else if (names.length == 4 && names[1].equals("riders"))
                append(riderVersions, names[0] + "/" + names[2], file);
            else misplaced.add(file);
        }
        descriptions.addAll(described.values());
        versions.forEach((id, layer) -> append(schedules, id, layer));
        riderVersions.forEach((id, layer) -> append(riders, id, layer));
    }

    private static <T> void append(Map<String, List<T>> lists, String id, T item) {
        lists.computeIfAbsent(id, unused -> new ArrayList<>()).add(item);
    }

    /** The misplaced files that are below a schedule's or a rider's folder, or are named like it. */
    List<DataFile> misplacedAt(String folder) {
        return misplaced.stream()
                .filter(file -> {
                    String path = file.path().toLowerCase(Locale.ROOT);
                    return path.startsWith(folder + "/")
                            || path.equals(folder + ".yaml")
                            || path.equals(folder + ".yml");
                })
                .toList();
    }

    /** Those that are part of every schedule, or may be. */
    List<DataFile> shared() {
        return Stream.concat(descriptions.stream(), flat(riders)).toList();
    }

    List<DataFile> filesOf(String schedule) {
        return schedules.getOrDefault(schedule, List.of()).stream()
                .flatMap(List::stream)
                .toList();
    }

    Stream<DataFile> files() {
        return Stream.concat(shared().stream(), Stream.concat(flat(schedules), misplaced.stream()));
    }

    private static Stream<DataFile> flat(Map<String, List<List<DataFile>>> folders) {
        return folders.values().stream().flatMap(List::stream).flatMap(List::stream);
    }

    static RefusalException outOfPlace(DataFile file) {
        return Reason.BAD_FILE.refusalAt(
                file.name(),
                0,
                "This file is not where a tariff belongs",
                "Lay the folder out as UTILITY/utility.yaml and UTILITY/SCHEDULE/VERSION.yaml, with any riders as UTILITY/riders/RIDER/VERSION.yaml");
    }
}
