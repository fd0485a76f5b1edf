package org.rebill.meter.internal.layout;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.rebill.meter.internal.table.Quantity;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** Tells a row that is merely short or long from one whose cells may have slipped into other columns. */
public final class RowFit {
    private final Layout layout;
    private final Row header;
    private final boolean grid;

    /** A row with fewer cells leaves off one that counts. */
    private final int fewest;

    public RowFit(Table table, Row header, Layout layout) {
        this.layout = layout;
        this.header = header;
        grid = table.file().form().isGrid();
        List<Column> values =
                layout.all(Role.KWH, Role.KWH_PART, Role.KWH_NET, Role.KWH_EXPORTED, Role.KW, Role.READING);
        int firstValue = values.isEmpty() ? 0 : values.get(0).index() + 1;
        int counted = layout.columns().stream()
                .filter(column -> !List.of(Role.IGNORE, Role.NOTES, Role.ESTIMATED, Role.VOID)
                        .contains(column.role()))
                .filter(column -> !column.role().isStatementPart())
                .mapToInt(column -> column.index() + 1)
                .max()
                .orElse(0);
        // Some programs leave off the empty cells that end a row. One short row among whole ones may have lost a cell
        // instead.
        List<Row> data = table.sampledData();
        List<Row> shortRows =
                data.stream().filter(row -> row.cells().size() < header.width()).toList();
        boolean padded = data.stream().anyMatch(row -> row.cells().size() > row.width());
        boolean habit = layout.rows() == Layout.Rows.READS
                || layout.rows() == Layout.Rows.DAYS
                || (!padded
                        && (shortRows.size() > 1
                                || (shortRows.size() == 1 && endsInItsPlace(shortRows.get(0), data, table, layout))));
        fewest = habit && firstValue > 0 ? firstValue : counted;
    }

    /** Whether a short row is not where the file was cut, and its last cell is written as its column's are and as the next one's are not. */
    private static boolean endsInItsPlace(Row row, List<Row> data, Table table, Layout layout) {
        // The reading that opens a history has no use and no amount.
        boolean opens = layout.has(Role.READING)
                && layout.index(Role.READING) < row.cells().size() - 1;
        if (!opens
                && row.equals(data.get(data.size() - 1))
                && !table.sheet().decoder.head().matches("(?s).*[\r\n]")) return false;
        int last = row.cells().size() - 1;
        UnaryOperator<String> form = cell -> cell.replaceAll("\\p{L}+", "a")
                        .replaceAll("[-(), ]", "")
                        .replaceAll("^(\\D*)\\d+", "$1#")
                        .replaceAll("\\d", "9")
                + (cell.matches("\\d+") ? cell.length() / 2 : "");
        IntPredicate isLike = column -> data.stream()
                .anyMatch(other ->
                        !other.equals(row) && form.apply(other.cell(column)).equals(form.apply(row.cell(last))));
        return isLike.test(last) && (opens || !isLike.test(last + 1));
    }

    /**
     * The width of a table whose every row has text beyond the header; else 0. A number that an unquoted comma has cut in
     * two widens its row too, so no such table is trusted in which each row has two cells of digits side by side.
     */
    static int unheadedWidth(Row header, List<Row> rows) {
        int headed = header.cells().size();
        if (rows.isEmpty() || rows.get(0).width() <= headed) return 0;
        int width = rows.get(0).width();
        boolean alike = rows.stream().allMatch(row -> row.width() == width && isText(row, headed));
        boolean cut = rows.stream()
                .allMatch(row -> IntStream.range(1, width)
                        .anyMatch(i -> row.cell(i - 1).matches("-?\\$?\\d+")
                                && row.cell(i).matches("\\d+(\\.\\d+)?")));
        return alike && !cut ? width : 0;
    }

    private static boolean isText(Row row, int from) {
        return row.cells().subList(from, row.cells().size()).stream().noneMatch(Quantity::looksLikeOne);
    }

    /** Refuses a row that does not fit. */
    public void require(Row row) {
        if (grid) return;
        int width = layout.columns().size();
        // Notes that end a row may hold the separator.
        boolean longNote =
                row.width() > width && layout.columns().get(width - 1).role() == Role.NOTES && isText(row, width - 1);
        if (row.cells().size() < fewest || (row.width() > width && !longNote))
            throw row.misfit(header).refusal();
    }
}
