package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
    @Test
    void anAnnualMinimumThatWasLeftOutIsNamed(@TempDir Path scratch) throws IOException {
        Path bills = Files.writeString(
                scratch.resolve("bills.csv"),
                "from,to,kwh,billed\n1979-01-01,1979-01-31,10,4.00\n1979-12-01,1979-12-31,100,8.31\n");
        // 4 + 25 x 0.0681 + 50 x 0.0522 = 8.31, without the 35.69 that brings the year to 48.
        assertThat(Run.of("audit", bills.toString(), "--tariff", "e-3", "--format", "csv")
                        .out())
                .contains("-35.69,explained,clause-omitted,");
    }

    private static final String EXAMPLE = "examples/audit-planted-errors.csv";

    @TempDir
    Path folder;

    private Run audit(String text, String... options) throws IOException {
        String file = Files.writeString(folder.resolve("bills.csv"), text).toString();
        return Run.of(
                Stream.concat(Stream.of("audit", file), Stream.of(options)).toArray(String[]::new));
    }

    @Test
    void namesTheExamplesPlantedErrors() {
        Run run = Run.of("audit", EXAMPLE, "--format", "csv");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .containsSubsequence(
                        "explained,wrong-version",
                        ",match,",
                        "explained,clause-omitted",
                        "explained,late-payment",
                        "explained,fuel-month",
                        "41.07,unexplained",
                        "kWh",
                        ",match,");
    }

    /** 850 kWh on A-5 is 22.03, and its fuel at 3.0 mills is 1.45. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            23.48, | 0 | ,match,
            $23.48,1.45 | 0 | ,match,
            23.48,1.50 | 1 | was billed at $1.50, and computes to $1.45
            23.56, | 1 | not a proven error
            23.13,0 | 1 | late-payment+clause-omitted
            , | 2 | ,unchecked,
            lots, | 2 | ,unchecked,
            """)
    void judgesOneBill(String billed, int status, String expected) throws IOException {
        Run run = audit(
                "tariff,from,to,kwh,wholesale_fuel,billed,billed_fuel\na-5,1978-06-01,1978-06-30,850,3.0," + billed
                        + "\n",
                "--format",
                "csv");
        assertThat(run.out()).contains(expected);
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void flagsWhatElseIsAmiss() throws IOException {
        Run run = audit(
                "account,tariff,from,to,kwh,kw,billed,estimated\n,tou-commercial,2004-03-01,2004-03-31,,900,1,yes\n,tou-commercial,2004-05-01,2004-05-31,,900,1,\n"
                        .replace("kwh,", "kwh_llh,kwh_hlh,")
                        .replace(",,900", ",1,1,900"),
                "--reads",
                "examples/tou-march-2004.csv",
                "--tolerance",
                "9999",
                "--format",
                "csv");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("The read was estimated", "but the reads add up to", "No period covers 2004-04-01", "800");
    }

    @Test
    void aRecordHoldsUntilAnInputChanges() throws IOException {
        Path record = folder.resolve("record.json");
        String bills = Files.readString(Path.of(EXAMPLE));
        audit(bills, "--format", "json", "--output", record.toString());
        assertThat(record).hasContent(audit(bills, "--format", "json").out());
        assertThat(Run.of("verify", record.toString()).status()).isZero();

        audit(bills.replace("38300", "38400"));
        Run changed = Run.of("verify", record.toString());
        assertThat(changed.status()).isEqualTo(1);
        assertThat(changed.out()).contains("bills.csv: ", "no longer holds");
    }

    @Test
    void aRecordCannotAskForAFileToBeWritten() throws IOException {
        Path record = Files.writeString(
                folder.resolve("record.json"),
                "{\"format\": 1, \"arguments\": [\"list\", \"--output\", \""
                        + folder.resolve("written").toString().replace('\\', '/') + "\"]}");
        assertThat(Run.of("verify", record.toString()).status()).isEqualTo(2);
        assertThat(folder.resolve("written")).doesNotExist();
    }

    @Test
    void compareRanksAndMarksTheIneligible() throws IOException {
        Path usage = Files.writeString(folder.resolve("usage.csv"), "from,to,kwh,kw\n1978-06-01,1978-06-30,1000,100\n");
        // 175 + 26.10 against 175 + 30.60, and 150 + 23 before the change
        assertThat(Run.of(
                                "compare",
                                usage.toString(),
                                "--tariff",
                                "llp-2",
                                "--tariff",
                                "llp-1",
                                "--tariff",
                                "llp-1@1978-01-01",
                                "--format",
                                "csv")
                        .out())
                .containsSubsequence(
                        "1,salt-river/llp-1@1978-01-01,173.00,0.00,yes",
                        "2,salt-river/llp-1,201.10,28.10,yes",
                        "3,salt-river/llp-2,205.60,32.60,no");
    }
}
