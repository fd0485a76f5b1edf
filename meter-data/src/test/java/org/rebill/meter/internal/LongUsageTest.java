package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebill.engine.internal.replay.Request;
import org.rebill.meter.internal.period.Workload;
import org.rebill.meter.internal.source.Overrides;

/** What is read once for many rows must still be each row's own. */
class LongUsageTest extends RunFixture {
    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 60_000})
    void eachRowKeepsItsOwnFigures(int different) {
        Workload workload = read(
                "account,from,to,kwh,kw,billed",
                rows(
                        50_000,
                        i -> "a" + i + ",2004-01-01,2004-01-31," + i % different + "," + (10 + i % 3) + ",$"
                                + (i + 1) % different + ".50"));
        for (int i = 0; i < 50_000; i++) {
            Request row = workload.requests().get(i);
            assertThat(List.of(row.account(), row.inputs(), workload.billed(row.under(null))))
                    .isEqualTo(List.of(
                            "a" + i,
                            Map.of("kwh", "" + i % different, "kw", "" + (10 + i % 3)),
                            Map.of("billed", (i + 1) % different + ".50")));
        }
    }

    @Test
    void rowsThatSayTheSameShareTheirInputs() {
        set = Map.of("phases", "3");
        List<Request> rows = read("account,from,to,kwh", rows(2, i -> i + ",2004-01-01,2004-01-31,850"))
                .requests();
        assertThat(rows.get(1).inputs())
                .containsExactly(Map.entry("phases", "3"), Map.entry("kwh", "850"))
                .isSameAs(rows.get(0).inputs());
    }

    @ParameterizedTest
    @ValueSource(strings = {"lots,kWh", "5,Btu"})
    void aFaultThatRecursNamesEachLine(String cells) {
        Workload workload = read(
                "account,from,to,usage,unit",
                rows(30, i -> "a" + i + ",2004-01-01,2004-01-31," + (i < 28 ? "5,kWh" : cells)));
        assertThat(workload.requests().subList(28, 30))
                .extracting(row -> row.problem().line())
                .containsExactly(30L, 31L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"actual", "void"})
    void anotherOrderOfDayAndMonthFarDownRefusesTheFile(String status) {
        assertThatThrownBy(() -> read(
                        "account,from,to,kwh,status",
                        rows(2000, i -> "a" + i + ",1/1/2004,1/31/2004,5,actual"),
                        "z,1/1/2004,31/1/2004,5," + status))
                .hasMessageContaining(
                        "in.csv:2002: 31/1/2004 and 1/31/2004 on line 2 have day and month in different orders");
    }

    @Test
    void oneAccountThatHasNoReadDatesSpeaksForTheFile() {
        String readDates = "a,2004-01-01,2004-02-01,5\na,2004-02-01,2004-03-01,5";
        assertThat(periods(read("account,from,to,kwh", readDates))).startsWith("2004-01-02 2004-02-01");
        assertThat(periods(read(
                        "account,from,to,kwh", readDates, "b,2004-02-01,2004-02-29,5", "b,2004-01-01,2004-01-31,5")))
                .startsWith("2004-01-01 2004-02-01");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$1,234.50|1234.50",
                "12,345,678|12345678",
                "$007.5|7.5",
                "$12.|12",
                "$.5|0.5",
                "1234,567|1234,567",
                "0,123|0,123",
                ",123|,123",
                "1,23.4|1,23.4",
                "1.2,345|1.2,345",
                "$1.2.3|$1.2.3",
                "$|$"
            })
    void anAmountIsANumberOnlyIfItsGroupsAreWhole(String cell, String read) {
        given.decimal = Overrides.DecimalMark.POINT;
        Workload workload = read(
                "account,from,to,kwh,billed",
                rows(20, i -> i + ",2004-01-01,2004-01-31,5.5,1.25"),
                "z,2004-01-01,2004-01-31,5.5,\"" + cell + "\"");
        assertThat(workload.billed(workload.requests().get(20))).isEqualTo(Map.of("billed", read));
    }
}
