package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Span;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Stamp;
import org.rebill.meter.internal.table.Table;

/** Places a prices file's rows in time, for a tariff's zone. */
final class PriceClock {
    private static final Pattern REGION = Pattern.compile("\\b(America|Europe|Australia|Pacific|Asia|Africa)/[\\w/]+");
    private static final Pattern OFFSET = Pattern.compile("(?i)(?:utc|gmt) ?([-+]\\d\\d?)(?::?(\\d\\d))?");
    private static final List<String> US_ZONES =
            List.of("America/New_York", "America/Chicago", "America/Denver", "America/Los_Angeles");

    final long[] starts;
    final long[] ends;

    private final InputFile file;
    private final List<PriceTimes.Written> times;
    private final boolean areEnds;
    private final ZoneId tariffZone;
    private final ZoneId clock;
    /** The length of a row that gives one time. */
    private final int step;

    /** @param isEmpty whether a row has no value, as that of the hour which spring skips may not */
    PriceClock(Table table, PriceTimes written, IntPredicate isEmpty, ZoneId tariffZone) {
        this.tariffZone = tariffZone;
        file = table.file();
        times = written.times;
        areEnds = written.areEnds;
        starts = new long[times.size()];
        ends = new long[times.size()];
        clock = requireNonNullElse(statedZone(table, written, tariffZone), tariffZone);
        step = step(times);
        Map<LocalDate, List<Integer>> byDay = new HashMap<>();
        boolean newestFirst =
                times.get(0).at().wall() > times.get(times.size() - 1).at().wall();
        for (int n = 0; n < times.size(); n++) {
            int row = newestFirst ? times.size() - 1 - n : n;
            Stamp at = times.get(row).at();
            if (isEmpty.test(row)) continue;
            if (at.second() < 0) starts[row] = days(at).start(tariffZone);
            else if (at.offset() != null) starts[row] = wall(row) - at.offset().getTotalSeconds();
            else {
                // Hour 25 is still its own day's.
                long wall = at.second() > Stamp.DAY ? wall(row) - Stamp.HOUR : wall(row);
                byDay.computeIfAbsent(local(wall).toLocalDate(), unused -> new ArrayList<>())
                        .add(row);
            }
        }
        byDay.forEach(this::place);
        int[] filled =
                IntStream.range(0, starts.length).filter(isEmpty.negate()).toArray();
        boolean atMidnights = !written.areNumbered
                && !areEnds
                && (times.stream().allMatch(time -> time.at().second() <= 0)
                        || Arrays.stream(filled).allMatch(row -> isMidnight(starts[row])));
        for (int row : filled) ends[row] = end(row, atMidnights);
        // Dates that each end where the next begins name the first day after.
        if (filled.length > 1
                && IntStream.range(1, times.size())
                        .allMatch(row ->
                                meet(times.get(newestFirst ? row : row - 1), times.get(newestFirst ? row - 1 : row)))) {
            for (int row : filled) {
                Stamp end = times.get(row).end();
                if (end != null && end.second() < 0) ends[row] = days(end).start(tariffZone);
            }
        }
        for (int row : filled) {
            if (ends[row] <= starts[row])
                throw file.fault(times.get(row).line(), "This row ends before it begins", "Correct its times");
        }
    }

    private static boolean meet(PriceTimes.Written one, PriceTimes.Written next) {
        return one.at().second() < 0
                && next.at().equals(one.end())
                && !one.at().equals(one.end())
                && !next.at().equals(next.end());
    }

    /** The zone that the headings of the times, or the titles above them, name. */
    static @Nullable ZoneId statedZone(Table table, PriceTimes written, ZoneId tariffZone) {
        ZoneId own = zoneIn(written.headings, tariffZone);
        if (own != null || Heading.says(written.headings, "local")) return own;
        // A title's own time, such as that of the download, says nothing of the rows.
        return zoneIn(
                table.titles().stream()
                        .map(row -> String.join(" ", row.cells()))
                        .filter(title -> Heading.says(title, "\\b(times?|hours?|zone|timezone)\\b")
                                && !Heading.says(title, "\\d:\\d\\d(?<![-+]\\d\\d:\\d\\d)"))
                        .collect(Collectors.joining(" ")),
                tariffZone);
    }

    private static @Nullable ZoneId zoneIn(String text, ZoneId tariffZone) {
        Matcher region = REGION.matcher(text);
        if (region.find() && ZoneId.getAvailableZoneIds().contains(region.group())) return ZoneId.of(region.group());
        Matcher offset = OFFSET.matcher(text);
        if (offset.find() && Math.abs(Integer.parseInt(offset.group(1))) < 15) {
            int minutes = offset.group(2) == null ? 0 : Integer.parseInt(offset.group(2));
            return ZoneOffset.ofTotalSeconds(Integer.parseInt(offset.group(1)) * Stamp.HOUR
                    + (offset.group(1).startsWith("-") ? -60 : 60) * minutes);
        }
        if (Heading.says(text, "utc\\b|gmt\\b")) return ZoneOffset.UTC;
        if (Heading.says(text, "\\bcet\\b")) return ZoneId.of("Europe/Paris");
        if (Heading.says(text, "\\baest\\b")) return ZoneOffset.ofHours(10);
        String us = Heading.find(text, "\\b([ecmp][spd]?t\\b|(eastern|central|mountain|pacific)(?! europ))");
        boolean standard =
                Heading.says(text, "\\b[ecmp]st\\b|standard time") && !Heading.says(text, "\\b[ecmp]dt\\b|daylight");
        ZoneId zone = us.isEmpty() ? tariffZone : ZoneId.of(US_ZONES.get("ecmp".indexOf(us.charAt(0))));
        if (standard) return zone.getRules().getStandardOffset(Instant.parse("2020-01-01T00:00:00Z"));
        return us.isEmpty() ? null : zone;
    }

