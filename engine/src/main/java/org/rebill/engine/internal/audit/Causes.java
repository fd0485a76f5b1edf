package org.rebill.engine.internal.audit;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The causes of findings, as an auditor's client reads them. */
public final class Causes {
    private Causes() {}

    /** A short heading for a cause's code, or for several joined with {@code +}. No cause is "Unexplained". */
    public static String title(String cause) {
        String title = Arrays.stream(cause.split("\\+", -1))
                .distinct()
                .map(Causes::phrase)
                .collect(Collectors.joining(" and "));
        return title.substring(0, 1).toUpperCase(Locale.ROOT) + title.substring(1);
    }

    private static String phrase(String cause) {
        return switch (cause) {
            case "", "unexplained" -> "unexplained";
            case "wrong-figure" -> "wrong price or figure";
            case "wrong-quantity" -> "wrong quantity";
            case "multiplier" -> "meter or multiplier error";
            case "added-percent" -> "percentage not in the tariff";
            case "added-amount" -> "amount not in the tariff";
            case "prior-balance" -> "earlier bill included";
            case "late-payment" -> "late payment charge";
            case "fuel-month" -> "another month's factor";
            case "wrong-version" -> "rates of another date";
            case "wrong-schedule" -> "wrong rate schedule";
            case "wrong-class" -> "wrong service class";
            case "clause-omitted" -> "provision not applied";
            case "rounding" -> "different rounding";
            case "reading" -> "another interpretation";
            case Story.DUPLICATE -> "duplicate bill";
            default -> cause.replace('-', ' ');
        };
    }
}
