package org.rebill.benchmarks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.rebill.archive.Archive;
import org.rebill.engine.Biller;
import org.rebill.engine.Tariff;
import org.rebill.engine.Usage;

/** Whole, explained A-5 bills from monthly usage, beside a bare BigDecimal loop over the same blocks. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(TieringBenchmark.USAGES)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class TieringBenchmark {
    static final int USAGES = 10_000;

    private static final BigDecimal FLAT_KWH = new BigDecimal("25");
    private static final BigDecimal FLAT = new BigDecimal("4.00");
    private static final BigDecimal[] SIZES = decimals("25", "50", "100", "300", "500", "1000", "999999999");
    private static final BigDecimal[] PRICES =
            decimals("0.0454", "0.0284", "0.0227", "0.0215", "0.0193", "0.0159", "0.0148");

    private final Tariff tariff = Archive.builtIn().tariff("a-5");
    private final Biller biller = Biller.strict();
    private final List<BigDecimal> kwh = new SplittableRandom(1)
            .ints(USAGES, 0, 4000)
            .mapToObj(BigDecimal::valueOf)
            .toList();
    private final List<Usage> usages = kwh.stream()
            .map(used -> Usage.of(LocalDate.of(1978, 6, 1), LocalDate.of(1978, 6, 30))
                    .with("kwh", used.toString()))
            .toList();

    private static BigDecimal[] decimals(String... texts) {
        return Stream.of(texts).map(BigDecimal::new).toArray(BigDecimal[]::new);
    }

    @Setup
    public void checkThatBothAgree() {
        for (int i = 0; i < USAGES; i++) {
            if (plain(kwh.get(i)).compareTo(biller.bill(tariff, usages.get(i)).total()) != 0)
                throw new IllegalStateException("the two differ at " + kwh.get(i) + " kWh");
        }
    }

    @Benchmark
    public void plainLoop(Blackhole results) {
        for (BigDecimal used : kwh) results.consume(plain(used));
    }

    @Benchmark
    public void wholeBills(Blackhole results) {
        for (Usage usage : usages) results.consume(biller.bill(tariff, usage));
    }

    private static BigDecimal plain(BigDecimal used) {
        BigDecimal amount = FLAT;
        BigDecimal left = used.subtract(FLAT_KWH);
        for (int i = 0; left.signum() > 0; i++) {
            amount = amount.add(left.min(SIZES[i]).multiply(PRICES[i]));
            left = left.subtract(SIZES[i]);
        }
        return amount.setScale(2, RoundingMode.HALF_UP);
    }
}
