package org.rebill.golden.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.Lint;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.yaml.DataFile;

class BuiltInCasesTest {
    private static final Catalog CATALOG = Catalog.builtIn();
    private static final List<GoldenCase> CASES = CaseReader.read(DataFile.packed("cases"));

    @TestFactory
    Stream<DynamicTest> eachCaseHolds() {
        return CASES.stream()
                .map(golden -> dynamicTest(
                        golden.file().path() + ": " + golden.name(),
                        () -> assertThat(CaseRunner.run(golden, CATALOG).failures())
                                .as(golden.file().name())
                                .isEmpty()));
    }

    @Test
    void noNudgeGoesUnnoticed() {
        Coverage coverage = Coverage.measure(CATALOG, CATALOG.allVersions(), CASES);
        assertThat(coverage.nudges()).isGreaterThan(500);
        assertThat(coverage.unnoticed())
                .extracting(nudge -> nudge.filed().file() + ":" + nudge.figure().line() + " to " + nudge.text())
                .isEmpty();
    }

    @Test
    void theArchiveIsCitedAndAddsUp() {
        for (FiledVersion filed : CATALOG.allVersions()) {
            assertThat(Lint.citations(filed)).isEmpty();
            assertThat(Lint.consistency(filed)).isEmpty();
        }
    }
}
