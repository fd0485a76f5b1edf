package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Replay;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * Imports 16,504 real records, and bills a year under those that a separate model-written calculator has priced. Each
 * class of difference is explained in docs/urdb.md.
 */
@EnabledIfSystemProperty(named = "rebill.shared", matches = ".+")
class UrdbCorpusTest {
    /** The calculator does not round its lines. */
    private static final BigDecimal SIX_CENTS_A_MONTH = new BigDecimal("0.72");

    @TempDir
    static Path archive;

    static Path corpus;
    static List<CSVRecord> report;

    @BeforeAll
    static void importAll() throws IOException {
        corpus = Path.of(System.getProperty("rebill.shared"), "urdb", "corpus");
        report = Run.records(Run.of(
                        "import",
                        "urdb",
                        corpus.resolve("comstock.jsonl.gz").toString(),
                        corpus.resolve("beopt.jsonl.gz").toString(),
                        "--all",
                        "--zone=-07:00",
                        "--into",
                        archive.toString(),
                        "--format",
                        "csv")
                .out());
    }

    @Test
    void nearlyAllImportAndTheRestAreRefusedByTheirCause() {
        assertThat(report).hasSize(16_504);
        assertThat(report.stream()
                        .filter(row -> row.get("outcome").equals("refused"))
                        .map(row -> row.get("cause")))
                .hasSize(29)
                .allMatch(cause -> cause.matches(
                        ".*jsonl.gz:\\d+: .*(no max|no rate|above the one before|prices for only|no charge).*"));
        assertThat(report.stream()
                        .filter(row -> row.get("outcome").equals("imported"))
                        .map(row -> row.get("tariff") + row.get("version")))
                .doesNotHaveDuplicates();
    }

    @Test
    void aYearAgreesWithTheCalculatorButForTheKnownClasses() throws IOException {
        Map<String, BigDecimal> expected = Run.records(Files.readString(corpus.resolve("expected-years.csv"))).stream()
                .collect(Collectors.toMap(row -> row.get("label"), row -> new BigDecimal(row.get("year_total"))));
        Reads load = new Reads(
                Instant.parse("2018-01-01T07:00:00Z").getEpochSecond(),
                3600,
                Run.records(Files.readString(corpus.resolveSibling("load-commercial.csv"))).stream()
                        .mapToLong(row -> new BigDecimal(row.get(1))
                                .movePointRight(Reads.SCALE)
                                .longValueExact())
                        .toArray(),
                List.of());
        Map<String, List<DataFile>> files = DataFile.in(archive).stream()
                .collect(Collectors.groupingBy(file -> file.path().split("/", 2)[0]));
        Map<String, Long> classes = report.parallelStream()
                .filter(row -> expected.containsKey(row.get("label")))
                .map(row -> row.get("outcome").equals("refused")
                        ? "refused at import"
                        : judged(year(row, files, load), expected.get(row.get("label"))))
                .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()));
        assertThat(classes)
                .isEqualTo(Map.of("agrees", 11_267L, "nested tiers, marked as inferred", 30L, "refused at import", 1L));
    }

    private static List<Outcome> year(CSVRecord row, Map<String, List<DataFile>> files, Reads load) {
        String id = row.get("tariff");
        Schedule schedule =
                Catalog.empty().withUnread("", files.get(id.split("/", 2)[0])).find(id);
        LocalDate ratesOf = LocalDate.parse(row.get("version").replace("undated", "1900-01-01"));
        return Replay.account(
                IntStream.rangeClosed(1, 12)
                        .mapToObj(month -> YearMonth.of(2018, month))
                        .map(month -> Request.of("", schedule, month.atDay(1), month.atEndOfMonth(), Map.of(), load))
                        .toList(),
                new BillingOptions(true, ratesOf, GapPolicy.REFUSE, Factors.NONE));
    }

    private static String judged(List<Outcome> year, BigDecimal expected) {
        for (Outcome month : year) {
            if (month.bill() == null) return month.problem().cause().replaceAll("\\d", "");
        }
        BigDecimal total = year.stream().map(month -> month.bill().total()).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (total.subtract(expected).abs().compareTo(SIX_CENTS_A_MONTH) <= 0) return "agrees";
        return year.stream()
                        .flatMap(month -> month.bill().inferences().stream())
                        .anyMatch(each -> each.citation().section().equals("energyratestructure"))
                ? "nested tiers, marked as inferred"
                : year.get(0).bill().tariffId() + " comes to " + total + ", not " + expected;
    }
}
