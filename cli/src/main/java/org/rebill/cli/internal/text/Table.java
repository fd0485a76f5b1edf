package org.rebill.cli.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A table that fits its screen. Numbers line up on the decimal point and are never broken, and an empty column is left
 * out. Where room is short, headings wrap, then text, then long words, and at last each row becomes a list of its own.
 */
public final class Table {
    private static final int INDENT = 2;
    private static final int GUTTER = 2;

    private sealed interface Part {}

    private record Row(List<String> cells, Style style) implements Part {}

    private record Rule() implements Part {}

    private record Aside(Consumer<TextWriter> text) implements Part {}

    private final List<String> headings = new ArrayList<>();
    private final List<Boolean> numeric = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private int leastWidth;

    /** Adds columns of text. */
    public Table text(String... names) {
        return columns(false, names);
    }

    /** Adds columns of numbers, each of which may have a sign or a symbol before it, and a unit after. */
    public Table numbers(String... names) {
        return columns(true, names);
    }

    private Table columns(boolean ofNumbers, String... names) {
        for (String name : names) {
            headings.add(Text.plain(name));
            numeric.add(ofNumbers);
        }
        return this;
    }

    /** Widens the first column, so that tables which follow one another have the same edge. */
    public Table atLeast(int width) {
        leastWidth = width;
        return this;
    }

    public Table row(String... cells) {
        return row(Style.PLAIN, List.of(cells));
    }

    public Table row(Style style, List<String> cells) {
        parts.add(new Row(cells.stream().map(Text::plain).toList(), style));
        return this;
    }

    public Table rule() {
        parts.add(new Rule());
        return this;
    }

    /** Text between two rows, which takes no notice of the columns. */
    public Table aside(Consumer<TextWriter> text) {
        parts.add(new Aside(text));
        return this;
    }

    /** A quiet remark under the last row, unless it is empty. */
    public Table remark(String text) {
        return text.isEmpty() ? this : aside(out -> out.paragraph(INDENT + 4, text, Style.QUIET));
    }

    /** Under a heading. A table with no rows is left out, heading and all. */
    public void write(String heading, TextWriter out) {
        if (parts.isEmpty()) return;
        out.heading(heading);
        write(out);
    }

    public void write(TextWriter out) {
        List<Column> columns = filledColumns();
        if (columns.isEmpty()) return;
        int margins = INDENT + GUTTER * (columns.size() - 1);
        int room = out.width() - margins;
        if (columns.stream().mapToInt(column -> column.narrowest).sum() > room) {
            stack(columns, out);
            return;
        }
        int[] widths = widths(columns, room);
        widths[0] += Math.max(0, Math.min(leastWidth - margins, room) - sum(widths));
        if (columns.stream().anyMatch(column -> !column.heading.isEmpty())) writeHeadings(columns, widths, out);
        for (Part part : parts) {
            if (part instanceof Row row) {
                List<List<String>> cells = new ArrayList<>();
                for (int i = 0; i < widths.length; i++)
                    cells.add(columns.get(i).lines(row.cells().get(columns.get(i).index), widths[i]));
                writeLines(cells, widths, row.style(), out);
            } else if (part instanceof Aside aside) {
                aside.text().accept(out);
            } else {
                out.emit(" ".repeat(INDENT) + out.paint("-".repeat(margins - INDENT + sum(widths)), Style.QUIET));
            }
        }
    }

    private List<Column> filledColumns() {
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            List<String> cells = new ArrayList<>();
            for (Part part : parts) {
                if (part instanceof Row row && !row.cells().get(i).isEmpty())
                    cells.add(row.cells().get(i));
            }
            if (!cells.isEmpty()) columns.add(new Column(headings.get(i), numeric.get(i), i, cells));
        }
        return columns;
    }

    /** Spare cells go to the narrowest text that still wraps, so that short columns stay whole. */
    private static int[] widths(List<Column> columns, int room) {
        int[] widths = columns.stream().mapToInt(column -> column.widest).toArray();
        if (sum(widths) <= room) return widths;
        widths = columns.stream().mapToInt(column -> column.narrow).toArray();
        if (sum(widths) > room)
            widths = columns.stream().mapToInt(column -> column.narrowest).toArray();
        for (int spare = room - sum(widths); spare > 0; spare--) {
            int next = -1;
            for (int i = 0; i < widths.length; i++) {
                boolean wraps = !columns.get(i).numeric && widths[i] < columns.get(i).widest;
                if (wraps && (next < 0 || widths[i] < widths[next])) next = i;
            }
            if (next < 0) break;
            widths[next]++;
        }
        return widths;
    }

    private static int sum(int[] widths) {
        return IntStream.of(widths).sum();
    }

    /** Each heading ends on the line above the cells. */
    private static void writeHeadings(List<Column> columns, int[] widths, TextWriter out) {
        List<List<String>> cells = new ArrayList<>();
        for (int i = 0; i < widths.length; i++)
            cells.add(new ArrayList<>(columns.get(i).headingLines(widths[i])));
        int height = height(cells);
        for (int i = 0; i < widths.length; i++) {
            while (cells.get(i).size() < height) cells.get(i).add(0, " ".repeat(widths[i]));
        }
        writeLines(cells, widths, Style.QUIET, out);
    }

    private static int height(List<List<String>> cells) {
        return cells.stream().mapToInt(List::size).max().orElse(0);
    }

    private static void writeLines(List<List<String>> cells, int[] widths, Style style, TextWriter out) {
        for (int at = 0, height = height(cells); at < height; at++) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++)
                line.append(at < cells.get(i).size() ? cells.get(i).get(at) : " ".repeat(widths[i]))
                        .append(" ".repeat(GUTTER));
            out.emit(" ".repeat(INDENT) + out.paint(line.toString().stripTrailing(), style));
        }
    }

    private void stack(List<Column> columns, TextWriter out) {
        int widest = columns.stream()
                .mapToInt(column -> Text.width(column.heading))
                .max()
                .orElse(0);
        boolean first = true;
        for (Part part : parts) {
            if (part instanceof Aside aside) aside.text().accept(out);
            if (!(part instanceof Row row)) continue;
            if (!first) out.gap();
            first = false;
            for (Column column : columns) {
                String cell = row.cells().get(column.index).strip();
                String lead = " ".repeat(INDENT) + Text.left(column.heading, widest + GUTTER);
                if (!cell.isEmpty()) out.item(lead, Style.QUIET, cell, row.style());
            }
        }
    }
}
