package org.rebill.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EncodingNotesTest {
    private static final String JUNE = " --from 2020-06-01 --to 2020-06-30 --kwh 100";

    @TempDir
    Path folder;

    private Path archive;
    private Run imported;

    private static String note(Path file) {
        return "rebill: note: " + file
                + ": it is not UTF-8, and is read as windows-1252. If names look wrong, save it as UTF-8.\n";
    }

    private Path utility(String name, Charset charset) throws IOException {
        return Files.writeString(
                archive.resolve("coop/utility.yaml"), "format: 1\nname: " + name + "\nzone: UTC\n", charset);
    }

    @BeforeEach
    void importARate() throws IOException {
        archive = folder.resolve("tariffs");
        String hours = "[" + "0,".repeat(23) + "0]";
        String year = "[" + (hours + ",").repeat(11) + hours + "]";
        Path rate = Files.writeString(
                folder.resolve("rate.json"),
                "{\"name\": \"Peña\", \"startdate\": 1500000000, \"energyratestructure\": [[{\"rate\": 0.1}]],"
                        + "\"energyweekdayschedule\": " + year + ", \"energyweekendschedule\": " + year + "}",
                ISO_8859_1);
        imported = Run.line("import urdb " + rate + " --id coop/home --zone UTC --into " + archive);
    }

    @Test
    void aRateIsNoted() {
        assertThat(imported.status()).isZero();
        assertThat(imported.err()).containsOnlyOnce(note(folder.resolve("rate.json")));
    }

    @Test
    void eachCommandNotesAnArchivesFileOnce() throws IOException {
        Path file = utility("Peña Cooperative", ISO_8859_1);
        Path empty = Files.createDirectories(folder.resolve("other/town"));
        Files.writeString(empty.resolve("utility.yaml"), Workspace.UTILITY);
        for (String command : List.of(
                "list --archive ",
                "show coop/home --archive ",
                "bill coop/home" + JUNE + " --format json --archive ",
                "check ",
                "diff " + empty.getParent() + " ")) {
            Run run = Run.line(command + archive);
            assertThat(run.err()).as(command).containsOnlyOnce(note(file));
            assertThat(run.out()).doesNotContain("windows-1252");
        }
    }

    @Test
    void aCaseIsNotedEvenIfItIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("case.yaml"), "format: 1\nname: Peña\n", ISO_8859_1);
        assertThat(Run.line("test " + file).err()).containsOnlyOnce(note(file));
    }

    @Test
    void aRecordSavedInTheCodePageStillHolds() throws IOException {
        String record = Run.line("show coop/home --format json --archive " + archive)
                .out()
                .replace("\\u00F1", "ñ");
        assertThat(record).contains("Peña");
        Path file = Files.writeString(folder.resolve("bill.json"), record, Charset.forName("windows-1252"));
        Run run = Run.line("verify " + file);
        assertThat(run.status()).isZero();
        assertThat(run.err()).containsOnlyOnce(note(file));
    }

    @Test
    void theReplacementCharacterIsUtf8() throws IOException {
        utility("Peña \uFFFD", UTF_8);
        Run run = Run.line("show coop/home --archive " + archive);
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("Peña \uFFFD");
    }
}
