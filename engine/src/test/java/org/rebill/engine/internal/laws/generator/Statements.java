package org.rebill.engine.internal.laws.generator;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Periods;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Rewriter;
import org.rebill.engine.internal.laws.model.Scenario;
import org.rebill.engine.internal.laws.model.Usage;
import org.rebill.engine.internal.laws.model.When;

/** Draws what a customer gives for one period: inputs, and the figures that a bill prints. */
final class Statements {
    private final Dice dice;
    private final Scenario scenario;
    private final Days period;
    private final Set<Feature> without;
    private final Map<String, String> given = new TreeMap<>();

    Statements(Dice dice, Scenario scenario, Days period, Set<Feature> without) {
        this.dice = dice;
        this.scenario = scenario;
        this.period = period;
        this.without = without;
    }

    Usage draw(boolean readsAlone, boolean exports) {
        maybe(70, "lamps", dice.decimal(0, 4, 0));
        maybe(70, "transformer_kva", dice.decimal(5, 150, 0));
        maybe(50, "contract_minimum", dice.decimal(2000, 40000, 2));
        maybe(50, "adjustment", dice.decimal(100, 3000, 2));
        maybe(70, "local_tax", dice.decimal(10, 90, 1) + "%");
        maybe(70, "supply_price", dice.decimal(300, 1200, 4));
        maybe(70, "power_factor", dice.decimal(65, 100, 2));
        maybe(70, "low_income", dice.percent(70) ? "yes" : "no");
        if (scenario.meter() == null) stateUse(exports);
        else if (!readsAlone && periodIds().isEmpty()) given.put("kwh", "" + (1 + kwh()));
        return new Usage(period, given);
    }

    private void maybe(int chance, String name, String text) {
        if (dice.percent(chance)) given.put(name, text);
    }

    private int kwh() {
        return dice.percent(5) ? 0 : dice.between(0, (dice.percent(30) ? 10 : 60) * period.count());
    }

    private Set<String> periodIds() {
        Set<String> ids = new TreeSet<>();
        for (Days days : scenario.versionDays(period))
            ids.addAll(scenario.rates(period, days.from()).periodIds());
        return ids;
    }

    private void stateUse(boolean exports) {
        List<Days> versionDays = scenario.versionDays(period);
        Set<String> ids = periodIds();
        int peak = dice.between(10, 400);
        given.put("kw", BigDecimal.valueOf(peak, 1).toPlainString());
        LocalDate change = onlyChange(versionDays);
        int total = 0;
        int before = 0;
        for (String id : ids.isEmpty() ? Set.of("") : ids) {
            boolean occurs = occurs(id, period);
            int kwh = occurs ? kwh() : 0;
            given.put(Formula.KWH.in(id).name(), "" + kwh);
            if (exports) given.put(Formula.EXPORTED.in(id).name(), "" + (occurs ? kwh() : 0));
            if (!id.isEmpty()) given.put(Formula.KW.in(id).name(), occurs ? dice.decimal(0, peak, 1) : "0");
            total += kwh;
            if (change != null && occurs(id, new Days(period.from(), change.minusDays(1))))
                before += occurs(id, new Days(change, period.to())) ? dice.between(0, kwh) : kwh;
        }
        if (change != null) maybe(40, "kwh_before_change", "" + before);
        if (versionDays.size() == 1) maybe(30, "kwh", "" + total);
        stateTotalIfAmbiguous(Formula.KWH, versionDays);
        if (exports) stateTotalIfAmbiguous(Formula.EXPORTED, versionDays);
    }

    /** Two versions' periods that happen to have the same sum would each be taken as the whole bill's. */
    private void stateTotalIfAmbiguous(Formula.Metered measure, List<Days> versionDays) {
        List<Integer> sums = versionDays.stream()
                .map(days -> scenario.rates(period, days.from()).periodIds())
                .filter(ids -> !ids.isEmpty())
                .distinct()
                .map(ids -> sum(measure, ids))
                .toList();
        if (sums.size() > 1 && Set.copyOf(sums).size() == 1) given.put(measure.name(), "" + sum(measure, periodIds()));
    }

    private int sum(Formula.Metered measure, Collection<String> ids) {
        return ids.stream()
                .mapToInt(id -> Integer.parseInt(given.get(measure.in(id).name())))
                .sum();
    }

    private boolean occurs(String id, Days days) {
        return id.isEmpty()
                || days.each().stream().anyMatch(day -> {
                    Periods periods = scenario.rates(period, day).periods();
                    return periods != null
                            && periods.has(id, day)
                            && periods.on(day).contains(id);
                });
    }

    /** The day of the period's one change of version, price or season; null unless it has exactly one. */
    private LocalDate onlyChange(List<Days> versionDays) {
        if (without.contains(Feature.KWH_BEFORE_CHANGE) || without.contains(Feature.UNEVEN_USE)) return null;
        List<Days> pieces = new ArrayList<>();
        for (Days days : versionDays) {
            Rates rates = scenario.rates(period, days.from());
            pieces.addAll(scenario.pieces(period, days, Rewriter.parts(When.OnDay.class, walk -> walk.rates(rates))));
        }
        return pieces.size() == 2 ? pieces.get(1).from() : null;
    }
}
