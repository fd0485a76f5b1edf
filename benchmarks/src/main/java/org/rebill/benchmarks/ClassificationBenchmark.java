package org.rebill.benchmarks;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.rebill.archive.internal.Catalog;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.measure.Calendar;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Version;

/** Splits a fleet's year of reads by time of use and finds each month's peak, beside a plain sum of the same arrays. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ClassificationBenchmark {
    @Param({"15", "5"})
    public int minutes;

    @Param("300")
    public int meters;

    private final Version version = Catalog.builtIn().find("tou-commercial").latest();
    private final List<Span> months = Stream.iterate(YearMonth.of(2005, 1), month -> month.plusMonths(1))
            .limit(12)
            .map(month -> new Span(month.atDay(1), month.atEndOfMonth()))
            .toList();
    private final List<long[]> arrays = new ArrayList<>();
    private final List<Reads> fleet = new ArrayList<>();

    @Setup
    public void generate() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < meters; i++) {
            long[] values = random.longs(365 * 24 * 60 / minutes, 0, 50_000_000).toArray();
            arrays.add(values);
            fleet.add(new Reads(months.get(0).start(version.utility().zone()), minutes * 60, values, List.of()));
        }
    }

    @Benchmark
    public long plainSum() {
        long sum = 0;
        for (long[] values : arrays) {
            for (long value : values) sum += value;
        }
        return sum;
    }

    @Benchmark
    public void classify(Blackhole results) {
        TimeOfUse hours = requireNonNull(version.timeOfUse());
        ZoneId clock = hours.clock().under(new Facts(version, Map.of()));
        int window = requireNonNull(version.demand()).windowSeconds();
        for (Reads reads : fleet) {
            for (Span month : months)
                results.consume(new org.rebill.engine.internal.measure.Measurement(
                        reads, Calendar.of(month, version.utility().zone(), hours, clock), window, GapPolicy.REFUSE));
        }
    }
}
