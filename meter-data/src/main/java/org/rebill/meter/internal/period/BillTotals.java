package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.rebill.meter.internal.layout.Totals;
import org.rebill.meter.internal.source.InputFile;

/** Checks the totals of kWh that stand among a table's bills. */
final class BillTotals {
    record Figure(long line, String account, int year, BigDecimal kwh) {}

    private BillTotals() {}

    /** A total is of the rows on one side of it, as far as the next total or the table's end; or of an account, a year or all. */
    static void check(List<Figure> totals, List<Figure> rows, InputFile file) {
        if (totals.isEmpty()) return;
        NavigableMap<Long, BigDecimal> running = new TreeMap<>(Map.of(0L, BigDecimal.ZERO));
        Map<Object, BigDecimal> groups = new HashMap<>();
        for (Figure row : rows) {
            running.put(row.line(), running.lastEntry().getValue().add(row.kwh()));
            Stream.of(row.account(), row.year(), List.of(row.account(), row.year()))
                    .forEach(group -> groups.merge(group, row.kwh(), BigDecimal::add));
        }
        LongFunction<BigDecimal> upTo =
                line -> requireNonNull(running.floorEntry(line)).getValue();
        NavigableSet<BigDecimal> sums = new TreeSet<>(groups.values());
        sums.add(upTo.apply(Long.MAX_VALUE));
        for (int i = 0; i < totals.size(); i++) {
            Figure total = totals.get(i);
            BigDecimal above = upTo.apply(total.line());
            BigDecimal since =
                    above.subtract(upTo.apply(i == 0 ? 0 : totals.get(i - 1).line()));
            BigDecimal below = upTo.apply(
                            i + 1 == totals.size()
                                    ? Long.MAX_VALUE
                                    : totals.get(i + 1).line())
                    .subtract(above);
            boolean leads = upTo.apply(totals.get(0).line()).signum() == 0;
            if (Stream.of(above, since, leads ? below : null, sums.floor(total.kwh()), sums.ceiling(total.kwh()))
                    .filter(Objects::nonNull)
                    .noneMatch(sum ->
                            Totals.withinRounding(total.kwh(), sum, sum.abs(), rows.size(), Math.max(0, sum.scale()))))
                throw Totals.mismatch("stated total", total.kwh(), leads ? below : since.signum() == 0 ? above : since)
                        .at(file.name(), total.line())
                        .refusal();
        }
    }
}
