package org.rebill.archive.internal;

import static java.util.Objects.requireNonNullElse;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.tariff.Arithmetic;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.LookBack;
import org.rebill.engine.internal.tariff.Tables;
import org.rebill.engine.internal.tariff.Value;

/** Reads a version's values and conditions, and resolves the names in them. */
final class ValueReader {
    private static final String WINDOWS = " months earlier_months this_season last_season";
    /** Each operation, and the other keys that it takes. */
    private static final Map<String, String> OPERATIONS = new TreeMap<>(Map.ofEntries(
            Map.entry("value", " exempt " + Figures.CITE_KEYS),
            Map.entry("sum", ""),
            Map.entry("product", ""),
            Map.entry("greatest", ""),
            Map.entry("least", ""),
            Map.entry("first", ""),
            Map.entry("difference", ""),
            Map.entry("quotient", ""),
            Map.entry("excess", " over"),
            Map.entry("reduce", " percent"),
            Map.entry("if", " then else"),
            Map.entry("by", " table bands"),
            Map.entry("each", " bands"),
            Map.entry("lines", ""),
            Map.entry("highest", WINDOWS),
            Map.entry("total", WINDOWS),
            Map.entry("require", " missing remedy")));

    private static final Map<String, IntPredicate> ORDERS = new TreeMap<>(Map.of(
            "above",
            sign -> sign > 0,
            "at_least",
            sign -> sign >= 0,
            "below",
            sign -> sign < 0,
            "at_most",
            sign -> sign <= 0));

    private final Node root;
    private final Declarations declared;
    private final Figures figures;
    private final Problems problems;
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Map<String, Condition> conditions = new LinkedHashMap<>();
    private final Set<Node> reading = new HashSet<>();
    private final List<Node> recalled = new ArrayList<>();

    ValueReader(Node root, Declarations declared, Figures figures, Problems problems) {
        this.root = root;
        this.declared = declared;
        this.figures = figures;
        this.problems = problems;
        define("zero", Value.ZERO);
        define("one", Value.ONE);
        define("days", Value.DAYS);
        define(InputNames.KWH, Value.measured(InputNames.KWH));
        define(InputNames.KW, Value.measured(InputNames.KW));
        conditions.put("first_bill", Condition.FIRST_BILL);
        declared.seasons.forEach((name, season) -> conditions.put(name, Condition.in(season)));
        declared.inputs.forEach((name, input) -> {
            if (input.type() == Input.Type.YES_NO) conditions.put(name, Condition.yes(input));
            else if (input.type() != Input.Type.LIST && input.type() != Input.Type.MONTH) define(name, Value.of(input));
        });
    }

    void define(String name, Value value) {
        values.put(name, value);
    }

    /** Reads the named quantities and conditions, used or not. */
    void readNamed() {
        for (Node carry : root.entries("carry")) {
            problems.attempt(() -> requireFree(carry, values));
            define(carry.key, Value.carried(carry.key));
        }
        for (Node quantity : root.entries("quantities")) problems.attempt(() -> requireFree(quantity, values));
        for (Node condition : root.entries("conditions")) problems.attempt(() -> requireFree(condition, conditions));
        problems.each(root.entries("quantities"), node -> named(node.withText(node.key)));
        problems.each(root.entries("conditions"), node -> condition(node.withText(node.key)));
    }

    private static void requireFree(Node definition, Map<String, ?> taken) {
        if (taken.containsKey(definition.key))
            throw definition.fault("The name " + definition.key + " is taken", "Choose another");
    }

    /** The values that look-backs name. They are resolved last, since a quantity may look back on itself. */
    Map<String, Value> recalled() {
        Map<String, Value> byName = new LinkedHashMap<>();
        for (Node name : List.copyOf(recalled)) byName.put(name.text(), value(name));
        return byName;
    }

    /** A faulty value is reported and stood in for, so that reading goes on. */
    Value value(Node node) {
        return problems.attempt(() -> read(node), Value.ZERO);
    }

    /** A value that must be a percentage. */
    Value percent(Node node) {
        Node scalar = requireNonNullElse(node.find("value"), node);
        if (scalar.scalar != null && isFigure(scalar)) problems.attempt(() -> figures.percent(scalar));
        return value(node);
    }

    private static boolean isFigure(Node scalar) {
        return scalar.text().isEmpty() || !Character.isLetter(scalar.text().charAt(0));
    }

