package org.rebill.cli.internal.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.Table;
import org.rebill.cli.internal.text.TextWriter;

/** The text of {@code history}. */
final class ArchiveText {
    private ArchiveText() {}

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
