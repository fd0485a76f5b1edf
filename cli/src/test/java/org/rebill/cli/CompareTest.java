package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every schedule of the town has one price for each of 1,000 kWh. */
class CompareTest {
    private static final String JUNE = "2024-06-01,2024-06-30,1000";

    @TempDir
    Path folder;

    private Town town;

    @BeforeEach
    void schedules() {
        town = new Town(folder.resolve("tariffs"));
        schedule("shop", "0.12", "class: commercial", "");
        schedule("open", "0.10", "", "");
        schedule("home", "0.05", "class: residential", "");
        schedule("old", "0.06", "class: [commercial, industrial]\nclosed: 2024-02-01", "");
        schedule("ending", "0.07", "until: 2024-12-31", "");
        schedule("big", "0.08", "eligibility: [{id: size, when: {quantity: kwh, below: 5000}, text: Too small.}]", "");
        schedule("demand", "0.01", "", ", {id: demand, label: Demand, per: kw, price: 9}");
    }

    private void schedule(String name, String price, String keys, String charges) {
        town.version(
                name + "/2024-01-01",
                "source: old\ncite: {line: 1}\n" + keys + "\ncharges: [{id: energy, label: Energy, per: kwh, price: "
                        + price + "}" + charges + "]");
    }

    private Run compare(String usage, String options) throws IOException {
        return town.run("compare " + Files.writeString(folder.resolve("usage.csv"), usage + "\n") + " " + options);
    }

