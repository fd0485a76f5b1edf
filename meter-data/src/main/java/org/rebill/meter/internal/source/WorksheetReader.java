package org.rebill.meter.internal.source;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the cells of one workbook's sheets, with the strings and formats that they share. */
final class WorksheetReader {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern ZERO = Pattern.compile("0(\\.0*)?");

    private final LocalDate epoch;
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    /** Only the first cell of an array formula holds it. */
    private final List<CellRange> arrays = new ArrayList<>();

    private boolean anyFormulaHasResult;

    WorksheetReader(LocalDate epoch) {
        this.epoch = epoch;
    }

    /** Whether some formula was saved with other than zero, which shows that a program worked them out. */
    boolean anyFormulaHasResult() {
        return anyFormulaHasResult;
    }

    void readStrings(XmlCursor xml) throws IOException {
        while (xml.nextWithin(0)) {
            if (xml.name().equals("si")) strings.add(richText(xml));
        }
    }

    void readStyles(XmlCursor xml) throws IOException {
        Map<Integer, CellFormat> custom = new HashMap<>();
        List<Integer> ids = new ArrayList<>();
        while (xml.nextWithin(0)) {
            // Conditional formats and named styles have the same elements, in other lists.
            if (!xml.name().equals("numFmts") && !xml.name().equals("cellXfs")) continue;
            for (int list = xml.depth(); xml.nextWithin(list); ) {
                if (xml.name().equals("xf")) ids.add(xml.whole("numFmtId", 0));
                else if (xml.name().equals("numFmt"))
                    custom.put(xml.whole("numFmtId", 0), CellFormat.of(xml.attribute("formatCode")));
            }
        }
        for (int id : ids) formats.add(custom.computeIfAbsent(id, CellFormat::builtIn));
    }

    void readSheet(XmlCursor xml, Grid grid) throws IOException {
        arrays.clear();
        while (xml.nextWithin(0)) {
            if (xml.name().equals("sheetData")) readRows(xml, grid);
            else if (xml.name().equals("mergeCell")) grid.merge(CellRange.parse(xml.attribute("ref")));
        }
    }

    private void readRows(XmlCursor xml, Grid grid) throws IOException {
        int row = 0;
        int column = -1;
        for (int rows = xml.depth(); xml.nextWithin(rows); ) {
            if (xml.name().equals("row")) {
                int number = xml.whole("r", row + 1);
                arrays.removeIf(range -> range.lastRow() < number);
                row = number;
                column = -1;
            } else if (xml.name().equals("c")) {
                String name = xml.attribute("r");
                column = name.isEmpty() ? column + 1 : CellRange.column(name);
                if (!name.isEmpty()) row = CellRange.row(name);
                grid.put(row, column, cell(xml, row, column));
            }
        }
    }

    private String cell(XmlCursor xml, int row, int column) throws IOException {
        String type = xml.attribute("t");
        int style = xml.whole("s", 0);
        boolean formula = false;
        for (CellRange array : arrays) formula |= array.contains(row, column);
        String value = null;
        String inline = null;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (xml.name().equals("v")) value = xml.text().strip();
            else if (xml.name().equals("is")) inline = richText(xml);
            else if (xml.name().equals("f")) {
                formula = true;
                if (xml.attribute("t").equals("array") && xml.attribute("ref").contains(":"))
                    arrays.add(CellRange.parse(xml.attribute("ref")));
            }
        }
        if (inline != null) return inline;
        // A formula that gives "" is saved as text. One that was never worked out has no value, or no type.
        if (value == null || (value.isEmpty() && !type.equals("str"))) return formula ? Grid.UNSAVED_FORMULA : "";
        String text = text(type, value, style >= 0 && style < formats.size() ? formats.get(style) : CellFormat.GENERAL);
        if (!formula || value.isEmpty()) return text;
        if (!type.equals("s") && ZERO.matcher(value).matches()) return Grid.DOUBTFUL + text;
        anyFormulaHasResult = true;
        return text;
    }

    private String text(String type, String value, CellFormat format) throws IOException {
        return switch (type) {
            case "", "n" -> format.text(value, epoch);
            case "s" -> sharedString(Integer.parseInt(value));
            case "b" -> value.equals("1") || value.equalsIgnoreCase("true") ? "TRUE" : "FALSE";
            case "d" -> CellFormat.isoText(value);
            case "e", "str", "inlineStr" -> unescaped(value);
            default -> throw new IOException("a cell has the unknown type " + type);
        };
    }

    private String sharedString(int index) throws IOException {
        if (index < 0 || index >= strings.size()) throw new IOException("a cell's text is missing from it");
        return strings.get(index);
    }

    private static String richText(XmlCursor xml) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int item = xml.depth(); xml.nextWithin(item); ) {
            // A phonetic run says how to pronounce the text, and is no part of it.
            if (xml.name().equals("rPh")) xml.text();
            else if (xml.name().equals("t")) text.append(xml.text());
            if (text.length() > Limits.LINE) throw XmlCursor.tooLong();
        }
        return unescaped(text.toString());
    }

    static String unescaped(String text) {
        if (!text.contains("_x")) return text;
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
