package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A fleet in a heap that cannot hold its priced bills. On A-5, 500 kWh cost 4 + 1.135 + 1.42 + 2.27 + 6.45, which rounds
 * to $15.28, and each further 100 kWh up to 1,000 costs $1.93. Fuel at its base of 1.5 mills adds nothing.
 */
class SmallHeapTest {
    private static final int ACCOUNTS = 2400;
    private static final String HEAP = "-Xmx56m -Xmn8m";

    @TempDir
    static Path folder;

    /** Every eighth account has $2.50 on each bill. The others have it on April's alone, which only the fleet bears out. */
    @BeforeAll
    static void writeBills() throws IOException {
        List<String> rows = new ArrayList<>(List.of("account,tariff,from,to,kwh,billed,wholesale_fuel"));
        for (int month = 1; month <= 12; month++) {
            YearMonth cycle = YearMonth.of(1979, month);
            for (int account = 0; account < ACCOUNTS; account++) {
                int hundreds = (account + month) % 6;
                int cents = 1528 + 193 * hundreds + (account % 8 == 0 || month == 4 ? 250 : 0);
                rows.add("A" + account + ",a-5," + cycle.atDay(1) + "," + cycle.atEndOfMonth() + ","
                        + (500 + 100 * hundreds) + "," + BigDecimal.valueOf(cents, 2) + ",1.5");
            }
        }
        Files.write(folder.resolve("bills.csv"), rows);
        Files.createDirectory(folder.resolve("temporary"));
    }

    private static Run run(String heap, String words) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:ActiveProcessorCount=2",
                "-Djava.io.tmpdir=temporary"));
        command.addAll(List.of(heap.split(" ", -1)));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(words.split(" ", -1)));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        int status = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        assertThat(folder.resolve("temporary")).isEmptyDirectory();
        return new Run(status, Files.readString(out), Files.readString(err));
    }

    @Test
    void oddRowsAmongReadsSortedByTimeDoNotFillTheHeap() throws Exception {
        int meters = 3000;
        List<String> rows = new ArrayList<>(List.of("account,start,kwh"));
        for (int hour = 0; hour < 100; hour++) {
            String start = "," + LocalDateTime.parse("1979-01-01T00:00").plusHours(hour) + ",";
            for (int meter = 0; meter < meters; meter++) rows.add(meter + start + (meter == 7 ? "1 kWh" : "1"));
        }
        Files.write(folder.resolve("reads.csv"), rows);
        Run run = run(
                "-Xmx40m -Xmn8m",
                "replay reads.csv --tariff a-5 --set wholesale_fuel=1.5 --from 1979-01-01 --to 1979-01-04 --format csv");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out().lines().skip(1)).hasSize(meters).allMatch(bill -> bill.contains(",1979-01-04,96,"));
    }

    @Test
    void anAuditWithAClaimFindsWhatAccountsShare() throws Exception {
        Run run = run(HEAP, "audit bills.csv --claim-date 1980-06-01 --interest 6%");
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        // (300 x 12 + 2,100) x 2.50
        assertThat(run.words())
                .contains("Audit of 28,800 bills: 1 finding", "Recoverable $14,250.00", "5700 bills of 2400 accounts");
    }

    @Test
    void aComparisonRanksEveryAccount() throws Exception {
        Run run = run(HEAP, "compare bills.csv --tariff a-5 --tariff b-2 --format csv");
        assertThat(run.status()).as(run.err()).isZero();
        // 12 x 15.28 + 2 x (0 + 1 + ... + 5) x 1.93
        assertThat(Run.records(run.out()))
                .hasSize(2 * ACCOUNTS)
                .filteredOn(row -> row.get("tariff").endsWith("/a-5"))
                .hasSize(ACCOUNTS)
                .allMatch(row -> row.get("total").equals("241.26"));
    }

    @Test
    void aDiffMovesEveryBill() throws Exception {
        Path filed = Path.of("tariff-archive/tariffs/salt-river");
        for (String side : List.of("old", "new")) {
            for (String name : List.of("utility.yaml", "a-5/psc-6.yaml", "a-5/1978-05-17.yaml")) {
                Path copy = folder.resolve(side + "/salt-river/" + name);
                Files.createDirectories(copy.getParent());
                String text = Files.readString(filed.resolve(name));
                Files.writeString(copy, side.equals("new") ? text.replace("value: 0.0284", "value: 0.0294") : text);
            }
        }
        Run run = run(HEAP, "diff old new --usage bills.csv");
        // 50 kWh at $0.001 more
        assertThat(run.words()).as(run.err()).contains("28800 of 28800 bills moved. Total change: +$1,440.00.");
    }

    @Test
    void aLargeRecordIsVerifiedToItsLastBill() throws Exception {
        Path record = folder.resolve("record.json");
        assertThat(run(HEAP, "replay bills.csv --output record.json").status()).isZero();
        assertThat(Files.size(record)).isGreaterThan(40 << 20);
        String text = Files.readString(record);
        int last = text.lastIndexOf("\"total\" : \"") + "\"total\" : \"".length();
        Files.writeString(record, text.substring(0, last) + "1" + text.substring(last));
        Run run = run(HEAP, "verify record.json");
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.words()).contains("A2399", "total was 124.93 and is now 24.93", "Changes: 1.");
    }

    @Test
    void runningOutLeavesOneMessageAndNoFile() throws Exception {
        Path reports = Files.createDirectory(folder.resolve("reports"));
        Run run = run("-Xmx9m -Xmn1m", "audit bills.csv --output reports/audit.html");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .startsWith("rebill: The input does not fit in memory.")
                .contains("REBILL_OPTS=-Xmx");
        assertThat(reports).isEmptyDirectory();
    }
}
