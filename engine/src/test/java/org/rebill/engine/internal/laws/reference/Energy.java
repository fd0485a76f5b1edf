package org.rebill.engine.internal.laws.reference;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Periods;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Scenario;
import org.rebill.engine.internal.laws.model.Usage;

/** Where a period's energy fell, and its peaks. */
final class Energy {
    private final Scenario scenario;
    private final Usage usage;
    private final Days period;
    private final Map<LocalDate, Intervals> intervals = new HashMap<>();
    private final Map<List<Object>, Fraction> known = new HashMap<>();

    Energy(Scenario scenario, Usage usage) {
        this.scenario = scenario;
        this.usage = usage;
        period = usage.days();
    }

    Intervals intervals(Rates rates) {
        return intervals.computeIfAbsent(
                rates.effective(), unused -> new Intervals(scenario.meter(), period, rates.periods()));
    }

    /** Demand is the whole period's, in every stretch. */
    Fraction peak(Formula.Metered measure, Rates rates) {
        if (scenario.meter() == null) {
            boolean hasHours = measure.period().isEmpty()
                    || period.count(day -> rates.periods().on(day).contains(measure.period())) > 0;
            return hasHours ? given(measure.name()) : Fraction.ZERO;
        }
        return known.computeIfAbsent(
                List.of(measure, rates.effective()),
                unused -> intervals(rates).peak(measure.period(), rates.demand().minutes()));
    }

    /** The kWh that really fell on some days. */
    Fraction on(Days days, Formula.Metered measure, Rates rates) {
        return known.computeIfAbsent(
                List.of(measure, rates.effective(), days),
                unused -> scenario.meter() == null ? stated(days, measure) : read(days, measure, rates));
    }

    private Fraction read(Days days, Formula.Metered measure, Rates rates) {
        Fraction read = intervals(rates).energy(measure, days);
        if (!measure.kind().equals("kwh") || !usage.given().containsKey("kwh")) return read;
        return given("kwh").share(read, intervals(rates).energy(Formula.KWH, period));
    }

    private Fraction stated(Days days, Formula.Metered measure) {
        if (measure.period().isEmpty() && !statedPeriods().isEmpty())
            return Fraction.sum(statedPeriods().stream().map(id -> stated(days, measure.in(id))));
        if (measure.kind().equals("kwh") && usage.given().containsKey("kwh_before_change"))
            return aroundChange(days, measure.period());
        return given(measure.name()).share(daysWith(measure.period(), days), daysWith(measure.period(), period));
    }

    private List<String> statedPeriods() {
        return scenario.versionDays(period).stream()
                .flatMap(days -> scenario.rates(period, days.from()).periodIds().stream())
                .distinct()
                .toList();
    }

    private Fraction daysWith(String id, Days days) {
        if (id.isEmpty()) return Fraction.of(days.count(), 1);
        // The days of a version with no periods take their share, by the seasons of a version that has the period.
        Periods borrowed = scenario.versionDays(period).stream()
                .map(version -> scenario.rates(period, version.from()))
                .filter(rates -> rates.periodIds().contains(id))
                .findFirst()
                .orElseThrow()
                .periods();
        return Fraction.of(
                days.count(day -> Objects.requireNonNullElse(
                                scenario.rates(period, day).periods(), borrowed)
                        .has(id, day)),
                1);
    }

    private Fraction aroundChange(Days days, String id) {
        Fraction all = given(Formula.KWH.in(id).name());
        if (days.equals(period)) return all;
        boolean first = days.from().equals(period.from());
        LocalDate change = first ? days.to().plusDays(1) : days.from();
        Days before = new Days(period.from(), change.minusDays(1));
        Days after = new Days(change, period.to());
        Fraction left = given("kwh_before_change");
        Fraction onBothSides = Fraction.ZERO;
        for (String other : id.isEmpty() ? List.of("") : statedPeriods()) {
            Fraction kwh = given(Formula.KWH.in(other).name());
            if (daysWith(other, after).isZero()) left = left.minus(kwh);
            else if (!daysWith(other, before).isZero()) onBothSides = onBothSides.plus(kwh);
        }
        Fraction early = daysWith(id, after).isZero()
                ? all
                : daysWith(id, before).isZero() ? Fraction.ZERO : left.share(all, onBothSides);
        return first ? early : all.minus(early);
    }

    private Fraction given(String name) {
        return Fraction.of(usage.given().getOrDefault(name, "0"));
    }
}
