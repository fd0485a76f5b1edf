package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.meter.internal.period.MeterSummary;
import org.rebill.meter.internal.period.Workload;
import org.rebill.meter.internal.source.InputFile;

class GreenButtonTest extends RunFixture {
    /** Midnight of 2004-03-13 in Denver. */
    private static final long START = 1_079_161_200;

    private static String entry(String self, String related, String content) {
        return "<entry><link rel='self' href='" + self + "'/>"
                + Stream.of(related.split(" ", -1))
                        .map(href -> "<link rel='related' href='" + href + "'/>")
                        .collect(Collectors.joining())
                + "<content>" + content + "</content></entry>\n";
    }

    /** A channel's block, meter reading and type, in the order least helpful to a reader. Values are hourly, newest first. */
    private static String channel(String point, String type, String... values) {
        String reading = "/UsagePoint/" + point + "/MeterReading/" + type.hashCode();
        StringBuilder block = new StringBuilder();
        for (int i = values.length - 1; i >= 0; i--) {
            block.append("<e:IntervalReading><e:powerOfTenMultiplier>3</e:powerOfTenMultiplier>")
                    .append(
                            values[i].endsWith("e")
                                    ? "<e:ReadingQuality><e:quality>8</e:quality></e:ReadingQuality>"
                                    : "")
                    .append("<e:timePeriod><e:duration>3600</e:duration><e:start>" + (START + i * 3600L)
                            + "</e:start></e:timePeriod>")
                    .append("<e:value>" + values[i].replace("e", "") + "</e:value></e:IntervalReading>\n");
        }
        return entry(reading + "/IntervalBlock/1", "", "<e:IntervalBlock>" + block + "</e:IntervalBlock>")
                + entry(reading, "/ReadingType/" + type.hashCode(), "<e:MeterReading/>")
                + entry(
                        "/ReadingType/" + type.hashCode(),
                        "",
                        "<e:ReadingType>" + type.replaceAll("(\\w+)=(\\S+)", "<e:$1>$2</e:$1>") + "</e:ReadingType>")
                + entry("/UsagePoint/" + point, "", "<e:UsagePoint/>");
    }

    static String feed(String... entries) {
        return "<?xml version='1.0'?>\n<feed xmlns='http://www.w3.org/2005/Atom' xmlns:e='http://naesb.org/espi'>\n"
                + entry("/ReadingType/unused", "", "<e:ReadingType><e:uom>169</e:uom></e:ReadingType>")
                + String.join("", entries) + "</feed>";
    }

    static String sample() {
        return feed(
                channel("a", "uom=72 flowDirection=1 powerOfTenMultiplier=-3", "3000000", "1000000e"),
                channel("a", "uom=72 flowDirection=19", "0", "-2000"),
                channel("a", "uom=72 flowDirection=4", "3000", "-1000"),
                channel("a", "uom=38 flowDirection=1", "9000", "9000"),
                channel("a", "uom=72 accumulationBehaviour=1", "70000", "71000"),
                summary("4000"));
    }

    private static String summary(String wh) {
        return entry(
                "/UsagePoint/a/UsageSummary/1",
                "",
                "<e:UsageSummary><e:billingPeriod><e:duration>7200</e:duration><e:start>" + START
                        + "</e:start></e:billingPeriod><e:overallConsumptionLastPeriod><e:uom>72</e:uom><e:value>" + wh
                        + "</e:value></e:overallConsumptionLastPeriod></e:UsageSummary>");
    }

    @Test
    void followsLinksToEachChannelsTypeAndMultiplier() {
        Reads reads = meter(sample());
        assertThat(outline(reads) + "; " + values(reads, Reads.Channel.RECEIVED))
                .isEqualTo("2004-03-13T00:00 60m 3 1; 0 2");
        assertThat(reads.flaws())
                .extracting(flaw -> flaw.kind() + " " + flaw.from())
                .containsExactly("ESTIMATED 1");
        assertThat(notes).anyMatch(note -> note.contains("agree with the stated total"));
    }

