package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What each release wrote still works. A release has a folder, which is never written again. Its records name their
 * files from the project's root, where the tests run.
 */
class EarlierReleasesTest {
    private static List<Path> in(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> found = files.sorted().toList();
            assertThat(found).as("%s", folder).isNotEmpty();
            return found;
        }
    }

    static List<Path> releases() throws IOException {
        return in(Path.of("cli/src/test/resources/releases"));
    }

    static List<Path> records() throws IOException {
        List<Path> records = new ArrayList<>();
        for (Path release : releases()) records.addAll(in(release.resolve("records")));
        return records;
    }

    @ParameterizedTest
    @MethodSource("records")
    void aRecordHolds(Path record) {
        Run run = Run.of("verify", record.toString());
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).contains("The record holds");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everySnapshotPasses(Path release) throws IOException {
        Path cases = release.resolve("cases");
        Run run = Run.line("test " + cases + " --archive " + release.resolve("tariffs"));
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).contains(in(cases).size() + " passed, 0 failed");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theImportedTariffPassesCheckAndBills(Path release) {
        Path tariffs = release.resolve("tariffs");
        Run check = Run.line("check " + tariffs);
        assertThat(check.status()).as(check.out() + check.err()).isZero();

        Run bill = Run.line("bill invented/general --from 2024-02-01 --to 2024-02-29 --format json --archive " + tariffs
                + " --reads " + release.resolve("inputs/hourly.csv"));
        // 25 + 45 kW x 6.50 + 135 peak kWh x 0.14 + 640 other kWh x 0.075
        assertThat(bill.json("total")).as(bill.err()).isEqualTo("384.40");
    }

    /** The JSON of {@code reads} names no arguments or hashes, so {@code verify} cannot run it again. */
    @ParameterizedTest
    @MethodSource("releases")
    void readsKeepsItsKeysAndValues(Path release) throws IOException {
        Map<String, String> pinned = values(Files.readString(release.resolve("reads/hourly.json")));
        assertThat(pinned).containsKey("/0/delivered_kwh");
        Run run = Run.line("reads --format json " + release.resolve("inputs/hourly.csv"));
        assertThat(values(run.out())).containsAllEntriesOf(pinned);
    }

    /** By JSON pointer. Of a list, and of the layout, which is wording, only the presence is kept. */
    private static Map<String, String> values(String text) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        try (JsonParser json = new JsonFactory().createParser(text)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                String pointer = json.getParsingContext().pathAsPointer().toString();
                if (token == JsonToken.START_ARRAY || pointer.endsWith("/layout")) values.put(pointer, "");
                else if (token.isScalarValue()) values.put(pointer, json.getText());
            }
        }
        return values;
    }
}
