package org.rebill.meter.internal.table;

import java.util.Locale;
import java.util.Set;

/** Reads the words that stand in cells for no value, for yes, and for an estimate. */
public final class Cells {
    private static final Set<String> NO_VALUE = Set.of(
            "",
            "-",
            "--",
            "\u2013",
            "\u2014",
            "n/a",
            "na",
            "n.a.",
            "n/d",
            "s.o.",
            "null",
            "nan",
            "none",
            "missing",
            "not available",
            "not applicable",
            "no data");

    private Cells() {}

    public static boolean isBlank(String cell) {
        return cell.length() < 15 && NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isYes(String cell) {
        return !cell.isEmpty() && Heading.says(cell, "^(y|yes|true|1|x|\\*|oui|vrai)$");
    }

    /** Whether free text says that a read is an estimate. */
    public static boolean speaksOfEstimate(String cell) {
        return cell.length() > 2 && Heading.says(cell, "^est\\b|(?<!not |non.|un|no )(estim|interpolat|substitut)");
    }

    public static boolean isVoid(String cell) {
        return cell.length() > 3
                && cell.length() < 16
                && Heading.says(cell, "^(void(ed)?|cancell?ed|reversed|annulee?)( bill)?$");
    }
}
