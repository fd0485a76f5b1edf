package org.rebill.archive.internal.diff;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.diff.FileChange.Reach;
import org.rebill.archive.internal.diff.FileChange.Trial;
import org.rebill.archive.internal.read.Filing;
import org.rebill.archive.internal.yaml.Trees;
import org.rebill.engine.internal.base.Span;

/** Compares the versions of one schedule or rider: each edited one with what it was, and each new one with the last. */
final class LineageDiff {
    /** For a version with no dates at all. */
    private static final LocalDate ANY_DAY = LocalDate.of(2000, 1, 1);

    private final String owner;
    private final Lineage older;
    private final Lineage newer;
    private final LocalDate pastEnds;

    /** Of each version that both archives have, whole. */
    private final Map<String, Edits> edited = new LinkedHashMap<>();

    LineageDiff(String owner, Lineage older, Lineage newer, LocalDate pastEnds) {
        this.owner = owner;
        this.older = older;
        this.newer = newer;
        this.pastEnds = pastEnds;
        for (Filing is : newer.filings()) {
            Filing was = older.named(is.id());
            if (was != null)
                edited.put(
                        is.id(),
                        new Edits(
                                older.sheet(was),
                                newer.sheet(is),
                                ArchiveDiff.earlier(
                                        older.days(was).from(), newer.days(is).from())));
        }
    }

    List<FileChange> changes() {
        List<FileChange> changes = new ArrayList<>();
        for (Filing was : older.filings()) {
            if (newer.named(was.id()) == null) changes.add(removed(was));
        }
        for (Filing is : newer.filings()) {
            FileChange change = edited.containsKey(is.id()) ? edited(is) : added(is);
            if (!change.edits().isEmpty()) changes.add(change);
        }
        return changes;
    }

    private FileChange removed(Filing was) {
        Span days = older.days(was);
        List<Reach> reaches = new ArrayList<>();
        for (Lineage.Use use : older.usesOf(was)) {
            Span shared = use.days().overlap(days);
            if (shared != null)
                reaches.add(new Reach(use.schedule(), use.filed().version().id(), null, shared, List.of()));
        }
        Edit removal =
                new Edit("", "version removed", start(was), "", older.sheet(was).source(), null, days.from(), true);
        return change(was, List.of(removal), List.of(), days.from(), reaches);
    }

    private FileChange added(Filing is) {
        Span days = newer.days(is);
        Filing previous = newer.before(is);
        Filing former = previous == null ? formerFirst(is) : null;
        boolean replaces = !is.replaces().isEmpty();
        List<Edit> edits = new ArrayList<>(List.of(new Edit(
                "",
                "new version" + (former == null ? "" : ", in place of " + former.id())
                        + (previous == null ? "" : (replaces ? ", replacing " : ", following ") + previous.id()),
                "",
                start(is),
                newer.sheet(is).source(),
                null,
                days.from(),
                true)));
        List<Leap> leaps = List.of();
        Sheet last = previous != null ? newer.sheet(previous) : former != null ? older.sheet(former) : null;
        if (last != null) {
            Edits since = new Edits(last, newer.sheet(is), days.from());
            // Every filing has its own date and citations, and an amendment need not restate a total.
            since.edits.stream()
                    .filter(edit -> edit.firstDay() != null
                            && !edit.key().matches("(effective|amends|replaces)(\\..*)?")
                            && !(edit.after().isEmpty()
                                    && edit.key().matches("(totals|issued|original|first_cycle_from)(\\..*)?")))
                    .forEach(edits::add);
            leaps = since.leaps;
        }
        List<Reach> reaches = new ArrayList<>();
        for (Lineage.Use use : newer.usesOf(is)) {
            Span shared = use.days().overlap(days);
            if (shared == null) continue;
            Span both = former == null || !newer.rider().isEmpty() ? null : shared.overlap(older.days(former));
            reaches.add(reach(
                    use,
                    shared,
                    both == null
                            ? succession(is, previous, use, shared)
                            : List.of(sameDay(use, both, knownOn(is, use), ""))));
        }
        // An order that replaces interim rates keeps them, so --known-on still gives the bills as issued.
        boolean takesRecordedDays = !replaces
                && older.filings().stream().anyMatch(old -> !is.effective().isBefore(old.effective()))
                && !is.effective().isAfter(older.lastOnRecord());
        return change(is, edits, leaps, takesRecordedDays ? is.effective() : null, reaches);
    }

