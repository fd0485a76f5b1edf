package org.rebill.meter.internal.table;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A cell that gives both ends of a stretch of time. */
public final class TimeRange {
    /** A hyphen with no spaces is also an offset's sign, so it parts two times only where there is no date. */
    private static final Pattern JOINT = Pattern.compile(
            "(?i) +(?:to|-|\\u2013|\\u2014|through|thru|au|\\u00e0) +|(?<=^\\d{1,2}:\\d\\d)[-\\u2013](?=\\d{1,2}:\\d\\d$)|(?<=[\\dZ])/(?=\\d{4}-)|(?<=/\\d{1,2}/\\d{2,4})[-\\u2013](?=\\d{1,4}/)");

    private static final Pattern WITHOUT_YEAR =
            Pattern.compile("\\p{L}{3,9}\\.? \\d{1,2}|\\d{1,2} \\p{L}{3,9}\\.?|\\d{1,2}/\\d{1,2}");

    private TimeRange() {}

    /** Both ends, or the cell alone. */
    public static List<String> split(String cell) {
        if (cell.length() > 150) return List.of(cell);
        String[] ends = JOINT.split(cell, 2);
        if (ends.length > 1) {
            ends[0] = ends[0].replaceFirst("(?i)^(from|du) ", "");
            if (WITHOUT_YEAR.matcher(ends[0]).matches()) ends[0] = withYear(ends[0], ends[1]);
        }
        return List.of(ends);
    }

    /** Dec 6 - Jan 5, 2023 begins in 2022. */
    private static String withYear(String first, String second) {
        Stamp end = Dates.either(second);
        if (end == null || end.date() == null) return first;
        LocalDate last = end.date();
        String joint = first.contains("/") ? "/" : " ";
        String sameYear = first + joint + last.getYear();
        // Whichever the order of day and month, a period that turns the year is short only if it began in the last one.
        boolean shortInSameYear = Stream.of(Dates.MONTH_FIRST, Dates.DAY_FIRST).anyMatch(order -> {
            LocalDate from = order.date(sameYear);
            LocalDate to = order.date(second);
            return from != null
                    && to != null
                    && !from.isAfter(to)
                    && (joint.equals(" ") || from.plusDays(100).isAfter(to));
        });
        return shortInSameYear ? sameYear : first + joint + (last.getYear() - 1);
    }
}
