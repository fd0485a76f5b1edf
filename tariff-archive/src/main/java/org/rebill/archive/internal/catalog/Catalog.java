package org.rebill.archive.internal.catalog;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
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
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Utility;
import org.rebill.engine.internal.tariff.Version;

/** The archive's schedules. Each is listed and read on first use, so one bill does not pay for them all. */
public final class Catalog {
    /** Schedules enough to be worth reading on several threads. */
    private static final int MANY = 40;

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
    private final Map<String, String> wholeIds = new ConcurrentHashMap<>();
    private final Map<String, List<Schedule>> sound = new ConcurrentHashMap<>();
    private volatile @Nullable Boolean large;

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
        Set<String> later = new HashSet<>();
        Set<String> first = new HashSet<>();
        for (DataFile file : files)
            (FirstRelease.hasFile(file.name()) ? first : later)
                    .add(file.path().substring(0, file.path().lastIndexOf('/')));
        later.removeAll(first);
        return new Catalog(new Shelves(List.of(Layer.Listed.of(files))), later);
    }

    /**
     * An archive that stands for itself: it holds only the utilities that the files mention, and takes built-in
     * versions only for one that they do not describe. So a version deleted from a whole archive is gone.
     */
    public static Catalog of(String folder, List<DataFile> files) {
        Catalog catalog = ofUnread(folder, files);
        catalog.requireSound(utilitiesOf(files));
        return catalog;
    }

    /** As {@link #of}, but a broken file stops only the schedules that use it. */
    public static Catalog ofUnread(String folder, List<DataFile> files) {
        Set<String> borrowed = utilitiesOf(files);
        borrowed.removeAll(utilitiesOf(
                files.stream().filter(file -> file.stem().equals("utility")).toList()));
        return ofPacked(DataFile.packed("tariffs").stream()
                        .filter(file -> borrowed.contains(Shelves.utilityOf(file.path())))
                        .toList())
                .withUnread(folder, files);
    }

    /** An archive's files, a list for each utility, in the order of their ids. */
    public static List<List<DataFile>> byUtility(List<DataFile> files) {
        return List.copyOf(new TreeMap<>(Layer.Listed.of(files).byUtility()).values());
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
        catalog.requireSound(utilitiesOf(files));
        return catalog;
    }

    /** A broken file stops only the schedules that use it. */
    public Catalog withUnread(String folder, List<DataFile> files) {
        if (files.isEmpty()) throw holdsNoTariff(folder);
        return new Catalog(shelves.plus(Layer.Listed.of(files)), laterAdditions);
    }

    /** Only the folder's top is listed now. A broken file stops only the schedules that use it. */
    public Catalog withUnread(Path folder, Consumer<String> notes) {
        if (!Files.isDirectory(folder)) return with(folder);
        Layer layer = Layer.Folder.of(folder, notes);
        requireLaidOut(folder, layer);
        Catalog catalog = new Catalog(shelves.plus(layer), laterAdditions);
        for (String name : layer.utilities()) {
            if (name.endsWith(".yaml") || name.endsWith(".yml")) catalog.noteMisplaced(name);
        }
        return catalog;
    }

    /** The folder above or below an archive must not pass for one, and leave the built-in rates to bill. */
    private static void requireLaidOut(Path folder, Layer layer) {
        Problems problems = new Problems();
        for (String utility : layer.utilities()) {
            if (layer.description(utility) != null) return;
            Shelf shelf = Shelf.of(utility, List.of(layer));
            if (shelf.misplaced().isEmpty() && shelf.files().findAny().isPresent()) return;
            shelf.misplaced().forEach(file -> problems.add(Shelf.outOfPlace(file)));
        }
        problems.throwIfAny();
        throw holdsNoTariff(folder.toString());
    }

    private static RefusalException holdsNoTariff(String folder) {
        return Reason.BAD_FILE.refusalAt(
                folder,
                0,
                "The folder holds no tariff",
                "Lay it out as UTILITY/utility.yaml and UTILITY/SCHEDULE/VERSION.yaml");
    }

    /** A file that is in no schedule's folder stops none, but may have been meant for any. */
    private void noteMisplaced(String utility) {
        for (DataFile file : shelves.of(utility).misplaced()) {
            if (file.path().split("/", -1).length < 3)
                file.notes()
                        .accept(file.name() + " is not read, since it is not where a tariff belongs."
                                + " A version's place is UTILITY/SCHEDULE/VERSION.yaml.");
        }
    }

    /** Reads everything that these utilities have, and reports all its problems. */
    public void requireSound(Collection<String> utilityIds) {
        Problems problems = new Problems();
        List.copyOf(utilityIds).parallelStream()
                .map(utility -> (isLarge() ? afresh() : this).problemsOf(utility))
                .filter(faults -> !faults.isEmpty())
                .forEachOrdered(faults -> problems.add(new RefusalException(faults)));
        problems.throwIfAny();
    }

    /** Those of its schedules, its riders and its misplaced files. */
    public List<Fault> problemsOf(String utility) {
        Problems problems = new Problems();
        Shelf shelf = problems.attempt(() -> shelves.of(utility), Shelf.of(utility, List.of()));
        shelf.misplaced().forEach(file -> problems.add(Shelf.outOfPlace(file)));
        shelf.schedules().keySet().forEach(id -> problems.attempt(() -> load(id)));
        shelf.riders().keySet().forEach(id -> problems.attempt(() -> rider(id)));
        return problems.all();
    }

    /** The same archive with nothing read yet. Work over a large one takes one for each utility, and then drops it. */
    public Catalog afresh() {
        return new Catalog(shelves, laterAdditions, knownOn, new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
    }

    Shelves shelves() {
        return shelves;
    }

    /** Whether it has too many schedules to read them all for one run. */
    public boolean isLarge() {
        Boolean known = large;
        if (known == null) {
            known = shelves.isLarge();
            large = known;
        }
        return known;
    }

    /** The files of the utilities that have been asked for. */
    public Stream<DataFile> listedFiles() {
        return shelves.listedFiles();
    }

    /** The archive as it stood on a day: without the versions issued since. Null is today's. */
    public Catalog knownOn(@Nullable LocalDate day) {
        return day == null
                ? this
                : earlier.computeIfAbsent(day, unused -> new Catalog(shelves, laterAdditions, day, utilities, parsed));
    }

    /** This lists every utility's folder. */
    public List<String> ids() {
        return utilityFolders().stream()
                .flatMap(utility -> idsOf(utility).stream())
                .sorted()
                .toList();
    }

    /** The names at the top of the archive, sorted. Some may hold no schedule. */
    public List<String> utilityFolders() {
        return shelves.utilities().stream().sorted().toList();
    }

    /** Sorted, and empty if there is no such utility. No file is read. */
    public List<String> idsOf(String utility) {
        return List.copyOf(shelves.of(utility).schedules().keySet());
    }

    /** The utility of one of {@link #ids}, without reading the schedule. */
    public Utility utilityOf(String id) {
        return utility(Shelves.utilityOf(id), folders(id).get(0).get(0)).utility();
    }

    private List<List<DataFile>> folders(String id) {
        return requireNonNull(shelves.holding(id).schedules().get(id));
    }

    public Schedule find(String shortId) {
        String id = wholeIds.get(shortId);
        if (id == null) {
            id = ShortIds.find(
                    shortId,
                    shelves,
                    known -> !laterAdditions.contains(known)
                            || (shelves.hasSchedule(known) && folders(known).size() > 1));
            wholeIds.put(shortId, id);
        }
        noteMisplaced(Shelves.utilityOf(id));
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

    /** One of {@link #ids}; null if none of its versions had been issued. Refused if it is broken. */
    public @Nullable Schedule standing(String id) {
        return load(id).standing();
    }

    /** Those that are sound, and known. */
    public List<Schedule> soundAmong(List<String> ids) {
        return (loaded.keySet().containsAll(ids) || ids.size() < MANY ? ids.stream() : ids.parallelStream())
                .flatMap(id -> new Problems().attempt(() -> Stream.ofNullable(standing(id)), Stream.<Schedule>empty()))
                .toList();
    }

    /**
     * The schedules whose inputs a run may name, though it does not bill them: all the sound ones, or of a large archive
     * the built-in ones and those that have been read.
     */
    public List<Schedule> atHand() {
        if (!isLarge()) return soundAmong(ids());
        Set<String> ids = new TreeSet<>(loaded.keySet());
        earlier.values().forEach(day -> ids.addAll(day.loaded.keySet()));
        for (String utility : shelves.builtIn().utilities())
            ids.addAll(Shelf.of(utility, List.of(shelves.builtIn())).schedules().keySet());
        return soundAmong(List.copyOf(ids));
    }

    /** Puts every sound schedule {@link #atHand}, at the cost of reading them all. */
    public void readAll() {
        soundAmong(ids());
    }

    /** The names that the schedules {@link #atHand} can be given. */
    public Set<String> inputNames() {
        Set<String> names = new LinkedHashSet<>();
        atHand().forEach(schedule -> names.addAll(schedule.inputNames()));
        // Any schedule not yet read may go by it, and it harms no other.
        if (isLarge()) names.add(InputNames.BILL_DATE);
        return names;
    }

    /** Every sound schedule of the same utility, this one included. */
    public List<Schedule> siblings(Schedule schedule) {
        return soundOf(schedule.latest().utility().id());
    }

    public List<Schedule> soundOf(String utility) {
        // Not computeIfAbsent, whose lock would be held while this thread helps with other threads' work.
        List<Schedule> known = sound.get(utility);
        if (known == null) {
            known = soundAmong(idsOf(utility));
            sound.put(utility, known);
        }
        return known;
    }

    /** Oldest first, with those that a later order has replaced. */
    public List<FiledVersion> filed(Schedule schedule) {
        return load(schedule.id()).versions();
    }

    /** By {@code utility/rider}, attached or not. */
    public Map<String, Rider> ridersOf(String utility) {
        return shelves.of(utility).riders().keySet().stream().collect(Collectors.toMap(id -> id, this::rider));
    }

    /** Every version, by schedule and date. */
    public List<FiledVersion> allVersions() {
        return ids().stream().flatMap(id -> load(id).versions().stream()).toList();
    }

    /** The versions of sound schedules that the given files state, or attach a rider that they state. */
    public List<FiledVersion> versionsFrom(List<DataFile> files) {
        Set<String> names = files.stream().map(DataFile::name).collect(Collectors.toSet());
        return utilitiesOf(files).stream()
                .sorted()
                .flatMap(utility -> soundOf(utility).stream())
                .flatMap(schedule -> filed(schedule).stream())
                .filter(filed ->
                        filed.files().stream().skip(1).map(DataFile::name).anyMatch(names::contains))
                .toList();
    }

    private Loaded load(String id) {
        return loaded.computeIfAbsent(id, this::read);
    }

    private Loaded read(String id) {
        String utilityId = Shelves.utilityOf(id);
        UtilityFile utility = utility(utilityId, folders(id).get(0).get(0));
        Parsed held = filings(id);
        Problems problems = new Problems();
        shelves.of(utilityId).misplacedAt(id).forEach(file -> problems.add(Shelf.outOfPlace(file)));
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
        List<DataFile> files = shelves.of(id).descriptions();
        if (files.isEmpty())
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
        return parse(folders(id), laterAdditions.contains(id));
    }

    private Parsed parse(List<List<DataFile>> folders, boolean firstYields) {
        return parsed.computeIfAbsent(folders, unused -> {
            Problems problems = new Problems();
            return new Parsed(Filings.read(folders, firstYields, problems), problems.all());
        });
    }

    private Rider rider(String utilityId, Node name) {
        String prefix = utilityId + "/";
        List<String> names = shelves.of(utilityId).riders().keySet().stream()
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
            Shelf shelf = shelves.holding(id);
            List<DataFile> misplaced = shelf.misplacedAt(id.replace("/", "/riders/"));
            if (!misplaced.isEmpty()) throw Shelf.outOfPlace(misplaced.get(0));
            Parsed held = parse(requireNonNull(shelf.riders().get(id)), false);
            if (!held.faults().isEmpty()) throw new RefusalException(held.faults());
            List<Filing> filings = Filings.asKnownOn(held.filings(), knownOn);
            return Rider.of(id.substring(id.indexOf('/') + 1), filings, Filings.standing(filings, knownOn));
        });
    }
}
