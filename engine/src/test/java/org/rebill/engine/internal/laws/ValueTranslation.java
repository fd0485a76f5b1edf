package org.rebill.engine.internal.laws;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.fixture.Terms;
import org.rebill.engine.internal.laws.model.Demand;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Reach;
import org.rebill.engine.internal.laws.model.Round;
import org.rebill.engine.internal.laws.model.When;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.NetMetering;
import org.rebill.engine.internal.tariff.Rounding;
import org.rebill.engine.internal.tariff.Season;
import org.rebill.engine.internal.tariff.Setting;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Window;

/** Turns one version's formulas into the engine's values, as the loader would. */
final class ValueTranslation {
    private final Rates rates;
    private final TimeOfUse hours;
    private final Map<String, Input> inputs = new LinkedHashMap<>();
    private final Map<String, Value> named = new LinkedHashMap<>();

    ValueTranslation(Rates rates, TimeOfUse hours) {
        this.rates = rates;
        this.hours = hours;
        Stream.of(
                        new Input(
                                "fuel",
                                Input.Type.NUMBER,
                                "Fuel",
                                "$/kWh",
                                null,
                                null,
                                false,
                                List.of(),
                                true,
                                "",
                                rates.fuelMonthsBack()),
                        new Input(
                                "lamps", Input.Type.NUMBER, "Lamps", "", null, null, true, List.of(), false, "", null),
                        Terms.input("transformer_kva", Input.Type.NUMBER, "kVA"),
                        Terms.input("contract_minimum", Input.Type.NUMBER, "dollars"),
                        Terms.input("adjustment", Input.Type.NUMBER, "dollars"),
                        Terms.input("supply_price", Input.Type.NUMBER, "$/kWh"),
                        Terms.input("local_tax", Input.Type.PERCENT, ""),
                        Terms.input("power_factor", Input.Type.POWER_FACTOR, ""),
                        Terms.input("low_income", Input.Type.YES_NO, ""))
                .forEach(input -> inputs.put(input.name(), input));
    }

    Collection<Input> inputs() {
        return inputs.values();
    }

    /** The named quantities that have been met so far. */
    Collection<Value> quantities() {
        return named.values();
    }

    Value of(Formula formula) {
        if (formula == null) return null;
        if (formula instanceof Formula.Filed filed)
            return filed.inferred() ? Terms.inferred(filed.text()) : Terms.value(filed.text());
        if (formula instanceof Formula.Monthly monthly) return of(monthly.amount());
        if (formula instanceof Formula.Given given) return new Value.Given(inputs.get(given.input()));
        if (formula instanceof Formula.Metered metered) return new Value.Measured(measure(metered));
        if (formula instanceof Formula.DayCount) return Value.DAYS;
        if (formula instanceof Formula.BillingKw) return named("billing_kw", this::billingKw);
        if (formula instanceof Formula.Quantity quantity) return named(quantity.name(), () -> of(quantity.is()));
        if (formula instanceof Formula.Netted netted) return netted(netted);
        if (formula instanceof Formula.Balance balance) return new Value.Balance(balance.name());
        if (formula instanceof Formula.Lines lines) return new Value.Lines(Set.copyOf(lines.ids()), lines.all());
        if (formula instanceof Formula.If choice)
            return new Value.If(condition(choice.when()), of(choice.then()), of(choice.otherwise()));
        if (formula instanceof Formula.Rounded rounded) return rounded(of(rounded.value()), rounded.round());
        if (formula instanceof Formula.Bands bands) return bands(bands);
        if (formula instanceof Formula.LookBack back) return lookBack(back);
        Formula.Operation operation = (Formula.Operation) formula;
        return new Value.Operation(
                Value.Operator.valueOf(operation.operator().name()),
                operation.parts().stream().map(this::of).toList());
    }

    Condition condition(When when) {
        if (when instanceof When.Yes yes) return new Condition.Yes(inputs.get(yes.input()));
        if (when instanceof When.FirstBill) return Condition.FIRST_BILL;
        if (when instanceof When.Not not) return new Condition.Not(condition(not.when()));
        if (when instanceof When.Above above) return Terms.above(of(above.quantity()), of(above.limit()));
        if (when instanceof When.Cycles cycles) return new Condition.InCycles(season(cycles));
        if (when instanceof When.Yearly yearly) return Terms.in(season(yearly));
        if (when instanceof When.Dated dated)
            return new Condition.Between(
                    new Span(dated.days().from(), dated.days().to()));
        return Condition.ALWAYS;
    }

    static Season season(When.Yearly season) {
        return new Season(season.from(), season.to(), false);
    }

    private static Season season(When.Cycles season) {
        return Season.ofCycles(season.from(), season.to());
    }

