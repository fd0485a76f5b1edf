package org.rebill.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** Classification with a 15-minute demand window sliding over finer reads. */
public class SlidingDemandBenchmark extends MeterYears {
    @Param({"1", "5"})
    public int minutes;

    @Setup
    public void generate() {
        generate(minutes);
    }

    @Benchmark
    public void slide(Blackhole results) {
        measure(filedHours(), 15, results);
    }
}
