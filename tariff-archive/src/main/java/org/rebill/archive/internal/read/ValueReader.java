package org.rebill.archive.internal.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Rounding;
import org.rebill.engine.internal.tariff.Setting;
import org.rebill.engine.internal.tariff.Term;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Window;

/** Reads a version's values, and resolves the names in them. */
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
            Map.entry("dated", ""),
            Map.entry("priced", " at round_daily"),
            Map.entry("coincident", " last_season takes_effect input"),
            Map.entry("highest", WINDOWS),
            Map.entry("total", WINDOWS),
            Map.entry("require", " missing remedy")));

    private final Node root;
    private final Declarations declared;
    private final Figures figures;
    private final Problems problems;
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Map<String, Measure> measures = new LinkedHashMap<>();
    /** The measures that a clause reads, or that belong to the time-of-use periods. */
    final Map<String, Measure> wanted = new LinkedHashMap<>();

    final ConditionReader conditions;
    private final Set<Node> reading = new HashSet<>();
    private final List<Node> recalled = new ArrayList<>();
    private final Map<String, Supplier<Value>> deferred = new HashMap<>();
    private int depth;

    ValueReader(Node root, Declarations declared, Figures figures, Problems problems) {
        this.root = root;
        this.declared = declared;
        this.figures = figures;
        this.problems = problems;
        define("zero", Value.ZERO);
        define("one", Value.ONE);
        define("days", Value.DAYS);
        for (Measure.Kind kind : Measure.Kind.values()) offer(List.of(Measure.of(kind)), false);
        declared.inputs.forEach((name, input) -> {
            if (!Set.of(Input.Type.YES_NO, Input.Type.LIST, Input.Type.MONTH, Input.Type.DATE)
                    .contains(input.type())) define(name, declared.value(input));
        });
        conditions = new ConditionReader(this, declared, figures, problems);
    }

    /** Gives clauses the names of some measures. {@code always} makes them inputs even if none reads them. */
    void offer(List<Measure> more, boolean always) {
        for (Measure measure : more) {
            measures.put(measure.name(), measure);
            define(measure.name(), new Value.Measured(measure));
            if (always) wanted.put(measure.name(), measure);
        }
    }

    Measure measure(Node name) {
        Measure measure = requireNonNull(measures.get(name.oneOf(measures.keySet())));
        wanted.put(measure.name(), measure);
        if (measure.kind() == Measure.Kind.KWH_EXPORTED)
            wanted.put(InputNames.KWH_EXPORTED, Measure.of(measure.kind()));
        return measure;
    }

    boolean isMeasure(String name) {
        return measures.containsKey(name);
    }

    /** Has each bill record a value, for later ones to look back on. */
    void recall(Node name) {
        recalled.add(name);
    }

    Condition condition(Node node) {
        return conditions.condition(node);
    }

    void define(String name, Value value) {
        values.put(name, value);
    }

    /** Defines a name whose value is read when it is first used, since it and the quantities may each use the other. */
    void defer(String name, Node definition, Supplier<Value> read) {
        define(name, Value.ZERO);
        deferred.put(name, () -> {
            if (!reading.add(definition))
                throw definition.fault(name + " is defined in terms of itself", "Break the circle");
            define(name, problems.attempt(read, Value.ZERO));
            deferred.remove(name);
            return requireNonNull(values.get(name));
        });
    }

    /** Every value that has a name. */
    Map<String, Value> named() {
        return values;
    }

    /** Names are read as they are met, so a long chain of them is stopped here, before it fills the stack. */
    <T> T nested(Node node, Supplier<T> read) {
        try {
            if (++depth > Term.DEEPEST)
                throw Term.tooDeep("What reads this", node.place()).refusal();
            return read.get();
        } finally {
            depth--;
        }
    }

    /** Reads the named quantities and conditions, used or not. */
    void readNamed() {
        SeriesReader.check(root, problems);
        for (Node carry : root.entries("carry")) {
            problems.attempt(() -> requireFree(carry, values));
            define(carry.key(), new Value.Balance(carry.key()));
        }
        for (Node quantity : root.entries("quantities")) problems.attempt(() -> requireFree(quantity, values));
        for (Node condition : root.entries("conditions"))
            problems.attempt(() -> requireFree(condition, conditions.named));
        problems.each(root.entries("quantities"), node -> named(node.withText(node.key())));
        problems.each(root.entries("conditions"), node -> condition(node.withText(node.key())));
    }

    private static void requireFree(Node definition, Map<String, ?> taken) {
        if (taken.containsKey(definition.key()))
            throw definition.fault("The name " + definition.key() + " is taken", "Choose another");
    }

    /** The values that look-backs name. They are resolved last, since a quantity may look back on itself. */
    Map<String, Value> recalled() {
        Map<String, Value> byName = new LinkedHashMap<>();
        for (Node name : List.copyOf(recalled)) byName.put(name.text(), value(name));
        return byName;
    }

    /** A faulty value is reported and stood in for, so that reading goes on. */
    Value value(Node node) {
        return problems.attempt(() -> nested(node, () -> read(node)), Value.ZERO);
    }

    /** A value that must be a percentage. */
    Value percent(Node node) {
        problems.attempt(() -> requirePercentSign(node));
        return value(node);
    }

    static void requirePercentSign(Node value) {
        Node scalar = requireNonNullElse(value.find("value"), value);
        if (scalar.isScalar() && isFigure(scalar) && Exact.parse(scalar.text()) != null)
            Figures.requirePercentSign(scalar);
    }

    static boolean isOperation(Node node) {
        return OPERATIONS.keySet().stream().anyMatch(node::has);
    }

    private static boolean isFigure(Node scalar) {
        return scalar.text().isEmpty() || !Character.isLetter(scalar.text().charAt(0));
    }

    private Value read(Node node) {
        if (!node.isMapping()) return isFigure(node) ? Value.of(figures.number(node)) : named(node);
        String operation = OPERATIONS.keySet().stream()
                .filter(node::has)
                .findFirst()
                .orElseThrow(() -> node.fault(
                        "This value has no operation", "Give it one of: " + String.join(", ", OPERATIONS.keySet())));
        problems.allowOnly(node, operation + " round cite label prorated" + OPERATIONS.get(operation));
        Node operand = node.get(operation);
        Value value = switch (operation) {
            case "value" -> value(operand);
            case "sum" -> new Value.Operation(Value.Operator.SUM, list(operand));
            case "product" -> new Value.Operation(Value.Operator.PRODUCT, list(operand));
            case "greatest" -> new Value.Operation(Value.Operator.GREATEST, list(operand));
            case "least" -> new Value.Operation(Value.Operator.LEAST, list(operand));
            case "first" -> new Value.Operation(Value.Operator.FIRST, list(operand));
            case "difference" -> pair(operand, Value.Operator.DIFFERENCE);
            case "quotient" -> pair(operand, Value.Operator.QUOTIENT);
            case "excess" -> Value.of(Value.Operator.EXCESS, value(operand), value(node.get("over")));
            case "reduce" -> Value.of(Value.Operator.REDUCED, value(operand), percent(node.get("percent")));
            case "if" -> new Value.If(condition(operand), value(node.get("then")), node.optional("else", this::value));
            case "by" ->
                node.has("bands")
                        ? new Value.ByBand(operand.textOr("a value"), value(operand), bands(node), false)
                        : table(operand, node.get("table"));
            case "each" -> new Value.Each(declared.input(operand, Input.Type.LIST), bands(node));
            case "lines" -> lines(operand);
            case "dated" -> dated(operand);
            case "priced" -> priced(operand, node);
            case "coincident" -> coincident(operand, node);
            case "require" ->
                new Value.Required(
                        value(operand),
                        node.get("missing").text(),
                        node.get("remedy").text());
            default -> lookBack(operation.equals("highest") ? Window.Take.HIGHEST : Window.Take.TOTAL, operand, node);
        };
        if (node.has("round")) value = rounded(value, node.get("round"));
        if (node.has("prorated")) value = new Value.Declared(value, node.flag("prorated"));
        boolean figure = operation.equals("value") && operand.isScalar() && isFigure(operand);
        return figure || !(node.has("cite") || node.has("evidence"))
                ? value
                : cited(value, node, node.text("label", "the rule on line " + node.line() + " of the tariff file"));
    }

    /** For a count or a month with a citation of its own. One that it inherits marks the clause already. */
    Value citedApart(Value value, Node figure, String what) {
        return figure.isScalar() ? value : cited(value, figure, what);
    }

    private Value cited(Value value, Node node, String what) {
        Citation citation = figures.citation(node);
        return citation.evidence() == Evidence.INFERRED ? new Value.Cited(value, what, citation) : value;
    }

    private Value named(Node name) {
        if (measures.containsKey(name.text())) measure(name);
        Supplier<Value> unread = deferred.get(name.text());
        if (unread != null) return unread.get();
        Value known = values.get(name.text());
        if (known != null) return known;
        Node definition = definition("quantities", name, values.keySet());
        Value value = Value.ZERO;
        try {
            problems.allowOnly(definition, "label is cite");
            String label = definition.text("label", definition.key());
            Node is = definition.get("is");
            boolean figure = is.isScalar() || is.has("value");
            value = new Value.Named(
                    definition.key(),
                    label,
                    figure ? value(is) : cited(value(is), definition, label),
                    definition.place());
        } finally {
            define(definition.key(), value);
        }
        return value;
    }

    Node definition(String section, Node name, Set<String> others) {
        if (!root.has(section) || !root.get(section).has(name.text())) {
            Set<String> names = new LinkedHashSet<>(others);
            root.entries(section).forEach(node -> names.add(node.key()));
            name.oneOf(names);
        }
        Node definition = root.get(section).get(name.text());
        if (!reading.add(definition))
            throw name.fault(name.text() + " is defined in terms of itself", "Break the circle");
        return definition;
    }

    private List<Value> list(Node node) {
        if (node.items().isEmpty()) throw node.fault(node.key() + " is empty", "List its values");
        List<Value> list = new ArrayList<>();
        for (Node item : node.items()) list.add(value(item));
        return List.copyOf(list);
    }

    private Value pair(Node node, Value.Operator operator) {
        List<Value> two = list(node);
        if (two.size() != 2) throw node.fault(node.key() + " takes two values", "List exactly two");
        return new Value.Operation(operator, two);
    }

    Value lines(Node ids) {
        List<String> charges = root.items("charges").stream()
                .map(charge -> charge.text("id", ""))
                .toList();
        return new Value.Lines(Set.copyOf(problems.each(ids.items(), id -> id.oneOf(charges))), false);
    }

    private Value table(Node key, Node table) {
        List<String> options = !key.isScalar() ? List.of() : declared.options(key.text());
        if (options.isEmpty()) {
            Map<Exact, Value> byNumber = new LinkedHashMap<>();
            for (Node entry : table.entries()) {
                if (byNumber.put(entry.withText(entry.key()).number(), value(entry)) != null)
                    throw entry.fault("The key " + entry.key() + " is given twice", "Keep one");
            }
            return new Value.ByNumber(value(key), byNumber);
        }
        problems.allowOnly(table, options);
        Map<String, Value> byOption = new LinkedHashMap<>();
        for (String option : options) byOption.put(option, value(table.get(option)));
        return new Value.ByOption(key.text(), declared.inputs.get(key.text()), byOption);
    }

    private List<Value.Band> bands(Node node) {
        List<Node> rows = node.get("bands").items();
        if (rows.isEmpty()) throw node.fault("bands is empty", "List the bands");
        List<Value.Band> bands = new ArrayList<>();
        for (Node row : rows) {
            problems.allowOnly(row, "from up_to then cite");
            Value.Band band = new Value.Band(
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

    /** Each row holds until the next begins, unless it names its own last day. */
    private Value dated(Node rows) {
        List<Value> stretches = new ArrayList<>();
        LocalDate next = null;
        for (int i = rows.items().size() - 1; i >= 0; i--) {
            Node row = rows.items().get(i);
            problems.allowOnly(row, "from until then cite");
            if (i > 0) row.get("from");
            Span own = conditions.days(row);
            if (next != null && !(row.has("until") ? own.to() : own.from()).isBefore(next))
                throw row.fault(
                        "This row's dates reach into the next one's", "List the rows oldest first, with no overlap");
            Span days = next == null || row.has("until") ? own : new Span(own.from(), next.minusDays(1));
            stretches.add(new Value.If(new Condition.Between(days), value(row.get("then")), null));
            next = own.from();
        }
        if (stretches.isEmpty()) throw rows.fault("dated is empty", "List its rows");
        return new Value.Operation(Value.Operator.FIRST, List.copyOf(stretches));
    }

    private Value priced(Node energy, Node node) {
        Measure measure = measure(energy);
        if (measure.kind() != Measure.Kind.KWH && measure.kind() != Measure.Kind.KWH_EXPORTED)
            throw energy.fault(
                    energy.text() + " cannot be priced read by read", "Give kwh or kwh_exported, or one period's");
        return new Value.Priced(
                measure, SeriesReader.prices(root, node.get("at")), node.optional("round_daily", this::rounding));
    }

    private Value coincident(Node peaks, Node node) {
        if (node.has("takes_effect")) node.get("last_season");
        Input input = node.optional("input", name -> declared.input(name, Input.Type.NUMBER));
        Value metered = new Value.Coincident(
                SeriesReader.events(root, peaks),
                node.optional(
                        "last_season",
                        name -> requireNonNull(declared.seasons.get(name.oneOf(declared.seasons.keySet())))),
                node.optional("takes_effect", month -> figures.other(month).constant(Month.class)),
                input == null ? "" : input.name());
        return input == null ? metered : Value.of(Value.Operator.FIRST, declared.value(input), metered);
    }

    private Value lookBack(Window.Take take, Node name, Node node) {
        recall(name);
        if (node.entries().stream()
                        .filter(entry -> (WINDOWS + " ").contains(" " + entry.key() + " "))
                        .count()
                != 1) throw node.fault("A look-back needs one window", "Give one of:" + WINDOWS);
        Window window;
        if (node.has("months")) window = new Window.Months(months(node.get("months")));
        else if (node.has("earlier_months"))
            window = new Window.EarlierMonths(months(node.get("earlier_months")), Set.of(), false);
        else if (node.has("this_season"))
            window = new Window.ThisSeason(declared.season(node.get("this_season"), true));
        else window = new Window.LastSeason(declared.season(node.get("last_season"), true));
        Value back = new Value.LookBack(take, name.text(), window, node.has("months") ? value(name) : null);
        Node count = node.has("months") ? node.find("months") : node.find("earlier_months");
        return count == null ? back : citedApart(back, count, "the months of the look-back on " + name.text());
    }

    int months(Node count) {
        return figures.other(count).whole(1, 120);
    }

    Value rounded(Value value, Node round) {
        return new Value.Rounded(value, Setting.fixed(Optional.of(rounding(round))));
    }

    Rounding rounding(Node round) {
        if (!round.isMapping()) return new Rounding(Step.ONE, mode(round));
        problems.allowOnly(round, "to mode cite");
        Figure unit = figures.number(round.get("to"));
        if (unit.value().signum() <= 0)
            throw round.fault("The rounding step is not above zero", "Give a step such as 0.01");
        return new Rounding(Step.of(unit), round.has("mode") ? mode(round.get("mode")) : RoundingMode.HALF_UP);
    }

    static RoundingMode mode(Node node) {
        String mode =
                node.oneOf(List.of("half-up", "half-even", "half-down", "up", "down", "truncate", "floor", "ceiling"));
        return mode.equals("truncate") ? RoundingMode.DOWN : node.constant(RoundingMode.class);
    }
}
