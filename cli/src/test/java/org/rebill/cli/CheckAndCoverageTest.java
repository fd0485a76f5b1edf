package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.cli.Workspace.energy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckAndCoverageTest {
    private static final String UNCITED = "charges: [{id: f, per: kwh, price: 0.02}]";

    private Workspace work;

    @BeforeEach
    void open(@TempDir Path folder) {
        work = new Workspace(folder);
    }

    private Run check(String path) {
        return Run.of("check", work.path(path));
    }

    private Run coverage(String inputs, String lines, String total) {
        work.write("cases/a.yaml", """
                {format: 1, name: N, basis: snapshot, tariff: x/a, bills: [
                  {from: 2024-01-01, to: 2024-01-31, inputs: {%s}, lines: [%s], total: %s}]}""".formatted(inputs, lines, total));
        return Run.of(
                "test", work.path("cases"), "--archive", work.path("t"), "--coverage", "--junit", work.path("j.xml"));
    }

    @Test
    void checkTakesOneFileOrFolderAndReportsOnlyOnThat() {
        work.file("t", "a", "2024-01-01", energy("0.10"))
                .file("t", "a", "2025-01-01", UNCITED)
                .file("t", "b", "2024-01-01", energy("0.10"))
                .write("t/y/b/2024-01-01.yaml", "format: [");
        assertThat(check("t/x").out()).contains("Versions: 3.", "Problems: 1.");
        assertThat(check("t/x/utility.yaml").out()).contains("Versions: 3.");
        work.write("t/x/c/2024-01-01.yaml", "format: [");
        assertThat(check("t/x/a").out()).contains("Versions: 2.", "Problems: 1.");
        assertThat(check("t/x/a/2024-01-01.yaml").out()).contains("Versions: 1.", "Problems: 0.");
        assertThat(check("t/x/a/2025-01-01.yaml").out()).contains(work.path("t/x/a/2025-01-01.yaml") + ":5");
        assertThat(check("t/y/b/2024-01-01.yaml").err()).contains("utility.yaml");
        assertThat(Run.of("check", "tariff-archive/tariffs/salt-river/a-5/1978-05-17.yaml")
                        .status())
                .isZero();
    }

    @Test
    void checkReportsARidersProblemOnce() {
        work.file("t", "a", "2024-01-01", energy("0.10") + "\n  - {rider: fuel}")
                .file("t", "b", "2024-01-01", energy("0.10") + "\n  - {rider: fuel}")
                .file("t", "riders/fuel", "2024-01-01", UNCITED);
        assertThat(check("t").out()).containsOnlyOnce("is not cited");
        work.file("t", "c", "2024-01-01", UNCITED + "\n").write("t/x/d/2024-01-01.yaml", "format: [");
        assertThat(check("t/x/a/2024-01-01.yaml").out()).containsOnlyOnce("is not cited");
    }

    @Test
    void coverageMovesListedMonthsAndDaysAndFailsTheJUnitFile() {
        work.file("t", "a", "2024-01-01", """
                time_of_use: {periods: [{id: rest, windows: [{days: [sun, {value: holiday, exempt: none is named}]}]}, {id: work}]}
                charges:
                  - {id: s, when: {months: [jan, may]}, amount: {value: 5.00, sheet: 1}}""");
        Run run = coverage("kwh: 1", "{id: s, amount: 5.00}", "5.00");
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.out())
                .contains("may -> apr", "may -> jun", "sun -> mon", "none is named")
                .doesNotContain("jan ->");
        assertThat(work.folder().resolve("j.xml"))
                .content()
                .contains("errors=\"0\"", "No case notices")
                .doesNotContain("failures=\"0\"");
        assertThat(check("t").status())
                .as("a listed month needs no citation of its own")
                .isZero();
    }

    @Test
    void aRidersFigureIsMovedOnceAndAnySchedulesCaseCoversIt() {
        work.file("t", "a", "2024-01-01", "charges: [{rider: fuel}]")
                .file("t", "b", "2024-01-01", "charges: [{rider: fuel}]")
                .file("t", "riders/fuel", "2024-01-01", UNCITED)
                .file("t", "riders/fuel", "2025-01-01", UNCITED.replace("0.02", "0.05"));
        assertThat(coverage("kwh: 100", "{id: f, amount: 2.00}", "2.00").out())
                .containsOnlyOnce("0.05 -> 0.06")
                .contains("fuel/2025-01-01.yaml:5")
                .doesNotContain("0.02 ->");
    }
}
