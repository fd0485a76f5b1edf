package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.internal.base.Exact;
import org.rebill.meter.internal.period.MeterSummary;
import org.rebill.meter.internal.period.Workload;
import org.rebill.meter.internal.series.EnergyBalance;
import org.rebill.meter.internal.source.Ledger;

/** Histories as portals and auditors write them. A and B are the dates of two bills. */
class BillHistoriesTest extends RunFixture {
    private Workload history(String text) {
        return read(lines(text.replaceAll("\\bA\\b(?=,)", "2004-03-16,2004-04-14")
                .replaceAll("\\bB\\b(?=,)", "2004-04-15,2004-05-14")));
    }

    /** Each bill's inputs and amount, or why it is refused. */
    private String figures(String text) {
        Workload workload = history(text);
        return workload.requests().stream()
                .map(row -> row.problem() != null
                        ? row.problem().at(row.file(), row.line()).toString()
                        : new TreeMap<>(row.inputs())
                                        .entrySet().stream()
                                                .map(input -> input.getKey() + "=" + Exact.parse(input.getValue()))
                                                .collect(Collectors.joining(" "))
                                + workload.billed(row).values().stream()
                                        .map(amount -> " $" + amount)
                                        .collect(Collectors.joining()))
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        from,to,Actual kWh,Avg kWh/day,Last Year kWh / A,310,10,777                          | kwh=310
        from,to,Usage (kWh),Generation (kWh),Net (kWh) / A,310,-110,200                      | kwh=310 kwh_exported=110
        from,to,Net kWh / A,310 / B,-40                                                      | kwh=310; kwh=0 kwh_exported=40
        from,to,Tier 1 kWh,Tier 2 kWh,On-Peak kWh,Off-Peak kWh / A,300,10,100,210            | kwh=310
        from,to,House kWh,Barn kWh,Total kWh / A,300,10,310                                  | kwh=310
        from,to,Usage (kWh),Usage (MWh) / A,310,0.31                                         | kwh=310
        from,to,Usage,Direction,Units,Cost / A,310,Delivered,kWh,$31.00 / A,110,Received,kWh,($5.00) | kwh=310 kwh_exported=110 $26.00
        from,to,Use,UOM / A,310,kWh / A,12,kW / A,40,therms                                  | kw=12 kwh=310
        from,to,kWh,kW,Billed Demand,Billed / A,310,12,15,44.10                              | kw=12 kwh=310 $44.10
        from,to,kWh,Billed Demand (kW) / A,310,15                                            | kw=15 kwh=310
        from,to,kWh,On-Peak kW,Off-Peak kW / A,310,12,15                                     | kw=15 kwh=310
        from,to,kWh,Therms,Electric Charges,Total Charges / A,310,9,31.00,50.00              | kwh=310 $31.00
        from,to,kWh,Therms,Total Charges / A,310,9,50.00                                     | kwh=310
        from,to,kWh,Cost ($),Demand (kW) / A,310,Not Available,Not Available                 | kwh=310
        from,to,kWh,billed / A,310,$ (12.00)                                                 | kwh=310 $-12.00
        Date de début,Date de fin,Consommation (kWh),Montant ($) / A,310,"31,00 $"           | kwh=310 $31.00
        from,to,kWh,Cost,Notes / A,310,$31.00 / B,200,$20.00                                 | kwh=310 $31.00; kwh=200 $20.00
        from,to,kWh,Status / A,999,Void / A,310,Paid                                         | kwh=310
        account,Utility,from,to,kWh / 1,Duke,A,310 / 2,Pasadena Water and Power,A,5          | kwh=310; kwh=5
        account,Type,from,to,kWh / 1,Water Pumping,A,310 / 2,Temp service pole,A,5           | kwh=310; kwh=5
        from,to,kWh Received from Utility,kWh Delivered by Customer / A,310,110              | kwh=310 kwh_exported=110
        from,to,Usage (kWh) / A,310 / Gas / from,to,Usage (therms) / B,50                    | kwh=310
        from,to,kWh,Void / A,999,yes / A,310,no                                              | kwh=310
        account,from,to,kwh / x,A,310 / x Total,,,310 / Total Wine,A,5 / Total,A,315         | kwh=310; kwh=5
        from,to,Previous Reading,Reading,Previous Export Reading,Export Reading / A,100,410,7,117 | kwh=310 kwh_exported=110
        Read Date,Register,Reading / 2004-03-15,Delivered,100 / 2004-03-15,Received,7 / 2004-04-14,Delivered,410 / 2004-04-14,Received,117 | kwh=310 kwh_exported=110
        End Date,Days,Meter Read,kWh / 2004-05-14,30,610,200 / 2004-04-14,30,410,310         | kwh=200; kwh=310
        """)
    void eachLayoutGivesItsFigures(String text, String expected) {
        assertThat(figures(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        from,to,On-Peak kWh,Off-Peak kWh / A,100,210                                | kwh=310 kwh_off=210 kwh_peak=100
        from,to,Period,kWh / A,On Peak,100 / A,Off Peak,210                         | kwh=310 kwh_off=210 kwh_peak=100
        from,to,kwh_peak,kwh_off / A,100,210                                        | kwh_off=210 kwh_peak=100
        from,to,kwh,kw_peak,cost / A,310,12,5                                       | cost=5 kw_peak=12 kwh=310
        from,to,kwh,Peak kW / A,310,12                                              | kw=12 kwh=310
        """)
    void aTariffsOwnNamesOutrankCommonOnes(String text, String expected) {
        tariff = "by-period";
        assertThat(figures(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        from,to,Usage kWh,EV kWh / A,300,10            | EV kWh=kwh_part              | kwh=310
        from,to,Usage kWh,EV kWh / A,310,10            | EV kWh=ignore                | kwh=310
        from,to,kWh,Solar kWh / A,310,110              | Solar kWh=kwh_exported       | kwh=310 kwh_exported=110
        from,to,Delivery kWh,Generation kWh / A,310,310 | Generation kWh=ignore       | kwh=310
        from,to,kWh,Solar Credit (kWh) / A,310,110     | Solar Credit (kWh)=kwh_exported | kwh=310 kwh_exported=110
        from,to,Usage (thousand kWh) / A,0.31          | Usage (thousand kWh)=mwh     | kwh=310
        from,to,kWh,Col D / A,310,12.5                 | Col D=kw                     | kw=12.5 kwh=310
        from,to,Peak kWh / A,310                       | Peak kWh=kwh                 | kwh=310
        from,to,kWh,power_facter / A,310,85            | power_facter=power_factor    | kwh=310 power_factor=85
        """)
    void aDoubtfulColumnIsRefusedUntilItHasARole(String text, String role, String expected) {
        assertThatThrownBy(() -> history(text))
                .hasMessageContainingAll("in.csv:1:", "--column \"" + role.split("=", -1)[0] + "=");
        name(role);
        assertThat(figures(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        from,to,On-Peak kWh,Off-Peak kWh,Total kWh / A,100,200,310     | in.csv:2: On-Peak kWh + Off-Peak kWh come to 300, but Total kWh to 310
        from,to,Delivered kWh,Received kWh,Net kWh / A,310,110,150     | in.csv:2: The net energy is 150 kWh
        from,to,Previous Reading,Reading,Multiplier,Demand / A,100,200,40,0.5 | in.csv:2: A demand of 0.5 kW cannot deliver 4000 kWh
        from,to,kWh / A,-40                                            | --flow net
        from,to,Usage,Units / A,1058,kBtu                              | in.csv:2: The energy is in kBtu
        from,to,kwh,kw,billed / A,310,12,31.00 / B,200,20.00           | in.csv:3: This row has 4 cells
        from,to,kwh,notes / A,1,310,fine                               | in.csv:2: This row has 5 cells
        date,reading / 2004-03-15,x / 2004-04-14,410                   | in.csv:2: reading is "x"
        Read Date,kWh / 2004-01-15,1 / 2004-02-15,300 / 2004-03-15,300 / 2004-05-15,300 / 2004-06-15,300 | in.csv:5: The date before this one is 61 days earlier
        """)
    void aBadRowIsRefusedAtItsOwnLine(String text, String message) {
        assertThat(figures(text)).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Date,kWh / 1/1/2004,1 / 2/1/2004,2                                           | 2004-01-01 2004-01-31, 2004-02-01 2004-02-29
        Date,kWh / 2004-01-31,1 / 2004-02-29,2                                       | 2004-01-01 2004-01-31, 2004-02-01 2004-02-29
        Billing Period,kWh / 200401,1                                                | 2004-01-01 2004-01-31
        Bill Date,kWh / 2004-01-20,1 / 2004-02-19,2                                  | 2004-01-21 2004-02-19
        Period,kWh / "Dec 6 - Jan 5, 2004",1                                         | 2003-12-06 2004-01-05
        Start Date,Days,kWh / 2004-01-06,30,1                                        | 2004-01-06 2004-02-04
        from,to,days,kwh / 2004-01-05,2004-02-04,30,1                                | 2004-01-06 2004-02-04
        from,to,kwh / 2004-01-05,2004-02-04,1 / 2004-02-04,2004-03-05,1 / 2004-04-05,2004-05-05,1 | 2004-01-06 2004-02-04, 2004-02-05 2004-03-05, 2004-04-06 2004-05-05
        Start,End,kWh,Cost / 2004-01-06T00:00-07:00,2004-02-04T00:00-07:00,1,1 / 2004-02-05T00:00-07:00,2004-03-05T00:00-07:00,1,1 | 2004-01-06 2004-02-04, 2004-02-05 2004-03-05
        Start,End,kWh,Cost / 2004-01-06T00:00-07:00,2004-02-05T00:00-07:00,1,1 / 2004-02-05T00:00-07:00,2004-03-06T00:00-07:00,1,1 | 2004-01-06 2004-02-04, 2004-02-05 2004-03-05
        """)
    void eachFormOfDatesGivesItsDaysOfService(String text, String expected) {
        assertThat(String.join(", ", periods(history(text)))).isEqualTo(expected);
    }

    @Test
    void energyInAPeriodThatTheTariffLacksIsRefused() {
        tariff = "by-period";
        String text = "from,to,On-Peak kWh,Mid-Peak kWh,Off-Peak kWh / A,100,10,200";
        assertThat(figures(text)).contains("10 of these kWh are in a period that \"by-period\" does not have");
        name("Mid-Peak kWh=kwh_off");
        assertThat(figures(text)).isEqualTo("kwh=310 kwh_off=210 kwh_peak=100");
    }

    @Test
    void theDialsOfAGasMeterAreNoKwh() {
        assertThatThrownBy(() -> history("from,to,Meter Read,Usage (CCF) / A,5000,20 / B,5050,50"))
                .hasMessageContaining("only gas");
    }

    @Test
    void aCounterMayWrapAtAnyValue() {
        String text = "date,reading / 2004-03-15,65300 / 2004-04-14,74";
        assertThat(figures(text)).contains("--wraps-at");
        given.wrapsAt = BigDecimal.valueOf(65_536);
        assertThat(figures(text)).isEqualTo("kwh=310");
    }

    @Test
    void anyColumnOfTextMayMarkAnEstimate() {
        assertThat(history("from,to,kWh,Remarks / A,1,Read was estimated / B,2,not estimated")
                        .requests())
                .extracting(row -> row.notes().size())
                .containsExactly(1, 0);
    }

    @ParameterizedTest
    @CsvSource({"1.23E+11,1.23E+11,rounded", "00123,123,may be one"})
    void mangledAccountsGetAWarning(String first, String second, String warning) {
        history("account,from,to,kwh / " + first + ",A,1 / " + second + ",B,2");
        assertThat(notes).singleElement().asString().contains(first, warning);
    }

    @Test
    void theLedgerAccountsForEveryRowAndKwh() {
        MeterSummary bills = meters(
                        file(
                                "in.csv",
                                lines(
                                        "Our bills / Read Date,Usage,Unit / 2004-03-15,70,kWh / 2004-04-14,310,kWh / 2004-04-14,9,therms")))
                .get(0);
        Ledger.Entry entry = intake.ledger().of("in.csv");
        assertThat(List.of(entry.rows(), entry.used())).containsExactly(5L, 1L);
        assertThat(bills.energy())
                .containsExactly(new EnergyBalance(
                        "delivered",
                        Exact.of(380),
                        Map.of("in the earliest row, which has no start", Exact.of(70)),
                        Exact.of(310)));
    }
}
