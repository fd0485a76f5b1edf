package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.cli.Workspace.energy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Amounts are model-labelled, from the arithmetic beside them. */
class DiffTest {
    private Workspace work;

    @BeforeEach
    void open(@TempDir Path folder) {
        work = new Workspace(folder);
    }

    private Workspace succession(String older, String newer) {
        return work.file("old new", "a", "2024-01-01", older).file("new", "a", "2025-01-01", newer);
    }

    private Workspace edit(String effective, String older, String newer) {
        return work.file("old", "a", effective, older).file("new", "a", effective, newer);
    }

    @Test
    void aTenfoldSlipInANewVersionFailsUntilThatVeryMoveIsAccepted() {
        Run run = succession(energy("0.06509"), energy("0.6509")).diff("--allow-moves");
        assertThat(run.status()).isEqualTo(1);
        // 500 x 0.06509 = 32.545, and 500 x 0.6509 = 325.45
        assertThat(run.out())
                .contains(
                        "0.06509 → 0.6509",
                        "500 kWh 2025-01 32.55 325.45",
                        "is 10 times",
                        "No case bills x/a 2025-01-01.")
                .doesNotContain("rewrites", "0 of ");

        String line = "x/a 2025-01-01 charges.e.price 0.06509 to 0.6509";
        assertThat(run.out()).contains(line + " # REASON");
        assertThat(work.write("ok.txt", line)
                        .diff("--accepted", work.path("ok.txt"))
                        .err())
                .contains("ok.txt:1", "no reason");
        Run accepted =
                work.write("ok.txt", "# Checked\n" + line + " # Order 7\n").diff("--accepted", work.path("ok.txt"));
        assertThat(accepted.status()).isZero();
        assertThat(accepted.out()).contains("Order 7");
        assertThat(work.file("new", "a", "2025-01-01", energy("6.509"))
                        .diff("--accepted", work.path("ok.txt"))
                        .status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.10  | 0.13                       | 0 | +30%
            0.10  | 0.012                      | 1 | is divided by 8.3
            0.10  | -0.10                      | 1 | changes sign
            0.10  | 0                          | 1 | falls to zero
            0.10  | {value: 1.0, line: 3}      | 1 | is 10 times
            0.10  | 105, price_unit: mills     | 0 | +5%
            0.10  | 0.10, price_unit: mills    | 1 | is divided by 1000
            0.10  | {product: [0.5, 2]}        | 1 | typical bill 50.00 to 500.00
            """)
    void flagsOnlyWhatIsImplausible(String older, String newer, int status, String says) {
        Run run = succession(energy(older), energy(newer)).diff();
        assertThat(run.status()).as(run.out() + run.err()).isEqualTo(status);
        assertThat(run.out()).contains(says);
    }

    @Test
    void sizesComeFromTheBlocksAndASeasonsChangeShows() {
        String blocks = """
                seasons: {summer: {from: june, to: august}}
                charges:
                  - {id: e, per: kwh, blocks: [{size: 600, price: 0.10}, {price: {if: summer, then: %s, else: 0.12}}]}""";
        // 600 x 0.10 + 600 x 0.15 = 150, and with 0.18, 168
        assertThat(succession(blocks.formatted("0.15"), blocks.formatted("0.18"))
                        .diff()
                        .out())
                .contains("300 kWh 2025-01 30.00 30.00", "1200 kWh 2025-06 150.00 168.00 +12%");
    }

    @Test
    void pricesHoursDemandAndRequiredInputs() {
        String tariff = """
                inputs: {meters: {type: number, required: yes}}
                time_of_use: {periods: [{id: day, windows: [{from: "06:00", to: "12:00"}]}, {id: night}]}
                billing_demand: {window: 15m}
                charges:
                  - {id: m, per: meters, price: 7}
                  - {id: d, per: billing_kw, price: 2}
                  - {id: e, per: kwh_day, price: %s}""";
        // 7 + 50 x 2 + 15000 / 4 x 0.10 = 482, and with 0.12, 557
        assertThat(succession(tariff.formatted("0.10"), tariff.formatted("0.12"))
                        .diff()
                        .out())
                .contains("15000 kWh, 50 kW 2025-01 482.00 557.00", "assume meters=1");
    }

    @Test
    void aMadeUpInputAddsNoPriceAndLiesInItsBands() {
        String tariff = """
                inputs: {fuel: {type: number, required: yes}, lamps: {type: list, required: yes}}
                charges:
                  - {id: f, per: kwh, price: fuel}
                  - {id: l, amount: {each: lamps, bands: [{from: 100, up_to: 175, then: %s}]}}""";
        assertThat(succession(tariff.formatted("3.00"), tariff.formatted("3.30"))
                        .diff()
                        .out())
                .contains("3.00 3.30 +10%", "fuel=0, lamps=100");
    }

    @Test
    void saysWhyTypicalBillsCannotBePriced() {
        String bar = "refusals: [{when: {quantity: kwh, above: 1}, cause: This is for lamps, remedy: Count them}]\n";
        assertThat(succession(bar + energy("0.10"), bar + energy("0.11")).diff().words())
                .contains("cannot be priced", "This is for lamps");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            charges: [{id: a, amount: 1}]  | charges: [{id: a, amount: 1, unless: []}] | (none) → []
            charges: [{id: a, amount: 1}, {id: b, amount: 1}] | charges: [{id: b, amount: 1}, {id: a, amount: 1}] | a, b → b, a
            quantities: {line: {is: kwh}};charges: [{id: a, amount: line}] | quantities: {line: {is: days}};charges: [{id: a, amount: line}] | kwh → days
            conditions: {terms: first_bill};charges: [{id: a, amount: 1, when: terms}] | conditions: {terms: {not: first_bill}};charges: [{id: a, amount: 1, when: terms}] | first_bill → (none)
            charges: [{id: a, amount: 1, cite: {why: w}}] | charges: [{id: a, amount: 1, cite: {why: w, evidence: inferred}}] | → inferred
            """)
    void anEditOfAnyKeyIsSeen(String older, String newer, String says) {
        Run run = edit("2024-01-01", older.replace(';', '\n'), newer.replace(';', '\n'))
                .diff();
        assertThat(run.out()).as(run.err()).contains(says, "rewrites the past");
    }

    @Test
    void aCitationRewritesNothing() {
        assertThat(edit("2024-01-01", energy("0.10"), energy("{value: 0.10, line: 4}"))
                        .diff()
                        .out())
                .contains("(none) → 4")
                .doesNotContain("rewrites", "Typical", "No case bills");
    }

    @Test
    void aVersionStillToComeMayBeCorrected() {
        edit("2030-01-01", energy("0.10"), energy("0.11"));
        assertThat(work.diff().out()).contains("rewrites the past", "give --today");
        assertThat(work.diff("--today", "2030-01-01").out()).contains("rewrites the past");
        assertThat(work.diff("--today", "2029-12-31").out())
                .contains("after 2029-12-31")
                .doesNotContain("rewrites");
        work.write("old/x/utility.yaml", Workspace.UTILITY + "known_through: 2025-06-30");
        assertThat(work.diff().out()).contains("after 2025-06-30").doesNotContain("rewrites");
    }

    @Test
    void aVersionMayBeAddedBeforeOneThatIsStillToCome() {
        succession(energy("0.10"), energy("0.11")).file("old new", "a", "2026-01-01", energy("0.12"));
        assertThat(work.diff("--today", "2024-12-01").out()).doesNotContain("rewrites");
        assertThat(work.diff("--today", "2026-02-01").out()).contains("rewrites the past");
    }

    @Test
    void aNewDatedRowFollowsTheRowBeforeAndLeavesThePastAlone() {
        String first = "{dated: [{from: 2024-01-01, then: 0.02}";
        Run run = edit("2024-01-01", energy(first + "]}"), energy(first + ", {from: 2024-07-01, then: 0.25}]}"))
                .diff();
        assertThat(run.out())
                .contains("is 12.5 times", "500 kWh 2024-07 10.00 125.00")
                .doesNotContain("rewrites");
        assertThat(work.diff("--today", "2024-07-01").out()).contains("rewrites the past");
    }

    @Test
    void movingAFutureDateIntoThePastRewritesIt() {
        String charge = "charges: [{id: a, amount: 1, when: {%s}}]";
        edit(
                "2024-01-01",
                charge.formatted("from: 2030-01-01, until: 2031-01-01"),
                charge.formatted("until: 2031-01-01"));
        assertThat(work.diff("--today", "2025-01-01").out()).contains("rewrites the past");
    }

    @Test
    void namesAChangedFigureThatNoCaseReaches() {
        String blocks = "charges: [{id: e, label: Energy, per: kwh, blocks: [{size: 600, price: %s}, {price: %s}]}]";
        edit("2024-01-01", blocks.formatted("0.10", "0.12"), blocks.formatted("0.11", "0.13"))
                .write("cases/a.yaml", """
                        {format: 1, name: N, basis: snapshot, tariff: x/a, bills: [
                          {from: 2024-02-01, to: 2024-02-29, inputs: {kwh: 100}, lines: [{id: e, amount: 10.00}], total: 10.00}]}""");
        Run run = work.diff("--cases", work.path("cases"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains("1 of 1 bills moved", "No case bills x/a 2024-01-01: Energy, block 2 price 0.13.")
                .containsOnlyOnce("No case bills");
        assertThat(work.diff("--cases", work.path("cases"), "--allow-moves").status())
                .isZero();
    }

    @Test
    void aUtilitysEditIsListedOnce() {
        work.file("old new", "a", "2024-01-01", energy("0.10"))
                .file("old new", "b", "2024-01-01", energy("0.10"))
                .write("new/x/utility.yaml", Workspace.UTILITY + "rounding: total-only");
        assertThat(work.diff().out())
                .containsOnlyOnce("total-only")
                .contains("moves x/a (2024-01-01); x/b (2024-01-01)", "rewrites the past");
    }
}
