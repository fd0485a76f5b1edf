package org.rebill.meter.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/**
 * Gathers the cells of a sheet or a table, and writes them as CSV with a line for each row. The cells wait on disk,
 * since the width and the merged ranges are known only at the end.
 */
final class Grid implements AutoCloseable {
    /** Later readers refuse this by its line, wherever they need a number or a date. */
    static final String UNSAVED_FORMULA = "a formula with no saved value";

    /** Begins a formula's saved zero, which only the whole workbook can show to be real. */
    static final String DOUBTFUL = "\uFDD1";

    private final InputFile source;
    private final Path spill = Unpacker.temporary();
    private final DataOutputStream cells = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(spill)));
    private final List<CellRange> merged = new ArrayList<>();
    private long count;
    private long bytes;
    private int filledRows;
    private int lastRow;
    private int width;

    Grid(InputFile source) throws IOException {
        this.source = source;
    }

    /** Rows must come in order. */
    void put(int row, int column, String text) throws IOException {
        if (text.isBlank()) return;
        if (row < Math.max(1, lastRow) || row > Limits.GRID_ROWS || column < 0)
            throw source.fault(lastRow, "The next row is out of order, or beyond any sheet", "Save the sheet as CSV");
        if (column >= Limits.COLUMNS)
            throw source.fault(
                    row, "This row has over " + Limits.COLUMNS + " cells", "Delete the cells far right of the table");
        if (row > lastRow) filledRows++;
        lastRow = row;
        width = Math.max(width, column + 1);
        byte[] encoded = text.replace("\r\n", " ")
                .replace('\r', ' ')
                .replace('\n', ' ')
                .replace('\0', ' ')
                .getBytes(UTF_8);
        count++;
        bytes += encoded.length;
        requireRoom(bytes + (long) filledRows * width);
        cells.writeInt(row);
        cells.writeShort(column);
        cells.writeInt(encoded.length);
        cells.write(encoded);
    }

    void merge(CellRange range) {
        if (range.lastRow() <= range.firstRow() && range.lastColumn() <= range.firstColumn()) return;
        if (merged.size() == Limits.GRID_ROWS)
            throw source.fault(0, "It has over " + Limits.GRID_ROWS + " merged ranges", "Unmerge its cells");
        merged.add(range);
    }

    private void requireRoom(long size) {
        if (size > Limits.GRID_BYTES)
            throw source.fault(0, "Its table comes to over " + (Limits.GRID_BYTES >> 30) + " GB", "Save it as CSV");
    }

    int filledRows() {
        return filledRows;
    }

    /** Writes every row as wide as the widest, so that a remark beside the table is a column with no heading. */
    void writeTo(InputFile csv, boolean zerosArePlaceholders, Intake intake) throws IOException {
        close();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(spill)));
                Writer out = Files.newBufferedWriter(csv.path())) {
            MergedCells rows = new MergedCells(merged, width, csv, intake, new Lines(out));
            String[] row = new String[0];
            int number = 0;
            for (long i = 0; i < count; i++) {
                int next = in.readInt();
                if (next != number) {
                    if (number > 0) rows.add(number, row);
                    number = next;
                    row = new String[width];
                    Arrays.fill(row, "");
                }
                int column = in.readShort();
                String text = new String(in.readNBytes(in.readInt()), UTF_8);
                if (text.startsWith(DOUBTFUL)) text = zerosArePlaceholders ? UNSAVED_FORMULA : text.substring(1);
                if (!row[column].isEmpty() && !row[column].equals(text))
                    throw csv.fault(number, "A cell of this row has two values", "Open the file and save it again");
                row[column] = text;
            }
            if (number > 0) rows.add(number, row);
            rows.finish();
        }
        Files.delete(spill);
    }

    private final class Lines implements MergedCells.Rows {
        private final Writer out;
        private final StringBuilder text = new StringBuilder();
        private int line = 1;
        private long written;

        Lines(Writer out) {
            this.out = out;
        }

        @Override
        public void add(int number, String[] row) throws IOException {
            text.setLength(0);
            for (; line < number; line++) text.append('\n');
            CSVFormat.DEFAULT.printRecord(text, (Object[]) row);
            written += text.length();
            requireRoom(written);
            out.append(text);
            line++;
        }
    }

    @Override
    public void close() throws IOException {
        cells.close();
    }
}
