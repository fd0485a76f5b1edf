package org.rebill.engine.internal.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.laws.generator.SteadyAccounts;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Scenario;

/** Law 5: however the days are cut into bills, a year, a season or a look-back is settled once, from all of them. */
class HistoryFollowsDaysTest {
    private final Trials trials = new Trials(10_000);

    @Test
    void otherBillsForTheSameDaysSettleTheSame() {
        trials.run(SteadyAccounts::draw, (scenario, dice) -> {
            List<PricedBill> monthly = Engine.bills(scenario);
            List<PricedBill> recut = Engine.bills(SteadyAccounts.recut(scenario, dice));
            String cut = "cut as " + recut.stream().map(PricedBill::span).toList();
            checkLookBacks(monthly, recut, cut);
            checkTrueUps(scenario, monthly, recut, cut);
            checkYears(monthly, recut, cut);
        });
        trials.require(
                100,
                "shortfall",
                "shortfall in a longer bill",
                "true-up",
                "true-up in a longer bill",
                "rolling",
                "last-season");
    }

    private void checkLookBacks(List<PricedBill> monthly, List<PricedBill> recut, String cut) {
        for (PricedBill month : monthly) {
            PricedBill other = holding(month, recut);
            if (!other.to().equals(month.to())) continue;
            for (String id : SteadyAccounts.LOOK_BACKS) {
                assertThat(Engine.exact(other, id))
                        .as("%s on %s, %s", id, month.to(), cut)
                        .isEqualTo(Engine.exact(month, id));
                trials.metIf(Engine.exact(month, id).signum() > 0, id);
            }
        }
    }

    /** A bill that runs past the true-up pays out its own later days too. */
    private void checkTrueUps(Scenario scenario, List<PricedBill> monthly, List<PricedBill> recut, String cut) {
        long spare = (long) SteadyAccounts.daily(scenario, "kwh_exported") - SteadyAccounts.daily(scenario, "kwh");
        Month trueUp = scenario.tariff().versions().get(0).netMetering().trueUp();
        Map<LocalDate, Exact> expected = new TreeMap<>();
        LocalDate since = monthly.get(0).from();
        for (PricedBill month : monthly) {
            if (month.to().getMonth() != trueUp || spare <= 0) continue;
            LocalDate paid = holding(month, recut).to();
            expected.put(paid, Exact.of(spare * new Days(since, paid).count()));
            since = paid.plusDays(1);
            trials.met(paid.equals(month.to()) ? "true-up" : "true-up in a longer bill");
        }
        assertThat(byLastDay(recut, SteadyAccounts.SURPLUS, bill -> bill))
                .as("surplus, %s", cut)
                .isEqualTo(expected);
    }

    private void checkYears(List<PricedBill> monthly, List<PricedBill> recut, String cut) {
        Map<LocalDate, Exact> expected = byLastDay(monthly, SteadyAccounts.ANNUAL, month -> holding(month, recut));
        assertThat(byLastDay(recut, SteadyAccounts.ANNUAL, bill -> bill))
                .as("shortfalls, %s", cut)
                .isEqualTo(expected);
        for (PricedBill month : monthly) {
            if (Engine.exact(month, SteadyAccounts.ANNUAL).signum() > 0)
                trials.met(holding(month, recut).to().equals(month.to()) ? "shortfall" : "shortfall in a longer bill");
        }
    }

    private static Map<LocalDate, Exact> byLastDay(
            List<PricedBill> bills, String id, UnaryOperator<PricedBill> paidWith) {
        Map<LocalDate, Exact> amounts = new TreeMap<>();
        for (PricedBill bill : bills) {
            if (Engine.exact(bill, id).signum() != 0)
                amounts.merge(paidWith.apply(bill).to(), Engine.exact(bill, id), Exact::plus);
        }
        return amounts;
    }

    /** The first of the other bills to reach a month's end. */
    private static PricedBill holding(PricedBill month, List<PricedBill> others) {
        return others.stream()
                .filter(bill -> bill.span().holds(month.to()))
                .findFirst()
                .orElseThrow();
    }
}
