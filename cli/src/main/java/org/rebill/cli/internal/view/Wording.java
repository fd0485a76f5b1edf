package org.rebill.cli.internal.view;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Utility;

/** Amounts, dates and citations as people read them, in every format but CSV and JSON. */
public final class Wording {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);

    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.US);

    private Wording() {}

    /** With separators, and the decimals that it has. */
    public static String number(BigDecimal amount) {
        return String.format(Locale.ROOT, "%,." + Math.max(0, amount.scale()) + "f", amount);
    }

    public static String number(long count) {
        return number(BigDecimal.valueOf(count));
    }

    public static String number(Exact quantity) {
        String text = quantity.toString();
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
        return span.days() == 1 ? day(span.from()) : day(span.from()) + " to " + day(span.to());
    }

    /** The document by its title, then sheet, section and line. */
    public static String place(Citation citation, Utility utility) {
        Utility.Source source = utility.sources().get(citation.source());
        return source == null || source.title().isEmpty()
                ? citation.place()
                : source.title() + citation.place().substring(citation.source().length());
    }

    /** What was repaired or inferred, and why. Empty for what is printed. */
    public static String evidence(Citation citation) {
        if (citation.evidence() == Evidence.PRINTED) return "";
        return Spelling.of(citation.evidence())
                + (citation.spelling().isEmpty() ? "" : " from \"" + citation.spelling() + "\"")
                + (citation.why().isEmpty() ? "" : ": " + citation.why());
    }
}
