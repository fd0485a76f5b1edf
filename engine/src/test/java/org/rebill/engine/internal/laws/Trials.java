package org.rebill.engine.internal.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.NavigableSet;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rebill.engine.internal.laws.generator.Dice;
import org.rebill.engine.internal.laws.model.Scenario;

/** Runs a check on many seeds, and counts what it met so that it cannot pass by meeting nothing. */
final class Trials {
    private static final int MOST_SHOWN = 5;

    private final Map<String, LongAdder> met = new ConcurrentHashMap<>();
    private final int seeds;

    /** {@code -Drebill.seeds=N} sets how many are run, and {@code -Drebill.seed=N} runs one alone. */
    Trials(int usualSeeds) {
        seeds = Integer.getInteger("rebill.seeds", usualSeeds);
    }

    void run(IntFunction<Scenario> draw, BiConsumer<Scenario, Dice> check) {
        Integer only = Integer.getInteger("rebill.seed");
        Map<String, NavigableSet<Integer>> failing = new ConcurrentHashMap<>();
        (only == null ? IntStream.range(0, seeds) : IntStream.of(only))
                .parallel()
                .forEach(seed -> {
                    Throwable failure = failure(check, draw.apply(seed), seed);
                    if (failure != null)
                        failing.computeIfAbsent(gist(failure), unused -> new ConcurrentSkipListSet<>())
                                .add(seed);
                });
        if (Boolean.getBoolean("rebill.counts")) System.out.println(new TreeMap<>(met));
        if (failing.isEmpty()) return;
        StringJoiner report = new StringJoiner("\n\n");
        new TreeMap<>(failing).entrySet().stream().limit(MOST_SHOWN).forEach(kind -> {
            int seed = kind.getValue().first();
            Scenario small = Shrinking.smallest(
                    draw.apply(seed), simpler -> kind.getKey().equals(gist(failure(check, simpler, seed))));
            Throwable failure = failure(check, small, seed);
            report.add(kind.getValue().size() + " seeds fail alike. Seed " + seed + " comes down to:\n" + small + "\n"
                    + described(failure));
        });
        throw new AssertionError(report.toString());
    }

    private static String described(Throwable failure) {
        return failure instanceof AssertionError
                ? failure.getMessage()
                : failure + " at " + Stream.of(failure.getStackTrace()).limit(5).toList();
    }

    /** How a message begins, without its figures: enough to keep a shrinking case on the same failure. */
    private static String gist(Throwable failure) {
        String words = failure == null ? "" : described(failure).replaceAll("[^a-zA-Z]", "");
        return words.substring(0, Math.min(words.length(), 18));
    }

    /** Null if the check passes. */
    private static Throwable failure(BiConsumer<Scenario, Dice> check, Scenario scenario, int seed) {
        try {
            check.accept(scenario, new Dice(~seed));
            return null;
        } catch (AssertionError | RuntimeException failure) {
            return failure;
        }
    }

    void met(String what) {
        met.computeIfAbsent(what, unused -> new LongAdder()).increment();
    }

    void metIf(boolean happened, String what) {
        if (happened) met(what);
    }

    /** Each must have been met at least so often for every thousand seeds. */
    void require(int perThousand, String... kinds) {
        if (Integer.getInteger("rebill.seed") != null) return;
        for (String kind : kinds)
            assertThat(met.getOrDefault(kind, new LongAdder()).sum())
                    .as(kind)
                    .isGreaterThanOrEqualTo((long) seeds * perThousand / 1000);
    }
}
