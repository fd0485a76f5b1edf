package org.rebill.archive.internal.read;

import static java.util.Objects.requireNonNullElse;

import java.math.RoundingMode;
import java.time.Month;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Carry;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.NetMetering;
import org.rebill.engine.internal.tariff.Rounding;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;
import org.rebill.engine.internal.tariff.Window;

/** Reads what a version makes of its meter: billing demand, and net metering. */
final class MeteringReader {
    private final Declarations declared;
    private final Figures figures;
    private final ValueReader values;
    private final Problems problems;

    MeteringReader(Declarations declared, Figures figures, ValueReader values, Problems problems) {
        this.declared = declared;
        this.figures = figures;
        this.values = values;
        this.problems = problems;
    }

    /** In this order: the power factor, the ratchet, the floor, and rounding. */
    Value billingKw(Node node) {
        problems.allowOnly(node, "window of power_factor ratchet floor round cite");
        Node peak = requireNonNullElse(node.find("of"), node.withText(InputNames.KW));
        String unit = values.measure(peak).kind().unit;
        if (!values.measure(peak).kind().isPeak())
            throw peak.fault(peak.text() + " is not a demand", "Name one such as kw or kva");
        Value demand = values.value(peak);
        if (node.has("power_factor")) demand = adjusted(demand, node.get("power_factor"));
        if (node.has("ratchet")) demand = Value.of(Value.Operator.GREATEST, demand, ratchet(peak, node.get("ratchet")));
        if (node.has("floor")) demand = Value.of(Value.Operator.GREATEST, demand, values.value(node.get("floor")));
        Node round = node.find("round");
        if (round != null)
            demand = round.has("to")
                    ? values.rounded(demand, round)
                    : new Value.Rounded(demand, declared.setting(round, MeteringReader::step));
        return new Value.Named(InputNames.BILLING_KW, "Billing demand, " + unit, demand, node.place());
    }

    Version.Demand demand(Node node) {
        values.value(node.withText(InputNames.BILLING_KW));
        return new Version.Demand(
                node.has("window") ? windowSeconds(node.get("window")) : 0,
                node.has("of") ? values.measure(node.get("of")).kind() : Measure.Kind.KW);
    }

    private int windowSeconds(Node node) {
        Node window = figures.other(node);
        if (!window.text().matches("[1-9]\\d{0,2}m"))
            throw window.fault("\"" + window.text() + "\" is not a demand window", "Write it in minutes, as 15m");
        return Integer.parseInt(window.text().replace("m", "")) * 60;
    }

    private Value adjusted(Value kw, Node node) {
        problems.allowOnly(node, "input below base from_kw cap cite");
        Input input = declared.input(
                requireNonNullElse(node.find("input"), node.withText("power_factor")), Input.Type.POWER_FACTOR);
        Figure below = figures.percent(node.get("below"));
        Value adjusted = new Value.PowerFactorAdjusted(
                kw, input, Step.of(below), Step.of(requireNonNullElse(node.optional("base", figures::percent), below)));
        if (node.has("cap")) {
            Value most = Value.of(Value.Operator.SUM, Value.ONE, values.percent(node.get("cap")));
            adjusted = Value.of(Value.Operator.LEAST, adjusted, Value.of(Value.Operator.PRODUCT, kw, most));
        }
        return node.has("from_kw")
                ? new Value.If(
                        new Condition.Comparison(kw, Condition.Order.AT_LEAST, values.value(node.get("from_kw"))),
                        adjusted,
                        kw)
                : adjusted;
    }

    private Value ratchet(Node peak, Node node) {
        problems.allowOnly(node, "percent months cycles cite");
        values.recall(peak);
        Set<Month> cycles = EnumSet.noneOf(Month.class);
        if (node.has("cycles"))
            CalendarReader.months(node.get("cycles"), figures)
                    .forEach(month -> cycles.add(month.from().getMonth()));
        Window window = new Window.EarlierMonths(values.months(node.get("months")), Set.copyOf(cycles), true);
        Value highest = values.citedApart(
                new Value.LookBack(Window.Take.HIGHEST, peak.text(), window, null),
                node.get("months"),
                "the months of the ratchet");
        return new Value.Named(
                " ratchet",
                "Ratchet",
                Value.of(Value.Operator.PRODUCT, highest, values.percent(node.get("percent"))),
                node.place());
    }

    private static Optional<Rounding> step(Node node) {
        if (node.text().equals("none")) return Optional.empty();
        if (node.number().signum() <= 0)
            throw node.fault("The rounding step is not above zero", "Give a step such as 0.01, or none");
        return Optional.of(new Rounding(Step.given("", node.number()), RoundingMode.HALF_UP));
    }

    /** Defines {@code net_kwh} and {@code surplus_kwh}, also for each period, and returns the banks. */
    List<Carry> netMetering(Node node, @Nullable TimeOfUse hours) {
        problems.allowOnly(node, "true_up cite");
        Node month = figures.other(node.get("true_up"));
        Month trueUp = month.text().equals("never") ? null : month.constant(Month.class);
        List<String> suffixes = hours == null
                ? List.of("")
                : hours.periods().stream().map(period -> "_" + period.id()).toList();
        List<Carry> banks = new ArrayList<>();
        Map<String, List<Value>> totals = new HashMap<>();
        values.measure(node.withText(InputNames.KWH_EXPORTED));
        for (String suffix : suffixes) {
            NetMetering pool = new NetMetering(
                    values.measure(node.withText(InputNames.KWH + suffix)),
                    values.measure(node.withText(InputNames.KWH_EXPORTED + suffix)),
                    "banked_kwh" + suffix,
                    trueUp,
                    figures.citation(node));
            String where = suffix.replace("_", ", ");
            for (Value.Named quantity : List.of(
                    new Value.Named(
                            "net_kwh" + suffix,
                            "Use less exports and banked kWh" + where,
                            new Value.Net(NetMetering.Quantity.BILLABLE, pool),
                            node.place()),
                    new Value.Named(
                            "surplus_kwh" + suffix,
                            "Banked kWh at the true-up" + where,
                            values.citedApart(
                                    new Value.Net(NetMetering.Quantity.SURPLUS, pool),
                                    node.get("true_up"),
                                    "the month of the true-up"),
                            node.place()))) {
                values.define(quantity.name(), quantity);
                totals.computeIfAbsent(
                                quantity.name().substring(0, quantity.name().length() - suffix.length()),
                                unused -> new ArrayList<>())
                        .add(quantity);
            }
            values.define(pool.bank(), new Value.Balance(pool.bank()));
            banks.add(new Carry(
                    pool.bank(),
                    "",
                    "Banked kWh" + where,
                    new Value.Net(NetMetering.Quantity.BANKED, pool),
                    "They offset later use.",
                    node.place()));
        }
        if (hours != null)
            totals.forEach(
                    (name, parts) -> values.define(name, new Value.Operation(Value.Operator.SUM, List.copyOf(parts))));
        return banks;
    }
}
