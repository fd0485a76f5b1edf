package org.rebill.archive.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.rebill.engine.internal.tariff.Arithmetic;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Fee;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Value;

/** Reads a version's charges and fees. */
final class ChargeReader {
    private static final String COMMON = "id label cite when unless once ";

    private final ValueReader values;
    private final Declarations declared;
    private final Figures figures;
    private final Problems problems;
    private final List<String> ids = new ArrayList<>();
    private boolean hasAnnualMinimum;

    ChargeReader(ValueReader values, Declarations declared, Figures figures, Problems problems) {
        this.values = values;
        this.declared = declared;
        this.figures = figures;
        this.problems = problems;
    }

    Charge charge(Node node) {
        List<String> above = List.copyOf(ids);
        String id = problems.attempt(() -> id(node), "");
        List<Condition> conditions = new ArrayList<>();
        if (node.has("when")) conditions.add(values.condition(node.get("when")));
        if (node.has("unless")) conditions.add(Condition.not(values.condition(node.get("unless"))));
        return new Charge(
                id,
                node.text("label", id),
                figures.citation(node),
                Condition.all(conditions),
                node.flag("once"),
                rule(node, above));
    }

    private String id(Node node) {
        String id = node.get("id").text();
        if (ids.contains(id))
            throw node.get("id").fault("The id " + id + " is used twice", "Give each charge and fee its own");
        ids.add(id);
        return id;
    }

    private Charge.Rule rule(Node node, List<String> above) {
        if (node.has("amount")) {
            problems.allowOnly(node, COMMON + "amount");
            return new Charge.Amount(values.value(node.get("amount")));
        }
        if (node.has("blocks")) {
            problems.allowOnly(node, COMMON + "per unit blocks");
            List<Node> rows = node.items("blocks");
            return new Charge.Blocks(
                    values.value(node.get("per")),
                    unit(node),
                    problems.each(rows, row -> block(row, rows.indexOf(row) == rows.size() - 1)));
        }
        if (node.has("per") || node.has("price")) {
            problems.allowOnly(node, COMMON + "per unit price price_unit");
            boolean mills = node.has("price_unit")
                    && node.get("price_unit").oneOf(List.of("dollars", "mills")).equals("mills");
            return new Charge.PerUnit(
                    values.value(node.get("per")), unit(node), values.value(node.get("price")), mills);
        }
        if (node.has("percent") || node.has("discount")) {
            String key = node.has("percent") ? "percent" : "discount";
            problems.allowOnly(node, COMMON + key + " of");
            return new Charge.Percentage(values.percent(node.get(key)), base(node, above), key.equals("discount"));
        }
        if (node.has("minimum")) {
            problems.allowOnly(node, COMMON + "minimum of");
            return new Charge.Minimum(values.value(node.get("minimum")), base(node, above));
        }
        if (node.has("annual_minimum")) {
            problems.allowOnly(node, COMMON + "annual_minimum of year_starts");
            if (hasAnnualMinimum) throw node.fault("This is a second annual minimum", "Join the two with `greatest`");
            hasAnnualMinimum = true;
            String start = node.has("year_starts")
                    ? declared.input(node.get("year_starts"), Input.Type.MONTH).name()
                    : "";
            return new Charge.AnnualMinimum(values.value(node.get("annual_minimum")), base(node, above), start);
        }
        problems.allowOnly(node, COMMON + "amount per price blocks percent discount minimum annual_minimum of");
        throw node.fault(
                "This charge does not say how much",
                "Give one of: amount, price, blocks, percent, discount, minimum, annual_minimum");
    }

    private static String unit(Node charge) {
        String per = requireNonNullElse(charge.get("per").scalar, "");
        return charge.text("unit", per.startsWith("kwh") ? "kWh" : per.endsWith("kw") ? "kW" : per);
    }

    private Value base(Node charge, List<String> above) {
        Node of = charge.get("of");
        if (of.items == null) return "all".equals(of.scalar) ? Value.lines(above) : values.value(of);
        if (charge.texts("of").contains(charge.text("id", "")))
            throw of.fault("This charge is worked from itself", "Take its id out of the list");
        return values.lines(of);
    }

    private Charge.Block block(Node node, boolean last) {
        boolean flat = node.has("flat");
        problems.allowOnly(node, "size times over cite " + (flat ? "flat" : "price"));
        if (!last || node.has("times")) node.get("size");
        Value size = node.optional("size", values::value);
        if (size != null && node.has("times"))
            size = Arithmetic.product(List.of(size, values.value(node.get("times"))));
        if (node.has("over")) figures.number(node.get("over"));
        return new Charge.Block(size, values.value(node.get(flat ? "flat" : "price")), flat);
    }

    Fee fee(Node node) {
        problems.allowOnly(node, "id label cite amount per_hour minimum at_cost");
        String id = id(node);
        if (!node.flag("at_cost") && !node.has("per_hour")) node.get("amount");
        if (node.flag("at_cost") && node.has("per_hour"))
            throw node.fault("A fee cannot be both hourly and at cost", "Make it two fees");
        return new Fee(
                id,
                node.text("label", id),
                figures.citation(node),
                node.optional("amount", figures::number),
                node.optional("per_hour", figures::number),
                node.optional("minimum", figures::number),
                node.flag("at_cost"));
    }
}
