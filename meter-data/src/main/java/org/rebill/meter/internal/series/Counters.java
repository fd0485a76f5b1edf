package org.rebill.meter.internal.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.measure.Reads;

/** Turns a counter's readings into the energy between each and the next. */
final class Counters {
    private Counters() {}

    /** The readings' times must be instants. A missing reading makes one longer read of those on both sides. */
    static void toEnergy(Series series, MeterLog log, MeterNotes notes) {
        long[] starts = series.starts.clone();
        long[] values = series.values.clone();
        long[] lines = series.lines.clone();
        long[] tags = series.tags.clone();
        for (int i = 0; i < series.count; i++) {
            if (!series.isNumber(i))
                throw notes.refusal(
                        series,
                        i,
                        "This reading is not a number",
                        "Give a decimal, or leave the cell empty if it is missing");
        }
        int[] order = IntStream.range(0, series.count)
                .boxed()
                .sorted(Comparator.comparingLong(i -> starts[i]))
                .mapToInt(i -> i)
                .toArray();
        long usual = IntStream.range(1, order.length)
                .mapToLong(i -> values[order[i]] - values[order[i - 1]])
                .max()
                .orElse(0);
        int kept = 0;
        for (int i = 1; i < order.length; i++) {
            int before = order[i - 1];
            int after = order[i];
            long advance = values[after] - values[before];
            if (starts[after] == starts[before] && advance == 0) continue;
            series.starts[kept] = starts[before];
            series.seconds[kept] = (int) Math.min(Integer.MAX_VALUE, starts[after] - starts[before]);
            series.lines[kept] = lines[after];
            series.tags[kept] = tags[after] | (tags[before] & PackedReads.ESTIMATED);
            if (series.seconds[kept] == 0)
                throw notes.refusal(
                        series,
                        kept,
                        "This reading conflicts with the one of the same time on line " + lines[before],
                        "Remove the wrong one");
            if (advance < 0 && i + 1 < order.length && values[order[i + 1]] >= values[before])
                throw notes.refusal(
                        series,
                        kept,
                        "This reading is below those on both sides of it",
                        "Correct it, or leave the cell empty if it is missing");
            try {
                series.values[kept] =
                        advance >= 0 ? advance : wrapped(values[before], values[after], Math.max(0, usual), log);
            } catch (RefusalException e) {
                throw notes.refusal(
                        series, kept, Fault.first(e).cause(), Fault.first(e).remedy());
            }
            if (advance < 0) notes.add("the counter wraps on line " + lines[after] + ".");
            kept++;
        }
        series.count = kept;
        notes.add("the values are a counter's readings, so each read is the difference of two.");
    }

    private static long wrapped(long before, long after, long usual, MeterLog log) {
        LongFunction<BigDecimal> counted = stored -> new BigDecimal(BigDecimal.valueOf(stored, Reads.SCALE)
                .divide(log.kwhPerCount, MathContext.DECIMAL64)
                .stripTrailingZeros()
                .toPlainString());
        return Rollover.advance(
                        counted.apply(before),
                        counted.apply(after),
                        Rollover.given(log.store.intake.overrides()),
                        counted.apply(usual))
                .multiply(log.kwhPerCount)
                .movePointRight(Reads.SCALE)
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
    }
}
