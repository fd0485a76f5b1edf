package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imported rates against the bills that NREL SAM gives. Both are kept outside the project, so this runs only on request. */
@EnabledIfSystemProperty(named = "rebill.shared", matches = ".+")
class SamComparisonTest {
    private static final BigDecimal HALF_A_CENT = new BigDecimal("0.005");
    /** SAM's figures have six decimals. */
    private static final BigDecimal SAM_DIGIT = new BigDecimal("0.000001");

    @TempDir
    Path archive;

    private final Path urdb = Path.of(System.getProperty("rebill.shared", ""), "urdb");

    /** SAM's calendar has no daylight saving, and bills 2018 whatever a rate's dates. */
    private Run imported(String file) {
        return Run.of(
                "import",
                "urdb",
                urdb.resolve(file).toString(),
                "--id",
                "sam/" + file.replace(".json", ""),
                "--zone",
                "-08:00",
                "--into",
                archive.toString(),
                "--effective",
                "2018-01-01");
    }

    private Run replayed(String file, String... options) {
        assertThat(imported(file).status()).isZero();
        Run run = Run.of(Stream.concat(
                        Stream.of(
                                "replay",
                                urdb.resolve("load-commercial.csv").toString(),
                                "--archive",
                                archive.toString(),
                                "--tariff",
                                "sam/" + file.replace(".json", ""),
                                "--format",
                                "json"),
                        Stream.of(options))
                .toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    @TestFactory
    Stream<DynamicTest> eachRateAgreesMonthByMonth() throws IOException {
        Map<String, List<CSVRecord>> rates = Run.records(Files.readString(urdb.resolve("sam-expected.csv"))).stream()
                .collect(Collectors.groupingBy(row -> row.get("rate_file"), TreeMap::new, Collectors.toList()));
        assertThat(rates).hasSize(22);
        return rates.entrySet().stream()
                .map(rate -> dynamicTest(rate.getKey(), () -> agrees(rate.getKey(), rate.getValue())));
    }

    private void agrees(String file, List<CSVRecord> months) throws IOException {
        // Only this rate names a demand window, which hourly reads are too coarse for.
        Run run = file.startsWith("entergy") ? replayed(file, "--allow-inferred") : replayed(file);
        String[] bills = run.out().split("\"account\"", -1);
        assertThat(bills).hasSize(1 + 12);
        for (CSVRecord sam : months) {
            int month = Integer.parseInt(sam.get("month"));
            BigDecimal fixed = new BigDecimal(sam.get("fixed"));
            // SAM bills a daily charge as 365/12 days in every month.
            BigDecimal daysApart = file.startsWith("pge-e19")
                    ? fixed.multiply(BigDecimal.valueOf(12L * Month.of(month).length(false) - 365))
                            .divide(BigDecimal.valueOf(365), 6, RoundingMode.HALF_UP)
                    : BigDecimal.ZERO;
            Map<String, String> ids = Map.of(
                    "total",
                    ".*",
                    "energy",
                    "energy.*",
                    "flat_demand",
                    "demand.*",
                    "tou_demand",
                    "tou-demand.*",
                    "fixed",
                    "fixed",
                    "minimum",
                    ".*minimum");
            ids.forEach((column, pattern) -> {
                List<BigDecimal> lines = amounts(bills[month], pattern);
                BigDecimal expected = new BigDecimal(sam.get(column))
                        .add(column.matches("total|fixed") ? daysApart : BigDecimal.ZERO);
                int rounded =
                        column.equals("minimum") ? amounts(bills[month], ".*").size() : lines.size();
                assertThat(lines.stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                        .as("%s of month %d", column, month)
                        .isCloseTo(
                                expected,
                                org.assertj.core.api.Assertions.within(HALF_A_CENT
                                        .multiply(BigDecimal.valueOf(rounded))
                                        .add(SAM_DIGIT)));
            });
        }
        assertThat(Run.of("check", archive.toString()).status()).isZero();
        SchemaTest.assertValid(archive);
    }

    private static List<BigDecimal> amounts(String bill, String ids) {
        return Pattern.compile("(?s)\"id\" : \"([^\"]*)\".*?\"amount\" : \"([^\"]*)\"")
                .matcher(bill)
                .results()
                .filter(line -> line.group(1).matches(ids))
                .map(line -> new BigDecimal(line.group(2)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "peco-gs-ht-coincident-v3.json,coincident demand charge is left out",
        "sce-tou8-d.json,reactive demand charge is left out",
        "south-central-kwh-per-kw.json,only in words (description",
        "sample-reopt-multi-tier.json,tou-demand-1",
        "sample-hpxml-tiered-tou-annual-min.json,energy-1"
    })
    void whatSamDropsOrRefusesIsBilledOrNamed(String file, String text) {
        assertThat(replayed(file).out()).contains(text);
    }

    @ParameterizedTest
    @CsvSource({"bad-dixie-missing-rate.json,has no rate", "bad-seward-missing-schedule.json,schedule uses period 1"})
    void incompleteRecordsAreRefusedByCause(String file, String cause) {
        Run run = imported(file);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(file + ":", cause);
        assertThat(archive).isEmptyDirectory();
    }
}
