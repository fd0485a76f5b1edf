package org.rebill.engine.internal.audit;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.tariff.Currency;

/**
 * A doubt about a bill's quantities, which holds whether or not its arithmetic is right.
 *
 * @param stake what was overpaid if the doubt is right, or underpaid if it is negative; null if it cannot be priced.
 *     Two flags of one bill may put a price on the same doubt, so stakes do not add up.
 */
public record Flag(String code, String text, @Nullable BigDecimal stake) {
    /** A short heading for this kind of doubt. */
    public String title() {
        return title(code);
    }

    public static String title(String code) {
        return switch (code) {
            case "line-differs" -> "A line differs";
            case "factor-missing" -> "Monthly factor not given";
            case "estimated" -> "Estimated bill";
            case "estimate-run" -> "Several estimates in a row";
            case "catch-up" -> "Catch-up after estimates";
            case "kwh-jump" -> "Unusual energy use";
            case "kw-jump" -> "Unusual demand";
            case "load-factor" -> "Implausible load factor";
            case "kwh-vs-dials" -> "Energy differs from the meter readings";
            case "kwh-vs-reads" -> "Energy differs from the interval data";
            case "period-kwh-vs-reads" -> "Time-of-use energy differs from the interval data";
            case "kw-vs-reads" -> "Demand differs from the interval data";
            case "reads-missing" -> "Interval data missing";
            case "period-gap" -> "Gap between bills";
            case "schedule-fit" -> "Schedule may not fit the account";
            default -> code;
        };
    }

    static Flag of(String code, String text) {
        return new Flag(code, text, null);
    }

    /** {@code premise} opens the sentence that gives the stake, as "By the reads". */
    static Flag priced(String code, String text, String premise, @Nullable BigDecimal stake, Currency currency) {
        if (stake == null) return of(code, text);
        String effect = stake.signum() == 0
                ? "the amount is the same"
                : Phrases.money(stake.abs(), currency) + (stake.signum() > 0 ? " was overpaid" : " was underpaid");
        return new Flag(code, text + " " + premise + ", " + effect + ".", stake);
    }
}
