package org.rebill.meter.internal.interval;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.file.Heading;
import org.rebill.meter.internal.file.Row;
import org.rebill.meter.internal.file.Unit;

/** What the rows around a table say of it: whose it is, its unit and zone, and its total. */
final class Banner {
    String account = "";
    String meter = "";
    Meaning meaning = Meaning.NONE;

    @Nullable
    ZoneId zone;

    /** A meter multiplier other than 1, as written. */
    @Nullable
    Row multiplier;

    /** Returns whether the row is a caption of a known kind. */
    boolean read(Row row) {
        List<String> cells = row.filled();
        String[] parts = cells.get(0).split(": *", 2);
        String key = parts[0];
        String value = parts.length > 1 && !parts[1].isEmpty() ? parts[1] : cells.size() > 1 ? cells.get(1) : "";
        if (key.length() > 60 || value.isEmpty()) return false;
        if (Heading.isAccount(key)) account = value;
        else if (Heading.isMeter(key)) meter = value;
        else if (Heading.says(key, "\\b(units?|uom)\\b|type of reading|commodity|service type") && !isTotal(row))
            meaning = new Meaning(Unit.in(value), null, Meaning.of(value).foreign())
                    .or(new Meaning(meaning.unit(), null, false));
        else if (Heading.says(key, "time ?zone")) zone = zone(value);
        else if (Heading.says(key, "multiplier")) multiplier = value.matches("1(\\.0*)?") ? null : row;
        else
            return Heading.says(
                    key,
                    "^(average|avg|mean|max(imum)?|min(imum)?|peak|count|rows|records|page|name|address|service|interval)\\b");
        return true;
    }

    static boolean isTotal(Row row) {
        return Heading.says(row.filled().get(0), "^(grand |sub|daily |monthly )?(totals?|sum)\\b");
    }

    /** Null for a name such as "Eastern", which leaves the zone to the user or the tariff. */
    static @Nullable ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException unknown) {
            return null;
        }
    }
}
