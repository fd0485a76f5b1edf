package org.rebill.cli.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.cli.Run;
import org.rebill.cli.internal.view.BillsView;
import org.rebill.cli.internal.view.Presentation;
import org.rebill.cli.internal.view.Provenance;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.measure.Prices;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.golden.internal.CaseReader;

/** LibreOffice is given each workbook without its stored results, so whatever it shows it has worked out. */
@EnabledIfSystemProperty(named = "rebill.libreoffice", matches = ".+")
class RecalculationTest {
    private static final String FIXTURES = "golden-bills/fixtures/";
    private static final String AUDIT = "audit examples/audit-bills.csv --factors examples/audit-fuel.csv";

    @TempDir
    Path folder;

    private Path workbook(String name, String command) {
        Path file = folder.resolve(name + ".xlsx");
        Run run = run(command + " --output " + file);
        assertThat(file).as(run.err()).exists();
        return file;
    }

    private static Run run(String command) {
        return Run.of(command.split(" ", -1));
    }

    /** A copy without results, in which the cells of {@code edits}, as "Working!F2", have other numbers. */
    private Path stripped(Path file, String name, Map<String, String> edits) throws Exception {
        List<String> sheets = List.copyOf(Opened.of(file).sheets().keySet());
        Path copy = Files.createDirectories(folder.resolve("bare")).resolve(name + ".xlsx");
        try (ZipFile zip = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String xml = new String(zip.getInputStream(entry).readAllBytes(), UTF_8)
                        .replaceAll("</f><v>[^<]*</v>", "</f>");
                for (Map.Entry<String, String> edit : edits.entrySet()) {
                    String[] cell = edit.getKey().split("!", 2);
                    if (entry.getName().endsWith("/sheet" + (sheets.indexOf(cell[0]) + 1) + ".xml"))
                        xml = xml.replaceFirst("(<c r=\"" + cell[1] + "\"[^>]*><v)>[^<]*", "$1>" + edit.getValue());
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(xml.getBytes(UTF_8));
            }
        }
        return copy;
    }

