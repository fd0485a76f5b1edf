package org.rebill.meter.internal.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Schedule;

/** The inputs that columns may name. Those of the tariffs in use come first, which also spares loading the archive. */
public final class TariffInputs {
    /** For reads alone, whose columns are no tariff's inputs. */
    public static final TariffInputs NONE = new TariffInputs(null, List.of());

    private final @Nullable Tariffs archive;
    private final Set<String> ids;
    private final boolean withSiblings;
    private @Nullable List<Schedule> inUse;
    private @Nullable Boolean readBillDate;

    public TariffInputs(@Nullable Tariffs archive, Collection<String> ids) {
        this(archive, ids, false);
    }

    /** {@code withSiblings} puts every schedule of the same utilities in use. */
    public TariffInputs(@Nullable Tariffs archive, Collection<String> ids, boolean withSiblings) {
        this.withSiblings = withSiblings;
        this.archive = archive;
        this.ids = new LinkedHashSet<>(ids);
    }

    TariffInputs and(Collection<String> more) {
        return new TariffInputs(
                archive, Stream.concat(ids.stream(), more.stream()).toList(), withSiblings);
    }

    private List<Schedule> inUse() {
        if (inUse != null) return inUse;
        List<Schedule> found = new ArrayList<>();
        for (String id : ids) {
            try {
                if (archive == null) continue;
                Schedule schedule = archive.find(id);
                found.addAll(withSiblings ? archive.siblings(schedule) : List.of(schedule));
            } catch (RefusalException reportedWithItsRow) {
                // The other rows are still read.
            }
        }
        inUse = found;
        return found;
    }

    boolean isAnyInUse() {
        return !inUse().isEmpty();
    }

    /** Those of the tariffs in use, or of the whole archive if none is known. */
    public Set<String> own() {
        if (!isAnyInUse()) return all();
        Set<String> names = new LinkedHashSet<>();
        inUse().forEach(schedule -> names.addAll(schedule.inputNames()));
        return asColumns(names);
    }

    /** With those of the same utilities' other schedules, which an audit tries. */
    Set<String> nearby() {
        if (archive == null || !isAnyInUse()) return all();
        Set<String> names = new LinkedHashSet<>();
        for (Schedule schedule : inUse())
            archive.siblings(schedule).forEach(sibling -> names.addAll(sibling.inputNames()));
        return asColumns(names);
    }

    Set<String> all() {
        // Of a large archive, only the tariffs that have been found are at hand.
        inUse();
        return archive == null ? Set.of() : asColumns(archive.inputNames());
    }

    /** A bill's date is a field of its row, in any form of date, unless a tariff declares an input of that name. */
    private Set<String> asColumns(Set<String> names) {
        if (!names.contains(InputNames.BILL_DATE)
                || !declared(InputNames.BILL_DATE).isEmpty()) return names;
        Set<String> others = new LinkedHashSet<>(names);
        others.remove(InputNames.BILL_DATE);
        return others;
    }

    /** Whether any tariff has rates that go by the day on which a bill is rendered. */
    public boolean readBillDate() {
        if (readBillDate == null)
            readBillDate = archive != null && archive.inputNames().contains(InputNames.BILL_DATE);
        return readBillDate;
    }

    /** As the versions in use declare it. */
    List<Input> declared(String input) {
        return inUse().stream()
                .flatMap(schedule -> schedule.versions().stream())
                .flatMap(version -> Stream.ofNullable(version.inputs().get(input)))
                .toList();
    }

    /** The most decimals that a bill may have. Never fewer than a cent has, since not every tariff may be known yet. */
    public int decimals() {
        return inUse().stream()
                .mapToInt(schedule -> schedule.currency().decimals())
                .reduce(Currency.DOLLARS.decimals(), Math::max);
    }

    public boolean mayBe(Input.Type type, String input) {
        List<Input> declared = declared(input);
        return (declared.isEmpty() && archive != null)
                ? archive.typesOf(input).contains(type)
                : declared.stream().anyMatch(each -> each.type() == type);
    }
}
