package org.rebill.meter.internal.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.rebill.meter.internal.table.Stamp;

/**
 * Keeps each stretch of time once, where a feed gives the same energy in reads of several lengths. A longer read gives
 * way to shorter ones that reach both its ends, and otherwise they give way to it.
 */
final class MixedLengths {
    /** The energy of the reads that gave way, in millionths. */
    long skipped;

    /** The reads of several days that gave way. */
    final List<MeterLog.StatedPeriod> billingPeriods = new ArrayList<>();

    /** Days and months vary in length, so each is one class. */
    static int classOf(long seconds) {
        return seconds > 2L * Stamp.DAY ? 30 * Stamp.DAY : seconds > Stamp.DAY / 2 ? Stamp.DAY : (int) seconds;
    }

    /** Each series' layer is its class of length. */
    MixedLengths(List<Series> all, MeterLog log) {
        for (int length :
                all.stream().map(series -> series.key.layer()).collect(Collectors.toCollection(TreeSet::new))) {
            List<Series> shorter =
                    all.stream().filter(series -> series.key.layer() < length).toList();
            if (shorter.isEmpty()) continue;
            NavigableMap<Long, Long> covered = new TreeMap<>();
            for (Series series : shorter) {
                for (int i = 0; i < series.count; i++) covered.merge(series.starts[i], series.end(i), Math::max);
            }
            NavigableMap<Long, Long> kept = new TreeMap<>();
            for (Series longer : all) {
                if (longer.key.layer() != length) continue;
                // A month's read may be cut at another hour than the days' are.
                long slack = length > Stamp.DAY ? Stamp.DAY / 2 : length == Stamp.DAY ? Stamp.HOUR : 0;
                remove(longer, i -> {
                    boolean givesWay =
                            holds(covered, longer.starts[i] + slack) && holds(covered, longer.end(i) - 1 - slack);
                    if (!givesWay) kept.put(longer.starts[i], longer.end(i));
                    else if (length > Stamp.DAY)
                        billingPeriods.add(new MeterLog.StatedPeriod(
                                longer.starts[i], longer.end(i), null, null, false, log.file, longer.lines[i]));
                    return givesWay;
                });
            }
            shorter.forEach(series ->
                    remove(series, i -> holds(kept, series.starts[i]) || holds(kept, series.end(i) - 1)));
        }
    }

    private static boolean holds(NavigableMap<Long, Long> endByStart, long instant) {
        Map.Entry<Long, Long> read = endByStart.floorEntry(instant);
        return read != null && instant < read.getValue();
    }

    private void remove(Series series, IntPredicate unwanted) {
        BitSet dropped = new BitSet();
        for (int i = 0; i < series.count; i++) {
            if (!unwanted.test(i)) continue;
            dropped.set(i);
            if (series.isNumber(i) && !series.rate) skipped += series.values[i];
        }
        series.remove(dropped);
    }
}
