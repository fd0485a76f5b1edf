package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text as a person at a terminal sees it. */
class TerminalTextTest {
    private static final String WIDE = "東京都千代田区丸の内一丁目電力需給契約者".repeat(3);
    private static final String MIXED = "Cafe\u0301 ⚡🏭 한국전력 " + "W".repeat(130);
    private static final String BILL = "bill a-5 --from 1978-06-01 --to 1978-06-30 --set wholesale_fuel=3.0 --kwh ";

    @TempDir
    Path folder;

    private Workspace files;

    /** Counted apart from the product's own measure, for the characters that this test uses. */
    private static int cells(String line) {
        return line.replaceAll("\033\\[[\\d;]*m", "")
                .codePoints()
                .map(each -> each == 0x301 ? 0 : each == '⚡' || each >= 0x3000 ? 2 : 1)
                .sum();
    }

    private static String tariff(String price) {
        return "charges:\n  - {id: e, label: " + WIDE + MIXED + ", cite: {sheet: 1, line: 2}, per: kwh, price: " + price
                + "}";
    }

    @BeforeEach
    void writeFiles() {
        files = new Workspace(folder)
                .file("old new", "a", "2020-01-01", tariff("0.10"))
                .file("new", "a", "2021-01-01", tariff("1.00"))
                .file("new", "b", "2020-01-01", tariff("0.09"))
                .write(
                        "bills.csv",
                        "account,tariff,from,to,kwh,billed," + WIDE + "\n"
                                + Stream.of(WIDE, MIXED, "\"bell\033[31m\"")
                                        .map(account -> account + ",x/a,2020-01-01,2020-01-31,98765432100,1.00,\n"
                                                + account + ",x/a,2020-02-01,2020-02-29,1000,1000.00,\n" + account
                                                + ",x/a,2021-03-01,2021-03-31,1000,100.00,\n")
                                        .collect(Collectors.joining()));
    }

