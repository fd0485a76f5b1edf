package org.rebill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reports as a browser shows and prints them. */
@EnabledIfSystemProperty(named = "rebill.chromium", matches = ".+")
class ReportsBrowserTest {
    private static Playwright playwright;
    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(Path.of(System.getProperty("rebill.chromium")))
                        .setArgs(List.of(
                                "--disable-quic",
                                "--disable-background-networking",
                                "--disable-component-update",
                                "--disable-sync")));
    }

    @AfterAll
    static void stop() {
        playwright.close();
    }

    private Page open(String command, int width) {
        Path file = folder.resolve("report.html");
        Run.line(command + " --output " + file);
        Page page = browser.newPage(new Browser.NewPageOptions().setViewportSize(width, 800));
        page.navigate(file.toUri().toString());
        return page;
    }

    @ParameterizedTest
    @MethodSource("org.rebill.cli.PagesTest#commands")
    void aReportFitsAPhoneWithEverythingUnfolded(String command) {
        try (Page page = open(command, 375)) {
            page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)");
            assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                    .isLessThanOrEqualTo(375);
        }
    }

    @Test
    void aClaimInSeveralCurrenciesFitsAPhone() throws IOException {
        Path bills = Files.writeString(folder.resolve("bills.csv"), PagesTest.THREE_CURRENCIES);
        try (Page page = open(
                "audit " + bills + " --archive golden-bills/fixtures/tariffs --claim-date 2025-01-01 --interest 5%",
                375)) {
            assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                    .isLessThanOrEqualTo(375);
            assertThat(page.locator(".claim tbody th").first().boundingBox().width)
                    .isGreaterThan(60);
        }
    }

    @Test
    void aLinkUnfoldsTheBillThatItLeadsTo() {
        try (Page page = open(PagesTest.SMALL_AUDIT, 1000)) {
            Locator link = page.locator("#finding-2 .caption a");
            Locator bill = page.locator(link.getAttribute("href"));
            assertThat(bill.isVisible()).isFalse();
            link.press("Enter");
            bill.waitFor();
            assertThat(bill.innerText()).contains("As computed under Large Power Service");
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "rebill.shared", matches = ".+")
    void theSamplePrintsInUnderThirtyNumberedPagesWithItsSummaryOnTheFirst() throws IOException, InterruptedException {
        Path sample = Path.of(System.getProperty("rebill.shared"), "audit-sample");
        Path pdf = folder.resolve("report.pdf");
        try (Page page = open(
                "audit " + sample.resolve("bills.csv") + " --factors " + sample.resolve("fuel.csv")
                        + " --allow-inferred --claim-date 2018-06-01 --refund-months 240 --interest 6% --client Acme",
                1000)) {
            page.pdf(new Page.PdfOptions().setPath(pdf));
        }
        Process reader = new ProcessBuilder("pdftotext", "-layout", pdf.toString(), "-").start();
        List<String> pages = List.of(new String(reader.getInputStream().readAllBytes(), UTF_8)
                .strip()
                .split("\f", -1));
        assertThat(reader.waitFor()).isZero();
        assertThat(pages).hasSizeBetween(10, 29);
        assertThat(pages.get(0)).contains("The claim", "The largest findings");
        assertThat(pages.get(1).strip()).startsWith("Findings");
        for (int i = 0; i < pages.size(); i++)
            assertThat(pages.get(i)).contains("Audit report for Acme", "Page " + (i + 1) + " of " + pages.size());
    }
}
