package org.rebill.meter.internal.file;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The units that reads come in. Those with no "h" are averages over the interval. */
public enum Unit {
    KVARH("kVARh", 0, "kvar ?h|kilo.?var.?hour"),
    VARH("VARh", -3, "varh"),
    KVAR("kVAR", 0, "kvar"),
    MWH("MWh", 3, "mwh|mega.?watt.?hour"),
    KWH("kWh", 0, "kw[ ·.-]?h(?![a-z])|kwh|kilo.?watt.?hour"),
    WH("Wh", -3, "\\bwh\\b|watt.?hour"),
    MW("MW", 3, "\\bmw\\b|mega.?watt"),
    KW("kW", 0, "kw\\b|kwatts?\\b|kilo.?watt"),
    W("W", -3, "\\bw\\b|\\bwatts?\\b");

    public final String symbol;
    /** The power of ten that turns it into its kilo- unit. */
    public final int exponent;

    private final Pattern spelling;

    Unit(String symbol, int exponent, String spelling) {
        this.symbol = symbol;
        this.exponent = exponent;
        this.spelling = Pattern.compile(spelling);
    }

    /** The unit that a heading names, if any. */
    public static @Nullable Unit in(String heading) {
        String words = Heading.words(heading);
        for (Unit unit : values()) {
            if (unit.spelling.matcher(words).find()) return unit;
        }
        return null;
    }

    public boolean isRate() {
        return !symbol.endsWith("h");
    }

    public boolean isReactive() {
        return symbol.contains("VAR");
    }
}
