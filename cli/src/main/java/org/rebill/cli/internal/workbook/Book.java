package org.rebill.cli.internal.workbook;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.rebill.cli.internal.view.Presentation;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.base.Reason;

/** The sheets of one workbook, and how they look on the screen and on paper. */
final class Book implements Closeable {
    private static final String FONT = "Arial";
    /** Colours have eight digits, opacity first, as the file format requires. */
    private static final String INK = "FF1F3A5F";

    private static final int ROWS_IN_MEMORY = 2000;

    /** Spreadsheets read _x0041_ as the letter A. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{1,4}_)");

    private final List<Sheet> sheets = new ArrayList<>();

    static Path temporaryFile() {
        try {
            return Files.createTempFile("rebill", ".part");
        } catch (IOException e) {
            throw Reason.BAD_FILE.refusalAt(
                    System.getProperty("java.io.tmpdir"),
                    0,
                    "A workbook is put together in this temporary folder, which cannot be written",
                    "Give Java another with -Djava.io.tmpdir=DIR");
        }
    }

    /** A table stays out of the file if it gets no rows, unless it is Bills, which formulas count on. */
    Sheet table(String name, int frozen, Column... columns) throws IOException {
        Sheet sheet = new Sheet(name, frozen, List.of(columns));
        sheets.add(sheet);
        return sheet;
    }

    Sheet page(String name, Column... columns) throws IOException {
        return table(name, -1, columns);
    }

    /** @param order the sheets' names, as their tabs are to stand */
    void write(List<String> order, String title, Presentation presentation, OutputStream out) throws IOException {
        Path draft = temporaryFile();
        try {
            try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(draft))) {
                Workbook workbook = new Workbook(stream, "rebill", null);
                workbook.setCompressionLevel(Deflater.BEST_SPEED);
                workbook.properties().setTitle(title);
                List<Sheet> shown = sheets.stream()
                        .filter(sheet -> sheet.rows() > 1 || sheet.name.equals(BillSheets.BILLS))
                        .sorted(Comparator.comparingInt(sheet -> order.indexOf(sheet.name)))
                        .toList();
                for (Sheet sheet : shown) write(sheet, workbook.newWorksheet(sheet.name), title, presentation);
                workbook.finish();
            }
            Repacking.copy(draft, out);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void write(Sheet sheet, Worksheet page, String title, Presentation presentation) throws IOException {
        List<Column> columns = sheet.columns;
        for (int i = 0; i < columns.size(); i++) page.width(i, columns.get(i).width());
        page.hideGridLines();
        if (sheet.isTable()) {
            page.freezePane(sheet.frozen, 1);
            page.setAutoFilter(0, 0, sheet.rows() - 1, columns.size() - 1);
            page.repeatRows(0);
            // Tall enough for two lines of heading above the filter's button.
            page.rowHeight(0, 42);
        }
        setUpPrinting(sheet, page, title, presentation);
        sheet.forEachRow((number, cells, opensGroup) -> {
            Style.Look first = cells[0].style().look();
            if (first == Style.Look.PROSE || first == Style.Look.TITLE) writeAcross(sheet, page, number - 1, cells[0]);
            else {
                int lines = 1;
                boolean ruled = sheet.isTable() || !cells[0].value().isEmpty();
                for (int i = 0; i < cells.length; i++) {
                    put(page, number - 1, i, cells[i]);
                    StyleSetter style = style(page.style(number - 1, i), cells[i], columns.get(i), sheet.isTable());
                    if (ruled)
                        style.borderStyle(BorderSide.TOP, BorderStyle.THIN)
                                .borderColor(BorderSide.TOP, opensGroup ? "FF7F8FA4" : "FFE1E5EB");
                    style.set();
                    if (cells[i].isText())
                        lines = Math.max(
                                lines, lines(cells[i].value(), columns.get(i).width()));
                }
                if (number > 1 && (lines > 1 || !sheet.isTable())) page.rowHeight(number - 1, height(lines));
            }
            if (number % ROWS_IN_MEMORY == 0) page.flush();
        });
        page.finish();
    }

