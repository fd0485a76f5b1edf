package org.rebill.cli.layouts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** One file's way of writing numbers, money, dates and times. */
final class Notation {
    final boolean decimalComma;

    private final String grouping;
    private final boolean dropsZeros;
    private final String moneyForm;
    private final String creditForm;
    private final DateTimeFormatter dates;
    private final DateTimeFormatter times;
    private final String beforeTime;

    Notation(Dice dice, boolean french, Truth truth) {
        decimalComma = dice.percent(french ? 85 : 8);
        grouping = dice.oneOf(decimalComma ? "|| |\u00a0|." : "||,");
        dropsZeros = dice.percent(30);
        moneyForm = dice.oneOf(decimalComma ? "N|N $" : "N|$N|$N|$ N| $N ");
        creditForm = dice.oneOf(decimalComma ? "-M|-M|(M)" : "-M|-M|(M)|(M)|M CR|M-");
        String order = dice.oneOf(french ? "ymd|dmy" : "mdy|mdy|mdy|ymd|ymd|dmy");
        String pattern = dice.oneOf(
                switch (order) {
                    case "mdy" ->
                        "M/d/uuuu|M/d/uuuu|MM/dd/uuuu|MM/dd/uuuu|M/d/uu|MM-dd-uuuu|MMM d, uuuu|MMMM d, uuuu|EEE M/d/uuuu";
                    case "dmy" ->
                        "dd/MM/uuuu|d/M/uuuu|dd.MM.uuuu|dd/MM/uu|d MMMM uuuu" + (french ? "" : "|dd-MMM-uu|d MMM uuuu");
                    default -> "uuuu-MM-dd|uuuu-MM-dd|uuuu-MM-dd|uuuu-MM-dd|uuuu/MM/dd|uuuuMMdd";
                });
        dates = DateTimeFormatter.ofPattern(pattern, french ? Locale.FRENCH : Locale.US);
        String clock = dice.oneOf(
                french ? "HH:mm|HH:mm|HH:mm:ss|HH:mm:ss|HH'h'mm" : "HH:mm|HH:mm|H:mm|HH:mm:ss|h:mm a|hh:mm:ss a|h:mma");
        times = DateTimeFormatter.ofPattern(clock, Locale.US);
        beforeTime = pattern.equals("uuuu-MM-dd") && clock.startsWith("HH:") && dice.percent(40) ? "T" : " ";
        truth.option("--date-order", order);
        truth.option("--decimal", decimalComma ? "comma" : "point");
    }

    Cell number(BigDecimal value) {
        return Cell.of(digits(dropsZeros ? value.stripTrailingZeros() : value), value);
    }

    Cell number(long unscaled, int scale) {
        return number(BigDecimal.valueOf(unscaled, scale));
    }

    /** With no grouping, as a meter's dials show it. */
    Cell dials(BigDecimal reading) {
        return Cell.of(reading.toPlainString(), reading);
    }

    Cell money(BigDecimal value) {
        String size = moneyForm.replace("N", digits(value.abs()));
        return Cell.of(value.signum() < 0 ? creditForm.replace("M", size.strip()) : size, value);
    }

    Cell date(LocalDate day) {
        return new Cell(dates.format(day), null, day.atStartOfDay(), "yyyy-mm-dd");
    }

    String time(LocalDateTime moment) {
        return times.format(moment);
    }

    Cell stamp(LocalDateTime moment) {
        return new Cell(dates.format(moment) + beforeTime + time(moment), null, moment, "yyyy-mm-dd hh:mm");
    }

    /** The time at which a read ends, with 24:00 for midnight. */
    static String timeThrough24(LocalDateTime end) {
        return end.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? "24:00"
                : end.toLocalTime().toString();
    }

    private String digits(BigDecimal value) {
        String[] parts = value.abs().toPlainString().split("\\.", -1);
        StringBuilder whole = new StringBuilder(parts[0]);
        for (int at = whole.length() - 3; at > 0; at -= 3) {
            whole.insert(at, grouping);
        }
        String fraction = parts.length == 1 ? "" : (decimalComma ? "," : ".") + parts[1];
        return (value.signum() < 0 ? "-" : "") + whole + fraction;
    }
}
