package org.rebill.meter.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.Unit;

/** Reads the words of a column's name. */
public final class Heading {
    private static final Pattern HUMP = Pattern.compile("(?<=[a-z]{2})(?=[A-Z])(?!(?<=(?<![Pp]ea)k)[WV])");
    private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

    private Heading() {}

    /** In lower case, with spaces for underscores and between the humps of camelCase, though not within kWh. */
    public static String words(String heading) {
        return HUMP.matcher(withoutAccents(heading))
                .replaceAll(" ")
                .replace('_', ' ')
                .toLowerCase(Locale.ROOT);
    }

    /** Whether some part of the words matches a pattern. */
    public static boolean says(String heading, String pattern) {
        return compiled(pattern).matcher(words(heading)).find();
    }

    private static String withoutAccents(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~')
                return compiled("\\p{M}")
                        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                        .replaceAll("");
        }
        return text;
    }

    /** The part of the words that matches a pattern; empty if none does. */
    public static String find(String heading, String pattern) {
        Matcher found = compiled(pattern).matcher(words(heading));
        return found.find() ? found.group() : "";
    }

    /** Letters and digits alone. */
    public static String key(String written) {
        String heading = withoutAccents(written);
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < heading.length(); i++) {
            if (Character.isLetterOrDigit(heading.charAt(i))) key.append(Character.toLowerCase(heading.charAt(i)));
        }
        return key.toString();
    }

    public static boolean isAccount(String heading) {
        return says(
                heading,
                "^(customer |service |billing |utility |(no|numero)\\W* de )?(account|acct|compte)\\W*(id|no|num|number|nbr|code)?\\W*$");
    }

    public static boolean isMeter(String heading) {
        return says(
                heading,
                "^((no|numero)\\W* d[eu] )?(meter|mtr|device|recorder|compteur)\\W*(u?id|no|num|number|nbr|code|serial|serial (number|no))?\\W*$|^(esi ?id|mpan|nmi|serial( number)?|(service|usage) point( id)?)$");
    }

    /** Whether it speaks of gas, water or another commodity, and not of the grid's electricity as well. */
    public static boolean isForeign(String text) {
        return says(text, "^electric\\w*\\W+(solar|wind)$")
                || (says(
                                text,
                                "\\b(ga[sz]|water|eau|sewer|steam|propane|oil|diesel|(deka|deca)?therms?|dth|[chm]cf|m3|ft3|k?gal(lons?)?|cubic)\\b")
                        && !says(text, "electri|[kmg]wh\\b(?<!ga[sz].{0,16})(?!.*ga[sz])"));
    }

    /** Whether a cell or a name is that of another commodity, and not merely of "Water Pumping" or "Water and Power". */
    public static boolean namesForeign(String text) {
        return isForeign(text)
                && (says(text, "therm|\\b(dth|[chm]cf|m3|ft3|k?gal(lons?)?|cubic)\\b|^electric")
                        || words(text)
                                .replaceAll(
                                        "\\b(natural|naturel|potable|district|heating|fuel|usage|use|billing|bills?|service|meter|data|consumption|reads?|interval|no)\\b|\\W|\\d",
                                        " ")
                                .strip()
                                .matches("[a-z]+"));
    }

    /** The unit that a heading names, if any. */
    public static @Nullable Unit unit(String heading) {
        return first(Unit.values(), heading, unit -> switch (unit) {
            case KVARH -> "kvar ?h|kilo.?var.?hour";
            case VARH -> "varh";
            case KVAR -> "kvar";
            case MWH -> "mwh|mega.?watt.?hour";
            case KWH -> "kw[ ·.-]?h(?![a-z]| ?/ ?h(r|our)?\\b)|kwh(?! ?/ ?h(r|our)?\\b)|kilo.?watt.?(hour|heure)";
            case WH -> "\\bwh\\b|watt.?hour";
            case MW -> "\\bmw\\b|mega.?watt";
            case KW -> "kw\\b|kwh ?/ ?h|kwatts?\\b|kilo.?watt";
            case W -> "\\bw\\b(?!/)|\\bwatts?\\b";
        });
    }

    /** The direction that a heading names, if any. */
    public static @Nullable Flow flow(String heading) {
        // "Received from the utility" is delivered energy.
        if (!says(heading, "\\bnet\\b")) {
            if (says(heading, "(from|by).(the.)?(you|customer|member)|(to|onto).(the.)?(grid|utility)")
                    && !says(heading, "(received|used|consumed|purchased|bought).by")) return Flow.RECEIVED;
            if (says(heading, "from.(the.)?(grid|utility)|(to|received.by).(the.)?(you|customer|member)"))
                return Flow.DELIVERED;
        }
        return first(Flow.values(), heading, flow -> switch (flow) {
            case NET -> "\\bnet(te)?\\b";
            case RECEIVED ->
                "receiv|\\brec\\b|\\brcvd?\\b|export|\\brev\\b|reverse|generat|\\bgen\\b|surplus|excess|outflow|returned|back.?feed|buy.?back|feed.?in|\\bsold\\b|\\bsent\\b|inject|\\brecue?s?\\b";
            case DELIVERED ->
                "deliver(?!y)|\\bdel\\b|import|\\bfwd\\b|forward|consum|consomm|inflow|purchased|bought|soutir|\\blivree?s?\\b";
        });
    }

    private static <T> @Nullable T first(T[] choices, String heading, Function<T, String> spelling) {
        String words = words(heading);
        for (T choice : choices) {
            if (compiled(spelling.apply(choice)).matcher(words).find()) return choice;
        }
        return null;
    }

    private static Pattern compiled(String pattern) {
        return COMPILED.computeIfAbsent(pattern, Pattern::compile);
    }
}
