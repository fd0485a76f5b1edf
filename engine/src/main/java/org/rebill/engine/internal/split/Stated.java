package org.rebill.engine.internal.split;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Lists;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.measure.Metering;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.TimeOfUse;

/** The quantities that the user states for a whole period, and those that follow from them. */
final class Stated {
    /** One time-of-use period's energy, and a version whose calendar says when that period falls. */
    record Part(Measure measure, InForce rules, Exact amount) {}

    private final List<InForce> versions;
    private final @Nullable Metering metering;
    private final Calendars calendars;
    private final Consumer<Note> notes;

    Stated(List<InForce> versions, @Nullable Metering metering, Calendars calendars, Consumer<Note> notes) {
        this.calendars = calendars;
        this.versions = versions;
        this.metering = metering;
        this.notes = notes;
    }

    boolean isMetered(Measure measure) {
        return metering != null && metering.has(measure.kind());
    }

    /** Null if it is for the reads to say. */
    @Nullable
    Exact amount(Measure measure, InForce rules) {
        Exact given = rules.facts().number(measure.name());
        if (measure.hours() != null) given = inPeriod(measure, given, rules);
        else if (!measure.kind().isPeak() && rules.facts().hasPeriods()) {
            List<Part> parts = parts(measure.kind(), rules);
            if (!parts.isEmpty()) given = sum(parts);
        }
        return given == null
                        && measure.kind() == Measure.Kind.KWH_EXPORTED
                        && !isMetered(measure)
                        && exportsNothing(measure, rules)
                ? Exact.ZERO
                : given;
    }

    private @Nullable Exact inPeriod(Measure measure, @Nullable Exact given, InForce rules) {
        if (given == null && metering != null) return null;
        if (calendars.mayHold(rules, measure))
            return given == null && calendars.isOnePeriod(rules, requireNonNull(measure.hours()))
                    ? rules.facts().number(measure.kind().input)
                    : given;
        if (given != null
                && given.signum() > 0
                && versions.stream().noneMatch(other -> hasHours(measure.name(), other)))
            throw noHours(measure, given, rules.period());
        return given == null || measure.kind().isPeak() ? Exact.ZERO : given;
    }

    private boolean hasHours(String name, InForce rules) {
        Measure own = rules.version().measures().get(name);
        return own != null && calendars.mayHold(rules, own);
    }

    static RefusalException noHours(Measure measure, Exact given, Span period) {
        return Reason.BAD_INPUT.refusal(
                measure.label() + " is " + given + ", but that period has no hours from " + period,
                "Check the dates, or give " + measure.name() + " as 0");
    }

    /** A customer who gives no exports has none, but a total does not say in which period they fell. */
    private static boolean exportsNothing(Measure measure, InForce rules) {
        Exact total = rules.facts().number(InputNames.KWH_EXPORTED);
        return measure.hours() == null || total == null || total.signum() == 0;
    }

    /**
     * The time-of-use periods that make up the whole of some energy, as a version sees it; empty unless they are all
     * stated. Refused if they disagree with a stated total.
     */
    List<Part> parts(Measure.Kind kind, InForce rules) {
        if (!rules.facts().hasPeriods()) return List.of();
        List<List<Part>> sets = completeSets(kind, rules);
        if (sets.isEmpty()) return List.of();
        List<Part> parts = describeTheWhole(sets, kind) ? sets.get(0) : joined(sets);
        Exact total = rules.facts().number(kind.input);
        InForce untimed = versions.stream()
                .filter(own -> own.version().timeOfUse() == null)
                .findFirst()
                .orElse(null);
        // Exports by period are for the same days as the use beside them.
        if (untimed != null && total == null && kind != Measure.Kind.KWH && leavesRestUntimed(Measure.Kind.KWH))
            return Lists.union(parts, List.of(new Part(Measure.of(kind), untimed, Exact.ZERO)));
        if (untimed != null && versions.size() > 1 && (total == null || total.compareTo(sum(parts)) > 0)) {
            notes.accept(new Note(
                    "periods-restated",
                    total == null
                            ? "The time-of-use periods are taken as the whole bill's "
                                    + Measure.of(kind).label()
                                    + ". If they are only for the days that have them, give the whole as " + kind.input
                                    + "."
                            : "The time-of-use periods add up to " + sum(parts) + ", and the rest of the " + total + " "
                                    + kind.unit + " is taken as used on the days that have no periods."));
            if (total != null)
                return Lists.union(parts, List.of(new Part(Measure.of(kind), untimed, total.minus(sum(parts)))));
        }
        if (total != null && !total.equals(sum(parts)))
            throw Reason.BAD_INPUT.refusal(
                    Measure.of(kind).label() + " is " + total + ", but the time-of-use periods add up to " + sum(parts),
                    "Make them agree, or leave " + kind.input + " out");
        return parts;
    }

    /**
     * Where versions have different periods, the user may state each version's periods for the whole bill, or each
     * period once for the days that have it, as a bill prints them. The first is meant if every set has the same sum.
     */
    boolean statesEachVersionWhole(Measure.Kind kind) {
        return versions.size() == 1 || describeTheWhole(completeSets(kind, versions.get(0)), kind);
    }

    /** Whether a total is stated beside periods that are only for the days that have them, and the rest is the other days'. */
    boolean leavesRestUntimed(Measure.Kind kind) {
        return versions.size() > 1
                && parts(kind, versions.get(0)).stream()
                        .anyMatch(part -> part.measure().hours() == null);
    }

    private boolean describeTheWhole(List<List<Part>> sets, Measure.Kind kind) {
        if (sets.size() < 2) return true;
        Exact first = sum(sets.get(0));
        if (sets.stream().anyMatch(set -> !sum(set).equals(first))) return false;
        Exact each = sum(joined(sets));
        Exact total = versions.get(0).facts().number(kind.input);
        if (total == null && !each.equals(first))
            notes.accept(new Note(
                    "periods-restated",
                    "Each version's time-of-use periods add up to " + first + ", which is taken as the whole bill's "
                            + Measure.of(kind).label() + ". If each is for its own version's days, give " + kind.input
                            + " as " + each + "."));
        return total == null || total.equals(first) || each.equals(first);
    }

    /** Each version's periods, the asking version's first; none at all if any period is neither stated nor empty. */
    private List<List<Part>> completeSets(Measure.Kind kind, InForce asking) {
        List<List<Part>> sets = new ArrayList<>(1);
        boolean anyStated = false;
        // A later version that restates this bill has no days in it, and sees the periods of those that do.
        for (InForce rules :
                versions.stream().anyMatch(own -> own.version().timeOfUse() != null) ? versions : List.of(asking)) {
            TimeOfUse hours = rules.version().timeOfUse();
            if (hours == null) continue;
            List<Part> set = new ArrayList<>();
            for (Measure each : Measure.byPeriod(kind, hours)) {
                Exact amount = amount(each, rules);
                if (amount == null) return List.of();
                anyStated |= rules.facts().has(each.name());
                set.add(new Part(each, rules, amount));
            }
            sets.add(rules.equals(asking) ? 0 : sets.size(), set);
        }
        return anyStated ? sets : List.of();
    }

    private static List<Part> joined(List<List<Part>> sets) {
        Map<String, Part> byName = new LinkedHashMap<>();
        sets.forEach(
                set -> set.forEach(part -> byName.putIfAbsent(part.measure().name(), part)));
        return List.copyOf(byName.values());
    }

    private static Exact sum(List<Part> parts) {
        Exact sum = Exact.ZERO;
        for (Part part : parts) sum = sum.plus(part.amount());
        return sum;
    }
}