    private Value read(Node node) {
        if (node.entries == null) return isFigure(node) ? Value.of(figures.number(node)) : named(node);
        String operation = OPERATIONS.keySet().stream()
                .filter(node::has)
                .findFirst()
                .orElseThrow(() -> node.fault(
                        "This value has no operation", "Give it one of: " + String.join(", ", OPERATIONS.keySet())));
        problems.allowOnly(node, operation + " round cite label" + OPERATIONS.get(operation));
        Node operand = node.get(operation);
        Value value = switch (operation) {
            case "value" -> value(operand);
            case "sum" -> Arithmetic.sum(list(operand));
            case "product" -> Arithmetic.product(list(operand));
            case "greatest" -> Arithmetic.greatest(list(operand));
            case "least" -> Arithmetic.least(list(operand));
            case "first" -> Value.first(list(operand));
            case "difference" -> pair(operand, Arithmetic::difference);
            case "quotient" -> pair(operand, Arithmetic::quotient);
            case "excess" -> Arithmetic.excess(value(operand), value(node.get("over")));
            case "reduce" -> Arithmetic.reduce(value(operand), percent(node.get("percent")));
            case "if" -> Value.choose(condition(operand), value(node.get("then")), node.optional("else", this::value));
            case "by" ->
                node.has("bands")
                        ? Tables.byBand(requireNonNullElse(operand.scalar, "a value"), value(operand), bands(node))
                        : table(operand, node.get("table"));
            case "each" -> Tables.each(declared.input(operand, Input.Type.LIST), bands(node));
            case "lines" -> lines(operand);
            case "require" ->
                Value.require(
                        value(operand),
                        node.get("missing").text(),
                        node.get("remedy").text());
            default ->
                lookBack(operation.equals("highest") ? LookBack.Take.HIGHEST : LookBack.Take.TOTAL, operand, node);
        };
        if (node.has("round")) value = rounded(value, node.get("round"));
        boolean figure = operation.equals("value") && operand.scalar != null && isFigure(operand);
        return figure || !(node.has("cite") || node.has("evidence"))
                ? value
                : cited(value, node, node.text("label", "the rule on line " + node.line + " of the tariff file"));
    }

    private Value cited(Value value, Node node, String what) {
        Citation citation = figures.citation(node);
        return citation.evidence() == Evidence.INFERRED ? Value.cited(value, what, citation) : value;
    }

    private Value named(Node name) {
        Value known = values.get(name.text());
        if (known != null) return known;
        Node definition = definition("quantities", name, values.keySet());
        Value value = Value.ZERO;
        try {
            problems.allowOnly(definition, "label is cite");
            String label = definition.text("label", definition.key);
            Node is = definition.get("is");
            boolean figure = is.scalar != null || is.has("value");
            value = new Value.Named(definition.key, label, figure ? value(is) : cited(value(is), definition, label));
        } finally {
            define(definition.key, value);
        }
        return value;
    }

    private Node definition(String section, Node name, Set<String> others) {
        Set<String> names = new LinkedHashSet<>(others);
        root.entries(section).forEach(node -> names.add(node.key));
        String known = name.oneOf(names);
        Node definition = root.get(section).get(known);
        if (!reading.add(definition))
            throw name.fault(name.text() + " is defined in terms of itself", "Break the circle");
        return definition;
    }

    private List<Value> list(Node node) {
        if (node.items().isEmpty()) throw node.fault(node.key + " is empty", "List its values");
        return node.items().stream().map(this::value).toList();
    }

    private Value pair(Node node, BiFunction<Value, Value, Value> operation) {
        List<Value> two = list(node);
        if (two.size() != 2) throw node.fault(node.key + " takes two values", "List exactly two");
        return operation.apply(two.get(0), two.get(1));
    }

    Value lines(Node ids) {
        List<String> charges = root.items("charges").stream()
                .map(charge -> charge.text("id", ""))
                .toList();
        return Value.lines(problems.each(ids.items(), id -> id.oneOf(charges)));
    }

    private Value table(Node key, Node table) {
        List<String> options = key.scalar == null ? List.of() : declared.options(key.text());
        if (options.isEmpty()) {
            Map<Exact, Value> byNumber = new LinkedHashMap<>();
            for (Node entry : table.entries()) {
                if (byNumber.put(entry.withText(entry.key).number(), value(entry)) != null)
                    throw entry.fault("The key " + entry.key + " is given twice", "Keep one");
            }
            return Tables.byNumber(value(key), byNumber);
        }
        problems.allowOnly(table, String.join(" ", options));
        Map<String, Value> byOption = new HashMap<>();
        for (String option : options) byOption.put(option, value(table.get(option)));
        return Tables.byOption(key.text(), declared.inputs.get(key.text()), byOption);
    }

