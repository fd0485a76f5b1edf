package org.rebill.meter.internal.table;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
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
        return HUMP.matcher(heading).replaceAll(" ").replace('_', ' ').toLowerCase(Locale.ROOT);
    }

    /** Whether some part of the words matches a pattern. */
    public static boolean says(String heading, String pattern) {
        return compiled(pattern).matcher(words(heading)).find();
    }

    /** Letters and digits alone. */
    public static String key(String heading) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < heading.length(); i++) {
            if (Character.isLetterOrDigit(heading.charAt(i))) key.append(Character.toLowerCase(heading.charAt(i)));
        }
        return key.toString();
    }

    public static boolean isAccount(String heading) {
        return says(heading, "^(customer |service |billing |utility )?(account|acct)\\W*(id|no|num|number|nbr)?\\W*$");
    }

    public static boolean isMeter(String heading) {
        return says(
                heading,
                "^(meter|mtr|device|recorder)\\W*(u?id|no|num|number|nbr|serial|serial number)?\\W*$|^(esi ?id|mpan|nmi|serial( number)?|(service|usage) point( id)?)$");
    }

    /** Whether a cell of a quality column marks its read as an estimate. */
    public static boolean marksEstimate(String cell) {
        return !cell.isEmpty() && says(cell, "^(e|est\\.?)$|(?<!not |non-|un)estimat");
    }

    /** Whether it speaks of gas or water. */
    public static boolean isForeign(String text) {
        return says(text, "\\b(gas|water|therms?|ccf|mcf|m3|ft3|gallons?|cubic)\\b");
    }

    /** The unit that a heading names, if any. */
    public static @Nullable Unit unit(String heading) {
        return first(Unit.values(), heading, unit -> switch (unit) {
            case KVARH -> "kvar ?h|kilo.?var.?hour";
            case VARH -> "varh";
            case KVAR -> "kvar";
            case MWH -> "mwh|mega.?watt.?hour";
            case KWH -> "kw[ ·.-]?h(?![a-z])|kwh|kilo.?watt.?(hour|heure)";
            case WH -> "\\bwh\\b|watt.?hour";
            case MW -> "\\bmw\\b|mega.?watt";
            case KW -> "kw\\b|kwatts?\\b|kilo.?watt";
            case W -> "\\bw\\b(?!/)|\\bwatts?\\b";
        });
    }

    /** The direction that a heading names, if any. */
    public static @Nullable Flow flow(String heading) {
        return first(Flow.values(), heading, flow -> switch (flow) {
            case NET -> "\\bnet(te)?\\b";
            case RECEIVED ->
                "receiv|\\brec\\b|\\brcvd?\\b|export|\\brev\\b|reverse|generat|\\bgen\\b|surplus|excess|outflow|returned|feed.?in|(to|onto).(the.)?(grid|utility)|\\bsold\\b|\\bsent\\b|inject|from.(you|customer)";
            case DELIVERED ->
                "deliver(?!y)|\\bdel\\b|import|\\bfwd\\b|forward|consum|consomm|inflow|from.(the.)?(grid|utility)|purchased|bought";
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
