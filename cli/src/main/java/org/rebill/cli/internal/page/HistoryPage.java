package org.rebill.cli.internal.page;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.Grid;
import org.rebill.cli.internal.view.HistoryView;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * A schedule over time.
 *
 * @param timeline null if nothing about it is dated
 * @param assumptions what the typical bills take for granted
 * @param evidence what shows that rates which are not held came later
 */
public record HistoryPage(
        String utility,
        String title,
        String id,
        @Nullable TariffTimeline timeline,
        List<String> evidence,
        List<Chart> typicalBills,
        String assumptions,
        List<Chart> prices,
        Table steadyPrices,
        List<Revision> revisions,
        List<Table> standing) {

    /** What one version changed. */
    public record Revision(String rates, List<Change> changes) {}

    public record Change(String figure, String before, String after, String percent, boolean inferred) {}

    static HistoryPage of(HistoryView view) {
        Schedule schedule = view.schedule();
        NavigableSet<LocalDate> days = PriceCharts.namedDays(view.versions());
        TariffTimeline timeline = TariffTimeline.of(schedule, view.versions(), days);
        PriceCharts charts = timeline == null ? null : new PriceCharts(schedule, timeline, days);
        List<Chart> typical = charts == null
                ? List.of()
                : Stream.concat(charts.typicalBills().stream(), Stream.ofNullable(charts.billAgainstUse()))
                        .toList();
        List<Chart> prices = charts == null ? List.of() : charts.prices();
        return new HistoryPage(
                schedule.latest().utility().name(),
                schedule.title(),
                schedule.id(),
                timeline,
                schedule.versions().stream()
                        .flatMap(version -> Stream.ofNullable(version.tenure().replaced()))
                        .map(replaced -> "Replaced by " + Wording.day(replaced.by()) + ": " + replaced.text())
                        .distinct()
                        .toList(),
                typical,
                charts == null ? "" : assumptions(charts.assumed(), view),
                prices.stream().filter(HistoryPage::moves).toList(),
                steady(prices),
                revisions(view),
                Stream.of("timeline", "riders")
                        .map(name -> Table.ofKeys(
                                name.equals("timeline") ? "versions" : name,
                                requireNonNull(view.tables().tables.get(name))))
                        .toList());
    }

    private static boolean moves(Chart prices) {
        return prices.figures().rows().size() > 1;
    }

    private static Table steady(List<Chart> prices) {
        List<List<String>> rows = new ArrayList<>();
        for (Chart chart : prices) {
            if (moves(chart)) continue;
            List<String> cells = chart.figures().rows().get(0);
            for (int i = 0; i < chart.series().size(); i++)
                rows.add(List.of(
                        chart.title(),
                        chart.series().get(i).name().replace(PriceCharts.SOLE_PRICE, ""),
                        cells.get(i + 1)));
        }
        return Table.of("Prices that have not changed", new Grid(List.of("Charge", "Block", "Price"), rows));
    }

    private static String assumptions(Map<String, String> inputs, HistoryView view) {
        boolean inferred = view.versions().stream()
                .flatMap(version -> version.figures().stream())
                .anyMatch(figure -> figure.citation().evidence() == Evidence.INFERRED);
        return "These are invented months of even use, without any factor or option that is not named here."
                + (inputs.isEmpty()
                        ? ""
                        : inputs.entrySet().stream()
                                .map(input -> input.getKey() + ": " + input.getValue())
                                .collect(Collectors.joining("; ", " They assume ", ".")))
                + (inferred ? " Some of the figures behind them are inferred." : "");
    }

    private static List<Revision> revisions(HistoryView view) {
        Map<String, String> rates = new HashMap<>();
        view.versions().forEach(filed -> rates.put(filed.version().id(), Invoice.rates(filed.version())));
        Map<String, List<Change>> byVersion = new LinkedHashMap<>();
        for (List<String> row : requireNonNull(view.tables().tables.get("changes"))
                .only("to", "figure", "old", "new", "change", "inferred")
                .rows())
            byVersion
                    .computeIfAbsent(row.get(0), unused -> new ArrayList<>())
                    .add(new Change(
                            row.get(1),
                            row.get(2),
                            row.get(3),
                            row.get(4),
                            row.get(5).equals("yes")));
        return byVersion.entrySet().stream()
                .map(version ->
                        new Revision(rates.getOrDefault(version.getKey(), version.getKey()), version.getValue()))
                .toList();
    }
}
