package org.rebill.cli.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Compiled and run only with {@code -Drebill.chromium=PATH}. */
@EnabledIfSystemProperty(named = "rebill.chromium", matches = ".+")
class LocalPageBrowserTest {
    private static final int MOST_TABS = 80;

    @TempDir
    static Path folder;

    static Served served;
    static Playwright playwright;
    static Browser browser;

    Page page;
    final List<String> complaints = new ArrayList<>();

    @BeforeAll
    static void start() throws IOException {
        served = new Served(folder);
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(Path.of(System.getProperty("rebill.chromium")))
                        .setArgs(List.of(
                                "--disable-gpu",
                                "--disable-quic",
                                "--no-first-run",
                                "--disable-background-networking",
                                "--disable-component-update",
                                "--disable-sync")));
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    }

    @AfterAll
    static void stop() {
        served.close();
        playwright.close();
    }

    @BeforeEach
    void open() {
        page = browser.newPage(new Browser.NewPageOptions().setLocale("en-US"));
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) complaints.add(message.text());
        });
        page.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().startsWith(served.address.toString()))
                complaints.add(request.url());
        });
        page.navigate(served.address.toString());
    }

    @AfterEach
    void nothingFailedOrLeftThisComputer() {
        page.close();
        assertThat(complaints).isEmpty();
    }

    private LocatorAssertions expect(String selector) {
        return PlaywrightAssertions.assertThat(page.locator(selector));
    }

    private void tabTo(Locator target) {
        target.waitFor();
        page.waitForLoadState();
        for (int i = 0;
                i < MOST_TABS && !(boolean) target.evaluate("element => element === document.activeElement");
                i++) page.keyboard().press("Tab");
        PlaywrightAssertions.assertThat(target).isFocused();
    }

    private void enter(String selector) {
        tabTo(page.locator(selector));
        page.keyboard().press("Enter");
    }

    private void type(String label, String text) {
        tabTo(page.getByLabel(label, new Page.GetByLabelOptions().setExact(true)));
        page.keyboard().type(text);
    }

    private Path download(String label) {
        return page.waitForDownload(() -> enter(".downloads a:has-text('" + label + "')"))
                .path();
    }

    @Test
    void findsAScheduleAsItsUtilityAndTitleAreTyped() {
        page.navigate(served.address.resolve("tariffs").toString());
        type("Find a utility or schedule", "light home serv");
        expect("#count").hasText("0 utilities and 1 schedule.");
        page.keyboard().type("x");
        expect("#list").containsText("Try fewer");
        page.keyboard().press("Backspace");
        expect("#schedules a").containsText("Town <Light> & Power");
        enter("#schedules a");
        expect("h1").containsText("Home Service");
    }

    @Test
    void aWholeAuditByKeyboardAlone() throws IOException {
        Path bills = Files.writeString(folder.resolve("bills.csv"), Served.BILLS.replace("kwh,", "Zork,"));
        page.waitForFileChooser(() -> {
                    enter("text=Skip to the content");
                    enter("#picker");
                })
                .setFiles(bills);

        expect("[role=alert]").isFocused();
        type("Read the column Zork as", "Energy");
        type("Client", "Acme & Sons");
        page.keyboard().press("Enter");

        expect("h1").hasText("2 of 4 bills differ from the tariff");
        assertThat(download("Report")).content(UTF_8).contains("Acme &amp; Sons", "25.00");
        try (var workbook = new ZipFile(download("Workbook").toFile())) {
            assertThat(workbook.getEntry("xl/workbook.xml")).isNotNull();
        }
        assertThat(download("Record")).content(UTF_8).contains("\"--column=Zork=kwh\"", "\"-7.13\"");

        type("Account", "mill");
        expect("#count").hasText("1 of 2 match.");
        expect(".finding .amount").hasText("$7.13 undercharged");
        enter(".finding summary");
        expect(".finding table >> nth=0").containsText("$100.00");
        type("Words", "nonesuch");
        expect("#list").containsText("No finding matches");
    }

    @Test
    void aDroppedFileIsReadAndItsRemedyCanBeFollowed() {
        var dropped = page.evaluateHandle("""
                text => {
                  const transfer = new DataTransfer();
                  transfer.items.add(new File([text], 'use.csv'));
                  return transfer;
                }""", "from,to,kwh\n2024-01-01,2024-01-31,1234\n");
        page.dispatchEvent(".drop", "drop", Map.of("dataTransfer", dropped));

        page.click("[role=alert] a[href='#field-tariff']");
        expect("#field-tariff").isFocused();
        page.keyboard().type("town");
        expect("#suggestions option").hasCount(1);
        page.keyboard().type("/home");
        page.click(".actions .primary");
        expect("h1").hasText("1 bill, $133.40 in all");
    }

    @Test
    void aGreenButtonFileIsAuditedAndThenOnlyPriced() throws IOException {
        // 1 January 2024 began at 1704088800 in Chicago. Every day of two months has 12 kWh.
        long start = 1_704_088_800L;
        String readings = LongStream.range(0, 60)
                .mapToObj(day -> "<IntervalReading><timePeriod><duration>86400</duration><start>"
                        + (start + day * 86_400) + "</start></timePeriod><value>12000</value></IntervalReading>")
                .collect(Collectors.joining("\n"));
        Path feed = Files.writeString(folder.resolve("feed.xml"), """
                <feed xmlns="http://www.w3.org/2005/Atom">
                <entry><content><ReadingType xmlns="http://naesb.org/espi"><flowDirection>1</flowDirection>
                <powerOfTenMultiplier>0</powerOfTenMultiplier><uom>72</uom></ReadingType></content></entry>
                <entry><content><IntervalBlock xmlns="http://naesb.org/espi">READINGS</IntervalBlock></content></entry>
                <entry><content><UsageSummary xmlns="http://naesb.org/espi">
                <billingPeriod><duration>2678400</duration><start>1704088800</start></billingPeriod>
                <billLastPeriod>5000000</billLastPeriod><currency>840</currency></UsageSummary></content></entry>
                </feed>
                """.replace("READINGS", readings));
        // January is 10 + 37.20, and was billed at 50.00. February is 10 + 34.80.
        auditAndPrice(feed, "", "$2.80", "2 bills, $92.00 in all");
    }

    @Test
    @EnabledIfSystemProperty(named = "rebill.shared", matches = ".+")
    void soIsARealOne() {
        // 2,213.81 kWh are 10 + 221.38, and were billed at 253.05.
        auditAndPrice(
                Path.of(System.getProperty("rebill.shared"), "meter-files", "espi_official_hourly_fall_dst.xml"),
                "2024-01-01",
                "$21.67",
                "1 bill, $231.38 in all");
    }

    private void auditAndPrice(Path feed, String ratesOf, String overcharged, String priced) {
        page.setInputFiles("#picker", feed);
        expect("#columns").containsText("Green Button");
        expect(".lead").not().containsText("no billed amounts");
        page.fill("#field-tariff", Served.TARIFF);
        page.click("summary:has-text('Periods to bill')");
        page.fill("#field-as-of", ratesOf);
        page.click(".actions .primary");
        expect(".tiles .over").hasText(overcharged);

        page.click("text=Change columns or settings");
        page.getByLabel("Only price the periods").check();
        page.click(".actions .primary");
        expect("h1").hasText(priced);
        assertThat(download("Report")).content(UTF_8).contains(priced.replaceAll(".*(\\$\\S+).*", "$1"));
    }

    @Test
    void aLargeAmountStaysOnOneLineOnAPhoneAndAtAPapersWidth() throws IOException {
        page.setInputFiles(
                "#picker", Files.writeString(folder.resolve("large.csv"), Served.BILLS.replace("65.00", "1234607.89")));
        page.click(".actions .primary");
        expect(".tiles .over").hasText("$1,234,567.89");
        for (int width : List.of(390, 695)) {
            page.setViewportSize(width, 800);
            assertThat(page.locator(".tiles .over").evaluate("""
sum => {
  const text = new Range();
  text.selectNodeContents(sum);
  return text.getClientRects().length;
}""")).isEqualTo(1);
        }
    }

    @Test
    void fromTheArchiveToABillByKeyboard() {
        enter("nav a:text-is('Tariffs')");
        type("Find a utility or schedule", "town");
        expect("#count").containsText("1 utility and ");
        enter(".index a[href^='/utility']");
        enter("a:has-text('Home Service')");
        enter("a.primary");
        type("First day of service", "01012024");
        type("Last day of service", "01312024");
        type("Energy used (kWh)", "1234");
        page.keyboard().press("Enter");
        expect("#result").isFocused();
        expect("#result").containsText("$133.40");
    }

    @Test
    void everyPageFitsAPhoneAndLabelsItsControls() {
        page.setViewportSize(390, 800);
        requireFitAndLabels();
        page.click("text=Try an example");
        expect("h1").hasText("Check the columns");
        requireFitAndLabels();
        page.click(".actions .primary");
        expect("h1").containsText("bills differ");
        requireFitAndLabels();
        for (String path : List.of(
                "tariffs",
                "utility?id=salt-river",
                "tariff?tariff=llp-1",
                "bill",
                "bill?tariff=llp-1&from=1978-06-01&to=1978-06-30&set.kwh=3000&set.kw=24")) {
            page.navigate(served.address + path);
            requireFitAndLabels();
        }
    }

    private void requireFitAndLabels() {
        page.waitForLoadState();
        page.evaluate("document.querySelectorAll('details').forEach(folded => folded.open = true)");
        assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as(page.url())
                .isEqualTo(390);
        assertThat(
                        page.evaluate(
                                "[...document.querySelectorAll('input:not([type=hidden]), select, textarea')].filter(control => control.labels.length !== 1).map(control => control.name)"))
                .as(page.url())
                .isEqualTo(List.of());
    }
}
