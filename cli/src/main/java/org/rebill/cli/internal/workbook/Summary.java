package org.rebill.cli.internal.workbook;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rebill.cli.internal.view.Presentation;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.tariff.Currency;

/** The first sheet. Amounts stand in one column for each currency, so that no two are added up. */
final class Summary {
    static final String NAME = "Summary";

    private static final Column LABEL = Column.text("", 70);

    private final Sheet sheet;
    private final List<Currency> currencies;
    private final List<Column> amounts;
    private Predicate<Currency> isKnown = unused -> true;
    private String unknown = "";

    Summary(Book book, String title, Presentation presentation, Collection<Currency> currencies) throws IOException {
        this.currencies = List.copyOf(currencies);
        amounts = currencies.stream()
                .map(currency -> new Column(currency.code(), currencies.size() == 1 ? 24 : 18, Column.Align.RIGHT))
                .toList();
        sheet = book.page(
                NAME, Stream.concat(Stream.of(LABEL), amounts.stream()).toArray(Column[]::new));
        sheet.row().text(LABEL, title, Style.Look.TITLE);
        if (!presentation.client().isEmpty()) prose("Prepared for " + presentation.client());
        if (presentation.date() != null) date("Date", presentation.date());
    }

    void prose(String text) {
        sheet.row().text(LABEL, text, Style.Look.PROSE);
    }

    /** Returns its cell. */
    String date(String label, LocalDate day) {
        return sheet.row().text(LABEL, label).date(amounts.get(0), day).cell(amounts.get(0));
    }

    private Row heading(String title) {
        sheet.row();
        Row row = sheet.row().text(LABEL, title, Style.Look.HEADING);
        amounts.forEach(column -> row.text(column, "", Style.Look.HEADING));
        return row;
    }

    void section(String title, String unit) {
        heading(title).text(amounts.get(0), unit, Style.Look.HEADING);
    }

    void moneySection(String title) {
        Row row = heading(title);
        amounts.forEach(column -> row.text(column, column.heading(), Style.Look.HEADING));
    }

    /** A currency in which nothing could be worked out gets these words for its amounts, since zero would be a result. */
    void amountsOnlyWhere(Predicate<Currency> isKnown, String otherwise) {
        this.isKnown = isKnown;
        unknown = otherwise;
    }

    /** Returns the cells. */
    Function<Currency, Formula> money(String label, Style.Look look, Function<Currency, Formula> amount) {
        Row row = sheet.row().text(LABEL, label, look);
        List<Formula> cells = new ArrayList<>();
        for (Currency currency : currencies) {
            Column column = amounts.get(cells.size());
            if (isKnown.test(currency))
                cells.add(row.put(
                        column, amount.apply(currency), Style.money(currency).as(look)));
            else {
                row.text(column, unknown, Style.Look.WARNING);
                cells.add(Formula.ZERO);
            }
        }
        return currency -> cells.get(currencies.indexOf(currency));
    }

    Formula number(String label, Formula number, Style style) {
        return sheet.row().text(LABEL, label).put(amounts.get(0), number, style);
    }

    void count(String label, Formula count) {
        number(label, count, Style.COUNT);
    }

    /** A count that stands out, and points to a sheet, unless it is zero. */
    void warning(String label, String see, int count) {
        Style.Look look = count == 0 ? Style.Look.PLAIN : Style.Look.WARNING;
        sheet.row()
                .text(LABEL, label + (count == 0 ? "" : " (see " + see + ")"), look)
                .put(amounts.get(0), Formula.of(Exact.of(count)), Style.COUNT.as(look));
    }

    void explainUse() {
        section("How to check it", "");
        prose("Each bill's total on Bills adds up its rows of Lines. Those multiply the quantities on Working by the"
                + " tariff's figures on Sources. Blue numbers are inputs: change one, and the amounts follow.");
        prose("A change does not decide again which charges, seasons, bands or minimums apply, and does not reach"
                + " later bills, verdicts or ranks. For that, run rebill again.");
        prose("Filter any sheet, but do not sort Lines, Working or Sources, since formulas point to their rows.");
    }
}
