package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rebill.meter.internal.source.Unpacker;

/** NEM12, NEM13 and CMEP, as the CSV that they become. */
class RecordFilesTest extends RunFixture {
    private static final String NEM12 = "100,NEM12,202102050000,FROM,TO";
    private static final String NEM13 = "100,NEM13,202102050000,FROM,TO";

    private List<String> rows(String... lines) throws IOException {
        return Files.readAllLines(
                        Unpacker.open(file("in.csv", lines), intake).get(0).path())
                .stream()
                .skip(1)
                .toList();
    }

    private long skipped() {
        return intake.ledger().of(file("in.csv", "")).rows();
    }

    /** Two reads to a day keep the rows few. */
    private static String series(String suffix, String unit) {
        return "200,6001234567,E1B1," + suffix + "," + suffix + ",,S9," + unit + ",720,";
    }

    private static String register(
            String suffix, String direction, String day, String quality, String use, String updated) {
        return "250,6001234567,11,1," + suffix + ",,S9," + direction + ",100,20210104093000,A,,,200," + day + "101500,"
                + quality + ",,," + use + ",," + updated + ",";
    }

    private static String cmep(String unitToEnd) {
        return "MEPMD01,19970819,UTIL,A7,ESP,X1,202102050000,K52,OK," + unitToEnd;
    }

    @Test
    void nem12SeriesAreToldByTheirSuffixes() throws IOException {
        String day = "300,20210201,1500,250,A,,,20210202010000,";
        assertThat(rows(
                        NEM12,
                        series("E1", "Wh"),
                        day,
                        series("B1", "kWh"),
                        day,
                        series("Q1", "VArh"),
                        day,
                        series("E2", "MWH"),
                        day,
                        series("K1", "kVArh"),
                        day,
                        "500,O,S1,20210202010000,",
                        "900"))
                .hasSize(8)
                .contains(
                        "3,6001234567,E1,2021-02-01T00:00+10:00,2021-02-01T12:00+10:00,kWh delivered,1.5,",
                        "5,6001234567,E1,2021-02-01T12:00+10:00,2021-02-02T00:00+10:00,kWh received,250,",
                        "7,6001234567,E1,2021-02-01T12:00+10:00,2021-02-02T00:00+10:00,kVARh,0.25,",
                        "9,6001234567,E2,2021-02-01T00:00+10:00,2021-02-01T12:00+10:00,kWh delivered,1500000,");
        assertThat(notes).containsExactly("in.csv: these series are skipped: K1 in kVArh (other reactive energy).");
        assertThat(skipped()).isEqualTo(13 - 4);
    }

    @Test
    void nem12FlagsMarkEstimatesAndMissingReads() throws IOException {
        assertThat(rows(
                        NEM12,
                        series("E1", "kWh"),
                        "300,20210201,1,2,V,,,,",
                        "400,1,1,A,,",
                        "400,2,2,F14,76,",
                        "300,20210202,0,0,N,,,,",
                        "300,20210203,3,4,E52,,,,",
                        "900"))
                .extracting(row -> row.replaceAll(".*delivered,", ""))
                .containsExactly("1,", "2,yes", ",", ",", "3,yes", "4,yes");
    }

    @Test
    void theLatestUpdateOfADayIsReadWhereverItStands() throws IOException {
        assertThat(rows(
                        NEM12,
                        series("E1", "kWh"),
                        "300,20210201,1,1,E52,,,20210202000000,",
                        "300,20210201,2,2,A,,,20210209000000,",
                        "900",
                        NEM12,
                        series("E1", "kWh"),
                        "300,20210201,3,3,S14,,,20210205000000,",
                        "900"))
                .extracting(row -> row.replaceAll(",6.*delivered", ""))
                .containsExactly("4,2,", "4,2,");
    }

    @Test
    void threeDecimalsAreNotTakenForThousands() {
        assertThat(values(meter(NEM12, series("E1", "kWh"), "300,20210201,1.234,2.345,A,,,,", "900")))
                .isEqualTo("1.234 2.345");
    }

