package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.internal.measure.PriceColumn;
import org.rebill.engine.internal.measure.Prices;
import org.rebill.meter.internal.period.PricesFile;

class PricesFileTest extends RunFixture {
    private static final ZoneId CHICAGO = ZoneId.of("America/Chicago");

    private List<PriceColumn> columns(String text) {
        return PricesFile.read(file("in.csv", text.replace('~', '\n') + "\n"), intake)
                .columns(CHICAGO);
    }

    private static List<PriceColumn.Entry> entries(PriceColumn column) {
        return column.within(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    private static String shown(PriceColumn.Entry entry) {
        return Prices.time(entry.start(), CHICAGO).substring(5, 16) + " " + (entry.end() - entry.start()) / 60 + "m "
                + BigDecimal.valueOf(entry.value(), PriceColumn.SCALE)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,price~2024-03-10,0.2~2024-03-11,-0.1 | price | 03-10T00:00 1380m 0.2, 03-11T00:00 1440m -0.1
            Day;Price~13/07/2024 00:00;0,25~14/07/2024 00:00;0,3 | Price | 07-13T00:00 1440m 0.25, 07-14T00:00 1440m 0.3
            time,day_ahead~2024-07-01 00:00,1~2024-07-01 01:00,($2.50) | day_ahead ($) | 07-01T00:00 60m 1, 07-01T01:00 60m -2.5
            time,price~2024-07-01T05:30Z,2~2024-07-01T05:00Z,3 | price | 07-01T00:00 30m 3, 07-01T00:30 30m 2
            time,price~2024-07-01T05:00Z,2~2024-07-02T05:00Z,3 | price | 07-01T00:00 1440m 2, 07-02T00:00 1440m 3
            Date,Hour Ending,LMP~07/13/2024,1,5~07/13/2024,24,6 | LMP | 07-13T00:00 60m 5, 07-13T23:00 60m 6
            Date,HourEnding,Price,DSTFlag~07/13/2024,01:00,5,N~07/13/2024,24:00,6,N | Price | 07-13T00:00 60m 5, 07-13T23:00 60m 6
            Date,Hour,Price~2024-07-01,0,5~2024-07-01,1,6 | Price | 07-01T00:00 60m 5, 07-01T01:00 60m 6
            Interval end,Price~2024-07-01 00:15,5~2024-07-01 00:30,6 | Price | 07-01T00:00 15m 5, 07-01T00:15 15m 6
            datetime_beginning_ept,datetime_beginning_utc,pnode_id,lmp~7/13/2024 1:00:00 AM,7/13/2024 5:00:00 AM,33092371,5~7/13/2024 2:00:00 AM,7/13/2024 6:00:00 AM,33092371,6 | lmp | 07-13T00:00 60m 5, 07-13T01:00 60m 6
            Time Stamp,Time Zone,LBMP~07/13/2024 01:00,EDT,5~07/13/2024 02:00,EDT,6 | LBMP | 07-13T00:00 60m 5, 07-13T01:00 60m 6
            All hours ending are Eastern Standard Time~Date,HE,LMP~2024-07-01,1,5~2024-07-01,2,6 | LMP | 07-01T00:00 60m 5, 07-01T01:00 60m 6
            valid_from,valid_to,value_inc_vat~2024-07-01T05:00:00Z,2024-07-01T09:00:00Z,21.5 | value_inc_vat | 07-01T00:00 240m 21.5
            Date,Start,End,Price~2024-07-01,00:00,05:59,7p~2024-07-01,06:00,00:00,9p | Price (cents) | 07-01T00:00 360m 7, 07-01T06:00 1080m 9
            from,to,price~2024-07-01,2024-07-02,1~2024-07-03,2024-07-03,2 | price | 07-01T00:00 2880m 1, 07-03T00:00 1440m 2
            from,to,price~2024-07-01,2024-07-02,1~2024-07-02,2024-07-03,2 | price | 07-01T00:00 1440m 1, 07-02T00:00 1440m 2
            date,price~2024-07-01,0.18780000000000002~2024-07-02,n/a~Average,0.1878 | price | 07-01T00:00 1440m 0.1878
            Event date~2024-07-09~2024-07-20 | events | 07-09T00:00 1440m 1, 07-20T00:00 1440m 1
            critical_peak~2024-07-09 | critical_peak | 07-09T00:00 1440m 1
            Date,Status~2024-07-09,Completed~2024-07-20,Cancelled | events | 07-09T00:00 1440m 1
            Date,Hour ending,System load (MW)~2024-07-09,17,81000~2024-08-01,18,80500 | events | 07-09T16:00 60m 1, 08-01T17:00 60m 1
            from,to,critical_peak~2024-07-01,2024-07-03,no~2024-07-02,,yes | critical_peak | 07-01T00:00 1440m 0, 07-02T00:00 1440m 1, 07-03T00:00 1440m 0
            date,price,event~2024-07-01,0.2,~2024-07-02,0.3,x | event | 07-01T00:00 1440m 0, 07-02T00:00 1440m 1
            date,event~2024-07-01,critical_peak~2024-07-02 16:00,system_peak | system_peak | 07-02T16:00 60m 1
            """)
    void layouts(String text, String heading, String expected) {
        assertThat(columns(text).stream()
                        .filter(column -> column.heading().equals(heading))
                        .flatMap(column -> entries(column).stream())
                        .map(PricesFileTest::shown))
                .containsExactly(expected.split(", ", -1));
    }

    /** The labels are those of the day's first hours. The rest count on, and each row's price is its place in the day. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-11-03 | Hour beginning | 0 1 1 2     | 25
            2024-11-03 | Hour ending    | 1 2 2 3     | 25
            2024-11-03 | Hour ending    | 1 2 2X 3    | 25
            2024-11-03 | Hour ending    | 1 1 2 3     | 25
            2024-11-03 | Hour ending    | 1 2 3 4     | 25
            2024-11-03 | Hour ending    | 1 2 25 3    | 25
            2024-03-10 | Hour beginning | 0 1 3       | 23
            2024-03-10 | Hour ending    | 1 2 4       | 23
            2024-03-10 | Hour ending    | 1 3 4       | 23
            2024-03-10 | Hour ending    | 1 2 3       | 23
            """)
    void eachWayOfLabellingAClockChange(LocalDate day, String heading, String labels, int hours) {
        String[] first = labels.split(" ", -1);
        StringBuilder text = new StringBuilder("Date," + heading + ",Price");
        for (int n = 0; n < hours; n++) {
            String label = n < first.length
                    ? first[n]
                    : String.valueOf(Integer.parseInt(first[first.length - 1]) + n - first.length + 1);
            text.append("~" + day + "," + label + "," + n);
        }
        long midnight = day.atStartOfDay(CHICAGO).toEpochSecond();
        assertThat(entries(columns(text.toString()).get(0)))
                .containsExactlyElementsOf(LongStream.range(0, hours)
                        .mapToObj(n -> new PriceColumn.Entry(
                                midnight + n * 3600, midnight + n * 3600 + 3600, n * PriceColumn.YES, 0))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "false, true", "true, true"})
    void aYearOfLocalQuarterHours(boolean ending, boolean newestFirst) {
        long start = LocalDate.of(2024, 1, 1).atStartOfDay(CHICAGO).toEpochSecond();
        List<String> rows = new ArrayList<>();
        List<PriceColumn.Entry> expected = new ArrayList<>();
        for (long n = 0; n < 366 * 96; n++) {
            rows.add(Instant.ofEpochSecond(start + (ending ? n + 1 : n) * 900)
                            .atZone(CHICAGO)
                            .toLocalDateTime() + "," + n);
            expected.add(new PriceColumn.Entry(start + n * 900, start + n * 900 + 900, n * PriceColumn.YES, 0));
        }
        if (newestFirst) Collections.reverse(rows);
        assertThat(entries(columns((ending ? "end" : "time") + ",price~" + String.join("~", rows))
                        .get(0)))
                .isEqualTo(expected);
    }

    @Test
    void aRowForEachDayWithAColumnForEachHour() {
        String hours = IntStream.rangeClosed(1, 24).mapToObj(Integer::toString).collect(Collectors.joining(","));
        List<PriceColumn.Entry> found = entries(columns("Date,HE" + hours.replace(",", ",HE") + "~2024-03-09," + hours
                        + "~2024-03-10," + hours.replace(",3,", ",,"))
                .get(0));
        assertThat(found).hasSize(47);
        assertThat(Stream.of(0, 23, 26).map(found::get).map(PricesFileTest::shown))
                .containsExactly("03-09T00:00 60m 1", "03-09T23:00 60m 24", "03-10T03:00 60m 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,price~2024-07-01,1~2024-07-01,2 | in.csv:3: This row and line 2 give different values
            date,price~2024-07-01,1.5~2024-07-02,1.x | in.csv:3: "1.x" under price is not a number
            date,price~2024-07-01,1.5~2024-07-32,1 | in.csv:3: "2024-07-32" is not a date
            date,price~2024-07-01,1,5 | in.csv:2: This row has 3 cells
            date,hour,price~2024-07-01,5,1~2024-07-01,6,2 | start or its end
            time,price~2024-03-10 01:00,1~2024-03-10 02:00,2 | in.csv:3: This row's time does not occur
            from,to,price~2024-07-05,2024-07-01,1 | in.csv:2: This row ends before it begins
            date,event~2024-07-01,yes~2024-07-02,maybe | in.csv:3: "maybe" under event is neither
            date,event~2024-07-01,yes~2024-07-01,no | give different values
            date,price | no header with dated rows
            2024-07-01,1~2024-07-02,2 | no header with dated rows
            """)
    void refusals(String text, String message) {
        assertThatThrownBy(() -> columns(text)).hasMessageContaining(message);
    }
}