    /** A first version follows none, but may be a removed one under another name or date. */
    private @Nullable Filing formerFirst(Filing is) {
        return older.filings().stream()
                .filter(was -> newer.named(was.id()) == null)
                .reduce((first, next) -> next.effective().isAfter(is.effective()) ? first : next)
                .orElse(null);
    }

    private List<Trial> succession(Filing is, @Nullable Filing previous, Lineage.Use use, Span days) {
        LocalDate day = is.effective();
        LocalDate knownOn = knownOn(is, use);
        if (previous != null && !is.replaces().isEmpty()) {
            LocalDate first = ArchiveDiff.later(sameDay(use, days, null, "").day(), previous.effective());
            return List.of(new Trial(first, knownOn, first, is.issued().minusDays(1), newer.rider()));
        }
        if (newer.rider().isEmpty()) {
            if (previous == null) return List.of();
            LocalDate last = Edits.date(previous.root().find("until"), LocalDate.MAX);
            return List.of(new Trial(day, knownOn, ArchiveDiff.earlier(last, day.minusDays(1)), knownOn, ""));
        }
        if (use.filed().filing().effective().isBefore(day))
            return List.of(new Trial(day, knownOn, day.minusDays(1), knownOn, newer.rider()));
        return olderUse(use) == null ? List.of() : List.of(sameDay(use, days, knownOn, newer.rider()));
    }

    /** An edit that other versions inherit is listed here alone, and reaches them too. */
    private FileChange edited(Filing is) {
        List<Reach> reaches = new ArrayList<>();
        LocalDate firstDay = null;
        for (Filing heir : newer.filings()) {
            List<Edit> billing = madeIn(is, heir).stream()
                    .filter(edit -> edit.firstDay() != null)
                    .toList();
            if (billing.isEmpty()) continue;
            LocalDate first = billing.stream()
                    .map(edit -> requireNonNull(edit.firstDay()))
                    .reduce(LocalDate.MAX, ArchiveDiff::earlier);
            if (!billing.stream().allMatch(this::isNewcomersRow))
                firstDay = firstDay == null ? first : ArchiveDiff.earlier(firstDay, first);
            reaches.addAll(reaches(heir, billing, first));
        }
        Edits base = edited.get(baseOf(is));
        List<Leap> leaps = requireNonNull(edited.get(is.id())).leaps.stream()
                .filter(leap -> base == null
                        || base.leaps.stream().noneMatch(other -> other.key().equals(leap.key())))
                .toList();
        return change(is, madeIn(is, is), leaps, firstDay, reaches);
    }

    /** Whether it adds a row to a rider's table for a schedule that did not attach the rider before. */
    private boolean isNewcomersRow(Edit edit) {
        return !newer.rider().isEmpty()
                && edit.before().isEmpty()
                && newer.uses().stream()
                        .map(Lineage.Use::schedule)
                        .filter(id -> older.uses().stream()
                                .noneMatch(use -> use.schedule().equals(id)))
                        .anyMatch(
                                id -> (edit.key() + ".").contains(".table." + id.substring(id.indexOf('/') + 1) + "."));
    }

    /** The edits of one version that were made in a given version's file. */
    private List<Edit> madeIn(Filing source, Filing heir) {
        Edits whole = edited.get(heir.id());
        return whole == null
                ? List.of()
                : whole.edits.stream()
                        .filter(edit -> origin(heir, edit).id().equals(source.id()))
                        .toList();
    }

    private Filing origin(Filing version, Edit edit) {
        Edits base = edit.isOwn() ? null : edited.get(baseOf(version));
        if (base == null) return version;
        return base.edits.stream()
                .filter(other -> other.key().equals(edit.key())
                        && other.before().equals(edit.before())
                        && other.after().equals(edit.after()))
                .findFirst()
                .map(other -> origin(requireNonNull(newer.named(baseOf(version))), other))
                .orElse(version);
    }

