package org.rebill.meter.internal.table;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.Unit;

/** What the rows around a table say of it: whose it is, its unit, zone and multiplier, and how its times are meant. */
public final class Captions {
    public static final String TOTAL =
            "(grand |sub.?|sous.|daily |day |monthly |annual |year(ly)? )?(totals?|totaux|sum)";

    private static final Pattern MULTIPLIER = Pattern.compile(
            "(?i)(?:multiplier|multiplicateur|\\bmult\\b|ct ratio|(?:meter|billing) (?:constant|factor)|^constant)[^\\w\\n]{0,4}(?:is |of |x ?)?(\\d[\\d.]*)");
    private static final Pattern ZONE = Pattern.compile("\\b[A-Z][a-z]+/[A-Z][\\w/-]+");

    public String account = "";
    public String meter = "";

    /** Which of an account's services it is, which stands for a meter. */
    public String service = "";

    public @Nullable Unit unit;
    /** Whether the table is of gas or water. */
    public boolean foreign;

    /** That of the block which follows, as in a line that says only "Received". */
    public @Nullable Flow flow;

    public @Nullable ZoneId zone;
    public boolean timesAreEnds;
    public @Nullable BigDecimal multiplier;
    public long multiplierLine;

    /** Whether a lone "Export" is a direction, and not the name of a download. */
    private boolean exportIsAFlow;

    public Captions(Table table) {
        exportIsAFlow = table.sample().stream()
                .anyMatch(row -> row.filled().size() < 3 && flowIn(String.join(" ", row.filled())) == Flow.DELIVERED);
        table.titles().forEach(this::read);
        exportIsAFlow = true;
    }

    /** Null unless the text says a direction and little else. */
    private static @Nullable Flow flowIn(String text) {
        String rest = Heading.words(text)
                .replaceAll(
                        "\\b(energ\\w+|electric\\w*|usage|grid|[km]?wh?|channel|canal|direction|flow|sens|register|customer|utility|the|to|from|by|in|du|au|reseau)\\b|\\W",
                        " ")
                .strip();
        return text.length() < 50 && rest.matches("[a-z]*|(net|surplus|consommation) [a-z]+")
                ? Heading.flow(text)
                : null;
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
        Flow named = flowIn(text);
        if (named != null && (exportIsAFlow || !Heading.says(text, "^(\\w+ )?export$(?<!grid export)"))) {
            flow = named;
            if (Heading.unit(text) != null) unit = Heading.unit(text);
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
        } else if (Heading.says(key, "^service( agreement)?( id| number)?$")
                && value.matches(".*\\d.*")
                && !Heading.isForeign(value)) {
            service = value;
        } else if (Heading.says(key, "^service$|\\b(unite?s?|uom)\\b|type of reading|commodity|service type")) {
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
        return Heading.says(cells.get(0), "^" + TOTAL + "\\b")
                || cells.stream().skip(1).limit(20).anyMatch(cell -> Heading.says(cell, "^" + TOTAL + "\\W*$"));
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
