package org.rebill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsageMemoryTest {
    @TempDir
    Path folder;

    /** Newest first, and with every account open until the last month, which is the order that holds the most. */
    @Test
    void twoHundredThousandRowsAreBilledInASmallHeap() throws Exception {
        Path usage = folder.resolve("usage.csv");
        Path bills = folder.resolve("bills.csv");
        try (Writer out = Files.newBufferedWriter(usage)) {
            out.write("account,from,to,kwh,billed\n");
            for (int month = 10; month > 0; month--) {
                YearMonth cycle = YearMonth.of(1979, month);
                for (int account = 0; account < 20_000; account++)
                    out.write(account + "," + cycle.atDay(1) + "," + cycle.atEndOfMonth() + "," + account % 2 * 850
                            + "," + account + ".25\n");
            }
        }
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Xmx80m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "replay",
                        usage.toString(),
                        "--tariff=a-5",
                        "--output=" + bills)
                .start();
        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).isEmpty();
        assertThat(process.waitFor()).isZero();
        try (Stream<String> rows = Files.lines(bills)) {
            assertThat(rows.skip(1).collect(Collectors.groupingBy(row -> row.split(",", -1)[7], Collectors.counting())))
                    .isEqualTo(Map.of("4.00", 100_000L, "22.03", 100_000L));
        }
    }
}
