package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.cli.Workspace.energy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Riders, amendments and interim rates in {@code diff}. Amounts are model-labelled, from the arithmetic beside them. */
class DiffHistoryTest {
    private Workspace work;

    @BeforeEach
    void open(@TempDir Path folder) {
        work = new Workspace(folder);
    }

    private static String fuel(String price) {
        return "charges: [{id: f, label: Fuel, cite: {sheet: 2}, per: kwh, price: " + price + "}]";
    }

    private Workspace schedulesWithFuel() {
        return work.file("old new", "a", "2023-01-01", energy("0.10") + "\n  - {rider: fuel}")
                .file("old new", "b", "2023-01-01", energy("0.20") + "\n  - {rider: fuel, optional: yes}")
                .file("old new", "c", "2023-01-01", energy("0.30"))
                .file("old new", "riders/fuel", "2024-01-01", fuel("0.02"));
    }

    @Test
    void aRidersEditIsListedOnceWithEveryScheduleThatItMoves() {
        Run run = schedulesWithFuel()
                .file("new", "riders/fuel", "2024-01-01", fuel("0.03"))
                .diff();
        // 500 x (0.10 + 0.02) = 60, then 65; and 500 x (0.20 + 0.02) = 110, then 115
        assertThat(run.out())
                .as(run.err())
                .containsOnlyOnce("0.02 → 0.03")
                .contains(
                        "x/riders/fuel 2024-01-01 moves x/a (2023-01-01); x/b (2023-01-01).",
                        "x/a, rates of 2024-01-01\n Use Month Old New Change\n 500 kWh 2024-01 60.00 65.00",
                        "x/b, rates of 2024-01-01\n Use Month Old New Change\n 500 kWh 2024-01 110.00 115.00",
                        "reproduced: x/riders/fuel\n2024-01-01.")
                .doesNotContain("x/c");
    }

    @Test
    void aRidersPriceForOneScheduleMovesOnlyThatOne() {
        String table = "{by: schedule, table: {a: 0.02, b: %s}}";
        assertThat(schedulesWithFuel()
                        .file("old", "riders/fuel", "2024-01-01", fuel(table.formatted("0.04")))
                        .file("new", "riders/fuel", "2024-01-01", fuel(table.formatted("0.05")))
                        .diff()
                        .out())
                .contains("moves x/b (2023-01-01).")
                .doesNotContain("x/a");
    }

    @ParameterizedTest
    @CsvSource({"service-rendered", "bills-rendered"})
    void aNewRiderVersionFollowsTheLastAndLeavesThePastAlone(String appliesTo) {
        Run run = schedulesWithFuel()
                .file("new", "riders/fuel", "2024-04-01", "applies_to: " + appliesTo + "\n" + fuel("0.21"))
                .diff("--today", "2024-06-01");
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        // 500 x (0.10 + 0.21) = 155
        assertThat(run.out())
                .containsOnlyOnce("0.02 → 0.21")
                .containsOnlyOnce("FAIL")
                .contains("following 2024-01-01", "moves x/a (2023-01-01); x/b", "2024-04 60.00 155.00")
                .contains("No case bills x/riders/fuel 2024-04-01.")
                .doesNotContain("rewrites");
    }

    @Test
    void aRiderThatNoScheduleAttachesIsComparedToo() {
        assertThat(work.file("old new", "a", "2023-01-01", energy("0.10"))
                        .file("old new", "riders/fuel", "2024-01-01", fuel("0.02"))
                        .file("new", "riders/fuel", "2024-04-01", fuel("0.2"))
                        .diff()
                        .out())
                .contains("0.02 → 0.2", "is 10 times");
    }

    @Test
    void anEditToAnAmendedVersionShowsInThoseThatInheritIt() {
        String meter = "\n  - {id: m, amount: 5}";
        work.file("old", "a", "2022-01-01", energy("0.10") + meter)
                .file("new", "a", "2022-01-01", energy("0.11") + meter)
                .file("old new", "a", "2023-01-01", "amends: 2022-01-01\ncharges: [{id: m, amount: 6}]")
                .file("old new", "a", "2024-01-01", "amends: 2023-01-01\ncharges: [{id: m, amount: 7}]")
                .file("old new", "a", "2025-01-01", "amends: 2024-01-01\ncharges: [{id: e, price: 0.12}]");
        // 500 x 0.10 + 7 = 57, and 500 x 0.11 + 7 = 62
        assertThat(work.diff().out())
                .containsOnlyOnce("0.10 → 0.11")
                .contains("moves x/a (2023-01-01, 2024-01-01).", "2024-01 57.00 62.00")
                .doesNotContain("2025-01-01");
    }

    @Test
    void aNewAmendmentIsComparedWhole() {
        Run run = work.file("old new", "a", "2022-01-01", energy("0.10") + "\n  - {id: m, amount: 5}")
                .file("new", "a", "2023-01-01", "amends: 2022-01-01\ncharges: [{id: m, amount: 50}]")
                .diff();
        assertThat(run.out()).contains("5 → 50", "55.00 100.00", "is 10 times").doesNotContain("0.10", "rewrites");
    }

    @ParameterizedTest
    @CsvSource({
        "until, 2024-06-30, 2024-07-31, true",
        "until, 2025-01-01, 2025-07-31, false",
        "closed, 2024-06-30, 2025-07-31, true",
        "closed, 2025-06-30, 2025-07-31, false",
        "issued, 2023-12-01, 2023-12-15, true"
    })
    void seesAnEditToTheDates(String key, String older, String newer, boolean rewritesPast) {
        Run run = work.file("old", "a", "2024-01-01", key + ": " + older + "\n" + energy("0.10"))
                .file("new", "a", "2024-01-01", key + ": " + newer + "\n" + energy("0.10"))
                .diff("--today", "2025-01-01");
        assertThat(run.out()).as(run.err()).containsIgnoringCase(key + " " + older + " → " + newer);
        assertThat(run.out().contains("rewrites the past")).isEqualTo(rewritesPast);
    }

    @ParameterizedTest
    @CsvSource({"a, 0", "riders/fuel, 50"})
    void aFinalOrderFollowsItsInterimRatesWhoseEditsAreStillSeen(String owner, int rest) {
        if (rest > 0) work.file("old new", "a", "2023-01-01", energy("0.10") + "\n  - {rider: fuel}");
        String order = Workspace.version("2024-01-01", "replaces: 2024-01-01\nissued: 2024-09-01\n" + fuel("0.018"));
        work.file("old new", owner, "2024-01-01", "interim: yes\n" + fuel("0.02"))
                .write("new/x/" + owner + "/final.yaml", order);
        // 500 x 0.02 = 10, 500 x 0.018 = 9 and 500 x 0.03 = 15, on top of the rest of the bill
        assertThat(work.diff("--today", "2024-10-01").out())
                .contains("replacing 2024-01-01", "0.02 → 0.018", (rest + 10) + ".00 " + (rest + 9) + ".00")
                .doesNotContain("rewrites");

        work.write("old/x/" + owner + "/final.yaml", order)
                .file("new", owner, "2024-01-01", "interim: yes\n" + fuel("0.03"));
        assertThat(work.diff("--today", "2024-10-01").out())
                .contains("0.02 → 0.03", (rest + 10) + ".00 " + (rest + 15) + ".00", "rewrites the past");
    }
}
