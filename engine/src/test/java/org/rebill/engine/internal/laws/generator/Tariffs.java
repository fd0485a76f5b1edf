package org.rebill.engine.internal.laws.generator;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Demand;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Periods;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Reach;
import org.rebill.engine.internal.laws.model.Round;
import org.rebill.engine.internal.laws.model.Tariff;
import org.rebill.engine.internal.laws.model.When;

/** Draws a first version, then revisions that change figures and add, drop, restore or rename clauses. */
final class Tariffs {
    private static final Set<Kind> AT_MOST_ONE = EnumSet.of(Kind.DEFERRED, Kind.CREDIT, Kind.ANNUAL_MINIMUM);

    /** What a version inherits of a clause. */
    private record Outline(Kind kind, String id, long shape, long numbers) {}

    private final Dice dice;
    private final Almanac almanac;
    private final Set<Feature> without;
    private final boolean readsAlone;
    private final List<Outline> outlines = new ArrayList<>();
    private List<Outline> dropped = List.of();
    private int idsUsed;
    private String creditName = "credit";
    private Month yearStarts;

    Tariffs(Dice dice, Days days, Set<Feature> without, boolean readsAlone) {
        this.dice = dice;
        this.without = without;
        this.readsAlone = readsAlone;
        almanac = Almanac.draw(dice, days);
        yearStarts = dice.month(days);
    }

    Tariff draw() {
        NavigableSet<LocalDate> dates = new TreeSet<>(Set.of(LocalDate.of(2020, 1, 1)));
        for (int more = dice.among(allows(Feature.SINGLE_VERSION) ? List.of(0, 1, 1, 2, 2) : List.of(1, 2));
                more > 0;
                more--) dates.add(dice.day(almanac.days()));
        outline(dice.percent(70) ? Kind.FIXED : Kind.PER_DAY);
        outline(dice.percent(50) ? Kind.ENERGY : Kind.BLOCKS);
        outline(Kind.BY_PERIOD);
        if (!allows(Feature.NO_BALANCE)) outline(dice.percent(65) ? Kind.CREDIT : Kind.DEFERRED);
        for (int more = dice.between(2, 7); more > 0; more--) outline(dice.among(List.of(Kind.values())));
        List<Rates> versions = new ArrayList<>();
        Rates last = null;
        for (LocalDate effective : dates) {
            if (last != null) revise();
            last = withClauses(frame(effective, last));
            versions.add(last);
        }
        return new Tariff(versions, allows(Feature.ONE_DAYS_RATES) && dice.percent(10));
    }

    private boolean allows(Feature feature) {
        return !without.contains(feature);
    }

    private void outline(Kind kind) {
        boolean allowed = switch (kind) {
            case ONE_OFF -> allows(Feature.ONCE);
            case ANNUAL_MINIMUM -> allows(Feature.ANNUAL_MINIMUM);
            case DEFERRED, CREDIT -> allows(Feature.BALANCES);
            default -> true;
        };
        if (allowed) add(new Outline(kind, newId(kind), dice.seed(), dice.seed()));
    }

    /** Clauses keep their order from version to version. */
    private void add(Outline outline) {
        if (AT_MOST_ONE.contains(outline.kind()) && outlines.stream().anyMatch(other -> other.kind() == outline.kind()))
            return;
        outlines.add(outline);
        outlines.sort(Comparator.comparing(Outline::kind));
    }

    private String newId(Kind kind) {
        idsUsed++;
        return kind.id() + idsUsed;
    }

    private void revise() {
        List<Outline> back = dropped.stream().filter(old -> dice.percent(60)).toList();
        dropped = outlines.stream()
                .filter(old -> dice.percent(AT_MOST_ONE.contains(old.kind()) ? 25 : 10))
                .toList();
        outlines.removeAll(dropped);
        back.forEach(this::add);
        outlines.replaceAll(old -> new Outline(
                old.kind(),
                dice.percent(8) ? newId(old.kind()) : old.id(),
                dice.percent(8) ? dice.seed() : old.shape(),
                dice.percent(60) ? dice.seed() : old.numbers()));
        for (int more = dice.between(0, 2); more > 0; more--) outline(dice.among(List.of(Kind.values())));
        if (dice.percent(20)) creditName = "bill_credit";
        if (dice.percent(10)) yearStarts = dice.month(almanac.days());
    }

