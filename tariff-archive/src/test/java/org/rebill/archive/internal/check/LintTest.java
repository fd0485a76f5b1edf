package org.rebill.archive.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.yaml.DataFile;

class LintTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            charges: [{id: a, amount: 5}] | is not cited
            charges: [{id: a, amount: {value: 5, evidence: inferred}}] | inferred, with no reason
            charges: [{id: a, per: kwh, blocks: [{size: 5, price: 1}]}] | leaves a gap above it
            charges: [{id: a, per: kwh, blocks: [{size: 5, price: 1}, {over: 4, price: 2}]}] | an overlap
            charges: [{id: a, amount: {by: kw, bands: [{up_to: 5, then: 1}, {from: 9, then: 2}]}}] | a gap
            charges: [{id: a, amount: 1}, {id: b, amount: 2}], totals: [{of: [a, b], printed: 4}] | add up to 3
            charges: [], first_cycle_from: 2020-02-01 | does not hold the effective date
            """)
    void namesTheFault(String body, String message) {
        byte[] text = ("{format: 1, title: T, effective: 2020-01-01, " + body + "}").getBytes(UTF_8);
        Catalog catalog = Catalog.of(
                "test", List.of(new DataFile("salt-river/t/v.yaml", "v.yaml", () -> new ByteArrayInputStream(text))));
        FiledVersion filed = catalog.filed(catalog.find("t")).get(0);
        assertThat(Stream.concat(Lint.citations(filed).stream(), Lint.consistency(filed).stream()))
                .anyMatch(problem -> problem.cause().contains(message));
    }
}
