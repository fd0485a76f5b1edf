package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Yearly and closing charges, opening inputs, dates and currencies, as files and options give them. */
class AccountClausesTest {
    @TempDir
    Path folder;

    private Path file(String name, String... lines) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, String.join("\n", lines) + "\n");
    }

    private static Run run(String words) {
        return Run.line(words + " --archive golden-bills/fixtures/tariffs");
    }

    private static List<String> totals(Run run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        return Run.records(run.out()).stream().map(row -> row.get("total")).toList();
    }

    private static List<String> replay(String words) throws IOException {
        return totals(run("replay --format csv " + words));
    }

    private void version(String name, String effective, String... lines) throws IOException {
        file("own/town/utility.yaml", "format: 1", "name: Town", "zone: UTC", "sources: {book: {title: Book}}");
        file(
                "own/town/" + name + "/" + effective + ".yaml",
                "format: 1",
                "title: T",
                "source: book",
                "effective: " + effective,
                String.join("\n", lines));
    }

    private Run own(String options, String... usage) throws IOException {
        return Run.line("replay --format csv " + file("usage.csv", usage) + " --archive " + folder.resolve("own") + " "
                + options);
    }

    @Test
    void aFinalBillSetForTheWholeRunClosesItOnce() throws IOException {
        Path usage = file("u.csv", "from,to,kwh", "2024-02-01,2024-02-29,1", "2024-01-01,2024-01-31,1");
        assertThat(replay(usage + " --tariff example/yearly --set final_bill=yes"))
                .containsExactly("37.00", "12.00");
        assertThat(replay(usage + " --tariff example/yearly")).containsExactly("12.00", "12.00");
    }

    @Test
    void aColumnHeadedFinalBillIsAMarkOnlyIfItSaysYesOrNo() throws IOException {
        assertThat(replay("--tariff example/yearly "
                        + file(
                                "a.csv",
                                "from,to,kwh,Final Bill",
                                "2024-01-01,2024-01-31,1,",
                                "2024-02-01,2024-02-29,1,Y")))
                .containsExactly("12.00", "37.00");
        assertThat(replay("--tariff example/yearly "
                        + file("b.csv", "from,to,kwh,Final Bill", "2024-01-01,2024-01-31,1,12.00")))
                .containsExactly("12.00");
    }

    @Test
    void aTariffsOwnFinalBillKeepsItsMeaning() throws IOException {
        version(
                "home",
                "2024-01-01",
                "inputs: {final_bill: {type: yes-no}}",
                "charges: [{id: a, when: final_bill, amount: 5}]");
        assertThat(totals(own(
                        "--tariff town/home --set final_bill=yes",
                        "from,to,kwh",
                        "2024-01-01,2024-01-31,1",
                        "2024-02-01,2024-02-29,1")))
                .containsExactly("5.00", "5.00");
    }

    @Test
    void theLeapDayIsTheFirstOfMarchInOtherYearsAndOutlastsAChangeOfSchedule() throws IOException {
        for (String name : List.of("home", "farm"))
            version(name, "2024-01-01", "charges: [{id: a, when: {reaches: february 29}, amount: 5}]");
        assertThat(totals(own(
                        "",
                        "tariff,from,to,kwh",
                        "town/home,2024-02-01,2024-02-29,1",
                        "town/home,2024-03-01,2024-03-31,1",
                        "town/home,2025-02-01,2025-02-28,1",
                        "town/farm,2025-03-05,2025-03-31,1")))
                .containsExactly("5.00", "0.00", "0.00", "5.00");
    }

    @Test
    void aYearlyAmountThatCouldBeProratedIsRefusedAtLoad() throws IOException {
        version("home", "2024-01-01", "charges: [{id: a, amount: {if: {reaches: july 1}, then: 50, else: 5}}]");
        assertThat(own("--tariff town/home", "from,to,kwh", "2024-01-01,2024-01-31,1")
                        .err())
                .contains("2024-01-01.yaml", "`once: yes`");
    }

    @Test
    void anOpeningBalanceIsSpentOnceAcrossARenamingAndWholeMonths() throws IOException {
        String rest = """
                proration: {above: 33, month: 30, whole_months: [{from: 54, up_to: 66, months: 2}]}
                charges: [{id: a, amount: PRICE}, {id: b, credit: yes, amount: {least: [NAME, {lines: [a]}]}}]
                carry: {NAME: {WASnext: {sum: [NAME, {lines: [b]}]}}}
                """;
        version(
                "home",
                "2024-01-01",
                rest.replace("PRICE", "10").replace("NAME", "credit").replace("WAS", ""));
        version(
                "home",
                "2024-01-31",
                rest.replace("PRICE", "20").replace("NAME", "fund").replace("WAS", "was: credit, "));
        // Two months at 10 and at 20, half each, spend 30 of the 45; the next two months cost 40.
        assertThat(totals(own(
                        "--tariff town/home --set opening_fund=45",
                        "from,to,kwh",
                        "2024-01-01,2024-02-29,1",
                        "2024-03-01,2024-04-30,1")))
                .containsExactly("0.00", "25.00");
    }

    @Test
    void earlierBillsGiveTheSameTotalsAsRealOnes() throws IOException {
        version(
                "home",
                "2020-01-01",
                "seasons: {summer: {from: june, to: september}}",
                "charges:",
                "- {id: a, amount: {total: kwh, months: 12}}",
                "- {id: b, amount: {highest: kwh, earlier_months: 7}}",
                "- {id: c, amount: {total: kwh, last_season: summer}}",
                "- {id: d, amount: {total: kwh, this_season: summer}}");
        for (int step : List.of(1, 2)) {
            for (int day : List.of(1, 2, 16)) {
                List<String> rows = new ArrayList<>();
                List<String> earlier = new ArrayList<>();
                for (int month = 0; month < 36; month += step) {
                    LocalDate from = LocalDate.of(2022, 1, day).plusMonths(month);
                    LocalDate to = from.plusMonths(step).minusDays(1);
                    int kwh = 100 + month * 37 % 91;
                    rows.add(from + "," + to + "," + kwh);
                    if (month < 18)
                        earlier.add(YearMonth.from(to).minusMonths(step - 1L) + ".." + YearMonth.from(to) + "=" + kwh);
                }
                List<String> real = totals(own("--tariff town/home", "from,to,kwh", String.join("\n", rows)));
                Run given = own(
                        "--tariff town/home --set earlier_kwh=" + String.join(";", earlier),
                        "from,to,kwh",
                        String.join("\n", rows.subList(earlier.size(), rows.size())));
                assertThat(totals(given)).isEqualTo(real.subList(earlier.size(), rows.size()));
                assertThat(given.out()).doesNotContain("look-back");
            }
        }
    }

    @Test
    void theAccountsFileGivesEarlierPeaksAndAnOpeningBank() throws IOException {
        Path usage = file(
                "u.csv",
                "account,from,to,kwh,kw",
                "a,2024-05-01,2024-05-31,0,40",
                "a,2024-06-01,2024-06-30,0,40",
                "b,2024-05-01,2024-05-31,300,",
                "b,2024-06-01,2024-06-30,300,");
        Path accounts = file(
                "a.csv",
                "account,tariff,earlier_kw,opening_banked_kwh",
                "a,example/hours-use,2023-06=120 2023-07=100,",
                "b,example/net-metering,,500");
        // 90 and 75 kW at 9.50; then 15, and 15 + 100 kWh at 0.13.
        assertThat(replay(usage + " --accounts " + accounts)).containsExactly("855.00", "712.50", "15.00", "28.00");
        file("a.csv", "account,tariff,earlier_kw", "a,example/hours-use,June 120", "b,example/net-metering,");
        assertThat(run("replay " + usage + " --accounts " + accounts).err()).contains("a.csv:2", "2023-07=");
        assertThat(run("show example/hours-use").out()).contains("earlier_kw", "final_bill");
    }

    @Test
    void aDateIsReadInAnyFormAndItsOrderIsNotGuessed() throws IOException {
        for (String date : List.of("14/04/2020", "4/14/20", "14 Apr 2020", "20200414", "43935"))
            assertThat(replay("--tariff example/vintage "
                            + file("u.csv", "connected,from,to,kwh", date + ",2024-04-01,2024-04-30,100")))
                    .as(date)
                    .containsExactly("8.00");
        Path usage = file("u.csv", "account,from,to,kwh", "a,2024-04-01,2024-04-30,100");
        String words = "--tariff example/vintage " + usage + " --accounts "
                + file("a.csv", "account,connected", "a,05/04/2020");
        assertThat(run("replay " + words).err()).contains("--date-order");
        assertThat(replay(words + " --date-order dmy")).containsExactly("8.00");
        assertThat(replay(words + " --date-order mdy")).containsExactly("11.00");
    }

    @Test
    void anAccountsOwnDatesStayWithTheDaysUnderAnotherDaysRates() throws IOException {
        Path usage = file("u.csv", "from,to,kwh,enrolled", "2024-04-01,2024-04-30,900,2024-04-21");
        // 99.00, less 10% on a third of it.
        assertThat(replay(usage + " --tariff example/vintage --set connected=2022-01-01 --as-of 2030-01-01"))
                .containsExactly("95.70");
    }

    @Test
    void eachCurrencyIsShownAndSummedByItself() throws IOException {
        Path usage = file(
                "u.csv",
                "account,tariff,from,to,kwh,billed",
                "a,example-yen/home,2024-04-01,2024-04-30,250,\"\u00a57,660\"",
                "b,example-dinar/home,2024-04-01,2024-04-30,3502,15.264",
                "c,example/yearly,2024-04-01,2024-04-30,1,12.00");
        assertThat(run("replay " + usage).words())
                .contains("Total (JPY) 250 \u00a57,430", "Total (BHD) 3,502 BD 15.265", "Total (USD) 1 $12.00");
        assertThat(Run.records(run("audit --format csv " + usage).out()))
                .extracting(row -> row.get("difference"))
                .containsExactly("230", "-0.001", "0.00");
        assertThat(run("audit " + usage).out()).contains("\u00a5230 (JPY)", "Late payment charge");
        assertThat(Run.records(run("audit --format csv --tolerance 0.001 " + usage)
                                .out())
                        .get(1)
                        .get("verdict"))
                .isEqualTo("match");
        assertThat(run("bill example-yen/home --from 2024-04-01 --to 2024-04-30 --kwh 250 --explain")
                        .out())
                .doesNotContain("$", "cent");
    }

    @Test
    void compareRefusesTwoCurrencies() throws IOException {
        Run run = run("compare --tariff example-yen/home --tariff example/yearly "
                + file("u.csv", "from,to,kwh", "2024-04-01,2024-04-30,1"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("JPY", "USD");
    }
}
