package org.rebill.cli.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.rebill.cli.internal.view.Grid;

/** Plain rows under a heading. A column that holds only figures is set to the right, and an empty one is left out. */
public record Table(String title, List<Column> columns, Shown<List<String>> rows) {
    private static final Pattern FIGURE = Pattern.compile("[-+]?(\\p{Sc}|[A-Z]{3} )?[\\d,.]+%?");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|(\\d+ )?\\w{3} \\d{4}");

    public record Column(int index, String heading, String style) {}

    public static Table of(String title, Grid grid) {
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < grid.header().size(); index++) {
            int column = index;
            List<String> cells = grid.rows().stream()
                    .map(row -> row.get(column))
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            if (cells.isEmpty()) continue;
            String style = cells.stream().allMatch(FIGURE.asMatchPredicate())
                    ? "figure"
                    : cells.stream().allMatch(DATE.asMatchPredicate()) ? "date" : "";
            columns.add(new Column(index, grid.header().get(index), style));
        }
        return new Table(title, columns, Shown.first(Shown.MOST_ROWS, grid.rows(), row -> row));
    }

    /** For a grid whose title and columns have the names that JSON gives them. */
    static Table ofKeys(String name, Grid grid) {
        return of(
                heading(name),
                new Grid(grid.header().stream().map(Table::heading).toList(), grid.rows()));
    }

    static String heading(String name) {
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('_', ' ');
    }
}
