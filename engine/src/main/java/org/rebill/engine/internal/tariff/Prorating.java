package org.rebill.engine.internal.tariff;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Place;

/** Rewrites clauses for a short or long period, by where each value stands in its charge. */
final class Prorating {
    private final Set<Fault> unclear = new LinkedHashSet<>();
    private final MonthlyAmounts amounts;
    private final MonthlyAmounts minimums;
    private Place place = Place.NOWHERE;

    Prorating(Map<String, Value> recalled) {
        amounts = new MonthlyAmounts(new Bases(recalled, false), this::report);
        minimums = new MonthlyAmounts(new Bases(recalled, true), this::report);
    }

    private void report(String why) {
        unclear.add(place.fault(
                "It is unclear whether to prorate " + why + ", so it is not prorated",
                "Give that value or input `prorated: yes` or `prorated: no`"));
    }

    List<Fault> unclear() {
        return List.copyOf(unclear);
    }

    Carry carry(Carry carry) {
        place = carry.place();
        return new Carry(
                carry.name(), carry.formerName(), carry.label(), amounts.within(carry.next()), carry.leftOver(), place);
    }

    Charge charge(Charge charge) {
        if (charge.once()) return charge;
        place = charge.place();
        return charge.rewritten(
                amounts.condition(charge.applies()),
                rule(charge.rule()),
                charge.cap() == null ? null : amounts.forThisBill(charge.cap()));
    }

    private Charge.Rule rule(Charge.Rule rule) {
        if (rule instanceof Charge.Amount amount) return new Charge.Amount(amounts.forThisBill(amount.amount()));
        if (rule instanceof Charge.Percentage share)
            return new Charge.Percentage(
                    amounts.asRate(share.percent()), amounts.forThisBill(share.of()), share.grossedUp());
        if (rule instanceof Charge.Minimum minimum)
            return new Charge.Minimum(minimums.asFloor(minimum.floor()), amounts.forThisBill(minimum.of()));
        if (rule instanceof Charge.Blocks blocks) return blocks(blocks);
        Charge.PerUnit each = (Charge.PerUnit) rule;
        Value per = each.per();
        // A standing quantity at a price that grows with the period is an amount for this bill already.
        boolean priceGrows = isStanding(per) && amounts.bases().grows(each.price());
        return new Charge.PerUnit(
                priceGrows ? amounts.asRate(per) : quantity(per, each.unit()),
                each.unit(),
                amounts.asRate(each.price()),
                each.inMills(),
                each.priceCountsDays());
    }

    private boolean isStanding(Value value) {
        return amounts.bases().of(value) == Basis.STANDING;
    }

    /** An input that does not say what it is takes the unit of the charge that is per it. */
    private Value quantity(Value per, String unit) {
        if (per instanceof Value.Given && amounts.bases().of(per) == Basis.GIVEN) {
            if (unit.equalsIgnoreCase("kWh")) return per;
            if (unit.matches("(?i)kW|kVA|kVAR|hp")) return new Value.Prorated(per);
        }
        return amounts.forThisBill(per);
    }

    /**
     * Limits on energy are prorated. A charge on demand is prorated whole, by scaling its quantity and its limits alike,
     * unless its prices go by the day. Limits on a count of days, a balance or a year's use stay as they are.
     */
    private Charge.Rule blocks(Charge.Blocks rule) {
        Basis basis = amounts.bases().of(rule.per());
        boolean byPrice = basis == Basis.STANDING
                && rule.blocks().stream()
                        .anyMatch(block -> !block.flat() && amounts.bases().grows(block.price()));
        UnaryOperator<Value> limit;
        if (byPrice) limit = amounts::asRate;
        else if (basis == Basis.STANDING) limit = value -> new Value.Prorated(amounts.asRate(value));
        else if (basis == Basis.USE || basis == Basis.BY_THE_DAY || basis == Basis.GIVEN) limit = amounts::asLimit;
        else limit = amounts::asRate;
        List<Charge.Block> blocks = new ArrayList<>();
        for (Charge.Block block : rule.blocks())
            blocks.add(new Charge.Block(
                    block.limit() == null ? null : limit.apply(block.limit()),
                    block.cumulative(),
                    block.flat() || byPrice ? amounts.forThisBill(block.price()) : amounts.asRate(block.price()),
                    block.flat()));
        UnaryOperator<Value> quantity = value -> byPrice ? amounts.asRate(value) : quantity(value, rule.unit());
        Charge.Sharing sharing = rule.sharing();
        Charge.Gap gap = rule.gap();
        return new Charge.Blocks(
                quantity.apply(rule.per()),
                rule.unit(),
                List.copyOf(blocks),
                sharing == null ? null : new Charge.Sharing(quantity.apply(sharing.among()), sharing.inTimeOrder()),
                gap == null
                        ? null
                        : new Charge.Gap(gap.blocksEnd(), gap.lastBegins(), limit.apply(gap.doubtfulAbove())));
    }
}