    private Run run(int columns, String command) {
        return Run.in(
                Map.of("COLUMNS", String.valueOf(columns), "TERM", "xterm"),
                command.replace("@", folder + "/").split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(ints = {80, 120})
    void everyCommandFits(int columns) throws IOException {
        String own = " --archive @new";
        String bills = " @bills.csv --column " + WIDE + "=ignore";
        run(columns, "replay" + bills + own + " --format json --output @record.json");
        run(columns, "bill x/a --from 2021-01-01 --to 2021-01-31 --kwh 5 --save-case @cases/" + WIDE + ".yaml" + own);
        files.file("new", "a", "2021-01-01", tariff("1.01"));
        Files.copy(Path.of("cli/src/test/resources/releases/1.0.0/inputs/urdb.json"), folder.resolve("urdb.json"));
        for (String command : List.of(
                BILL + "850 --explain",
                "bill x/a --from 2020-12-15 --to 2021-01-14 --kwh 123456789 --explain" + own,
                "replay" + bills + own,
                "replay examples/irrigation-2016.csv --explain",
                "audit" + bills + own + " --claim-date 2022-01-01 --refund-months 12 --interest 6%",
                "audit examples/audit-bills.csv --factors examples/audit-fuel.csv",
                "compare" + bills + own,
                "compare examples/shops.csv",
                "reads" + bills,
                "reads examples/tou-march-2004.csv",
                "list" + own,
                "show x/a" + own,
                "show irrigation",
                "history x/a" + own,
                "history a-5",
                "check @new",
                "test @cases" + own,
                "diff @old @new --usage" + bills,
                "verify @record.json",
                "import urdb @urdb.json --id p/home --zone America/Chicago --into @" + WIDE)) {
            Run run = run(columns, command);
            assertThat(run.out()).as(command + "\n" + run.err()).isNotEmpty().doesNotContain("\033");
            assertThat(run.out().lines())
                    .as(command)
                    .allSatisfy(line -> assertThat(cells(line)).as(line).isLessThanOrEqualTo(columns));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {80, 120})
    void everyHelpFits(int columns) {
        String overview = run(columns, "--help").out();
        List<String> helps = new ArrayList<>(List.of(overview));
        overview.substring(overview.indexOf("Commands:"), overview.indexOf("Examples:"))
                .lines()
                .filter(line -> line.matches(" {2}[a-z].*"))
                .forEach(line -> helps.add(
                        run(columns, line.strip().split(" ", 2)[0] + " --help").out()));
        assertThat(helps).hasSizeGreaterThan(13).allSatisfy(help -> {
            assertThat(help).startsWith("Usage: rebill");
            assertThat(help.lines()).allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(columns));
        });
        assertThat(helps.stream().flatMap(String::lines)).anyMatch(line -> line.length() > columns - 10);
    }

    @Test
    void aBillsAmountsHaveSeparatorsAndLineUp() {
        // Fuel is 100,000 kWh x 0.0017.
        String bill = run(80, BILL + "100000").out();
        assertThat(bill).contains("100,000 kWh", " 170.00", "Kentucky P.S.C. No. 7, Rate, line 17");
        assertThat(bill).doesNotContain("psc-7");
        assertThat(bill.lines()
                        .filter(line -> line.matches(" {2}(Energy charge|Fuel adjustment|Total|Gross).*"))
                        .map(line -> line.lastIndexOf('.')))
                .hasSize(4)
                .containsOnly(bill.lines()
                        .filter(line -> line.contains("Total"))
                        .findFirst()
                        .orElseThrow()
                        .indexOf('.'));
    }

    @Test
    void aBillSplitByDaysIsStillATable() {
        // 16 of 31 days are under the earlier rates: 85,000 x 16/31 = 43,870.9677...
        assertThat(run(80, BILL.replace("06-01", "05-01").replace("06-30", "05-31") + "85000 --allow-inferred")
                        .out())
                .containsPattern("Energy charge +43,870.967... kWh +\\d")
                .containsPattern("Total.*\\$");
    }

    @Test
    void aReplayEndsWithItsPeriodsAndGivesANoteOnce() {
        files.write("farm.csv", """
                from,to,kwh,wholesale_fuel
                1978-06-01,1978-06-30,25,1.5
                1978-07-01,1978-07-31,50,1.5
                1978-08-01,1978-08-31,bad,1.5
                """);
        String text = run(80, "replay @farm.csv --tariff a-5").words();
        // The first 25 kWh cost 4.00, and the next 25 x 0.0454 = 1.135.
        assertThat(text)
                .containsOnlyOnce("is known to hold through")
                .containsOnlyOnce("Rate, line 17")
                .contains("See note 1 above.", "2 bills, and 1 period refused")
                .contains("1978-06-01 1978-06-30 25 $4.00 1978-07-01 1978-07-31 50 $5.14 ")
                .endsWith("Total 75 $9.14 ");
    }

    @Test
    void aLongReplayIsSummedByAccount() {
        files.write(
                "many.csv",
                IntStream.range(0, 1200)
                        .mapToObj(i -> "n" + i + ",2020-01-01,2020-01-31,100\n")
                        .collect(Collectors.joining("", "account,from,to,kwh\n", "")));
        assertThat(run(80, "replay @many.csv --tariff x/a --archive @old").words())
                .contains("n0 1 100 $10.00", "Other accounts 200 20,000 $2,000.00")
                .endsWith("Total 1,200 120,000 $12,000.00 ");
    }

    @Test
    void anAuditBeginsWithItsSumsAndItsClaim() {
        assertThat(run(80, "audit examples/audit-bills.csv --factors examples/audit-fuel.csv --claim-date 2020-01-01")
                        .out())
                .startsWith("Audit of ")
                .containsSubsequence("Overcharged", "Undercharged", "\nClaim\n", "Recoverable", "\nFindings\n");
    }

    @Test
    void theTranscriptsLineStandsUnderItsCitation() throws Exception {
        files.write("sources/sheet.txt", "Rates\nAll energy,\t\033[2J at $0.10 per kWh\n");
        String hash = HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256")
                        .digest(Files.readAllBytes(folder.resolve("sources/sheet.txt"))));
        files.write(
                "old/x/utility.yaml",
                "format: 1\nname: X\nzone: UTC\nsources:\n  s: {title: The Rate Book, sha256: " + hash + "}\n");
        for (String command : List.of("show x/a", "bill x/a --from 2020-01-01 --to 2020-01-31 --kwh 5 --explain")) {
            Run run = run(80, command + " --archive @old --sources @sources");
            assertThat(run.out().replaceAll("(?m)^ +", ""))
                    .as(run.err())
                    .contains("The Rate Book")
                    .containsPattern("\\| All energy, \\?\\[2J at \\$0.10 per kWh\n\\| {21,22}\\^{4,5}\n");
            assertThat(run.err()).doesNotContain("not quoted");
        }
        files.write("sources/sheet.txt", "Another document");
        assertThat(run(80, "show x/a --archive @old --sources @sources").err()).contains("The Rate Book is not quoted");
    }

    @Test
    void aMessageInAPipeStaysOneLine() {
        assertThat(run(80, "replay @" + "n".repeat(100) + ".csv --tariff a-5")
                        .err()
                        .lines())
                .singleElement()
                .asString()
                .startsWith("rebill: " + folder);
    }

    @Test
    void aMoveThatWasWrappedCanBeAcceptedAsItIsPrinted() {
        String name = "service-to-large-industrial-customers-at-transmission-voltage";
        files.file("old new", name, "2020-01-01", tariff("0.10")).file("new", name, "2021-01-01", tariff("1.00"));
        String report = run(80, "diff @old @new").out();
        String printed = report.substring(report.indexOf("names:\n") + 7, report.indexOf("Effect on"));
        assertThat(printed).contains("\\\n");
        files.write("accepted.txt", printed.replace("REASON", "Checked against sheet 1"));
        assertThat(run(80, "diff @old @new --accepted @accepted.txt").status()).isZero();
    }
}
