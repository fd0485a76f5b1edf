package org.rebill.cli.internal.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.base.Span;

/** A scale with round ticks. A place on it runs from 0 to {@link #WHOLE}, so that a chart fits any width. */
public record Axis(BigDecimal low, BigDecimal high, List<Tick> ticks) {
    static final int WHOLE = 10_000;
    private static final List<Integer> MONTH_STEPS = List.of(1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.US);

    public record Tick(int at, String text) {}

    /** Takes in zero and every value, in at most so many steps. */
    static Axis of(Collection<BigDecimal> values, int mostSteps, Function<BigDecimal, String> label) {
        BigDecimal least = values.stream().reduce(BigDecimal.ZERO, BigDecimal::min);
        BigDecimal greatest = values.stream().reduce(BigDecimal.ZERO, BigDecimal::max);
        if (least.compareTo(greatest) == 0) greatest = BigDecimal.ONE;
        BigDecimal step = roundStep(least, greatest, mostSteps);
        BigDecimal low = least.divide(step, 0, RoundingMode.FLOOR).multiply(step);
        Axis bare = new Axis(low, greatest.divide(step, 0, RoundingMode.CEILING).multiply(step), List.of());
        return bare.with(Stream.iterate(low, value -> value.compareTo(bare.high) <= 0, step::add)
                .map(value -> new Tick(bare.at(value), label.apply(value))));
    }

    /** The least of 1, 2 or 5 times a power of ten that covers the range. */
    static BigDecimal roundStep(BigDecimal least, BigDecimal greatest, int mostSteps) {
        BigDecimal range = greatest.subtract(least);
        for (int power = range.precision() - range.scale() - 3; ; power++) {
            for (int digit : List.of(1, 2, 5)) {
                BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
                BigDecimal steps = greatest.divide(step, 0, RoundingMode.CEILING)
                        .subtract(least.divide(step, 0, RoundingMode.FLOOR));
                if (steps.compareTo(BigDecimal.valueOf(mostSteps)) <= 0) return step.setScale(Math.max(0, -power));
            }
        }
    }

    /** Ticks fall on the first day of a month or a year, or on days if the span is short. */
    static Axis of(Span days, int mostTicks) {
        Axis bare = new Axis(
                BigDecimal.valueOf(days.from().toEpochDay()),
                BigDecimal.valueOf(days.to().toEpochDay() + 1),
                List.of());
        if (days.days() < 59) {
            long step = days.days() <= mostTicks ? 1 : days.days() <= 7 * mostTicks ? 7 : 21;
            return bare.with(Stream.iterate(days.from(), days::holds, day -> day.plusDays(step))
                    .map(day -> new Tick(bare.at(day), DAY.format(day))));
        }
        List<LocalDate> firsts = Stream.iterate(
                        days.from().minusDays(1).withDayOfMonth(1).plusMonths(1), days::holds, day -> day.plusMonths(1))
                .toList();
        for (int step : MONTH_STEPS) {
            List<LocalDate> kept = firsts.stream()
                    .filter(day -> (day.getYear() * 12 + day.getMonthValue() - 1) % step == 0)
                    .toList();
            if (kept.size() <= mostTicks)
                return bare.with(kept.stream()
                        .map(day -> new Tick(
                                bare.at(day),
                                step < 12 ? Wording.month(YearMonth.from(day)) : String.valueOf(day.getYear()))));
        }
        return bare;
    }

    /** For a bar in each month. Where every month can be named, its name stands under its bar. */
    static Axis ofMonths(YearMonth first, YearMonth last, int mostTicks) {
        Axis days = of(new Span(first.atDay(1), last.atEndOfMonth()), mostTicks);
        if (first.until(last, ChronoUnit.MONTHS) >= mostTicks) return days;
        return days.with(Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
                .map(month -> new Tick(
                        (days.at(month.atDay(1)) + days.at(month.plusMonths(1).atDay(1))) / 2, Wording.month(month))));
    }

    private Axis with(Stream<Tick> marks) {
        return new Axis(low, high, marks.toList());
    }

    int at(BigDecimal value) {
        return value.max(low)
                .min(high)
                .subtract(low)
                .multiply(BigDecimal.valueOf(WHOLE))
                .divide(high.subtract(low), 0, RoundingMode.HALF_UP)
                .intValue();
    }

    int at(LocalDate day) {
        return at(BigDecimal.valueOf(day.toEpochDay()));
    }

    public static String percent(int place) {
        return BigDecimal.valueOf(place, 2).stripTrailingZeros().toPlainString() + "%";
    }

    /** A page measures from the top. */
    public static String percentDown(int place) {
        return percent(WHOLE - place);
    }
}