    @Test
    void keepsMetersApartAndLeavesGasOut() {
        assertThat(meters(file(
                        "in.xml",
                        feed(
                                channel("a", "uom=72", "1000"),
                                channel("b", "uom=72", "2000"),
                                channel("c", "uom=169", "5")))))
                .extracting(meter -> meter.name() + " " + meter.totals().get(Reads.Channel.DELIVERED))
                .containsExactly("a 1", "b 2");
        assertThatThrownBy(() -> meter(feed(channel("c", "uom=169", "5")))).hasMessageContaining("only gas");
    }

    @Test
    void aSummaryThatDisagreesFaultsItsPeriod() {
        assertThat(meter(feed(channel("a", "uom=72", "1000", "1000"), summary("9001")))
                        .flaws())
                .singleElement()
                .satisfies(flaw ->
                        assertThat(flaw.problem().toString()).contains("in.csv:", "9.001 kWh", "--ignore-totals"));
    }

    @Test
    void readsWithNoTimeFollowTheirBlocksStart() {
        assertThat(
                        outline(
                                meter(
                                        "<entry><IntervalBlock><interval><unitOfMeasure>kWH</unitOfMeasure><secondsPerInterval>900</secondsPerInterval><start>"
                                                + START
                                                + "</start></interval><IntervalReading><value>0.25</value></IntervalReading><IntervalReading><value>0.5</value></IntervalReading></IntervalBlock></entry>")))
                .isEqualTo("2004-03-13T00:00 15m 0.25 0.5");
    }

    @Test
    void aMonthsReadIsItsOwnPeriod() {
        assertThat(usage(read(feed(channel("a", "uom=72 powerOfTenMultiplier=3", "700"))
                        .replace(">3600<", ">" + (31 * 86_400 - 3600) + "<"))))
                .isEqualTo("2004-03-13 2004-04-12 700");
    }

