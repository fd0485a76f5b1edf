package org.rebill.cli.internal.workbook;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Currency;

/** A row that is being filled. Text for a column that its sheet lacks is dropped. */
final class Row {
    private static final int MOST_CHARACTERS = 32_767;
    static final int LONGEST_FORMULA = 8_192;

    /** Spreadsheets disagree on the days before this one, and Excel has none before 1900. */
    private static final LocalDate FIRST_DATE = LocalDate.of(1900, 3, 1);

    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]");

    final int number;
    final Cell[] cells;

    /** Whether it begins a group of rows, and so has a darker rule above it. */
    boolean opensGroup;

    private final Sheet sheet;

    Row(Sheet sheet, int number) {
        this.sheet = sheet;
        this.number = number;
        cells = new Cell[sheet.columns.size()];
        Arrays.fill(cells, Cell.EMPTY);
    }

    static String printable(String text) {
        return CONTROLS.matcher(text.replace("\r\n", "\n")).replaceAll("\uFFFD");
    }

    Row text(Column column, String text) {
        return text(column, text, Style.Look.PLAIN);
    }

    Row text(Column column, String text, Style.Look look) {
        if (text.length() > MOST_CHARACTERS)
            throw sheet.tooLarge("a cell of " + Wording.count(text.length(), "character") + " in row " + number
                    + ", and a spreadsheet holds 32,767");
        return set(column, new Cell(true, "", printable(text), Style.TEXT.as(look)));
    }

    Row key(Column column, long key) {
        return set(column, new Cell(false, "", String.valueOf(key), Style.KEY));
    }

    Row date(Column column, @Nullable LocalDate day) {
        if (day == null) return this;
        if (!isDate(day)) return text(column, Wording.day(day));
        return set(column, new Cell(false, "", String.valueOf(ChronoUnit.DAYS.between(DAY_ZERO, day)), Style.DATE));
    }

    /** Whether a spreadsheet can count with the day. */
    static boolean isDate(LocalDate day) {
        return !day.isBefore(FIRST_DATE);
    }

    Row days(Span span) {
        return date(Column.FROM, span.from()).date(Column.TO, span.to());
    }

    /** Returns the cell, for other formulas to read. */
    Formula put(Column column, Formula formula, Style style) {
        if (formula.text().length() > LONGEST_FORMULA)
            throw sheet.tooLarge("a formula of more than 8,192 characters in row " + number);
        set(
                column,
                formula.isNumber()
                        ? new Cell(false, "", formula.text(), style)
                        : new Cell(
                                false,
                                sheet.local(formula.text()),
                                formula.decimal().toPlainString(),
                                style));
        return formula.at(cell(column));
    }

    Formula money(Column column, Formula amount, Currency currency) {
        return put(column, amount, Style.money(currency));
    }

    String cell(Column column) {
        return sheet.cell(column, number);
    }

    private Row set(Column column, Cell cell) {
        int index = sheet.columns.indexOf(column);
        if (index >= 0) cells[index] = cell;
        return this;
    }
}
