package org.rebill.cli.portfolios;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.rebill.cli.Run;

/**
 * Audits invented portfolios whose errors are known. {@code -Drebill.report} prints the scores, {@code
 * -Drebill.seeds=N} runs N portfolios, and {@code -Drebill.keep=DIR} keeps each one's files and its audit.
 */
class AuditPortfoliosTest {
    private static final int SEEDS = Integer.getInteger("rebill.seeds", 6);

    @Test
    void theEngineAgreesWithTheCalculatorOnCleanBills(@TempDir Path scratch) throws IOException {
        Scorecard scores = new Scorecard();
        for (int seed = 1; seed <= SEEDS; seed++) audit(Portfolio.clean(seed), "clean-" + seed, scratch, scores);
        assertThat(scores.cleanBillsThatDiffer()).withFailMessage(scores::table).isEmpty();
    }

    @Test
    void plantedErrorsAreNamedAndNoneIsInvented(@TempDir Path scratch) throws IOException {
        Scorecard scores = new Scorecard();
        for (int seed = 1; seed <= SEEDS; seed++) audit(Portfolio.withErrors(seed), "seed-" + seed, scratch, scores);
        judge(SEEDS + " portfolios", scores);
    }

    /** The sample is kept outside the project, so this runs only on request. */
    @Test
    @EnabledIfSystemProperty(named = "rebill.shared", matches = ".+")
    void theSamplesErrorsAreNamedAndNoneIsInvented() throws IOException {
        Path folder = Path.of(System.getProperty("rebill.shared"), "audit-sample");
        Scorecard scores = new Scorecard();
        scores.add("sample", truth(folder), Run.records(audit(folder, "--allow-inferred")));
        judge("The sample", scores);
    }

    private static void audit(Portfolio portfolio, String name, Path scratch, Scorecard scores) throws IOException {
        Path folder = Path.of(System.getProperty("rebill.keep", scratch.toString()), name);
        portfolio.write(folder);
        String audit = audit(folder, "--archive=" + folder.resolve("tariffs"));
        Files.writeString(folder.resolve("audit.csv"), audit);
        scores.add(name, truth(folder), Run.records(audit));
    }

    private static String audit(Path folder, String option) {
        Run run = Run.of(
                "audit",
                folder.resolve("bills.csv").toString(),
                "--factors=" + folder.resolve("fuel.csv"),
                "--format=csv",
                option);
        assertThat(run.out()).as(run.err()).isNotEmpty();
        return run.out();
    }

    private static List<CSVRecord> truth(Path folder) throws IOException {
        return Run.records(Files.readString(folder.resolve("truth.csv")));
    }

    private static void judge(String title, Scorecard scores) {
        String table = title + "\n" + scores.table();
        if (System.getProperty("rebill.report") != null) System.out.println(table);
        assertThat(scores.shortfalls())
                .withFailMessage(() -> scores.shortfalls() + "\n" + table)
                .isEmpty();
    }
}
