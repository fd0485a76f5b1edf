package org.rebill.meter.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.rebill.engine.RefusalException;
import org.rebill.meter.internal.period.Meters;
import org.rebill.meter.internal.source.InputFile;

class PackedFilesTest extends RunFixture {
    private static final String FIRST = "start,kwh\n2004-03-13 00:00,1\n2004-03-13 01:00,2\n";
    private static final String SECOND = "start,kwh\n2004-03-13 01:00,2\n2004-03-13 02:00,3\n";

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                out.putNextEntry(new ZipEntry(namesAndTexts[i]));
                out.write(namesAndTexts[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** A sheet of notes, then each named sheet with a title, and dates and times as a spreadsheet stores them. */
    static byte[] workbook(String... dataSheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("About").value(0, 0, "Interval data for the period");
            for (String name : dataSheets) {
                var sheet = book.newWorksheet(name);
                sheet.value(0, 0, "My usage");
                List.of("Date", "Start time", "kWh")
                        .forEach(heading -> sheet.value(
                                2, List.of("Date", "Start time", "kWh").indexOf(heading), heading));
                for (int hour = 0; hour < 2; hour++) {
                    sheet.value(3 + hour, 0, LocalDate.of(2004, 3, 13));
                    sheet.style(3 + hour, 0).format("m/d/yy").set();
                    sheet.value(3 + hour, 1, new BigDecimal(hour == 0 ? "0" : "0.041666666666666664"));
                    sheet.style(3 + hour, 1).format("h:mm").set();
                    sheet.value(
                            3 + hour,
                            2,
                            new BigDecimal(hour == 0 ? "0.30000000000000004" : String.valueOf(name.length())));
                }
            }
        }
        return bytes.toByteArray();
    }

    private String joined(InputFile... files) {
        return outline(Meters.single(List.of(files), PlainTariffs.ZONE, intake).reads());
    }

    @Test
    void filesArchivesAndFoldersJoinAsOneMeter() throws IOException {
        String all = "2004-03-13T00:00 60m 1 2 3";
        assertThat(joined(file("a.csv", FIRST), file("b.csv.gz", gzip(SECOND.getBytes(UTF_8)))))
                .isEqualTo(all);
        assertThat(joined(InputFile.of(folder))).isEqualTo(all);
        assertThat(joined(file(
                        "all.zip",
                        zip(
                                "b.csv",
                                SECOND,
                                "a.csv",
                                FIRST,
                                "gas.csv",
                                FIRST.replace("kwh", "therms"),
                                "README.txt",
                                "Your data",
                                "logo.png",
                                "",
                                "__MACOSX/._a.csv",
                                "\0"))))
                .isEqualTo(all);
    }

    @Test
    void everyEntryOfAnArchiveIsReadOrAccountedFor() throws IOException {
        assertThat(joined(file("all.zip", zip("./a.csv", FIRST, "./.b.csv", SECOND, "bill.pdf", "", "c.json", "{}"))))
                .isEqualTo("2004-03-13T00:00 60m 1 2");
        assertThat(notes).hasSize(2).allMatch(note -> note.matches("all.zip/(bill.pdf|c.json): this is skipped.*"));
        assertThat(intake.ledger().entries())
                .filteredOn(entry -> entry.file.equals("all.zip/.b.csv"))
                .extracting(entry -> entry.outcome)
                .containsExactly("skipped, since it is hidden");
    }

    @Test
    void formatsThatAreNotReadAreNamed() {
        Map.of(
                        "ISA|00|          |00|", "EDI X12",
                        "UNA:+.? 'UNB+UNOC:3", "EDIFACT",
                        "\uFEFF [\n {\"kwh\": 1}]", "JSON",
                        "%PDF-1.7", "a PDF")
                .forEach((text, name) -> {
                    assertThatThrownBy(() -> joined(file("in.txt", text))).hasMessageContaining("This is " + name);
                    assertThatThrownBy(() -> joined(file("in.zip", zip("in.txt", text))))
                            .hasMessageContaining("This is " + name);
                });
    }

    @Test
    void aWorkbooksSheetIsFoundOrNamed() throws IOException {
        assertThat(joined(file("one.xlsx", workbook("Data")))).isEqualTo("2004-03-13T00:00 60m 0.3 4");
        assertThat(notes).isEmpty();
        InputFile two = file("two.xlsx", workbook("Data", "Pumps"));
        assertThatThrownBy(() -> joined(two)).hasMessageContainingAll("Data, Pumps", "--sheet");
        given.sheet = "all";
        assertThat(Meters.single(List.of(two), PlainTariffs.ZONE, intake)
                        .reads()
                        .flaws())
                .extracting(flaw -> flaw.problem().cause())
                .singleElement()
                .asString()
                .contains("two.xlsx[Data]");
        given.sheet = "pumps";
        assertThat(joined(two)).endsWith("0.3 5");
    }

    @Test
    void eachLimitIsRefusedByName() throws IOException {
        Map<String, byte[]> beyond = Map.of(
                "times its size", gzip(new byte[40 << 20]),
                "nested more than", gzip(gzip(gzip(gzip(FIRST.getBytes(UTF_8))))),
                "characters long", (FIRST + "x".repeat(2 << 20)).getBytes(UTF_8),
                "cells", (FIRST + ",".repeat(20_000)).getBytes(UTF_8),
                "nested over", "<a>".repeat(200).getBytes(UTF_8),
                "A tag or a text", ("<a b='" + "x".repeat(2 << 20) + "'/>").getBytes(UTF_8),
                "cannot be unpacked", Arrays.copyOf(gzip(FIRST.getBytes(UTF_8)), 30),
                "old or password", HexFormat.of().parseHex("d0cf11e0a1b11ae1"));
        beyond.forEach((message, bytes) -> assertThatThrownBy(() -> joined(file("in", bytes)))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining(message));
    }
}
