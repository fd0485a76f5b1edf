package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The amounts are model-labelled. From July the fixture bills 15.00 + 0.126 a kWh + 1.50, and 5% on all. */
class FlagsAndClaimTest {
    /** 250 kWh come to (15 + 31.50 + 1.50) x 1.05 = 50.40. July is billed twice, and two estimates follow. */
    private static final String BILLS = """
            account,tariff,from,to,bill_date,kwh,billed,estimated
            shop,example/rate-change,2024-07-01,2024-07-31,2024-08-02,250,50.40,
            shop,example/rate-change,2024-07-01,2024-07-31,2024-08-05,250,50.40,
            shop,example/rate-change,2024-08-01,2024-08-31,2024-09-05,250,50.40,yes
            shop,example/rate-change,2024-09-01,2024-09-30,2024-10-05,250,50.40,yes
            """;

    @TempDir
    Path folder;

    private Run audit(String options) throws IOException {
        Path bills = Files.writeString(folder.resolve("bills.csv"), BILLS);
        return Run.line("audit " + bills + " --archive golden-bills/fixtures/tariffs " + options);
    }

    @Test
    void flagsAreListedOnBillsThatMatch() throws IOException {
        assertThat(Run.records(audit("--format csv").out()))
                .extracting(row -> row.get("verdict") + ":" + row.get("flags"))
                .containsExactly(
                        "match:", "explained:", "match:estimated estimate-run", "match:estimated estimate-run");
    }

    @Test
    void interestRunsFromTheBillDateAndTheRecordHoldsTheRates() throws IOException {
        Path rates = Files.writeString(folder.resolve("rates.csv"), "from,rate\n2024-01-01,10%\n");
        Run run = audit("--claim-date 2025-08-05 --refund-months 12 --interest " + rates + " --format json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json("recoverable")).isEqualTo("$50.40");
        assertThat(run.json("interest")).isEqualTo("$5.04");
        assertThat(run.out()).contains("$50.40 x 10% x 365/365 = $5.04");

        Path record = Files.writeString(folder.resolve("record.json"), run.out());
        assertThat(Run.of("verify", record.toString()).status()).isZero();
        Files.writeString(record, run.out().replace("\"$5.04\"", "\"$6.04\""));
        assertThat(Run.of("verify", record.toString()).status()).isEqualTo(1);
        Files.writeString(record, run.out());
        Files.writeString(rates, "from,rate\n2024-01-01,10.0%\n");
        assertThat(Run.of("verify", record.toString()).status()).isEqualTo(1);
    }

    @Test
    void kwhThatTheDialsDoNotBearOutAreFlagged() throws IOException {
        Path bills = Files.writeString(folder.resolve("dials.csv"), """
                tariff,from,to,previous_reading,present_reading,multiplier,kwh,billed
                example/rate-change,2024-07-01,2024-07-31,1000,1050,1,250,50.40
                """);
        // 200 kWh x 0.126 x 1.05
        assertThat(Run.line("audit " + bills + " --archive golden-bills/fixtures/tariffs --format csv")
                        .out())
                .contains("kwh-vs-dials", "$26.46 was overpaid");
    }

    @Test
    void aDayLaterItIsOutOfTime() throws IOException {
        assertThat(audit("--claim-date 2025-08-06 --refund-months 12").out())
                .containsPattern("Recoverable +\\$0.00")
                .contains("out of time");
    }
}
