package org.rebill.cli.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.engine.internal.tariff.Schedule;

class LocalPageTest {
    @TempDir
    static Path folder;

    static Served served;

    @BeforeAll
    static void start() throws IOException {
        served = new Served(folder);
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @Test
    void listsUtilitiesAndThenTheSchedulesOfADay() throws Exception {
        assertThat(served.get("/tariffs?words=light+%26+power").body())
                .contains("Town &lt;Light&gt; &amp; Power")
                .doesNotContain("Salt River");
        assertThat(served.get("/utility?id=town&on=2020-01-01").body()).contains("Home Service");
        assertThat(served.get("/utility?id=town&on=2019-12-31").body()).contains("no schedule for that day");
        assertThat(served.get("/utility?id=nobody").statusCode()).isEqualTo(404);
    }

    @Test
    void aSchedulesFiguresHaveTheirEvidenceOnTheDayAsked() throws Exception {
        assertThat(served.get("/tariff?tariff=a-5&on=1978-06-01").body())
                .contains("0.0454", "Kentucky P.S.C. No. 7", ">repaired<")
                .doesNotContain(">inferred<");
        assertThat(served.get("/tariff?tariff=a-5&on=1978-01-01").body()).contains(">inferred<");
        assertThat(served.get("/tariff?tariff=town/home&on=2019-01-01").body())
                .contains("No version is held for that day");
    }

    @Test
    void everyScheduleHasItsThreePages() throws Exception {
        for (String id : Catalog.builtIn().ids()) {
            for (String page : List.of("/tariff", "/bill", "/history"))
                assertThat(served.get(page + "?tariff=" + id).statusCode())
                        .as(page + " " + id)
                        .isEqualTo(200);
        }
    }

    @Test
    void aBillsFormHasEveryInputOfItsSchedule() {
        for (Schedule schedule : Catalog.builtIn().atHand()) {
            assertThat(Field.in(BillForm.of(schedule)).stream()
                            .map(field -> field.name().replace("set.", "")))
                    .as(schedule.id())
                    .doesNotHaveDuplicates()
                    .containsAll(schedule.inputNames().stream()
                            .filter(name -> !name.equals("fees"))
                            .toList());
        }
    }

    @Test
    void pricesABillAndKeepsWhatWasTypedWhenItCannot() throws Exception {
        String form = "/bill?tariff=town/home&from=2024-01-01&to=2024-01-31&set.kwh=";
        // 10 + 0.10 x 1,234
        assertThat(served.get(form + "1234").body()).contains("$133.40");
        assertThat(served.get(form + "%22lots%22").body())
                .contains("cannot be priced", "value=\"&#34;lots&#34;\"", "value=\"2024-01-31\"");
        assertThat(served.get("/bill?tariff=town/home&from=&to=2024-01-31").body())
                .contains("href=\"#field-from\"")
                .doesNotContain("--from");
    }

    @Test
    void aRemedyLinksToTheFieldThatFollowsIt() throws Exception {
        String old = "/bill?tariff=a-5&from=1978-01-01&to=1978-01-31&set.kwh=850";
        assertThat(served.get(old).body())
                .contains("href=\"#field-allow-inferred\"")
                .doesNotContain("--allow-inferred");
        assertThat(served.get(old + "&allow-inferred=yes").statusCode()).isEqualTo(200);
    }

    @Test
    void aRefusedFileStillShowsItsColumnsToCorrect() throws Exception {
        var columns = served.upload("odd.csv", Served.BILLS.replace("kwh,billed", "Zork \"<b>\",billed"));
        assertThat(columns.body())
                .contains("Something needs correcting first", "odd.csv, line", "<code>280</code>")
                .doesNotContain("<b>", served.temporary.toString());
        String field = "column." + URLEncoder.encode("Zork \"<b>\"", UTF_8);
        // A slip elsewhere in the form must not lose the correction.
        assertThat(served.submit(columns, field, "kwh", "tolerance", "some").body())
                .contains("is not an amount", "<option value=\"kwh\" selected>");
        assertThat(served.submit(columns, field, "kwh").body()).contains("2 of 4 bills differ", "$25.00", "$7.13");
    }

    @Test
    void filtersFindings() throws Exception {
        String results =
                served.submit(served.upload("bills.csv", Served.BILLS)).uri().getPath();
        for (String filter : List.of("account=mill", "direction=under", "words=MILL+feb"))
            assertThat(served.get(results + "?" + filter).body())
                    .as(filter)
                    .contains("1 of 2 match", "$7.13 <small>")
                    .doesNotContain("$25.00 <small>");
        assertThat(served.get(results + "?cause=Duplicate+bill").body()).contains("No finding matches");
    }

    @Test
    void filesWithNoBilledAmountsAreReplayed() throws Exception {
        var columns = served.upload("use.csv", "from,to,kwh\n2024-01-01,2024-01-31,100\n2024-02-01,2024-02-29,250\n");
        assertThat(columns.body()).contains("href=\"#field-tariff\"");
        // 20.00 + 35.00
        assertThat(served.submit(columns, "tariff", Served.TARIFF).body()).contains("2 bills, $55.00 in all");
    }

    @Test
    void aFactThatTheTariffNeedsHasItsOwnField() throws Exception {
        var columns =
                served.upload("use.csv", "tariff,from,to,kwh\nsalmon-river/residential,2015-01-01,2015-01-31,100\n");
        assertThat(columns.body()).contains("href=\"#field-set.service_amps\"", "id=\"field-set.service_amps\"");
        assertThat(served.submit(columns, "set.service_amps", "200").body()).contains("1 bill, $");
    }

    @Test
    void billsThatLackAFactorAreNotCalledWrong() throws Exception {
        assertThat(served.submit(served.upload("bills.csv", Files.readString(Path.of("examples/audit-bills.csv"))))
                        .body())
                .contains("1 of 51 bills differs", "Monthly factor not given")
                .doesNotContain("--factors");
    }

    @Test
    void filesWithOneNameAreNeverLostInSilence() throws Exception {
        String head = "account,tariff,from,to,kwh\n";
        // The server takes the last part of a name, as a browser does.
        var columns = served.post(
                "/audit",
                Map.of(),
                Map.of(
                        "a/use.csv", (head + "a,town/home,2024-01-01,2024-01-31,100\n").getBytes(UTF_8),
                        "b/use.csv", (head + "b,town/home,2024-01-01,2024-01-31,250\n").getBytes(UTF_8)));
        assertThat(columns.body()).contains("so it is called use (2).csv here");
        // 20.00 + 35.00
        assertThat(served.submit(columns).body()).contains("2 bills, $55.00 in all");
        assertThat(served.post(columns.uri().getPath(), Map.of(), Map.of("use.csv", Served.BILLS.getBytes(UTF_8)))
                        .body())
                .contains("The new use.csv has replaced the earlier one");
    }

    @Test
    void aClaimShowsBothSidesAndCancelledBillsAreCounted() throws Exception {
        // The mill's February is 10 + 0.10 x 900 = 100, billed twice; the shop's bills lack the $10 charge.
        var columns = served.upload("bills.csv", """
                account,tariff,from,to,kwh,billed
                shop,town/home,2024-01-01,2024-01-31,280,28.00
                shop,town/home,2024-02-01,2024-02-29,310,31.00
                shop,town/home,2024-03-01,2024-03-31,295,29.50
                mill,town/home,2024-01-01,2024-01-31,880,500.00
                mill,town/home,2024-01-01,2024-01-31,-880,-500.00
                mill,town/home,2024-02-01,2024-02-29,900,100.00
                mill,town/home,2024-02-01,2024-02-29,900,100.00
                """);
        assertThat(served.submit(columns, "claim-date", "2024-06-01").body())
                .contains("Recoverable</dt><dd>$100.00", "back-billed</dt><dd>$30.00", "Cancelled</dt><dd>2<");
    }

    @Test
    void anAuditThatCheckedNothingDoesNotSayThatNothingDiffers() throws Exception {
        assertThat(served.submit(served.upload("bills.csv", Files.readString(Path.of("examples/school-bills.csv"))))
                        .body())
                .contains("<h1>No bill could be checked</h1>");
    }

    @Test
    void aLongListSaysHowMuchOfItIsShownAndFindsAnAmount() throws Exception {
        // Each should be 20.00, so the first is 1,080.37 over. The others are each billed twice.
        StringBuilder bills =
                new StringBuilder("account,tariff,from,to,kwh,billed\na,town/home,2024-01-01,2024-01-31,100,1100.37\n");
        for (int i = 0; i < 60; i++) bills.append(("b" + i + ",town/home,2024-01-01,2024-01-31,100,20.00\n").repeat(2));
        var results = served.submit(served.upload("bills.csv", bills.toString()));
        assertThat(results.body()).contains("Showing 50 of 61.");
        for (String amount : List.of("1080.37", "1,080.37"))
            assertThat(served.get(results.uri().getPath() + "?words=" + amount).body())
                    .contains("1 of 61 match");
    }

    @Test
    void aNumberMayBeTypedAsABillPrintsItUnlessItsCommaIsInDoubt() throws Exception {
        String form = "/bill?tariff=town/home&from=2024-01-01&to=2024-01-31&set.kwh=";
        assertThat(served.get(form + "1,234").body()).contains("$133.40");
        assertThat(served.get(form + "12,345.6&set.kw=1,200.5").body()).contains("$1,244.56");
        for (String doubtful : List.of("12,5", "0,125", "100&set.kw=1,200"))
            assertThat(served.get(form + doubtful).body()).as(doubtful).contains("is not a number");
    }

    @Test
    void aRemedyNamesOnlyWhatThePageHas() throws Exception {
        assertThat(served.upload("use.csv", "tariff,from,to,kwh\nsalt-river/llp-1,1978-06-01,1978-06-30,100\n")
                        .body())
                .contains("Give <a href=\"#columns\">a kw column</a>, or interval reads")
                .doesNotContain("--kw");
        assertThat(served.get("/bill?tariff=llp-1&from=1978-06-01&to=1978-06-30&set.kwh=100")
                        .body())
                .contains("href=\"#field-set.kw\"", "<a href=\"/\">interval reads")
                .doesNotContain("kw column");
        assertThat(served.upload("bills.csv", Files.readString(Path.of("examples/my-bills.csv")))
                        .body())
                .contains("the list beside \u201cCol D\u201d</a>.")
                .doesNotContain("ROLE");
        assertThat(served.get("/bill?tariff=zzz+qq").body())
                .contains("The Tariffs page</a> shows")
                .doesNotContain("rebill list");
    }

    @Test
    void suggestsSchedulesByTitle() throws Exception {
        assertThat(served.get("/suggestions?words=street").body())
                .contains("salt-river/ol-1")
                .doesNotContain("town/home");
    }

    @Test
    void theRecordVerifiesBesideTheUsersOwnFiles(@TempDir Path own) throws Exception {
        Map<String, byte[]> files = Map.of(
                "my bills.csv", Served.BILLS.replace(",billed", ",Zork").getBytes(UTF_8),
                "interest.csv", "from,rate\n2020-01-01,6%\n".getBytes(UTF_8));
        var columns = served.post("/audit", Map.of(), files);
        assertThat(columns.body()).contains("href=\"#field-claim-date\"");
        served.submit(columns, "claim-date", "2025-01-01");
        assertThat(served.submit(columns, "column.Zork", "billed", "claim-date", "2025-01-01", "client", "Acme")
                        .body())
                .contains("Recoverable", "Acme");
        String downloads = columns.uri().getPath() + "/download/";
        for (String text : List.of("html", "json"))
            assertThat(served.get(downloads + text).body())
                    .contains("my bills.csv")
                    .doesNotContain(served.temporary.toString());

        for (var file : files.entrySet()) Files.write(own.resolve(file.getKey()), file.getValue());
        Files.write(own.resolve("audit.json"), served.download(downloads + "json"));
        assertThat(served.rebill(own, "verify", "audit.json").start().waitFor()).isZero();
        Files.writeString(
                own.resolve("my bills.csv"),
                Served.BILLS.replace(",billed", ",Zork").replace("65.00", "66.00"));
        assertThat(served.rebill(own, "verify", "audit.json").start().waitFor()).isEqualTo(1);
    }

    @Test
    void auditsAtTheSameTimeDoNotMix() throws Exception {
        List<Callable<String>> audits = IntStream.range(0, 6)
                .<Callable<String>>mapToObj(i ->
                        () -> served.submit(served.upload("bills.csv", Served.BILLS.replace("65.00", "6" + i + ".00")))
                                .body())
                .toList();
        var pool = Executors.newFixedThreadPool(audits.size());
        try {
            var pages = pool.invokeAll(audits);
            for (int i = 0; i < pages.size(); i++)
                assertThat(pages.get(i).get()).contains("<dd class=\"over\">$2" + i + ".00<");
        } finally {
            pool.shutdown();
        }
    }
}
