package org.rebill.cli.internal.command;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.meter.internal.layout.Layout;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.GivenFiles;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Unit;

/** Writes and reads a saved layout: each table's columns, and the options that its files were read with. */
final class LayoutFile {
    private static final String KEYS =
            "format tables date_order decimal labels unit flow zone meter sheet multiplier dials wraps_at dates ignore_totals";

    private LayoutFile() {}

    static String text(List<Layout> layouts, Overrides given) {
        List<Overrides.DateOrder> orders = layouts.stream()
                .flatMap(layout -> Stream.ofNullable(layout.dateOrder()))
                .distinct()
                .toList();
        Map<String, @Nullable Object> options = new LinkedHashMap<>();
        options.put("date_order", orders.size() == 1 ? orders.get(0) : given.dateOrder);
        options.put("decimal", given.decimal);
        options.put("labels", given.labels);
        options.put("unit", given.unit);
        options.put("flow", given.flow);
        options.put("zone", given.zone);
        options.put("meter", given.meter);
        options.put("sheet", given.sheet);
        options.put("multiplier", given.multiplier == null ? null : given.multiplier.toPlainString());
        options.put("dials", given.dials);
        options.put("wraps_at", given.wrapsAt == null ? null : given.wrapsAt.toPlainString());
        options.put("dates", given.dates == Overrides.DateMeaning.AUTO ? null : given.dates);
        options.put("ignore_totals", given.ignoreTotals ? "yes" : null);
        StringBuilder text = new StringBuilder("format: 1\n");
        options.forEach((key, value) -> {
            if (value != null)
                text.append(key + ": "
                        + Yaml.quoted(value instanceof Enum<?> constant ? Spelling.of(constant) : value.toString())
                        + "\n");
        });
        List<String> tables = layouts.stream().map(LayoutFile::table).distinct().toList();
        return text + (tables.isEmpty() ? "" : "tables:\n" + String.join("", tables));
    }

    private static String table(Layout layout) {
        return "  - rows: " + Spelling.of(layout.rows()) + "\n    columns:\n"
                + layout.columns().stream()
                        // A column with no heading may not be there next time.
                        .filter(column -> !column.heading().isEmpty() || column.role() != Role.NOTES)
                        .map(column -> "      - {heading: "
                                + Yaml.quoted(column.heading().isEmpty() ? column.label() : column.heading())
                                + ", role: " + Yaml.quoted(column.spelledRole()) + "}\n")
                        .collect(Collectors.joining());
    }

    static Overrides read(Path path) {
        Problems problems = new Problems();
        Node root = Yaml.parse(
                new DataFile(path.toString(), path.toString(), () -> Files.newInputStream(GivenFiles.locate(path))),
                problems);
        root.requireFormat();
        problems.allowOnly(root, KEYS);
        Overrides given = new Overrides();
        given.dateOrder = root.optional("date_order", node -> node.constant(Overrides.DateOrder.class));
        given.decimal = root.optional("decimal", node -> node.constant(Overrides.DecimalMark.class));
        given.labels = root.optional("labels", node -> node.constant(Overrides.Labels.class));
        given.unit = root.optional(
                "unit",
                node -> node.oneOf(
                        Stream.of(Unit.values())
                                .filter(unit -> !unit.isReactive())
                                .toList(),
                        Spelling::of));
        given.flow = root.optional("flow", node -> node.constant(Flow.class));
        given.zone = root.optional("zone", Node::zone);
        given.meter = root.optional("meter", Node::text);
        given.sheet = root.optional("sheet", Node::text);
        given.multiplier = root.optional("multiplier", LayoutFile::positive);
        given.wrapsAt = root.optional("wraps_at", LayoutFile::positive);
        given.dials = root.optional("dials", node -> node.whole(1, 12));
        if (root.has("dates")) given.dates = root.get("dates").constant(Overrides.DateMeaning.class);
        given.ignoreTotals = root.flag("ignore_totals");
        given.tables = problems.each(root.items("tables"), table -> {
            problems.allowOnly(table, "rows columns");
            return new Overrides.SavedTable(
                    table.get("rows").oneOf(List.of("reads", "days", "bills")),
                    problems.each(table.get("columns").items(), column -> {
                        problems.allowOnly(column, "heading role");
                        return new Overrides.NamedColumn(
                                column.get("heading").text(),
                                column.get("role").text(),
                                path.toString(),
                                column.line());
                    }));
        });
        problems.throwIfAny();
        return given;
    }

    private static BigDecimal positive(Node node) {
        if (node.number().signum() <= 0)
            throw node.fault(node.key() + " is not above zero", "Give a number such as 40");
        return node.number().toDecimal();
    }
}
