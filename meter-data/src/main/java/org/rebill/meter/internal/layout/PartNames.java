package org.rebill.meter.internal.layout;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.meter.internal.table.Heading;

/**
 * Names the time-of-use period, tier or phase that a heading speaks of, as {@code period:off} or {@code tier:2}. What
 * stands before the last colon is its breakdown: the parts of one breakdown add up, and two breakdowns are of the same
 * energy.
 */
public final class PartNames {
    private static final String PEAK =
            "\\b((super|critical|ultra|semi|partial|part|mid|on|off|low|high)\\W?)*(?<![a-z]{9})(peak|pk)\\b(\\W?[1-9]\\b)?|\\b(shoulder|intermediate|overnight|valley)\\b"
                    + "|(hors\\W)?pointe|heures? (pleines?|creuses?)|\\b(tou|period|rate|tariff?)\\W?([1-9]|[a-e])\\b";
    private static final String TIER =
            "\\b(tier|block|step|palier|tranche)\\W?[1-9]\\b|\\b(first|second|third|[1-9]\\w{1,3}) (tier|block|step|palier|tranche)";
    private static final String PHASE = "\\b(phase|ph|leg)\\W?[abc123]\\b|\\bl[123]\\b";

    /** Words that name a period only in a heading of energy, beside another like it. */
    private static final String WEAK =
            "\\b(day(time)?|night|jour|nuit|haut|bas|high|low|base|weekend|weekday|evening|on|off|mid|h[pc]|t[1-4]|summer|winter)\\b";

    private PartNames() {}

    /** Empty if it names none. */
    public static String in(String text) {
        String period = Heading.find(text, PEAK);
        String tier = Heading.find(text, TIER);
        String phase = Heading.find(text, PHASE);
        String breakdown = (period.isEmpty() ? "" : "period:")
                + (tier.isEmpty() ? "" : "tier:")
                + (phase.isEmpty() ? "" : "phase:");
        return breakdown.isEmpty()
                ? ""
                : breakdown
                        + Stream.of(
                                        Heading.find(text, "summer|winter"),
                                        usual(period),
                                        Heading.key(tier),
                                        Heading.key(phase))
                                .filter(word -> !word.isEmpty())
                                .collect(Collectors.joining(" "));
    }

    /** With the weak words too. */
    public static String inHeading(String heading) {
        String strong = in(heading);
        String weak = Heading.find(heading, WEAK);
        return !strong.isEmpty() || weak.isEmpty() ? strong : "period:" + usual(weak);
    }

    /** A meter's name without the period that ends it, as in "Meter 100 - Off-Peak". */
    public static String withoutPeriod(String meter) {
        int joint = Math.max(meter.lastIndexOf(" - "), meter.lastIndexOf(" ("));
        return joint > 0 && !in(meter.substring(joint)).isEmpty() ? meter.substring(0, joint) : meter;
    }

    public static String breakdown(String part) {
        return part.substring(0, part.lastIndexOf(':') + 1);
    }

    private static String usual(String period) {
        String key = Heading.key(period).replace("pk", "peak");
        return switch (key) {
            case "on", "onpeak", "pointe", "heurespleines", "hp" -> "peak";
            case "off", "horspointe", "heurescreuses", "hc" -> "offpeak";
            case "mid", "shoulder", "intermediate", "partialpeak", "partpeak", "semipeak" -> "midpeak";
            default -> key;
        };
    }

    /** The inputs, such as {@code kwh_peak}, by which some tariffs take a part of the measure {@code kwh}. */
    public static List<String> inputs(String measure, String part, Set<String> known) {
        if (!part.startsWith("period:")) return List.of();
        List<String> words = List.of(part.substring(part.lastIndexOf(':') + 1).split(" ", -1));
        return known.stream()
                .filter(name -> {
                    if (!name.startsWith(measure + "_")) return false;
                    String own = name.substring(measure.length() + 1);
                    String season = Heading.find(own, "summer|winter");
                    return words.contains(usual(own))
                            || (words.contains(season) && words.contains(usual(own.replace(season, ""))));
                })
                .toList();
    }
}
