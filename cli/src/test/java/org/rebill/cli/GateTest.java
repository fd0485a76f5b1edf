package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.catalog.GitRevision;
import org.rebill.archive.internal.diff.ArchiveDiff;
import org.rebill.archive.internal.diff.Edit;
import org.rebill.archive.internal.diff.FileChange;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Yaml;

class GateTest {
    private static final Path BUILT_IN = Path.of("tariff-archive/tariffs");
    private static final String FARM = "salt-river/a-5/1978-05-17.yaml";

    @TempDir
    Path folder;

    /** A copy of the archive with one text changed in one file. */
    private String edited(String file, String from, String to) throws IOException {
        Path copy = folder.resolve("tariffs");
        for (DataFile each : DataFile.in(BUILT_IN)) {
            Files.createDirectories(copy.resolve(each.path()).getParent());
            String text = Yaml.text(each);
            Files.writeString(copy.resolve(each.path()), each.path().equals(file) ? text.replace(from, to) : text);
        }
        return copy.toString();
    }

    @Test
    void aOneDigitEditFailsTheCasesAndDiffPricesIt() throws IOException {
        String archive = edited(FARM, "0.0193", "0.0194");
        Path junit = folder.resolve("junit.xml");
        Run test = Run.of("test", "--archive", archive, "--junit", junit.toString());
        assertThat(test.status()).isEqualTo(1);
        assertThat(test.out()).contains("energy: expected", "0.0194 (Kentucky P.S.C. No. 7");
        assertThat(junit).content().contains("<failure");

        Path usage =
                Files.writeString(folder.resolve("usage.csv"), "tariff,from,to,kwh\na-5,1978-06-01,1978-06-30,1000\n");
        Run diff = Run.of("diff", BUILT_IN.toString(), archive, "--usage", usage.toString(), "--format", "markdown");
        assertThat(diff.status()).isEqualTo(1);
        assertThat(diff.out())
                .contains("0.0193 → 0.0194", "rewrites the past", "1 of 1 bills moved. Total change: +\\$0.05");
    }

    @Test
    void anEditToAPrintedTotalFailsToo() throws IOException {
        String archive = edited("salmon-river/tou-commercial/2004-03-01.yaml", "581.00", "582.00");
        assertThat(Run.of("test", "--archive", archive).status()).isEqualTo(1);
        assertThat(Run.of("check", archive).out()).contains("add up to 581");
    }

    @Test
    void aNewVersionDoesNotRewriteThePast() throws IOException {
        String archive = edited("", "", "");
        Files.writeString(
                Path.of(archive, "salt-river/a-5/2030-01-01.yaml"),
                "format: 1\ntitle: T\neffective: 2030-01-01\ncharges: []\n");
        Run diff = Run.of("diff", BUILT_IN.toString(), archive);
        assertThat(diff.status()).isZero();
        assertThat(diff.out()).contains("new version").doesNotContain("rewrites");
    }

    @Test
    void checkReportsCirclesAndUnclearProration() throws IOException {
        Files.createDirectories(folder.resolve("x/a"));
        Files.writeString(folder.resolve("x/utility.yaml"), "{format: 1, name: X, zone: UTC}");
        Files.writeString(folder.resolve("x/a/v.yaml"), """
                format: 1
                title: A
                effective: unknown
                proration: {below: 27, month: 30}
                inputs: {rent: {type: number}}
                charges:
                  - {id: a, amount: {lines: [b]}}
                  - {id: b, percent: 5%, of: all}
                  - {id: c, amount: rent}
                """);
        assertThat(Run.of("check", folder.toString()).out())
                .contains(
                        "v.yaml:7: The charge \"a\" depends on itself. Break the circle: a, which reads b",
                        "v.yaml:9: It is unclear whether to prorate the input \"rent\"");
    }

    @Test
    void aSnapshotOfAnEstimatedRowPasses() throws IOException {
        Path usage = Files.writeString(
                folder.resolve("usage.csv"), "from,to,kwh,estimated\n1978-06-01,1978-06-30,850,yes\n");
        String saved = folder.resolve("case.yaml").toString();
        assertThat(Run.of("replay", usage.toString(), "--tariff", "a-5", "--save-case", saved)
                        .out())
                .contains("estimated");
        assertThat(Run.of("test", saved).out()).contains("1 passed, 0 failed");
    }

    @Test
    void aSavedSnapshotPassesAndOnlyAPersonAcceptsItsChange() throws IOException {
        String cases = folder.resolve("cases").toString();
        Run.of(
                "replay",
                "examples/farm-1978.csv",
                "--factors",
                "examples/fuel-1978.csv",
                "--allow-inferred",
                "--save-case",
                cases);
        String[] saveReads = {
            "replay", "examples/tou-march-2004.csv", "--tariff", "tou-commercial", "--save-case", cases
        };
        assertThat(Run.of(saveReads).status()).isZero();
        assertThat(Run.of(saveReads).err()).contains("exists already");
        assertThat(Run.of("test", cases).out()).contains("2 snapshot", "2 passed, 0 failed");

        String[] accept = {"test", cases, "--archive", edited(FARM, "0.0193", "0.0194"), "--accept"};
        assertThat(Run.in(Map.of("CI", "true"), accept).status()).isEqualTo(2);
        assertThat(Run.of(accept).status()).isZero();
        assertThat(Run.of("test", cases).status()).isEqualTo(1);
    }

    @Test
    void acceptLeavesAWorkedCaseAlone() throws IOException {
        String worked =
                "{format: 1, name: N, basis: worked, tariff: a-5, bills: [{from: 1978-06-01, to: 1978-06-30, inputs: {kwh: 1}, lines: [], total: 0}]}";
        Path file = Files.writeString(folder.resolve("case.yaml"), worked);
        assertThat(Run.of("test", file.toString(), "--accept").status()).isEqualTo(1);
        assertThat(file).hasContent(worked);
    }

    @Test
    void readsAnArchiveFromAGitRevision() throws IOException, InterruptedException {
        edited(FARM, "0.0193", "0.0194");
        for (String command : List.of(
                "git init -q",
                "git add .",
                "git -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit -qm tariffs")) {
            assertThat(new ProcessBuilder(command.split(" ", -1))
                            .directory(folder.toFile())
                            .start()
                            .waitFor())
                    .isZero();
        }
        Catalog committed = Catalog.of("HEAD", GitRevision.files(folder, "HEAD", "tariffs"));
        assertThat(ArchiveDiff.between(Catalog.builtIn(), committed, null))
                .flatMap(FileChange::edits)
                .singleElement()
                .extracting(Edit::after)
                .isEqualTo("0.0194");
        assertThatThrownBy(() -> GitRevision.files(folder, "nowhere", "tariffs"))
                .hasMessageContaining("neither a folder nor a git revision");
    }
}
