package org.rebill.archive.internal.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.read.UtilityFile;
import org.rebill.archive.internal.read.VersionReader;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Schedule;

/** The archive's files by schedule. Built-in ones are read on first use, so one bill does not pay for them all. */
public final class Catalog {
    private final Map<String, DataFile> utilityFiles;
    /** For each schedule, its files by folder: a later folder's versions replace an earlier one's. */
    private final Map<String, List<List<DataFile>>> layers;

    private final Map<String, UtilityFile> utilities = new ConcurrentHashMap<>();
    private final Map<String, Loaded> loaded = new ConcurrentHashMap<>();

    private volatile @Nullable Set<String> inputNames;

    private record Loaded(Schedule schedule, List<FiledVersion> versions) {}

    private Catalog(Map<String, DataFile> utilityFiles, Map<String, List<List<DataFile>>> layers) {
        this.utilityFiles = utilityFiles;
        this.layers = layers;
    }

    public static Catalog builtIn() {
        return new Catalog(Map.of(), Map.of()).plus(DataFile.packed("tariffs"));
    }

    /** The folder's files are all read now, and all their problems reported. */
    public Catalog with(Path folder) {
        return with(folder.toString(), DataFile.in(folder));
    }

    /**
     * An archive that stands for itself: it holds only the utilities that the files mention, and takes built-in
     * versions only for one that they do not describe. So a version deleted from a whole archive is gone.
     */
    public static Catalog of(String folder, List<DataFile> files) {
        Function<DataFile, String> utility =
                file -> file.path().toLowerCase(Locale.ROOT).split("/", 2)[0];
        Set<String> borrowed = files.stream().map(utility).collect(Collectors.toCollection(HashSet::new));
        files.stream()
                .filter(file -> file.stem().equals("utility"))
                .map(utility)
                .forEach(borrowed::remove);
        List<DataFile> base = DataFile.packed("tariffs").stream()
                .filter(file -> borrowed.contains(utility.apply(file)))
                .toList();
        return new Catalog(Map.of(), Map.of()).plus(base).with(folder, files);
    }

    /** Every version, by schedule and date. */
    public List<FiledVersion> allVersions() {
        return ids().stream().flatMap(id -> load(id).versions().stream()).toList();
    }

    /** The versions that came from the given files. */
    public List<FiledVersion> versionsFrom(List<DataFile> files) {
        Set<String> names = files.stream().map(DataFile::name).collect(Collectors.toSet());
        return allVersions().stream()
                .filter(filed -> names.contains(filed.file()))
                .toList();
    }

    public Catalog with(String folder, List<DataFile> files) {
        if (files.isEmpty())
            throw Reason.BAD_FILE.refusalAt(
                    folder,
                    0,
                    "The folder holds no tariff",
                    "Lay it out as UTILITY/utility.yaml and UTILITY/SCHEDULE/VERSION.yaml");
        Catalog catalog = plus(files);
        Problems problems = new Problems();
        Set<String> touched = files.stream()
                .map(file -> file.path().toLowerCase(Locale.ROOT).split("/", 2)[0])
                .collect(Collectors.toSet());
        for (String id : catalog.ids()) {
            if (touched.contains(id.split("/", 2)[0]) || !layers.containsKey(id))
                problems.attempt(() -> catalog.load(id));
        }
        problems.throwIfAny();
        return catalog;
    }

    private Catalog plus(List<DataFile> files) {
        Map<String, DataFile> utilitiesAfter = new HashMap<>(utilityFiles);
        Map<String, List<DataFile>> added = new HashMap<>();
        Problems problems = new Problems();
        for (DataFile file : files) {
            String[] names = file.path().toLowerCase(Locale.ROOT).split("/", -1);
            if (names.length == 2 && file.stem().equals("utility")) utilitiesAfter.put(names[0], file);
            else if (names.length == 3)
                added.computeIfAbsent(names[0] + "/" + names[1], unused -> new ArrayList<>())
                        .add(file);
            else
                problems.add(Reason.BAD_FILE.refusalAt(
                        file.name(),
                        0,
                        "This file is not where a tariff belongs",
                        "Lay the folder out as UTILITY/utility.yaml and UTILITY/SCHEDULE/VERSION.yaml"));
        }
        problems.throwIfAny();
        Map<String, List<List<DataFile>>> layersAfter = new TreeMap<>(layers);
        added.forEach((id, layer) -> layersAfter.merge(
                id,
                List.of(layer),
                (a, b) -> Stream.concat(a.stream(), b.stream()).toList()));
        return new Catalog(utilitiesAfter, layersAfter);
    }