    static Rounding rounding(Round round) {
        return round == null ? null : new Rounding(Step.of(Terms.filed(round.step())), round.mode());
    }

    Measure measure(Formula.Metered metered) {
        Measure.Kind kind = Measure.Kind.valueOf(metered.kind().toUpperCase(Locale.ROOT));
        if (metered.period().isEmpty()) return Measure.of(kind);
        return Measure.byPeriod(kind, hours).get(rates.periodIds().indexOf(metered.period()));
    }

    NetMetering pool(String period) {
        return new NetMetering(
                measure(Formula.KWH.in(period)),
                measure(Formula.EXPORTED.in(period)),
                period.isEmpty() ? "banked_kwh" : "banked_kwh_" + period,
                rates.netMetering().trueUp(),
                Figure.UNCITED);
    }

    private Value named(String name, Supplier<Value> definition) {
        if (!named.containsKey(name)) named.put(name, Terms.named(name, definition.get()));
        return named.get(name);
    }

    private Value netted(Formula.Netted netted) {
        if (netted.period().isEmpty() && hours != null)
            return new Value.Operation(
                    Value.Operator.SUM,
                    rates.banks().stream()
                            .map(period -> netted(new Formula.Netted(netted.surplus(), period)))
                            .toList());
        NetMetering.Quantity quantity = netted.surplus() ? NetMetering.Quantity.SURPLUS : NetMetering.Quantity.BILLABLE;
        String name = (netted.surplus() ? "surplus_" : "net_")
                + Formula.KWH.in(netted.period()).name();
        return named(name, () -> new Value.Net(quantity, pool(netted.period())));
    }

    private static Value rounded(Value value, Round round) {
        return new Value.Rounded(value, Setting.fixed(Optional.of(rounding(round))));
    }

    private Value bands(Formula.Bands bands) {
        List<Value.Band> rows = new ArrayList<>();
        for (int i = 0; i < bands.values().size(); i++) {
            Figure upTo = i < bands.upTo().size() ? Terms.filed(bands.upTo().get(i)) : null;
            rows.add(new Value.Band(
                    i == 0 ? Terms.filed("0") : null, upTo, of(bands.values().get(i))));
        }
        return new Value.ByBand("the key", of(bands.key()), rows, false);
    }

    private Value lookBack(Formula.LookBack back) {
        Value recalled = of(back.of());
        String name = recalled instanceof Value.Named quantity ? quantity.name() : ((Formula.Metered) back.of()).name();
        Window.Take take = back.highest() ? Window.Take.HIGHEST : Window.Take.TOTAL;
        return new Value.LookBack(
                take, name, window(back.reach()), back.reach() instanceof Reach.Months ? recalled : null);
    }

    private static Window window(Reach reach) {
        if (reach instanceof Reach.Months months) return new Window.Months(months.count());
        if (reach instanceof Reach.ThisSeason current) return new Window.ThisSeason(season(current.season()));
        if (reach instanceof Reach.LastSeason last) return new Window.LastSeason(season(last.season()));
        return new Window.EarlierMonths(((Reach.EarlierMonths) reach).count(), Set.of(), false);
    }

    private Value billingKw() {
        Demand demand = rates.demand();
        Value kw = demand.powerFactor() == null ? Terms.KW : adjusted(demand.powerFactor());
        if (demand.ratchet() != null) {
            Reach.EarlierMonths reach = demand.ratchet().reach();
            Window window = new Window.EarlierMonths(reach.count(), Set.copyOf(reach.cycles()), true);
            Value highest = new Value.LookBack(Window.Take.HIGHEST, "kw", window, null);
            Value ratchet = Terms.named(
                    " ratchet",
                    Value.of(
                            Value.Operator.PRODUCT, highest, of(demand.ratchet().percent())));
            kw = Value.of(Value.Operator.GREATEST, kw, ratchet);
        }
        if (demand.floor() != null) kw = Value.of(Value.Operator.GREATEST, kw, of(demand.floor()));
        return demand.round() == null ? kw : rounded(kw, demand.round());
    }

    private Value adjusted(Demand.PowerFactor rule) {
        Value kw = new Value.PowerFactorAdjusted(
                Terms.KW,
                inputs.get("power_factor"),
                Step.of(Terms.filed(rule.below())),
                Step.of(Terms.filed(rule.base())));
        if (rule.cap() != null) {
            Value most = Value.of(Value.Operator.SUM, Value.ONE, of(rule.cap()));
            kw = Value.of(Value.Operator.LEAST, kw, Value.of(Value.Operator.PRODUCT, Terms.KW, most));
        }
        if (rule.fromKw() == null) return kw;
        return new Value.If(
                new Condition.Comparison(Terms.KW, Condition.Order.AT_LEAST, of(rule.fromKw())), kw, Terms.KW);
    }
}
