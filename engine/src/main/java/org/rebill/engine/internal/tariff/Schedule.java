package org.rebill.engine.internal.tariff;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.Tariff;
import org.rebill.engine.internal.base.Reason;

/** A schedule's versions, oldest first, each in force until the next begins. */
public final class Schedule implements Tariff {
    private final String id;
    private final List<Version> versions;
    private final Set<String> inputNames;
    private final Note beyondArchive;
    private final BalanceNames balances;
    private final AccountInputs accountInputs;

    /** Worked out on first use, since most copies of a schedule price one bill and hand nothing on. */
    private final Map<String, Map<String, Recall>> recalls = new ConcurrentHashMap<>();

    public Schedule(String id, List<Version> versions) {
        this.id = id;
        this.versions =
                versions.stream().sorted(Comparator.comparing(Schedule::start)).toList();
        balances = new BalanceNames(this.versions);
        beyondArchive = new Note(
                "beyond-archive",
                "The archive is known to reach " + latest().utility().knownThrough() + "; newer sheets may exist.");
        Set<String> names = new LinkedHashSet<>();
        for (Version version : versions) names.addAll(version.inputNames());
        accountInputs = new AccountInputs(this.versions, names);
        names.addAll(accountInputs.names());
        inputNames = Collections.unmodifiableSet(names);
    }

    private Schedule(Schedule original, List<Version> changed) {
        id = original.id;
        versions = changed;
        inputNames = original.inputNames;
        beyondArchive = original.beyondArchive;
        balances = original.balances;
        accountInputs = original.accountInputs;
    }

    /** A copy with the same change made to each version. The change must keep their dates and inputs. */
    public Schedule changed(UnaryOperator<Version> change) {
        return new Schedule(this, versions.stream().map(change).toList());
    }

    /** A copy in which one of its versions is in force on every day. */
    public Schedule onlyUnder(Version version) {
        return new Schedule(this, List.of(version.undated()));
    }

    private static LocalDate start(Version version) {
        return requireNonNullElse(version.effective(), LocalDate.MIN);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return latest().title();
    }

    @Override
    public List<String> versionIds() {
        return versions.stream().map(Version::id).toList();
    }

    @Override
    public String versionIdOn(LocalDate day) {
        return on(day).id();
    }

    public List<Version> versions() {
        return versions;
    }

    public Version latest() {
        return versions.get(versions.size() - 1);
    }

    public ZoneId zone() {
        return latest().utility().zone();
    }

    /** What the bills of one of its versions record for later bills, by name. */
    public Map<String, Recall> recalls(Version version) {
        Map<String, Recall> known = recalls.get(version.id());
        return known != null
                ? known
                : recalls.computeIfAbsent(
                        version.id(),
                        id -> Recall.forFirstOf(versions.subList(versionIds().indexOf(id), versions.size())));
    }

    public AccountInputs accountInputs() {
        return accountInputs;
    }

    public Currency currency() {
        return latest().utility().currency();
    }

    public BalanceNames balances() {
        return balances;
    }

    public Set<String> inputNames() {
        return inputNames;
    }

    /** The note for a period that begins after the last day that the archive is known to reach; else null. */
    public @Nullable Note beyondArchive(LocalDate firstDay) {
        LocalDate known = latest().utility().knownThrough();
        return known != null && firstDay.isAfter(known) ? beyondArchive : null;
    }

    public Version on(LocalDate day) {
        for (int i = versions.size() - 1; i >= 0; i--) {
            if (!day.isBefore(start(versions.get(i)))) return versions.get(i);
        }
        LocalDate first = start(versions.get(0));
        throw Reason.NO_VERSION.refusal(
                day + " is before the earliest version of " + id + " held, which begins on " + first,
                "Bill a later period, or use --as-of " + first + " to price it under that version");
    }
}
