package org.rebill.cli.internal.page;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Version;
import org.rebill.golden.internal.TypicalMonths;
import org.rebill.meter.internal.table.Dates;

/** A schedule's prices and typical bills over time. They are read off invented bills, so riders and dated prices count. */
final class PriceCharts {
    static final String SOLE_PRICE = "Price";

    private static final List<Month> SEASONS = List.of(Month.JANUARY, Month.JULY);

    private static final int MOST_SIZES = 3;

    private final Schedule schedule;
    private final TypicalMonths months;
    private final Span chart;

    /** Runs of days on which nothing changes. */
    private final List<Span> runs = new ArrayList<>();

    PriceCharts(Schedule schedule, TariffTimeline timeline, NavigableSet<LocalDate> changes) {
        this.schedule = schedule;
        months = new TypicalMonths(schedule);
        chart = timeline.days();
        timeline.held().forEach(days -> runs.addAll(days.cutAt(changes)));
    }

    /** Every day that a version or rider names, and the day after it, since it may be a last day. */
    static NavigableSet<LocalDate> namedDays(List<FiledVersion> filed) {
        return filed.stream()
                .flatMap(version -> dates(version.root()))
                .flatMap(day -> Stream.of(day, day.plusDays(1)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Stream<LocalDate> dates(Node node) {
        if (!node.isScalar()) return node.children().stream().flatMap(PriceCharts::dates);
        LocalDate day = node.textOr("").matches("\\d{4}-\\d\\d-\\d\\d") ? Dates.MONTH_FIRST.date(node.text()) : null;
        return Stream.ofNullable(day).filter(Span::isHeld);
    }

    Map<String, String> assumed() {
        return months.assumed();
    }

    List<Chart> typicalBills() {
        List<Map<String, List<Chart.Level>>> bySeason = new ArrayList<>();
        for (Month month : SEASONS) {
            Map<String, List<Chart.Level>> series = new LinkedHashMap<>();
            int count = months.sizes().size();
            for (int size = count - 1; size >= Math.max(0, count - MOST_SIZES); size--) {
                for (Span run : runs) {
                    PricedBill bill = months.bill(size, month, run.from());
                    if (bill != null && bill.total().signum() != 0)
                        extend(series, months.sizes().get(size), run, bill.total());
                }
            }
            bySeason.add(series);
        }
        return charts("A month's bill", bySeason);
    }

    List<Chart> prices() {
        Map<String, List<Map<String, List<Chart.Level>>>> byCharge = new LinkedHashMap<>();
        for (int season = 0; season < SEASONS.size(); season++) {
            for (Span run : runs) {
                PricedBill bill = months.bill(months.sizes().size() - 1, SEASONS.get(season), run.from());
                for (Line line : bill == null ? List.<Line>of() : bill.lines()) {
                    Map<String, Exact> prices = prices(line);
                    if (prices.isEmpty()) continue;
                    Map<String, List<Chart.Level>> series = byCharge.computeIfAbsent(
                                    line.label() + (line.unit().isEmpty() ? "" : ", per " + line.unit()),
                                    unused -> List.of(new LinkedHashMap<>(), new LinkedHashMap<>()))
                            .get(season);
                    prices.forEach((name, price) -> extend(series, name, run, padded(price)));
                }
            }
        }
        return byCharge.entrySet().stream()
                .flatMap(charge -> charts(charge.getKey(), charge.getValue()).stream())
                .toList();
    }

    /** A flat block, a minimum and a percentage have no price for each unit. */
    private static Map<String, Exact> prices(Line line) {
        Map<String, Exact> prices = new LinkedHashMap<>();
        List<Line.BlockUse> blocks = line.blocks();
        for (int i = 0; i < blocks.size(); i++) {
            Line.BlockUse block = blocks.get(i);
            if (!block.flat() && block.quantity().signum() > 0)
                prices.put("Block " + (i + 1), block.amount().over(block.quantity()));
        }
        if (blocks.isEmpty() && line.rate() != null && !line.price().endsWith("%"))
            prices.put(SOLE_PRICE, line.rate().value());
        else if (blocks.isEmpty() && line.step().bare().subject() instanceof Figure figure)
            prices.put(SOLE_PRICE, figure.value());
        return prices;
    }

    private BigDecimal padded(Exact price) {
        BigDecimal plain = price.toPlainDecimal();
        return plain.setScale(Math.max(plain.scale(), schedule.currency().decimals()));
    }

    private static void extend(Map<String, List<Chart.Level>> series, String name, Span days, BigDecimal value) {
        List<Chart.Level> levels = series.computeIfAbsent(name, unused -> new ArrayList<>());
        Chart.Level last = levels.isEmpty() ? null : levels.get(levels.size() - 1);
        if (last != null && last.value().compareTo(value) == 0 && days.follows(last.days()))
            levels.set(levels.size() - 1, new Chart.Level(last.days().through(days), value));
        else levels.add(new Chart.Level(days, value));
    }

    /** One chart if the seasons are alike. */
    private List<Chart> charts(String title, List<Map<String, List<Chart.Level>>> bySeason) {
        boolean alike = bySeason.stream().distinct().count() == 1;
        List<Chart> charts = new ArrayList<>();
        for (int season = 0; season < (alike ? 1 : SEASONS.size()); season++) {
            List<Map.Entry<String, List<Chart.Level>>> all =
                    List.copyOf(bySeason.get(season).entrySet());
            int parts = (all.size() + Chart.MOST_SERIES - 1) / Chart.MOST_SERIES;
            for (int part = 0; part < parts; part++) {
                Map<String, List<Chart.Level>> series = new LinkedHashMap<>();
                all.subList(part * all.size() / parts, (part + 1) * all.size() / parts)
                        .forEach(each -> series.put(each.getKey(), each.getValue()));
                charts.add(Chart.steps(
                        title + (alike ? "" : ", in " + SEASONS.get(season).getDisplayName(TextStyle.FULL, Locale.US)),
                        chart,
                        schedule.versions().get(0).effective() != null,
                        series,
                        schedule.currency()));
            }
        }
        return charts;
    }

    /** The latest versions side by side. Null if none can be priced. */
    @Nullable
    Chart billAgainstUse() {
        BigDecimal top = months.largestKwh().toPlainDecimal();
        BigDecimal step = Axis.roundStep(BigDecimal.ZERO, top, 50);
        Map<String, Map<BigDecimal, BigDecimal>> series = new LinkedHashMap<>();
        List<Version> versions = schedule.versions();
        for (Version version : versions.subList(Math.max(0, versions.size() - Chart.MOST_SERIES), versions.size())) {
            for (BigDecimal kwh = BigDecimal.ZERO; kwh.compareTo(top) <= 0; kwh = kwh.add(step)) {
                PricedBill bill = months.billFor(
                        Exact.of(kwh), Month.JULY, requireNonNullElse(version.effective(), chart.from()));
                if (bill != null && bill.total().signum() != 0)
                    series.computeIfAbsent(Invoice.rates(version), unused -> new HashMap<>())
                            .put(kwh, bill.total());
            }
        }
        return series.isEmpty() ? null : Chart.byUse("A July bill against its kWh", series, schedule.currency());
    }
}
