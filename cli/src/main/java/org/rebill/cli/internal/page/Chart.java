package org.rebill.cli.internal.page;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.Grid;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Currency;

/**
 * Bars or lines on two axes.
 *
 * @param figures what it shows, as a table for those who cannot see it
 */
public record Chart(String title, Axis across, Axis up, List<Bar> bars, List<Series> series, Grid figures) {
    /** As many as can be told apart by colour and dash. */
    static final int MOST_SERIES = 6;

    private static final int THINNEST = 40;

    /** {@code top} is measured from the foot of the chart. */
    public record Bar(int left, int width, int top, int height, String style, String text) {}

    public record Series(String name, String style, String path, List<Dot> dots) {}

    public record Dot(int x, int y) {}

    /** A value that holds for some days. */
    record Level(Span days, BigDecimal value) {}

    public boolean needsLegend() {
        return series.stream().anyMatch(each -> !each.name().equals(PriceCharts.SOLE_PRICE));
    }

    public int zero() {
        return up.at(BigDecimal.ZERO);
    }

    /** The room that its longest label needs, in characters, as one of the sizes that the stylesheet has. */
    public int labelLength() {
        int longest =
                up.ticks().stream().mapToInt(tick -> tick.text().length()).max().orElse(0);
        return Math.max(5, Math.min(14, longest / 3 * 3 + 2));
    }

    /** A bar for each month. A month of zero gets a mark on the baseline, to show that it had a bill. */
    static Chart byMonth(String title, NavigableMap<YearMonth, BigDecimal> amounts, Currency currency, boolean signed) {
        Axis across = Axis.ofMonths(amounts.firstKey(), amounts.lastKey(), 4);
        Axis up = Axis.of(amounts.values(), signed ? 3 : 4, money(currency));
        int zero = up.at(BigDecimal.ZERO);
        List<Bar> bars = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        amounts.forEach((month, amount) -> {
            int left = across.at(month.atDay(1));
            int room = across.at(month.plusMonths(1).atDay(1)) - left;
            int width = Math.max(THINNEST, Math.min(room * 3 / 4, Axis.WHOLE / 12));
            int height = Math.max(Math.abs(up.at(amount) - zero), amount.signum() == 0 ? 200 : 150);
            List<String> row = List.of(Wording.month(month), Wording.money(amount, currency));
            bars.add(new Bar(
                    left + (room - width) / 2,
                    width,
                    amount.signum() == 0 ? zero + height / 2 : amount.signum() > 0 ? zero + height : zero,
                    height,
                    amount.signum() == 0 ? "level" : signed ? side(amount) : "s0",
                    String.join(": ", row)));
            if (!signed || amount.signum() != 0) rows.add(row);
        });
        return new Chart(title, across, up, bars, List.of(), new Grid(List.of("Month", "Amount"), rows));
    }

    /** The style of paying more, or less. */
    static String side(@Nullable BigDecimal more) {
        return more == null || more.signum() == 0 ? "" : more.signum() > 0 ? "over" : "under";
    }

    static Chart byDay(String title, Map<String, Map<LocalDate, BigDecimal>> series, Currency currency) {
        NavigableSet<LocalDate> days = keys(series);
        Axis across = Axis.of(new Span(days.first().minusDays(10), days.last().plusDays(10)), 4);
        return lines(title, series, across, across::at, "Period ending", Wording::day, currency);
    }

    static Chart byUse(String title, Map<String, Map<BigDecimal, BigDecimal>> series, Currency currency) {
        Axis across = Axis.of(keys(series), 4, Wording::number);
        return lines(title, series, across, across::at, "kWh", Wording::number, currency);
    }

    private static <K extends Comparable<? super K>> Chart lines(
            String title,
            Map<String, Map<K, BigDecimal>> series,
            Axis across,
            ToIntFunction<K> place,
            String heading,
            Function<K, String> label,
            Currency currency) {
        Axis up = Axis.of(
                series.values().stream()
                        .flatMap(points -> points.values().stream())
                        .toList(),
                4,
                money(currency));
        List<Series> drawn = new ArrayList<>();
        series.forEach((name, points) -> {
            List<Dot> dots = new TreeMap<>(points)
                    .entrySet().stream()
                            .map(point -> new Dot(place.applyAsInt(point.getKey()), up.at(point.getValue())))
                            .toList();
            drawn.add(new Series(
                    name,
                    "s" + drawn.size(),
                    dots.stream()
                            .map(dot -> dot.x() + " " + (Axis.WHOLE - dot.y()))
                            .collect(Collectors.joining("L", "M", "")),
                    dots.size() > 24 ? List.of() : dots));
        });
        return new Chart(title, across, up, List.of(), drawn, table(heading, series, label, currency));
    }

    /** Values that change in steps. A line is broken where no value is known. */
    static Chart steps(
            String title, Span days, boolean startIsKnown, Map<String, List<Level>> series, Currency currency) {
        Axis across = Axis.of(days, 4);
        Axis up = Axis.of(
                series.values().stream().flatMap(List::stream).map(Level::value).toList(), 4, money(currency));
        List<Series> drawn = new ArrayList<>();
        Map<String, Map<LocalDate, BigDecimal>> points = new LinkedHashMap<>();
        series.forEach((name, levels) -> {
            StringBuilder path = new StringBuilder();
            Span before = null;
            for (Level level : levels) {
                path.append(
                                before != null && level.days().follows(before)
                                        ? "V"
                                        : "M" + across.at(level.days().from()) + " ")
                        .append(Axis.WHOLE - up.at(level.value()))
                        .append('H')
                        .append(across.at(level.days().to().plusDays(1)));
                before = level.days();
                points.computeIfAbsent(name, unused -> new HashMap<>()).put(before.from(), level.value());
            }
            drawn.add(new Series(name, "s" + drawn.size(), path.toString(), List.of()));
        });
        Function<LocalDate, String> from =
                day -> !startIsKnown && day.equals(days.from()) ? "Not known" : Wording.day(day);
        return new Chart(title, across, up, List.of(), drawn, table("From", points, from, currency));
    }

    private static <K extends Comparable<? super K>> Grid table(
            String heading, Map<String, Map<K, BigDecimal>> series, Function<K, String> label, Currency currency) {
        return new Grid(
                Stream.concat(Stream.of(heading), series.keySet().stream()).toList(),
                keys(series).stream()
                        .map(key -> Stream.concat(
                                        Stream.of(label.apply(key)),
                                        series.values().stream()
                                                .map(points -> points.get(key))
                                                .map(value -> value == null ? "" : Wording.money(value, currency)))
                                .toList())
                        .toList());
    }

    private static <K extends Comparable<? super K>> NavigableSet<K> keys(Map<String, Map<K, BigDecimal>> series) {
        return series.values().stream()
                .flatMap(points -> points.keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A tick of half a dollar reads $0.50. */
    private static Function<BigDecimal, String> money(Currency currency) {
        return value -> Wording.money(
                value.scale() > 0 && value.scale() < currency.decimals() ? value.setScale(currency.decimals()) : value,
                currency);
    }
}
