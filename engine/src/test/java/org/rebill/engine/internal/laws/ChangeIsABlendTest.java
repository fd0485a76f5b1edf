package org.rebill.engine.internal.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.laws.generator.Feature;
import org.rebill.engine.internal.laws.generator.Scenarios;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Rewriter;
import org.rebill.engine.internal.laws.model.Scenario;
import org.rebill.engine.internal.laws.model.Tariff;
import org.rebill.engine.internal.laws.model.When;
import org.rebill.engine.internal.price.Line;

/** Law 2: with even use, a bill across a change of version is the mean of the whole bills, weighted by days. */
class ChangeIsABlendTest {
    private final Trials trials = new Trials(10_000);

    @Test
    void splitBillIsTheMeanOfTheWholeBills() {
        trials.run(
                seed -> Scenarios.draw(
                        seed,
                        5,
                        Feature.ONCE,
                        Feature.ANNUAL_MINIMUM,
                        Feature.ROUNDING,
                        Feature.UNEVEN_USE,
                        Feature.ONE_DAYS_RATES,
                        Feature.SINGLE_VERSION),
                (scenario, dice) -> {
                    for (int i = 0; i < scenario.periods().size(); i++)
                        check(scenario.over(scenario.periods().subList(0, i + 1)));
                });
        trials.require(800, "blend");
        trials.require(10, "three versions", "blocks", "demand", "minimum", "tax", "credit", "look_back", "deferred");
    }

    private void check(Scenario drawn) {
        Days period = drawn.periods().get(drawn.periods().size() - 1).days();
        List<Days> versionDays = drawn.versionDays(period);
        if (versionDays.size() == 1) return;
        Scenario scenario = drawn.under(steadyIn(period, withOneRuleForLosses(drawn.tariff())));
        Map<String, Exact> mean = new TreeMap<>();
        for (Days days : versionDays) {
            Exact share = Exact.of(days.count()).over(Exact.of(period.count()));
            lastBill(scenario.under(whollyUnder(days, period, scenario.tariff())))
                    .forEach((id, amount) -> mean.merge(id, amount.times(share), Exact::plus));
        }
        mean.values().removeIf(amount -> amount.signum() == 0);
        assertThat(lastBill(scenario)).as("the bill of %s", period).isEqualTo(mean);
        trials.met("blend");
        trials.metIf(versionDays.size() == 3, "three versions");
        mean.keySet().forEach(id -> trials.met(Census.kindOf(id)));
    }

    /** A price that turned inside the period would be blended into the whole bills too, so it is held as it began. */
    private static Tariff steadyIn(Days period, Tariff tariff) {
        Predicate<When> turns = when ->
                when instanceof When.OnDay test && period.runsOf(test::holds).size() > 1;
        return tariff.changed(new Rewriter(
                formula -> formula,
                when -> !turns.test(when)
                        ? when
                        : ((When.OnDay) when).holds(period.from()) ? When.ALWAYS : new When.Not(When.ALWAYS))::rates);
    }

    /** Earlier bills record a new quantity by the first version to have it, which a whole bill's tariff may lack. */
    private static Tariff withOneRuleForLosses(Tariff tariff) {
        Formula rule = Formula.of(Formula.Operator.REDUCED, Formula.KWH, new Formula.Filed("2%", false));
        return tariff.changed(new Rewriter(
                each -> each instanceof Formula.Quantity named ? new Formula.Quantity(named.name(), rule) : each,
                when -> when)::rates);
    }

    /** The same history, and then one version for the whole period. */
    private static Tariff whollyUnder(Days days, Days period, Tariff tariff) {
        Rates chosen = tariff.on(days.from());
        List<Rates> versions = new ArrayList<>();
        for (Rates rates : tariff.versions()) {
            if (rates.effective().isBefore(period.from())) versions.add(rates);
            else if (rates.equals(chosen)) versions.add(rates.from(period.from()));
            else if (rates.effective().isAfter(chosen.effective()))
                versions.add(rates.from(rates.effective().plusYears(1)));
        }
        return new Tariff(versions, false);
    }

    private static Map<String, Exact> lastBill(Scenario scenario) {
        List<PricedBill> bills = Engine.bills(scenario);
        Map<String, Exact> amounts = new TreeMap<>();
        for (Line line : Engine.charges(bills.get(bills.size() - 1)))
            amounts.merge(line.id(), line.step().value(), Exact::plus);
        amounts.values().removeIf(amount -> amount.signum() == 0);
        return amounts;
    }
}
