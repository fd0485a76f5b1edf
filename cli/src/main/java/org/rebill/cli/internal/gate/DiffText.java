package org.rebill.cli.internal.gate;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.Table;
import org.rebill.cli.internal.text.TextWriter;

/** Lays out what {@code diff} says, as plain text or as Markdown for a pull request. */
public final class DiffText {
    private DiffText() {}

    public static void plain(List<Passage> passages, TextWriter out) {
        for (Passage passage : passages) {
            out.gap();
            if (passage instanceof Passage.Heading heading) out.heading(heading.text());
            else if (passage instanceof Passage.Sentences said) out.paragraph(0, said.text(), Style.PLAIN);
            else if (passage instanceof Passage.Warning warning)
                out.paragraph(0, "WARNING: " + warning.what() + ". " + warning.text(), Style.CAUTION);
            else if (passage instanceof Passage.Judged move) Verdict.write(move.line(), out);
            else if (passage instanceof Passage.Rows table)
                textTable(table.header(), table.numbers(), table.rows(), out);
            else if (passage instanceof Passage.ToCopy copy) copy.lines().forEach(line -> out.copyable(4, line));
        }
    }

    /** Where rows begin with a schedule and its version or day, those head the rows, which leaves room for the rest. */
    private static void textTable(List<String> header, int numbers, List<List<String>> rows, TextWriter out) {
        int shared = header.get(0).equals("Schedule") ? 2 : 0;
        Map<List<String>, Table> tables = new LinkedHashMap<>();
        for (List<String> row : rows) {
            Table table = tables.computeIfAbsent(
                    row.subList(0, shared),
                    unused -> new Table()
                            .text(header.subList(shared, header.size() - numbers)
                                    .toArray(String[]::new))
                            .numbers(header.subList(header.size() - numbers, header.size())
                                    .toArray(String[]::new)));
            table.row(Style.PLAIN, row.subList(shared, row.size()));
        }
        tables.forEach((key, table) -> {
            out.gap();
            if (shared > 0)
                out.paragraph(key.get(0)
                        + (key.get(1).isEmpty()
                                ? ""
                                : ", " + header.get(1).toLowerCase(Locale.ROOT) + " " + key.get(1)));
            table.write(out);
        });
    }

    public static void markdown(List<Passage> passages, TextWriter out) {
        for (Passage passage : passages) {
            out.gap();
            if (passage instanceof Passage.Heading heading) out.verbatim("### " + heading.text());
            else if (passage instanceof Passage.Sentences said) out.verbatim(escaped(said.text()));
            else if (passage instanceof Passage.Warning warning)
                out.verbatim("> **Warning: " + warning.what() + ".** " + escaped(warning.text()));
            else if (passage instanceof Passage.Judged move) out.verbatim(escaped(move.line()));
            else if (passage instanceof Passage.Rows table) markdownTable(table, out);
            // Indented lines are code, so they can be copied as they stand.
            else if (passage instanceof Passage.ToCopy copy) copy.lines().forEach(line -> out.verbatim("    " + line));
        }
    }

    private static void markdownTable(Passage.Rows table, TextWriter out) {
        Stream.concat(
                        Stream.of(
                                table.header(),
                                Collections.nCopies(table.header().size(), "---")),
                        table.rows().stream())
                .map(row -> row.stream().map(DiffText::escaped).collect(Collectors.joining(" | ", "| ", " |")))
                .forEach(out::verbatim);
    }

    /** Keeps a label from becoming a link, a tag, a mention or a formula. */
    private static String escaped(String text) {
        return text.replaceAll("[\\\\`*_\\[\\]<>|&~$#]", "\\\\$0").replace("@", "@&#8203;");
    }
}
