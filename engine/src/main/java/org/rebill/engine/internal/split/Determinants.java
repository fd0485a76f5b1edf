package org.rebill.engine.internal.split;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Metering;
import org.rebill.engine.internal.measure.Prices;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Value;

/** One period's kWh, kW and the like: as given, or else as measured from its reads. It serves one bill. */
public final class Determinants {
    /** Energy that a stretch has been given. */
    private record Placed(Measure measure, InForce rules, Span days) {}

    /** A chain of the few that one bill has asked for. */
    private record Whole(
            Measure measure,
            InForce rules,
            Step step,
            @Nullable Whole earlier) {}

    private final List<InForce> versions;
    private final Stated stated;
    private final Metered metered;
    private final Calendars calendars;
    private @Nullable Whole wholes;
    private @Nullable Map<Placed, Step> placed;

    private final boolean hasReads;

    public Determinants(
            List<InForce> versions, @Nullable Reads reads, GapPolicy gaps, Prices prices, Consumer<Note> notes) {
        this.versions = versions;
        hasReads = reads != null;
        Metering metering = reads == null ? null : new Metering(reads, gaps, notes);
        calendars = new Calendars(prices, notes);
        stated = new Stated(versions, metering, calendars, notes);
        metered = new Metered(metering, calendars);
    }

    public List<InForce> versions() {
        return versions;
    }

    /** Whether anything but a count of days says when the energy was used. */
    public boolean placesEnergy() {
        return hasReads || versions.get(0).facts().has(InputNames.KWH_BEFORE_CHANGE);
    }

    /** Whether the user or the reads give a quantity. */
    public boolean isGiven(Measure measure, InForce rules) {
        return rules.facts().has(measure.name()) || stated.isMetered(measure);
    }

    /** As a stretch sees it: the whole period's peak, or its own energy at the same rate over the whole period. */
    public Step of(Measure measure, Stretch stretch) {
        if (measure.kind().isPeak() || stretch.isWhole()) return whole(measure, stretch.rules());
        return stretch.scaledUp(energy(measure, stretch.rules(), stretch.days()), measure.label());
    }

    public Step whole(Measure measure, InForce rules) {
        for (Whole known = wholes; known != null; known = known.earlier()) {
            if (known.rules().equals(rules) && known.measure().isSameAs(measure)) return known.step();
        }
        Exact amount = stated.amount(measure, rules);
        boolean peak = measure.kind().isPeak();
        Step step;
        if (amount != null) step = Step.given(measure, amount);
        else step = peak ? metered.peak(measure, rules) : metered.unstated(measure, rules, rules.period());
        wholes = new Whole(measure, rules, step, wholes);
        return step;
    }

    /** What really fell in some days. */
    public Step energy(Measure measure, InForce rules, Span days) {
        if (days.equals(rules.period())) return whole(measure, rules);
        if (placed == null) placed = new LinkedHashMap<>();
        return placed.computeIfAbsent(new Placed(measure, rules, days), unused -> place(measure, rules, days));
    }

    private Step place(Measure measure, InForce rules, Span days) {
        return days.equals(rules.period())
                ? whole(measure, rules)
                : new Placement(versions, stated, metered, calendars).energy(measure, rules, days);
    }

    /** As a stretch sees it: its own days' reads at their prices, at the same rate over the whole period. */
    public Step priced(Value.Priced rule, Stretch stretch) {
        Step own = new PricedEnergy(stated, metered, calendars.notes()).amount(rule, stretch.rules(), stretch.days());
        return stretch.scaledUp(own, rule.prices().label());
    }

    /** Like any demand, it is the whole period's in every stretch. */
    public Step coincident(Value.Coincident rule, InForce rules) {
        return metered.coincident(rule, rules);
    }

    /** Null without kVARh reads. */
    public @Nullable Step powerFactor(InForce rules) {
        return metered.powerFactor(rules);
    }

    /** How much of a stretch's first {@code limit} kWh was used in the measure's period. */
    public Step kwhAmongFirst(Step limit, Measure measure, Stretch stretch) {
        return metered.kwhAmongFirst(limit, measure, stretch);
    }

    /** Whether any energy was placed by the user's own split. */
    public boolean usedGivenSplit() {
        return placed != null
                && placed.keySet().stream()
                        .anyMatch(own -> Placement.followsUsersSplit(own.measure(), own.rules())
                                && stated.amount(own.measure(), own.rules()) != null);
    }

    /** Refuses the bill unless, for each measure that any stretch was given, the stretches add up to the period. */
    public void requireConserved() {
        if (placed == null) return;
        Map<Measure.Kind, NavigableSet<LocalDate>> cuts = new EnumMap<>(Measure.Kind.class);
        Set<Placed> asked = new LinkedHashSet<>();
        for (Placed own : placed.keySet()) {
            cuts.computeIfAbsent(own.measure().kind(), unused -> new TreeSet<>())
                    .addAll(List.of(own.days().from(), own.days().to().plusDays(1)));
            asked.add(new Placed(own.measure(), own.rules(), own.rules().days()));
        }
        for (Placed own : asked) {
            Measure measure = own.measure();
            NavigableSet<LocalDate> days = requireNonNull(cuts.get(measure.kind()));
            requireEqual(measure, sum(measure, own.rules(), days), place(measure, own.rules(), own.days()));
            Measure total = Measure.of(measure.kind());
            if (versions.size() == 1 || (stated.amount(total, own.rules()) == null && !stated.isMetered(total)))
                continue;
            Exact all = Exact.ZERO;
            for (InForce rules : versions) all = all.plus(sum(total, rules, days));
            requireEqual(total, all, whole(total, own.rules()));
        }
    }

    private Exact sum(Measure measure, InForce rules, NavigableSet<LocalDate> cuts) {
        Exact sum = Exact.ZERO;
        for (Span piece : rules.days().cutAt(cuts))
            sum = sum.plus(place(measure, rules, piece).value());
        return sum;
    }

    private static void requireEqual(Measure measure, Exact stretches, Step whole) {
        if (!stretches.equals(whole.value()))
            throw Reason.BAD_INPUT.refusal(
                    measure.label() + " is " + whole.value()
                            + ", but its shares on either side of the change of rates add up to " + stretches,
                    "Give each time-of-use period's energy for the days that have that period, or give interval reads");
    }
}
