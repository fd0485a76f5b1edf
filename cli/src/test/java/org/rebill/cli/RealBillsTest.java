package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Issued bills against the fixtures of their tariffs. They are kept outside the project, so this runs only on request. */
@EnabledIfSystemProperty(named = "rebill.shared", matches = ".+")
class RealBillsTest {
    private static final String ARCHIVE = "--archive=golden-bills/fixtures/tariffs";
    private static final Map<String, String> PERIODS = Map.of("High Peak", "high", "Low Peak", "low", "Base", "base");
    private static final List<String> INPUTS =
            List.of("kwh", "kwh_high", "kwh_low", "kwh_base", "kw_high", "kw_low", "facilities_kw", "reactive");

    private static Path file(String name) {
        return Path.of(System.getProperty("rebill.shared"), "real-bills", name);
    }

    private static List<CSVRecord> table(String name) throws IOException {
        return Run.records(Files.readString(file(name)));
    }

    private static List<CSVRecord> misses(Path usage, int bills) throws IOException {
        Run audit = Run.of("audit", usage.toString(), ARCHIVE, "--format=csv");
        List<CSVRecord> rows = Run.records(audit.out());
        assertThat(rows).as(audit.err()).hasSize(bills);
        return rows.stream().filter(row -> !row.get("verdict").equals("match")).toList();
    }

    /** The utility billed these the whole period's state surcharge at the price of 2018. */
    private static boolean crossesIntoJanuary2019(CSVRecord row) {
        return row.get("from").compareTo("2019") < 0
                && row.get("to").compareTo("2019") > 0
                && new BigDecimal(row.get("difference")).abs().compareTo(BigDecimal.ONE) < 0;
    }

    @Test
    void theSubtransmissionBillsMatchAsTheyAreGiven() throws IOException {
        assertThat(misses(file("ladwp-a3-usage.csv"), 257)).allMatch(RealBillsTest::crossesIntoJanuary2019);
    }

    @Test
    void everyExactBillOfLosAngelesMatchesOrIsAccountedFor(@TempDir Path scratch) throws IOException {
        Map<String, List<CSVRecord>> lines =
                table("ladwp-lines.csv").stream().collect(Collectors.groupingBy(line -> line.get("bill")));
        StringBuilder usage = new StringBuilder("account,tariff,from,to," + String.join(",", INPUTS) + ",billed\n");
        for (CSVRecord bill : table("ladwp-bills.csv")) {
            if (!bill.get("status").equals("exact")) continue;
            Map<String, BigDecimal> given = quantities(lines.get(bill.get("bill")));
            String rate = bill.get("schedule")
                    .replaceFirst("(A-\\d).*Rate (.).*", "$1-$2")
                    .toLowerCase(Locale.ROOT)
                    .replace("a-3-a", "a-3");
            usage.append(String.join(
                    ",",
                    bill.get("bill"),
                    "ladwp/" + rate,
                    LocalDate.parse(bill.get("from")).plusDays(1).toString(),
                    bill.get("to")));
            INPUTS.forEach(name -> usage.append(',')
                    .append(given.containsKey(name) ? given.get(name).toPlainString() : ""));
            usage.append(',').append(bill.get("printed_total")).append('\n');
        }
        List<CSVRecord> misses = misses(Files.writeString(scratch.resolve("usage.csv"), usage), 525);
        assertThat(misses).hasSizeLessThanOrEqualTo(25).allMatch(RealBillsTest::crossesIntoJanuary2019);
    }

    /** From the printed lines, since some summaries list two meters or swap two figures. */
    private static Map<String, BigDecimal> quantities(List<CSVRecord> lines) {
        Map<String, BigDecimal> given = new HashMap<>();
        for (CSVRecord line : lines) {
            String label = line.get("label");
            String period = PERIODS.keySet().stream()
                    .filter(label::startsWith)
                    .map(name -> "_" + PERIODS.get(name))
                    .findFirst()
                    .orElse("");
            if (label.endsWith("Reactive"))
                given.merge("reactive", new BigDecimal(line.get("printed")), BigDecimal::add);
            else if (label.endsWith("ECA"))
                given.merge("kwh" + period, new BigDecimal(line.get("quantity")), BigDecimal::add);
            else if (label.endsWith("Demand")) given.put("kw" + period, new BigDecimal(line.get("quantity")));
            else if (label.equals("Facilities Charge"))
                given.put("facilities_kw", new BigDecimal(line.get("quantity")));
        }
        // A period with no use has no line.
        if (!given.containsKey("kwh"))
            PERIODS.values().forEach(period -> given.putIfAbsent("kwh_" + period, BigDecimal.ZERO));
        return given;
    }

    @Test
    void theBillsOfUtahMatch() throws IOException {
        assertThat(table("rocky-mountain-power-bills.csv"))
                .hasSize(2)
                .allSatisfy(bill -> assertThat(Run.of(
                                        "bill",
                                        "rocky-mountain-power/utah-1",
                                        ARCHIVE,
                                        "--from="
                                                + LocalDate.parse(bill.get("from"))
                                                        .plusDays(1),
                                        "--to=" + bill.get("to"),
                                        "--kwh=" + bill.get("quantities").replace("total_kwh=", ""),
                                        "--set=paperless=yes",
                                        "--format=json")
                                .json("total"))
                        .isEqualTo(bill.get("printed_total")));
    }
}
