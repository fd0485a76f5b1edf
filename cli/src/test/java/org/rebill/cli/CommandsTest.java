package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String JUNE = " --from 1978-06-01 --to 1978-06-30 ";

    @ParameterizedTest
    @ValueSource(
            strings = {"", "list", "show", "history", "bill", "replay", "reads", "compare", "check", "test", "diff"})
    void everyExampleInTheHelpRuns(String command) {
        List<String> examples = Run.line(command + " --help")
                .out()
                .replace("\\\n", "")
                .lines()
                .filter(line -> line.startsWith("  rebill "))
                .toList();
        assertThat(examples)
                .isNotEmpty()
                .allSatisfy(example -> assertThat(Run.line(example.substring("  rebill ".length()))
                                .status())
                        .isZero());
    }

    /** 4 + 1.135 + 1.42 + 2.27 + 6.45 + 350 x .0193 = 22.03, and 5% more is 23.13. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --format text | $22.03
            --format text | next 350 kWh $0.0193 6.755
            --explain | line 29; repaired from ",0454"
            --format csv | ,salt-river/a-5,1978-05-17,1978-06-01,1978-06-30,850,,22.03,23.13,
            --format json | "total" : "22.03"
            """)
    void aBillInEachFormat(String option, String expected) {
        assertThat(Run.line("bill A-5" + JUNE + "--kwh 850 " + option).words()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            list --format json | "tariff" : "salmon-river/irrigation"
            show lpr --on 1978-01-01 | lpr_demand
            show rv-park --format csv | 105.00,printed
            history llp-1 --format csv | 1.50,1.75,+16.7%,no
            history lpr | -30.0%
            --version | rebill 1.
            """)
    void describesTheArchive(String command, String expected) {
        assertThat(Run.line(command).out()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bill a-6 JUNE --kwh 1 | Did you mean salt-river/a-5?
            bill a-5 JUNE --kwh 1 --set transformer_kv=3 | Did you mean transformer_kva?
            bill llp-1 JUNE --kwh 1 | Give --kw N
            bill a-5 JUNE --kwh -5 | negative
            bill llp-1 JUNE --kwh 1 --kw 1 --set power_factor=140 | impossible power factor
            bill a-5 --from 1978-06-30 --to 1978-06-01 --kwh 1 | reversed
            bill a-5 --from 1978-06-31 --to 1978-07-30 --kwh 1 | YYYY-MM-DD
            bill rv-park JUNE --kwh 1 --kw 1 | begins on 2015-12-25
            bill a-5 --from 1978-01-01 --to 1978-01-31 --kwh 1 | --allow-inferred
            bill a-5 --from 1979-06-01 --to 1979-06-30 --kwh 1 --factors examples/fuel-1978.csv | preceding month" for 1979-05
            replay nowhere.csv | no such file
            replay examples/fuel-1978.csv --output examples/fuel-1978.csv | replace an input
            list --output nowhere/list.txt | folder does not exist
            repaly | Did you mean
            """)
    void badInputExitsTwoWithItsCause(String command, String message) {
        Run run = Run.line(command.replace(" JUNE ", JUNE));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("Exception");
    }
}
