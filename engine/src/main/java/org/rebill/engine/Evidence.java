package org.rebill.engine;

/** How well a filed sheet supports a figure or a rule. */
public enum Evidence {
    /** Legible on the sheet. */
    PRINTED,
    /** Damaged by the scan, with one sensible reading. */
    REPAIRED,
    /** Not on the sheet. A bill whose total uses it is refused unless inferred figures are allowed. */
    INFERRED
}
