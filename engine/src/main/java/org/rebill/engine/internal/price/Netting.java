package org.rebill.engine.internal.price;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.history.BillingMonths;
import org.rebill.engine.internal.split.Determinants;
import org.rebill.engine.internal.split.InForce;
import org.rebill.engine.internal.split.Stretch;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.NetMetering;
import org.rebill.engine.internal.tariff.Value;

/**
 * Nets one pool of use against exports and its bank. Netting is over all the period's days on which the pool exists,
 * however prices change among them, and those days have their share of the bank. A stretch then bears the net kWh in
 * proportion to its own use.
 */
final class Netting {
    private Netting() {}

    /** At the same rate over the whole period, as every value is. */
    static Step of(Value.Net net, Stretch stretch, Surroundings bill, Disclosures disclosures) {
        NetMetering pool = net.pool();
        boolean settles = net.quantity() != NetMetering.Quantity.BILLABLE
                && pool.trueUp() != null
                && BillingMonths.comesNear(pool.trueUp(), bill.history(), bill.period())
                && bill.months().get().settles(pool.trueUp());
        if (net.quantity() == (settles ? NetMetering.Quantity.BANKED : NetMetering.Quantity.SURPLUS)) return Step.ZERO;

        Step brought = brought(pool, stretch.rules(), bill, disclosures);
        Step exported = overPool(pool.exported(), pool, stretch, bill.determinants());
        Step credit = brought.signum() == 0 ? exported : exported.plus(brought);
        if (credit.signum() == 0)
            return net.quantity() == NetMetering.Quantity.BILLABLE
                    ? bill.determinants().of(pool.used(), stretch)
                    : credit;
        credit = credit.citing("the rule for net metering", pool.citation());
        Step used = overPool(pool.used(), pool, stretch, bill.determinants());
        if (net.quantity() != NetMetering.Quantity.BILLABLE)
            return credit.minus(used).greatest(Step.ZERO);
        Step billable = used.minus(credit).greatest(Step.ZERO);
        Step own = bill.determinants().of(pool.used(), stretch);
        return billable.signum() == 0 || own.compare(used) == 0 ? billable : billable.times(own.over(used));
    }

    /** With its part of any bank that an earlier version kept by other periods, which the pools share by their use. */
    private static Step brought(NetMetering pool, InForce rules, Surroundings bill, Disclosures disclosures) {
        Step brought = bill.broughtForward(pool.bank());
        if (!bill.balances().hasSeveralBanks()) return brought;
        for (String held : bill.history().balanceNames()) {
            if (!bill.balances().isTakenOver(rules.clauses(), held)) continue;
            List<Step> uses = pools(rules)
                    .map(own -> bill.determinants().whole(own.used(), rules))
                    .toList();
            Step taken = bill.broughtForward(held);
            if (uses.size() > 1) {
                Step all = Step.sum(uses);
                disclosures.note(
                        "bank-shared",
                        taken.value()
                                + " kWh were banked under other time-of-use periods, and are shared among this version's by their use.");
                taken = all.signum() == 0
                        ? taken.over(Step.given("periods", Exact.of(uses.size())))
                        : taken.times(
                                bill.determinants().whole(pool.used(), rules).over(all));
            }
            brought = brought.plus(taken);
        }
        return brought;
    }

    private static Stream<NetMetering> pools(InForce rules) {
        return rules.clauses().carries().stream().flatMap(carry -> Stream.ofNullable(carry.bank()));
    }

    private static Step overPool(Measure measure, NetMetering pool, Stretch stretch, Determinants determinants) {
        List<InForce> versions = determinants.versions();
        if (versions.size() == 1 || !versions.contains(stretch.rules()))
            return determinants.whole(measure, stretch.rules());
        List<Step> amounts = new ArrayList<>();
        int days = 0;
        for (InForce rules : versions) {
            if (pools(rules).noneMatch(own -> own.bank().equals(pool.bank()))) continue;
            amounts.add(determinants.energy(
                    requireNonNull(rules.version().measures().get(measure.name())), rules, rules.days()));
            days += rules.days().days();
        }
        int allDays = stretch.rules().period().days();
        return days == allDays ? Step.sum(amounts) : Step.sum(amounts).times(Step.days(allDays, days));
    }
}
