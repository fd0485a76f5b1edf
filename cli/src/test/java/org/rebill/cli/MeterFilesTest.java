package org.rebill.cli;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Real exports and their right totals. They are kept outside the project, so this runs only on request. */
@EnabledIfSystemProperty(named = "rebill.shared", matches = ".+")
class MeterFilesTest {
    @TestFactory
    Stream<DynamicTest> eachExportGivesItsTotals(@TempDir Path scratch) throws IOException {
        Path folder = Path.of(System.getProperty("rebill.shared"), "meter-files");
        List<CSVRecord> expected = Run.records(Files.readString(folder.resolve("expected.csv")));
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.matches("(csv|espi)_.*")))
                    .hasSameElementsAs(
                            expected.stream().map(row -> row.get("file")).toList());
        }
        return expected.stream()
                .map(row -> dynamicTest(
                        row.get("file") + " " + row.get("series"),
                        () -> check(folder.resolve(row.get("file")), row, scratch)));
    }

    private static void check(Path file, CSVRecord expected, Path scratch) throws IOException {
        List<String> args = new ArrayList<>(List.of("reads", file.toString()));
        Matcher zone = Pattern.compile("America/\\w+|assumed (UTC)").matcher(expected.get("zone_basis"));
        if (expected.get("file").startsWith("csv") && zone.find())
            args.add("--zone=" + requireNonNullElse(zone.group(1), zone.group()));
        if (!expected.get("series").isEmpty())
            args.add("--meter=" + expected.get("series").replace("MPAN ", ""));
        Run run =
                Run.of(Stream.concat(args.stream(), Stream.of("--format=json")).toArray(String[]::new));
        if (expected.get("intervals").equals("0")) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("only gas");
            return;
        }
        agrees(run, expected);
        assertThat(run.json("intervals")).isEqualTo(expected.get("intervals"));
        assertThat(run.json("gaps")).isEqualTo(expected.get("gaps"));

        Path plain = scratch.resolve("plain.csv");
        Run.of(Stream.concat(args.stream(), Stream.of("--format=csv", "--output=" + plain))
                .toArray(String[]::new));
        if (!expected.get("file").contains("forward_reverse"))
            agrees(Run.of("reads", plain.toString(), "--format=json"), expected);
    }

    private static void agrees(Run run, CSVRecord expected) {
        assertThat(run.status()).as(run.err()).isZero();
        for (String total : List.of("delivered_kwh", "received_kwh"))
            assertThat(new BigDecimal(run.json(total))).isEqualByComparingTo("0" + expected.get(total));
        for (String edge : List.of("first_start", "last_end"))
            assertThat(OffsetDateTime.parse(run.json(edge)))
                    .isAtSameInstantAs(OffsetDateTime.parse(expected.get(edge)));
        if (!expected.get("interval_seconds").matches("\\d+")) return;
        assertThat(OffsetDateTime.parse(run.json("peak_start")))
                .isAtSameInstantAs(OffsetDateTime.parse(expected.get("max_interval_start")));
    }
}
