package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.meter.internal.period.MeterSummary;
import org.rebill.meter.internal.series.EnergyBalance;
import org.rebill.meter.internal.source.Ledger;

/** Tables whose reads come in parts, counters or odd shapes. T0 is midnight, and T1 an hour later. */
class SeriesTest extends RunFixture {
    private static String[] timed(String text) {
        return lines(text.replaceAll("\\bT(\\d)", "2004-03-13 0$1:00"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Year,Month,Day,Hour,Minute,kWh / 2004,3,13,0,0,1 / 2004,3,13,0,15,2
        RECORDER ID,DATE,HOUR ENDING,IN,UN,KW / R,031304,15,15,KW,4 / R,031304,30,15,KW,8
        START_DTTM,KWH / 13-MAR-04 12.00.00.000000 AM,1 / 13-MAR-04 12.15.00.000000 AM,2
        start,kwh / 13MAR2004:00:00:00,1 / 13MAR2004:00:15:00,2
        Date,Start Time,kWh / 3/13/04,12:00:am,1 / 3/13/04,12:15:am,2
        Date: March 13 2004 / Time,kWh / 00:00,1 / 00:15,2
        kWh,3/13/2004,Total / 00:00,1,1 / 00:15,2,2
        start,usage / T0,1 kWh / 2004-03-13 00:15,"2,000 Wh"
        Date,Time,kWh,Cost / 3/13/04,0:00,1,$0.10,off-peak / 3/13/04,0:15,2,$0.20,off-peak
        start,Phase A kWh,Phase B kWh,Total kWh / T0,0.5,0.5,1 / 2004-03-13 00:15,0.5,1.5,2
        start,TOU off-peak kWh,TOU on-peak kWh,Tier 1 kWh,Tier 2 kWh / T0,1,0,1,0 / 2004-03-13 00:15,0,2,1,1
        start,Channel,kWh / T0,Tier 1,1 / 2004-03-13 00:15,Tier 1,0.5 / 2004-03-13 00:15,Tier 2,1.5
        start,Meter,kWh / T0,7 - Off-Peak,1 / 2004-03-13 00:15,7 - On-Peak,2
        start,Phase,kWh / T0,A,0.5 / T0,B,0.5 / 2004-03-13 00:15,A,1 / 2004-03-13 00:15,B,1
        All times are in UTC / start,kWh / T7,1 / 2004-03-13 07:15,2
        Time Zone: Eastern / start,kWh / T2,1 / 2004-03-13 02:15,2
        start,UTC Offset,kWh / T1,-6,1 / 2004-03-13 02:15,-5,2
        start,kWh/h / T0,4 / 2004-03-13 00:15,8
        time,Register (kWh) / T0,70 / 2004-03-13 00:15,71 / 2004-03-13 00:30,73
        """)
    void eachLayoutGivesTheSameReads(String text) {
        assertThat(outline(meter(timed(text)))).isEqualTo("2004-03-13T00:00 15m 1 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Delivered / start,kWh / T0,3 / T1,1 / Received / start,kWh / T0,0 / T1,2
        start,Meter,kWh / T0,7,3 / T0,7g,0 / T1,7,1 / T1,7g,-2
        start,kWh,Export kW / T0,3,0 / T1,1,2
        start,Import kW,Export kW / T0,3,0 / T1,1,2
        start,Import kWh,Export kWh,Solar kWh / T0,3,0,5 / T1,1,2,9
        time,Import Register kWh,Export Register kWh / T0,10,50 / T1,13,50 / T2,14,52
        """)
    void exportsAreKeptApart(String text) {
        Reads reads = meter(timed(text));
        assertThat(values(reads) + "; " + values(reads, Reads.Channel.RECEIVED)).isEqualTo("3 1; 0 2");
    }

    private static String day(String format) {
        return IntStream.range(0, 24)
                .mapToObj(hour -> String.format(Locale.ROOT, format, hour, hour + 1))
                .collect(Collectors.joining(" / "));
    }

    @Test
    void aSecondChannelThatRestartsTheDayDoesNotMoveMidnight() {
        Reads reads = meter(lines(
                "timestamp,direction,kwh / " + day("2004-03-13 %02d:00,D,%d") + " / " + day("2004-03-13 %02d:00,R,0")));
        assertThat(outline(reads)).startsWith("2004-03-13T00:00 60m 1 2 3 ");
    }

    @Test
    void aWorkbooksBareDateIsMidnightAmongTimesThatEndTheirReads() {
        assertThat(outline(meter(lines("Interval Ending,kWh / 2004-03-13 23:00,1 / 2004-03-14,2"))))
                .isEqualTo("2004-03-13T22:00 60m 1 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Time,kWh,Time,kWh / T0,1,T5,1 / T1,2,T6,2                     | side by side
    start,Leg,kWh / T0,x,1 / T0,y,1 / T1,x,2 / T1,y,2             | tells apart several series
    start,kWh (x100) / T0,1 / T1,2                                | --multiplier
    start,kWh / T0,1 / T1,2 / Times are in UTC                    | in.csv:4: A zone is named below the reads
    Natural Gas Usage / start,Usage (kWh) / T0,1 / T1,2           | only gas
    time,Counter (kWh) / T0,50 / T1,51 / T2,52 / T3,0 / T4,54 / T5,55 | in.csv:5: This reading is below those on both sides
    """)
    void whatCouldChangeTheBillIsRefused(String text, String message) {
        assertThatThrownBy(() -> meter(timed(text))).hasMessageContaining(message);
    }

    @Test
    void aSpringDayNumberedTo23CountsFromMidnight() {
        String spring = day("2004-04-04,%2$d,%2$d").replace(" / 2004-04-04,24,24", "");
        Reads reads = meter(lines("Date,Hour Ending,kWh / " + spring + " / " + day("2004-04-05,%2$d,0")));
        assertThat(reads.flaws()).isEmpty();
        assertThat(reads.timeline().count()).isEqualTo(47);
    }

    @Test
    void anHourAndItsQuarter() {
        String rows = IntStream.range(0, 96)
                .mapToObj(i -> "3/13/04," + (i / 4 + 1) + "," + (i % 4 + 1) + "," + i % 7)
                .collect(Collectors.joining(" / "));
        assertThat(outline(meter(lines("Date,Hour,Interval,kWh / " + rows))))
                .startsWith("2004-03-13T00:00 15m 0 1 2 3 4 5 6 0 ");
    }

    @ParameterizedTest
    @CsvSource({"1,2,02X,3", "01:00,02:00,02:00 DST,03:00"})
    void theRepeatedHourMayBeMarked(String one, String two, String again, String three) {
        Reads reads = meter(
                "Date,Hour Ending,kWh",
                "10/31/04," + one + ",1",
                "10/31/04," + two + ",2",
                "10/31/04," + again + ",9",
                "10/31/04," + three + ",3");
        assertThat(outline(reads)).isEqualTo("2004-10-31T00:00 60m 1 2 9 3");
    }

    @Test
    void aCounterThatWrapsNeedsItsLimit() {
        String[] text = timed("time,Counter (Wh) / T0,61000 / T1,62000 / T2,63000 / T3,64000 / T4,65000 / T5,464");
        assertThatThrownBy(() -> meter(text)).hasMessageContainingAll("in.csv:7:", "--wraps-at");
        given.wrapsAt = BigDecimal.valueOf(65_536);
        assertThat(values(meter(text))).isEqualTo("1 1 1 1 1");
    }

    @Test
    void aPhaseThatLacksAReadFaultsItsInterval() {
        assertThat(meter(timed("start,Channel,kWh / T0,Phase A,1 / T0,Phase B,1 / T1,Phase A,1"))
                        .flaws())
                .singleElement()
                .satisfies(flaw -> assertThat(flaw.problem().toString()).startsWith("in.csv:4: A phase has no read"));
    }

    @Test
    void peaksBesideLongReadsGiveTheDemand() {
        from = LocalDate.of(2004, 3, 13);
        to = LocalDate.of(2004, 3, 14);
        assertThat(read(lines("Date,kWh,Max kW / 2004-03-13,48,7.5 / 2004-03-14,24,3"))
                        .requests()
                        .get(0)
                        .inputs())
                .isEqualTo(Map.of("kw", "7.5"));
        assertThat(read(lines("Date,kWh,kW / 2004-03-13,48,2 / 2004-03-14,24,1"))
                        .requests()
                        .get(0)
                        .inputs())
                .isEmpty();
    }

    @Test
    void theLedgerAccountsForEveryRowAndKwh() {
        MeterSummary meter = meters(file(
                        "in.csv",
                        timed("start,kWh,Temp / T0,3,70 / T0,3,70 / T1,1,71 / T2,,72 / Printed by the portal")))
                .get(0);
        assertThat(meter.energy())
                .containsExactly(new EnergyBalance(
                        "delivered", Exact.of(7), Map.of("in duplicate reads", Exact.of(3)), Exact.of(4)));
        Ledger.Entry entry = intake.ledger().of("in.csv");
        assertThat(List.of(entry.rows(), entry.used())).containsExactly(6L, 3L);
        assertThat(entry.items).extracting(Ledger.Item::role).containsExactly("from", "kwh", "ignore");
    }

    @Test
    void energyThatDoesNotBalanceIsRefused() {
        assertThatThrownBy(() ->
                        new EnergyBalance("delivered", Exact.of(7), Map.of(), Exact.of(4)).checked(file("in.csv", "")))
                .hasMessageContaining("7 kWh");
    }
}
