package org.rebill.cli.internal.view;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Utility;

/** Amounts, dates and citations as people read them, in every format but CSV and JSON. */
public final class Wording {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);
    private static final Pattern DECIMAL = Pattern.compile("-?\\d*\\.?\\d+");

    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.US);

    private Wording() {}

    /** With separators, and the decimals that it has. */
    public static String number(BigDecimal amount) {
        return grouped(amount.toPlainString());
    }

    public static String number(long count) {
        return number(BigDecimal.valueOf(count));
    }

    public static String number(Exact quantity) {
        return grouped(quantity.toString());
    }

    /** A figure as it is filed, with separators if it is a plain number. */
    public static String figure(String filed) {
        return isDecimal(filed) ? grouped(filed) : filed;
    }

    static boolean isDecimal(String text) {
        return DECIMAL.matcher(text).matches();
    }

    private static String grouped(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int end = start;
        while (end < text.length() && Character.isDigit(text.charAt(end))) end++;
        StringBuilder grouped = new StringBuilder(text);
        for (int at = end - 3; at > start; at -= 3) grouped.insert(at, ',');
        return grouped.toString();
    }

    public static String money(BigDecimal amount, Currency currency) {
        return (amount.signum() < 0 ? "-" : "") + currency.mark(number(amount.abs()));
    }

    /** With a plus sign too. */
    public static String signed(BigDecimal amount, Currency currency) {
        return (amount.signum() > 0 ? "+" : "") + money(amount, currency);
    }

    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String day(LocalDate day) {
        return DAY.format(day);
    }

    public static String month(YearMonth month) {
        return MONTH.format(month);
    }

    public static String days(Span span) {
        LocalDate from = span.from();
        if (span.days() == 1) return day(from);
        String start = day(from);
        if (from.getYear() == span.to().getYear())
            start = start.substring(
                    0, from.getMonth() == span.to().getMonth() ? start.indexOf(' ') : start.lastIndexOf(' '));
        return start + " to " + day(span.to());
    }

    /** The exports that a bill was given, as "900 kWh", or empty. Under net metering no line may show them. */
    public static String exported(PricedBill bill) {
        String kwh = bill.inputs().get(InputNames.KWH_EXPORTED);
        return kwh == null ? "" : figure(kwh) + " kWh";
    }

    /** The document by its title, then sheet, section and line. */
    public static String place(Citation citation, Utility utility) {
        return Labels.place(citation, utility);
    }

    /** The place, and what was repaired or inferred there. */
    public static String cited(Citation citation, Utility utility) {
        String place = place(citation, utility);
        String evidence = evidence(citation);
        return place + (place.isEmpty() || evidence.isEmpty() ? "" : "; ") + evidence;
    }

    /** With a capital, to head a row or a column. A unit such as kWh keeps its spelling. */
    public static String label(String words) {
        boolean small = words.length() > 1 && Character.isLowerCase(words.charAt(1)) && !words.startsWith("kw");
        return small ? Character.toUpperCase(words.charAt(0)) + words.substring(1) : words;
    }

    /** What was repaired or inferred, and why. Empty for what is printed. */
    public static String evidence(Citation citation) {
        if (citation.evidence() == Evidence.PRINTED) return "";
        return Spelling.of(citation.evidence())
                + (citation.spelling().isEmpty() ? "" : " from \"" + citation.spelling() + "\"")
                + (citation.why().isEmpty() ? "" : ": " + citation.why());
    }
}
