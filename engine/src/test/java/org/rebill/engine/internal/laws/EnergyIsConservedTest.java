package org.rebill.engine.internal.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.laws.generator.Scenarios;
import org.rebill.engine.internal.laws.model.Clause;
import org.rebill.engine.internal.laws.model.Form;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Meter;
import org.rebill.engine.internal.laws.model.Periods;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Rewriter;
import org.rebill.engine.internal.laws.model.Scenario;
import org.rebill.engine.internal.laws.model.Usage;
import org.rebill.engine.internal.laws.model.When;
import org.rebill.engine.internal.price.Line;

/** Law 1: for each measure, the stretches add up to the period. */
class EnergyIsConservedTest {
    private final Trials trials = new Trials(10_000);

    @Test
    void stretchesAddUpToThePeriod() {
        trials.run(seed -> Scenarios.draw(seed, 3), (scenario, dice) -> check(scenario));
        trials.require(20, "split by days", "split by period", "split by reads", "split as given", "blocks");
    }

    private void check(Scenario scenario) {
        List<PricedBill> bills =
                Engine.bills(scenario.under(scenario.tariff().changed(EnergyIsConservedTest::withGauges)));
        for (int i = 0; i < bills.size(); i++) {
            PricedBill bill = bills.get(i);
            Usage usage = scenario.periods().get(i);
            for (Formula.Metered measure : List.of(Formula.KWH, Formula.EXPORTED)) {
                Exact whole = whole(scenario.meter(), usage, measure);
                assertThat(shown(bill, measure.name() + " whole"))
                        .as("%s of %s", measure, usage)
                        .isEqualTo(whole);
                assertThat(shown(bill, measure.name() + " in "))
                        .as("%s by period of %s", measure, usage)
                        .isEqualTo(whole);
            }
            bill.lines().stream().filter(line -> !line.blocks().isEmpty()).forEach(this::checkBlocks);
            trials.metIf(Engine.lines(bill, "kwh whole").size() > 1, "split " + placement(scenario, usage));
        }
    }

    /** Adds a charge on each measure, whose price changes on every day on which anything in the version does. */
    private static Rates withGauges(Rates rates) {
        List<Formula> steps = new ArrayList<>(List.of(Formula.ONE));
        for (When.OnDay test : Rewriter.parts(When.OnDay.class, walk -> walk.rates(rates)))
            steps.add(new Formula.If(test, new Formula.Filed("" + steps.size(), false), null));
        Formula price = new Formula.Operation(Formula.Operator.SUM, steps);
        List<Clause> gauges = new ArrayList<>();
        for (Formula.Metered measure : List.of(Formula.KWH, Formula.EXPORTED)) {
            gauges.add(Clause.of(measure.name() + " whole", new Form.PerUnit(measure, price)));
            for (String period : rates.periods() == null ? List.of("") : rates.periodIds())
                gauges.add(Clause.of(measure.name() + " in " + period, new Form.PerUnit(measure.in(period), price)));
        }
        return rates.adding(gauges);
    }

    private static Exact shown(PricedBill bill, String idPrefix) {
        return bill.lines().stream()
                .filter(line -> line.id().startsWith(idPrefix))
                .map(Line::quantity)
                .reduce(Exact.ZERO, Exact::plus);
    }

    private static Exact whole(Meter meter, Usage usage, Formula.Metered measure) {
        if (usage.given().containsKey(measure.name()))
            return Exact.parse(usage.given().get(measure.name()));
        if (meter != null)
            return Exact.of(
                    usage.days().each().stream()
                            .flatMapToLong(day -> LongStream.of(meter.on(day, measure.equals(Formula.EXPORTED))))
                            .sum(),
                    3);
        return Periods.NAMES.stream()
                .map(period -> Exact.parse(
                        usage.given().getOrDefault(measure.in(period).name(), "0")))
                .reduce(Exact.ZERO, Exact::plus);
    }

    private void checkBlocks(Line line) {
        Exact inBlocks = line.blocks().stream().map(Line.BlockUse::quantity).reduce(Exact.ZERO, Exact::plus);
        assertThat(inBlocks).as("the blocks of %s, %s", line.id(), line.span()).isEqualTo(line.quantity());
        trials.met("blocks");
    }

    private static String placement(Scenario scenario, Usage usage) {
        if (scenario.meter() != null) return "by reads";
        if (usage.given().containsKey("kwh_before_change")) return "as given";
        return usage.given().containsKey("kwh") ? "by days" : "by period";
    }
}
