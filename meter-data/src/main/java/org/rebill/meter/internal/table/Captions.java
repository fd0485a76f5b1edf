package org.rebill.meter.internal.table;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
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
            "(?i)(?:multiplier|multiplicateur|\\bmult\\b|ct ratio|(?:meter|billing) (?:constant|factor)|^constant|scal(?:e|ing) factor|pulse (?:weight|value))[^\\w\\n]{0,4}(?:is |of |x ?)?(\\d[\\d.]*)");
    private static final Pattern ZONE = Pattern.compile("\\b[A-Z][a-z]+/[A-Z][\\w/-]+");

    private static final Map<String, String> REGIONS = Map.of(
            "eastern",
            "America/New_York",
            "central",
            "America/Chicago",
            "mountain",
            "America/Denver",
            "pacific",
            "America/Los_Angeles");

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
    /** A zone named loosely, as "Eastern" is. It yields to a tariff's zone of the same standard time. */
    public @Nullable ZoneId region;

    public boolean timesAreEnds;
    public @Nullable BigDecimal multiplier;
    public long multiplierLine;

    /** Whether a lone "Export" is a direction, and not the name of a download. */
    private boolean exportIsAFlow;

    public Captions(Table table) {
        exportIsAFlow = table.sample().stream()
                .anyMatch(row -> row.filled().size() < 3 && flowIn(String.join(" ", row.filled())) == Flow.DELIVERED);
        foreign = Heading.namesForeign(Sheets.nameOf(table.file()));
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
        if (Heading.says(text, "time ?zone|\\btimes?\\b.*\\b(in|are)\\b|fuseau")) {
            ZoneId named = Heading.says(text, "\\b(utc|gmt)\\b(?![-+ ]*\\d)") ? ZoneOffset.UTC : null;
            String loose = Heading.says(text, "aus|europ|[a-z]/[a-z]")
                    ? ""
                    : Heading.find(text, String.join("|", REGIONS.keySet()));
            if (loose.isEmpty() && named != null) zone = named;
            if (!loose.isEmpty()) region = ZoneId.of(requireNonNull(REGIONS.get(loose)));
            if (named != null || !loose.isEmpty()) return true;
        }
        Matcher factor = MULTIPLIER.matcher(text);
        Exact stated = factor.find() ? Exact.parse(factor.group(1)) : null;
        if (stated != null) {
            multiplier = stated.toDecimal();
            multiplierLine = row.line();
            return true;
        }
        if (cells.size() == 1
                && (Heading.namesForeign(text) || Heading.says(text, "^electri\\w+( (usage|service|bills?))?$"))
                && !text.matches(".*[:\\d].*")) {
            foreign = Heading.isForeign(text);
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
            foreign = Heading.namesForeign(value);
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
