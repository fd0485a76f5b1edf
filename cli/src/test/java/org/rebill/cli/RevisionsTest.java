package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.cli.Workspace.energy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The gate in a git repository. */
class RevisionsTest {
    private Workspace work;

    @BeforeEach
    void open(@TempDir Path folder) {
        work = new Workspace(folder);
    }

    private Run lastCommit(String tariffs) {
        return Run.of("diff", "HEAD~1", "HEAD", "--tariffs", work.path(tariffs));
    }

    @Test
    void exportAttributesHideNothing() throws Exception {
        work.write(".gitattributes", "tariffs/x/a export-ignore\n*.yaml export-subst\n")
                .file("tariffs", "b", "2024-01-01", "terms: [{text: \"$Format:%H$\"}]\n" + energy("0.20"))
                .file("tariffs", "a", "2024-01-01", energy("0.10"))
                .commit("2024-06-01");
        work.file("tariffs", "a", "2024-01-01", energy("0.11")).commit("2024-06-02");
        assertThat(lastCommit("tariffs").out())
                .contains("0.10 → 0.11", "rewrites the past")
                .doesNotContain("x/b");
    }

    @Test
    void linksAreFollowedWithinTheRevision() throws Exception {
        work.file("kept", "a", "2024-01-01", energy("0.10"))
                .shell(
                        "mkdir -p real/x/a && ln -s real tariffs && ln -s ../../kept/x/utility.yaml real/x"
                                + " && ln -s ../../../kept/x/a/2024-01-01.yaml real/x/a && ln -s a real/x/b",
                        Map.of());
        work.commit("2024-06-01");
        work.file("kept", "a", "2024-01-01", energy("0.11")).commit("2024-06-02");
        work.file("kept", "a", "2024-01-01", energy("0.12"));
        assertThat(lastCommit("tariffs").out()).contains("x/a", "x/b", "0.10 → 0.11");

        work.shell("ln -s ../../../elsewhere real/x/c", Map.of());
        work.commit("2024-06-03");
        assertThat(lastCommit("tariffs").err()).contains("leaves the repository");
    }

    @Test
    void aFolderThatOneRevisionLacksIsEmptyThere() throws Exception {
        work.write("README", "x").commit("2024-06-01");
        work.file("tariffs", "a", "2024-01-01", energy("0.10")).commit("2024-06-02");
        Run added = lastCommit("tariffs");
        assertThat(added.status()).as(added.err()).isZero();
        assertThat(added.out()).contains("new version").doesNotContain("rewrites");
        assertThat(Run.of("diff", "HEAD", "HEAD~1", "--tariffs", work.path("tariffs"))
                        .out())
                .contains("version removed", "rewrites the past");
        assertThat(lastCommit("tarifs").status()).isEqualTo(2);
        assertThat(Run.of("diff", "HEAD", work.path("tariffs"), "--tariffs", work.path("tarifs"))
                        .status())
                .isEqualTo(2);
    }

    @Test
    void theCurrentFolderMayBeTheTariffs() throws Exception {
        work.file("tariffs", "a", "2024-01-01", energy("0.10")).commit("2024-06-01");
        writeJar(work.folder().resolve("rebill.jar"));
        Run run = work.file("tariffs", "a", "2024-01-01", energy("0.11"))
                .shell("cd tariffs && java -jar ../rebill.jar diff HEAD .", Map.of());
        // 500 x 0.10 = 50, and 500 x 0.11 = 55
        assertThat(run.out()).contains("50.00", "55.00");
    }

    @Test
    void theCommitsDayEndsThePast() throws Exception {
        work.file("tariffs", "a", "2025-01-01", energy("0.10")).commit("2024-11-01");
        work.file("tariffs", "a", "2025-01-01", energy("0.11")).commit("2024-12-31");
        assertThat(lastCommit("tariffs").out()).contains("after 2024-12-31").doesNotContain("rewrites");
        work.file("tariffs", "a", "2025-01-01", energy("0.12")).commit("2025-01-01");
        assertThat(lastCommit("tariffs").out()).contains("rewrites the past");
    }

    @Test
    void theDocumentedJobPassesAFirstPullRequestAndFailsWhenItShould() throws Exception {
        String page = Files.readString(Path.of("docs/guides/gate-in-ci.md"));
        int start = page.indexOf("run: |\n") + "run: |\n".length();
        String job = page.substring(start, page.indexOf("```", start));
        Map<String, String> github = Map.of("GITHUB_BASE_REF", "main", "GITHUB_STEP_SUMMARY", work.path("summary.md"));
        work.write("README", "x").commit("2024-06-01");
        work.shell("git update-ref refs/remotes/origin/main HEAD", Map.of());
        work.file("tariffs", "a", "2024-01-01", energy("0.10")).write("cases/a.yaml", """
                format: 1
                name: The first day
                basis: worked
                tariff: x/a
                bills:
                  - {from: 2023-12-31, to: 2023-12-31, inputs: {kwh: 1}, refused: no-version}
                  - from: 2024-01-01
                    to: 2024-01-31
                    inputs: {kwh: 100}
                    lines: [{id: e, amount: 10.00, work: 100 x 0.10 = 10}]
                    total: 10.00
                """);
        assertThat(work.shell(job, github).status()).as("with no jar").isNotZero();

        writeJar(work.folder().resolve("rebill.jar"));
        Run first = work.shell(job, github);
        assertThat(first.status()).as(first.out()).isZero();
        assertThat(work.folder().resolve("summary.md")).content().contains("new version");
        assertThat(work.folder().resolve("golden.xml")).content().contains("failures=\"0\" errors=\"0\"");

        Run slip = work.file("tariffs", "a", "2025-01-01", energy("1.10")).shell(job, github);
        assertThat(slip.status()).isEqualTo(1);
        assertThat(slip.out()).contains("is 11 times").doesNotContain("passed");
    }

    /** The real jar is packed only after the tests, so this one points to their classes. */
    private static void writeJar(Path jar) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .map(entry ->
                                        Path.of(entry).toAbsolutePath().toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    }
}
