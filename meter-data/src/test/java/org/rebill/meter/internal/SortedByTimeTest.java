package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.replay.Request;
import org.rebill.meter.internal.period.Meters;
import org.rebill.meter.internal.source.InputFile;

/** Fleets so large that the sampled rows hold only their first instant. */
class SortedByTimeTest extends RunFixture {
    private static final int METERS = 1250;
    private static final LocalDateTime FIRST = LocalDateTime.parse("2003-01-13T00:00");

    private interface Cells {
        String of(int meter, int read, LocalDateTime start);
    }

    private InputFile fleet(String header, int reads, int minutes, Cells cells) {
        StringJoiner rows = new StringJoiner("\n").add(header);
        for (int read = 0; read < reads; read++) {
            for (int meter = 0; meter < METERS; meter++)
                rows.add(cells.of(meter, read, FIRST.plusMinutes((long) read * minutes)));
        }
        return file("in.csv", rows.toString());
    }

    private Reads seventh(InputFile file) {
        given.meter = "A7";
        return Meters.single(List.of(file), PlainTariffs.ZONE, intake).reads();
    }

    private List<Request> firstDay(InputFile file) {
        from = FIRST.toLocalDate();
        to = from;
        return read(file).requests();
    }

    @ParameterizedTest
    @ValueSource(strings = {"account,start,kwh", "Account,Start,kWh"})
    void aCounterIsNotTakenForUse(String header) {
        // The first meter leaves early.
        InputFile file = fleet(
                header,
                72,
                60,
                (meter, read, start) ->
                        meter == 0 && read > 1 ? "" : "A" + meter + "," + start + "," + (5000 + meter + 3 * read));
        assertThatThrownBy(() -> read(file)).hasMessageContaining("only ever grows");
    }

    @ParameterizedTest
    @CsvSource({"Tariff,flat", "Install Date,1999-03-02"})
    void dailyReadsStayReadsBesideAFactOfTheAccount(String heading, String fact) {
        InputFile file = fleet(
                "Account," + heading + ",Date,kWh",
                4,
                24 * 60,
                (meter, read, start) -> "A" + meter + "," + fact + "," + start.toLocalDate() + "," + (2 + read % 2));
        assertThat(firstDay(file)).hasSize(METERS).allMatch(bill -> bill.problem() == null && bill.meter() != null);
        assertThat(outline(seventh(file))).isEqualTo("2003-01-13T00:00 1440m 2 3 2 3");
    }

    @Test
    void aRegistersReadingsKeepTheirTimes() {
        InputFile file = fleet(
                "Account,Start,Register Reading (kWh)",
                4,
                15,
                (meter, read, start) -> "A" + meter + "," + start + "," + (100 + read * read));
        assertThat(outline(seventh(file))).isEqualTo("2003-01-13T00:00 15m 1 3 5");
    }

    @Test
    void minutesInAColumnOfTheirOwnAreUsed() {
        InputFile file = fleet(
                "Account,Date,Hour,Minute,kWh",
                6,
                15,
                (meter, read, start) -> "A" + meter + ",2003-01-13," + start.getHour() + "," + start.getMinute() + ","
                        + (read % 2 + 1));
        assertThat(outline(seventh(file))).isEqualTo("2003-01-13T00:00 15m 1 2 1 2 1 2");
    }

    @Test
    void anIdThatComesAgainIsAMeters() {
        InputFile file =
                fleet("id,Start,kWh", 3, 15, (meter, read, start) -> "A" + meter + "," + start + "," + (read % 2 + 1));
        assertThat(outline(seventh(file))).isEqualTo("2003-01-13T00:00 15m 1 2 1");
    }

    @Test
    void midnightUnderTheDayThatItClosesStaysThere() {
        InputFile file = fleet(
                "Account,Date,Time,kWh",
                48,
                60,
                (meter, read, start) -> "A" + meter + "," + start.toLocalDate() + ","
                        + start.plusHours(1).toLocalTime() + "," + read % 5);
        assertThat(outline(seventh(file)))
                .isEqualTo(IntStream.range(0, 48)
                        .mapToObj(read -> String.valueOf(read % 5))
                        .collect(Collectors.joining(" ", "2003-01-13T00:00 60m ", "")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Start | %1$sT%2$02d:00", "Date,Time | %1$s,%2$02d:00", "Date,Hour | %1$s,%2$d"})
    void readsBesideATariffColumnAreNotBills(String headings, String form) {
        InputFile file = fleet(
                "Account,Tariff," + headings + ",kWh",
                24,
                60,
                (meter, read, start) -> "A" + meter + ",RS-1,"
                        + String.format(Locale.ROOT, form, start.toLocalDate(), start.getHour()) + ",1");
        assertThat(firstDay(file)).hasSize(METERS).allMatch(request -> request.problem() == null);
        assertThat(notes).anyMatch(note -> note.contains("not used: Tariff"));
    }

    @Test
    void aReadWithNoTimeRefusesOnlyItsAccount() {
        InputFile file = fleet(
                "Account,Start,kWh",
                24,
                60,
                (meter, read, start) -> "A" + meter + "," + (meter == 7 && read == 2 ? "" : start) + ",1");
        List<Request> requests = firstDay(file);
        assertThat(requests).hasSize(METERS);
        assertThat(requests.stream().map(Request::problem).filter(Objects::nonNull))
                .singleElement()
                .asString()
                .contains(":2509:", "This read has no date or time");
    }

    @Test
    void anAccountsSumNeedsNoLabel() {
        InputFile file = file(
                "in.csv", "Account,Start,kWh", hourly("A,", "2003-01-13", 1), "A,,24", hourly("B,", "2003-01-13", 1));
        assertThat(firstDay(file)).hasSize(2).allMatch(request -> request.problem() == null);
    }
}
