package org.rebill.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Races two builds of rebill on whole bills, and checks that their totals agree. They take short turns on one thread,
 * since two processes on a shared machine can run at quite different speeds.
 */
public final class RevisionRace {
    private static final List<String> WORKLOADS = List.of(
            "a-5", "lpr", "hourly-reads", "annual-minimum", "ratchet", "net-metering", "seasons", "change-of-version");
    private static final int ROUNDS = 101;
    private static final int WARMING_ROUNDS = 50;

    private RevisionRace() {}

    /** The arguments are the earlier jar and the later one. */
    public static void main(String[] jars) throws Exception {
        Function<String, BigDecimal> earlier = load(jars[0]);
        Function<String, BigDecimal> later = load(jars[1]);
        for (int round = 0; round < WARMING_ROUNDS; round++) {
            for (String workload : WORKLOADS) {
                if (earlier.apply(workload).compareTo(later.apply(workload)) != 0)
                    throw new IllegalStateException("the builds disagree on " + workload);
            }
        }
        Races races = new Races();
        for (String workload : WORKLOADS)
            races.race(
                    ROUNDS,
                    Map.of(
                            "Bills.plainEarlier " + workload,
                            timed(earlier, workload),
                            "Bills.now " + workload,
                            timed(later, workload)));
        races.results.print();
    }

    @SuppressWarnings("unchecked")
    private static Function<String, BigDecimal> load(String jar) throws ReflectiveOperationException, IOException {
        URL[] classes = {
            Path.of(jar).toUri().toURL(),
            Path.of("benchmarks/target/classes").toUri().toURL()
        };
        return (Function<String, BigDecimal>) new URLClassLoader(classes, ClassLoader.getPlatformClassLoader())
                .loadClass(LibraryBills.class.getName())
                .getConstructor()
                .newInstance();
    }

    private static Races.Contender timed(Function<String, BigDecimal> build, String workload) {
        return () -> {
            long start = System.nanoTime();
            BigDecimal billed = build.apply(workload);
            if (billed.signum() <= 0) throw new IllegalStateException("nothing was billed for " + workload);
            return System.nanoTime() - start;
        };
    }
}
