package org.rebill.meter.internal.period;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.rebill.meter.internal.source.Intake;

/** Warns of account numbers that a spreadsheet has cut short, or has split in two by dropping zeros. */
final class AccountNames {
    private static final int MOST_WARNINGS = 10;
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?[eE]\\+?\\d\\d|[1-9]\\d{14}0{3,}");
    private static final Pattern DROPPED = Pattern.compile("^0+(?=\\d)|(?<=\\d)[.,]0+$|\\s");

    private AccountNames() {}

    /** Whether neither pattern can find anything in it, which is quicker to see than to try them on a fleet's names. */
    private static boolean isPlain(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c <= ' ' || c == '.' || c == ',' || (i == 1 && (c == 'e' || c == 'E'))) return false;
        }
        return !name.startsWith("0") && !name.endsWith("000");
    }

    static void check(Collection<String> names, Intake intake) {
        List<String> warnings = new ArrayList<>();
        Map<String, String> bySpelling = new HashMap<>();
        for (String name : names) {
            boolean plain = isPlain(name);
            if (!plain && ROUNDED.matcher(name).matches())
                warnings.add(
                        "the account " + name
                                + " looks like a number that a spreadsheet has rounded, so several accounts may have become one. Export the column again as text.");
            String other = bySpelling.putIfAbsent(
                    (plain ? name : DROPPED.matcher(name).replaceAll("")).toLowerCase(Locale.ROOT), name);
            if (other != null && !other.equals(name))
                warnings.add(
                        "the accounts " + other + " and " + name
                                + " may be one, and are billed as two, each with its own history. If they are one, write them alike.");
        }
        warnings.stream().limit(MOST_WARNINGS).forEach(intake.notes()::add);
        if (warnings.size() > MOST_WARNINGS)
            intake.notes().add((warnings.size() - MOST_WARNINGS) + " more accounts' names are in doubt.");
    }
}
