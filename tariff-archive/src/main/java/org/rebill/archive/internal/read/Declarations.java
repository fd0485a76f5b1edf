package org.rebill.archive.internal.read;

import static java.util.Objects.requireNonNull;

import java.time.Month;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Reading;
import org.rebill.engine.internal.tariff.Season;
import org.rebill.engine.internal.tariff.Setting;
import org.rebill.engine.internal.tariff.Value;

/** The inputs, readings and seasons that a version declares for its clauses to name. */
final class Declarations {
    final Map<String, Input> inputs = new LinkedHashMap<>();
    final Map<String, Reading> readings = new LinkedHashMap<>();
    final Map<String, Reading> followed = new LinkedHashMap<>();
    final Map<String, Season> seasons = new LinkedHashMap<>();

    final Map<String, Inference> inferredSeasons = new HashMap<>();

    private final Map<String, Boolean> prorated = new HashMap<>();
    private final Node root;
    private final Problems problems;
    private final Figures figures;

    Declarations(Node root, Node shared, Figures figures, Problems problems) {
        this.root = root;
        this.problems = problems;
        this.figures = figures;
        for (Node file : List.of(shared, root)) {
            problems.attempt(() -> problems.each(file.entries("readings"), this::reading)
                    .forEach(reading -> readings.put(reading.name(), reading)));
        }
        problems.attempt(() ->
                problems.each(root.entries("inputs"), this::input).forEach(input -> inputs.put(input.name(), input)));
        for (Node season : problems.attempt(() -> root.entries("seasons"), List.<Node>of())) {
            problems.attempt(() -> {
                problems.allowOnly(season, "from to cite");
                Node from = figures.other(season.get("from"));
                Node to = figures.other(season.get("to"));
                Stream.of(from, to)
                        .map(figures::citation)
                        .filter(cite -> cite.evidence() == Evidence.INFERRED)
                        .findFirst()
                        .ifPresent(cite -> inferredSeasons.put(
                                season.key(),
                                new Inference("the season " + season.key(), cite, Inference.Kind.FIGURE)));
                seasons.put(
                        season.key(),
                        from.text().contains(" ")
                                ? new Season(CalendarReader.monthDay(from), CalendarReader.monthDay(to), false)
                                : Season.ofCycles(from.constant(Month.class), to.constant(Month.class)));
            });
        }
    }

    private Reading reading(Node node) {
        problems.allowOnly(node, "default options why");
        List<String> options = node.texts("options");
        return new Reading(node.key(), node.get("default").oneOf(options), options, node.text("why", ""));
    }

    private Input input(Node node) {
        problems.allowOnly(node, "type label unit min max whole options required if_absent months_back prorated cite");
        if (Measure.isName(node.key()) || InputNames.BUILT_IN.contains(node.key()) || readings.containsKey(node.key()))
            throw node.fault("The name " + node.key() + " is taken", "Give the input another name");
        Input.Type type = node.get("type").constant(Input.Type.class);
        if (type == Input.Type.CHOICE) node.get("options");
        if (node.has("prorated")) prorated.put(node.key(), node.flag("prorated"));
        return new Input(
                node.key(),
                type,
                node.text("label", Spelling.words(node.key())),
                node.text("unit", ""),
                node.optional("min", Node::number),
                node.optional("max", Node::number),
                node.flag("whole"),
                node.texts("options"),
                node.flag("required"),
                node.text("if_absent", ""),
                node.optional("months_back", back -> figures.other(back).whole(0, 24)));
    }

    /** Whether an input, a reading or a condition of the file has this name. */
    boolean hasOwn(String name) {
        return inputs.containsKey(name)
                || readings.containsKey(name)
                || (root.has("conditions") && root.get("conditions").has(name));
    }

    Value value(Input input) {
        Boolean isProrated = prorated.get(input.name());
        return isProrated == null ? new Value.Given(input) : new Value.Declared(new Value.Given(input), isProrated);
    }

    Input input(Node name, Input.Type type) {
        Input input = requireNonNull(inputs.get(name.oneOf(inputs.keySet())));
        if (input.type() != type)
            throw name.fault(
                    "The input " + input.name() + " is of the wrong type here", "Declare it as " + Spelling.of(type));
        return input;
    }

    Season season(Node name, boolean byCycle) {
        Season season = requireNonNull(seasons.get(name.oneOf(seasons.keySet())));
        if (season.byCycle() != byCycle)
            throw name.fault(
                    "The season " + name.text() + " is not one of " + (byCycle ? "cycles" : "days"),
                    "Write its from and to as " + (byCycle ? "june" : "june 1"));
        return season;
    }

    /** The options of a reading, a choice or a yes-no input; empty for any other name. */
    List<String> options(String name) {
        Reading reading = readings.get(name);
        if (reading != null) {
            followed.put(name, reading);
            return reading.options();
        }
        Input input = inputs.get(name);
        return input == null ? List.of() : input.type() == Input.Type.YES_NO ? List.of("yes", "no") : input.options();
    }

    <T> Setting<T> setting(Node node, Function<Node, T> read) {
        if (!node.isMapping()) return Setting.fixed(read.apply(node));
        problems.allowOnly(node, "by table cite");
        String name = node.get("by").oneOf(readings.keySet());
        Node table = node.find("table");
        if (table != null) problems.allowOnly(table, options(name));
        Map<String, T> values = new HashMap<>();
        for (String option : options(name))
            values.put(option, read.apply(table == null ? node.withText(option) : table.get(option)));
        return Setting.by(name, values);
    }
}