    public List<String> ids() {
        return List.copyOf(layers.keySet());
    }

    public Schedule find(String id) {
        String typed = Spelling.fold(id);
        List<String> matches = ids().stream()
                .filter(known -> ("/" + Spelling.fold(known)).endsWith("/" + typed))
                .toList();
        if (matches.isEmpty() && !id.isBlank())
            matches = ids().stream()
                    .filter(known -> known.endsWith("-" + id.toLowerCase(Locale.ROOT)))
                    .toList();
        if (matches.size() == 1) return load(matches.get(0)).schedule();
        if (matches.size() > 1)
            throw Reason.UNKNOWN_TARIFF.refusal(
                    "The tariff " + id + " could be any of " + String.join(", ", matches), "Give its whole id");
        Map<String, String> bySpelling = new LinkedHashMap<>();
        for (String known : ids())
            bySpelling.put(id.contains("/") ? known : known.substring(known.indexOf('/') + 1), known);
        String nearest = Spelling.nearest(id, bySpelling.keySet());
        throw Reason.UNKNOWN_TARIFF.refusal(
                "There is no tariff named " + id,
                (nearest == null ? "" : "Did you mean " + bySpelling.get(nearest) + "? ")
                        + "`rebill list` shows them all");
    }

    public Set<String> inputNames() {
        Set<String> names = inputNames;
        if (names != null) return names;
        names = new LinkedHashSet<>();
        for (String id : ids()) names.addAll(load(id).schedule().inputNames());
        inputNames = names;
        return names;
    }

    /** Every schedule of the same utility, this one included. */
    public List<Schedule> siblings(Schedule schedule) {
        String utility = schedule.latest().utility().id() + "/";
        return ids().stream()
                .filter(id -> id.startsWith(utility))
                .map(id -> load(id).schedule())
                .toList();
    }

    /** Oldest first. */
    public List<FiledVersion> filed(Schedule schedule) {
        return load(schedule.id()).versions();
    }

    private Loaded load(String id) {
        return loaded.computeIfAbsent(id, this::read);
    }

    private Loaded read(String id) {
        List<List<DataFile>> folders = requireNonNull(layers.get(id));
        String utilityId = id.substring(0, id.indexOf('/'));
        DataFile utilityFile = utilityFiles.get(utilityId);
        if (utilityFile == null)
            throw Reason.BAD_FILE.refusalAt(
                    folders.get(0).get(0).name(),
                    0,
                    "The utility " + utilityId + " is not described",
                    "Add " + utilityId + "/utility.yaml with its format, name and zone");
        UtilityFile utility = utilities.computeIfAbsent(utilityId, unused -> UtilityFile.read(utilityId, utilityFile));

        Problems problems = new Problems();
        List<FiledVersion> versions = new ArrayList<>();
        for (List<DataFile> folder : folders) {
            List<FiledVersion> own = new ArrayList<>();
            for (DataFile file : folder) {
                problems.attempt(() -> {
                    FiledVersion version = VersionReader.read(file, utility, Map.of());
                    for (FiledVersion other : own) {
                        if (clash(version, other))
                            throw Reason.BAD_FILE.refusalAt(
                                    file.name(),
                                    0,
                                    "This version has the same name or effective date as " + other.file(),
                                    "Keep one, or correct the date");
                    }
                    versions.removeIf(earlier -> clash(version, earlier));
                    own.add(version);
                });
            }
            versions.addAll(own);
        }
        problems.throwIfAny();
        versions.sort(
                Comparator.comparing(filed -> requireNonNullElse(filed.version().effective(), LocalDate.MIN)));
        return new Loaded(
                new Schedule(id, versions.stream().map(FiledVersion::version).toList()), List.copyOf(versions));
    }

    private static boolean clash(FiledVersion a, FiledVersion b) {
        return a.version().id().equals(b.version().id())
                || Objects.equals(a.version().effective(), b.version().effective());
    }
}
