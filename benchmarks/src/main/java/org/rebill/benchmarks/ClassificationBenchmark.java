package org.rebill.benchmarks;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.rebill.engine.internal.tariff.Setting;
import org.rebill.engine.internal.tariff.TimeOfUse;

/** Splits reads by time of use and finds each month's peak: under the 2004 tariff, and under one of twelve periods. */
public class ClassificationBenchmark extends MeterYears {
    @Param({"1", "5", "15", "60"})
    public int minutes;

    private final TimeOfUse twelve = new TimeOfUse(
            Setting.fixed(Loads.ZONE),
            IntStream.range(0, 12)
                    .mapToObj(i -> new TimeOfUse.Period(
                            "p" + i,
                            "",
                            List.of(new TimeOfUse.Window(
                                    EnumSet.allOf(TimeOfUse.Day.class), List.of(), i * 120, (i + 1) * 120))))
                    .toList(),
            List.of());

    @Setup
    public void generate() {
        generate(minutes);
    }

    @Benchmark
    public void classify(Blackhole results) {
        measure(filedHours(), minutes, results);
    }

    @Benchmark
    public void classifyTwelvePeriods(Blackhole results) {
        measure(twelve, minutes, results);
    }
}
