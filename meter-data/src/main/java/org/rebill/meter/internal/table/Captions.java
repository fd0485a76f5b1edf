package org.rebill.meter.internal.table;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.meter.internal.source.Unit;

/** What the rows around a table say of it: whose it is, its unit, zone and multiplier, and how its times are meant. */
public final class Captions {
    private static final Pattern MULTIPLIER =
            Pattern.compile("(?i)(?:multiplier|ct ratio|meter constant)[^\\w\\n]{0,4}(?:is |of |x ?)?(\\d[\\d.]*)");
    private static final Pattern ZONE = Pattern.compile("\\b[A-Z][a-z]+/[A-Z][\\w/-]+");

    public String account = "";
    public String meter = "";
    public @Nullable Unit unit;
    /** Whether the table is of gas or water. */
    public boolean foreign;

    public @Nullable ZoneId zone;
    public boolean timesAreEnds;
    public @Nullable BigDecimal multiplier;
    public long multiplierLine;

    public Captions(List<Row> titles) {
        titles.forEach(this::read);
    }

    /** Returns whether the row is a caption of a known kind. */
    public boolean read(Row row) {
        List<String> cells = row.filled();
        String text = String.join(" ", cells);
        if (text.length() > 400 || isTotal(row)) return false;
        timesAreEnds |= Heading.says(text, "(interval|hour|period).ending|end of (the |each )?(interval|period)");
        Matcher factor = MULTIPLIER.matcher(text);
        Exact stated = factor.find() ? Exact.parse(factor.group(1)) : null;
        if (stated != null) {
            multiplier = stated.toDecimal();
            multiplierLine = row.line();
            return true;
        }
        String[] parts = cells.get(0).split(": *", 2);
        String key = parts[0];
        String value = parts.length > 1 && !parts[1].isEmpty() ? parts[1] : cells.size() > 1 ? cells.get(1) : "";
        if (Heading.says(text, "^(all )?(values|usage|reads|readings|data)( are)? in |\\((kwh|wh|mwh)\\)$")
                && Heading.unit(text) != null) unit = Heading.unit(text);
        if (value.isEmpty()) return false;
        if (Heading.isAccount(key)) {
            account = value;
        } else if (Heading.isMeter(key)) {
            meter = value;
        } else if (Heading.says(key, "\\b(units?|uom)\\b|type of reading|commodity|service type")) {
            if (Heading.unit(value) != null) unit = Heading.unit(value);
            foreign = Heading.isForeign(value);
        } else if (Heading.says(key, "time ?zone")) {
            zone = zone(value);
        } else {
            return Heading.says(
                    key,
                    "^(average|avg|mean|max(imum)?|min(imum)?|peak|count|rows|records|page|name|address|service|interval)\\b");
        }
        return true;
    }

    public static boolean isTotal(Row row) {
        List<String> cells = row.filled();
        String total = "^(grand |sub ?|daily |day |monthly )?(totals?|sum)\\b";
        return Heading.says(cells.get(0), total) || (cells.size() > 2 && Heading.says(cells.get(1), total + "\\W*$"));
    }

    /** The zone that a text is or names. Null for one such as "Eastern", which leaves it to the user or the tariff. */
    public static @Nullable ZoneId zone(String text) {
        Matcher named = ZONE.matcher(text);
        try {
            return ZoneId.of(named.find() ? named.group() : text);
        } catch (DateTimeException unknown) {
            return null;
        }
    }
}
