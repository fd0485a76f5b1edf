package org.rebill.cli.internal.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.Grid;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.measure.Calendar;
import org.rebill.engine.internal.measure.EventDays;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Measurement;
import org.rebill.engine.internal.measure.Peak;
import org.rebill.engine.internal.measure.Prices;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Version;

/**
 * A period's load, as days across and hours down, by the utility's wall clock.
 *
 * @param caveat empty if the reads add up to the bill's kWh
 * @param shades what each shade stands for, lightest first
 * @param hours each stretch of one time-of-use period in a day; empty if the tariff has none
 * @param periods their names, by style
 * @param figures each day's energy and highest read
 */
public record HeatMap(
        int days,
        Axis across,
        String reading,
        String caveat,
        List<Patch> cells,
        List<String> shades,
        boolean hasGaps,
        List<Patch> hours,
        List<String> periods,
        @Nullable Marker peak,
        Grid figures) {
    public static final int UNREAD = -1;
    private static final int SHADES = 10;
    private static final int HOUR = 3600;
    private static final int MOST_DAYS = 400;

    /** Some minutes of one day. {@code kind} is its period, or its darkness, which is {@link #UNREAD} with no read. */
    public record Patch(int day, int fromMinute, int minutes, int kind) {}

    public record Marker(int x, int y, String text) {}

    /** Null if the bill has no reads to show. */
    public static @Nullable HeatMap of(PricedBill bill, @Nullable Reads reads, Prices prices) {
        Span span = bill.span();
        if (reads == null || span.days() > MOST_DAYS) return null;
        ZoneId zone = bill.lastVersion().utility().zone();
        HourlyLoad load = new HourlyLoad(reads, span, zone);
        Exact highest = load.highest();
        if (highest == null) return null;

        BigDecimal top = highest.toPlainDecimal();
        BigDecimal step = Axis.roundStep(BigDecimal.ZERO, top.signum() == 0 ? BigDecimal.ONE : top, SHADES);
        int shades = Math.max(1, top.divide(step, 0, RoundingMode.CEILING).intValue());
        List<String> periods = new ArrayList<>();
        List<Patch> hours = hours(bill, prices, periods);
        List<Patch> cells = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        for (int day = 0; day < span.days(); day++) {
            for (int hour = 0; hour < 24; hour++) {
                Exact kw = load.kw(day, hour);
                // No read is missing from the hour that the clocks skip in spring.
                if (kw == null
                        && zone.getRules()
                                .getValidOffsets(span.from().plusDays(day).atTime(hour, 0))
                                .isEmpty()) continue;
                extend(cells, day, hour * 60, 60, kw == null ? UNREAD : darkness(shade(kw, step, shades), shades));
            }
            Exact most = load.highest(day);
            rows.add(List.of(
                    Wording.day(span.from().plusDays(day)),
                    most == null ? "no reads" : Wording.number(load.kwh(day)),
                    most == null ? "" : kw(most),
                    inWords(hours, day, periods)));
        }

        return new HeatMap(
                span.days(),
                Axis.of(span, 5),
                reads.timeline().seconds() > HOUR ? "the average of each read" : "the highest read of each hour",
                caveat(bill, load),
                cells,
                IntStream.range(0, shades)
                        .mapToObj(shade -> Wording.number(step.multiply(BigDecimal.valueOf(shade))) + " to "
                                + Wording.number(step.multiply(BigDecimal.valueOf(shade + 1L))))
                        .toList(),
                cells.stream().anyMatch(cell -> cell.kind() == UNREAD),
                hours,
                periods,
                peak(bill, reads, zone),
                new Grid(List.of("Day", "kWh", "Highest kW", "Periods, by their start"), rows));
    }

    /** A stated kWh wins over the reads, and gaps may have been filled. */
    private static String caveat(PricedBill bill, HourlyLoad load) {
        Exact billed = bill.kwh();
        return billed == null || billed.compareTo(load.kwh()) == 0
                ? ""
                : "The reads shown add up to " + Wording.number(load.kwh()) + " kWh, and the bill is for "
                        + Wording.number(billed) + " kWh.";
    }

    /** The average over a long read may not end, and six places would show nothing more than three. */
    private static String kw(Exact kw) {
        return Wording.number(
                kw.toString().endsWith("...") ? kw.round(Exact.of(new BigDecimal("0.001")), RoundingMode.HALF_UP) : kw);
    }

    private static String inWords(List<Patch> hours, int day, List<String> periods) {
        return hours.stream()
                .filter(patch -> patch.day() == day)
                .map(patch -> LocalTime.ofSecondOfDay(patch.fromMinute() * 60L) + " " + periods.get(patch.kind()))
                .collect(Collectors.joining(", "));
    }

    private static int shade(Exact kw, BigDecimal step, int shades) {
        return Math.min(
                shades - 1,
                kw.over(Exact.of(step))
                        .round(Exact.ONE, RoundingMode.FLOOR)
                        .toDecimal()
                        .intValue());
    }

    /** Fewer shades are spread over the same range of colour. */
    public static int darkness(int shade, int shades) {
        return shades == 1 ? SHADES / 2 : shade * (SHADES - 1) / (shades - 1);
    }

    public static String style(int period) {
        return "p" + period % Chart.MOST_SERIES;
    }

    private static void extend(List<Patch> patches, int day, int minute, int minutes, int kind) {
        Patch last = patches.isEmpty() ? null : patches.get(patches.size() - 1);
        if (last != null && last.day() == day && last.kind() == kind && last.fromMinute() + last.minutes() == minute)
            patches.set(patches.size() - 1, new Patch(day, last.fromMinute(), last.minutes() + minutes, kind));
        else patches.add(new Patch(day, minute, minutes, kind));
    }

    /** Each day has the hours of the version that billed it. {@code names} gains each period that is met. */
    private static List<Patch> hours(PricedBill bill, Prices prices, List<String> names) {
        List<Patch> patches = new ArrayList<>();
        for (int day = 0; day < bill.span().days(); day++) {
            LocalDate date = bill.span().from().plusDays(day);
            Version version = bill.versions().stream()
                    .filter(each ->
                            each.effective() == null || !each.effective().isAfter(date))
                    .reduce((earlier, later) -> later)
                    .orElse(bill.versions().get(0));
            TimeOfUse hours = version.timeOfUse();
            if (hours == null) continue;
            ZoneId zone = version.utility().zone();
            Span today = new Span(date, date);
            Calendar calendar;
            try {
                calendar = Calendar.of(
                        today,
                        zone,
                        hours,
                        hours.clock().under(new Facts(version, bill.inputs())),
                        hours.eventLists().isEmpty()
                                ? Set.of()
                                : EventDays.of(prices, hours, today, today, zone, note -> {}));
            } catch (RefusalException eventsUnknown) {
                // The bill took each period's use as stated. Without the event days, the hours would be drawn wrongly.
                names.clear();
                return List.of();
            }
            for (int minute = 0; minute < TimeOfUse.MINUTES_A_DAY; minute += 5) {
                long instant =
                        date.atStartOfDay().plusMinutes(minute).atZone(zone).toEpochSecond();
                String name = hours.periods()
                        .get(calendar.periodAt(Math.min(instant, today.end(zone) - 1)))
                        .label();
                if (!names.contains(name)) names.add(name);
                extend(patches, day, minute, 5, names.indexOf(name));
            }
        }
        return patches;
    }

    private static @Nullable Marker peak(PricedBill bill, Reads reads, ZoneId zone) {
        Peak peak;
        try {
            peak = new Measurement(
                            reads,
                            Calendar.of(bill.span(), zone, null, zone),
                            bill.lastVersion().demandWindow(),
                            GapPolicy.ZERO)
                    .peakKw();
        } catch (RefusalException faultyReads) {
            return null;
        }
        LocalDateTime start = LocalDateTime.ofInstant(Instant.ofEpochSecond(peak.start()), zone);
        long day = ChronoUnit.DAYS.between(bill.span().from(), start.toLocalDate());
        // Demand is an average over the tariff's window, which one read within it may exceed.
        String over = peak.seconds() > reads.timeline().seconds()
                        && peak.seconds() <= bill.lastVersion().demandWindow()
                ? " over " + Wording.count(peak.seconds() / 60, "minute")
                : "";
        return new Marker(
                (int) ((2 * day + 1) * Axis.WHOLE / (2L * bill.span().days())),
                (2 * start.getHour() + 1) * Axis.WHOLE / 48,
                kw(peak.rate()) + " kW" + over + " from " + start.toLocalTime() + " on "
                        + Wording.day(start.toLocalDate()));
    }

    public String dayLines() {
        return IntStream.range(1, days)
                .mapToObj(day -> "M" + day + " 0V" + TimeOfUse.MINUTES_A_DAY)
                .collect(Collectors.joining());
    }

    /** Where one period gives way to another, as a path over the load. */
    public String edges() {
        StringBuilder path = new StringBuilder();
        Map<Integer, List<Patch>> byDay = hours.stream().collect(Collectors.groupingBy(Patch::day));
        for (Patch patch : hours) {
            if (patch.fromMinute() > 0) path.append("M" + patch.day() + " " + patch.fromMinute() + "h1");
            for (Patch before : byDay.getOrDefault(patch.day() - 1, List.of())) {
                int from = Math.max(patch.fromMinute(), before.fromMinute());
                int to = Math.min(patch.fromMinute() + patch.minutes(), before.fromMinute() + before.minutes());
                if (from < to && before.kind() != patch.kind()) path.append("M" + patch.day() + " " + from + "V" + to);
            }
        }
        return path.toString();
    }
}
