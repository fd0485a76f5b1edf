package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Amounts are model-labelled, with the arithmetic beside them. Without its rider, each bill is 90.00 and a tenth more. */
class RidersTest {
    private static final String FUEL = "charges: [{id: fuel, per: kwh, price: %s}]\n";
    private Town town;

    @BeforeEach
    void writeTheSchedule(@TempDir Path folder) {
        town = new Town(folder);
        attach("rider: adjustment");
        town.version("riders/adjustment/2024-01-01", FUEL.formatted("{by: schedule, table: {home: 0.01, shop: 0.05}}"));
    }

    private void attach(String how) {
        town.version(
                "home/2020-01-01",
                "charges: [{id: energy, per: kwh, price: 0.10}, {" + how
                        + "}, {id: tax, percent: 10%, of: [energy, adjustment]}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    # 300 x 0.01 + 600 x 0.04 = 27
    charges: [{id: fuel, per: kwh, price: 0.04}]                                  | 128.70
    # 3 + 30 x 20 / 30 = 23
    charges: [{id: fuel, amount: 30}]                                             | 124.30
    charges: [{id: other, amount: 30}]                                            | 124.30
    # 3, and nothing after
    charges: []                                                                   | 102.30
    """)
    void aNewVersionBillsItsOwnDays(String charges, String total) {
        town.version("riders/adjustment/2024-06-11", charges);
        assertThat(town.june("").json("total")).isEqualTo(total);
    }

    @Test
    void aVersionThatChangesNothingSplitsNothing() {
        town.version("riders/adjustment/2024-06-11", FUEL.formatted("0.010"));
        assertThat(town.june("").out()).containsOnlyOnce("\"id\" : \"fuel\"").contains("108.90");
    }

    @Test
    void aRiderEndsAndMayBeginAgain() {
        town.version("riders/adjustment/2024-01-01", "until: 2024-06-10\n" + FUEL.formatted("0.01"));
        town.version("riders/adjustment/2024-06-21", FUEL.formatted("0.02"));
        // 3 + 6
        assertThat(town.june("").json("total")).isEqualTo("108.90");
    }

    @Test
    void aPriceThatIsAbsentDoesNotFallBackOnAnOlderOne() {
        town.version("riders/adjustment/2024-06-01", "inputs: {factor: {type: number}}\n" + FUEL.formatted("factor"));
        assertThat(town.june("").json("total")).isEqualTo("99.00");
        assertThat(town.june("--set factor=0.02").json("total")).isEqualTo("118.80");
    }

    @Test
    void anOptionalRiderBillsThoseWhoTakeIt() {
        attach("rider: adjustment, optional: yes");
        assertThat(town.june("").json("total")).isEqualTo("99.00");
        assertThat(town.june("--set adjustment=yes").json("total")).isEqualTo("108.90");
    }

    @Test
    void aRiderMayGoByTheBillsDateAndBeReplaced() {
        town.version(
                "riders/adjustment/2024-07-01", "applies_to: bills-rendered\ninterim: yes\n" + FUEL.formatted("0.03"));
        town.version(
                "riders/adjustment/2024-07-01-final",
                "amends: 2024-07-01\nreplaces: 2024-07-01\nissued: 2024-10-01\ncharges: [{id: fuel, price: 0.02}]");
        assertThat(town.june("--set bill_date=2024-06-30").json("total")).isEqualTo("108.90");
        assertThat(town.june("--set bill_date=2024-07-01").json("total")).isEqualTo("118.80");
        assertThat(town.june("--set bill_date=2024-07-01 --known-on 2024-07-01").out())
                .contains("128.70", "\"interim\"");
    }

    @Test
    void aBillOutsideWhatIsKnownOfARiderSaysSo() {
        town.version("riders/adjustment/2024-04-01", "known_through: 2024-06-29\n" + FUEL.formatted("0.01"));
        assertThat(town.june("").out()).contains("beyond-archive").doesNotContain("rider-start-unknown");
        assertThat(town.run("bill home --from 2023-12-01 --to 2023-12-31 --kwh 900 --format json")
                        .out())
                .contains("99.00", "rider-start-unknown");
    }

    @Test
    void aRidersSlipIsRefusedAtItsOwnLine() {
        town.version("riders/adjustment/2024-01-01", "charges: [{id: fuel, percent: 5%, of: [energy]}]");
        town.version("riders/adjustment/2024-02-01", "charges: [{id: fuel, percent: 5, of: [energy]}]");
        assertThat(town.june("").err()).contains("2024-02-01.yaml:4", "no percent sign");
    }

    @Test
    void aChargeForEachPeriodMustNameThePeriodsOwnEnergy() {
        town.version("home/2020-01-01", "charges: [{id: energy, for_each: period, per: kwh, price: 0.10}]");
        assertThat(town.june("").err()).contains("per: kwh_PERIOD");
    }

    @Test
    void aVersionMayMoveItsChargesAbout() {
        town.version(
                "riders/adjustment/2024-01-01", "charges: [{id: fee, percent: 10%, of: all}, {id: fund, amount: 100}]");
        town.version("riders/adjustment/2024-02-01", "amends: 2024-01-01\ncharges: [{id: fee, after: fund}]");
        // (90 + 100 + 19) x 1.1
        assertThat(town.june("").json("total")).isEqualTo("229.90");
    }

    @Test
    void aLineHasTheWordingOfItsOwnVersion() {
        town.version(
                "riders/adjustment/2024-01-01",
                "source: old\ncharges: [{id: fuel, label: Earlier, per: kwh, price: 0.01}]");
        town.version(
                "riders/adjustment/2024-08-01",
                "source: new\ncharges: [{id: fuel, label: Later, per: kwh, price: 0.02}]");
        assertThat(town.run("bill home --from 2024-06-01 --to 2024-06-30 --kwh 900")
                        .out())
                .containsPattern("(?s)Earlier .*\\[1].*\\[1] [^\n]*(?i:old)");
    }

    @Test
    void inItsOwnFilesARidersNameIsItsChargeOfThatName() {
        town.version(
                "riders/adjustment/2024-01-01",
                "charges: [{id: adjustment, amount: 10}, {id: admin, percent: 50%, of: [adjustment]}]");
        // (90 + 15) x 1.1
        assertThat(town.june("").json("total")).isEqualTo("115.50");
    }
}
