package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            audit examples/audit-planted-errors.csv | Billed against computed
            replay examples/tou-march-2004.csv --tariff tou-commercial | Light load hours
            compare examples/audit-planted-errors.csv --tariff llp-1 --tariff llp-2 | Bills by period
            history a-5 | psc-6 (inferred)
            """)
    void aPageHasItsChartAndLoadsNothing(String command, String text) {
        assertThat(Run.line(command + " --format html").out())
                .contains("<svg", text, "SHA-256")
                .doesNotContain("src=", "href=", "url(", "<script");
    }

    @Test
    @EnabledIfSystemProperty(named = "rebill.chromium", matches = ".+")
    void aBrowserShowsAnAccountsNameAsText() throws IOException, InterruptedException {
        String bills =
                Files.readString(Path.of("examples/audit-planted-errors.csv")).replace("mill-1", "<script>x</script>");
        Path page = folder.resolve("report.html");
        Run.of(
                "audit",
                Files.writeString(folder.resolve("bills.csv"), bills).toString(),
                "--format",
                "html",
                "--output",
                page.toString());
        Path dom = folder.resolve("dom.html");
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("rebill.chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                // Not a temporary folder, since the browser may still write to it after it has exited.
                "--user-data-dir=" + Path.of("cli/target/browser").toAbsolutePath(),
                "--dump-dom",
                page.toUri().toString()));
        // Chromium will not start as root inside its sandbox.
        if (System.getProperty("user.name").equals("root")) command.add(1, "--no-sandbox");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            browser.destroyForcibly();
        }
        assertThat(dom)
                .content()
                .contains("<td>&lt;script&gt;x&lt;/script&gt;</td>", "<svg", "late-payment")
                .doesNotContain("<script");
    }
}