    private List<Tables.Band> bands(Node node) {
        List<Node> rows = node.get("bands").items();
        if (rows.isEmpty()) throw node.fault("bands is empty", "List the bands");
        List<Tables.Band> bands = new ArrayList<>();
        for (Node row : rows) {
            problems.allowOnly(row, "from up_to then cite");
            Tables.Band band = new Tables.Band(
                    row.optional("from", figures::number),
                    row.optional("up_to", figures::number),
                    value(row.get("then")));
            Figure below = bands.isEmpty() ? null : bands.get(bands.size() - 1).upTo();
            if (!bands.isEmpty()
                    && (below == null
                            || (band.upTo() != null && band.upTo().value().compareTo(below.value()) <= 0))) {
                throw row.fault(
                        "No value can reach this band", "List the bands in rising order, each but the last with up_to");
            }
            bands.add(band);
        }
        return bands;
    }

    private Value lookBack(LookBack.Take take, Node name, Node node) {
        recalled.add(name);
        if (node.entries().stream()
                        .filter(entry -> (WINDOWS + " ").contains(" " + entry.key + " "))
                        .count()
                != 1) throw node.fault("A look-back needs one window", "Give one of:" + WINDOWS);
        if (node.has("months"))
            return LookBack.months(
                    take, name.text(), figures.other(node.get("months")).whole(1, 120) - 1, value(name));
        if (node.has("earlier_months"))
            return LookBack.months(
                    take, name.text(), figures.other(node.get("earlier_months")).whole(1, 120), null);
        if (node.has("this_season"))
            return LookBack.thisSeason(take, name.text(), declared.season(node.get("this_season")));
        return LookBack.lastSeason(take, name.text(), declared.season(node.get("last_season")));
    }

    private Value rounded(Value value, Node round) {
        if (round.entries == null) return Arithmetic.round(value, Value.ONE, mode(round));
        problems.allowOnly(round, "to mode cite");
        Figure unit = figures.number(round.get("to"));
        if (unit.value().signum() <= 0)
            throw round.fault("The rounding step is not above zero", "Give a step such as 0.01");
        return Arithmetic.round(
                value, Value.of(unit), round.has("mode") ? mode(round.get("mode")) : RoundingMode.HALF_UP);
    }

    private static RoundingMode mode(Node node) {
        node.oneOf(List.of("half-up", "half-even", "up", "down"));
        return node.constant(RoundingMode.class);
    }

    Condition condition(Node node) {
        return problems.attempt(() -> readCondition(node), Condition.ALWAYS);
    }

    private Condition readCondition(Node node) {
        if (node.items != null)
            return Condition.all(node.items().stream().map(this::condition).toList());
        if (node.entries == null) {
            Condition known = conditions.get(node.text());
            if (known == null) known = condition(definition("conditions", node, conditions.keySet()));
            conditions.put(node.text(), known);
            return known;
        }
        if (node.has("input")) {
            problems.allowOnly(node, "input is cite");
            Set<String> names = new TreeSet<>(declared.inputs.keySet());
            names.addAll(declared.readings.keySet());
            String name = node.get("input").oneOf(names);
            return Condition.is(name, node.get("is").oneOf(declared.options(name)));
        }
        if (node.has("quantity")) {
            problems.allowOnly(node, "quantity cite " + String.join(" ", ORDERS.keySet()));
            Value quantity = value(node.get("quantity"));
            List<Condition> tests = new ArrayList<>();
            ORDERS.forEach((key, order) -> {
                if (node.has(key)) tests.add(Condition.compare(quantity, order, value(node.get(key))));
            });
            if (tests.isEmpty())
                throw node.fault("This condition has no limit", "Give one of: " + String.join(", ", ORDERS.keySet()));
            return Condition.all(tests);
        }
        String form = Stream.of("any", "not", "given")
                .filter(node::has)
                .findFirst()
                .orElseThrow(() -> node.fault("This is no condition", "Use one of: any, not, given, input, quantity"));
        problems.allowOnly(node, form + " cite");
        if (form.equals("any"))
            return Condition.any(node.items("any").stream().map(this::condition).toList());
        if (form.equals("not")) return Condition.not(condition(node.get("not")));
        Set<String> names = new TreeSet<>(declared.inputs.keySet());
        values.keySet().stream().filter(Facts::isMeasured).forEach(names::add);
        return Condition.given(node.get("given").oneOf(names));
    }
}