    /** The longest part of an hour that all the times are multiples of. A missing row then stays missing. */
    private static int step(List<PriceTimes.Written> times) {
        BigInteger step = BigInteger.valueOf(Stamp.HOUR);
        for (PriceTimes.Written time : times)
            step = step.gcd(BigInteger.valueOf(Math.max(0, time.at().second())));
        return step.intValue();
    }

    /** The clock's reading at a row's start. */
    private long wall(int row) {
        return times.get(row).at().wall() - (areEnds ? step : 0);
    }

    private void place(LocalDate day, List<Integer> rows) {
        Span whole = new Span(day, day);
        long length = whole.end(clock) - whole.start(clock);
        Map<Long, Integer> first = new HashMap<>();
        long lastRepeated = Long.MIN_VALUE;
        for (int row : rows) {
            if (first.putIfAbsent(wall(row), row) != null) lastRepeated = Math.max(lastRepeated, wall(row));
        }
        boolean isComplete = length != Stamp.DAY
                && (long) rows.size() * step == length
                && rows.size() - first.size() <= Math.max(0, length - Stamp.DAY) / step;
        if (isComplete) {
            // Files label the hours round a clock change in several ways, but a complete day can be counted through.
            Map<Integer, Long> order = new HashMap<>();
            for (int n = 0; n < rows.size(); n++) {
                int row = rows.get(n);
                boolean later = wall(row) > lastRepeated || !Objects.equals(first.get(wall(row)), row);
                boolean inserted = n == 2 && times.get(row).at().second() > Stamp.DAY;
                order.put(row, (inserted ? wall(rows.get(1)) + 1 : wall(row)) + (later ? Stamp.HOUR : 0));
            }
            List<Integer> sorted = rows.stream()
                    .sorted(Comparator.comparing(row -> requireNonNull(order.get(row))))
                    .toList();
            for (int n = 0; n < sorted.size(); n++) starts[sorted.get(n)] = whole.start(clock) + (long) n * step;
            return;
        }
        for (int row : rows) {
            List<ZoneOffset> offsets = clock.getRules().getValidOffsets(local(wall(row)));
            if (offsets.isEmpty() || times.get(row).at().second() > Stamp.DAY)
                throw file.fault(
                        times.get(row).line(),
                        "This row's time does not occur on " + day + " in " + clock,
                        "If the file keeps another clock, name it in the heading of the times, as in \"time (UTC)\" or \"hour ending (standard time)\"; otherwise remove the row");
            int pass = Objects.equals(first.get(wall(row)), row) ? 0 : offsets.size() - 1;
            starts[row] = wall(row) - offsets.get(pass).getTotalSeconds();
        }
    }

    private long end(int row, boolean atMidnights) {
        Stamp at = times.get(row).at();
        Stamp end = times.get(row).end();
        long start = starts[row];
        if (end == null) {
            if (at.second() >= 0 && !atMidnights) return start + step;
            return isMidnight(start)
                    ? Instant.ofEpochSecond(start)
                            .atZone(tariffZone)
                            .toLocalDate()
                            .plusDays(1)
                            .atStartOfDay(tariffZone)
                            .toEpochSecond()
                    : start + Stamp.DAY;
        }
        if (end.second() < 0) return days(end).end(tariffZone);
        // 14:59 and 14:59:59 end the hour.
        int second = end.second() + (end.second() % 60 == 59 ? 1 : end.second() % 300 == 240 ? 60 : 0);
        long wall = new Stamp(requireNonNullElse(end.date(), at.date()), second, null).wall();
        ZoneOffset offset = end.offset() != null ? end.offset() : at.offset();
        if (offset == null && wall > at.wall() && wall - at.wall() <= Stamp.HOUR) return start + wall - at.wall();
        long instant = firstAfter(start, wall, offset);
        return instant <= start && end.date() == null ? firstAfter(start, wall + Stamp.DAY, offset) : instant;
    }

    private long firstAfter(long start, long wall, @Nullable ZoneOffset offset) {
        ZonedDateTime time = local(wall).atZone(offset != null ? offset : clock);
        return (time.toEpochSecond() > start ? time : time.withLaterOffsetAtOverlap()).toEpochSecond();
    }

    private boolean isMidnight(long instant) {
        return Instant.ofEpochSecond(instant).atZone(tariffZone).toLocalTime().toSecondOfDay() == 0;
    }

    private static Span days(Stamp stamp) {
        return new Span(requireNonNull(stamp.date()), requireNonNull(stamp.date()));
    }

    private static LocalDateTime local(long wall) {
        return LocalDateTime.ofEpochSecond(wall, 0, ZoneOffset.UTC);
    }
}
