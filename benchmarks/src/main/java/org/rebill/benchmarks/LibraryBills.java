package org.rebill.benchmarks;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rebill.archive.Archive;
import org.rebill.engine.Bill;
import org.rebill.engine.Biller;
import org.rebill.engine.IntervalReads;
import org.rebill.engine.Tariff;
import org.rebill.engine.Usage;

/** Bills a named workload through the public API alone, so that it runs with any release's jar, and adds up the bills. */
public final class LibraryBills implements Function<String, BigDecimal> {
    private static final int BILLS = 2_400;

    /** An account's periods, billed together or each alone. */
    private record Workload(Tariff tariff, List<Usage> periods, boolean together) {}

    private final Map<String, Workload> workloads = workloads();

    @Override
    public BigDecimal apply(String name) {
        Workload workload = requireNonNull(workloads.get(name));
        BigDecimal sum = BigDecimal.ZERO;
        for (int billed = 0; billed < BILLS; billed += workload.periods().size()) sum = sum.add(bill(workload));
        return sum;
    }

    private static BigDecimal bill(Workload workload) {
        Biller biller = Biller.allowingInferred();
        BigDecimal sum = BigDecimal.ZERO;
        if (workload.together()) {
            for (Bill bill : biller.replay(workload.tariff(), workload.periods())) sum = sum.add(bill.total());
        } else {
            for (Usage usage : workload.periods())
                sum = sum.add(biller.bill(workload.tariff(), usage).total());
        }
        return sum;
    }

    private static Map<String, Workload> workloads() {
        Archive archive =
                Archive.builtIn().with(Path.of(System.getProperty("rebill.fixtures", "golden-bills/fixtures/tariffs")));
        SplittableRandom random = new SplittableRandom(1);
        UnaryOperator<Usage> home = usage -> usage.with("kwh", "" + random.nextInt(4000));
        UnaryOperator<Usage> plant =
                usage -> usage.with("kwh", "" + random.nextInt(900_000)).with("kw", "" + random.nextInt(500, 3000));
        IntervalReads hourly = IntervalReads.of(
                Instant.parse("2010-01-01T07:00:00Z"),
                Duration.ofHours(1),
                random.ints(8760, 40_000, 160_000)
                        .mapToObj(watts -> BigDecimal.valueOf(watts, 3))
                        .toList());
        Usage acrossChange = Usage.of(LocalDate.of(1978, 5, 1), LocalDate.of(1978, 5, 31));
        return Map.of(
                "a-5", new Workload(archive.tariff("a-5"), year("2010-01-01", home), false),
                "lpr", new Workload(archive.tariff("lpr"), year("2010-01-01", plant), false),
                "hourly-reads",
                        new Workload(
                                archive.tariff("tou-commercial"),
                                year("2010-01-01", usage -> usage.withReads(hourly)),
                                true),
                "annual-minimum", new Workload(archive.tariff("e-3"), year("2010-01-01", home), true),
                "ratchet", new Workload(archive.tariff("example/hours-use"), year("2024-01-01", plant), true),
                "net-metering",
                        new Workload(
                                archive.tariff("example/net-metering"),
                                year("2024-01-01", usage -> home.apply(usage).with("kwh_exported", "1500")),
                                true),
                "seasons", new Workload(archive.tariff("example/daily"), year("2024-01-01", home), true),
                "change-of-version",
                        new Workload(
                                archive.tariff("a-5"),
                                Stream.generate(() -> home.apply(acrossChange))
                                        .limit(12)
                                        .toList(),
                                false));
    }

    private static List<Usage> year(String firstDay, UnaryOperator<Usage> facts) {
        return Stream.iterate(LocalDate.parse(firstDay), day -> day.plusMonths(1))
                .limit(12)
                .map(day -> facts.apply(Usage.of(day, day.plusMonths(1).minusDays(1))))
                .toList();
    }
}
