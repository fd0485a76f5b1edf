package org.rebill.engine.internal.base;

import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;

/** A number from a tariff file, with its filed digits and its citation. A percentage's value is the fraction. */
public record Figure(String name, String text, Exact value, Citation citation) {
    private static final String CONVERSION = "to the currency's unit";

    /** What turns a price in cents or mills into whole units. */
    public static Figure conversion(Exact size) {
        return new Figure(CONVERSION, size.toString(), size, UNCITED);
    }

    public boolean isConversion() {
        return name.equals(CONVERSION);
    }

    /** For what no sheet states. */
    public static final Citation UNCITED = new Citation("", "", "", 0, Evidence.PRINTED, "", "");
}
