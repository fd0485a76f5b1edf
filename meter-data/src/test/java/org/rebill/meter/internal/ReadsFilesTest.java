package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.measure.Flaw;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.replay.Request;
import org.rebill.meter.internal.period.Meters;
import org.rebill.meter.internal.period.Workload;
import org.rebill.meter.internal.source.InputFile;

class ReadsFilesTest extends RunFixture {
    private Reads plain(String... rows) {
        return meter("start,kwh", String.join("\n", rows));
    }

    @Test
    void takesAnyOrderAndSpellingOfTime() {
        Reads meter = plain("2004-01-01T07:30Z,3", "2004-01-01 00:00:00,1", "2004-01-01T00:15-07:00,2");
        assertThat(meter.firstStart())
                .isEqualTo(Instant.parse("2004-01-01T07:00:00Z").getEpochSecond());
        assertThat(meter.timeline().seconds()).isEqualTo(900);
        assertThat(values(meter)).isEqualTo("1 2 3");
    }

    /** 1 kWh an hour from the start of 2003, in UTC. */
    private static String hours(IntStream hours, IntFunction<String> rest) {
        return hours.mapToObj(hour -> "A,"
                        + Instant.parse("2003-01-01T00:00:00Z").plusSeconds(hour * 3600L) + ",1" + rest.apply(hour))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void readsInNoOrderAreNotTakenForBills() {
        // Each row is some ten days after the one before, round and round two years.
        int count = 730 * 24;
        String rows = hours(IntStream.range(0, count).map(i -> i * 241 % count), hour -> "");
        assertThat(periods(read("Account,Start,kWh", rows))).hasSize(23).contains("2003-02-01 2003-02-28");
    }

    @Test
    void readsWithNoAccountAmongOthersAreRefused() {
        String january = hours(IntStream.range(0, 33 * 24), hour -> "");
        String nobodys = january.replace("A,", ",");
        Workload mixed = read("account,start,kwh", january, nobodys);
        assertThat(mixed.requests()).hasSize(2);
        assertThat(mixed.requests().get(0).problem()).isNull();
        assertThat(mixed.requests().get(1).problem().toString()).contains(":794:", "names no account");
        assertThat(periods(read("account,start,kwh", nobodys))).containsExactly("2003-01-01 2003-01-31");
    }

    @Test
    void aTariffColumnThatReadsAreToldToUseIsNotPassedOver() {
        name("Plan=tariff");
        String rows = hours(IntStream.range(0, 48), hour -> ",monthly");
        assertThatThrownBy(() -> read("Account,Start,kWh,Plan", rows)).hasMessageContaining("--accounts");
    }

    @Test
    void readsBesideATariffColumnAreNotTakenForBills() {
        String rows = hours(IntStream.range(0, 33 * 24), hour -> ",RS-1");
        assertThat(periods(read("Account,Start,kWh,Tariff", rows))).containsExactly("2003-01-01 2003-01-31");
        assertThat(notes).anyMatch(note -> note.contains("not used: Tariff"));
    }

    @Test
    void aNamelessChannelIsInDoubtHoweverLateItsNumbersBegin() {
        String header = "Account,Start,kWh,Channel 2";
        assertThatThrownBy(() -> meter(header, hours(IntStream.range(0, 5000), hour -> hour < 4990 ? "," : ",5")))
                .hasMessageContaining("Channel 2 holds numbers");
        assertThat(meter(header, hours(IntStream.range(0, 5000), hour -> ","))
                        .timeline()
                        .count())
                .isEqualTo(5000);
    }

    @Test
    void aVoidReadGivesWayToItsReplacement() {
        Reads meter = meter(
                "start,kwh,status",
                "2004-01-01T00:00,1,Actual",
                "2004-01-01T01:00,900,Void",
                "2004-01-01T01:00,2,Actual",
                "2004-01-01T02:00,3,Actual",
                "2004-01-01T03:00,800,Cancelled");
        assertThat(values(meter)).isEqualTo("1 2 3");
        assertThat(meter.flaws()).isEmpty();
        assertThat(notes).anyMatch(note -> note.contains("marked void or cancelled are left out"));
    }

    @Test
    void commasInAQuotedReadGroupItsThousands() {
        assertThat(values(plain(
                        "2004-01-01T00:00,0.5",
                        "2004-01-01T01:00,\"1,234\"",
                        "2004-01-01T02:00,\"12,345,678.25\"",
                        "2004-01-01T03:00,\"999\"")))
                .isEqualTo("0.5 1234 12345678.25 999");
        for (String odd : List.of("1,23", "1,2345", "1234,567", "0,123"))
            assertThat(plain("2004-01-01T00:00,0.5", "2004-01-01T01:00,2.5", "2004-01-01T02:00,\"" + odd + "\"")
                            .flaws())
                    .as(odd)
                    .isNotEmpty();
    }

    @Test
    void orderResolvesTheRepeatedHour() {
        assertThat(values(
                        plain("2004-10-31T00:00,1", "2004-10-31T01:00,2", "2004-10-31T01:00,3", "2004-10-31T02:00,4")))
                .isEqualTo("1 2 3 4");
        assertThat(values(
                        plain("2004-10-31T03:00,5", "2004-10-31T02:00,4", "2004-10-31T01:00,3", "2004-10-31T01:00,2")))
                .isEqualTo("2 3 4 5");
    }

    @Test
    void valuesAreExactToMillionths() {
        assertThat(values(plain(
                        "2004-01-01T00:00,99999999999.999999",
                        "2004-01-01T01:00,0.0000005",
                        "2004-01-01T02:00,0.0000004")))
                .isEqualTo("99999999999.999999 0.000001 0");
        assertThat(notes).singleElement().asString().contains("six decimals");
    }

    @Test
    void identicalDuplicatesCountOnce() {
        Reads meter = plain("2004-01-01T00:00,1", "2004-01-01T00:00,1.0", "2004-01-01T01:00,2");
        assertThat(values(meter)).isEqualTo("1 2");
        assertThat(meter.flaws()).isEmpty();
        assertThat(notes).singleElement().asString().contains("duplicate");
    }

    @Test
    void aGapNamesItsTimesAndRemedy() {
        List<Flaw> flaws = plain("2004-01-01T00:00,1", "2004-01-01T01:00,1", "2004-01-01T02:00,1", "2004-01-01T05:00,1")
                .flaws();
        assertThat(flaws).extracting(Flaw::from, Flaw::to, Flaw::kind).containsExactly(tuple(3, 5, Flaw.Kind.GAP));
        assertThat(flaws.get(0).problem().toString()).contains("in.csv:5:", "T03:00", "T05:00", "--gaps zero");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2004-01-01T01:00,2", "2004-01-01T02:00,-1", "2004-01-01T02:00,oops"})
    void aConflictingOrUnusableValueIsAFlawThatCannotBeFilled(String row) {
        assertThat(plain("2004-01-01T00:00,1", "2004-01-01T01:00,1", row).flaws())
                .extracting(Flaw::kind, flaw -> flaw.problem().line())
                .containsExactly(tuple(Flaw.Kind.FAULT, 4L));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2004-04-04T01:00 2004-04-04T02:00 2004-04-04T03:00|does not exist",
                "2004-01-01T00:00 2004-01-01T01:00 2004-01-01T02:00 2004-01-01T02:20|in.csv:5:",
                "2003-12-31T23:40 2004-01-01T01:00 2004-01-01T02:00 2004-01-01T03:00|in.csv:2:",
                "2004-01-01T00:00 2004-01-01T00:01 2004-01-01T00:02 2040-01-01T00:00|mistyped year",
                "2004-01-01T00:00|at least two"
            })
    void timesThatFitNoGridAreRefused(String starts, String message) {
        assertThatThrownBy(() -> plain(starts.replace(" ", ",1\n") + ",1"))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSumTooLargeToHoldIsRefused() {
        assertThatThrownBy(() -> plain(hourly("", "2004-01-01", 1).replace(",1", ",999999999999")))
                .hasMessageContaining("Check their unit");
    }

    @Test
    void aSingleMeterCannotBeSeveralAccounts() {
        InputFile file =
                file("in.csv", "account,start,kwh", hourly("a,", "2004-01-01", 1), hourly("b,", "2004-01-01", 1));
        assertThatThrownBy(() -> Meters.single(List.of(file), PlainTariffs.ZONE, intake))
                .hasMessageContaining("several meters");
    }

    @Test
    void anUnreadableTimeRefusesOnlyItsAccount() {
        List<Request> requests = read("account,start,kwh", "a,noon,1", hourly("b,", "2004-01-01", 31))
                .requests();
        assertThat(requests.get(0).problem().toString()).startsWith("in.csv:2: \"noon\" is not a time");
        assertThat(requests.get(1).problem()).isNull();
    }

    @Test
    void theZoneOptionOutranksTheTariffs() {
        given.zone = ZoneOffset.UTC;
        from = LocalDate.of(2004, 1, 1);
        to = from;
        assertThat(read("start,kwh", "2004-01-01T00:00,1", "2004-01-01T01:00,1")
                        .requests()
                        .get(0)
                        .reads()
                        .firstStart())
                .isEqualTo(Instant.parse("2004-01-01T00:00:00Z").getEpochSecond());
    }
}
