package org.rebill.golden.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.Lint;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.yaml.DataFile;

/** Published bills of other utilities, and an invented tariff for each kind of clause. */
class FixturesTest {
    private static final Path TARIFFS = Path.of("fixtures", "tariffs");
    private static final Catalog CATALOG = Catalog.builtIn().with(TARIFFS);
    private static final List<GoldenCase> CASES = CaseReader.read(DataFile.in(Path.of("fixtures", "cases")));

    @TestFactory
    Stream<DynamicTest> eachCaseHolds() {
        return CASES.stream()
                .map(golden -> dynamicTest(
                        golden.file().path() + ": " + golden.name(),
                        () -> assertThat(CaseRunner.run(golden, CATALOG).failures())
                                .isEmpty()));
    }

    @Test
    void eachFixtureIsCitedAndHasCases() {
        for (FiledVersion filed : CATALOG.versionsFrom(DataFile.in(TARIFFS))) {
            assertThat(Lint.citations(filed)).isEmpty();
            assertThat(Lint.consistency(filed)).isEmpty();
            assertThat(CASES)
                    .as(filed.file())
                    .anyMatch(golden -> filed.source().path().startsWith(golden.tariff() + "/"));
        }
    }
}