    /** A file that amends a built-in version of its own name has no base among these. */
    private static String baseOf(Filing version) {
        String base = version.root().text("amends", "");
        return base.equals(version.id()) ? "" : base;
    }

    private List<Reach> reaches(Filing version, List<Edit> edits, LocalDate firstDay) {
        Span days = new Span(
                firstDay, ArchiveDiff.later(firstDay, newer.days(version).to()));
        List<Reach> reaches = new ArrayList<>();
        for (Lineage.Use use : newer.usesOf(version)) {
            boolean isRider = !newer.rider().isEmpty();
            Span shared = isRider ? use.days().overlap(days) : days;
            Lineage.Use was = olderUse(use);
            // A rider may have a price for each schedule, of which only another's has changed.
            boolean isSpared = isRider
                    && was != null
                    && newer.lastStood(version) == null
                    && Trees.agree(was.filed().root(), use.filed().root());
            if (shared == null || isSpared) continue;
            String noPrice = "(closed|issued|interim|amends|replaces|effective|first_cycle_from"
                    + (isRider ? "" : "|until") + ")(\\..*)?";
            List<Trial> trials = edits.stream()
                    .filter(edit -> was != null && !edit.key().matches(noPrice))
                    .map(edit -> new Span(
                                    ArchiveDiff.later(requireNonNull(edit.firstDay()), version.effective()),
                                    LocalDate.MAX)
                            .overlap(shared))
                    .filter(Objects::nonNull)
                    .map(own -> sameDay(use, own, knownOn(version, use), newer.rider()))
                    .distinct()
                    .toList();
            reaches.add(reach(use, shared, trials));
        }
        return reaches;
    }

    private Lineage.@Nullable Use olderUse(Lineage.Use use) {
        return older.uses().stream()
                .filter(other -> other.name().equals(use.name()))
                .findFirst()
                .orElse(null);
    }

    /** Replaced rates bill only as the archive stood before the order that replaced them. */
    private @Nullable LocalDate knownOn(Filing version, Lineage.Use use) {
        LocalDate own = newer.lastStood(version);
        return own == null || use.knownOn() == null
                ? own != null ? own : use.knownOn()
                : ArchiveDiff.earlier(own, use.knownOn());
    }

    /** The two archives' rates of the first of some days; of the last, if the first is not known. */
    static Trial sameDay(Lineage.Use use, Span days, @Nullable LocalDate knownOn, String rider) {
        LocalDate first = ArchiveDiff.later(days.from(), use.filed().filing().effective());
        LocalDate last =
                ArchiveDiff.earlier(days.to(), Edits.date(use.filed().root().find("until"), LocalDate.MAX));
        LocalDate day = !first.equals(LocalDate.MIN) ? first : last.equals(LocalDate.MAX) ? ANY_DAY : last;
        return new Trial(day, knownOn, null, knownOn, rider);
    }

    static Reach reach(Lineage.Use use, Span days, List<Trial> trials) {
        return new Reach(use.schedule(), use.filed().version().id(), use.filed(), days, trials);
    }

    /** {@code firstDay} is the first of the days already on record whose bills can change; null if there is none. */
    private FileChange change(
            Filing version, List<Edit> edits, List<Leap> leaps, @Nullable LocalDate firstDay, List<Reach> reaches) {
        boolean isFuture = firstDay != null && firstDay.isAfter(pastEnds) && pastEnds.isAfter(LocalDate.MIN);
        return new FileChange(
                owner,
                version.id(),
                edits,
                leaps.stream().map(leap -> leap.in(owner + " " + version.id())).toList(),
                firstDay != null && !isFuture,
                isFuture ? pastEnds : null,
                reaches);
    }

    private static String start(Filing version) {
        return "from " + (version.effective().equals(LocalDate.MIN) ? "an unknown date" : version.effective());
    }
}
