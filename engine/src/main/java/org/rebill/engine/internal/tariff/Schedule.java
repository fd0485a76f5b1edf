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
import org.rebill.engine.RefusalException;
import org.rebill.engine.Tariff;
import org.rebill.engine.internal.base.Reason;

/** A schedule's versions, oldest first, each in force until it ends or the next begins. */
public final class Schedule implements Tariff {
    private final String id;
    private final List<Version> versions;
    private final Set<String> inputNames;

    private final BalanceNames balances;
    private final AccountInputs accountInputs;

    /** Worked out on first use, since most copies of a schedule price one bill and hand nothing on. */
    private final Map<String, Map<String, Recall>> recalls = new ConcurrentHashMap<>();

    private volatile @Nullable Boolean usesHistory;

    public Schedule(String id, List<Version> versions) {
        this.id = id;
        this.versions =
                versions.stream().sorted(Comparator.comparing(Schedule::start)).toList();
        balances = new BalanceNames(this.versions);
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

    /** Whether any of its bills can depend on the account's earlier ones. */
    public boolean usesHistory() {
        Boolean known = usesHistory;
        if (known == null) {
            known = versions.stream().anyMatch(Needs::usesHistory);
            usesHistory = known;
        }
        return known;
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

    public boolean isMeasure(String name) {
        for (Version version : versions) {
            if (version.isMeasure(name)) return true;
        }
        return false;
    }

    /** The version in force on a day. Refused if there is none. */
    public Version on(LocalDate day) {
        Version version = nearest(day);
        if (day.isBefore(start(version))) throw notBegun(day);
        if (version.tenure().hasEndedBy(day)) throw ended(version);
        return version;
    }

    /** The same, except that rates which ended with an unknown successor are the best that is held for later days. */
    public Version lastHeldOn(LocalDate day) {
        Version version = nearest(day);
        return version.tenure().hasEndedBy(day) && version.tenure().isSuccessorUnknown() ? version : on(day);
    }

    public boolean isInForce(Version version, LocalDate day) {
        return nearest(day).id().equals(version.id())
                && !day.isBefore(start(version))
                && !version.tenure().hasEndedBy(day);
    }

    /** The last version to begin by a day, ended or not; else the first. */
    public Version nearest(LocalDate day) {
        for (int i = versions.size() - 1; i > 0; i--) {
            if (!day.isBefore(start(versions.get(i)))) return versions.get(i);
        }
        return versions.get(0);
    }

    public RefusalException notBegun(LocalDate day) {
        LocalDate first = start(versions.get(0));
        return Reason.NO_VERSION.refusal(
                day + " is before the earliest version held of " + Labels.quoted(title()) + ", which begins on "
                        + first,
                "Bill a later period, or use --as-of " + first + " to price it under that version");
    }

    public RefusalException ended(Version version) {
        Tenure tenure = version.tenure();
        int next = versions.indexOf(version) + 1;
        return Reason.NO_VERSION.refusal(
                (next == versions.size() && !tenure.isSuccessorUnknown()
                                ? Labels.quoted(title()) + " was withdrawn"
                                : "For " + Labels.quoted(title()) + ", " + Labels.version(version) + " ended")
                        + " after "
                        + (tenure.byBillDate() ? "bills rendered on " : "") + tenure.until()
                        + (next == versions.size()
                                ? ""
                                : ", and the next one held begins on "
                                        + versions.get(next).effective()),
                (tenure.isSuccessorUnknown()
                                ? "Add the rates that followed"
                                : tenure.successor().isEmpty()
                                        ? "Bill only the days through then"
                                        : "Bill the later days under " + tenure.successor())
                        + ", or use --as-of " + tenure.until() + " to price the period under that version");
    }
}
