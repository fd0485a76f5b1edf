package org.rebill.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.tariff.Schedule;

/** The npm rate engine and ours, each from hourly reads in memory to twelve bills. Times are for one meter-year. */
final class NpmPeer {
    private static final int THEIR_METERS = 30;
    private static final int OUR_METERS = 300;
    /** Half a cent for each of our six rounded lines. */
    private static final BigDecimal ALLOWANCE = new BigDecimal("0.03");

    private final Path loads;
    private final Schedule schedule = Catalog.builtIn().find("tou-commercial");
    private final List<Reads> fleet = new ArrayList<>();
    private final List<List<Outcome>> ours = new ArrayList<>();
    private List<String> theirs = List.of();

    NpmPeer(Path folder) throws IOException {
        for (int meter = 0; meter < OUR_METERS; meter++) fleet.add(Loads.reads(Loads.year(meter, 60), 60));
        loads = Files.writeString(
                folder.resolve("hourly.json"),
                IntStream.range(0, THEIR_METERS)
                        .mapToObj(meter -> Arrays.stream(Loads.year(meter, 60))
                                .mapToObj(value -> BigDecimal.valueOf(value, Reads.SCALE))
                                .toList())
                        .toList()
                        .toString());
    }

    long ours() {
        int passes = 200;
        long start = System.nanoTime();
        for (int pass = 0; pass < passes; pass++) {
            ours.clear();
            for (Reads reads : fleet) {
                List<Outcome> bills = WholeBillsBenchmark.year(schedule, reads, Map.of("llh_clock", "local"));
                if (ours.size() < THEIR_METERS) ours.add(bills);
            }
        }
        return (System.nanoTime() - start) / passes / OUR_METERS;
    }

    long theirs() throws IOException, InterruptedException {
        ProcessBuilder node = new ProcessBuilder("node", "benchmarks/npm/bills.js", loads.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        node.environment().put("TZ", Loads.ZONE.getId());
        Process process = node.start();
        theirs = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        if (process.waitFor() != 0) throw new IllegalStateException("the npm engine failed");
        return Long.parseLong(theirs.get(0));
    }

    void requireAgreement() {
        for (int i = 0; i < THEIR_METERS * 12; i++) {
            BigDecimal total =
                    requireNonNull(ours.get(i / 12).get(i % 12).bill()).total();
            if (total.subtract(new BigDecimal(theirs.get(i + 1))).abs().compareTo(ALLOWANCE) > 0)
                throw new IllegalStateException(
                        "bill " + i + " is " + total + ", and the npm engine has " + theirs.get(i + 1));
        }
    }
}
