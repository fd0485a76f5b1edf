package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebill.meter.internal.period.FactorsFile;
import org.rebill.meter.internal.period.Workload;

/** Monthly files as spreadsheets save them. A slash with spaces round it stands for a line break. */
class SpreadsheetUsageTest extends RunFixture {
    private Workload rows(String text) {
        return read(text.split(" / ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Bills for 1978 /  / Service From,Service To,Usage (kWh) / 5/17/78,6/16/78,"1,234.5" / ,, / Total,,"1,234.5"
        Start Date;End Date;kWh / 17.05.1978;16.06.1978;1.234,5
        from;to;kwh / 17/05/78;16/06/78;1 234,5
        Billing Period,Energy (MWh) / "May 17, 1978 - June 16, 1978",1.2345
        Read Date,Days,kWh Used / 16-Jun-78,31,1234.5
        Read Date,kWh / 1978-05-16,9 / 1978-06-16,1234.5
        Previous Read Date,Read Date,Usage,Units / 1978-05-16 00:00:00,1978-06-16 00:00:00,1.2345E+03,kWh
        from,to,kwh / 28627,28657,1234.5 kWh
        From,To,Previous Reading,Current Reading,Multiplier / 1978-05-17,1978-06-16,100,223.45,10
        Date,Reading / 1978-06-16,2234.5 / 1978-05-16,1000
        """)
    void eachFormGivesTheSamePeriod(String text) {
        assertThat(usage(rows(text))).isEqualTo("1978-05-17 1978-06-16 1234.5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$1,234.50|1234.50",
                "(12.00)|-12.00",
                "($12.00)|-12.00",
                "-$12.00|-12.00",
                "12.00-|-12.00",
                "12.00 CR|-12.00",
                "$ -|0"
            })
    void amountsAreReadAsAccountantsWriteThem(String cell, String plain) {
        Workload workload = read("from,to,Amount Billed", "1978-05-17,1978-06-16,\"" + cell + "\"");
        assertThat(workload.billed(workload.requests().get(0))).isEqualTo(Map.of("billed", plain));
    }

    @Test
    void aListKeepsItsSpacesAndAPercentageItsSign() {
        assertThat(rows("from;to;lamps;Power Factor (%);fuel / 1978-05-17;1978-06-16;175 400;85,5%;1 200")
                        .requests()
                        .get(0)
                        .inputs())
                .isEqualTo(Map.of("lamps", "175 400", "power_factor", "85.5%", "fuel", "1200"));
    }

    @Test
    void periodsOfAMonthSettleTheDateOrder() {
        assertThat(usage(rows("from,to,kwh / 5/1/78,6/1/78,1"))).isEqualTo("1978-05-01 1978-06-01 1");
        assertThat(usage(rows("from,to,kwh / 1/5/78,1/6/78,1"))).isEqualTo("1978-05-01 1978-06-01 1");
        assertThatThrownBy(() -> rows("from,to,kwh / 1/2/78,1/3/79,1")).hasMessageContaining("--date-order");
        assertThatThrownBy(() -> rows("from,to,kwh / 13/2/78,3/14/78,1")).hasMessageContaining("different orders");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Date,Reading,Multiplier / JAN,100,40 / FEB,110,40                                   | 1978-01-16 1978-02-15 400
        Date,Reading / JAN,99700 / FEB,200                                                  | 1978-01-16 1978-02-15 500
        Date,Reading,Dials / JAN,7000 ,4/ FEB,200,4                                         | 1978-01-16 1978-02-15 3200
        Date,Reading / JAN,45000 / FEB,200                                                  | in.csv:3: The reading falls from 45000 to 200
        Date,Reading / 1977-12-15,96500 / JAN,97000 / FEB,200                               | 1978-01-15 500; in.csv:4: The reading falls
        Date,Meter,Reading / JAN,a,100 / 1978-01-25,a,150 / 1978-01-25,b,0 / FEB,b,70       | 1978-01-16 1978-02-15 120
        Date,Meter,Reading / JAN,a,100 / 1978-01-25,b,0 / 1978-01-25,a,150 / FEB,b,70       | 1978-01-16 1978-02-15 120
        Date,Reading,Note / JAN,100, / 1978-01-25,150, / 1978-01-25,5,new meter / FEB,75,   | 1978-01-16 1978-02-15 120
        Date,Meter,Reading / JAN,a,100 / FEB,a,150 / FEB,b,0 / 1978-03-15,b,70              | 1978-02-15 50; 1978-02-16 1978-03-15 70
        Date,Meter,Reading / JAN,a,100 / FEB,b,170                                          | The meter changes after line 2
        Date,Reading,kWh / JAN,100, / FEB,110,400                                           | The readings come to 10 kWh, but the row says 400
        Multiplier:,10 / Date,Reading / JAN,100 / FEB,110                                   | 1978-01-16 1978-02-15 100
        Date,Reading,CT Ratio / JAN,100,10 / FEB,110,                                       | 1978-01-16 1978-02-15 100
        Date,Meter,Reading / JAN,a,100 / JAN,b,500 / FEB,a,110 / FEB,b,530                  | 1978-02-15 10; 1978-01-16 1978-02-15 30
        Account: 1 / Date,Reading / JAN,1 / FEB,3 / Account: 2 / JAN,50 / FEB,54            | 1978-02-15 2; 1978-01-16 1978-02-15 4
        account,from,to,kwh / a,JAN,FEB,1 / ,1978-02-16,1978-03-15,1                        | in.csv:3: This row names no account
        Year,Month,kWh / 1978,February,5                                                    | 1978-02-01 1978-02-28 5
        Month,kWh / Feb-78,5                                                                | 1978-02-01 1978-02-28 5
        from,to,usage / JAN,FEB,5                                                           | --unit kwh
        """)
    void dialReadingsBecomeKwhOrAreRefused(String text, String expected) {
        String result = usage(rows(
                text.replace("JAN", "1978-01-15").replace("FEB", "1978-02-15").replace(" ,4/", ",4 /")));
        if (expected.matches("[\\d -]+")) assertThat(result).isEqualTo(expected);
        else assertThat(result).contains(expected);
    }

    @Test
    void anEstimatedReadingMarksBothPeriodsThatItBounds() {
        assertThat(
                        rows("Read Date,Reading,Read Type / 1978-01-15,1,A / 1978-02-15,2,E / 1978-03-15,3,A / 1978-04-15,4,A")
                                .requests())
                .extracting(request -> request.notes().size())
                .containsExactly(1, 1, 0);
    }

    @Test
    void aBadAccountsRowRefusesOnlyItsAccount() {
        accounts = file(
                "accounts.csv",
                "Our accounts",
                "Account Number;Rate Schedule;From",
                "a;monthly;soon",
                "b;mid-month;1/13/78");
        assertThat(usage(rows("account,from,to,kwh / a,1978-05-17,1978-06-16,1 / b,1978-05-17,1978-06-16,2")))
                .matches("accounts.csv:3: \"soon\" is not a date.*; 1978-05-17 1978-06-16 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Jun-78 Jul-78",
                "6/1978 7/1978",
                "6/1/78 7/1/78",
                "01/06/1978 01/07/1978",
                "197806 197807",
                "78-Jun 78-Jul"
            })
    void factorMonthsTakeAnyUsualForm(String months) {
        assertThat(FactorsFile.read(
                                file("in.csv", "Month;Fuel", months.replace(" ", ";1,5\n") + ";(2,0)"),
                                new PlainTariffs(),
                                intake)
                        .byInput())
                .isEqualTo(Map.of("fuel", Map.of(YearMonth.of(1978, 6), "1.5", YearMonth.of(1978, 7), "-2.0")));
    }

    @Test
    void aTotalOfKwhIsChecked() {
        assertThatThrownBy(() -> rows("from,to,kwh / 1978-05-17,1978-06-16,1200 / Total,,2200"))
                .hasMessageContainingAll("in.csv:3", "--ignore-totals");
    }
}
