package org.rebill.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Races two builds of rebill on whole bills, each in a Java of its own, and checks that their totals agree. */
public final class RevisionRace {
    private static final List<String> WORKLOADS = List.of(
            "a-5", "lpr", "hourly-reads", "annual-minimum", "ratchet", "net-metering", "seasons", "change-of-version");
    private static final int ROUNDS = 11;
    private static final int WARMING_ROUNDS = 3;

    private RevisionRace() {}

    /** The arguments are the earlier jar and the later one. */
    public static void main(String[] jars) throws Exception {
        Races races = new Races();
        Map<String, String> totals = new HashMap<>();
        // The launcher holds Java to its quick compiler, and a program that uses the library does not.
        for (String compiler : List.of("-XX:TieredStopAtLevel=1", "-XX:TieredStopAtLevel=4")) {
            Process earlier = start(jars[0], compiler);
            Process later = start(jars[1], compiler);
            for (int round = 0; round < WARMING_ROUNDS; round++) {
                for (String workload : WORKLOADS) {
                    bill(earlier, workload, totals);
                    bill(later, workload, totals);
                }
            }
            for (String workload : WORKLOADS) {
                String name = " " + workload + (compiler.endsWith("1") ? " launcher" : " library");
                races.race(
                        ROUNDS,
                        Map.of(
                                "Bills.plainEarlier" + name, () -> bill(earlier, workload, totals),
                                "Bills.now" + name, () -> bill(later, workload, totals)));
            }
            earlier.destroy();
            later.destroy();
        }
        races.results.print();
    }

    private static Process start(String jar, String compiler) throws IOException {
        String classes = jar + File.pathSeparator + "benchmarks/target/classes";
        return new ProcessBuilder(
                        "java", compiler, "-XX:+UseSerialGC", "-Xmn32m", "-cp", classes, LibraryBills.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    private static long bill(Process build, String workload, Map<String, String> totals) throws IOException {
        build.outputWriter(UTF_8).append(workload).append('\n').flush();
        String[] answer = requireNonNull(build.inputReader(UTF_8).readLine(), "a build has stopped")
                .split(" ", -1);
        if (!totals.computeIfAbsent(workload, unused -> answer[1]).equals(answer[1]))
            throw new IllegalStateException("the builds disagree on " + workload);
        return Long.parseLong(answer[0]);
    }
}
