package org.rebill.meter.internal.source;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a cell's number format says its number is.
 *
 * @param digits the length to which an identifier is filled with zeros
 */
record CellFormat(Kind kind, int digits) {
    enum Kind {
        NUMBER,
        PERCENT,
        ZERO_FILLED,
        DATE_OR_TIME,
        ELAPSED
    }

    static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, 0);

    private static final MathContext SHOWN_DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);
    private static final int DAY = 86_400;
    private static final BigDecimal LAST_SERIAL = BigDecimal.valueOf(1_000_000);
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|\\\\.|[_*].|general|standard|(?<=s)[.,]0+");

    /** A format that a workbook names by number alone. Those from 27 to 36 and from 50 on are East Asian dates. */
    static CellFormat builtIn(int id) {
        if (id == 9 || id == 10) return new CellFormat(Kind.PERCENT, 0);
        if (id == 46) return new CellFormat(Kind.ELAPSED, 0);
        boolean dated =
                (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || id == 45 || id == 47 || (id >= 50 && id <= 58);
        return dated ? new CellFormat(Kind.DATE_OR_TIME, 0) : GENERAL;
    }

    static CellFormat of(String code) {
        String bare =
                LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("").split(";", -1)[0];
        if (bare.contains("%")) return new CellFormat(Kind.PERCENT, 0);
        if (bare.matches("0{2,40}")) return new CellFormat(Kind.ZERO_FILLED, bare.length());
        // The h of an unquoted "0.0 kWh" is no hour.
        if (bare.matches("(?s).*[0#?].*|.*kw.*")) return GENERAL;
        if (bare.contains("[")) return new CellFormat(Kind.ELAPSED, 0);
        return bare.matches("(?s).*[ydhms].*") ? new CellFormat(Kind.DATE_OR_TIME, 0) : GENERAL;
    }

    /** A stored number as a grid holds it. What is no number is left for the reader of its column to refuse. */
    String text(String value, LocalDate epoch) {
        if (value.length() > Limits.NUMBER_LENGTH) return value;
        BigDecimal stored;
        try {
            stored = new BigDecimal(value);
        } catch (NumberFormatException e) {
            return value;
        }
        if (Math.abs((long) stored.precision() - stored.scale()) > Limits.EXPONENT) return value;
        // A sheet stores binary fractions, of which it shows and means 15 digits.
        BigDecimal number = stored.scale() > 0 ? stored.round(SHOWN_DIGITS).stripTrailingZeros() : stored;
        if (kind == Kind.PERCENT)
            return InputFile.NUMBER_MARK + number.movePointRight(2).toPlainString() + "%";
        String plain = number.toPlainString();
        if (kind == Kind.ZERO_FILLED && number.scale() <= 0 && number.signum() >= 0)
            return "0".repeat(Math.max(0, digits - plain.length())) + plain;
        boolean timed = kind == Kind.DATE_OR_TIME || kind == Kind.ELAPSED;
        if (!timed || number.signum() < 0 || number.compareTo(LAST_SERIAL) > 0) return InputFile.NUMBER_MARK + plain;
        long seconds = number.multiply(BigDecimal.valueOf(DAY))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        return kind == Kind.ELAPSED || seconds <= DAY
                ? clock(seconds)
                : moment(epoch.atStartOfDay().plusSeconds(seconds));
    }

    /** A date or time that is stored in ISO form. A sheet has no zones, so a Z there means nothing. */
    static String isoText(String value) {
        String local = value.endsWith("Z") ? value.substring(0, value.length() - 1) : value;
        try {
            if (!local.contains("-"))
                return clock((LocalTime.parse(local.replace("T", "")).toNanoOfDay() + 500_000_000) / 1_000_000_000);
            LocalDateTime time =
                    LocalDateTime.parse(local).plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
            // A time alone is stored on one of the days before the first.
            if (time.getYear() == 1899 && !time.toLocalDate().isBefore(Workbook.EPOCH))
                return clock(time.toLocalTime().toSecondOfDay());
            return moment(time);
        } catch (DateTimeParseException e) {
            return local;
        }
    }

    private static String clock(long seconds) {
        String pastTheHour = LocalTime.ofSecondOfDay(seconds % 3600).toString().substring(2);
        return (seconds < 10 * 3600 ? "0" : "") + seconds / 3600 + pastTheHour;
    }

    private static String moment(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }
}
