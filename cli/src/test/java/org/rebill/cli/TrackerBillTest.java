package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A real bill with a price for each day. It is kept outside the project, so this runs only on request. */
@EnabledIfSystemProperty(named = "rebill.shared", matches = ".+")
class TrackerBillTest {
    @Test
    void matchesToThePenny(@TempDir Path scratch) throws IOException {
        Path folder = Path.of(System.getProperty("rebill.shared"), "real-bills");
        CSVRecord bill = Run.records(Files.readString(folder.resolve("octopus-tracker-bills.csv")))
                .get(0);
        StringBuilder reads = new StringBuilder("date,kwh\n");
        StringBuilder prices = new StringBuilder("date,price\n");
        for (CSVRecord line : Run.records(Files.readString(folder.resolve("octopus-tracker-lines.csv")))) {
            if (!line.get("label").equals("Energy")) continue;
            reads.append(line.get("from") + "," + line.get("quantity") + "\n");
            prices.append(line.get("from") + "," + line.get("price") + "\n");
        }
        Run run = Run.of(
                "bill",
                "octopus/tracker",
                "--archive=golden-bills/fixtures/tariffs",
                "--from=" + bill.get("from"),
                "--to=" + bill.get("to"),
                "--kwh=" + bill.get("quantities").replace("total_kwh=", ""),
                "--reads=" + Files.writeString(scratch.resolve("reads.csv"), reads),
                "--prices=" + Files.writeString(scratch.resolve("prices.csv"), prices),
                "--format=json");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json("total")).isEqualTo(bill.get("printed_total"));
    }
}
