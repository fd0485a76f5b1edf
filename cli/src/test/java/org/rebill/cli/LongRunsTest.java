package org.rebill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What happens to output when a run is large, or is cut short. */
class LongRunsTest {
    private static final int ACCOUNTS = 500;

    @TempDir
    Path folder;

    /** Three months for each account, newest first, so that accounts interleave across many windows of work. */
    private Path usage(int accounts) throws IOException {
        List<String> rows = new ArrayList<>(List.of("account,tariff,from,to,kwh"));
        for (int month = 8; month >= 6; month--) {
            for (int account = 0; account < accounts; account++)
                rows.add(account + ",a-5,1978-0" + month + "-01,"
                        + YearMonth.of(1978, month).atEndOfMonth() + "," + account % 2 * 850);
        }
        return Files.write(folder.resolve("usage.csv"), rows);
    }

    private static Process start(String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command).start();
    }

    @Test
    void billsComeInTheOrderOfTheRows() throws IOException {
        Run run = Run.of("replay", usage(ACCOUNTS).toString(), "--format=csv");
        assertThat(Run.records(run.out()).stream()
                        .map(bill -> bill.get("account") + " " + bill.get("to").charAt(6) + " " + bill.get("total")))
                .containsExactlyElementsOf(IntStream.range(0, 3 * ACCOUNTS)
                        .mapToObj(row ->
                                row % ACCOUNTS + " " + (8 - row / ACCOUNTS) + (row % 2 == 0 ? " 4.00" : " 22.03"))
                        .toList());
        assertThat(run.err()).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsReported() throws IOException {
        Run run = Run.of("replay", usage(ACCOUNTS).toString(), "--output=/dev/full");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines()).singleElement().asString().contains("cannot be written");
    }

    @Test
    void aClosedPipeLeavesNoStackTraceAndNoProgressBar() throws Exception {
        Process process = start("replay", usage(ACCOUNTS).toString());
        process.getInputStream().close();
        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8).lines())
                .singleElement()
                .asString()
                .startsWith("rebill: The output cannot be written");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInterruptLeavesTheOldFileAndNoOther() throws Exception {
        Path out = Files.createDirectory(folder.resolve("out"));
        Path bills = Files.writeString(out.resolve("bills.json"), "earlier");
        Process process = start("replay", usage(20_000).toString(), "--explain", "--format=json", "--output=" + bills);
        while (process.isAlive() && out.toFile().list().length < 2) Thread.sleep(2);
        process.toHandle().destroy();
        assertThat(process.getErrorStream().readAllBytes()).isEmpty();
        assertThat(process.waitFor()).isNotZero();
        assertThat(out.toFile().list()).containsExactly("bills.json");
        assertThat(bills).hasContent("earlier");
    }

    @Test
    void readsComeOnStandardInput() throws Exception {
        Process process = start("replay", "-", "--tariff=tou-commercial", "--format=csv");
        try (OutputStream in = new GZIPOutputStream(process.getOutputStream())) {
            Files.copy(Path.of("examples/tou-march-2004.csv"), in);
        }
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("2004-03-31")
                .isEqualTo(Run.line("replay examples/tou-march-2004.csv --tariff=tou-commercial --format=csv")
                        .out());
    }
}