    /** An estimate, since not every viewer fits a row to its text, and none does for merged cells. */
    private static int lines(String text, int digits) {
        // A column's width counts digits, which are wider than the letters of prose.
        int width = digits * 9 / 8;
        int lines = 0;
        for (String paragraph : text.split("\n", -1)) {
            int used = width;
            for (String word : paragraph.split(" ", -1)) {
                int length = word.codePoints().map(c -> c < 0x2E80 ? 1 : 2).sum();
                if (used + 1 + length < width) used += 1 + length;
                else {
                    lines += 1 + length / width;
                    used = length % width;
                }
            }
        }
        return lines;
    }

    /** In points, of which a row may have 409. */
    private static int height(int lines) {
        return Math.min(409, 13 * lines + 4);
    }

    private static void writeAcross(Sheet sheet, Worksheet page, int row, Cell cell) {
        int width = sheet.columns.stream().mapToInt(Column::width).sum();
        put(page, row, 0, cell);
        style(page.range(row, 0, row, sheet.columns.size() - 1).style(), cell, sheet.columns.get(0), false)
                .merge()
                .set();
        page.rowHeight(row, cell.style().look() == Style.Look.TITLE ? 32 : height(lines(cell.value(), width)));
    }

    private static void put(Worksheet page, int row, int column, Cell cell) {
        if (!cell.formula().isEmpty()) page.formula(row, column, Repacking.withResult(cell.formula(), cell.value()));
        else if (!cell.isText()) page.value(row, column, new BigDecimal(cell.value()));
        else if (!cell.value().isEmpty())
            page.inlineString(row, column, ESCAPE.matcher(cell.value()).replaceAll("_x005F_"));
    }

    private static StyleSetter style(StyleSetter style, Cell cell, Column column, boolean inTable) {
        style.fontName(FONT)
                .fontSize(10)
                .fontColor("FF1A1F26")
                .verticalAlignment(inTable ? "top" : "center")
                .horizontalAlignment(column.align().name().toLowerCase(Locale.ROOT))
                .wrapText(cell.isText());
        if (column.align() == Column.Align.LEFT) style.indent(1);
        // As text, a cell stays text when it is edited. Old releases of Excel cannot show long text so.
        if (!cell.isText()) style.format(cell.style().format() + "_)");
        else if (column.align() == Column.Align.RIGHT) style.format("@_)");
        else if (!cell.value().isEmpty() && cell.value().length() < 256) style.format("@");
        return switch (cell.style().look()) {
            case PLAIN -> style;
            case INPUT -> style.fontColor("FF0033CC");
            case STRONG -> style.bold();
            case DETAIL ->
                column.align() == Column.Align.LEFT
                        ? style.fontColor("FF5A6675").indent(3)
                        : style.fontColor("FF5A6675");
            case WARNING -> style.bold().fontColor("FFB3400B");
            case HEADING -> style.bold().fontColor("FFFFFFFF").fillColor(INK);
            case TITLE -> style.bold().fontSize(20).fontColor(INK);
            case PROSE -> style.fontColor("FF3C4654");
        };
    }

    private static void setUpPrinting(Sheet sheet, Worksheet page, String title, Presentation presentation) {
        page.pageOrientation(sheet.isTable() ? "landscape" : "portrait");
        page.setFitToPage(true);
        page.fitToWidth((short) 1);
        page.fitToHeight((short) (sheet.isTable() ? 0 : 1));
        if (sheet.printed < sheet.columns.size())
            page.addNamedRange(page.range(0, 0, sheet.rows() - 1, sheet.printed - 1), "_xlnm.Print_Area");
        page.leftMargin(0.5f);
        page.rightMargin(0.5f);
        // A header holds 255 characters, and reads & as the start of a code.
        String client = Row.printable(presentation.client())
                .codePoints()
                .limit(60)
                .mapToObj(c -> c == '&' ? "&&" : Character.toString(c))
                .collect(Collectors.joining());
        page.header(title + (client.isEmpty() ? "" : " for " + client), Position.LEFT, FONT, 10);
        if (presentation.date() != null) page.header(" " + Wording.day(presentation.date()), Position.RIGHT, FONT, 10);
        page.footer("&A", Position.LEFT, FONT, 10);
        page.footer("Page &P of &N", Position.RIGHT, FONT, 10);
    }

    @Override
    public void close() throws IOException {
        for (Sheet sheet : sheets) sheet.close();
    }
}
