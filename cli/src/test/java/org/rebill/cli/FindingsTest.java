package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rebill.archive.Archive;
import org.rebill.engine.Biller;
import org.rebill.engine.Finding;
import org.rebill.engine.Usage;

/** Bills of 2024 under 10.00 a month and 0.1234 a kWh. Amounts are model-labelled. */
class FindingsTest {
    private Town town;

    @BeforeEach
    void writeTheSchedule(@TempDir Path folder) {
        town = new Town(folder);
        town.version(
                "home/2020-01-01",
                "charges: [{id: customer, label: Customer, amount: 10.00}, {id: energy, label: Energy, per: kwh, price: 0.1234}]");
    }

    /** Each row is a month, then the kWh, the amount and any further cells. */
    private Run audit(String columns, String options, String... rows) throws IOException {
        StringBuilder csv = new StringBuilder("from,to,kwh,billed" + columns + "\n");
        for (String row : rows) {
            YearMonth month = YearMonth.of(2024, Integer.parseInt(row.split(",", 2)[0]));
            csv.append(month.atDay(1) + "," + month.atEndOfMonth() + "," + row.split(",", 2)[1] + "\n");
        }
        return town.run("audit --tariff home " + options + " "
                + Files.writeString(town.folder().resolve("bills.csv"), csv));
    }

    private static List<String> column(Run run, String name) throws IOException {
        return Run.records(run.out()).stream().map(row -> row.get(name)).toList();
    }

    @Test
    void oneValueThatFitsARunIsAFindingThoughItFitsOneBillOnlyByChance() throws IOException {
        // At 0.1377: 137.70, 165.24 and 123.93.
        assertThat(column(audit("", "--format csv", "1,1000,147.70"), "verdict"))
                .containsExactly("unexplained");
        Run run = audit("", "--format json", "1,1000,147.70", "2,1200,175.24", "3,900,133.93");
        assertThat(run.json("story")).startsWith("From January 2024 to March 2024");
        assertThat(run.out())
                .contains("at 0.1377, where the sheet has 0.1234", "Overcharged $44.33. It is still running.");
    }

    @Test
    void aSecondMistakeInsideARunIsAFindingOfItsOwn() throws IOException {
        // 7% on 133.40, 158.08, 121.06 and 145.74; in March on 1,000 kWh read as 10,000, so 1,244.00.
        Run run = audit(
                "",
                "--format csv",
                "1,1000,142.74",
                "2,1200,169.15",
                "3,1000,1331.08",
                "4,900,129.53",
                "5,1100,155.94");
        assertThat(column(run, "finding")).containsExactly("2", "2", "1 2", "2", "2");
        assertThat(column(run, "cause").get(2)).isEqualTo("multiplier+added-percent");
    }

    @Test
    void partsOfAStatementAreSetApartOnlyWhereItsAmountIncludesThem() throws IOException {
        Run run =
                audit(",tax,previous_balance", "--format csv", "1,1000,141.40,8.00,50.00", "2,1000,142.40,8.00,70.00");
        assertThat(column(run, "difference")).containsExactly("0.00", "1.00");
    }

    @Test
    void aReversalNetsOutAndADuplicateIsAllOvercharge() throws IOException {
        Run run = audit(
                "",
                "--format csv",
                "1,2000,256.80",
                "1,-2000,-256.80",
                "1,1000,133.40",
                "2,1000,133.40",
                "2,1000,133.40");
        assertThat(column(run, "verdict")).containsExactly("cancelled", "cancelled", "match", "match", "explained");
        assertThat(column(run, "difference")).containsExactly("", "", "0.00", "0.00", "133.40");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aDifferenceThatRestsOnAMissingFactorIsInNoTotal() throws IOException {
        town.version(
                "home/2020-01-01",
                "inputs: {fuel: {type: number, months_back: 0}}\ncharges: [{id: energy, per: kwh, price: 0.10}, {id: fuel, per: kwh, price: fuel}]");
        Run run = audit("", "--format json", "1,1000,112.30", "2,2000,224.60", "3,3000,336.90");
        assertThat(run.json("overcharged")).isEqualTo("$0.00");
        assertThat(run.out()).contains("factor-missing", "implies about 0.0123");
    }

    @Test
    void theLibraryTellsTheSameFindings() {
        List<Finding> findings = Biller.strict()
                .findings(
                        Archive.builtIn().with(town.folder()).tariff("home"),
                        List.of(
                                Usage.of(LocalDate.of(2024, 1, 1), LocalDate.of(2024, 1, 31))
                                        .with("kwh", "1000")
                                        .withBilled(new BigDecimal("142.40")),
                                Usage.of(LocalDate.of(2024, 2, 1), LocalDate.of(2024, 2, 29))
                                        .with("kwh", "2000")
                                        .withBilled(new BigDecimal("274.80")),
                                Usage.of(LocalDate.of(2024, 3, 1), LocalDate.of(2024, 3, 31))
                                        .with("kwh", "1000")
                                        .withBilled(new BigDecimal("133.40"))));
        assertThat(findings).singleElement().satisfies(finding -> {
            assertThat(List.of(finding.cause(), finding.bills(), finding.amount(), finding.stillRunning()))
                    .containsExactly("wrong-figure", 2, new BigDecimal("27.00"), false);
            assertThat(finding.story()).contains("at 0.1324", "two digits swapped");
        });
    }

    @Test
    void anotherMonthsFactorIsNoMistakeWhereThisMonthsIsNotGiven() throws IOException {
        town.version(
                "home/2020-01-01",
                "inputs: {fuel: {type: number, months_back: 0}}\ncharges: [{id: energy, per: kwh, price: 0.10}, {id: fuel, per: kwh, price: fuel}]");
        assertThat(audit(",fuel", "--format json", "1,1000,120.00,0.02", "2,2000,240.00,")
                        .json("overcharged"))
                .isEqualTo("$0.00");
    }

    @Test
    void aPartIsNotTakenOffAnAmountThatPlainlyLeavesItOut() throws IOException {
        assertThat(column(
                        audit(",previous_balance", "--format csv", "1,1000,142.40,100", "2,2000,274.80,100"),
                        "difference"))
                .containsExactly("9.00", "18.00");
        town.version(
                "home/2020-01-01", "charges: [{id: energy, per: kwh, price: 0.10}, {id: tax, percent: 5%, of: all}]");
        assertThat(column(audit(",tax", "--format csv", "1,1000,107.00,7.00"), "difference"))
                .containsExactly("2.00");
    }

    @Test
    void aWrongDemandIsOneFindingWithTheRatchetThatItSets() throws IOException {
        town.version(
                "home/2020-01-01",
                "billing_demand: {ratchet: {percent: 80%, months: 11}}\ncharges: [{id: demand, per: billing_kw, price: 10.01}]");
        // 251 kW for 215, and then 80% of 251.
        Run run = audit(",kw", "--format csv", "1,50000,2512.51,215", "2,50000,2010.01,180", "3,50000,2010.01,190");
        assertThat(column(run, "finding")).containsExactly("1", "1", "1");
    }

    @Test
    void aBillThatCouldNotShowAMistakeDoesNotSayThatItHasStopped() throws IOException {
        assertThat(audit("", "", "1,1000,142.40", "2,2000,274.80", "3,0,10.00").out())
                .containsPattern("still\\s+running");
    }
}
