package org.rebill.cli.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.cli.Run;
import org.rebill.cli.internal.command.Rebill;
import org.rebill.engine.internal.base.Exact;

class WorkbookTest {
    private static final String HEADINGS = "account,tariff,from,to,kwh\n";
    private static final String BILL = "bill a-5 --from 1978-07-01 --to 1978-07-31 --kwh 50";

    @TempDir
    Path folder;

    private Run write(String command, String name, String... more) {
        return Run.of(Stream.of(
                        command.split(" ", -1),
                        new String[] {"--output", folder.resolve(name).toString()},
                        more)
                .flatMap(Stream::of)
                .toArray(String[]::new));
    }

    private Opened replay(String rows, String... more) throws Exception {
        Run run = write("replay " + Files.writeString(folder.resolve("usage.csv"), HEADINGS + rows), "out.xlsx", more);
        assertThat(folder.resolve("out.xlsx")).as(run.err()).exists();
        return Opened.of(folder.resolve("out.xlsx"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            out.XLSX | | PK
            out.csv  | | account,tariff
            out.Json | | {
            out.htm  | | <!
            out.xlsx | csv | account,tariff
            out.pdf  | json | {
            """)
    void theExtensionChoosesTheFormatUnlessOneIsGiven(String name, String format, String start) throws IOException {
        assertThat(write(BILL + (format == null ? "" : " --format " + format), name)
                        .status())
                .isZero();
        assertThat(new String(Files.readAllBytes(folder.resolve(name)), UTF_8)).startsWith(start);
    }

    @ParameterizedTest
    @CsvSource({"out.txt", "out", "out.2024", "out.md"})
    void anyOtherNameGetsText(String name) {
        write(BILL, name);
        assertThat(folder.resolve(name)).hasContent(Run.of(BILL.split(" ", -1)).out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            list                      | out.xlsx | has no workbook
            history a-5 --format xlsx | out      | Give --format text, json, csv or html
            diff old new              | out.csv  | does not write csv
            """)
    void aNameThatWouldMisleadIsRefused(String command, String name, String message) {
        Run run = write(command, name);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().replaceAll("\\s+", " ")).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theSameRunGivesTheSameBytesInAFileOrAPipe() throws IOException {
        write(BILL, "out.xlsx");
        ByteArrayOutputStream piped = new ByteArrayOutputStream();
        Rebill.run((BILL + " --format xlsx").split(" ", -1), piped, OutputStream.nullOutputStream(), Map.of());
        assertThat(folder.resolve("out.xlsx")).hasBinaryContent(piped.toByteArray());
        try (ZipFile zip = new ZipFile(folder.resolve("out.xlsx").toFile())) {
            assertThat(zip.stream()).allMatch(entry -> entry.getTimeLocal().getYear() == 2000);
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("docProps/core.xml"))
                                    .readAllBytes(),
                            UTF_8))
                    .doesNotContain("created");
        }
    }

    @Test
    void usersTextStaysText() throws Exception {
        List<String> names =
                List.of("=1+1", "+A1", "@SUM(A1)", "00123", "a*?", "</f><v>&", "電気 😀", "a\u0001b", "_x0041_");
        Opened book = replay(names.stream()
                .map(name -> name + ",a-5,1978-07-01,1978-07-31,50\n")
                .collect(Collectors.joining()));
        assertThat(book.texts("Bills", "Account"))
                .startsWith(names.subList(0, 7).toArray(String[]::new))
                .endsWith("a\uFFFDb", "_x005F_x0041_");
        assertThat(book.column("Lines", "Account"))
                .allMatch(cell -> !cell.isNumber() && cell.formula().isEmpty());
    }

    @Test
    void aRefusedPeriodHasItsRowAndItsReason() throws Exception {
        Opened book = replay("a,a-5,1978-07-01,1978-07-31,50\nb,a-5,1890-07-01,1890-07-31,50\n");
        assertThat(book.texts("Bills", "Status")).containsExactly("Billed", "Refused");
        // Day 28,672 is 1 July 1978. No spreadsheet agrees on a day of 1890.
        assertThat(book.texts("Bills", "From")).containsExactly("28672", "1 Jul 1890");
        assertThat(book.texts("Refused", "File and line"))
                .singleElement()
                .asString()
                .endsWith("usage.csv, line 3");
        assertThat(book.summary("Periods refused")).containsExactly("1");
        // $4.00 and 25 x $0.0454, stored for viewers that do not calculate.
        assertThat(book.summary("Total")).containsExactly("5.14");
        assertThat(book.texts("Notes", "Text")).isNotEmpty();
    }

    @Test
    void whatCouldNotBeWorkedOutIsNeverShownAsZero() throws Exception {
        assertThat(replay("b,a-5,1890-07-01,1890-07-31,50\n").summary("Total")).containsExactly("no bill");

        String headings = "account,tariff,from,to,kwh,wholesale_fuel,billed\n";
        String lacksKw = "mill,llp-1,1978-07-01,1978-07-31,50,0,9.00\n";
        Path bills = Files.writeString(folder.resolve("bills.csv"), headings + lacksKw);
        write("audit " + bills, "audit.xlsx");
        assertThat(Opened.of(folder.resolve("audit.xlsx")).summary("Overcharged"))
                .containsExactly("not checked");
        write("compare " + bills + " --tariff b-2", "compare.xlsx");
        assertThat(Opened.of(folder.resolve("compare.xlsx")).summary("Saving")).containsExactly("not known");

        Files.writeString(bills, headings + lacksKw + "farm,a-5,1978-07-01,1978-07-31,50,0,6.14\n");
        write("audit " + bills, "audit.xlsx");
        Opened book = Opened.of(folder.resolve("audit.xlsx"));
        // $6.14 less $4.00 and 25 x $0.0454.
        assertThat(book.summary("Overcharged")).containsExactly("1");
        assertThat(book.find("Accounts", "Account", "mill", "Overcharged").text())
                .isEmpty();
        assertThat(book.texts("Accounts", "Bills not checked")).containsExactly("1", "0");
    }

    @Test
    void aCandidateHasItsTitleAndSaysIfItIsInferred() throws Exception {
        write("compare examples/shops.csv --tariff b-2 --tariff a-5@1978-01-01 --allow-inferred", "out.xlsx");
        Opened book = Opened.of(folder.resolve("out.xlsx"));
        assertThat(book.texts("Savings", "Own schedule")).containsExactly("Large Power Service (salt-river/llp-1)");
        assertThat(book.texts("Ranking", "Candidate")).contains("Commercial and Small Power Service (salt-river/b-2)");
        assertThat(book.texts("Ranking", "Remarks"))
                .filteredOn(text -> text.contains("rests on inferred"))
                .hasSize(1);
    }

    @Test
    void coloursHaveTheEightDigitsThatTheFormatRequires() throws IOException {
        write(BILL, "out.xlsx");
        try (ZipFile zip = new ZipFile(folder.resolve("out.xlsx").toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("xl/styles.xml")).readAllBytes(), UTF_8))
                    .contains("rgb=")
                    .doesNotContainPattern("rgb=\"(?![0-9A-F]{8}\")");
        }
    }

    @Test
    void currenciesAreNeverAddedTogether() throws Exception {
        String yen;
        try (Stream<Path> schedules = Files.list(Path.of("golden-bills/fixtures/tariffs/example-yen"))) {
            yen = "example-yen/"
                    + schedules
                            .filter(Files::isDirectory)
                            .findFirst()
                            .orElseThrow()
                            .getFileName();
        }
        Opened book = replay(
                "a,a-5,1978-07-01,1978-07-31,50\nb," + yen + ",2024-07-01,2024-07-31,50\n",
                "--archive",
                "golden-bills/fixtures/tariffs");
        assertThat(book.summary("Amount")).containsExactly("JPY", "USD");
        assertThat(book.summary("Total")).hasSize(2).endsWith("5.14");
    }

    @Test
    void aNearTieThatNoSpreadsheetCanTellFromATieIsNoFormula() {
        Formula cent = Formula.of(Exact.CENT);
        assertThat(Formula.of(new BigDecimal("1.135"))
                        .rounded(cent, RoundingMode.HALF_UP)
                        .text())
                .isEqualTo("ROUND(ROUND(1.135,8),2)");
        assertThat(Formula.of(new BigDecimal("1.1349999999"))
                        .rounded(cent, RoundingMode.HALF_UP)
                        .text())
                .isEqualTo("ROUND(ROUND(1.1349999999,10),2)");
        assertThatThrownBy(() -> Formula.of(new BigDecimal("1.134999999999999")).rounded(cent, RoundingMode.HALF_UP))
                .isInstanceOf(NoFormula.class);
    }

    @Test
    void whatASheetCannotHoldIsRefused() throws IOException {
        try (Sheet sheet = new Sheet("Lines", 0, List.of(Column.ACCOUNT))) {
            assertThatThrownBy(() -> sheet.row().text(Column.ACCOUNT, "x".repeat(32_768)))
                    .hasMessageContaining("32,767");
            while (sheet.rows() < Sheet.MOST_ROWS) {
                sheet.row();
                sheet.flush();
            }
            assertThatThrownBy(sheet::row).hasMessageContaining("1,048,576 rows");
        }
    }

    @Test
    void anExtensionThatRebillDoesNotWriteGetsTextAndANote() {
        Path file = folder.resolve("out.pdf");
        Run run = Run.of("list", "--output", file.toString());
        assertThat(run.status()).isZero();
        assertThat(run.err()).containsOnlyOnce("print the page to PDF");
        assertThat(file).content().contains("Farm and Home Service");
    }
}
