package org.rebill.archive.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.yaml.DataFile;

class SourceCheckTest {
    private static final String SHEET = "RATE\nF i r s t  2 5  KWH  $ 4 . 0 0\n,0454 p e r  KWH\n";

    @TempDir
    Path sources;

    private SourceCheck check(String sheet, String figure) throws IOException {
        Files.writeString(sources.resolve("any-name.txt"), sheet);
        String utility = "{format: 1, name: U, zone: UTC, sources: {s: {title: S, sha256: "
                + file("", SHEET).sha256() + "}}}";
        String version =
                "{format: 1, title: T, source: s, effective: unknown, charges: [{id: a, amount: " + figure + "}]}";
        SourceCheck check = new SourceCheck(sources);
        Catalog.of("test", List.of(file("u/utility.yaml", utility), file("u/t/v.yaml", version)))
                .allVersions()
                .forEach(check::check);
        return check;
    }

    private static DataFile file(String path, String text) {
        return new DataFile(path, path, () -> new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {value: 4.00, line: 2} | 1 | 0
            {value: 4.01, line: 2} | 0 | 1
            {value: 4.00, line: 3} | 0 | 1
            {value: 4.00, line: 99} | 0 | 1
            {value: 0.0454, line: 3, as: ",0454", evidence: repaired} | 1 | 0
            {value: 0.0455, line: 3, as: ",0454", evidence: repaired} | 0 | 1
            {value: 0.0455, line: 3, as: ",0455", evidence: repaired} | 0 | 1
            {value: 9, line: 3, evidence: inferred, why: lost} | 0 | 0
            """)
    void verifiesAFigureAtItsLine(String figure, int verified, int failures) throws IOException {
        SourceCheck check = check(SHEET, figure);
        assertThat(check.verified()).isEqualTo(verified);
        assertThat(check.failures()).hasSize(failures);
    }

    @Test
    void anAlteredTranscriptIsNotFound() throws IOException {
        assertThat(check(SHEET + " ", "{value: 4.00, line: 2}").failures())
                .singleElement()
                .asString()
                .contains("SHA-256");
    }

    @Test
    @EnabledIfSystemProperty(named = "rebill.shared", matches = ".+")
    void everyBuiltInFigureStandsInItsFiling() {
        SourceCheck check = new SourceCheck(Path.of(System.getProperty("rebill.shared"), "filings"));
        Catalog.builtIn().allVersions().forEach(check::check);
        assertThat(check.failures()).isEmpty();
        assertThat(check.verified()).isGreaterThan(300);
    }
}
