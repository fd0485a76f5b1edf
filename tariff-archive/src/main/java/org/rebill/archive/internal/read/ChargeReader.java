package org.rebill.archive.internal.read;

import static java.util.Objects.requireNonNullElse;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Trees;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Fee;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Value;

/** Reads a version's charges and fees. */
final class ChargeReader {
    private static final String COMMON = "id label cite when unless once cap round credit ";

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

    Charge charge(Node written) {
        Node wordings = written.stated().path().startsWith("riders.") ? written.find(RiderCharges.WORDINGS) : null;
        if (wordings == null) return unworded(written);
        Map<String, Node> entries = Trees.entriesOf(written);
        entries.remove(RiderCharges.WORDINGS);
        return unworded(Trees.mapping(written, entries))
                .worded(problems.each(
                        wordings.items(),
                        each -> new Charge.Wording(
                                values.condition(each.get("when")),
                                each.get("label").text(),
                                figures.citation(each))));
    }

    private Charge unworded(Node node) {
        List<String> above = List.copyOf(ids);
        String id = problems.attempt(() -> id(node), "");
        List<Condition> conditions = new ArrayList<>();
        if (node.has("when")) conditions.add(values.condition(node.get("when")));
        if (node.has("unless")) conditions.add(new Condition.Not(values.condition(node.get("unless"))));
        return new Charge(
                id,
                node.text("label", id),
                figures.citation(node),
                node.place(),
                Condition.all(conditions),
                node.flag("once"),
                rule(node, above),
                node.optional("cap", values::value),
                node.optional("round", values::rounding),
                node.flag("credit") != node.has("discount"));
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
            problems.allowOnly(
                    node, COMMON + "per unit price_unit blocks shared" + (node.has("shared") ? " among" : ""));
            List<Node> rows = node.items("blocks");
            Value per = values.value(node.get("per"));
            Node last = rows.isEmpty() ? node : rows.get(rows.size() - 1);
            List<Charge.Block> blocks = problems.each(rows, row -> block(row, row.equals(last), node));
            Figure over =
                    blocks.isEmpty() || blocks.size() < rows.size() ? null : last.optional("over", figures::number);
            return new Charge.Blocks(
                    per,
                    unit(node),
                    blocks,
                    node.has("shared") ? sharing(node) : null,
                    over == null ? null : Charge.Gap.between(blocks, over.value()));
        }
        if (node.has("per") || node.has("price")) {
            problems.allowOnly(node, COMMON + "per unit price price_unit");
            boolean mills = priceUnit(node).equals("mills");
            return new Charge.PerUnit(
                    values.value(node.get("per")),
                    unit(node),
                    mills ? values.value(node.get("price")) : price(node.get("price"), node),
                    mills);
        }
        if (node.has("percent") || node.has("discount")) {
            String key = node.has("percent") ? "percent" : "discount";
            problems.allowOnly(node, COMMON + key + " of less gross_up");
            Value base = base(node, above);
            if (node.has("less")) base = Value.of(Value.Operator.LESS, base, values.value(node.get("less")));
            return new Charge.Percentage(values.percent(node.get(key)), base, node.flag("gross_up"));
        }
        if (node.has("minimum")) {
            problems.allowOnly(node, COMMON + "minimum of");
            return new Charge.Minimum(values.value(node.get("minimum")), base(node, above));
        }
        if (node.has("annual_minimum")) {
            problems.allowOnly(node, COMMON + "annual_minimum of year_starts assessed");
            if (hasAnnualMinimum) throw node.fault("This is a second annual minimum", "Join the two with `greatest`");
            hasAnnualMinimum = true;
            String start = node.text("year_starts", "");
            boolean fixed = !start.isEmpty() && !declared.inputs.containsKey(start);
            if (!start.isEmpty() && !fixed) declared.input(node.get("year_starts"), Input.Type.MONTH);
            return new Charge.AnnualMinimum(
                    values.value(node.get("annual_minimum")),
                    base(node, above),
                    fixed ? "" : start,
                    fixed ? figures.other(node.get("year_starts")).constant(Month.class) : null,
                    node.has("assessed")
                            && node.get("assessed")
                                    .oneOf(List.of("monthly", "year-end"))
                                    .equals("year-end"));
        }
        problems.allowOnly(node, COMMON + "amount per price blocks percent discount minimum annual_minimum of");
        throw node.fault(
                "This charge does not say how much",
                "Give one of: amount, price, blocks, percent, discount, minimum, annual_minimum");
    }

    private static String priceUnit(Node charge) {
        return charge.has("price_unit")
                ? charge.get("price_unit").oneOf(List.of("dollars", "cents", "pence", "mills"))
                : "dollars";
    }

    private Value price(Node price, Node charge) {
        String unit = priceUnit(charge);
        if (unit.equals("dollars")) return values.value(price);
        Exact size = Exact.of(1, unit.equals("mills") ? 3 : 2);
        return Value.of(Value.Operator.PRODUCT, values.value(price), Value.of(Figure.conversion(size)));
    }

    private Charge.Sharing sharing(Node charge) {
        boolean inTimeOrder =
                charge.get("shared").oneOf(List.of("pro-rata", "in-time-order")).equals("in-time-order");
        Node per = charge.get("per");
        Measure own = inTimeOrder ? values.measure(per) : null;
        if (own != null && (own.kind() != Measure.Kind.KWH || own.hours() == null || charge.has("among")))
            throw per.fault(
                    "Only a time-of-use period's own kWh can fill blocks in time order",
                    "Give `per: kwh_PERIOD`, with no `among`");
        String usual = per.textOr("").startsWith("net_kwh") ? "net_kwh" : InputNames.KWH;
        return new Charge.Sharing(values.value(requireNonNullElse(charge.find("among"), per.withText(usual))), own);
    }

    private static String unit(Node charge) {
        String per = charge.get("per").textOr("");
        return charge.text(
                "unit",
                Stream.of(Measure.Kind.values())
                        .filter(kind -> per.matches("(.*_)?" + kind.input + "(_.*)?"))
                        .map(kind -> kind.unit)
                        .findFirst()
                        .orElse(per));
    }

    private Value base(Node charge, List<String> above) {
        Node of = charge.get("of");
        if (!of.isList())
            return of.textOr("").equals("all") ? new Value.Lines(Set.copyOf(above), true) : values.value(of);
        if (charge.texts("of").contains(charge.text("id", "")))
            throw of.fault("This charge is worked from itself", "Take its id out of the list");
        return values.lines(of);
    }

    private Charge.Block block(Node node, boolean last, Node charge) {
        boolean flat = node.has("flat");
        String key = node.has("up_to") ? "up_to" : "size";
        problems.allowOnly(node, key + " times cap over cite " + (flat ? "flat" : "price"));
        if (!last || node.has("times") || node.has("cap")) node.get(key);
        Value limit = node.optional(key, values::value);
        if (limit != null && node.has("times"))
            limit = Value.of(Value.Operator.PRODUCT, limit, values.value(node.get("times")));
        if (limit != null && node.has("cap"))
            limit = Value.of(Value.Operator.CAPPED, limit, values.value(node.get("cap")));
        if (node.has("over")) figures.number(node.get("over"));
        return new Charge.Block(
                limit,
                key.equals("up_to"),
                flat ? values.value(node.get("flat")) : price(node.get("price"), charge),
                flat);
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