    @Test
    void noEntityIsEverResolved() {
        InputFile own = file("entity.txt", "7777");
        assertThatThrownBy(() -> meter(feed(channel("a", "uom=72", "&x;"))
                        .replace(
                                "<feed",
                                "<!DOCTYPE feed [<!ENTITY x SYSTEM '"
                                        + own.path().toUri() + "'>]><feed")))
                .hasMessageContainingAll("in.csv:2", "DOCTYPE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    uom=72 flowDirection=8          |                                          | 2
    uom=72 tou=1                    | uom=72 tou=2                             | 5
    uom=72 phase=128                | uom=72 phase=64                          | 5
    uom=72 flowDirection=15         | uom=72 flowDirection=18                  | 5
    uom=72                          | uom=72 accumulationBehaviour=13          | 2
    uom=72                          | uom=72 dataQualifier=8                   | 2
    uom=72                          | uom=72 defaultQuality=15                 | 2
    """)
    void partsAddUpAndOtherSeriesAreNoUse(String first, String second, String kwh) {
        assertThat(values(meter(feed(channel("a", first, "2000"), second == null ? "" : channel("a", second, "3000")))))
                .isEqualTo(kwh);
    }

    @ParameterizedTest
    @CsvSource({
        "uom=72 accumulationBehaviour=13,accumulationBehaviour 13",
        "uom=38 accumulationBehaviour=3,accumulationBehaviour 3",
        "uom=72 dataQualifier=8,dataQualifier 8",
        "uom=72 flowDirection=20,flow direction 20",
        "uom=72 flowDirection=77,flow direction 77",
        "uom=999,uom 999"
    })
    void aLoneSeriesWithAnotherCodeIsRefusedByIt(String type, String named) {
        assertThatThrownBy(() -> meter(feed(channel("a", type, "2000")))).hasMessageContaining(named);
    }

    @Test
    void exportsThatOnlyARegisterGivesAreRefusedUntilIgnored() {
        String feed = feed(
                channel("a", "uom=72", "2000"),
                channel("a", "uom=72 flowDirection=19 accumulationBehaviour=1", "70000"));
        assertThatThrownBy(() -> meter(feed)).hasMessageContaining("--column \"series 2=ignore\"");
        name("series 2=ignore");
        assertThat(values(meter(feed))).isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource({"20,2000,true", "20,3000,false", "77,2000,false"})
    void aSeriesOfAnotherDirectionIsSkippedOnlyIfTheOthersAddUpToIt(String direction, String wh, boolean skipped) {
        String feed = feed(channel("a", "uom=72", "2000"), channel("a", "uom=72 flowDirection=" + direction, wh));
        if (skipped) assertThat(values(meter(feed))).isEqualTo("2");
        else assertThatThrownBy(() -> meter(feed)).hasMessageContaining("flow direction " + direction);
    }

    @Test
    void laggingKvarhOutranksLeading() {
        Reads reads = meter(feed(
                channel("a", "uom=72", "4000"),
                channel("a", "uom=73 flowDirection=3", "9000"),
                channel("a", "uom=73 flowDirection=2", "3000")));
        assertThat(values(reads, Reads.Channel.REACTIVE)).isEqualTo("3");
    }

    @Test
    void theSameLoadInWattsIsNoSecondMeter() {
        assertThat(meters(file(
                        "in.xml",
                        feed(
                                channel("a", "uom=72", "2000"),
                                channel("b", "uom=38", "2000"),
                                channel("c", "uom=38", "500")))))
                .extracting(MeterSummary::name)
                .containsExactly("a", "c");
    }

    @Test
    void durationsOneSecondShortAreWhole() {
        assertThat(outline(meter(feed(channel("a", "uom=72", "1000", "2000")).replace(">3600<", ">3599<"))))
                .isEqualTo("2004-03-13T00:00 60m 1 2");
    }

    /** Reads of so many days each, from a day after the start. */
    private static String days(int firstDay, int length, int count, int wh) {
        return entry(
                "/UsagePoint/a/MeterReading/" + "uom=72".hashCode() + "/IntervalBlock/" + length,
                "",
                IntStream.range(0, count)
                        .mapToObj(i -> "<IntervalReading><timePeriod><duration>" + length * 86_400
                                + "</duration><start>" + (START + (firstDay + i * length) * 86_400L)
                                + "</start></timePeriod><value>" + wh + "</value></IntervalReading>")
                        .collect(Collectors.joining()));
    }

    @Test
    void longReadsAreKeptWhereShorterOnesDoNotCoverThem() {
        Workload workload = read(feed(channel("a", "uom=72"), days(-30, 10, 3, 70_000), days(-14, 1, 14, 1000)));
        assertThat(periods(workload))
                .containsExactly("2004-02-12 2004-02-21", "2004-02-22 2004-03-02", "2004-03-03 2004-03-12");
        assertThat(workload.requests())
                .extracting(row -> row.inputs().get("kwh"))
                .containsExactly("70", "70", null);
    }

    @Test
    void summariesGiveThePeriodsAndTheirAmounts() {
        String summaries = Stream.of(-20, -10)
                .map(day -> summary("10000")
                        .replace(">7200<", ">864000<")
                        .replace(">" + START + "<", ">" + (START + day * 86_400L) + "<")
                        .replace(
                                "</e:billingPeriod>",
                                "</e:billingPeriod><e:billLastPeriod>" + -day + "34000</e:billLastPeriod>"))
                .collect(Collectors.joining());
        Workload workload = read(
                feed(channel("a", "uom=72"), days(-10, 1, 10, 1000), summaries).replace("\n", ""));
        assertThat(workload.requests())
                .extracting(row -> row.to() + " " + row.inputs() + " " + workload.billed(row))
                .containsExactly("2004-03-02 {kwh=10} {billed=20.34}", "2004-03-12 {} {billed=10.34}");
    }

    @Test
    void twoSummariesOfOnePeriodOnOneLineKeepTheirOwnAmounts() {
        String summaries = Stream.of(20, 30)
                .map(dollars -> summary("10000")
                        .replace(">7200<", ">864000<")
                        .replace(">" + START + "<", ">" + (START - 10 * 86_400L) + "<")
                        .replace(
                                "</e:billingPeriod>",
                                "</e:billingPeriod><e:billLastPeriod>" + dollars + "34000</e:billLastPeriod>"))
                .collect(Collectors.joining());
        Workload workload = read(
                feed(channel("a", "uom=72"), days(-10, 1, 10, 1000), summaries).replace("\n", ""));
        assertThat(workload.requests())
                .extracting(row -> workload.billed(row).get("billed"))
                .containsExactly("20.34", "30.34");
    }
}
