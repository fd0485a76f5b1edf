package org.rebill.meter.internal.source;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads SpreadsheetML 2003, the single XML file that many reporting tools save as .xls. */
final class XmlWorkbook {
    private final InputFile file;
    private final Map<String, CellFormat> formats = new HashMap<>();
    private final FoundTables sheets = new FoundTables();

    private XmlWorkbook(InputFile file) {
        this.file = file;
    }

    static List<InputFile> sheets(InputFile file, Intake intake) {
        XmlWorkbook book = new XmlWorkbook(file);
        boolean from1904 = false;
        try (XmlCursor xml = new XmlCursor(new Decoder(file, intake).open(0))) {
            while (xml.nextWithin(0)) {
                if (xml.name().equals("Date1904")) from1904 = true;
                else if (xml.name().equals("Style")) book.readStyle(xml);
                else if (xml.name().equals("Worksheet")) book.readSheet(xml);
            }
            return book.sheets.write(file, from1904 ? InputFile.Form.GRID_1904 : InputFile.Form.GRID, intake);
        } catch (IOException | IllegalArgumentException e) {
            throw Workbook.unreadable(file, e);
        }
    }

    /** Dates have a type of their own here, and formats have names such as "Fixed", which are no codes. */
    private void readStyle(XmlCursor xml) throws IOException {
        String id = xml.attribute("ID");
        for (int style = xml.depth(); xml.nextWithin(style); ) {
            if (!xml.name().equals("NumberFormat")) continue;
            String code = xml.attribute("Format");
            if (code.equals("Percent") || code.matches("[0#.,]+%?"))
                formats.put(id, CellFormat.of(code.replace("Percent", "0%")));
        }
    }

    private void readSheet(XmlCursor xml) throws IOException {
        String name = xml.attribute("Name");
        boolean hidden = false;
        try (Grid grid = new Grid(file)) {
            for (int sheet = xml.depth(); xml.nextWithin(sheet); ) {
                if (xml.name().equals("Table")) readRows(xml, grid);
                else if (xml.name().equals("Visible")) hidden = xml.text().contains("Hidden");
            }
            sheets.add(name, grid, grid.filledRows(), hidden);
        }
    }

    private void readRows(XmlCursor xml, Grid grid) throws IOException {
        int row = 0;
        for (int table = xml.depth(); xml.nextWithin(table); ) {
            if (!xml.name().equals("Row")) continue;
            row = xml.whole("Index", row + 1);
            int repeats = xml.whole("Span", 0);
            int column = 0;
            for (int cells = xml.depth(); xml.nextWithin(cells); ) {
                if (!xml.name().equals("Cell")) continue;
                column = xml.whole("Index", column + 1);
                int across = xml.whole("MergeAcross", 0);
                CellRange range = new CellRange(row, row + xml.whole("MergeDown", 0), column - 1, column - 1 + across);
                grid.put(row, column - 1, cell(xml));
                if (column > 0) grid.merge(range);
                column += across;
            }
            row += repeats;
        }
    }

    private String cell(XmlCursor xml) throws IOException {
        CellFormat format = formats.getOrDefault(xml.attribute("StyleID"), CellFormat.GENERAL);
        String text = xml.attribute("Formula").isEmpty() ? "" : Grid.UNSAVED_FORMULA;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            // A comment has a Data element too, one level down.
            if (!xml.name().equals("Data") || xml.depth() != cell + 1) continue;
            String type = xml.attribute("Type");
            String value = xml.text().strip();
            if (value.isEmpty() && !type.equals("String")) continue;
            text = switch (type) {
                case "Number" -> format.text(value, Workbook.EPOCH);
                case "DateTime" -> CellFormat.isoText(value);
                case "Boolean" -> value.equals("1") ? "TRUE" : "FALSE";
                default -> value;
            };
        }
        return text;
    }
}
