package org.rebill.benchmarks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Times contenders in turn, round after round, so that a change in the machine's speed falls on them alike. */
final class Races {
    /** Does the work once, and returns the nanoseconds that count. */
    interface Contender {
        long run() throws Exception;
    }

    final Results results = new Results(new LinkedHashMap<>());

    /** Records each one's median, after a round to warm up. */
    void race(int rounds, Map<String, Contender> contenders) throws Exception {
        Map<String, List<Long>> times = new TreeMap<>();
        for (int round = 0; round <= rounds; round++) {
            for (var contender : new TreeMap<>(contenders).entrySet()) {
                long nanos = contender.getValue().run();
                if (round > 0)
                    times.computeIfAbsent(contender.getKey(), unused -> new ArrayList<>())
                            .add(nanos);
            }
        }
        times.forEach((name, own) -> results.millis()
                .put(name, BigDecimal.valueOf(own.stream().sorted().toList().get(rounds / 2), 6)));
    }

    /** A whole process, which must succeed. */
    static Contender process(Map<String, String> environment, String... command) {
        return () -> {
            ProcessBuilder builder = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().putAll(environment);
            long start = System.nanoTime();
            if (builder.start().waitFor() != 0) throw new IllegalStateException("failed: " + String.join(" ", command));
            return System.nanoTime() - start;
        };
    }
}