    private List<Opened> recalculated(List<Path> files) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("rebill.libreoffice"),
                "-env:UserInstallation=" + Path.of("cli/target/libreoffice").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                folder.resolve("done").toString()));
        files.forEach(file -> command.add(file.toString()));
        Process office = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            assertThat(office.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            office.descendants().forEach(ProcessHandle::destroyForcibly);
            office.destroyForcibly();
        }
        List<Opened> results = new ArrayList<>();
        for (Path file : files) results.add(Opened.of(folder.resolve("done").resolve(file.getFileName())));
        return results;
    }

    /** Recalculates the files, and holds every formula to its stored result. */
    private List<Opened> checked(List<Path> files) throws Exception {
        List<Path> bare = new ArrayList<>();
        for (Path file : files) bare.add(stripped(file, "bare-" + bare.size(), Map.of()));
        List<Opened> results = recalculated(bare);
        List<String> wrong = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            Opened result = results.get(i);
            Opened.of(files.get(i)).sheets().forEach((name, rows) -> {
                for (int row = 0; row < rows.size(); row++) {
                    Map<String, Opened.Value> again = result.sheets().get(name).get(row);
                    rows.get(row).forEach((letter, stored) -> {
                        if (!stored.formula().isEmpty() && !agree(stored, again.get(letter)))
                            wrong.add(name + " " + stored + " gave " + again.get(letter));
                    });
                }
            });
        }
        assertThat(wrong).isEmpty();
        return results;
    }

    /** What is rounded must be exact. The rest carries the noise of floating point. */
    private static boolean agree(Opened.Value stored, Opened.Value again) {
        if (again == null || !again.isNumber()) return false;
        BigDecimal allowed =
                stored.formula().matches("ROUND\\(.*,\\d\\)") && stored.number().scale() <= 3
                        ? BigDecimal.ZERO
                        : new BigDecimal("1E-8");
        return stored.number().subtract(again.number()).abs().compareTo(allowed) <= 0;
    }

    private static List<String> plain(Stream<String> numbers) {
        return numbers.filter(text -> !text.isEmpty())
                .map(text -> new BigDecimal(text).stripTrailingZeros().toPlainString())
                .toList();
    }

    private static void assertColumn(Opened book, String sheet, String heading, Stream<String> expected) {
        assertThat(plain(book.texts(sheet, heading).stream()))
                .as(sheet + ", " + heading)
                .isEqualTo(plain(expected));
    }

    private static Stream<String> csv(String command, String column) throws IOException {
        return Run.records(run(command + " --format csv").out()).stream().map(row -> row.get(column));
    }

    private static Stream<String> json(String command, String keys) {
        return Pattern.compile("(?s)" + keys + " : \"?(-?[\\d.]+)")
                .matcher(run(command + " --format json").out())
                .results()
                .map(found -> found.group(1));
    }

    @Test
    void theExamplesComeToTheAmountsOfTheirCsvAndJson() throws Exception {
        Path rates = Files.writeString(folder.resolve("rates.csv"), "from,rate\n1978-01-01,6%\n1979-09-15,7.25%\n");
        List<String> commands = List.of(
                "replay examples/irrigation-2016.csv",
                "replay examples/farm-1978.csv --factors examples/fuel-1978.csv --allow-inferred",
                "replay examples/tou-march-2004.csv --tariff tou-commercial",
                "bill example/hourly --archive " + FIXTURES + "tariffs --from 2024-07-09 --to 2024-07-09"
                        + " --reads examples/hourly-reads.csv --prices examples/hourly-prices.csv",
                "audit examples/audit-planted-errors.csv",
                AUDIT + " --claim-date 1980-06-01 --refund-months 12 --interest 6%",
                AUDIT + " --claim-date 1980-06-01 --interest " + rates,
                "compare examples/shops.csv --utility salt-river");
        List<Path> files = new ArrayList<>();
        for (String command : commands) files.add(workbook("example-" + files.size(), command));
        List<Opened> books = checked(files);
        for (int i = 0; i < commands.size(); i++) {
            String command = commands.get(i);
            Opened book = books.get(i);
            if (command.startsWith("compare")) {
                assertThat(plain(book.texts("Ranking", "Total on candidate").stream()))
                        .containsExactlyInAnyOrderElementsOf(plain(csv(command, "total")));
                assertThat(plain(book.texts("Ranking", "Saving").stream()))
                        .containsExactlyInAnyOrderElementsOf(plain(csv(command, "saving")));
                continue;
            }
            assertColumn(book, "Bills", "Computed", csv(command, "total"));
            assertColumn(book, "Lines", "Amount", json(command, "\"exact\" : \"[^\"]*\",\\s*\"amount\""));
            if (!command.startsWith("audit")) assertColumn(book, "Bills", "If paid late", csv(command, "gross"));
            else assertColumn(book, "Bills", "Billed less computed", csv(command, "difference"));
            if (command.contains("--interest"))
                assertColumn(
                        book,
                        "Claim",
                        "Interest",
                        json(command, "\"status\" : \"(?:recoverable|back-billable)\",\\s*\"interest\""));
        }
        // The planted errors of examples/README.md.
        assertColumn(
                books.get(5),
                "Findings",
                "Billed less computed",
                Stream.of("1294.81", "-545.28", "50.42", "-13.51", "11.44"));
        assertThat(books.get(5).summary("Overcharged")).containsExactly("1440.14");
        assertThat(books.get(5).summary("Undercharged")).containsExactly("558.79");
    }

    @Test
    void everyGoldenCaseComesToItsAmounts() throws Exception {
        Catalog catalog = Catalog.builtIn().with(Path.of(FIXTURES + "tariffs"));
        List<Outcome> outcomes = Stream.of("golden-bills/cases", FIXTURES + "cases")
                .flatMap(cases -> CaseReader.read(DataFile.in(Path.of(cases))).stream())
                .flatMap(golden -> golden.replay(golden.scheduleIn(catalog)).stream())
                .toList();
        Path file = folder.resolve("golden.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            Workbooks.write(
                    new BillsView(
                            outcomes.stream().map(Outcome::request).toList(), outcomes.iterator(), Prices.NONE, false),
                    new Presentation(() -> new Provenance("test", List.of(), Map.of()), Transcripts.NONE, "", null),
                    List.of(),
                    out);
        }
        Opened book = checked(List.of(file)).get(0);
        List<PricedBill> bills =
                outcomes.stream().map(Outcome::bill).filter(Objects::nonNull).toList();
        assertColumn(
                book,
                "Bills",
                "Computed",
                bills.stream().map(bill -> bill.total().toPlainString()));
        assertThat(plain(book.texts("Lines", "Amount").stream().filter(amount -> !amount.equals("0"))))
                .isEqualTo(plain(bills.stream()
                        .flatMap(bill -> bill.lines().stream())
                        .filter(line -> line.amount().signum() != 0)
                        .map(line -> line.amount().toPlainString())));
        assertThat(book.texts("Lines", "Source and remarks"))
                .filteredOn(remark -> remark.startsWith("A value"))
                .allMatch(remark -> remark.contains(NoFormula.BY_INTERVAL) || remark.contains(NoFormula.JOINED));
    }

    private String tariff(String currency, String clauses) throws IOException {
        Path archive = Files.createTempDirectory(folder, "tariffs");
        Files.createDirectories(archive.resolve("x/a"));
        Files.writeString(
                archive.resolve("x/utility.yaml"),
                "format: 1\nname: X\nzone: America/Chicago\nsources: {s: {title: Rate book}}\n" + currency);
        Files.writeString(
                archive.resolve("x/a/2024-01-01.yaml"),
                "format: 1\ntitle: A\nsource: s\neffective: {value: 2024-01-01, sheet: 1}\n" + clauses);
        return " --archive " + archive;
    }

    @Test
    void tiesAndNearTiesOfBothSignsFallAsDecimalArithmeticHasThem() throws Exception {
        List<String> prices = List.of("0.0454", "0.0146", "0.1006", "0.005", "1.005");
        List<RoundingMode> modes = List.of(
                RoundingMode.HALF_UP,
                RoundingMode.HALF_EVEN,
                RoundingMode.HALF_DOWN,
                RoundingMode.UP,
                RoundingMode.DOWN);
        StringBuilder charges = new StringBuilder("charges:\n");
        for (int i = 0; i < prices.size(); i++) {
            for (String sign : List.of("", "-")) {
                String charge = ", label: E, cite: {sheet: 1}, per: kwh, price: " + sign + prices.get(i);
                charges.append("  - {id: plain" + sign + i + charge + "}\n");
                charges.append("  - {id: stated" + sign + i + charge + ", round: {to: 0.01, mode: "
                        + Spelling.of(modes.get(i)) + "}}\n");
            }
        }
        // An odd multiple of 25 is a tie at every one of the prices.
        List<BigDecimal> uses = new ArrayList<>();
        Random random = new Random(15);
        for (int i = 0; i < 60; i++) {
            BigDecimal tie = BigDecimal.valueOf(25 * (2L * (i < 20 ? i : random.nextInt(i < 40 ? 2000 : 200_000)) + 1));
            uses.addAll(List.of(
                    tie, tie.add(new BigDecimal("0.001")), tie.subtract(new BigDecimal("0.001")), tie.add(tie)));
        }
        uses.add(new BigDecimal("24.9999999"));
        StringBuilder usage = new StringBuilder("account,tariff,from,to,kwh\n");
        for (int i = 0; i < uses.size(); i++)
            usage.append("a" + i + ",x/a,2024-02-01,2024-02-29," + uses.get(i) + "\n");
        String replay = "replay " + Files.writeString(folder.resolve("usage.csv"), usage);
        List<Opened> books = checked(
                List.of(
                        workbook("cents", replay + tariff("", charges.toString())),
                        workbook(
                                "francs",
                                replay
                                        + tariff(
                                                "currency: {code: CHF, symbol: Fr, smallest_unit: 0.05}\n",
                                                "charges:\n  - {id: e, label: E, cite: {sheet: 1}, per: kwh, price: 0.141}\n"))));

        List<String> expected = new ArrayList<>();
        for (BigDecimal kwh : uses) {
            for (int i = 0; i < prices.size(); i++) {
                BigDecimal amount = kwh.multiply(new BigDecimal(prices.get(i)));
                for (BigDecimal signed : List.of(amount, amount.negate())) {
                    expected.add(signed.setScale(2, RoundingMode.HALF_UP).toString());
                    expected.add(signed.setScale(2, modes.get(i)).toString());
                }
            }
        }
        assertColumn(books.get(0), "Lines", "Amount", expected.stream());
        assertThat(books.get(0).column("Lines", "Amount"))
                .noneMatch(cell -> cell.formula().isEmpty());
        BigDecimal five = new BigDecimal("0.05");
        assertColumn(
                books.get(1),
                "Lines",
                "Amount",
                uses.stream()
                        .map(kwh -> kwh.multiply(new BigDecimal("0.141"))
                                .divide(five, 0, RoundingMode.HALF_UP)
                                .multiply(five)
                                .toString()));
    }

    private Path changed(String name, String command, String kwh) throws Exception {
        Path file = workbook(name, command);
        return stripped(
                file,
                name,
                Map.of(
                        "Working!"
                                + Opened.of(file)
                                        .find("Working", "Item", "kWh", "Value")
                                        .address(),
                        kwh));
    }

    @Test
    void aChangeCrossesThePowerFactorsLimitAndBlocksThatMoveWithDemand() throws Exception {
        String mill = "bill llp-1 --from 1978-06-01 --to 1978-06-30 --kwh 1000 --kw 100";
        Path low = workbook("low", mill + " --set power_factor=0.75");
        String factor = "Working!"
                + Opened.of(low).find("Working", "Value", "0.75", "Value").address();
        String edges = """
                charges:
                  - id: e
                    label: Energy
                    cite: {sheet: 1}
                    per: kwh
                    blocks: [{up_to: 10, times: kw, price: 0.3}, {up_to: 30, times: kw, price: 0.2}, {price: 0.1}]
                """;
        List<Opened> books = recalculated(List.of(
                stripped(low, "better", Map.of(factor, "0.97")),
                stripped(low, "worse", Map.of(factor, "0.6")),
                changed("sizes", mill, "12000"),
                changed(
                        "edges",
                        "bill x/a --from 2024-02-01 --to 2024-02-29 --kwh 50 --kw 10" + tariff("", edges),
                        "450")));
        // 100 kW as metered, and then 100 x 90% / 60%, at $1.75.
        assertColumn(books.get(0), "Lines", "Amount", Stream.of("175", "26.10"));
        assertColumn(books.get(1), "Lines", "Amount", Stream.of("262.50", "26.10"));
        // 5,000 x 0.0261 + 5,000 x 0.0182 + 2,000 x 0.016
        assertColumn(books.get(2), "Lines", "Amount", Stream.of("175", "253.50"));
        // 100 x 0.3 + 200 x 0.2 + 150 x 0.1
        assertColumn(books.get(3), "Lines", "Amount", Stream.of("85"));
    }

    @Test
    void aChangedQuantityOrPriceReachesTheTotals() throws Exception {
        String clauses = """
                charges:
                  - id: e
                    label: Energy
                    cite: {sheet: 1}
                    per: kwh
                    blocks: [{size: 100, price: 0.1004}, {size: 200, price: 0.0502}, {price: 0.02}]
                  - {id: f, label: Fuel, cite: {sheet: 1}, per: kwh, price: 0.001}
                  - {id: m, label: Minimum, cite: {sheet: 1}, minimum: 10, of: all}
                  - {id: t, label: Tax, cite: {sheet: 1}, percent: 10%, of: all}
                """;
        String bill = "bill x/a --from 2024-02-01 --to 2024-02-29 --kwh 50";
        String small = """
                charges:
                  - {id: e, label: E, cite: {sheet: 1}, per: kwh, blocks: [{size: 10, price: 0.1004}, {price: 0.0101}]}
                  - {id: f, label: F, cite: {sheet: 1}, per: kwh, price: 0.0002}
                """;
        Path audit = workbook("audit", "audit examples/audit-planted-errors.csv");
        Path split = workbook(
                "split",
                "bill example/rate-change --archive " + FIXTURES
                        + "tariffs --from 2024-06-01 --to 2024-06-30 --kwh 300");
        Path priced = workbook("price", bill + tariff("", clauses));
        List<Opened> books = recalculated(List.of(
                changed("up", bill + tariff("", clauses), "1000"),
                changed("down", bill + tariff("", clauses), "10"),
                changed("blocks", bill + tariff("", "rounding: per-block\n" + small), "40"),
                changed("total", bill + tariff("", "rounding: total-only\n" + small), "19"),
                stripped(
                        split,
                        "split",
                        Map.of(
                                "Working!"
                                        + Opened.of(split)
                                                .find("Working", "Item", "kWh", "Value")
                                                .address(),
                                "900")),
                stripped(
                        priced,
                        "price",
                        Map.of(
                                "Sources!"
                                        + Opened.of(priced)
                                                .find("Sources", "Value", "0.1004", "Value")
                                                .address(),
                                "0.3")),
                stripped(
                        audit,
                        "audit",
                        Map.of(
                                "Bills!F2",
                                Opened.of(audit)
                                        .column("Bills", "Billed")
                                        .get(0)
                                        .number()
                                        .add(BigDecimal.TEN)
                                        .toString()))));
        // 10.04 + 10.04 + 14.00, in two blocks that the bill never reached, and the minimum falls away.
        assertColumn(books.get(0), "Lines", "Amount", Stream.of("34.08", "1", "0", "3.51"));
        assertThat(books.get(0).summary("Total")).containsExactly("38.59");
        assertThat(books.get(0).summary("Bills whose total")).containsExactly("1");
        assertColumn(books.get(1), "Lines", "Amount", Stream.of("1", "0.01", "8.99", "1"));
        // 1.004 and 0.303 are each rounded down.
        assertColumn(books.get(2), "Lines", "Amount", Stream.of("1.30", "0.01"));
        // 1.0949 + 0.0038 is 1.10, so a rounding appears that the bill did not need.
        assertColumn(books.get(3), "Lines", "Amount", Stream.of("1.09", "0", "0.01"));
        // The worked example of a bill across a change of rates.
        assertThat(books.get(4).summary("Total")).containsExactly("142.38");
        // (15.00 + 0.05) x 1.1
        assertThat(books.get(5).summary("Total")).containsExactly("16.56");
        assertThat(new BigDecimal(books.get(6).summary("Billed less").get(0)))
                .isEqualByComparingTo(
                        new BigDecimal(Opened.of(audit).summary("Billed less").get(0)).add(BigDecimal.TEN));
    }
}
