package org.rebill.archive.internal.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.engine.internal.base.Reason;

/**
 * Which files there are, by their paths alone. Each list has an entry for each folder, the built-in one first.
 *
 * @param schedules by {@code utility/schedule}
 * @param riders by {@code utility/rider}
 */
record Shelves(
        Map<String, List<DataFile>> utilities,
        Map<String, List<List<DataFile>>> schedules,
        Map<String, List<List<DataFile>>> riders) {
    static final Shelves EMPTY = new Shelves(Map.of(), Map.of(), Map.of());

    static String utilityOf(String path) {
        return path.toLowerCase(Locale.ROOT).split("/", 2)[0];
    }

    Shelves plus(List<DataFile> files) {
        Map<String, DataFile> described = new HashMap<>();
        Map<String, List<DataFile>> versions = new HashMap<>();
        Map<String, List<DataFile>> riderVersions = new HashMap<>();
        Problems problems = new Problems();
        for (DataFile file : files) {
            String[] names = file.path().toLowerCase(Locale.ROOT).split("/", -1);
            if (names.length == 2 && file.stem().equals("utility")) described.put(names[0], file);
            else if (names.length == 3)
                versions.computeIfAbsent(names[0] + "/" + names[1], unused -> new ArrayList<>())
                        .add(file);
            else if (names.length == 4 && names[1].equals("riders"))
                riderVersions
                        .computeIfAbsent(names[0] + "/" + names[2], unused -> new ArrayList<>())
                        .add(file);
            else
                problems.add(
                        Reason.BAD_FILE.refusalAt(
                                file.name(),
                                0,
                                "This file is not where a tariff belongs",
                                "Lay the folder out as UTILITY/utility.yaml and UTILITY/SCHEDULE/VERSION.yaml, with any riders as UTILITY/riders/RIDER/VERSION.yaml"));
        }
        problems.throwIfAny();
        return new Shelves(layered(utilities, described), layered(schedules, versions), layered(riders, riderVersions));
    }

    private static <T> Map<String, List<T>> layered(Map<String, List<T>> below, Map<String, T> added) {
        Map<String, List<T>> all = new TreeMap<>(below);
        added.forEach((id, layer) -> all.merge(
                id,
                List.of(layer),
                (a, b) -> Stream.concat(a.stream(), b.stream()).toList()));
        return all;
    }
}
