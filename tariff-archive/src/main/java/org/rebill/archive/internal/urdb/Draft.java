package org.rebill.archive.internal.urdb;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.internal.tariff.InputNames;

/** A version's YAML in the making, by section, and what the user should be told of it. */
final class Draft {
    private static final List<String> SECTIONS = List.of(
            "inputs",
            "time_of_use",
            "demand_periods",
            "billing_demand",
            "net_metering",
            "charges",
            "eligibility",
            "notes",
            "terms");

    final Set<String> messages = new LinkedHashSet<>();

    /** The measure, kw or kva, that the window and the ratchet turn into billing demand. */
    String ratcheted = InputNames.KW;

    private final List<String> ids = new ArrayList<>();
    private final Map<String, Set<String>> sections = new HashMap<>();

    /** Each block of lines is indented under its section's key, and is given once. */
    void add(String section, String block) {
        sections.computeIfAbsent(section, unused -> new LinkedHashSet<>()).add(block);
    }

    boolean has(String section) {
        return sections.containsKey(section);
    }

    /** {@code rest} holds the charge's other keys, a line each. */
    void charge(String id, String label, String field, List<String> rest) {
        ids.add(id);
        add(
                "charges",
                "- id: " + id + "\n  label: " + Yaml.quoted(label) + "\n  cite: " + cite(field) + "\n"
                        + String.join("\n", rest).indent(2));
    }

    /** The charges that a minimum is on. A true-up's payment is not among them, or the minimum would take it back. */
    String minimumBase() {
        List<String> counted =
                ids.stream().filter(id -> !id.startsWith("surplus")).toList();
        return "of: " + (counted.size() == ids.size() ? "all" : counted);
    }

    /** Something that affects a bill and is not billed. {@code when} is a condition, or empty for every bill. */
    void missing(String field, String when, String text) {
        warn("not-billed", field, when, text);
    }

    /** Said at the import, and on the bills that it concerns. */
    void warn(String code, String field, String when, String text) {
        messages.add(text);
        note(code, field, when, text);
    }

    /** A price that is not understood. No bill may pass for whole. */
    void doubt(String field, String text) {
        messages.add(text + " Bills need --allow-inferred.");
        add("notes", "- id: not-billed\n  inferred: yes\n  text: " + Yaml.quoted(text) + "\n  cite: " + cite(field));
    }

    /** Said on the bills that it concerns, and not at the import. */
    void note(String code, String field, String when, String text) {
        add(
                "notes",
                "- id: " + code + "\n" + (when.isEmpty() ? "" : "  when: " + when + "\n") + "  text: "
                        + Yaml.quoted(text) + "\n  cite: " + cite(field));
    }

    /** An input that a charge needs, without which the bill says what it leaves out. */
    void optionalInput(String name, String label, String unit, String ifAbsent) {
        messages.add(ifAbsent);
        add(
                "inputs",
                name + ":\n  type: number\n  label: " + Yaml.quoted(label) + "\n  unit: " + unit
                        + "\n  min: 0\n  if_absent: " + Yaml.quoted(ifAbsent));
    }

    /** The name of the month's demand in kw, kva or hp. */
    String demand(String unit) {
        if (unit.equals("hp"))
            add("inputs", "hp: {type: number, label: Connected load, unit: hp, min: 0, required: yes}");
        if (!unit.equals(ratcheted)) return unit;
        add("billing_demand", "of: " + unit);
        return InputNames.BILLING_KW;
    }

    void periods(String section, String prefix, String field, HourGrid grid) {
        add(section, "cite: " + cite(field) + "\nperiods:");
        for (int period : grid.used())
            add(
                    section,
                    "  - id: " + prefix + period + "\n    label: Period " + period + "\n    windows:\n      - "
                            + String.join("\n      - ", grid.windows(period)));
    }

    String body() {
        return SECTIONS.stream()
                .filter(this::has)
                .map(section -> "\n" + section + ":\n"
                        + requireNonNull(sections.get(section)).stream()
                                .map(block -> block.indent(2))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining());
    }

    static String cite(String field) {
        return "{section: " + Yaml.quoted(field) + "}";
    }

    /** For what the record leaves unsaid. */
    static String inferred(String field, String why) {
        return "{section: " + field + ", evidence: inferred, why: " + Yaml.quoted(why) + "}";
    }

    static String plain(BigDecimal number) {
        return (number.scale() > 24 ? number.setScale(24, RoundingMode.HALF_UP) : number).toPlainString();
    }
}
