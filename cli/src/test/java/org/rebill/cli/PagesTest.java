package org.rebill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rebill.archive.internal.yaml.DataFile;

/** What the HTML reports say. Expected amounts are model-labelled. */
class PagesTest {
    static final String SMALL_AUDIT = "audit examples/audit-bills.csv --factors examples/audit-fuel.csv";

    /** One command for each design. */
    static final List<String> COMMANDS = List.of(
            SMALL_AUDIT + " --claim-date 1980-06-01 --interest 6%",
            "replay examples/tou-march-2004.csv --tariff tou-commercial",
            "replay examples/farm-1978.csv --factors examples/fuel-1978.csv --allow-inferred",
            "compare examples/audit-planted-errors.csv --tariff llp-1 --tariff llp-2",
            "history a-5",
            "history ladwp/a-3 --archive golden-bills/fixtures/tariffs",
            "show irrigation",
            "reads examples/tou-march-2004.csv",
            "list");

    private static final String TOWN = """
            source: old
            charges:
              - {id: service, label: Service, cite: {sheet: 1}, amount: 10.00}
              - {id: energy, label: Energy, cite: {sheet: 1}, per: kwh, price: 0.125}
            """;

    @TempDir
    Path folder;

    /** Cells are separated by bars. */
    static String text(Run page) {
        return page.out()
                .replaceAll("(?s)<style>.*?</style>", "")
                .replaceAll("</t[dh]>", "|")
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ")
                .replaceAll(" ?\\| ?", "|");
    }

