package org.rebill.cli.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * However a file lays out the known figures, it gives the known bills, or a refusal whose remedy leads to them.
 *
 * <p>{@code -Drebill.layouts=N} sets how many layouts of each kind are tried, and {@code -Drebill.reports=N} how many
 * failures are shown. {@code -Drebill.seed=N} tries one layout and prints its report. A failed test keeps its files.
 */
class RandomLayoutsTest {
    private static final int LAYOUTS = Integer.getInteger("rebill.layouts", 1500);
    private static final int REPORTS = Integer.getInteger("rebill.reports", 5);
    private static final Integer ONLY_SEED = Integer.getInteger("rebill.seed");
    private static final int PERCENT_WITHOUT_REMEDY = 70;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    private interface Generator {
        Layout write(Dice dice, Path folder) throws IOException;
    }

    @Test
    void everyLayoutOfTheLoadGivesTheKnownBill() {
        List<String> period = List.of(
                "--from",
                KnownLoad.FIRST_DAY.toString(),
                "--to",
                KnownLoad.FIRST_DAY.plusDays(KnownLoad.DAYS - 1).toString());
        check(LoadLayouts::write, List.of("replay"), period);
    }

    @Test
    void everyLayoutOfTheHistoryGivesTheKnownBills() {
        check(HistoryLayouts::write, List.of("replay", "audit"), List.of());
    }

    private void check(Generator generator, List<String> commands, List<String> period) {
        IntStream seeds = ONLY_SEED == null ? IntStream.range(0, LAYOUTS) : IntStream.of(ONLY_SEED);
        List<Trial.Outcome> outcomes = seeds.parallel()
                .mapToObj(seed -> attempt(seed, generator, commands, period))
                .toList();
        Map<Trial.Verdict, Long> counts = outcomes.stream()
                .collect(Collectors.groupingBy(Trial.Outcome::verdict, TreeMap::new, Collectors.counting()));
        List<Trial.Outcome> failures = outcomes.stream()
                .filter(outcome -> outcome.verdict().failed())
                .sorted(Comparator.comparing(Trial.Outcome::verdict))
                .toList();
        if (!failures.isEmpty()) {
            fail(failures.size() + " of " + outcomes.size() + " layouts failed: " + counts + "\n\n"
                    + failures.stream()
                            .limit(REPORTS)
                            .map(Trial.Outcome::report)
                            .collect(Collectors.joining("\n")));
        }
        if (ONLY_SEED == null) {
            assertThat(counts.getOrDefault(Trial.Verdict.READ_AT_ONCE, 0L) * 100 / LAYOUTS)
                    .as("percent that need no remedy, of %s", counts)
                    .isGreaterThanOrEqualTo(PERCENT_WITHOUT_REMEDY);
        } else {
            System.out.println(outcomes.get(0).report());
        }
    }

    private Trial.Outcome attempt(int seed, Generator generator, List<String> commands, List<String> period) {
        try {
            Layout layout = generator.write(new Dice(seed), Files.createDirectory(folder.resolve("seed-" + seed)));
            Trial.Outcome outcome =
                    new Trial(layout, layout.tariff().archiveUnder(folder), period).run(commands, seed % 10 == 0);
            return new Trial.Outcome(
                    outcome.verdict(), "-Drebill.seed=" + seed + " " + outcome.verdict() + " " + outcome.report());
        } catch (IOException | RuntimeException e) {
            throw new AssertionError("-Drebill.seed=" + seed + " could not be tried", e);
        }
    }
}
