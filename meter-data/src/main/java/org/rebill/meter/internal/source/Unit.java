package org.rebill.meter.internal.source;

/** The units that reads come in. Those with no "h" are averages over the interval. */
public enum Unit {
    KVARH("kVARh", 0),
    VARH("VARh", -3),
    KVAR("kVAR", 0),
    MWH("MWh", 3),
    KWH("kWh", 0),
    WH("Wh", -3),
    MW("MW", 3),
    KW("kW", 0),
    W("W", -3);

    public final String symbol;

    /** The power of ten that turns it into its kilo- unit. */
    public final int exponent;

    Unit(String symbol, int exponent) {
        this.symbol = symbol;
        this.exponent = exponent;
    }

    public boolean isRate() {
        return !symbol.endsWith("h");
    }

    public boolean isReactive() {
        return symbol.contains("VAR");
    }
}
