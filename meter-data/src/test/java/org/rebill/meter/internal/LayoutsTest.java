package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.measure.Flaw;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.meter.internal.period.MeterSummary;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Unit;

/** Each trap of an export, in a few rows. A slash with spaces round it stands for a line break. */
class LayoutsTest extends RunFixture {
    private Reads rows(String text) {
        return meter(text.split(" / ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Name,A / Address,"1 Road, Town" /  / DATE,START TIME,END TIME,USAGE (kWh),COST / 3/13/04,0:00,0:14,1,$0.10 / 3/13/04,0:15,0:29,2,$0.20
        Date,Time,Duration,Consumption (kWh) / 13/03/2004,12:00 AM,15,1 / 13/03/2004,12:15 AM,15,2
        Interval Ending,Wh / 2004-03-13 00:15,1000 / 2004-03-13 00:30,2000
        Day,From,To,MWh / 13-Mar-04,00:00:01,00:15:00,0.001 / 13-Mar-04,00:15:01,00:30:00,2E-3
        Period,Average kW / 2004-03-13 00:00 to 2004-03-13 00:15,4 / 2004-03-13 00:15 to 2004-03-13 00:30,8
        epoch,kwh / 1079162100,2 / 1079161200,1
        timestamp,kwh / 1079161200000,1 / 1079162100000,2
        Start (UTC),kWh / 2004-03-13 07:00,1 / 2004-03-13 07:15,2
        start,kwh,time zone / 2004-03-13 02:00,1,America/New_York / 2004-03-13 02:15,2,America/New_York
        Time;Value;Unit / 13.03.2004 00:00;1,0;kWh / 13.03.2004 00:15;2,0;kWh
        Unit:,Wh / Start,Value / 2004-03-13 00:00,"1,000" / 2004-03-13 00:15,"2,000" / Total,"3,000" / Printed by the portal
        Start,Usage / ,kWh / 2004-03-13 00:00,1 / Start,Usage / 2004-03-13 00:15,2
        Date,Slot,UsagekWh / "Sat, March 13, 2004",00:00-00:15,1 / "Sat, March 13, 2004",00:15-00:30,2
        date,time,kwh / 20040313,0000,1 / 20040313,0015,2
        Type,Start,Usage,Units / Electric,2004-03-13 00:00,1,kWh / Gas,2004-03-13 00:00,9,therms / Electric,2004-03-13 00:15,2,kWh
        All values are in watt-hours / Times are interval ending / Date,Time,Usage / 3/13/04,00:15,1000 / ,00:30,2000 / 3/13/04,Total,3000
        Start,Off-Peak kWh,On-Peak kWh / 2004-03-13 00:00,1,0 / 2004-03-13 00:15,,2
        Year,Month,Day,Time (America/New_York),kWatts / 2004,3,13,02:00,4 / 2004,3,13,02:15,8
        start,Register Read (kWh),Consumed kWh,Imported kWh / 2004-03-13 00:00,70,5,1 / 2004-03-13 00:15,72,5,2
        start,kW,kWh,kVAh,PF / 2004-03-13 00:00,4,1,1.1,0.9 / 2004-03-13 00:15,8,2,2.2,0.9
        start,60-minute kWh,15-minute kWh / 2004-03-13 00:00,3,1 / 2004-03-13 00:15,,2
        """)
    void eachLayoutGivesTheSameReads(String text) {
        assertThat(outline(rows(text))).isEqualTo("2004-03-13T00:00 15m 1 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        start,import kWh,export kWh / T0,3,0 / T1,1,2
        start,interval_kWh,fwd_kWh,net_kWh,rev_kWh / T0,3,3,3,0 / T1,-1,1,-1,2
        start,Direction,kWh / T0,D,3 / T1,D,1 / T1,R,2
        start,Delivered kWh,Net kWh / T0,3,3 / T1,1,-1
        start,kWh,channel / T0,3,Consumption / T1,1,Consumption / T0,0,Surplus Generation / T1,2,Surplus Generation
        Delivered period,kWh Delivered / T0,3 / T1,1 / Received period,kWh Received / T0,0 / T1,-2
        start,Usage(kWh) / T0,0 / T1,-2 / start,Usage(kWh) / T0,3 / T1,-1 / start,Usage(kWh) / T0,3 / T1,1
        """)
    void channelsAreKeptApart(String text) {
        Reads reads = rows(timed(text));
        assertThat(values(reads) + "; " + values(reads, Reads.Channel.RECEIVED)).isEqualTo("3 1; 0 2");
        assertThat(reads.flaws()).isEmpty();
    }

    private static String timed(String text) {
        return text.replaceAll("T(\\d)", "2004-03-13 0$1:00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        start,usage / T0,1 / T1,1                                   | in.csv:1: The unit of usage is not known. Give it with --unit
        start,usage,unit / T0,1,kWh / T1,1,MJ                       | in.csv:3: The energy is in MJ
        start,kwh / 3/4/04 0:00,1 / 3/4/04 1:00,1                   | in.csv:2: 3/4/04 0:00 could have the day or the month first. Say which with --date-order
        start,house kWh,barn kWh / T0,1,2 / T1,1,2                  | --column "barn kWh=ROLE"
        start;kwh / T0;1,250 / T1;1,250                             | --decimal
        Multiplier,40 / start,kwh / T0,1 / T1,1                     | --multiplier
        start,kwh / T0,1.25 / T1,1.25 / Total,3.50                  | in.csv:4: The stated total is 3.5 kWh, and the reads add up to 2.5
        Total Usage,9 / start,kwh / T0,1 / T1,1                     | in.csv:1: The stated total is 9
        start,import kWh,export kWh,net kWh / T0,3,0,3 / T1,1,2,4   | net series is 7
        start,Peak Demand (kW) / T0,1 / T1,1                        | holds peaks
        start,Direction,kWh / T0,D,1 / T1,Q,1                       | in.csv:3: The direction
        start,therms / T0,1 / T1,1                                  | only gas
        start,export kWh / T0,1 / T1,1                              | no reads of delivered energy
        start,kwh / T0,1 / T1,1 / kwh,start / 1,T2                  | in.csv:4: This header has other columns
        start,end,kwh / T0,T2,1 / T1,T2,1                           | overlaps
        start,kwh / T0,1e99 / T1,1                                  | in.csv:2: The exponent
        start,kwh / 9004-03-13 00:00,1 / 9004-03-13 01:00,1         | outside the years
        start,Reading (kWh) / T0,1 / T1,2 / T2,4 / T3,5 / T4,7 / T5,8 / T6,9 / T7,11 | like a dial
        """)
    void doubtIsRefusedWithItsRemedy(String text, String message) {
        assertThatThrownBy(() -> rows(timed(text)))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining(message);
    }

    @Test
    void optionsOverrideEachGuess() {
        given.timeColumn = "2";
        given.valueColumn = "b";
        given.unit = Unit.WH;
        given.labels = Overrides.Labels.END;
        given.dateOrder = Overrides.DateOrder.DMY;
        given.zone = ZoneOffset.ofHours(-6);
        given.multiplier = BigDecimal.TEN;
        given.meterColumn = "place";
        given.meter = "y";
        assertThat(
                        outline(
                                rows(
                                        "Start,Other time,a kWh,b,place / 1/1/99 0:00,3/4/04 2:00,7,100,y / 1/1/99 0:00,3/4/04 3:00,7,200,y / 1/1/99 0:00,3/4/04 3:00,7,900,z")))
                .isEqualTo("2004-04-03T00:00 60m 1 2");
    }

    @Test
    void aTotalOffByItsRoundingGetsANoteAndAnyCanBeIgnored() {
        assertThat(values(rows(timed("start,kwh / T0,1.25 / T1,1.35 / Total,3"))))
                .isEqualTo("1.25 1.35");
        assertThat(notes).anyMatch(note -> note.contains("rounding can account"));
        given.ignoreTotals = true;
        assertThat(values(rows(timed("start,kwh / T0,1 / T1,1 / Total,30")))).isEqualTo("1 1");
    }

    @Test
    void netReadsAreSplitBySign() {
        given.flow = Flow.NET;
        Reads reads = rows(timed("start,kwh / T0,3 / T1,-2"));
        assertThat(values(reads) + "; " + values(reads, Reads.Channel.RECEIVED)).isEqualTo("3 0; 0 2");
    }

    @Test
    void fiveMinutesOfAnAverageKwStayExact() {
        assertThat(rows("start,kW / 2004-03-13 00:00,100 / 2004-03-13 00:05,50").averageKw(0))
                .isEqualTo(Exact.of(100));
    }

    @ParameterizedTest
    @ValueSource(strings = {"24:00", "next"})
    void unnamedTimesThatCloseTheDayAreEnds(String last) {
        String text = "timestamp,kwh / 2004-03-13 08:00,1 / 2004-03-13 16:00,2 / "
                + (last.equals("next") ? "2004-03-14 00:00" : "2004-03-13 24:00") + ",3";
        assertThat(outline(rows(text))).isEqualTo("2004-03-13T00:00 480m 1 2 3");
    }

    @Test
    void consecutiveDaysFixTheDateOrder() {
        assertThat(outline(rows("start,kwh / 3/4/04 23:00,1 / 4/4/04 0:00,2"))).startsWith("2004-04-03T23:00");
        assertThat(outline(rows("start,kwh / 3/4/04 23:00,1 / 3/5/04 0:00,2"))).startsWith("2004-03-04T23:00");
    }

    private static String hours(String format, int from, int to) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(hour -> String.format(Locale.ROOT, format, hour))
                .collect(Collectors.joining(","));
    }

    @ParameterizedTest
    @CsvSource({"[%02d:00],1", "%d:00,0", "kWh_%d,1", "HE%d,1", "%d,1"})
    void aRowForEachDay(String heading, int first) {
        Reads reads = meter(
                "Date,Units,Total," + hours(heading, first, first + 23), "2004-03-13,kWh,300," + hours("%d", 1, 24));
        assertThat(outline(reads))
                .isEqualTo("2004-03-13T00:00 60m " + hours("%d", 1, 24).replace(',', ' '));
        assertThat(reads.flaws()).isEmpty();
    }

    @Test
    void aDayThatMissesItsOwnTotalIsFaulty() {
        assertThat(meter("Date,Total," + hours("kWh_%d", 1, 24), "2004-03-13,400," + hours("%d", 1, 24))
                        .flaws())
                .singleElement()
                .satisfies(flaw ->
                        assertThat(flaw.problem().toString()).startsWith("in.csv:2: This row's reads do not add up"));
    }

    @ParameterizedTest
    @CsvSource({"2004-04-04,23", "2004-10-31,25"})
    void numberedIntervalsCountFromMidnightWhenTheClocksChange(String day, int count) {
        Reads wide = meter("Date," + hours("kWh_%d", 1, 25), day + "," + hours("%d", 1, count));
        assertThat(values(wide)).isEqualTo(hours("%d", 1, count).replace(',', ' '));
        assertThat(wide.flaws()).isEmpty();
    }

    @Test
    void anHourEndingColumn() {
        Reads reads = meter(
                "Date,Hour Ending,kWh",
                hours("2004-10-31;%1$d;%1$d", 1, 25).replace(',', '\n').replace(';', ','));
        assertThat(outline(reads))
                .isEqualTo("2004-10-31T00:00 60m " + hours("%d", 1, 25).replace(',', ' '));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Meter No,start,kwh / a,T0,1 / b,T0,5 / a,T1,2 / b,T1,6",
                "start,kwh,Site code / T0,1,a / T0,5,b / T1,2,a / T1,6,b",
                "Meter: a / start,kwh / T0,1 / T1,2 / Meter: b / start,kwh / T0,5 / T1,6"
            })
    void twoMetersAreNeverAddedUp(String text) {
        assertThat(meters(file("in.csv", timed(text).split(" / ", -1))))
                .extracting(meter -> meter.name() + " " + meter.totals().get(Reads.Channel.DELIVERED))
                .containsExactly("a 3", "b 11");
    }

    @Test
    void estimatesAndThePowerFactorAtThePeakAreFound() {
        MeterSummary meter = meters(file("in.csv", timed("start,kwh,kvarh,flag\nT0,1,9,A\nT1,4,3,E")))
                .get(0);
        assertThat(meter.powerFactor()).isEqualTo(Exact.parse("0.8"));
        assertThat(meter.estimated()).isEqualTo(1);
    }

    @Test
    void dailyReadsFollowTheLengthOfTheDay() {
        MeterSummary meter = meters(
                        file("in.csv", "Date,kWh", "2004-04-03,1", "2004-04-04,2", "2004-04-05,3", "2004-04-08,4"))
                .get(0);
        assertThat(meter.lengths()).containsExactly(82_800L, 86_400L);
        assertThat(meter.gaps())
                .extracting(gap -> meter.time(gap.start()))
                .containsExactly("2004-04-06T00:00:00-06:00");
    }

    @Test
    void midnightUnderTheSameDateEndsThatDay() {
        assertThat(outline(rows("Date,End time,kWh / 3/13/04,10:00 PM,1 / 3/13/04,11:00 PM,2 / 3/13/04,12:00 AM,3")))
                .isEqualTo("2004-03-13T21:00 60m 1 2 3");
    }

    @Test
    void aZeroMarkedMissingIsAGap() {
        assertThat(rows(timed("start,kwh,quality / T0,1,ok / T1,1,ok / T2,0,Missing / T3,1,ok"))
                        .flaws())
                .extracting(Flaw::kind)
                .containsExactly(Flaw.Kind.GAP);
    }

    @Test
    void aChangeOfReadLengthIsNoGap() {
        Reads reads = meter(
                "start,kW",
                hourly("", "2004-03-12", 1),
                hourly("", "2004-03-13", 1),
                hourly("", "2004-03-13", 1).replace(":00-", ":30-"));
        assertThat(reads.flaws()).isEmpty();
        assertThat(reads.total(Reads.Channel.DELIVERED, 0, 72)).isEqualTo(Exact.of(48));
    }

    @Test
    void theRepeatedHourMayHaveItsOwnColumn() {
        assertThat(values(meter(
                        "Date,Unit," + hours("HE%d", 1, 24) + ",DST", "2004-10-31,kWh," + hours("%d", 1, 24) + ",99")))
                .startsWith("1 2 99 3 ");
    }
}
