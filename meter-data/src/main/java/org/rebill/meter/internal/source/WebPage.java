package org.rebill.meter.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/** Reads the tables of a web page, as many portals' "Export to Excel" gives. Nothing that it links to is loaded. */
final class WebPage {
    private final InputFile file;
    private final Map<Element, PageTable> tables = new LinkedHashMap<>();
    /** Headings since the last table. They may name the next one's meter or unit, so they become its title rows. */
    private final List<String> titles = new ArrayList<>();

    private WebPage(InputFile file) {
        this.file = file;
    }

    static List<InputFile> tables(InputFile file, Intake intake) throws IOException {
        requireWhole(file);
        WebPage page = new WebPage(file);
        boolean otherText;
        try (Decoder.Limited text = new Decoder(file, intake).open(0);
                StreamParser parser = new StreamParser(Parser.htmlParser()).parse(text, "")) {
            otherText = page.read(parser, text);
        } finally {
            for (PageTable table : page.tables.values()) table.grid.close();
        }
        FoundTables found = new FoundTables();
        int number = 0;
        for (PageTable table : page.tables.values()) {
            int rows = table.grid.filledRows() - table.titleRows;
            if (rows > 0) found.add("table " + ++number, table.grid, rows, false);
        }
        List<InputFile> files = found.write(file, InputFile.Form.GRID, intake);
        if (otherText && !files.isEmpty())
            intake.note(file, "this is a web page, and text outside its tables and their headings is skipped.");
        return files;
    }

    /** A browser closes what a broken download left open, which would make 90 of a last cell of 900. */
    private static void requireWhole(InputFile file) throws IOException {
        try (InputStream in = Files.newInputStream(file.path())) {
            in.skipNBytes(Math.max(0, file.size() - (1 << 16)));
            String tail = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .toLowerCase(Locale.ROOT);
            int lastCell = tail.lastIndexOf("<td");
            if (lastCell > tail.lastIndexOf("</table") && lastCell > tail.lastIndexOf("</body"))
                throw file.fault(0, "This web page is cut short, inside a table", "Download it again");
        }
    }

    /** Rows are removed as they are read, so that a long table takes no memory. Returns whether any text is left. */
    private boolean read(StreamParser parser, Decoder.Limited text) throws IOException {
        int kept = 0;
        for (Iterator<Element> elements = parser.iterator(); elements.hasNext(); ) {
            Element element = elements.next();
            text.nextItem();
            if (++kept > Limits.PAGE_ELEMENTS)
                throw file.fault(
                        0,
                        "This web page has over " + Limits.PAGE_ELEMENTS + " elements outside its tables",
                        "Copy its table to a workbook, or to CSV");
            if (element.nameIs("tr")) {
                kept -= element.getAllElements().size();
                readRow(element);
            } else if (element.nameIs("caption") || (isHeading(element) && element.closest("table") == null)) {
                if (element.hasText()) titles.add(element.text());
                element.remove();
            }
        }
        // The parser does not announce every element that it had to move to repair the page.
        for (Element row : parser.document().getElementsByTag("tr")) readRow(row);
        return !titles.isEmpty() || parser.document().body().hasText();
    }

    private static boolean isHeading(Element element) {
        String name = element.normalName();
        return name.length() == 2 && name.charAt(0) == 'h' && Character.isDigit(name.charAt(1));
    }

    private void readRow(Element row) throws IOException {
        Element owner = row.closest("table");
        if (owner == null) return;
        PageTable table = tables.get(owner);
        if (table == null) {
            if (tables.size() == Limits.PAGE_TABLES)
                throw file.fault(
                        0,
                        "This web page has over " + Limits.PAGE_TABLES + " tables",
                        "Copy the data to a workbook, or to CSV");
            table = new PageTable(new Grid(file));
            tables.put(owner, table);
            for (String title : titles) table.addTitle(title);
            titles.clear();
        }
        table.add(row);
        // White space between rows would pile up too.
        while (row.previousSibling() instanceof TextNode space && space.isBlank()) space.remove();
        row.remove();
    }

    private static final class PageTable {
        final Grid grid;
        int titleRows;

        /** For each column, the last row that a cell from above takes up. */
        private final Map<Integer, Integer> takenThrough = new HashMap<>();

        private @Nullable Element section;
        private int row;

        PageTable(Grid grid) {
            this.grid = grid;
        }

        void addTitle(String title) throws IOException {
            grid.put(++row, 0, title);
            titleRows = grid.filledRows();
        }

        void add(Element cells) throws IOException {
            // A span ends with its head, body or foot.
            if (section == null || !section.equals(cells.parent())) takenThrough.clear();
            section = cells.parent();
            row++;
            int column = 0;
            for (Element cell : cells.children()) {
                if (!cell.nameIs("td") && !cell.nameIs("th")) continue;
                while (takenThrough.getOrDefault(column, 0) >= row) column++;
                int across = Math.min(Math.max(1, span(cell, "colspan")), 1000);
                int down = span(cell, "rowspan");
                int lastRow = down == 0 ? Limits.GRID_ROWS : row + down - 1;
                grid.put(row, column, cell.text());
                grid.merge(new CellRange(row, lastRow, column, column + across - 1));
                for (int i = column; lastRow > row && i < Math.min(column + across, Limits.COLUMNS); i++)
                    takenThrough.put(i, lastRow);
                column += across;
            }
        }

        private static int span(Element cell, String attribute) {
            String text = cell.attr(attribute).strip();
            return !text.isEmpty() && text.matches("\\d{1,6}") ? Integer.parseInt(text) : 1;
        }
    }
}
