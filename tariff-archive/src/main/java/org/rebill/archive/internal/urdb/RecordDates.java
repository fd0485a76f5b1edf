package org.rebill.archive.internal.urdb;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.internal.base.Span;

/** Reads a record's dates. Each stands for somebody's midnight, as an instant told in UTC. */
final class RecordDates {
    private static final String TIME = "(?:[ T](?<hour>\\d\\d?):(?<minute>\\d\\d)(?<rest>.*))?";
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile("(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)" + TIME),
            Pattern.compile("(?<month>\\d\\d?)/(?<day>\\d\\d?)/(?<year>\\d{4})" + TIME));

    /** On the hour from here on, it is the midnight of a zone east of UTC, and so begins the next day. */
    private static final LocalTime EASTERN_MIDNIGHTS = LocalTime.of(21, 0);

    /** No date that is held has this many seconds, so the count is of milliseconds. */
    private static final BigDecimal MOST_SECONDS = BigDecimal.TEN.pow(10);

    private RecordDates() {}

    /** Null for zero, which the database writes for a date that it does not have. */
    static @Nullable LocalDate day(String name, Node field) {
        LocalDate day;
        try {
            LocalDateTime time = time(field);
            day = time.toLocalDate()
                    .plusDays(time.getMinute() == 0 && !time.toLocalTime().isBefore(EASTERN_MIDNIGHTS) ? 1 : 0);
        } catch (DateTimeException | ArithmeticException e) {
            throw field.fault(
                    name + " is " + field.text() + ", which is no date",
                    "Give it in seconds from 1970, or as YYYY-MM-DD");
        }
        if (!Span.isHeld(day))
            throw field.fault(
                    name + " is outside the years " + Span.YEARS, "Give it in seconds from 1970, or as YYYY-MM-DD");
        return Math.abs(day.toEpochDay()) <= 1 && day.getDayOfMonth() != 2 ? null : day;
    }

    private static LocalDateTime time(Node field) {
        for (Pattern form : FORMS) {
            Matcher date = form.matcher(field.text().strip());
            if (!date.matches()) continue;
            ToIntFunction<String> part = group -> Integer.parseInt(date.group(group));
            LocalDate day = LocalDate.of(part.applyAsInt("year"), part.applyAsInt("month"), part.applyAsInt("day"));
            // With an offset or a PM, it is the utility's own clock.
            boolean isUtc =
                    date.group("hour") != null && date.group("rest").matches("(:\\d\\d(\\.\\d+)?)?(Z|\\+00:?00)?");
            return isUtc ? day.atTime(part.applyAsInt("hour"), part.applyAsInt("minute")) : day.atStartOfDay();
        }
        if (!field.text().matches("[-+\\d.eE]+")) throw new DateTimeException(field.text());
        BigDecimal count = RateRecord.number(field);
        boolean inMillis = field.key().startsWith("$") || count.abs().compareTo(MOST_SECONDS) > 0;
        return LocalDateTime.ofEpochSecond(
                count.movePointLeft(inMillis ? 3 : 0)
                        .setScale(0, RoundingMode.FLOOR)
                        .longValueExact(),
                0,
                ZoneOffset.UTC);
    }
}
