package org.rebill.engine.internal.laws;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.laws.generator.Feature;
import org.rebill.engine.internal.laws.generator.Scenarios;
import org.rebill.engine.internal.laws.model.Demand;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Rewriter;
import org.rebill.engine.internal.laws.model.Scenario;
import org.rebill.engine.internal.laws.model.Tariff;

/** Law 6. Each test bills an account twice, knowing less and knowing more. Where that matters, the first must say so. */
class DoubtReachesTheBillTest {
    private final Trials trials = new Trials(10_000);

    @Test
    void coarseReadsMarkEveryBillThatFinerOnesWouldChange() {
        trials.run(seed -> Scenarios.draw(seed, 2, Feature.STATED_USE), (drawn, dice) -> {
            Scenario scenario = drawn.under(drawn.tariff().changed(DoubtReachesTheBillTest::withWindowUnderAnHour));
            compare(
                    Engine.bills(scenario.readBy(scenario.meter().every(60))),
                    Engine.bills(scenario.readBy(scenario.meter().every(15))),
                    PricedBill::inferred,
                    false);
        });
        trials.require(150, "mattered", "said nothing");
    }

    @Test
    void inferredFiguresAreOwnedUpToWhereOtherValuesWouldChangeTheBill() {
        trials.run(seed -> Scenarios.draw(seed, 4, Feature.METERED_USE), (scenario, dice) -> {
            Formula.Filed factor = new Formula.Filed(dice.percent(50) ? "0.5" : "1.5", false);
            Tariff truth =
                    Rewriter.figures(scenario.tariff(), figure -> figure.inferred() ? scaled(figure, factor) : figure);
            if (truth.equals(scenario.tariff())) return;
            compare(
                    Engine.bills(scenario),
                    Engine.bills(scenario.under(truth)),
                    bill -> bill.inferred() || Engine.notes(bill, "inferred-threshold"),
                    carries(scenario));
        });
        trials.require(150, "mattered", "said nothing");
    }

    @Test
    void shortLookBackIsNotedWhereEarlierBillsWouldChangeTheBill() {
        trials.run(
                seed -> Scenarios.draw(
                        seed,
                        6,
                        Feature.METERED_USE,
                        Feature.BALANCES,
                        Feature.ANNUAL_MINIMUM,
                        Feature.FIRST_BILL,
                        Feature.IRREGULAR_BILLS),
                (scenario, dice) -> {
                    int count = scenario.periods().size();
                    if (count == 1) return;
                    int unseen = dice.between(1, count - 1);
                    compare(
                            Engine.bills(scenario.over(scenario.periods().subList(unseen, count))),
                            Engine.bills(scenario).subList(unseen, count),
                            bill -> Engine.notes(bill, "short-history"),
                            looksBackOnBillingKw(scenario));
                });
        trials.require(150, "mattered", "said nothing");
    }

    @Test
    void useThatWentUnpricedForWantOfAnInputIsNoted() {
        trials.run(
                seed -> Scenarios.draw(seed, 2, Feature.METERED_USE, Feature.BALANCES, Feature.ANNUAL_MINIMUM),
                (scenario, dice) -> {
                    if (!scenario.tariff().versions().stream().anyMatch(DoubtReachesTheBillTest::readsSupplyPrice))
                        return;
                    Scenario withheld = scenario.over(scenario.periods().stream()
                            .map(usage -> usage.without("supply_price"))
                            .toList());
                    compare(
                            Engine.bills(withheld),
                            Engine.bills(scenario),
                            bill -> Engine.notes(bill, "use-unpriced"),
                            false);
                });
        trials.require(50, "mattered");
    }

    /** Reads as long as the window are what the tariff asks for, and raise no doubt. */
    private static Rates withWindowUnderAnHour(Rates rates) {
        Demand old = rates.demand();
        Demand demand =
                new Demand(Math.min(old.minutes(), 30), old.powerFactor(), old.ratchet(), old.floor(), old.round());
        return rates.with(demand, rates.carries(), rates.clauses());
    }

    private static boolean carries(Scenario scenario) {
        return scenario.tariff().versions().stream()
                .anyMatch(rates -> !rates.carries().isEmpty());
    }

    private static boolean looksBackOnBillingKw(Scenario scenario) {
        return Rewriter.parts(Formula.LookBack.class, walk -> scenario.tariff().changed(walk::rates)).stream()
                .anyMatch(back -> back.of().equals(Formula.BILLING_KW));
    }

    private static boolean readsSupplyPrice(Rates rates) {
        return Rewriter.parts(walk -> walk.rates(rates)).contains(new Formula.Given("supply_price"));
    }

    private static Formula scaled(Formula.Filed figure, Formula.Filed factor) {
        BigDecimal number = new BigDecimal(figure.text().replace("%", "")).multiply(new BigDecimal(factor.text()));
        return new Formula.Filed(number.toPlainString() + (figure.text().endsWith("%") ? "%" : ""), false);
    }

    /** {@code earlierWillDo} is for doubt that is told where it arises, and not again by the bills that inherit it. */
    private void compare(
            List<PricedBill> doubtful, List<PricedBill> truth, Predicate<PricedBill> ownsUp, boolean earlierWillDo) {
        boolean said = false;
        for (int i = 0; i < doubtful.size(); i++) {
            PricedBill bill = doubtful.get(i);
            boolean mattered = bill.total().compareTo(truth.get(i).total()) != 0;
            said = ownsUp.test(bill) || (said && earlierWillDo);
            if (mattered && !said)
                throw new AssertionError(bill.span() + " is " + bill.total() + ", truly "
                        + truth.get(i).total() + ", and says only " + bill.notes());
            trials.metIf(mattered, "mattered");
            trials.metIf(!said, "said nothing");
        }
    }
}
