package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class OutputFilesTest {
    private static final String BILL = "bill x/a --archive @t --from 2024-02-01 --to 2024-02-29 --kwh 1";

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.createDirectories(folder.resolve("t/x/a"));
        Files.createDirectories(folder.resolve("data"));
        Files.writeString(folder.resolve("t/x/utility.yaml"), "{format: 1, name: X, zone: UTC}");
        Files.writeString(
                folder.resolve("t/x/a/v.yaml"),
                "{format: 1, title: A, effective: unknown, charges: [{id: a, amount: 7}]}");
        Files.writeString(folder.resolve("data/usage.csv"), "from,to,kwh\n2024-02-01,2024-02-29,1\n");
        Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("data/usage.csv"));
        assertThat(run(BILL + " --save-case @cases/one.yaml").status()).isZero();
    }

    private Run run(String command) {
        return Run.of(Stream.of(command.split(" ", -1))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bill x/a --archive @t --from 2024-02-01 --to 2024-02-29 --output | t/x/a/v.yaml
            list --archive @t --output                                       | t/x/utility.yaml
            show x/a --archive @t --output                                   | t/x/a/v.yaml
            replay @data --archive @t --tariff x/a --output                  | data/usage.csv
            replay @data/usage.csv --archive @t --tariff x/a --output        | link.csv
            diff @t @t --usage @data/usage.csv --tariff x/a --output         | data/usage.csv
            diff @t @t --cases @cases --output                               | cases/one.yaml
            diff @t @t --output                                              | t/x/a/v.yaml
            test @cases --archive @t --junit                                 | cases/one.yaml
            test @cases --archive @t --junit                                 | t/x/utility.yaml
            """)
    void noCommandWritesOverWhatItReads(String command, String input) throws IOException {
        String before = Files.readString(folder.resolve(input));
        Run run = run(command + " @" + input);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("would replace an input");
        assertThat(folder.resolve(input)).hasContent(before);
    }

    @Test
    void aFileBesideTheTariffsIsReplacedAndKeepsItsPermissions() throws IOException {
        Path report = Files.writeString(folder.resolve("t/report.txt"), "old");
        Files.setPosixFilePermissions(report, PosixFilePermissions.fromString("rw-------"));
        assertThat(run(BILL + " --output @t/report.txt").status()).isZero();
        assertThat(report).content().contains("$7.00");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(report)))
                .isEqualTo("rw-------");
    }
}
