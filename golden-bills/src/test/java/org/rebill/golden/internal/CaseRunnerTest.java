package org.rebill.golden.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.Nudge;
import org.rebill.archive.internal.yaml.DataFile;

class CaseRunnerTest {
    private static final Catalog CATALOG = Catalog.builtIn();
    private static final String CASE = """
            format: 1
            name: Fifty kWh
            basis: worked
            checked:
            tariff: a-5
            bills:
              - from: 1978-06-01
                to: 1978-06-30
                inputs: {kwh: 50}
                steps:
                  - second = (50 - 25) x 0.0454 = 1.135
                lines:
                  - {id: energy, amount: 5.14, work: 4.00 + second = 5.135}
                total: 5.14
            """;

    private static GoldenCase read(String text) {
        return CaseReader.read(List.of(
                        new DataFile("case.yaml", "case.yaml", () -> new ByteArrayInputStream(text.getBytes(UTF_8)))))
                .get(0);
    }

    private static String failures(String text) {
        return String.join("\n", CaseRunner.run(read(text), CATALOG).failures());
    }

    @Test
    void aTrueCasePasses() {
        assertThat(failures(CASE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            = 1.135 | = 1.136 | case.yaml:11: The case's own arithmetic is wrong
            amount: 5.14 | amount: 5.13 | does not round to 5.13
            total: 5.14 | total: 5.15 | own lines add up to 5.14
            4.00 + second = 5.135 | 4.001 + second = 5.136 | before rounding, expected 5.136, computed 5.135
            kwh: 50 | kwh: 51 | energy: expected 5.14, billed 5.16 (Kentucky P.S.C. No. 7
            id: energy | id: fuel | energy: not expected
            kwh: 50 | kwh: -50 | refused (bad-input)
            kwh: 50 | kwh: 50, kwj: 1 | refused (unknown-input)
            """)
    void aFailureNamesItsCause(String right, String wrong, String message) {
        assertThat(failures(CASE.replace(right, wrong))).contains(message);
    }

    @Test
    void aWorkedCaseMustShowItsWorkAndAPublishedOneItsSource() {
        assertThatThrownBy(() -> read(CASE.replace(", work: 4.00 + second = 5.135", "")))
                .hasMessageContaining("work is missing");
        assertThatThrownBy(() -> read(CASE.replace("worked", "published"))).hasMessageContaining("source is missing");
    }

    @Test
    void coverageReportsWhatTheCaseCannotSee() {
        Coverage coverage =
                Coverage.measure(CATALOG, CATALOG.filed(CATALOG.find("a-5")).subList(1, 2), List.of(read(CASE)));
        assertThat(coverage.unnoticed())
                .extracting(Nudge::text)
                .contains("0.0283", "0.0285", "1978-05-18", "6%")
                .doesNotContain("0.0453", "0.0455");
    }

    @Test
    void acceptingMendsASnapshotAndKeepsItsHead() {
        GoldenCase stale = read("# kept\n" + CASE.replace("worked", "snapshot").replace("kwh: 50", "kwh: 51"));
        String accepted = Snapshot.accepted(stale, CATALOG.find("a-5"));
        assertThat(accepted).startsWith("# kept\n").contains("total: 5.16");
        assertThat(failures(accepted)).isEmpty();
    }
}
