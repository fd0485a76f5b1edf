package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays the bills of a separate exact calculator. They are kept outside the project, so this runs only on request. */
@EnabledIfSystemProperty(named = "rebill.shared", matches = ".+")
class ReferenceBillsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "salmon-river-irrigation",
                "salmon-river-monthly",
                "salt-river-annual",
                "salt-river-no6",
                "salt-river-no7",
                "salt-river-rate-change"
            })
    void everyRowReplaysToItsBilledAmount(String name, @TempDir Path scratch) throws IOException {
        Path usage = Path.of(System.getProperty("rebill.shared"), "bills", name + ".csv");
        Path bills = scratch.resolve("bills.csv");
        List<String> args =
                new ArrayList<>(List.of("replay", usage.toString(), "--format", "csv", "--output", bills.toString()));
        if (name.startsWith("salt")) args.add("--allow-inferred");

        Run run = Run.of(args.toArray(String[]::new));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(amounts(bills, "total")).isNotEmpty().isEqualTo(amounts(usage, "billed"));
    }

    private static List<String> amounts(Path file, String column) throws IOException {
        return Run.records(Files.readString(file)).stream()
                .map(row -> row.get("account") + " " + row.get("to") + " " + row.get(column))
                .toList();
    }
}
