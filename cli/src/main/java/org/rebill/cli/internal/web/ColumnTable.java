package org.rebill.cli.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rebill.cli.internal.view.Wording;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Ledger;

/**
 * How one table of a file was understood.
 *
 * @param alike how many more tables have the same columns, as in a zip of daily files
 * @param outcome what it was read as; empty if it was refused before that was known
 */
public record ColumnTable(String file, int alike, String outcome, List<Column> columns) {
    private static final int MOST_SAMPLES = 3;
    private static final int LONGEST_SAMPLE = 40;
    private static final int MOST_COLUMNS = 400;

    /**
     * One column, or one series of a feed.
     *
     * @param role as {@code --column} spells it; empty if it is not known
     * @param correctable false for a series of a feed, and for a heading that an earlier table has too, since one choice holds for both
     */
    public record Column(String heading, List<String> samples, String role, String why, boolean correctable) {
        /** Encoded, since a browser changes the quotes and line breaks in a field's name. */
        public String field() {
            return "column." + URLEncoder.encode(heading, UTF_8);
        }

        public boolean isGuessed() {
            return !role.isEmpty() && !why.startsWith("--");
        }
    }

    static List<ColumnTable> of(Ledger ledger) {
        Map<String, Ledger.Entry> entries = new LinkedHashMap<>();
        ledger.entries().forEach(entry -> entries.put(entry.file, entry));
        Map<Object, ColumnTable> tables = new LinkedHashMap<>();
        Set<String> offered = new HashSet<>();
        for (String file : Stream.concat(entries.keySet().stream(), ledger.previews().keySet().stream())
                .distinct()
                .toList()) {
            Ledger.Entry entry = entries.get(file);
            Ledger.Preview preview = ledger.previews().get(file);
            List<Ledger.Item> items = entry == null ? List.of() : entry.items;
            String outcome = entry == null ? "" : outcome(entry);
            if (preview == null && items.isEmpty() && outcome.isEmpty()) continue;
            Object shape = preview != null ? preview.headings() : List.of(items, entry == null ? "" : entry.outcome);
            ColumnTable first = tables.get(shape);
            tables.put(
                    shape,
                    first != null
                            ? new ColumnTable(first.file, first.alike + 1, first.outcome, first.columns)
                            : new ColumnTable(
                                    file,
                                    0,
                                    outcome,
                                    preview == null ? series(items) : columns(preview, items, offered)));
        }
        return List.copyOf(tables.values());
    }

    private static String outcome(Ledger.Entry entry) {
        if (entry.outcome.isEmpty()) return "";
        StringBuilder text = new StringBuilder(Titles.of(entry.outcome) + ".");
        if (entry.used() > 0) text.append(" " + Wording.count(entry.used(), "row") + " used.");
        if (entry.refused() > 0) text.append(" " + Wording.count(entry.refused(), "row") + " refused.");
        entry.skipped.forEach((reason, rows) -> {
            if (reason.equals(Ledger.HEADING) && rows.count() == 1) return;
            text.append(" " + Wording.count(rows.count(), "row") + " skipped: " + reason + " (line " + rows.firstLine()
                    + ").");
        });
        return text.toString();
    }

    private static List<Column> series(List<Ledger.Item> items) {
        return items.stream()
                .limit(MOST_COLUMNS)
                .map(item -> new Column(item.name(), List.of(), item.role(), item.why(), false))
                .toList();
    }

    private static List<Column> columns(Ledger.Preview preview, List<Ledger.Item> items, Set<String> offered) {
        List<String> headings = preview.headings();
        int width = Math.max(
                headings.size(),
                preview.rows().stream().mapToInt(List::size).max().orElse(0));
        List<Ledger.Item> unmatched = new ArrayList<>(items);
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < Math.min(width, MOST_COLUMNS); i++) {
            String heading = i < headings.size() ? headings.get(i) : "";
            String number = "column " + (i + 1);
            Ledger.Item item = unmatched.stream()
                    .filter(each -> each.name().equals(heading.isEmpty() ? number : heading))
                    .findFirst()
                    .orElse(null);
            unmatched.remove(item);
            List<String> samples = samples(preview, i);
            if (heading.isEmpty() && samples.isEmpty()) continue;
            // Only its number tells a column from another with the same heading.
            boolean numbered = heading.isEmpty() || Collections.frequency(headings, heading) > 1;
            String name = numbered ? number : heading;
            columns.add(new Column(
                    name, samples, item == null ? "" : item.role(), item == null ? "" : item.why(), offered.add(name)));
        }
        return columns;
    }

    private static List<String> samples(Ledger.Preview preview, int column) {
        return preview.rows().stream()
                .filter(row -> column < row.size() && !row.get(column).isEmpty())
                .map(row -> row.get(column).replace(String.valueOf(InputFile.NUMBER_MARK), ""))
                .distinct()
                .limit(MOST_SAMPLES)
                .map(cell -> cell.length() > LONGEST_SAMPLE ? cell.substring(0, LONGEST_SAMPLE) + "\u2026" : cell)
                .toList();
    }

    /** Whether it is the upload, or a sheet or a file inside it. */
    boolean isOf(Uploads.Upload upload) {
        return file.startsWith(upload.name());
    }
}
