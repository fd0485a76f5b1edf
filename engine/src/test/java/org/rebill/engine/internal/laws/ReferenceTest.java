package org.rebill.engine.internal.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.laws.generator.Kind;
import org.rebill.engine.internal.laws.generator.Scenarios;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Scenario;
import org.rebill.engine.internal.laws.reference.Entry;
import org.rebill.engine.internal.laws.reference.Fraction;
import org.rebill.engine.internal.laws.reference.Reference;
import org.rebill.engine.internal.price.Line;

/** The engine against a pricer that shares no code with it, over whole accounts. */
class ReferenceTest {
    private final Trials trials = new Trials(2_000);

    @Test
    void engineAndReferenceAgreeOnEveryLine() {
        trials.run(seed -> Scenarios.draw(seed, 18), (scenario, dice) -> compare(scenario));
        trials.require(20, Stream.of(Kind.values()).map(Kind::id).toArray(String[]::new));
        trials.require(
                20,
                "versions: 2",
                "versions: 3",
                "cut by a date",
                "cut by a version",
                "once across versions",
                "last-day",
                "as-of");
        trials.require(
                20, "short period", "long period", "period-gap", "prorated", "PER_LINE", "PER_BLOCK", "TOTAL_ONLY");
        trials.require(
                20,
                "reads",
                "figure and reads",
                "kwh_before_change",
                "PRO_RATA",
                "IN_TIME_ORDER",
                "gross-up",
                "inferred");
        trials.require(
                20,
                "Months",
                "EarlierMonths",
                "ThisSeason",
                "LastSeason",
                "net kWh",
                "shortfall at year-end",
                "shortfall by months");
        trials.require(2, "true-up", "look-back-restated", "charge-dropped", "balance-dropped", "annual-dropped");
    }

    private void compare(Scenario scenario) {
        List<PricedBill> bills = Engine.bills(scenario);
        List<Reference.Priced> expected = Reference.bills(scenario);
        for (int i = 0; i < bills.size(); i++) {
            PricedBill bill = bills.get(i);
            List<Entry> got = Engine.charges(bill).stream()
                    .map(line -> entry(scenario, bill, line))
                    .filter(line -> !line.amount().isZero())
                    .toList();
            List<Entry> wanted = expected.get(i).lines().stream()
                    .filter(line -> !line.amount().isZero())
                    .toList();
            if (got.size() != wanted.size() || !got.containsAll(wanted))
                throw new AssertionError(bill.span() + ": only the reference has " + less(wanted, got)
                        + ", and only the engine " + less(got, wanted));
            assertThat(Fraction.of(bill.total().toPlainString()))
                    .as("total of %s", bill.span())
                    .isEqualTo(expected.get(i).total());
            Census.of(scenario, scenario.periods().get(i), bill).forEach(trials::met);
        }
    }

    private static List<Entry> less(List<Entry> some, List<Entry> others) {
        return some.stream().filter(line -> !others.contains(line)).toList();
    }

    private static Entry entry(Scenario scenario, PricedBill bill, Line line) {
        return new Entry(
                line.id(),
                new Days(line.span().from(), line.span().to()),
                Fraction.of(Engine.counted(line, bill, scenario.tariff()).toFraction()));
    }
}
