package org.rebill.archive.internal.catalog;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.read.Filing;
import org.rebill.archive.internal.read.Rider;
import org.rebill.archive.internal.read.UtilityFile;
import org.rebill.archive.internal.read.VersionReader;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Utility;
import org.rebill.engine.internal.tariff.Version;

/** The archive's schedules. Each is read on first use, so one bill does not pay for them all. */
public final class Catalog {
    private final Shelves shelves;

    /** The built-in schedules that the first release did not have. */
    private final Set<String> laterAdditions;

    private final LocalDate knownOn;
    private final Map<String, UtilityFile> utilities;

    /** By folder. Shared between days known on, so that a figure is the same one on each. */
    private final Map<List<List<DataFile>>, Parsed> parsed;

    private final Map<String, Rider> riders = new ConcurrentHashMap<>();
    private final Map<String, Loaded> loaded = new ConcurrentHashMap<>();
    private final Map<LocalDate, Catalog> earlier = new ConcurrentHashMap<>();
    private volatile @Nullable Set<String> inputNames;

    private record Parsed(List<Filing> filings, List<Fault> faults) {}

    /** {@code standing} are the versions that bill; there are none before the first is issued. */
    private record Loaded(@Nullable Schedule standing, List<FiledVersion> versions) {}

    private Catalog(Shelves shelves, Set<String> laterAdditions) {
        this(shelves, laterAdditions, LocalDate.MAX, new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
    }

    private Catalog(
            Shelves shelves,
            Set<String> laterAdditions,
            LocalDate knownOn,
            Map<String, UtilityFile> utilities,
            Map<List<List<DataFile>>, Parsed> parsed) {
        this.shelves = shelves;
        this.laterAdditions = laterAdditions;
        this.knownOn = knownOn;
        this.utilities = utilities;
        this.parsed = parsed;
    }

    public static Catalog builtIn() {
        return ofPacked(DataFile.packed("tariffs"));
    }

    public static Catalog empty() {
        return ofPacked(List.of());
    }

    private static Catalog ofPacked(List<DataFile> files) {
        Shelves shelves = Shelves.EMPTY.plus(files);
        Set<String> later = new HashSet<>();
        shelves.schedules().forEach((id, folders) -> {
            if (folders.get(0).stream().noneMatch(file -> FirstRelease.hasFile(file.name()))) later.add(id);
        });
        return new Catalog(shelves, later);
    }

    /**
     * An archive that stands for itself: it holds only the utilities that the files mention, and takes built-in
     * versions only for one that they do not describe. So a version deleted from a whole archive is gone.
     */
    public static Catalog of(String folder, List<DataFile> files) {
        Set<String> borrowed = utilitiesOf(files);
        borrowed.removeAll(utilitiesOf(
                files.stream().filter(file -> file.stem().equals("utility")).toList()));
        return ofPacked(DataFile.packed("tariffs").stream()
                        .filter(file -> borrowed.contains(Shelves.utilityOf(file.path())))
                        .toList())
                .with(folder, files);
    }

    private static Set<String> utilitiesOf(List<DataFile> files) {
        return files.stream()
                .map(file -> Shelves.utilityOf(file.path()))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** The folder's files are all read now, and all their problems reported. */
    public Catalog with(Path folder) {
        return with(folder.toString(), DataFile.in(folder));
    }

    public Catalog with(String folder, List<DataFile> files) {
        Catalog catalog = withUnread(folder, files);
        Set<String> touched = utilitiesOf(files);
        catalog.requireSound(id -> touched.contains(Shelves.utilityOf(id)));
        return catalog;
    }

    /** A broken file stops only the schedules that use it. */
    public Catalog withUnread(String folder, List<DataFile> files) {
        if (files.isEmpty())
            throw Reason.BAD_FILE.refusalAt(
                    folder,
                    0,
                    "The folder holds no tariff",
                    "Lay it out as UTILITY/utility.yaml and UTILITY/SCHEDULE/VERSION.yaml");
        return new Catalog(shelves.plus(files), laterAdditions);
    }

    /** Reads the schedules and riders with these ids, and reports all their problems. */
    public void requireSound(Predicate<String> wanted) {
        Problems problems = new Problems();
        ids().stream().filter(wanted).forEach(id -> problems.attempt(() -> load(id)));
        shelves.riders().keySet().stream().filter(wanted).forEach(id -> problems.attempt(() -> rider(id)));
        problems.throwIfAny();
    }

    /** The archive as it stood on a day: without the versions issued since. Null is today's. */
    public Catalog knownOn(@Nullable LocalDate day) {
        return day == null
                ? this
                : earlier.computeIfAbsent(day, unused -> new Catalog(shelves, laterAdditions, day, utilities, parsed));
    }

    public List<String> ids() {
        return List.copyOf(shelves.schedules().keySet());
    }

    /** The ids of each utility's schedules, by the utility's id. No file is read. */
    public Map<String, List<String>> idsByUtility() {
        return ids().stream().collect(Collectors.groupingBy(Shelves::utilityOf, TreeMap::new, Collectors.toList()));
    }

    /** The utility of one of {@link #ids}, without reading the schedule. */
    public Utility utilityOf(String id) {
        return utility(
                        Shelves.utilityOf(id),
                        requireNonNull(shelves.schedules().get(id)).get(0).get(0))
                .utility();
    }

    public Schedule find(String shortId) {
        String id = ShortIds.find(
                shortId,
                ids(),
                known -> !laterAdditions.contains(known)
                        || requireNonNull(shelves.schedules().get(known)).size() > 1);
        Schedule schedule = load(id).standing();
        if (schedule != null) return schedule;
        LocalDate first = filings(id).filings().stream()
                .map(Filing::issued)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        throw Reason.NO_VERSION.refusal(
                "No version of " + id + " in the archive had been issued by " + knownOn,
                "Give a day from " + first + " on");
    }

    /** Those that are sound, and known. */
    private Stream<Schedule> usable(Predicate<String> wanted) {
        return ids().stream()
                .filter(wanted)
                .flatMap(id -> new Problems().attempt(() -> Stream.ofNullable(load(id).standing()), Stream.empty()));
    }

    /** Every schedule known. All must be sound. */
    public List<Schedule> schedules() {
        requireSound(id -> true);
        return soundSchedules().toList();
    }

    public Stream<Schedule> soundSchedules() {
        return usable(id -> true);
    }

    /** The names that any sound schedule can be given. */
    public Set<String> inputNames() {
        Set<String> names = inputNames;
        if (names != null) return names;
        names = soundSchedules()
                .flatMap(schedule -> schedule.inputNames().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        inputNames = names;
        return names;
    }

    /** Every sound schedule of the same utility, this one included. */
    public List<Schedule> siblings(Schedule schedule) {
        return usable(id ->
                        Shelves.utilityOf(id).equals(schedule.latest().utility().id()))
                .toList();
    }

    /** Oldest first, with those that a later order has replaced. */
    public List<FiledVersion> filed(Schedule schedule) {
        return load(schedule.id()).versions();
    }

    /** By {@code utility/rider}, attached or not. */
    public Map<String, Rider> riders() {
        return shelves.riders().keySet().stream().collect(Collectors.toMap(id -> id, this::rider));
    }

    /** Every version, by schedule and date. */
    public List<FiledVersion> allVersions() {
        return ids().stream().flatMap(id -> load(id).versions().stream()).toList();
    }

    /** The versions that the given files state, or attach a rider that they state. */
    public List<FiledVersion> versionsFrom(List<DataFile> files) {
        Set<String> names = files.stream().map(DataFile::name).collect(Collectors.toSet());
        return allVersions().stream()
                .filter(filed ->
                        filed.files().stream().skip(1).map(DataFile::name).anyMatch(names::contains))
                .toList();
    }

    private Loaded load(String id) {
        return loaded.computeIfAbsent(id, this::read);
    }

    private Loaded read(String id) {
        String utilityId = Shelves.utilityOf(id);
        UtilityFile utility = utility(
                utilityId, requireNonNull(shelves.schedules().get(id)).get(0).get(0));
        Parsed held = filings(id);
        Problems problems = new Problems();
        if (!held.faults().isEmpty()) problems.add(new RefusalException(held.faults()));
        List<FiledVersion> versions = new ArrayList<>();
        List<Filing> filings = Filings.asKnownOn(held.filings(), knownOn);
        for (Filing filing : filings) {
            if (!filing.issued().isAfter(knownOn))
                problems.attempt(() -> versions.add(VersionReader.read(
                        filing, id.substring(utilityId.length() + 1), utility, name -> rider(utilityId, name))));
        }
        problems.throwIfAny();
        List<Filing> standing = Filings.standing(filings, knownOn);
        List<Version> billing = versions.stream()
                .filter(filed -> standing.contains(filed.filing()))
                .map(FiledVersion::version)
                .toList();
        return new Loaded(billing.isEmpty() ? null : new Schedule(id, billing), List.copyOf(versions));
    }

    private UtilityFile utility(String id, DataFile user) {
        List<DataFile> files = shelves.utilities().get(id);
        if (files == null)
            throw Reason.BAD_FILE.refusalAt(
                    user.name(),
                    0,
                    "The utility " + id + " is not described",
                    "Add " + id + "/utility.yaml with its format, name and zone");
        return utilities.computeIfAbsent(id, unused -> {
            UtilityFile read = null;
            for (DataFile file : files) read = UtilityFile.read(id, file, read);
            return requireNonNull(read);
        });
    }

    /** A user's own schedule stays their own when a built-in one is added under its id. */
    private Parsed filings(String id) {
        return parse(requireNonNull(shelves.schedules().get(id)), laterAdditions.contains(id));
    }

    private Parsed parse(List<List<DataFile>> folders, boolean firstYields) {
        return parsed.computeIfAbsent(folders, unused -> {
            Problems problems = new Problems();
            return new Parsed(Filings.read(folders, firstYields, problems), problems.all());
        });
    }

    private Rider rider(String utilityId, Node name) {
        String prefix = utilityId + "/";
        List<String> names = shelves.riders().keySet().stream()
                .filter(id -> id.startsWith(prefix))
                .map(id -> id.substring(prefix.length()))
                .toList();
        String typed = name.text().toLowerCase(Locale.ROOT);
        if (!names.contains(typed))
            throw name.fault(
                    "There is no rider named " + name.text(),
                    (names.isEmpty() ? "" : Spelling.suggest(typed, names) + ". ") + "A rider's files are " + prefix
                            + "riders/" + typed + "/VERSION.yaml");
        return rider(prefix + typed);
    }

    private Rider rider(String id) {
        return riders.computeIfAbsent(id, unused -> {
            Parsed held = parse(requireNonNull(shelves.riders().get(id)), false);
            if (!held.faults().isEmpty()) throw new RefusalException(held.faults());
            List<Filing> filings = Filings.asKnownOn(held.filings(), knownOn);
            return Rider.of(id.substring(id.indexOf('/') + 1), filings, Filings.standing(filings, knownOn));
        });
    }
}
