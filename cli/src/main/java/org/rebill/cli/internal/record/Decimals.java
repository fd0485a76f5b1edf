package org.rebill.cli.internal.record;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Compares the numbers of a record by value: decimals, dollars, percentages and exact fractions. */
final class Decimals {
    // Bounded, since a record is data from elsewhere.
    private static final String DIGITS = "[-+]?\\d{1,200}(\\.\\d{1,200})?";
    private static final Pattern NUMBER = Pattern.compile("\\$?" + DIGITS + "(%|/[1-9]\\d{0,200})?");

    private Decimals() {}

    static boolean isDecimal(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** What is not a number is compared as text. */
    static boolean same(String a, String b) {
        if (a.equals(b)) return true;
        return isDecimal(a)
                && isDecimal(b)
                && a.endsWith("%") == b.endsWith("%")
                && numerator(a).multiply(denominator(b)).compareTo(numerator(b).multiply(denominator(a))) == 0;
    }

    /** Zero for what is not a plain decimal. */
    static BigDecimal orZero(String text) {
        return text.matches(DIGITS) ? new BigDecimal(text) : BigDecimal.ZERO;
    }

    private static BigDecimal numerator(String number) {
        return new BigDecimal(number.replaceAll("[$%]|/.*", ""));
    }

    private static BigDecimal denominator(String number) {
        int slash = number.indexOf('/');
        return slash < 0 ? BigDecimal.ONE : new BigDecimal(number.substring(slash + 1));
    }
}
