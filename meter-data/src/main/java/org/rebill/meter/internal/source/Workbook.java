package org.rebill.meter.internal.source;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;

/**
 * Rewrites a workbook's sheets as CSV, row for row, so that one reader serves both and line numbers are row numbers.
 *
 * <p>The XML is read here because fastexcel-reader, the streaming library, shows neither merged ranges nor a workbook's
 * request to be recalculated, and without those a bill can be wrong. It also fails on ISO dates and with no styles.
 */
public final class Workbook {
    /** The day from which a spreadsheet counts, unless it keeps the 1904 system. */
    public static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

    public static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);

    private record Tab(String name, String linkId, boolean hidden) {}

    private final InputFile file;
    private final WorkbookParts parts;
    private final Map<String, WorkbookParts.Link> links;
    private final List<Tab> tabs = new ArrayList<>();
    private boolean from1904;
    private boolean asksToRecalculate;

    private Workbook(InputFile file, WorkbookParts parts) throws IOException {
        this.file = file;
        this.parts = parts;
        String main = parts.find(parts.linksOf(""), "officeDocument", "xl/workbook.xml");
        if (main != null && main.endsWith(".bin"))
            throw file.fault(0, "This is a binary Excel workbook (XLSB)", "Save it as XLSX or CSV");
        if (main != null) readTabs(main);
        if (main == null || tabs.isEmpty())
            throw file.fault(0, "This is an Office file with no sheets", "Copy its table to a workbook, or to CSV");
        links = parts.linksOf(main);
    }

    /** By sheet name. Hidden sheets are left out unless the user names one. */
    public static Map<String, InputFile> sheets(InputFile file, @Nullable String wanted, Intake intake) {
        try (WorkbookParts parts = new WorkbookParts(file)) {
            return new Workbook(file, parts).rewrite(wanted, intake);
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(file, e);
        }
    }

    static RefusalException unreadable(InputFile file, Exception e) {
        if (e instanceof RefusalException refusal) return refusal;
        return file.fault(
                0,
                "The workbook cannot be read (" + e.getMessage() + ")",
                "Open it and save it again, or save the sheet as CSV");
    }

    private void readTabs(String main) throws IOException {
        try (XmlCursor xml = parts.open(main)) {
            while (xml.nextWithin(0)) {
                switch (xml.name()) {
                    // An extension has an element of the same name, without the attribute.
                    case "workbookPr" -> from1904 |= xml.isSet("date1904");
                    case "calcPr" -> asksToRecalculate = xml.isSet("fullCalcOnLoad");
                    case "sheet" ->
                        tabs.add(new Tab(
                                WorksheetReader.unescaped(xml.attribute("name")),
                                xml.attribute("id"),
                                xml.attribute("state").matches("hidden|veryHidden")));
                    default -> {}
                }
            }
        }
    }

    private WorksheetReader reader() throws IOException {
        WorksheetReader reader = new WorksheetReader(from1904 ? EPOCH_1904 : EPOCH);
        String strings = parts.find(links, "sharedStrings", "xl/sharedStrings.xml");
        if (strings != null) {
            try (XmlCursor xml = parts.open(strings)) {
                reader.readStrings(xml);
            }
        }
        String styles = parts.find(links, "styles", "xl/styles.xml");
        if (styles != null) {
            try (XmlCursor xml = parts.open(styles)) {
                reader.readStyles(xml);
            }
        }
        return reader;
    }

    private Map<String, InputFile> rewrite(@Nullable String wanted, Intake intake) throws IOException {
        WorksheetReader reader = reader();
        Map<String, InputFile> sheets = new LinkedHashMap<>();
        Map<InputFile, Grid> grids = new LinkedHashMap<>();
        for (Tab tab : tabs) {
            InputFile csv = new InputFile(
                    file.name() + "[" + tab.name() + "]",
                    Unpacker.temporary(),
                    file.bundled(),
                    from1904 ? InputFile.Form.GRID_1904 : InputFile.Form.GRID);
            WorkbookParts.Link link = links.get(tab.linkId());
            if (tab.hidden() && !tab.name().equalsIgnoreCase(wanted)) {
                intake.skip(csv, "it is hidden");
            } else if (link == null) {
                throw new IOException("its sheet " + tab.name() + " is missing");
            } else if (!link.kind().equals("worksheet")) {
                intake.skip(csv, link.kind().equals("chartsheet") ? "it is a chart" : "it is not a sheet of cells");
            } else {
                if (sheets.put(tab.name(), csv) != null) throw new IOException("two sheets are named " + tab.name());
                try (XmlCursor xml = parts.open(link.part());
                        Grid grid = new Grid(csv)) {
                    reader.readSheet(xml, grid);
                    grids.put(csv, grid);
                }
            }
        }
        // A program that cannot work out formulas saves 0 for each, and leaves them to the next one to open the file.
        boolean placeholders = asksToRecalculate && !reader.anyFormulaHasResult();
        for (var sheet : grids.entrySet()) sheet.getValue().writeTo(sheet.getKey(), placeholders, intake);
        return sheets;
    }
}
