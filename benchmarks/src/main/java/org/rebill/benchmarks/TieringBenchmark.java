package org.rebill.benchmarks;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Replay;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Tiers;

/** Monthly usages through a tariff's blocks, to the cent, beside a plain BigDecimal loop over the same blocks. */
public class TieringBenchmark extends Timed {
    @Param({"a-5", "lpr"})
    public String tariff = "a-5";

    @Param("1000000")
    public int usages;

    private BigDecimal[] decimals = {};
    private Exact[] exacts = {};
    private BigDecimal[] sizes = {};
    private BigDecimal[] prices = {};
    private boolean flatFirst;
    private @Nullable Tiers tiers;
    private @Nullable Schedule schedule;

    private static BigDecimal[] decimals(String texts) {
        return Stream.of(texts.split(" ", -1)).map(BigDecimal::new).toArray(BigDecimal[]::new);
    }

    @Setup
    public void generateAndCheckThatBothAgree() {
        flatFirst = tariff.equals("a-5");
        sizes = decimals(flatFirst ? "25 25 50 100 300 500 1000" : "3500 6500 140000 200000 400000 550000");
        prices = decimals(
                flatFirst
                        ? "4.00 0.0454 0.0284 0.0227 0.0215 0.0193 0.0159 0.0148"
                        : "0.0261 0.0159 0.0102 0.0093 0.0084 0.0072 0.0060");
        decimals = new SplittableRandom(1)
                .ints(usages, 1, flatFirst ? 4000 : 2_000_000)
                .mapToObj(BigDecimal::valueOf)
                .toArray(BigDecimal[]::new);
        exacts = Stream.of(decimals).map(Exact::of).toArray(Exact[]::new);
        schedule = Catalog.builtIn().find(tariff);
        for (Charge charge : schedule.latest().charges()) {
            if (charge.rule() instanceof Charge.Blocks blocks) tiers = blocks.tiers();
        }
        for (int i = 0; i < usages; i++) {
            if (plain(decimals[i]).compareTo(compiled(exacts[i]).toCents()) != 0)
                throw new IllegalStateException("the two differ at " + decimals[i] + " kWh");
        }
        requireNonNull(bill(decimals[0]).bill(), "the bills are refused");
    }

    private BigDecimal plain(BigDecimal used) {
        BigDecimal amount = BigDecimal.ZERO;
        BigDecimal left = used;
        for (int i = 0; left.signum() > 0; i++) {
            BigDecimal inBlock = i < sizes.length ? left.min(sizes[i]) : left;
            amount = amount.add(i == 0 && flatFirst ? prices[0] : inBlock.multiply(prices[i]));
            left = left.subtract(inBlock);
        }
        return amount.setScale(2, RoundingMode.HALF_UP);
    }

    /** What the engine does for such a charge on every bill. */
    private Exact compiled(Exact used) {
        return requireNonNull(requireNonNull(tiers).amount(used)).round(Exact.CENT, RoundingMode.HALF_UP);
    }

    private Outcome bill(BigDecimal used) {
        Span june = Loads.MONTHS.get(5);
        Map<String, String> inputs =
                flatFirst ? Map.of("kwh", used.toString()) : Map.of("kwh", used.toString(), "kw", "2000");
        return Replay.account(
                        List.of(Request.of("", schedule, june.from(), june.to(), inputs, null)), BillingOptions.STRICT)
                .get(0);
    }

    @Benchmark
    public void plainLoop(Blackhole results) {
        for (BigDecimal used : decimals) results.consume(plain(used));
    }

    @Benchmark
    public void tiering(Blackhole results) {
        for (Exact used : exacts) results.consume(compiled(used));
    }

    @Benchmark
    public void wholeBills(Blackhole results) {
        for (BigDecimal used : decimals) results.consume(bill(used));
    }
}
