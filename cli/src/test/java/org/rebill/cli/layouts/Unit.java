package org.rebill.cli.layouts;

import java.math.BigDecimal;
import java.util.Locale;

/** A unit that a file gives its use in. */
enum Unit {
    WH("Wh"),
    KWH("kWh"),
    MWH("MWh"),
    KW("kW");

    final String symbol;

    Unit(String symbol) {
        this.symbol = symbol;
    }

    /** Both the value of {@code --unit} and the role of a column of whole use. */
    String option() {
        return symbol.toLowerCase(Locale.ROOT);
    }

    /** The minutes matter only to an average in kW. */
    BigDecimal of(BigDecimal kwh, int minutes) {
        return switch (this) {
            case WH -> kwh.movePointRight(3);
            case KWH -> kwh;
            case MWH -> kwh.movePointLeft(3);
            case KW -> kwh.multiply(BigDecimal.valueOf(60 / minutes));
        };
    }
}