    /** All but the clauses. A revision keeps most of what the last version had. */
    private Rates frame(LocalDate effective, Rates last) {
        return new Rates(
                effective,
                kept(last, 90) ? last.roundAt() : roundAt(),
                kept(last, 85) ? last.proration() : proration(),
                kept(last, allows(Feature.UNEVEN_USE) ? 70 : 100) ? last.periods() : periods(),
                kept(last, 70) ? last.demand() : demand(),
                kept(last, 80) ? last.netMetering() : netMetering(),
                kept(last, 70) ? last.fuelMonthsBack() : dice.between(0, 2),
                List.of(),
                List.of());
    }

    private boolean kept(Rates last, int chance) {
        return last != null && dice.percent(chance);
    }

    private Rates withClauses(Rates frame) {
        Formula reduced =
                Formula.of(Formula.Operator.REDUCED, Formula.KWH, new Formula.Filed(dice.between(1, 4) + "%", false));
        Formula billedKwh =
                new Formula.Quantity("billed_kwh", new Formula.Rounded(reduced, new Round("1", RoundingMode.DOWN)));
        Draft draft = new Draft(frame, almanac, without, readsAlone, billedKwh, creditName, yearStarts);
        for (Outline each : outlines)
            new Clauses(new Dice(each.shape()), new Dice(each.numbers()), draft).add(each.kind(), each.id());
        return draft.finished();
    }

    private Rates.RoundAt roundAt() {
        if (!allows(Feature.ROUNDING)) return Rates.RoundAt.TOTAL_ONLY;
        return dice.percent(50) ? Rates.RoundAt.PER_LINE : dice.among(List.of(Rates.RoundAt.values()));
    }

    private Rates.Proration proration() {
        return dice.percent(40) ? new Rates.Proration(dice.between(25, 30), dice.between(30, 35), 30) : null;
    }

    private Rates.Banking netMetering() {
        if (!allows(Feature.BALANCES) || !dice.percent(20)) return null;
        return new Rates.Banking(dice.percent(15) ? null : dice.month(almanac.days()));
    }

    private Periods periods() {
        if (!dice.percent(35) || (readsAlone && !allows(Feature.UNEVEN_USE))) return null;
        boolean renamed = dice.percent(30);
        When.Yearly season = allows(Feature.UNEVEN_USE) && dice.percent(40) ? dice.among(almanac.seasons()) : null;
        List<Periods.Hours> windows = new ArrayList<>();
        windows.add(
                new Periods.Hours(renamed ? "high" : "peak", true, season, dice.between(11, 15), dice.between(17, 21)));
        if (dice.percent(40))
            windows.add(new Periods.Hours(
                    renamed ? "late" : "night", false, null, dice.between(22, 23), dice.between(4, 7)));
        List<Periods.DayOff> holidays = new ArrayList<>();
        for (int more = dice.between(0, 2); more > 0; more--) {
            LocalDate day = dice.day(almanac.days());
            holidays.add(new Periods.DayOff(
                    MonthDay.of(day.getMonth(), Math.min(28, day.getDayOfMonth())), dice.percent(50)));
        }
        return new Periods(windows, renamed ? "low" : "off", holidays);
    }

    private Demand demand() {
        Figures figures = new Figures(dice, dice, almanac);
        Demand.PowerFactor powerFactor = new Demand.PowerFactor(
                dice.between(85, 95) + "%",
                dice.between(95, 100) + "%",
                dice.percent(30) ? figures.plain(3, 20, 0) : null,
                dice.percent(30) ? figures.percent(5, 20) : null);
        List<Month> cycles =
                Stream.of(Month.values()).filter(almanac.cycles()::holds).toList();
        Demand.Ratchet ratchet = new Demand.Ratchet(
                figures.percent(50, 100),
                new Reach.EarlierMonths(dice.among(List.of(1, 3, 11)), dice.percent(35) ? cycles : List.of()));
        return new Demand(
                dice.among(List.of(15, 30, 60)),
                dice.percent(35) ? powerFactor : null,
                dice.percent(40) ? ratchet : null,
                dice.percent(35) ? figures.changing(2, 25, 0) : null,
                dice.percent(35) ? figures.round("1", "0.5", "0.1") : null);
    }
}
