package org.rebill.cli.layouts;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A column, with its true role for {@code --column}. The role is empty where there is none to give, as under a heading
 * that is a time of day. Only a column that adds up has a total; the others' is null.
 */
record Column<R>(String heading, String role, Function<R, Cell> cell, Function<List<R>, Cell> total) {
    static <R> Column<R> of(String heading, String role, Function<R, Cell> cell) {
        return new Column<>(heading, role, cell, null);
    }

    static <R> Column<R> text(String heading, String role, Function<R, String> text) {
        return of(heading, role, row -> Cell.of(text.apply(row)));
    }

    static <R> Column<R> summed(
            String heading, String role, Function<R, BigDecimal> value, Function<BigDecimal, Cell> written) {
        return new Column<>(
                heading,
                role,
                value.andThen(written),
                rows -> written.apply(rows.stream().map(value).reduce(BigDecimal.ZERO, BigDecimal::add)));
    }

    Column<R> emptyWhere(Predicate<R> empty) {
        return new Column<>(heading, role, row -> empty.test(row) ? Cell.EMPTY : cell.apply(row), total);
    }
}
