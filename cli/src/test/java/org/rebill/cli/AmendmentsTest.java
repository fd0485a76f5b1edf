package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Amounts are model-labelled, with the arithmetic beside them. */
class AmendmentsTest {
    private Town town;

    @BeforeEach
    void writeTheFirstVersion(@TempDir Path folder) {
        town = new Town(folder);
        town.version("home/2020-01-01", """
      source: old
      cite: {sheet: 1}
      charges:
        - {id: customer, label: Customer, amount: 10}
        - {id: energy, label: Energy, per: kwh, blocks: [{size: 500, price: 0.10}, {price: 0.20}]}
        - {id: tax, percent: 10%, of: all}
      """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    # (20 + 50 + 80) x 1.1
    {id: customer, amount: 20}                                      | 165.00
    # (10 + 50 + 120) x 1.1
    {id: energy, blocks: {2: {price: 0.30}}}                        | 198.00
    # 130 x 1.1
    {id: customer, removed: yes}                                    | 143.00
    # (10 + 90) x 1.1
    {id: energy, blocks: removed, price: 10, price_unit: cents}     | 110.00
    # 150 x 1.1, and 140 x 1.1 + 10
    {id: storm, amount: 10, before: tax}                            | 165.00
    {id: storm, amount: 10, after: tax}                             | 164.00
    """)
    void changesOnlyWhatItStates(String change, String total) {
        town.version("home/2024-01-01", "amends: 2020-01-01\ncharges: [" + change + "]");
        assertThat(town.june("").json("total")).isEqualTo(total);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    {id: custmer, amount: 20}          | has no charge custmer
    {id: energy, price: 0.1}           | `blocks: removed`
    {id: energy, blocks: {3: {}}}      | from 1 to 2
    {id: energy, cap: removed}         | no cap to remove
    """)
    void refusesAChangeToWhatIsNotThere(String change, String cause) {
        town.version("home/2024-01-01", "amends: 2020-01-01\ncharges: [" + change + "]");
        assertThat(town.june("").err()).contains("2024-01-01.yaml:4", cause);
    }

    @Test
    void eachFigureKeepsTheSheetThatPrintedIt() {
        town.version(
                "home/2024-01-01",
                "amends: 2020-01-01\nsource: new\ncite: {sheet: 7}\ncharges: [{id: energy, blocks: {2: {price: 0.30}}}]");
        assertThat(town.run("show home --format csv").out())
                .containsPattern("0.10,printed,.*old.*1")
                .containsPattern("0.30,printed,.*new.*7");
    }

    @Test
    void aWithdrawnScheduleIsRefusedAndNotListed() {
        town.version(
                "home/2024-01-01", "amends: 2020-01-01\nuntil: 2024-06-29\nsuccessor: town/flat\nclosed: 2024-02-01");
        assertThat(town.june("").err()).contains("withdrawn after 2024-06-29", "under town/flat");
        assertThat(town.june("--as-of 2024-06-29").json("total")).isEqualTo("154.00");
        assertThat(town.run("list --on 2024-06-29 --format csv").out())
                .contains("town/home,2024-01-01", "closed from 2024-02-01")
                .doesNotContain("town/home,2020");
        assertThat(town.run("list --on 2024-06-30").out()).doesNotContain("town/home");
    }

    @Test
    void daysBetweenAnEndAndTheNextVersionAreRefused() {
        town.version("home/2024-01-01", "amends: 2020-01-01\nuntil: 2024-06-10");
        town.version("home/2024-06-12", "amends: 2024-01-01");
        assertThat(town.june("").err()).contains("ended after 2024-06-10", "begins on 2024-06-12");
    }

    @Test
    void ratesForBillsRenderedGoByTheBillsDate() throws IOException {
        town.version(
                "home/2024-07-03",
                "amends: 2020-01-01\napplies_to: bills-rendered\ncharges: [{id: customer, amount: 20}]");
        assertThat(town.june("").err()).contains("needs its bill date");
        assertThat(town.june("--set bill_date=2024-07-02").json("total")).isEqualTo("154.00");
        Path usage = Files.writeString(
                town.folder().resolve("usage.csv"), "from,to,Bill Date,kwh\n6/1/2024,6/30/2024,7/3/2024,900\n");
        assertThat(town.run("replay --tariff home --format json " + usage).json("total"))
                .isEqualTo("165.00");
    }

    @Test
    void anInterimRateBillsAsThingsStoodAndTheRefundIsTheDifference() throws IOException {
        town.version("home/2024-01-01", "amends: 2020-01-01\ninterim: yes\ncharges: [{id: customer, amount: 30}]");
        town.version(
                "home/2024-01-01-final",
                "amends: 2024-01-01\nreplaces: 2024-01-01\nissued: 2024-09-16\ncharges: [{id: customer, amount: 20}]");
        assertThat(town.june("--known-on 2024-09-15").out()).contains("\"176.00\"", "\"interim\"");
        assertThat(town.june("--known-on 2024-09-16").out())
                .contains("\"165.00\"")
                .doesNotContain("\"interim\"");
        assertThat(town.june("--known-on 2023-12-31").json("total")).isEqualTo("154.00");
        Path usage = Files.writeString(town.folder().resolve("usage.csv"), "from,to,kwh\n2024-06-01,2024-06-30,900\n");
        assertThat(town.run("compare --tariff home@known=2024-07-01 --tariff home --format csv " + usage)
                        .out())
                .contains("176.00,11.00");
        assertThat(town.run("history home").out()).contains("replaced by a later order");
    }

    @Test
    void evidenceOfReplacementReachesTheBill() {
        town.version(
                "home/2021-01-01",
                "amends: 2020-01-01\nknown_through: 2022-01-01\nreplaced: {by: 2024-06-30, source: new, evidence: A later record has 12.00}");
        assertThat(town.june("").out())
                .contains("154.00", "known to hold through 2022-01-01", "A later record has 12.00. (New, 2024-05-01)");
    }

    @Test
    void aBrokenNeighbourStopsOnlyItself() {
        town.version("shop/2020-01-01", "charges: [");
        assertThat(town.june("").json("total")).isEqualTo("154.00");
        assertThat(town.run("list").err()).contains("shop");
    }

    @Test
    void anAmendmentOfInterimRatesFollowsTheFinalOrder() {
        town.version("home/2024-01-01", "amends: 2020-01-01\ninterim: yes\ncharges: [{id: customer, amount: 30}]");
        town.version("home/2024-05-01", "amends: 2024-01-01\ncharges: [{id: tax, percent: 20%}]");
        town.version(
                "home/2024-01-01-final",
                "amends: 2024-01-01\nreplaces: 2024-01-01\nissued: 2024-09-16\ncharges: [{id: customer, amount: 20}]");
        // 160 x 1.2, and 150 x 1.2
        assertThat(town.june("--known-on 2024-07-01").out()).contains("\"192.00\"", "\"interim\"");
        assertThat(town.june("").out()).contains("\"180.00\"").doesNotContain("\"interim\"");
    }

    @Test
    void aNewValueMustSayWhetherItIsRoundedAsTheOldWas() {
        town.version(
                "home/2023-01-01", "amends: 2020-01-01\ncharges: [{id: customer, amount: {value: 10.4, round: up}}]");
        town.version("home/2024-01-01", "amends: 2023-01-01\ncharges: [{id: customer, amount: 19.5}]");
        assertThat(town.june("").err()).contains("round: removed");
        town.version(
                "home/2024-01-01",
                "amends: 2023-01-01\ncharges: [{id: customer, amount: {value: 19.5, round: removed}}]");
        // 149.50 x 1.1
        assertThat(town.june("").json("total")).isEqualTo("164.45");
    }

    @Test
    void blocksThatDidNotChangeArePricedWholeHoweverTheUseFell() {
        town.version(
                "home/2024-06-16",
                "amends: 2020-01-01\nrate_change: changed-lines\ncharges: [{id: customer, amount: 20}]");
        // (5 + 10 + 130) x 1.1
        assertThat(town.june("--set kwh_before_change=900").json("total")).isEqualTo("159.50");
    }
}
