package org.rebill.archive.internal;

import static java.util.Objects.requireNonNullElse;

import java.time.Month;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.tariff.Arithmetic;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.LookBack;
import org.rebill.engine.internal.tariff.NetMetering;
import org.rebill.engine.internal.tariff.Season;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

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
    Version.Demand demand(Node node) {
        problems.allowOnly(node, "window of power_factor ratchet floor round cite");
        Node peak = requireNonNullElse(node.find("of"), node.withText(InputNames.KW));
        String unit = values.measure(peak).kind().unit;
        if (!values.measure(peak).kind().isPeak())
            throw peak.fault(peak.text() + " is not a demand", "Name one such as kw or kva");
        Value demand = values.value(peak);
        if (node.has("power_factor")) demand = adjusted(demand, node.get("power_factor"));
        if (node.has("ratchet")) demand = Arithmetic.greatest(List.of(demand, ratchet(peak, node.get("ratchet"))));
        if (node.has("floor")) demand = Arithmetic.greatest(List.of(demand, values.value(node.get("floor"))));
        Node round = node.find("round");
        if (round != null)
            demand = round.has("to")
                    ? Arithmetic.round(demand, values.rounding(round))
                    : Arithmetic.round(demand, declared.setting(round, MeteringReader::step));
        return new Version.Demand(
                node.has("window") ? windowSeconds(node.get("window")) : 0,
                new Value.Named(InputNames.BILLING_KW, "Billing demand, " + unit, demand));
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
        Value adjusted = Arithmetic.adjustForPowerFactor(
                kw, input, below, requireNonNullElse(node.optional("base", figures::percent), below));
        if (node.has("cap"))
            adjusted = Arithmetic.least(List.of(
                    adjusted,
                    Arithmetic.product(
                            List.of(kw, Arithmetic.sum(List.of(Value.ONE, values.percent(node.get("cap"))))))));
        return node.has("from_kw")
                ? Value.choose(
                        Condition.compare(kw, sign -> sign >= 0, values.value(node.get("from_kw"))), adjusted, kw)
                : adjusted;
    }

    private Value ratchet(Node peak, Node node) {
        problems.allowOnly(node, "percent months cycles cite");
        values.recall(peak);
        List<Season> cycles = node.has("cycles") ? CalendarReader.months(node.get("cycles")) : List.of();
        Value highest =
                LookBack.ratchet(peak.text(), figures.other(node.get("months")).whole(1, 120), cycles);
        return new Value.Named(
                " ratchet", "Ratchet", Arithmetic.product(List.of(highest, values.percent(node.get("percent")))));
    }

    private static Optional<Exact> step(Node node) {
        if (node.text().equals("none")) return Optional.empty();
        if (node.number().signum() <= 0)
            throw node.fault("The rounding step is not above zero", "Give a step such as 0.01, or none");
        return Optional.of(node.number());
    }

    /** Defines {@code net_kwh} and {@code surplus_kwh}, also for each period, and returns the banks. */
    List<Version.Carry> netMetering(Node node, @Nullable TimeOfUse hours) {
        problems.allowOnly(node, "true_up cite");
        Node month = figures.other(node.get("true_up"));
        Month trueUp = month.text().equals("never") ? null : month.constant(Month.class);
        List<String> suffixes = hours == null
                ? List.of("")
                : hours.periods().stream().map(period -> "_" + period.id()).toList();
        List<Version.Carry> banks = new ArrayList<>();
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
                    new Value.Named("net_kwh" + suffix, "Use less exports and banked kWh" + where, pool.billable()),
                    new Value.Named("surplus_kwh" + suffix, "Banked kWh at the true-up" + where, pool.surplus()))) {
                values.define(quantity.name(), quantity);
                totals.computeIfAbsent(
                                quantity.name().substring(0, quantity.name().length() - suffix.length()),
                                unused -> new ArrayList<>())
                        .add(quantity);
            }
            values.define(pool.bank(), Value.carried(pool.bank()));
            banks.add(new Version.Carry(pool.bank(), "Banked kWh" + where, pool.banked(), "They offset later use."));
        }
        if (hours != null) totals.forEach((name, parts) -> values.define(name, Arithmetic.sum(parts)));
        return banks;
    }
}
