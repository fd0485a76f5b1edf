package org.rebill.cli.internal.workbook;

import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.tariff.Currency;

/** How a cell looks. No format holds text of a user or a tariff. */
record Style(String format, Look look) {
    enum Look {
        PLAIN,
        /** A number that formulas read, which a reviewer may change. */
        INPUT,
        STRONG,
        /** A part of the row above. */
        DETAIL,
        WARNING,
        HEADING,
        TITLE,
        /** Text that runs across all the columns. */
        PROSE
    }

    static final Style TEXT = new Style("General", Look.PLAIN);
    static final Style KEY = new Style("0", Look.PLAIN);
    static final Style COUNT = decimals(0);
    static final Style DATE = new Style("d mmm yyyy", Look.PLAIN);

    static Style decimals(int count) {
        return new Style(count == 0 ? "#,##0" : "#,##0." + "0".repeat(count), Look.PLAIN);
    }

    static Style money(Currency currency) {
        return decimals(currency.decimals());
    }

    /** With the decimals that the number has, within reason. */
    static Style fitting(Formula number, int fewest, int most) {
        return decimals(Math.max(fewest, Math.min(most, number.decimal().scale())));
    }

    static Style quantity(Formula number) {
        return fitting(number, 0, 6);
    }

    static Style percent(Formula fraction) {
        return new Style(decimals(Math.max(0, Math.min(6, fraction.decimal().scale() - 2))).format + "%", Look.PLAIN);
    }

    /** With its filed digits. */
    static Style of(Figure figure) {
        Formula number = Formula.of(figure.value());
        if (figure.text().endsWith("%")) return percent(number);
        return fitting(
                number, figure.text().replaceFirst("^[^.]*\\.?(\\d*).*", "$1").length(), 12);
    }

    Style as(Look other) {
        return new Style(format, other);
    }
}
