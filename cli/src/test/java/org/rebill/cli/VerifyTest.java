package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command, with real files. The rules for each key are tested beside them. */
class VerifyTest {
    private static final String USAGE = "account,from,to,kwh\nhouse,2024-01-01,2024-01-31,100\n";
    private static final String TARIFF = """
            format: 1
            title: Home
            source: book
            effective: {value: 2024-01-01, sheet: 1}
            charges:
              - {id: energy, label: Energy, cite: {sheet: 1}, per: kwh, price: 0.10}
            """;

    @TempDir
    Path folder;

    private Path usage;
    private Path tariff;

    @BeforeEach
    void writeFiles() throws IOException {
        usage = Files.writeString(folder.resolve("usage.csv"), USAGE);
        Path schedule = Files.createDirectories(folder.resolve("own/town/home"));
        Files.writeString(
                schedule.resolveSibling("utility.yaml"),
                "format: 1\nname: Town\nzone: America/Chicago\nsources: {book: {title: Rate book}}\n");
        tariff = Files.writeString(schedule.resolve("2024-01-01.yaml"), TARIFF);
    }

    private String record(String command) {
        return Run.line(command + " --format json --archive " + folder.resolve("own"))
                .out();
    }

    private String replay() {
        return record("replay " + usage + " --tariff town/home");
    }

    private Run verify(String record) throws IOException {
        return Run.of(
                "verify",
                Files.writeString(folder.resolve("record.json"), record).toString());
    }

    private void fails(String record, String said) throws IOException {
        Run run = verify(record);
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).contains(said, "no longer holds");
    }

    @Test
    void anUntouchedRecordHoldsWithoutRemark() throws IOException {
        Run run = verify(replay());
        assertThat(run.status()).isZero();
        assertThat(run.out()).startsWith("The record holds. It was made by").hasLineCount(1);
    }

    @Test
    void aRemarkLeavesTheStatusAtZero() throws IOException {
        Run run = verify(replay().replace("\"Energy\"", "\"Power\""));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("label was \"Power\" and is now \"Energy\"", "The record holds. Remarks: 1.");
    }

    @Test
    void aChangedInputFailsThoughNoBillMoves() throws IOException {
        String record = replay();
        Files.writeString(usage, USAGE + "\n");
        fails(record, "usage.csv: this file has changed");
    }

    @Test
    void anEditToTheUsersOwnTariffFailsThoughNoBillMoves() throws IOException {
        String record = replay();
        Files.writeString(tariff, TARIFF + "# checked\n");
        fails(record, "2024-01-01.yaml: this file has changed");
    }

    @Test
    void aRecordWithoutItsHashesFails() throws IOException {
        fails(replay().replaceFirst("\"sha256\" : \\{[^}]*},", ""), "sha256 is missing from the record");
    }

    private static String edited(String record, String after, String key, String value) {
        int start = record.indexOf('"' + after + '"');
        String rest = record.substring(start).replaceFirst("(\"" + key + "\" : \")[^\"]*", "$1" + value);
        return record.substring(0, start) + rest;
    }

    @Test
    void anEditedSavingFails() throws IOException {
        Path cheap = Files.createDirectory(folder.resolve("own/town/cheap"));
        Files.writeString(cheap.resolve("2024-01-01.yaml"), TARIFF.replace("0.10", "0.08"));
        Files.writeString(usage, "from,to,kwh\n2024-01-01,2024-01-31,1000\n");
        String record = record("compare " + usage + " --tariff town/home --tariff town/cheap");
        assertThat(verify(record).out()).startsWith("The record holds. It was");
        fails(edited(record, "savings", "saving", "90.00"), "savings: saving was 90.00 and is now 20.00");
        fails(edited(record, "savings", "best", "town/home"), "best was \"town/home\" and is now \"town/cheap\"");
        fails(edited(record, "ranking", "saving", "90.00"), "under town/cheap: saving was 90.00 and is now 20.00");
        fails(edited(record, "ranking", "obstacles", "closed"), "obstacles was \"closed\"");
    }

    @Test
    void anEditedFindingOrTaxFails() throws IOException {
        Files.writeString(usage, """
                from,to,kwh,tax,billed
                2024-01-01,2024-01-31,1000,2.00,107.00
                2024-02-01,2024-02-29,1234,3.00,131.40
                2024-03-01,2024-03-31,777,1.00,83.70
                2024-04-01,2024-04-30,500,1.50,51.50
                """);
        String record = record("audit " + usage + " --tariff town/home");
        assertThat(verify(record).out()).startsWith("The record holds. It was");
        fails(edited(record, "stories", "amount", "95.00"), "finding 1: amount was 95.00 and is now 15.00");
        fails(edited(record, "stories", "tax", "9.00"), "tax was 9.00 and is now 2.00");
        fails(edited(record, "format", "set_apart", "tax 1.00"), "tax $7.50");
        assertThat(verify(edited(record, "stories", "story", "Other words")).status())
                .isZero();
    }

    @Test
    void editedArgumentsFail() throws IOException {
        fails(
                record("bill town/home --from 2024-01-01 --to 2024-01-31 --kwh 100")
                        .replace("\"--kwh\", \"100\"", "\"--kwh\", \"200\""),
                "line energy: amount was 10.00 and is now 20.00");
    }

    @Test
    void showIsRunAgainOnTheVersionThatWasRecorded() throws IOException {
        String record = record("show town/home");
        Files.writeString(
                tariff.resolveSibling("2025-01-01.yaml"),
                TARIFF.replace("2024", "2025").replace("0.10", "0.11"));
        assertThat(verify(record).out())
                .contains("2025-01-01.yaml: this file is read, but the record has no hash of it")
                .doesNotContain("0.11");
    }

    @Test
    void showOfAVersionWithNoKnownStartHolds() throws IOException {
        String record = record("show a-5 --on 1978-01-01").replace("\"--on\", \"1978-01-01\", ", "");
        assertThat(record).doesNotContain("--on");
        assertThat(verify(record).out()).startsWith("The record holds");
    }

    @Test
    void aRecordsTextCannotActOnTheTerminal() throws IOException {
        Run run = verify(replay().replace("\"house\"", "\"\\u001b[2J\\nThe record holds.\""));
        assertThat(run.out()).contains("account ?[2J?The record holds.").doesNotContain("\u001b");
    }

    @Test
    void aMissingInputIsNotAVerdict() throws IOException {
        String record = replay();
        Files.delete(usage);
        Run run = verify(record);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("usage.csv", "gave no result to compare");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{'format': 1, 'arguments': ['list'",
                "{'format': 2, 'arguments': ['list']}",
                "{'format': 1, 'arguments': []}",
                "{'format': 1, 'arguments': ['test', '--accept']}",
                "{'format': 1, 'arguments': ['list', '--format=csv']}",
                "{'format': 1, 'arguments': ['list'], 'versions': [], 'versions': []}",
                "{'format': 1, 'arguments': ['list']} {}"
            })
    void whatIsNoRecordIsRefused(String text) throws IOException {
        Run run = verify(text.replace('\'', '"'));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("cannot be read as a record of format 1");
    }

    @Test
    void endlessNestingIsRefused() throws IOException {
        assertThat(verify("[".repeat(100_000)).err()).contains("cannot be read as a record");
    }
}
