package org.rebill.meter.internal.series;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Numbers;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** Chooses among columns that could each hold a table's reads. */
final class Rivals {
    private final Table table;
    private final List<Row> sample;

    Rivals(Table table, List<Row> sample) {
        this.table = table;
        this.sample = sample;
    }

    /** Keeps one series for each role. Two that could be the same thing are never added up. */
    List<Layout.ValueColumns> choose(List<Layout.ValueColumns> found, Row header) {
        Predicate<Layout.ValueColumns> reactive = series ->
                series.meaning().unit() != null && series.meaning().unit().isReactive();
        Predicate<Layout.ValueColumns> rate = series ->
                series.meaning().unit() != null && series.meaning().unit().isRate();
        List<Layout.ValueColumns> kept = new ArrayList<>(found);
        dropIfOthers(kept, series -> series.meaning().foreign(), series -> true);
        dropIfOthers(
                kept,
                series -> series.columns().stream()
                                .allMatch(column ->
                                        Row.column(sample, column).findAny().isEmpty())
                        && series.meaning().flow() == null
                        && !reactive.test(series),
                reactive.negate());
        dropIfOthers(kept, rate.and(reactive), reactive);
        dropIfOthers(
                kept,
                series -> series.meaning().unit() == null
                        && series.meaning().flow() == null
                        && !Heading.says(header.cell(series.columns().get(0)), "usage|energy"),
                reactive.negate());
        dropIfOthers(kept, rate.and(reactive.negate()), reactive.negate());
        dropIfOthers(
                kept,
                reactive.negate().and(series -> series.meaning().flow() == null),
                reactive.negate().and(series -> series.meaning().flow() == Flow.DELIVERED));
        dropIfOthers(kept, reactive.and(series -> series.meaning().flow() == Flow.RECEIVED), reactive);
        BiFunction<Layout.ValueColumns, String, Boolean> headed = (series, words) -> series.day() == null
                && Heading.says(header.cell(series.columns().get(0)), words);
        dropIfOthers(kept, series -> headed.apply(series, "register|cumulative|meter read"), reactive.negate());
        dropIfOthers(kept, reactive.and(series -> headed.apply(series, "lead")), reactive);
        dropIfOthers(kept, series -> headed.apply(series, "consum"), series -> headed.apply(series, "import"));
        dropIfOthers(kept, series -> headed.apply(series, "generat"), series -> headed.apply(series, "export"));
        Map<String, List<Layout.ValueColumns>> byRole = new LinkedHashMap<>();
        for (Layout.ValueColumns series : kept)
            byRole.computeIfAbsent(
                            reactive.test(series)
                                    ? "reactive"
                                    : String.valueOf(series.meaning().flow()),
                            unused -> new ArrayList<>())
                    .add(series);
        return byRole.values().stream()
                .map(rivals -> rivals.size() == 1 ? rivals.get(0) : finest(rivals, header))
                .toList();
    }

    private static void dropIfOthers(
            List<Layout.ValueColumns> all,
            Predicate<Layout.ValueColumns> weaker,
            Predicate<Layout.ValueColumns> stronger) {
        if (all.stream().anyMatch(stronger.and(weaker.negate()))) all.removeIf(weaker);
    }

    /** Columns of one energy at two lengths of read have the same sum, and the fuller is the finer. Periods' columns add up. */
    private Layout.ValueColumns finest(List<Layout.ValueColumns> rivals, Row header) {
        if (rivals.stream()
                .allMatch(series -> series.meaning().equals(rivals.get(0).meaning())
                        && Heading.says(header.cell(series.columns().get(0)), "peak|shoulder")))
            return new Layout.ValueColumns(
                    rivals.stream().map(series -> series.columns().get(0)).toList(),
                    rivals.get(0).meaning(),
                    null);
        Function<Layout.ValueColumns, Long> filled =
                series -> Row.column(sample, series.columns().get(0))
                        .filter(Numbers::looksLikeOne)
                        .count();
        Layout.ValueColumns fullest = Collections.max(rivals, Comparator.comparing(filled));
        BigDecimal sum = sum(fullest);
        for (Layout.ValueColumns other : rivals) {
            boolean coarser = filled.apply(other) * 2 <= filled.apply(fullest)
                    && sum(other).subtract(sum).abs().movePointRight(1).compareTo(sum) < 0;
            if (!other.equals(fullest) && !coarser)
                throw table.file()
                        .fault(
                                header.line(),
                                "The columns "
                                        + header.cell(rivals.get(0).columns().get(0)) + " and "
                                        + header.cell(rivals.get(1).columns().get(0)) + " could each hold the reads",
                                "Choose one with --value-column");
        }
        return fullest;
    }

    private BigDecimal sum(Layout.ValueColumns series) {
        return sample.stream()
                .map(row ->
                        table.sheet().numbers.parse(row.cell(series.columns().get(0)), row.line()))
                .filter(Objects::nonNull)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
