package org.rebill.archive.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Season;
import org.rebill.engine.internal.tariff.Value;

/** Reads a version's conditions, and resolves the names in them. */
final class ConditionReader {
    private static final Map<String, IntPredicate> ORDERS = new TreeMap<>(Map.of(
            "above",
            sign -> sign > 0,
            "at_least",
            sign -> sign >= 0,
            "below",
            sign -> sign < 0,
            "at_most",
            sign -> sign <= 0));

    final Map<String, Condition> named = new LinkedHashMap<>();
    /** Whether any clause goes by the date, and so can change within a period. */
    boolean dated;

    private final ValueReader values;
    private final Declarations declared;
    private final Figures figures;
    private final Problems problems;

    ConditionReader(ValueReader values, Declarations declared, Figures figures, Problems problems) {
        this.values = values;
        this.declared = declared;
        this.figures = figures;
        this.problems = problems;
        named.put("first_bill", Condition.FIRST_BILL);
        declared.seasons.forEach(
                (name, season) -> named.put(name, season.byCycle() ? Condition.in(season) : onDays(season::holds)));
        declared.inputs.forEach((name, input) -> {
            if (input.type() == Input.Type.YES_NO) named.put(name, Condition.yes(input));
        });
    }

    Condition onDays(Predicate<LocalDate> test) {
        dated = true;
        return scope -> scope.holdsToday(test);
    }

    /** A faulty condition is reported and stood in for, so that reading goes on. */
    Condition condition(Node node) {
        return problems.attempt(() -> read(node), Condition.ALWAYS);
    }

    private Condition read(Node node) {
        if (node.items != null)
            return Condition.all(node.items().stream().map(this::condition).toList());
        if (node.entries == null) {
            Condition known = named.get(node.text());
            if (known == null) known = condition(values.definition("conditions", node, named.keySet()));
            named.put(node.text(), known);
            return known;
        }
        if (node.has("input")) {
            problems.allowOnly(node, "input is cite");
            Set<String> names = new TreeSet<>(declared.inputs.keySet());
            names.addAll(declared.readings.keySet());
            String name = node.get("input").oneOf(names);
            return Condition.is(name, node.get("is").oneOf(declared.options(name)));
        }
        if (node.has("quantity")) return comparison(node);
        if (node.has("from") || node.has("until")) {
            problems.allowOnly(node, "from until cite");
            Span days = days(node);
            return onDays(days::holds);
        }
        String form = Stream.of("any", "not", "given", "months")
                .filter(node::has)
                .findFirst()
                .orElseThrow(() -> node.fault(
                        "This is no condition", "Use one of: any, not, given, input, quantity, from, until, months"));
        problems.allowOnly(node, form + " cite");
        return switch (form) {
            case "any" ->
                Condition.any(node.items("any").stream().map(this::condition).toList());
            case "not" -> Condition.not(condition(node.get("not")));
            case "given" -> given(node.get("given"));
            default -> {
                List<Season> months = CalendarReader.months(node.get("months"));
                yield onDays(day -> months.stream().anyMatch(month -> month.holds(day)));
            }
        };
    }

    /** From {@code from} through {@code until}; either may be left open. */
    Span days(Node node) {
        Span days = new Span(
                node.has("from") ? figures.other(node.get("from")).date() : LocalDate.MIN,
                node.has("until") ? figures.other(node.get("until")).date() : LocalDate.MAX);
        if (days.to().isBefore(days.from())) throw node.fault("These dates are reversed", "Swap from and until");
        return days;
    }

    private Condition comparison(Node node) {
        problems.allowOnly(node, "quantity cite " + String.join(" ", ORDERS.keySet()));
        Value quantity = values.value(node.get("quantity"));
        List<Condition> tests = new ArrayList<>();
        ORDERS.forEach((key, order) -> {
            if (node.has(key)) tests.add(Condition.compare(quantity, order, values.value(node.get(key))));
        });
        if (tests.isEmpty())
            throw node.fault("This condition has no limit", "Give one of: " + String.join(", ", ORDERS.keySet()));
        return Condition.all(tests);
    }

    private Condition given(Node name) {
        if (Measure.isName(name.text())) return Condition.given(values.measure(name));
        return Condition.given(requireNonNull(declared.inputs.get(name.oneOf(declared.inputs.keySet()))));
    }
}
