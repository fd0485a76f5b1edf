package org.rebill.cli.layouts;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;

/** A cell's text, with the number or date that a workbook may store instead. Either of those may be null. */
record Cell(String text, BigDecimal number, LocalDateTime date, String dateFormat) {
    static final Cell EMPTY = of("");

    static Cell of(String text) {
        return new Cell(text, null, null, "");
    }

    static Cell of(String text, BigDecimal number) {
        return new Cell(text, number, null, "");
    }

    static Cell of(long number) {
        return of(Long.toString(number), BigDecimal.valueOf(number));
    }

    static List<Cell> row(String... texts) {
        return Stream.of(texts).map(Cell::of).toList();
    }
}