    static List<String> commands() {
        return COMMANDS;
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private Town town() {
        Town town = new Town(folder.resolve("tariffs"));
        town.version("home/2024-01-01", TOWN);
        return town;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aPageLoadsNothingAndEachLinkLeadsIntoIt(String command) {
        String page = Run.line(command + " --format html").out();
        assertThat(page)
                .contains("</html>")
                .doesNotContain("src=", "<script", "<link", "@import")
                .doesNotContainPattern("url\\((?!#)|href=\"(?!#)");
        Pattern.compile("href=\"#([^\"]*)\"")
                .matcher(page)
                .results()
                .forEach(link -> assertThat(page).containsOnlyOnce(" id=\"" + link.group(1) + "\""));
        assertThat(page.split("<summary>The chart's ", -1)).hasSameSizeAs(page.split("<figure", -1));
    }

    @Test
    void anAuditShowsBilledBesideComputedAndTheClaim() throws IOException {
        // 0.152 for 0.125: 27 mills too much on 1,000, 1,300 and 700 kWh.
        String bills = file("bills.csv", """
                account,tariff,from,to,kwh,billed
                barn,home,2024-01-01,2024-01-31,800,110.00
                barn,home,2024-02-01,2024-02-29,1000,162.00
                barn,home,2024-03-01,2024-03-31,1300,207.60
                barn,home,2024-04-01,2024-04-30,700,116.40
                """);
        assertThat(text(town().run("audit " + bills
                        + " --claim-date 2024-06-15 --refund-months 3 --client Acme --format html")))
                .containsSubsequence(
                        "Acme",
                        "15 Jun 2024",
                        "Overcharged $81.00",
                        "The claim $54.00",
                        "out of time|$27.00",
                        "Feb 2024|$27.00",
                        "Mar 2024|$35.10",
                        "Apr 2024|$18.90",
                        "Service|10.00|10.00||",
                        "Energy|197.60|162.50|+35.10|",
                        "Total|$207.60|$172.50|+$35.10|");
    }

    @Test
    void whatWasPutOnTopIsALineOfItsOwnAndTaxIsSetApart() throws IOException {
        // 7% on 110.00, 135.00 and 172.50, and a stated tax of 1.00.
        String bills = file("bills.csv", """
                account,tariff,from,to,kwh,tax,billed
                barn,home,2024-01-01,2024-01-31,800,1.00,118.70
                barn,home,2024-02-01,2024-02-29,1000,1.00,145.45
                barn,home,2024-03-01,2024-03-31,1300,1.00,185.58
                """);
        assertThat(text(town().run("audit " + bills + " --format html")))
                .contains(
                        "Not a charge of the tariff|12.08|0.00|+12.08|", "Total|$184.58|$172.50|+$12.08|", "tax $3.00");
    }

    @Test
    void whatIsSetApartLeadsToTheAmountInTheFile() throws IOException {
        // 800 kWh cost 110.00. The second bill has 13.57 more, beside its tax.
        String bills = file("bills.csv", """
                account,tariff,from,to,kwh,tax,billed
                barn,home,2024-01-01,2024-01-31,800,2.00,112.00
                barn,home,2024-02-01,2024-02-29,800,2.00,125.57
                """);
        Town town = town();
        assertThat(text(town.run("audit " + bills + " --format html")))
                .contains(
                        "Total|$123.57|$110.00|+$13.57|Tax, set apart|2.00|||Billed in all|$125.57|",
                        "$123.57 $125.57 in all|");
        assertThat(town.run("audit " + bills).out()).containsPattern("125.57 +2.00 +110.00 +13.57");
    }

    /** The bills in yen and in dollars are issued twice. */
    static final String THREE_CURRENCIES = """
            account,tariff,from,to,kwh,billed
            y,example-yen/home,2024-04-01,2024-04-30,250,7430
            y,example-yen/home,2024-04-01,2024-04-30,250,7430
            d,example-dinar/home,2024-04-01,2024-04-30,250,0.875
            s,example/net-billing,2024-04-01,2024-04-30,100,28.00
            s,example/net-billing,2024-04-01,2024-04-30,100,28.00
            """;

    @Test
    void aClaimNamesOnlyTheCurrenciesThatAreOwedAndAMonthIsNamedUnderItsBar() throws IOException {
        Run page = Run.line("audit " + file("bills.csv", THREE_CURRENCIES)
                + " --archive golden-bills/fixtures/tariffs --claim-date 2025-01-01 --format html");
        assertThat(text(page)).contains("¥7,430 (JPY)", "$28.00 (USD)").doesNotContain("(BHD)");
        assertThat(page.out()).contains(">Apr 2024</text>").doesNotContain(">22 Apr<");
    }

    @Test
    void aLoadMapSaysWhereItDiffersFromTheBill() throws IOException {
        // 10 March has 23 hours: 276 reads of 1 kWh, but for one of 4. That is 48 kW, and 24 kW over a quarter hour.
        StringBuilder reads = new StringBuilder("start,kwh\n");
        for (int read = 0; read < 276; read++)
            reads.append(
                    Instant.parse("2024-03-10T06:00:00Z").plusSeconds(300L * read) + (read == 0 ? ",4\n" : ",1\n"));
        String options =
                " --archive golden-bills/fixtures/tariffs --from 2024-03-10 --to 2024-03-10 --format html --reads "
                        + file("reads.csv", reads.toString());
        assertThat(text(Run.line("bill example/time-of-day" + options)))
                .contains("Peak: 24 kW over 15 minutes from 00:00", "10 Mar 2024|279|48|")
                .doesNotContain("No read", "The reads shown");
        assertThat(text(Run.line("bill example/daily --kwh 50" + options)))
                .contains("The reads shown add up to 279 kWh, and the bill is for 50 kWh.");
    }

    @Test
    void aComparisonsSentenceHasSeparators() throws IOException {
        // 10.00 + 10,000 x 0.125
        String usage = file("use.csv", "tariff,from,to,kwh\nhome,2024-01-01,2024-01-31,10000\n");
        assertThat(text(town().run("compare " + usage + " --format html"))).contains("$1,260.00 over 1 bill");
    }

    @Test
    void aNetMeteredBillShowsTheExportsThatCancelItsEnergy() {
        String bill =
                "bill example/net-metering --archive golden-bills/fixtures/tariffs --from 2024-04-01 --to 2024-04-30 --kwh 300 --set kwh_exported=1900";
        assertThat(Run.line(bill).out()).contains("300 kWh, 1,900 kWh exported");
        assertThat(text(Run.line(bill + " --format html"))).contains("Exported 1,900 kWh");
    }

    @Test
    void aRefusedPeriodIsOnThePage() throws IOException {
        String usage =
                file("use.csv", "tariff,from,to,kwh\nhome,2023-12-01,2023-12-31,5\nhome,2024-01-01,2024-01-31,800\n");
        assertThat(text(town().run("replay " + usage + " --format html")))
                .contains("$110.00 without the refused periods", "Refused 1", "use.csv:2");
    }

    @Test
    void theLoadMapFollowsTheWallClockAcrossAChangeOfClocks() throws IOException {
        // Idaho went back an hour at 2:00 on 31 October 2004, so that day has 25 reads.
        StringBuilder reads = new StringBuilder("start,kwh\n");
        Instant first = Instant.parse("2004-10-01T06:00:00Z");
        for (int hour = 0; hour < 31 * 24 + 1; hour++)
            reads.append(first.plusSeconds(hour * 3600L)).append(hour == 30 * 24 + 15 ? ",95\n" : ",10\n");
        assertThat(text(Run.line("replay " + file("reads.csv", reads.toString())
                        + " --tariff tou-commercial --allow-inferred --format html")))
                .contains("Peak: 95 kW from 14:00 on 31 Oct 2004", "30 Oct 2004|240|10|", "31 Oct 2004|335|95|");
    }

    @Test
    void aHistoryShowsGapsRidersAndPricesByDate() {
        Town town = town();
        town.version("home/2024-01-01", "known_through: 2024-03-31\n" + TOWN);
        town.version("home/2024-07-01", "until: 2024-12-31\n" + TOWN.replace("0.125", "0.150"));
        assertThat(text(town.run("history home --format html")))
                .containsSubsequence(
                        "31 Mar 2024|Known to hold",
                        "30 Jun 2024|Taken to hold",
                        "31 Dec 2024|Known to hold",
                        "2024|$260.00|$72.50|",
                        "1 Jul 2024|$310.00|$85.00|",
                        "Energy, per kWh",
                        "2024|$0.125|",
                        "1 Jul 2024|$0.15|",
                        "Prices that have not changed",
                        "Service|$10.00|");
        assertThat(text(Run.line(COMMANDS.get(5) + " --format html"))).contains("Rider: State energy surcharge");
    }

    @Test
    void aComparisonSaysWhoGainsAndWhoLoses() throws IOException {
        Town town = town();
        town.version("bulk/2024-01-01", TOWN.replace("10.00", "40.00").replace("0.125", "0.10"));
        String usage = file(
                "use.csv",
                "account,tariff,from,to,kwh\nsmall,home,2024-01-01,2024-01-31,400\nlarge,home,2024-01-01,2024-01-31,4000\n");
        assertThat(text(town.run("compare " + usage + " --tariff home --tariff bulk --format html")))
                .contains("town/bulk|1|$70.00|1|$20.00|0|", "$440.00|-$70.00|", "$80.00|+$20.00|");
    }

    @Test
    void aDiffSaysWhoGainsAndWhoLoses() throws IOException {
        Workspace work = new Workspace(folder)
                .file("old", "a", "2024-01-01", TOWN.replace("source: old\n", ""))
                .file(
                        "new",
                        "a",
                        "2024-01-01",
                        TOWN.replace("source: old\n", "")
                                .replace("10.00", "14.00")
                                .replace("0.125", "0.12"));
        String usage = file("use.csv", """
                account,tariff,from,to,kwh
                small,x/a,2024-01-01,2024-01-31,400
                small,x/a,2024-02-01,2024-02-29,800
                large,x/a,2024-01-01,2024-01-31,4000
                """);
        Run run = work.diff("--usage", usage, "--format", "html");
        assertThat(run.status()).isOne();
        assertThat(text(run))
                .contains(
                        "Pay more +$2.00 1 account",
                        "Pay less -$16.00 1 account",
                        "small|$170.00|$172.00|+1.2%|+$2.00|",
                        "large|$510.00|$494.00|-3.1%|-$16.00|",
                        "rewrites the past");
    }

    @Test
    void aCitationShowsItsTranscriptWithTheFigureMarked() throws IOException {
        String transcript = "RATE\n\nFirst 2 5 0 kWh, then 5 kWh at 1 2 . 5 cents <each>\n";
        Files.createDirectories(folder.resolve("sources"));
        file("sources/any-name.txt", transcript);
        new Workspace(folder)
                .file("own", "a", "2024-01-01", Workspace.energy("{value: 0.125, line: 3}"))
                .write(
                        "own/x/utility.yaml",
                        Workspace.UTILITY.replace(
                                "Rate book}",
                                "Rate book, transcript: t.txt, sha256: "
                                        + DataFile.sha256(new ByteArrayInputStream(transcript.getBytes(UTF_8))) + "}"));
        assertThat(Run.line("bill x/a --from 2024-01-01 --to 2024-01-31 --kwh 8 --format html --archive "
                                + folder.resolve("own") + " --sources " + folder.resolve("sources"))
                        .out())
                .contains("then 5 kWh at <mark>1 2 . 5 cents</mark> &lt;each&gt;");
    }

    @Test
    void usersTextStaysTextInThePageAndItsStylesheet() throws IOException {
        String bills = Files.readString(Path.of("examples/audit-planted-errors.csv"))
                .replace("mill-1", "<script>x</script>\u202E");
        assertThat(Run.of("audit", file("bills.csv", bills), "--client", "\"}</style><script>", "--format", "html")
                        .out())
                .contains("&lt;script&gt;x&lt;/script&gt;")
                .containsOnlyOnce("</style>")
                .doesNotContain("<script", "\u202E");
    }
}
