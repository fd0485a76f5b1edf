package org.rebill.engine.internal.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.rebill.engine.internal.laws.model.Clause;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Rewriter;
import org.rebill.engine.internal.laws.model.Scenario;
import org.rebill.engine.internal.laws.model.Tariff;
import org.rebill.engine.internal.laws.model.Usage;

/** Takes from a failing scenario all that the failure does not need, so that it can be worked by hand. */
final class Shrinking {
    private Shrinking() {}

    static Scenario smallest(Scenario scenario, Predicate<Scenario> fails) {
        return simpler(scenario).stream()
                .filter(fails)
                .findFirst()
                .map(next -> smallest(next, fails))
                .orElse(scenario);
    }

    private static List<Scenario> simpler(Scenario scenario) {
        List<Scenario> simpler = new ArrayList<>();
        List<Usage> periods = scenario.periods();
        if (periods.size() > 1) {
            simpler.add(scenario.over(periods.subList(0, periods.size() - 1)));
            simpler.add(scenario.over(periods.subList(1, periods.size())));
        }
        Tariff tariff = scenario.tariff();
        for (Rates rates : tariff.versions()) {
            for (Clause clause : rates.clauses())
                simpler.add(scenario.under(tariff.changed(each -> without(each, clause.id()))));
        }
        return simpler;
    }

    private static Rates without(Rates rates, String id) {
        Rewriter unlisting = new Rewriter(
                each -> each instanceof Formula.Lines lines
                        ? new Formula.Lines(
                                lines.ids().stream()
                                        .filter(other -> !other.equals(id))
                                        .toList(),
                                lines.all())
                        : each,
                when -> when);
        List<Clause> rest = rates.clauses().stream()
                .filter(clause -> !clause.id().equals(id))
                .toList();
        return unlisting.rates(rates.with(rates.demand(), rates.carries(), rest));
    }
}