    private static List<String> rows(Run run, String... columns) throws IOException {
        return Run.records(run.out()).stream()
                .map(row -> Stream.of(columns)
                        .map(row::get)
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    @Test
    void everyScheduleOfTheUtilityIsRankedWithThoseNotOpenLast() throws IOException {
        Run run = compare("tariff,from,to,kwh\ntown/shop," + JUNE, "--format csv");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(rows(run, "rank", "tariff", "total", "saving", "obstacles"))
                .containsExactly(
                        "1 town/open 100.00 20.00",
                        "2 town/shop 120.00 0.00",
                        "3 town/home 50.00 70.00 class",
                        "4 town/old 60.00 60.00 closed",
                        "5 town/ending 70.00 50.00 withdrawn",
                        "6 town/big 80.00 40.00 size",
                        "town/demand");
        assertThat(rows(run, "notes").get(6)).contains("Periods refused: 1.", "kw");
    }

    @Test
    void theLargestSavingLeads() throws IOException {
        assertThat(compare("account,tariff,from,to,kwh\na,town/old," + JUNE + "\nb,town/shop," + JUNE, "")
                        .words())
                .containsSubsequence(
                        "b A title (town/open) $120.00 $20.00 a A title (town/old) $60.00 $0.00",
                        "Account b",
                        "would have saved $20.00 over 1 bill: $100.00 against $120.00",
                        "Account a No saving:");
    }

    @Test
    void theOwnScheduleIsTheFilesOrElseTheFirstNamed() throws IOException {
        String named = "--tariff town/open --tariff town/home --format csv";
        assertThat(rows(compare("from,to,kwh\n" + JUNE, named), "tariff", "saving"))
                .containsExactly("town/home 50.00", "town/open 0.00");
        assertThat(rows(compare("tariff,from,to,kwh\ntown/shop," + JUNE, named), "tariff", "saving"))
                .containsExactly("town/open 20.00", "town/home 70.00");
        Path accounts = Files.writeString(folder.resolve("accounts.csv"), "account,tariff\na,town/shop\n");
        assertThat(rows(compare("account,from,to,kwh\na," + JUNE, named + " --accounts " + accounts), "saving"))
                .containsExactly("20.00", "70.00");
    }

    @Test
    void aUtilityAloneGivesARankingAndNoSaving() throws IOException {
        Run run = compare("from,to,kwh\n" + JUNE, "--utility town");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).startsWith("town/home ranks first, at $50.00 over 1 bill. No saving can be given");
        assertThat(compare("from,to,kwh\n" + JUNE, "--utility twon").err()).contains("Did you mean town?");
        assertThat(compare("from,to,kwh\n" + JUNE, "").err()).contains("There is nothing to compare", "--utility");
    }

    @Test
    void onlyARefusalThatWasAskedForFailsTheRun() throws IOException {
        assertThat(compare("from,to,kwh\n" + JUNE, "--tariff town/shop --utility town")
                        .status())
                .isZero();
        assertThat(compare("from,to,kwh\n" + JUNE, "--tariff town/demand --utility town")
                        .status())
                .isEqualTo(2);
        assertThat(compare("tariff,from,to,kwh\ntown/demand," + JUNE, "").status())
                .isEqualTo(2);
    }

    @Test
    void chargesLeftOutAreNamed() throws IOException {
        schedule(
                "shop",
                "0.12",
                "inputs: {fuel: {type: number, label: Fuel, months_back: 0}}",
                ", {id: fuel, label: Fuel, per: kwh, price: fuel}");
        schedule(
                "open",
                "0.10",
                "inputs: {size_kva: {type: number, label: Capacity}, rider: {type: number, label: Rider},"
                        + " pool: {type: number, label: Pool, if_absent: No pool price was given.},"
                        + " green: {type: yes-no, label: Green}, blocks: {type: number, label: Blocks}}",
                ", {id: capacity, label: Capacity, per: size_kva, price: 2}, {id: rider, label: Rider, per: kwh, price: rider}"
                        + ", {id: pool, label: Pool, per: kwh, price: pool}"
                        + ", {id: green, label: Green, when: green, per: blocks, price: 3}");
        Run run = compare("tariff,from,to,kwh,fuel\ntown/shop," + JUNE + ",0.01", "--tariff town/open --format json");
        assertThat(run.json("saving")).as(run.err()).isEqualTo("30.00");
        assertThat(run.out())
                .contains(
                        "Its total may be too low.",
                        "No pool price was given.",
                        "Rider\\\" is not billed, because \\\"Rider\\\" is not given.",
                        "Capacity\\\" is not billed, because \\\"Capacity\\\" is not given.",
                        "It has no charge for \\\"Fuel\\\"")
                .doesNotContain("Green");
    }

    @Test
    void demandOverALimitInKvaIsAnObstacle() throws IOException {
        String usage = "tariff,from,to,kwh,kw\nllp-1,1978-06-01,1978-06-30,1000,";
        assertThat(rows(compare(usage + 200, "--tariff b-2 --format csv"), "obstacles"))
                .containsExactly("size");
        assertThat(rows(compare(usage + 20, "--tariff b-2 --format csv"), "obstacles", "notes"))
                .containsExactly("Its size limit is not checked without \"Transformer capacity required\".");
    }

    private String summary(String columns, String rows, String candidate) throws IOException {
        Run run = compare("tariff,from,to,kwh" + columns + "\ntown/shop," + rows, "--tariff town/" + candidate);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out()
                .substring(0, run.out().indexOf("\n\n"))
                .replaceAll("\\s+", " ")
                .strip();
    }

    @Test
    void aChargeThatNeedsAChoiceOrAListOrHasLostATermIsNamed() throws IOException {
        schedule(
                "open",
                "0.10",
                "inputs: {phase: {type: choice, label: Phase, options: [single, three]},"
                        + " lamps: {type: list, label: Lamps}, size: {type: number, label: Size}}",
                ", {id: base, label: Base, amount: {by: phase, table: {single: 1, three: 2}}}"
                        + ", {id: lamps, label: Lamps, amount: {each: lamps, bands: [{from: 0, then: 3}]}}"
                        + ", {id: plant, label: Plant, amount: {sum: [5, {product: [size, 2]}]}}");
        assertThat(summary("", JUNE, "open"))
                .contains(
                        "saved $15.00",
                        "\"Base\" is not billed, because \"Phase\" is not given.",
                        "\"Lamps\" is not billed, because \"Lamps\" is not given.",
                        "\"Plant\" lacks a part, because \"Size\" is not given.");
        assertThat(summary(",phase,lamps,size", JUNE + ",three,100,1", "open"))
                .endsWith("$112.00 against $120.00 on town/shop.");
    }

    @Test
    void aFactorIsMissedInSomePeriodsOrOnTheOwnSchedule() throws IOException {
        String input = "inputs: {fuel: {type: number, label: Fuel, months_back: 0, if_absent: No fuel is billed.}}";
        String charge = "{id: fuel, label: Fuel, per: kwh, price: fuel}";
        schedule("shop", "0.09", input, ", " + charge);
        assertThat(summary("", JUNE, "open"))
                .startsWith("No saving is shown:")
                .endsWith("The total on town/shop may be too low. No fuel is billed.");
        town.version(
                "open/2024-07-01",
                "source: old\ncite: {line: 1}\n" + input
                        + "\ncharges: [{id: energy, label: Energy, per: kwh, price: 0.10}, " + charge + "]");
        assertThat(summary(",fuel", JUNE + ",0.03\ntown/shop,2024-07-01,2024-07-31,1000,0.03", "open"))
                .contains("saved $10.00", "It has no charge for \"Fuel\" on 1 of 2 bills");
    }

    @Test
    void whatIsUnsettledAtTheEndIsInTheHeadline() throws IOException {
        schedule("open", "0.10", "", ", {id: year, label: Year, annual_minimum: 5000, of: all}");
        assertThat(summary("", JUNE, "open"))
                .contains("The total on town/open omits what is unsettled", "short of its annual minimum");
        String deferred = "carry: {later: {label: Deferred, next: {sum: [later, kwh]}}}";
        schedule("open", "0.10", deferred, "");
        assertThat(summary("", JUNE, "open"))
                .contains("$20.00 lower over 1 bill, which may be no saving", "Deferred: 1000.");
        schedule("open", "0.20", deferred, "");
        assertThat(summary("", JUNE, "open")).contains("No saving is shown", "Deferred: 1000.");
        schedule("shop", "0.12", deferred, "");
        schedule("open", "0.10", "", "");
        assertThat(summary("", JUNE, "open")).contains("The total on town/shop omits", "Deferred: 1000.");
    }

    @Test
    void aLimitOnKwThatIsNotGivenIsNotedOrJudgedByTheKwh() throws IOException {
        schedule("open", "0.10", "eligibility: [{id: size, when: {quantity: kw, above: 20}, text: Too large.}]", "");
        assertThat(summary("", JUNE, "open")).endsWith("Its size limit is not checked without kW.");
        assertThat(summary(",kw", JUNE + ",5", "open")).doesNotContain("limit");
        // 20 kW for all of June's 720 hours is 14,400 kWh.
        String usage = "tariff,from,to,kwh\ntown/shop,2024-06-01,2024-06-30,";
        assertThat(rows(compare(usage + 14400, "--tariff town/open --format csv"), "eligible", "obstacles"))
                .containsExactly("yes");
        assertThat(rows(compare(usage + 14500, "--tariff town/open --format csv"), "eligible", "obstacles"))
                .containsExactly("no size");
        String first = compare(usage + 14500, "--tariff town/open --format json")
                .out()
                .replaceFirst("(?s)\"savings\".*?\"eligibility\"", "\"eligibility\"")
                .replace("\"eligible\" : \"no\"", "\"eligible\" : \"yes\"");
        Run run = Run.of(
                "verify",
                Files.writeString(folder.resolve("record.json"), first).toString());
        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }

    @Test
    void goingWithoutAnOptionIsNoSaving() throws IOException {
        String input = "inputs: {green: {type: yes-no, label: Green}}";
        String charge = ", {id: green, label: Green, when: green, per: kwh, price: 0.015}";
        String lacks = "It does not offer \"Green\", for which the account pays $15.00";
        schedule("shop", "0.09", input, charge);
        assertThat(summary(",green", JUNE + ",yes", "open"))
                .startsWith("town/open is $5.00 lower over 1 bill only by going without an option")
                .contains(lacks);
        schedule("shop", "0.12", input, charge);
        assertThat(summary(",green", JUNE + ",yes", "open")).contains("saved $35.00", lacks);
        assertThat(summary(",green", JUNE + ",no", "open")).doesNotContain("Green");
    }

    @Test
    void aFeeThatOnlySomeSchedulesHaveIsInNoTotal() throws IOException {
        schedule("shop", "0.12", "fees: [{id: visit, label: Visit, amount: 50}]", "");
        assertThat(summary(",fees", JUNE + ",visit", "open"))
                .contains("$100.00 against $120.00", "The fee visit is in no total");
        assertThat(compare("tariff,from,to,kwh,fees\ntown/shop," + JUNE + ",vist", "")
                        .err())
                .contains("no fee named vist");
        schedule("open", "0.10", "fees: [{id: visit, label: Visit, amount: 40}]", "");
        assertThat(summary(",fees", JUNE + ",visit", "open")).endsWith("$140.00 against $170.00 on town/shop.");
    }

    @Test
    void anUnknownClassIsRefused() throws IOException {
        schedule("home", "0.05", "class: residental", "");
        assertThat(compare("from,to,kwh\n" + JUNE, "--utility town").err()).contains("residential");
    }

    @Test
    void aRecordThatRankedByTotalAloneStillHolds() throws IOException {
        Path record = folder.resolve("record.json");
        String today = compare(
                        "tariff,from,to,kwh\ntown/shop," + JUNE, "--tariff town/open --tariff town/big --format json")
                .out();
        assertThat(Run.of("verify", Files.writeString(record, today).toString()).status())
                .isZero();
        String first = today.replaceFirst(",?\\s*\"[^\"]*shop[^\"]*\" : \"[0-9a-f]{64}\"", "")
                        .replaceFirst("(?s)\"savings\".*", "")
                + """
                "eligibility": "", "ranking": [
                  {"account": "", "rank": "1", "tariff": "town/big", "total": "80.00", "above_lowest": "0.00",
                   "eligible": "no", "inferred": "no", "notes": "Too small."},
                  {"account": "", "rank": "2", "tariff": "town/open", "total": "100.00", "above_lowest": "20.00",
                   "eligible": "yes", "inferred": "no", "notes": ""}]}
                """;
        Run run = Run.of("verify", Files.writeString(record, first).toString());
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        Files.writeString(record, first.replace("\"rank\": \"2\"", "\"rank\": \"1\""));
        assertThat(Run.of("verify", record.toString()).status()).isEqualTo(1);
    }

    @Test
    void aScheduleThatPricesNothingIsNoSaving(@TempDir Path archive) throws IOException {
        Town town = new Town(archive);
        town.version("home/2020-01-01", "charges: [{id: energy, per: kwh, price: 0.10}]");
        town.version(
                "lamps/2020-01-01", "inputs: {lamps: {type: number}}\ncharges: [{id: lamps, per: lamps, price: 9}]");
        Path usage =
                Files.writeString(archive.resolve("usage.csv"), "tariff,from,to,kwh\nhome,2024-06-01,2024-06-30,900\n");
        assertThat(Run.records(town.run("compare --format csv " + usage).out()).stream()
                        .map(row -> row.get("tariff") + " " + row.get("obstacles")))
                .containsExactly("town/home ", "town/lamps unpriced");
    }
}
