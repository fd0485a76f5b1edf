package org.rebill.engine.internal.base;

import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;

/** A number from a tariff file, with its filed digits and its citation. A percentage's value is the fraction. */
public record Figure(String name, String text, Exact value, Citation citation) {
    /** For what no sheet states. */
    public static final Citation UNCITED = new Citation("", "", "", 0, Evidence.PRINTED, "", "");
}
