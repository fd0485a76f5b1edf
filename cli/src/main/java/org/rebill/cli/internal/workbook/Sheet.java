package org.rebill.cli.internal.workbook;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;

/**
 * A sheet's rows. A file holds its sheets one after another, while a bill adds rows to several, so finished rows wait
 * in a temporary file and memory does not grow with the run.
 */
final class Sheet implements Closeable {
    static final int MOST_ROWS = 1_048_576;

    /** Takes a finished row, counted from 1. */
    interface Visitor {
        void row(int number, Cell[] cells, boolean opensGroup) throws IOException;
    }

    final String name;
    final List<Column> columns;

    /** How many columns stay in view; -1 for a sheet that is no table, and has no headings or filter. */
    final int frozen;

    /** How many columns go on paper. */
    int printed;

    private final String prefix;
    private final Pattern ownCells;
    private final List<Row> open = new ArrayList<>();
    private final FileChannel file;
    private final DataOutputStream spool;
    private int rows;

    Sheet(String name, int frozen, List<Column> columns) throws IOException {
        this.name = name;
        this.frozen = frozen;
        this.columns = columns;
        printed = columns.size();
        prefix = name.contains(" ") ? "'" + name + "'!" : name + "!";
        ownCells = Pattern.compile(Pattern.quote(prefix) + "[$A-Z0-9:]+");
        file = FileChannel.open(
                Book.temporaryFile(),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        spool = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
        if (isTable()) {
            Row headings = row();
            columns.forEach(column -> headings.text(column, column.heading(), Style.Look.HEADING));
        }
    }

    boolean isTable() {
        return frozen >= 0;
    }

    /** With the headings. */
    int rows() {
        return rows;
    }

    /** The next row, which can be filled until the sheet is flushed. */
    Row row() {
        if (rows == MOST_ROWS) throw tooLarge("more than the 1,048,576 rows that a spreadsheet holds");
        Row row = new Row(this, ++rows);
        open.add(row);
        return row;
    }

    RefusalException tooLarge(String what) {
        return Reason.BAD_INPUT.refusal(
                "The workbook's " + name + " sheet would have " + what,
                "Split the input by account or by year, or use --format csv");
    }

    /** Absolute, so that a row which reads another sheet can be sorted. */
    String cell(Column column, int row) {
        return prefix + address(column, row);
    }

    String range(Column column, int first, int last) {
        return cell(column, first) + ":" + address(column, last);
    }

    /** All of a table's rows so far. */
    String range(Column column) {
        return range(column, 2, Math.max(2, rows));
    }

    private String address(Column column, int row) {
        int index = columns.indexOf(column);
        if (index < 0 || index >= 26) throw new IllegalArgumentException(name + " has no column " + column.heading());
        return "$" + (char) ('A' + index) + "$" + row;
    }

    /** With this sheet's own cells as a person would type them. */
    String local(String formula) {
        return ownCells.matcher(formula)
                .replaceAll(cell -> cell.group().substring(prefix.length()).replace("$", ""));
    }

    void flush() throws IOException {
        for (Row row : open) {
            spool.writeBoolean(row.opensGroup);
            for (Cell cell : row.cells) cell.writeTo(spool);
        }
        open.clear();
    }

    void forEachRow(Visitor visitor) throws IOException {
        flush();
        spool.flush();
        DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))));
        for (int number = 1; number <= rows; number++) {
            boolean opensGroup = in.readBoolean();
            Cell[] cells = new Cell[columns.size()];
            for (int i = 0; i < cells.length; i++) cells[i] = Cell.readFrom(in);
            visitor.row(number, cells, opensGroup);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