    @Test
    void whatNem12LeavesInDoubtIsRefusedByLine() {
        Map.of(
                        "300,20210201,1,2,A,,,,",
                        "cut short",
                        "300,20210201,1,A,,,,\n900",
                        "does not have 2 reads",
                        "300,20210201,1,2,3,A,,,,\n900",
                        "does not have 2 reads",
                        "300,20210201,1,2,V,,,,\n400,1,1,A,,\n900",
                        "interval 2",
                        "300,20210201,1,2,X,,,,\n900",
                        "quality flag \"X\"",
                        "300,20210230,1,2,A,,,,\n900",
                        "calendar",
                        "350,1\n900",
                        "record type \"350\"",
                        series("N1", "kWh") + "\n900",
                        "suffix \"N1\"",
                        series("E2", "kW") + "\n900",
                        "unit \"kW\"")
                .forEach((rest, cause) -> assertThatThrownBy(() -> rows(NEM12, series("E1", "kWh"), rest))
                        .hasMessageContainingAll("in.csv:3", cause));
    }

    @Test
    void nem13JoinsExportsToUseAndKeepsRegistersApart() throws IOException {
        assertThat(rows(
                        NEM13,
                        register("41", "E", "20210404", "S62", "90000,Wh", "20210405000000"),
                        register("11", "E", "20210410", "E62", "700,kWh", "20210105000000"),
                        register("11", "E", "20210404", "A", "640.5,kWh", "20210405000000"),
                        register("21", "I", "20210404", "A", "-210,kWh", "20210405000000"),
                        "550,N,,N,",
                        "900"))
                .containsExactly(
                        "2,6001234567,41,2021-01-05,2021-04-04,90,,yes",
                        "4,6001234567,11,2021-01-05,2021-04-04,640.5,210,");
        assertThat(skipped()).isEqualTo(7 - 2);
        assertThatThrownBy(() -> rows(NEM13, register("21", "I", "20210404", "A", "5,kWh", ""), "900"))
                .hasMessageContainingAll("in.csv:2", "no register of use");
    }

    @Test
    void cmepTimesEndTheirIntervalsAndTheConstantMultiplies() throws IOException {
        assertThat(rows(
                        cmep("E,KWH,2.5,00000015,3,202102012345,R0,2,,E,0.1,,N,0,H1A2F"),
                        cmep("E,GKWH,,00000100,1,202102012400,,3,"),
                        cmep("E,KWHREG,1,00000000,1,202102020000,,88123"),
                        cmep("G,THERM,1,00010000,1,202102020000,,4")))
                .containsExactly(
                        "1,A7,K52,2021-02-01T23:30Z,2021-02-01T23:45Z,kWh delivered,5,",
                        "1,A7,K52,2021-02-01T23:45Z,2021-02-02T00:00Z,kWh delivered,0.25,yes",
                        "1,A7,K52,2021-02-02T00:00Z,2021-02-02T00:15Z,kWh delivered,,",
                        "2,A7,K52,2021-02-01T23:00Z,2021-02-02T00:00Z,kWh received,3,");
        assertThat(skipped()).isEqualTo(2);
        assertThat(String.join("\n", notes)).contains("KWHREG (dial readings), THERM (gas", "read as GMT");
    }

    @Test
    void cmepLocalTimesCrossBothClockChanges() {
        given.zone = ZoneId.of("America/Denver");
        assertThat(outline(meter(cmep("E,KWH,1,00000100,4,202103140100,,1,,,2,,,3,202103140500,,4"))))
                .isEqualTo("2021-03-14T00:00 60m 1 2 3 4");
        assertThat(outline(meter(
                        cmep("E,KWH,1,00000100,2,202111070000,,1,202111070100,,2"),
                        cmep("E,KWH,1,00000100,3,202111070100,,3,,,4,202111070300,,5"))))
                .isEqualTo("2021-11-06T23:00 60m 1 2 3 4 5");
    }

    @Test
    void whatCmepLeavesInDoubtIsRefused() {
        Map.of(
                        cmep("E,PULSE,1,00000100,1,202102010100,,1"), "unit \"PULSE\"",
                        cmep("E,KWH,1,00000100,2,202102010100,,1"), "the 2 reads",
                        cmep("E,KWH,1,00000100,1,202102010100,,1,,,2"), "the 1 reads",
                        cmep("E,KWH,0,00000100,1,202102010100,,1"), "above zero",
                        cmep("E,KWH,1,00000100,1,202102010100,Z,1"), "flag \"Z\"",
                        cmep("E,KWH,1,00000100,1,,,1"), "time in field 15 is missing",
                        cmep("E,KWH").replace("MD01", "MD02"), "MEPMD02",
                        cmep("W,GAL,1,00000100,1,202102010100,,1"), "no reads of electric energy")
                .forEach((record, cause) ->
                        assertThatThrownBy(() -> rows(record)).hasMessageContaining(cause));
    }
}
