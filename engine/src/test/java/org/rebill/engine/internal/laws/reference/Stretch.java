package org.rebill.engine.internal.laws.reference;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Demand;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Scenario;
import org.rebill.engine.internal.laws.model.When;

/**
 * Works out values as if some days' rules, and their rate of use, held for the whole period.
 *
 * @param day the day that dates and seasons are tested on
 * @param onceId the charge that is being billed whole, or empty
 */
record Stretch(Bill bill, Rates rates, Days days, LocalDate day, String onceId, List<Fraction> figuresRead) {
    Stretch(Bill bill, Rates rates, Days days, LocalDate day, String onceId) {
        this(bill, rates, days, day, onceId, new ArrayList<>());
    }

    Fraction share() {
        return Fraction.of(days.count(), bill.period.count());
    }

    Fraction value(Formula formula) {
        if (formula == null) return null;
        if (formula instanceof Formula.Filed filed) return read(Fraction.of(filed.text()));
        if (formula instanceof Formula.Given given) return read(given(given.input()));
        if (formula instanceof Formula.DayCount) return Fraction.of(bill.period.count(), 1);
        if (formula instanceof Formula.Metered measure)
            return measure.kind().equals("kw")
                    ? bill.energy.peak(measure, rates)
                    : bill.energy.on(days, measure, rates).over(share());
        if (formula instanceof Formula.BillingKw) return billingKw();
        if (formula instanceof Formula.Netted netted)
            return bill.ledger.netted(netted, this).over(share());
        if (formula instanceof Formula.Balance balance) return bill.ledger.broughtForward(balance.name(), rates);
        if (formula instanceof Formula.Lines lines) return lines(lines).over(share());
        if (formula instanceof Formula.Quantity quantity) return value(quantity.is());
        if (formula instanceof Formula.If choice)
            return value(holds(choice.when()) ? choice.then() : choice.otherwise());
        if (formula instanceof Formula.Monthly monthly)
            return ifPresent(monthly.amount(), amount -> amount.times(months()));
        if (formula instanceof Formula.Rounded rounded)
            return ifPresent(rounded.value(), value -> value.rounded(rounded.round()));
        if (formula instanceof Formula.Bands bands) return ifPresent(bands.key(), key -> band(bands, key));
        if (formula instanceof Formula.LookBack back) return new Past(this).recall(back);
        return operate((Formula.Operation) formula);
    }

    boolean holds(When when) {
        if (when instanceof When.OnDay test) return bill.scenario.holds(test, bill.period, day);
        if (when instanceof When.Cycles cycles)
            return cycles.holds(bill.period.to().getMonth());
        if (when instanceof When.Yes yes) return "yes".equals(bill.usage.given().get(yes.input()));
        if (when instanceof When.FirstBill) return bill.earlier.isEmpty();
        if (when instanceof When.Not not) return !holds(not.when());
        if (!(when instanceof When.Above above)) return true;
        Fraction quantity = value(above.quantity());
        return quantity != null && quantity.compareTo(value(above.limit())) > 0;
    }

    private Fraction read(Fraction figure) {
        figuresRead.add(figure);
        return figure;
    }

    private Fraction ifPresent(Formula formula, UnaryOperator<Fraction> then) {
        Fraction value = value(formula);
        return value == null ? null : then.apply(value);
    }

    private Fraction given(String input) {
        if (input.equals("fuel"))
            return Fraction.of(Scenario.fuel(YearMonth.from(bill.period.to()).minusMonths(rates.fuelMonthsBack())));
        String text = bill.usage.given().get(input);
        return text == null ? null : Fraction.of(text);
    }

    /** How many months the period is billed as. */
    private Fraction months() {
        Rates.Proration rule = rates.proration();
        int length = bill.period.count();
        boolean prorated = rule != null && onceId.isEmpty() && (length < rule.below() || length > rule.above());
        return prorated ? Fraction.of(length, rule.month()) : Fraction.ONE;
    }

    private Fraction lines(Formula.Lines lines) {
        if (!onceId.isEmpty()) return bill.seenByOnce(onceId, lines);
        return Fraction.sum(lines.ids().stream().map(id -> bill.charged(id, days)));
    }

    private Fraction band(Formula.Bands bands, Fraction key) {
        Fraction scale = bands.monthly() ? months() : Fraction.ONE;
        long passed = bands.upTo().stream()
                .filter(edge -> key.compareTo(Fraction.of(edge).times(scale)) > 0)
                .count();
        return value(bands.values().get((int) passed));
    }

    private Fraction operate(Formula.Operation operation) {
        List<Fraction> present = operation.parts().stream()
                .map(this::value)
                .filter(Objects::nonNull)
                .toList();
        if (present.isEmpty()) return null;
        boolean complete = present.size() == operation.parts().size();
        Fraction first = present.get(0);
        Fraction last = present.get(present.size() - 1);
        return switch (operation.operator()) {
            case SUM -> Fraction.sum(present.stream());
            case GREATEST -> Collections.max(present);
            case LEAST, CAPPED -> Collections.min(present);
            case FIRST -> first;
            case PRODUCT -> complete ? first.times(last) : null;
            case QUOTIENT -> complete ? first.over(last) : null;
            case EXCESS -> complete ? first.minus(last).max(Fraction.ZERO) : null;
            case REDUCED -> first.times(Fraction.ONE.minus(last));
            case LESS -> first.minus(last);
        };
    }

    private Fraction billingKw() {
        Demand demand = rates.demand();
        Fraction kw = adjusted(value(Formula.KW), demand.powerFactor());
        if (demand.ratchet() != null) {
            Fraction highest = value(
                    new Formula.LookBack(true, Formula.KW, demand.ratchet().reach()));
            kw = kw.max(highest.times(value(demand.ratchet().percent())));
        }
        if (demand.floor() != null) kw = kw.max(value(demand.floor()));
        return demand.round() == null ? kw : kw.rounded(demand.round());
    }

    private Fraction adjusted(Fraction kw, Demand.PowerFactor rule) {
        Fraction factor = given("power_factor");
        if (rule == null || factor == null || factor.compareTo(Fraction.of(rule.below())) >= 0) return kw;
        if (rule.fromKw() != null && kw.compareTo(value(rule.fromKw())) < 0) return kw;
        Fraction rise = Fraction.of(rule.base()).over(factor);
        return kw.times(rule.cap() == null ? rise : rise.min(Fraction.ONE.plus(value(rule.cap()))));
    }
}
