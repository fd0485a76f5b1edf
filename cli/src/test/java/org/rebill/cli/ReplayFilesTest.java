package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayFilesTest {
    private static final String USAGE = "account,tariff,from,to,kwh\n";

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private Run replay(String text, String... options) throws IOException {
        return Run.of(Stream.concat(Stream.of("replay", file("in.csv", text), "--format", "csv"), Stream.of(options))
                .toArray(String[]::new));
    }

    /** One kWh in each interval of a month, by the local clock with no offsets. */
    private static String reads(String month, int minutes) {
        ZonedDateTime start = YearMonth.parse(month).atDay(1).atStartOfDay(ZoneId.of("America/Boise"));
        return Stream.iterate(start, time -> time.isBefore(start.plusMonths(1)), time -> time.plusMinutes(minutes))
                .map(time -> time.toLocalDateTime() + ",1\n")
                .collect(Collectors.joining("", "start,kwh\n", ""));
    }

    @Test
    void oneBadAccountDoesNotStopTheOthers() throws IOException {
        Run run = replay(
                USAGE
                        + "a,a-5,1978-06-01,1978-06-30,0\n\na,a-5,1978-06-20,1978-07-19,0\nb,a-9,1978-06-01,1978-06-30,0\nc,a-5,June,1978-06-30,0\nd,a-5,1978-06-01,1978-06-30,1,000\ne,a-5,1978-06-01,1978-06-30,50\n");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out().lines()).hasSize(3).last().asString().contains(",5.14,");
        assertThat(run.err())
                .contains(
                        "in.csv:4: The period 1978-06-20 to 1978-07-19 overlaps",
                        "in.csv:5: There is no tariff",
                        "in.csv:6: \"June\"",
                        "in.csv:7: This row has 6 cells");
    }

    @Test
    void anUnreadableRowStillRefusesTheTrueUp() throws IOException {
        Run run = replay(USAGE + "a,e-3,1978-06-01,1978-06-30,0\na,e-3,July,July,900\na,e-3,1979-05-01,1979-05-31,0\n");
        assertThat(run.err()).contains("in.csv:4: This bill depends on");
    }

    @Test
    void aRowOutranksTheAccountsFileWhichOutranksSet() throws IOException {
        String accounts =
                file("accounts.csv", "Account,Tariff,From,Transformer KVA\na,a-5,,27\na,,1978-08-01,29\nb,a-5,,\n");
        Run run = replay(
                "account,from,to,kwh,transformer_kva\na,1978-06-01,1978-06-30,0,28\na,1978-07-01,1978-07-31,0,\na,1978-08-01,1978-08-31,0,\nb,1978-06-01,1978-06-30,0,\n",
                "--accounts",
                accounts,
                "--set",
                "transformer_kva=26");
        assertThat(run.out()).containsSubsequence(",6.25,", ",5.50,", ",7.00,", ",4.75,");
    }

    @Test
    void repeatedDatesAreReadDates() throws IOException {
        String usage = USAGE + "a,a-5,1978-06-01,1978-07-01,0\na,a-5,1978-07-01,1978-08-01,0\n";
        assertThat(replay(usage).out()).contains("1978-06-02,1978-07-01", "1978-07-02,1978-08-01");
        assertThat(replay(usage, "--dates", "service").err()).contains("overlaps");
    }

    @Test
    void anUnknownColumnWarnsButANearMissIsRefused() throws IOException {
        String rest = "\na,a-5,1978-06-01,1978-06-30,0,1\n";
        assertThat(replay(USAGE.strip() + ",route" + rest))
                .satisfies(
                        run -> assertThat(run.status()).isZero(),
                        run -> assertThat(run.err()).contains("route"));
        assertThat(replay(USAGE.strip() + ",wholesale_feul" + rest).err()).contains("Did you mean wholesale_fuel?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "windows-1252"})
    void readsWhatSpreadsheetsSave(Charset charset) throws IOException {
        String text = (charset.name().startsWith("UTF") ? "\uFEFF" : "")
                + "Account;Tariff;From;To;kWh\r\nRené;A-5;1978-06-01;1978-06-30; 50 \r\n;;;;\r\n";
        assertThat(Run.of(
                                "replay",
                                Files.writeString(folder.resolve("saved.csv"), text, charset)
                                        .toString())
                        .out())
                .contains("René", "$5.14");
    }

    @Test
    void aPointThatMayMarkThousandsIsRefused() throws IOException {
        String header = "tariff;from;to;kwh;wholesale_fuel\n";
        assertThat(replay(header + "a-5;1978-06-01;1978-06-30;2.100;3\n").err()).contains("--decimal");
        assertThat(replay(header + "a-5;1978-06-01;1978-06-30;2.100;3.5\n").out())
                .contains(",2.1,");
    }

    @Test
    void usersTextStaysText() throws IOException {
        String usage = USAGE + "=1+1,a-5,1978-06-01,1978-06-30,0\nx\u001b[2J,a-5,1978-06-01,1978-06-30,0\n";
        assertThat(replay(usage).out()).contains("\n'=1+1,");
        assertThat(Run.of("replay", file("text.csv", usage)).out()).contains("x?[2J");
    }

    @ParameterizedTest
    @CsvSource({"2004-04,2876", "2004-10,2980", "2008-02,2784"})
    void localTimesKeepEveryReadAcrossClockChanges(String month, String kwh) throws IOException {
        assertThat(replay(reads(month, 15), "--tariff", "tou-commercial").out()).contains("," + kwh + ",4,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '' | in.csv:3: There is a gap in the reads from 2004-06-01T00:15-06:00
            2004-06-01T00:15,1;2004-06-01T00:15,2; | in.csv:4: This read conflicts with its duplicate on line 3
            2004-06-01T00:15,-1; | in.csv:3: The kWh at 2004-06-01T00:15-06:00 is negative
            noon,1; | in.csv:3: "noon" is not a time
            """)
    void faultyReadsAreRefusedByLine(String rows, String message) throws IOException {
        Run run = replay(
                reads("2004-06", 15).replace("2004-06-01T00:15,1\n", rows.replace(';', '\n')),
                "--tariff",
                "tou-commercial");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void coarseReadsNeedAMeteredDemand() throws IOException {
        assertThat(replay(reads("2004-06", 60), "--tariff", "tou-commercial").err())
                .contains("too coarse");
        assertThat(replay(reads("2004-06", 60), "--tariff", "tou-commercial", "--set", "kw=9")
                        .out())
                .contains(",720,9,");
    }

    @Test
    void readsThatCoverNoWholeCycleSuggestDates() throws IOException {
        assertThat(replay(reads("2016-06", 15), "--tariff", "rv-park").err())
                .contains("2016-05-25 to 2016-06-24 is only partly covered", "--from and --to");
        // 105 + 4 x 3.00 + 960 x .037
        assertThat(replay(reads("2016-06", 15), "--tariff", "rv-park", "--from", "2016-06-01", "--to", "2016-06-10")
                        .out())
                .contains(",960,4,152.52,");
    }

    /** 1 kWh and 0.75 kVARh in each read is a power factor of 0.8, so 4 kW is billed as 4 x 0.97 / 0.8. */
    @Test
    void reactiveReadsGiveThePowerFactor() throws IOException {
        String both = reads("2004-06", 15).replace("kwh", "kwh,kvarh").replace(",1\n", ",1,0.75\n");
        assertThat(replay(both, "--tariff", "tou-commercial").out()).contains(",2880,4.85,", "The power factor, 0.8,");
    }

    @Test
    void aMergedHourStillBillsAndItsPeakIsFlagged() throws IOException {
        String merged = reads("2004-10", 15)
                .replaceAll(
                        "(?s)2004-10-31T01:00,1.*(?=2004-10-31T02:00)",
                        "2004-10-31T01:00,2\n2004-10-31T01:15,2\n2004-10-31T01:30,2\n2004-10-31T01:45,2\n");
        assertThat(replay(merged, "--tariff", "tou-commercial").out())
                .contains(",2980,8,", "leaves out the repeated hour", "may be too high");
    }

    @Test
    void dailyReadsBillAcrossAClockChangeAndTheirGapsCanBeFilled() throws IOException {
        String days = IntStream.rangeClosed(1, 30)
                .filter(day -> day != 10)
                .mapToObj(day -> "4/" + day + "/79,24\n")
                .collect(Collectors.joining("", "Date,kWh\n", ""));
        assertThat(replay(days, "--tariff", "a-5").err()).contains("gap in the reads from 1979-04-10T00:00");
        assertThat(replay(days, "--tariff", "a-5", "--gaps", "interpolate").out())
                .contains(",720,", "Estimated: 1 missing");
    }
}
