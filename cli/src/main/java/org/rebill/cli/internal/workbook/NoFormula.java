package org.rebill.cli.internal.workbook;

/** An amount that must be given as a plain value. The message says why, for the amount's row. */
final class NoFormula extends RuntimeException {
    static final String TOO_FINE = "its rounding turns on more digits than a spreadsheet holds";
    static final String BY_INTERVAL = "it adds up reads at prices by day or interval";
    static final String JOINED = "it joins the blocks of two versions";
    static final String TOO_LONG = "its formula would be longer than a spreadsheet allows";
    static final String DIFFERS = "a formula would not give this amount";

    private static final long serialVersionUID = 1;

    NoFormula(String why) {
        super(why, null, false, false);
    }

    String remark() {
        return "A value, not a formula: " + getMessage() + ".";
    }
}
