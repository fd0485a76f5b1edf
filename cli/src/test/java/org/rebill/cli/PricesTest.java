package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two days of 24 kWh, at $50 and $100 a MWh: 3.60 x 1.08 = 3.89 for supply, and 2.00 of the customer charge. */
class PricesTest {
    private static final String TARIFFS = "golden-bills/fixtures/tariffs";
    private static final String DAYS = " --from 2024-07-09 --to 2024-07-10 --archive " + TARIFFS;

    @TempDir
    Path folder;

    private Path reads;
    private Path prices;

    @BeforeEach
    void files() throws IOException {
        reads = Files.writeString(
                folder.resolve("reads.csv"),
                IntStream.range(0, 48)
                        .mapToObj(hour -> LocalDateTime.of(2024, 7, 9, 0, 0).plusHours(hour) + ",1\n")
                        .collect(Collectors.joining("", "start,kwh\n", "")));
        prices = Files.writeString(
                folder.resolve("prices.csv"), "date,price,event\n2024-07-09,50,yes\n2024-07-10,100,\n");
    }

    private Run bill(String tariff, String more) {
        return Run.line("bill example/" + tariff + DAYS + " --reads " + reads + " --prices " + prices + " " + more);
    }

    @Test
    void theExplanationGivesTheKwhAndTheWeightedMeanPrice() {
        assertThat(bill("hourly", "--explain").words())
                .contains("5.89", "48 [metered kWh] x 0.075 [weighted mean price");
    }

    @ParameterizedTest
    @CsvSource({"Price (c/kWh), 5, 10", "day_ahead $/kWh, 0.05, 0.1", "LMP, 50, 100"})
    void aHeadingThatDecidesIsNoted(String heading, String first, String second) throws IOException {
        Files.writeString(prices, "date," + heading + "\n2024-07-09," + first + "\n2024-07-10," + second + "\n");
        assertThat(bill("hourly", "--format json").out()).contains("5.89", "prices-column");
    }

    @Test
    void aMissingPriceNamesTheFileAndTheTime() throws IOException {
        Files.writeString(prices, "start,end,price\n2024-07-09 00:00,2024-07-10 07:00,50\n");
        Run run = bill("hourly", "");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("prices.csv: \"Day-ahead price\" has no price for 2024-07-10T07:00-05:00");
    }

    @Test
    void anOrdinaryPeakFlagIsNoListOfEvents() throws IOException {
        Files.writeString(prices, "date,price,peak\n2024-07-09,50,Y\n2024-07-10,100,Y\n");
        assertThat(bill("critical-peak", "").err())
                .contains("No column gives \"Critical peak days\"", "Give the heading critical_peak");
    }

    /** With the event: 4 x 0.90 + 6 x 0.20 + 38 x 0.08 = 7.84. */
    @Test
    void everyCommandTakesPrices() throws IOException {
        String run = " --tariff example/hourly --prices " + prices;
        assertThat(Run.line("replay " + reads + DAYS + run).out()).contains("5.89");
        assertThat(Run.line("compare " + reads + DAYS + run + " --tariff example/critical-peak")
                        .out())
                .contains("5.89", "7.84");
        Path usage = Files.writeString(folder.resolve("bills.csv"), "from,to,billed\n2024-07-09,2024-07-10,5.89\n");
        Run audit = Run.line("audit " + usage + " --archive " + TARIFFS + " --reads " + reads + run);
        assertThat(audit.status()).as(audit.out() + audit.err()).isZero();
        Run diff = Run.line("diff " + TARIFFS + " " + TARIFFS + " --usage " + usage + " --reads " + reads + run);
        assertThat(diff.status()).as(diff.out() + diff.err()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"hourly", "critical-peak"})
    void aSavedCaseHoldsItsPrices(String tariff) throws IOException {
        Path cases = folder.resolve("cases");
        assertThat(bill(tariff, "--save-case " + cases).status()).isZero();
        Files.delete(prices);
        SchemaTest.assertValid(cases);
        Run test = Run.line("test " + cases + " --archive " + TARIFFS);
        assertThat(test.status()).as(test.out() + test.err()).isZero();
    }

    /** The first day costs 24 x 0.05 = 1.20 and the second 2.40, and 1.20 x 2 + 2.40 x 3 = 9.60. */
    @Test
    void aDatedFactorAndALookBackSeeEachDaysOwnReads() throws IOException {
        Path utility =
                Files.createDirectories(folder.resolve("tariffs/own/spot")).getParent();
        Files.writeString(utility.resolve("utility.yaml"), "format: 1\nname: Own\nzone: America/Chicago\n");
        Files.writeString(utility.resolve("spot/2024-01-01.yaml"), """
                format: 1
                title: Spot
                effective: 2024-01-01
                prices: {spot: {unit: $/MWh}}
                quantities:
                  cost: {is: {product: [{priced: kwh, at: spot}, {dated: [{then: 2}, {from: 2024-07-10, then: 3}]}]}}
                charges:
                  - {id: deferred, label: Deferred supply, amount: {total: cost, earlier_months: 2}}
                """);
        Path usage = Files.writeString(
                folder.resolve("bills.csv"), "from,to\n2024-07-09,2024-07-10\n2024-07-11,2024-08-09\n");
        Run run = Run.line("replay " + usage + " --tariff own/spot --archive " + utility.getParent() + " --reads "
                + reads + " --prices " + prices);
        assertThat(run.out()).as(run.err()).contains("9.60");
    }

    @Test
    void theFileIsGuardedAndRecorded() throws IOException {
        assertThat(bill("hourly", "--output " + prices).status()).isEqualTo(2);
        assertThat(Files.readString(prices)).startsWith("date,price");
        Path record = folder.resolve("record.json");
        bill("hourly", "--format json --output " + record);
        assertThat(Run.line("verify " + record).status()).isZero();
        Files.writeString(prices, Files.readString(prices) + "2024-07-11,60,\n");
        Run changed = Run.line("verify " + record);
        assertThat(changed.out() + changed.err()).contains("prices.csv");
        assertThat(changed.status()).isNotZero();
    }
}
