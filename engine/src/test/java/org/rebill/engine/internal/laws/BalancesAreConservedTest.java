package org.rebill.engine.internal.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.laws.generator.Feature;
import org.rebill.engine.internal.laws.generator.Scenarios;
import org.rebill.engine.internal.laws.model.Clause;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Form;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Rewriter;
import org.rebill.engine.internal.laws.model.Scenario;
import org.rebill.engine.internal.price.Line;

/**
 * Law 4: what is handed on is what came in, plus what was earned at each stretch's own price, less what was used. A
 * balance cannot be seen from outside, so charges are added that bill it and its movements.
 */
class BalancesAreConservedTest {
    private static final String BANK = "banked_kwh";
    private static final String HELD = "held ";
    private static final String MOVED = "moved ";

    private final Trials trials = new Trials(10_000);

    @Test
    void eachBalanceIsWhatCameInPlusEarningsLessUse() {
        trials.run(seed -> Scenarios.draw(seed, 6, Feature.NO_BALANCE), (scenario, dice) -> check(scenario));
        trials.require(100, "credit", "deferred_kwh", "banked_kwh", "after a split bill");
        trials.require(5, "after days without it");
        trials.require(1, "after a change of periods");
    }

    private void check(Scenario scenario) {
        Map<String, Exact> books = new TreeMap<>();
        Set<String> suspended = new HashSet<>();
        boolean split = false;
        // Once banks have passed to other time-of-use periods, only their sum is known, until a bill shows them all.
        boolean mixed = false;
        Set<String> lastBanks = Set.of();
        for (PricedBill bill :
                Engine.bills(scenario.under(scenario.tariff().changed(BalancesAreConservedTest::withGauges)))) {
            Days period = new Days(bill.from(), bill.to());
            List<Days> versions = scenario.versionDays(period);
            Set<String> firstBanks = banks(balances(scenario.rates(period, period.from())));
            if (mixed && !firstBanks.isEmpty() && firstBanks.equals(lastBanks)) {
                Exact inBooks = sum(banks(books.keySet()).stream().map(books::remove));
                firstBanks.forEach(name -> books.put(name, broughtInto(versions.get(0), name, bill)));
                assertThat(sum(firstBanks.stream().map(books::get)))
                        .as("all banks brought into %s", period)
                        .isEqualTo(inBooks);
                trials.metIf(inBooks.signum() > 0, "after a change of periods");
                mixed = false;
            }
            boolean takesOver = false;
            for (Days days : versions) {
                Set<String> names = balances(scenario.rates(period, days.from()));
                for (String name : names) {
                    if (mixed && name.startsWith(BANK)) continue;
                    Exact balance = books.getOrDefault(name, Exact.ZERO);
                    assertThat(broughtInto(days, name, bill))
                            .as("%s brought into %s", name, days)
                            .isEqualTo(balance);
                    if (balance.signum() == 0) continue;
                    trials.met(name.startsWith(BANK) ? BANK : name);
                    trials.metIf(split, "after a split bill");
                    trials.metIf(suspended.remove(name), "after days without it");
                }
                books.keySet().stream().filter(name -> !names.contains(name)).forEach(suspended::add);
                takesOver |= !banks(names).isEmpty() && !names.containsAll(banks(books.keySet()));
            }
            mixed |= takesOver;
            lastBanks = versions.size() == 1 ? firstBanks : Set.of();
            for (Line line : bill.lines()) post(line, bill, scenario, books);
            split = bill.lines().stream()
                    .anyMatch(line -> line.id().startsWith(MOVED) && line.span().days() < period.count());
        }
    }

    private static Exact broughtInto(Days days, String name, PricedBill bill) {
        Exact shown = sum(Engine.lines(bill, HELD + name).stream()
                .filter(line -> days.holds(line.span().from()))
                .map(line -> line.step().value()));
        return shown.times(Exact.of(bill.span().days())).over(Exact.of(days.count()));
    }

    private static Set<String> banks(Set<String> names) {
        return names.stream().filter(name -> name.startsWith(BANK)).collect(Collectors.toSet());
    }

    private static Exact sum(Stream<Exact> amounts) {
        return amounts.reduce(Exact.ZERO, Exact::plus);
    }

    /** What is used is taken from the real charges that draw on a balance. */
    private static void post(Line line, PricedBill bill, Scenario scenario, Map<String, Exact> books) {
        if (line.id().startsWith(MOVED))
            books.merge(line.id().substring(MOVED.length()), line.step().value(), Exact::plus);
        if (line.id().startsWith("credit"))
            books.merge("credit", Engine.counted(line, bill, scenario.tariff()), Exact::plus);
        if (line.id().startsWith("deferred"))
            books.merge("deferred_kwh", line.quantity().negate(), Exact::plus);
    }

    private static Set<String> balances(Rates rates) {
        return Stream.concat(
                        rates.carries().stream().map(Rates.Carried::firstName),
                        rates.banks().stream().map(BalancesAreConservedTest::bank))
                .collect(Collectors.toSet());
    }

    private static String bank(String period) {
        return "banked_" + Formula.KWH.in(period).name();
    }

    private static Rates withGauges(Rates rates) {
        List<Clause> gauges = new ArrayList<>();
        for (Rates.Carried carry : rates.carries()) {
            gauges.add(gauge(HELD + carry.firstName(), new Formula.Balance(carry.name())));
            gauges.add(gauge(MOVED + carry.firstName(), earnings(carry)));
        }
        for (String period : rates.banks()) {
            Formula in =
                    Formula.of(Formula.Operator.SUM, Formula.EXPORTED.in(period), new Formula.Netted(false, period));
            Formula out = Formula.of(Formula.Operator.SUM, Formula.KWH.in(period), new Formula.Netted(true, period));
            gauges.add(gauge(HELD + bank(period), new Formula.Balance(bank(period))));
            gauges.add(gauge(MOVED + bank(period), Formula.of(Formula.Operator.LESS, in, out)));
        }
        return rates.adding(gauges);
    }

    /** Exports at their price, or else use that is put off. */
    private static Formula earnings(Rates.Carried carry) {
        return Rewriter.parts(Formula.Operation.class, walk -> walk.formula(carry.next())).stream()
                .filter(operation -> operation.parts().contains(Formula.EXPORTED))
                .map(Formula.class::cast)
                .findFirst()
                .orElse(Formula.KWH);
    }

    private static Clause gauge(String id, Formula value) {
        return Clause.of(id, new Form.Amount(value));
    }
}
