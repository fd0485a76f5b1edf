package org.rebill.archive.internal.read;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.AccountInputs;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Value;

/** Reads a version's conditions, and resolves the names in them. */
final class ConditionReader {
    private static final Map<String, Condition.Order> ORDERS = new TreeMap<>(Map.of(
            "above",
            Condition.Order.ABOVE,
            "at_least",
            Condition.Order.AT_LEAST,
            "below",
            Condition.Order.BELOW,
            "at_most",
            Condition.Order.AT_MOST));

    final Map<String, Condition> named = new LinkedHashMap<>();

    boolean readsBillDate;
    private final ValueReader values;
    private final Declarations declared;
    private final Figures figures;
    private final Problems problems;
    private final DateConditions dates;

    ConditionReader(ValueReader values, Declarations declared, Figures figures, Problems problems) {
        this.values = values;
        this.declared = declared;
        this.figures = figures;
        this.problems = problems;
        dates = new DateConditions(declared, figures, problems);
        named.put("first_bill", Condition.FIRST_BILL);
        declared.seasons.forEach((name, season) -> {
            Condition test =
                    season.byCycle() ? new Condition.InCycles(season) : new Condition.InSeasons(List.of(season));
            Inference guess = declared.inferredSeasons.get(name);
            named.put(name, guess == null ? test : new Condition.Inferred(test, guess));
        });
        declared.inputs.forEach((name, input) -> {
            if (input.type() == Input.Type.YES_NO) named.put(name, new Condition.Yes(input));
        });
    }

    /** A faulty condition is reported and stood in for, so that reading goes on. */
    Condition condition(Node node) {
        return problems.attempt(() -> values.nested(node, () -> read(node)), Condition.ALWAYS);
    }

    private Condition read(Node node) {
        if (node.isList()) return Condition.all(each(node.items()));
        if (!node.isMapping()) {
            Condition known = named.get(node.text());
            if (known != null) return known;
            if (isBuiltInFinalBill(node)) return Condition.FINAL_BILL;
            return define(values.definition("conditions", node, named.keySet()));
        }
        if (node.has("reaches")) return dates.reaches(node);
        if (node.has("since")) return dates.since(node);
        if (node.has("input") && dates.namesDate(node.get("input"))) return dates.comparison(node);
        if (node.has("input")) {
            problems.allowOnly(node, "input is cite");
            Set<String> names = new TreeSet<>(declared.inputs.keySet());
            names.addAll(declared.readings.keySet());
            String name = node.get("input").oneOf(names);
            return new Condition.Is(name, node.get("is").oneOf(declared.options(name)));
        }
        if (node.has("quantity")) return comparison(node);
        if (node.has("from") || node.has("until")) {
            problems.allowOnly(node, "from until cite");
            return new Condition.Between(days(node));
        }
        if (node.has("billed_from") || node.has("billed_until")) return billed(node);
        String form = Stream.of("any", "not", "given", "months")
                .filter(node::has)
                .findFirst()
                .orElseThrow(() -> node.fault(
                        "This is no condition",
                        "Use one of: any, not, given, input, quantity, from, until, months, reaches, since"));
        problems.allowOnly(node, form + " cite");
        return switch (form) {
            case "any" -> new Condition.Any(each(node.items("any")));
            case "not" -> new Condition.Not(condition(node.get("not")));
            case "given" -> given(node.get("given"));
            default -> new Condition.InSeasons(CalendarReader.months(node.get("months"), figures));
        };
    }

    /** The name yields to anything that the file itself calls so. */
    private boolean isBuiltInFinalBill(Node name) {
        return name.text().equals(AccountInputs.FINAL_BILL) && !declared.hasOwn(AccountInputs.FINAL_BILL);
    }

    private List<Condition> each(List<Node> nodes) {
        List<Condition> conditions = new ArrayList<>();
        for (Node node : nodes) conditions.add(condition(node));
        return List.copyOf(conditions);
    }

    private Condition define(Node definition) {
        Condition condition = problems.<Condition>attempt(
                () -> new Condition.Named(definition.key(), condition(definition), definition.place()),
                Condition.ALWAYS);
        named.put(definition.key(), condition);
        return condition;
    }

    /** From {@code from} through {@code until}; either may be left open. */
    Span days(Node node) {
        Span days = new Span(
                node.has("from") ? figures.other(node.get("from")).date() : LocalDate.MIN,
                node.has("until") ? figures.other(node.get("until")).date() : LocalDate.MAX);
        if (days.to().isBefore(days.from())) throw node.fault("These dates are reversed", "Swap from and until");
        return days;
    }

    private Condition billed(Node node) {
        problems.allowOnly(node, "billed_from billed_until cite");
        readsBillDate = true;
        List<Condition> tests = new ArrayList<>();
        if (node.has("billed_from"))
            tests.add(new Condition.BilledFrom(
                    figures.other(node.get("billed_from")).date()));
        if (node.has("billed_until"))
            tests.add(new Condition.Not(new Condition.BilledFrom(
                    figures.other(node.get("billed_until")).date().plusDays(1))));
        return Condition.all(tests);
    }

    private Condition comparison(Node node) {
        problems.allowOnly(node, "quantity cite " + String.join(" ", ORDERS.keySet()));
        Value quantity = values.value(node.get("quantity"));
        List<Condition> tests = new ArrayList<>();
        ORDERS.forEach((key, order) -> {
            if (node.has(key)) tests.add(new Condition.Comparison(quantity, order, values.value(node.get(key))));
        });
        if (tests.isEmpty())
            throw node.fault("This condition has no limit", "Give one of: " + String.join(", ", ORDERS.keySet()));
        return Condition.all(tests);
    }

    private Condition given(Node name) {
        if (Measure.isName(name.text()) || values.isMeasure(name.text()))
            return new Condition.MeasureGiven(values.measure(name));
        return new Condition.InputGiven(requireNonNull(declared.inputs.get(name.oneOf(declared.inputs.keySet()))));
    }
}
