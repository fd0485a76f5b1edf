package org.rebill.cli.internal.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.Table;
import org.rebill.cli.internal.text.TextWriter;

/** The text of {@code list} and {@code history}. */
final class ArchiveText {
    private ArchiveText() {}

    /** By utility. A schedule is named once, and a version's date is given only where its name is not that date. */
    static void list(Catalog catalog, Grid versions, TextWriter out) {
        Map<String, String> utilities = new LinkedHashMap<>();
        catalog.schedules()
                .forEach(schedule ->
                        utilities.put(schedule.id(), schedule.latest().utility().name()));
        Map<String, Table> tables = new LinkedHashMap<>();
        List<String> above = List.of("", "");
        for (List<String> row : versions.only("tariff", "title", "version", "effective", "status")
                .rows()) {
            Table table = tables.computeIfAbsent(
                    utilities.getOrDefault(row.get(0), ""), unused -> new Table().text("Tariff", "Title and versions"));
            if (!above.subList(0, 2).equals(row.subList(0, 2))) table.row(row.get(0), row.get(1));
            String date = row.get(3).equals(row.get(2))
                    ? ""
                    : row.get(3).equals("unknown") ? ", date unknown" : ", from " + row.get(3);
            table.row(
                    Style.QUIET,
                    List.of("", "  " + row.get(2) + date + (row.get(4).isEmpty() ? "" : ", " + row.get(4))));
            above = row;
        }
        if (tables.isEmpty()) out.paragraph("No tariff is in force on that day.");
        tables.forEach((utility, table) -> table.write(utility, out));
    }

    static void history(Tables view, TextWriter out) {
        out.heading(view.title);
        out.facts(2, view.labelledFacts());
        view.grid("timeline").table().write("Timeline", out);
        view.grid("riders").table().write("Riders", out);
        view.grid("changes").only("from", "to", "figure", "old", "new", "change", "inferred").rows().stream()
                .collect(Collectors.groupingBy(
                        row -> "Changes from " + row.get(0) + " to " + row.get(1),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((heading, rows) -> changes(rows).write(heading, out));
    }

    private static Table changes(List<List<String>> rows) {
        Table table = new Table().text("Figure").numbers("Old", "New", "Change").text("");
        for (List<String> row : rows)
            table.row(
                    Style.PLAIN,
                    List.of(
                            Wording.label(row.get(2)),
                            Wording.figure(row.get(3)),
                            Wording.figure(row.get(4)),
                            row.get(5),
                            row.get(6).equals("yes") ? "inferred" : ""));
        return table;
    }
}
