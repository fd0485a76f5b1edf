package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Correcting and saving a layout, and messages that name the file which holds the bad cell. */
class LayoutsCommandTest {
    @TempDir
    Path folder;

    private String file(String name, String... lines) throws IOException {
        return Files.write(folder.resolve(name), List.of(lines)).toString();
    }

    @Test
    void aSavedLayoutReadsNextMonthsFileInAnyOrder() throws IOException {
        String may = file("may.csv", "Start,End,Main kWh,Shop kWh", "17/05/1978,16/06/1978,800,50");
        String layout = folder.resolve("layout.yaml").toString();
        assertThat(Run.of("reads", may).err()).contains("--column \"Shop kWh=ROLE\"");
        assertThat(Run.of("reads", may, "--column", "Shop kWh=kwh_part", "--save-layout", layout)
                        .status())
                .isZero();

        String july = file("july.csv", "Shop kWh,End,Start,Main kWh", "25,06/08/1978,07/07/1978,825");
        assertThat(Run.of("replay", july, "--tariff=a-5", "--layout", layout, "--format=csv")
                        .out())
                .contains("1978-07-07,1978-08-06,850,,22.03");
        String other = file("other.csv", "Start,End,Main kWh", "17/05/1978,16/06/1978,800");
        assertThat(Run.of("replay", other, "--tariff=a-5", "--layout", layout).err())
                .contains("has the column Shop kWh");
    }

    @Test
    void aLayoutOfFormatOneOpens() throws IOException {
        String layout = file(
                "layout.yaml",
                "format: 1",
                "date_order: dmy",
                "unit: wh",
                "tables:",
                "  - rows: bills",
                "    columns:",
                "      - {heading: P, role: from}",
                "      - {heading: Q, role: to}",
                "      - {heading: R, role: kwh}");
        assertThat(Run.of(
                                "replay",
                                file("in.csv", "P,Q,R", "07/07/1978,06/08/1978,850000"),
                                "--tariff=a-5",
                                "--layout",
                                layout,
                                "--format=csv")
                        .out())
                .contains("1978-07-07,1978-08-06,850,,22.03");
    }

    @Test
    void aLayoutIsNeverSavedOverAnInput() throws IOException {
        String usage = file("in.csv", "from,to,kwh", "1978-06-01,1978-06-30,850");
        assertThat(Run.of("reads", usage, "--save-layout", usage).err()).contains("would replace an input");
    }

    @ParameterizedTest
    @CsvSource({
        "Nope=ignore,No file has a column named Nope",
        "kwh=kwhh,Did you mean kwh",
        "kwh,does not give a heading and a role"
    })
    void aMistypedColumnIsRefused(String option, String message) throws IOException {
        Run run = Run.of(
                "replay",
                file("in.csv", "from,to,kwh", "1978-06-01,1978-06-30,850"),
                "--tariff=a-5",
                "--column",
                option);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void thePlainFormOfAHistoryGivesTheSameAudit() throws IOException {
        String plain = file(
                "plain.csv",
                Run.line("reads examples/portal-bills.csv --format csv").out());
        assertThat(Run.line("audit " + plain + " --tariff a-5 --format csv").out())
                .isEqualTo(Run.line("audit examples/portal-bills.csv --tariff a-5 --format csv")
                        .out())
                .contains("22.03,0.00,match");
    }

    @ParameterizedTest
    @CsvSource({"--factors,month,1978-05", "--accounts,account,a"})
    void aBadCellIsNamedInItsOwnFile(String option, String key, String row) throws IOException {
        String usage = file("in.csv", "account,from,to,kwh", "a,1978-06-01,1978-06-30,850");
        Run run = Run.of(
                "replay",
                usage,
                "--tariff=a-5",
                "--allow-inferred",
                option,
                file("side.csv", key + ",wholesale_fuel", row + ",#DIV/0!"));
        assertThat(run.err()).contains("side.csv:2: \"Wholesale fuel", "is \"#DIV/0!\"", "Correct wholesale_fuel.");
    }

    @Test
    void aPowerFactorOfUnderOnePercentIsImpossible() {
        assertThat(Run.line(
                                "bill llp-1 --from 1978-06-01 --to 1978-06-30 --kwh 41200 --kw 212 --set power_factor=0.85%")
                        .err())
                .contains("impossible power factor", "85%");
    }
}
