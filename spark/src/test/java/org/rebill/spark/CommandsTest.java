package org.rebill.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands in local mode, beside the command line's. */
class CommandsTest {
    @TempDir
    Path folder;

    private Fixtures.Ran spark(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new Report(new PrintWriter(out), new PrintWriter(err)), Fixtures.words(arguments));
        return new Fixtures.Ran(status, out.toString(), err.toString());
    }

    @Test
    void anUntidyFileGivesTheCommandLinesBillsAndRefusalsAtTheirLines() throws Exception {
        List<String> rows = new ArrayList<>();
        for (int account = 0; account < 40; account++) {
            for (int month = 6; month <= 12; month++) {
                LocalDate first = LocalDate.of(1978, month, 1);
                rows.add(String.format(
                        Locale.ROOT,
                        "%03d,%d/1/1978,%2$d/%d/1978,%d,\"a, b\"",
                        account,
                        month,
                        first.lengthOfMonth(),
                        37 * account + month));
            }
        }
        rows.addAll(List.of(
                "=1+1,6/1/1978,6/30/1978,850,",
                "café,6/1/1978,6/30/1978,850,\"two\r\nlines\"",
                "wide,6/1/1978,6/30/1978,1,850,,x",
                "wordy,6/1/1978,6/30/1978,lots,",
                "",
                ",6/1/1978,6/30/1978,850,"));
        Collections.shuffle(rows, new Random(1));
        Path usage = Fixtures.write(
                folder.resolve("usage [1].csv"),
                "\uFEFFAcct,Service From,Service To,kWh,Remarks\r\n" + String.join("\r\n", rows));
        Path output = folder.resolve("out");
        Fixtures.Ran ran = spark("replay", usage, "--tariff", "a-5", "--output", output, "--format", "csv");
        Fixtures.Ran expected = Fixtures.rebill(folder, "replay", usage, "--tariff", "a-5");
        assertThat(ran.out()).as(ran.err()).startsWith("282 bills and 3 refusals");
        assertThat(ran.status()).isEqualTo(2).isEqualTo(expected.status());
        assertThat(Fixtures.rows(output.resolve("bills")))
                .containsExactlyInAnyOrderElementsOf(Fixtures.rows(expected.out()));
        assertThat(Fixtures.cells(Fixtures.rows(output.resolve("bills")), "account", "total"))
                .contains("'=1+1 22.03", "café 22.03");
        for (Map<String, String> refusal : Fixtures.rows(output.resolve("refusals")))
            assertThat(expected.err())
                    .contains(refusal.get("file") + ":" + refusal.get("line") + ": " + refusal.get("cause"));
    }

    @Test
    void aQuoteThatIsNotClosedRefusesItsAccountAlone() throws IOException {
        Path usage = Fixtures.write(folder.resolve("usage.csv"), """
                account,from,to,kwh
                a,1978-06-01,1978-06-30,"850
                b,1978-06-01,1978-06-30,"850"
                a,1978-07-01,1978-07-31,850
                """);
        spark("replay", usage, "--tariff", "a-5", "--output", folder.resolve("out"), "--format", "csv");
        assertThat(Fixtures.cells(Fixtures.rows(folder.resolve("out/bills")), "account", "total"))
                .containsExactly("b 22.03");
        assertThat(Fixtures.cells(Fixtures.rows(folder.resolve("out/refusals")), "account", "line"))
                .containsExactly("a 2");
    }

    @Test
    void anAuditOfOneAccountIsTheCommandLines() throws Exception {
        Fixtures.Ran ran =
                spark("audit", "examples/school-bills.csv", "--output", folder.resolve("out"), "--format", "csv");
        Fixtures.Ran expected = Fixtures.rebill(folder, "audit", "examples/school-bills.csv");
        assertThat(ran.status()).as(ran.err()).isEqualTo(expected.status());
        assertThat(Fixtures.rows(folder.resolve("out/bills"))).isNotEmpty().isEqualTo(Fixtures.rows(expected.out()));
    }

    @Test
    void aComparisonsRevenueIsTheSumOfTheCommandLinesTotals() throws Exception {
        String usage = "examples/shops.csv";
        Fixtures.Ran ran = spark(
                "compare",
                usage,
                "--tariff",
                "b-2",
                "--allow-inferred",
                "--output",
                folder.resolve("out"),
                "--format",
                "csv");
        BigDecimal expected =
                Fixtures.rows(Fixtures.rebill(folder, "compare", usage, "--tariff", "b-2", "--allow-inferred")
                                .out())
                        .stream()
                        .filter(row -> row.get("tariff").equals("salt-river/b-2"))
                        .map(row -> new BigDecimal(row.get("total")))
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
        assertThat(ran.status()).as(ran.err()).isZero();
        assertThat(Fixtures.rows(folder.resolve("out/revenue")).stream()
                        .map(row -> new BigDecimal(row.get("revenue")))
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .isPositive()
                .isEqualTo(expected);
        assertThat(ran.out()).contains("present_revenue", "band");
    }

    @Test
    void nothingIsWrittenOverAnInputOrUnaskedOverAResult() throws IOException {
        Path usage = Fixtures.write(
                folder.resolve("out/bills/usage.csv"), "account,tariff,from,to,kwh\na,a-5,1978-06-01,1978-06-30,850\n");
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("out"));
        Path copy = Files.copy(usage, folder.resolve("usage.csv"));
        assertThat(spark("replay", usage, "--output", link, "--overwrite").err())
                .contains("would replace an input");
        assertThat(spark("replay", copy, "--output", link).err()).contains("already holds bills");
        assertThat(usage).exists();
        assertThat(spark("replay", copy, "--output", link, "--overwrite").status())
                .isZero();
        assertThat(folder.resolve("out/bills"))
                .isDirectoryContaining("glob:**.parquet")
                .isDirectoryNotContaining("glob:**.csv");
    }

    @Test
    void aMistakeIsToldInALine() throws IOException {
        Path output = folder.resolve("out");
        Path broken = Fixtures.write(folder.resolve("broken.parquet"), "PAR1 and no more");
        Map<String, Fixtures.Ran> mistakes = Map.of(
                "no such file", spark("replay", "absent.csv", "--output", output),
                "broken.parquet", spark("replay", broken, "--output", output),
                "YYYY-MM-DD", spark("replay", broken, "--output", output, "--as-of", "June"),
                "nonesuch", spark("replay", broken, "--output", output, "--tariff", "nonesuch"),
                "nothing to compare", spark("compare", broken, "--output", output));
        mistakes.forEach((words, ran) -> {
            assertThat(ran.status()).isEqualTo(2);
            assertThat(ran.err()).contains(words).hasLineCount(1);
        });
        assertThat(output).doesNotExist();
    }

    @Test
    void aRefusalCitesTheLinesOfTheInputAndOfTheFilingAsTheyAre() throws Exception {
        Path dials = Fixtures.write(folder.resolve("dials.csv"), """
                account,date,reading
                early,1978-01-31,100
                twice,1978-06-30,100
                early,1978-02-28,900
                twice,1978-07-31,900
                twice,1978-07-31,950
                """);
        spark("audit", dials, "--tariff", "a-5", "--output", folder.resolve("out"), "--format", "csv");
        assertThat(Fixtures.cells(Fixtures.rows(folder.resolve("out/refusals")), "cause"))
                .anyMatch(cause -> cause.contains("Rate, line 1042"))
                .anyMatch(cause -> cause.contains("on lines 5 and 6"));
    }

    @Test
    void aFileThatSparkWouldPassOverIsRefused() throws IOException {
        for (String name : List.of("a", "_b"))
            Fixtures.write(
                    folder.resolve("in/" + name + ".csv"),
                    "account,from,to,kwh\n" + name + ",1978-06-01,1978-06-30,850\n");
        Fixtures.Ran ran = spark("replay", folder.resolve("in"), "--tariff", "a-5", "--output", folder.resolve("out"));
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains("_b.csv", "underscore");
    }

    @Test
    void timesInNanosecondsAreRead() throws IOException {
        Path tariffs = Fixtures.archive(folder.resolve("tariffs"), "0.10");
        for (boolean instants : List.of(true, false)) {
            MessageType schema = MessageTypeParser.parseMessageType(
                    "message reads { required binary account (STRING); required int64 start (TIMESTAMP(NANOS,"
                            + instants + ")); required double kwh; }");
            Path reads = folder.resolve(instants + ".parquet");
            // June in Chicago begins at 05:00 UTC.
            long first = LocalDate.of(2024, 6, 1).toEpochDay() * 24 + (instants ? 5 : 0);
            try (ParquetWriter<Group> out = ExampleParquetWriter.builder(new LocalOutputFile(reads))
                    .withType(schema)
                    .build()) {
                for (int hour = 0; hour < 720; hour++)
                    out.write(new SimpleGroup(schema)
                            .append("account", "a")
                            .append("start", (first + hour) * 3_600_000_000_000L)
                            .append("kwh", 1.5));
            }
            Path output = folder.resolve("out-" + instants);
            Fixtures.Ran ran = spark(
                    "replay",
                    reads,
                    "--archive",
                    tariffs,
                    "--tariff",
                    "town/flat",
                    "--output",
                    output,
                    "--format",
                    "csv");
            assertThat(ran.status()).as(ran.err()).isZero();
            assertThat(Fixtures.cells(Fixtures.rows(output.resolve("bills")), "from", "total"))
                    .containsExactly("2024-06-01 118.00");
        }
    }
}
