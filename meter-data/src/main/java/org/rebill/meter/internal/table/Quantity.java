package org.rebill.meter.internal.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.Unit;

/** A cell's number, and the unit that follows it there, as in {@code 1.5 kWh}. */
public record Quantity(String number, @Nullable Unit unit) {
    private static final Pattern WITH_UNIT = Pattern.compile("(?i)(.*[\\d)]) ?([km]?wh?|k?varh?)");

    public static Quantity of(String cell) {
        if (cell.isEmpty() || cell.length() > 60 || !Character.isLetter(cell.charAt(cell.length() - 1)))
            return new Quantity(cell, null);
        Matcher parts = WITH_UNIT.matcher(cell);
        Unit unit = parts.matches() ? Heading.unit(parts.group(2).toLowerCase(Locale.ROOT)) : null;
        return new Quantity(unit == null ? cell : parts.group(1), unit);
    }

    public static boolean looksLikeOne(String cell) {
        return Numbers.looksLikeOne(of(cell).number());
    }
}
