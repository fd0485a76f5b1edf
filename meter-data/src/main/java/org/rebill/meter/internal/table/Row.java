package org.rebill.meter.internal.table;

import java.util.List;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;

/** A row that is not blank, with its cells trimmed. */
public record Row(long line, List<String> cells) {
    /** Empty for a column that the row lacks. */
    public String cell(int column) {
        return column < 0 || column >= cells.size() ? "" : cells.get(column);
    }

    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** The cells up to the last that is filled. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) width--;
        return width;
    }

    public Fault misfit(Row header) {
        return Reason.BAD_FILE.problem(
                "This row has " + cells.size() + " cells and the header " + header.width(),
                "Give a cell for each column, and quote any that holds the separator");
    }

    /** The rows that have the first one's cells in those columns. */
    public static List<Row> likeTheFirst(List<Row> rows, List<Integer> columns) {
        return rows.stream()
                .filter(row -> columns.stream()
                        .allMatch(column -> row.cell(column).equals(rows.get(0).cell(column))))
                .toList();
    }

    /** One column's filled cells. */
    public static Stream<String> column(List<Row> rows, int column) {
        return rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
    }
}
