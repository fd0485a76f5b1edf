package org.rebill.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.Bill;
import org.rebill.engine.Biller;
import org.rebill.engine.Note;
import org.rebill.engine.Problem;
import org.rebill.engine.RefusalException;
import org.rebill.engine.Usage;

/** Amounts are model-labelled: worked from the filed sheets, with the arithmetic beside them. */
class BillingTest {
    private static final Archive ARCHIVE = Archive.builtIn();

    private static Usage usage(String from, String to, String inputs) {
        Usage usage = Usage.of(LocalDate.parse(from), LocalDate.parse(to));
        for (String input : inputs.split(";", -1)) {
            if (!input.isEmpty()) usage = usage.with(input.split("=", 2)[0], input.split("=", 2)[1]);
        }
        return usage;
    }

    private static Usage month(String month, String inputs) {
        return usage(month + "-01", YearMonth.parse(month).atEndOfMonth().toString(), inputs);
    }

    private static List<Bill> replay(String tariff, Usage... periods) {
        return Biller.allowingInferred().replay(ARCHIVE.tariff(tariff), List.of(periods));
    }

    @Test
    void holdsTwentyFiveVersions() {
        assertThat(ARCHIVE.ids().stream().flatMap(id -> ARCHIVE.tariff(id).versionIds().stream()))
                .hasSize(25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a-5   | 1978-06 | kwh=850                                        | false
            a-5   | 1978-02 | kwh=850                                        | true
            a-5   | 1978-02 | kwh=0                                          | true
            b-2   | 1978-02 | kwh=25                                         | false
            b-2   | 1978-02 | kwh=26                                         | true
            b-2   | 1978-02 | kwh=25;wholesale_fuel=3                        | true
            b-2   | 1978-02 | kwh=25;temporary_kw=1                          | true
            e-3   | 1978-02 | kwh=0                                          | false
            e-3   | 1978-02 | kwh=1                                          | true
            ol    | 1978-02 | lamps=175                                      | false
            ol-1  | 1978-02 | kwh=2000                                       | false
            llp-1 | 1978-02 | kwh=9000;kw=50;contract_kva=10                 | false
            llp-1 | 1978-02 | kwh=9000;kw=50;contract_kva=9000               | true
            llp-1 | 1978-02 | kwh=9000;kw=50;power_factor=0.8                | true
            llp-2 | 1978-02 | kwh=90000;kw=600;primary=yes;power_factor=0.8  | false
            llp-2 | 1978-02 | kwh=90000;kw=600;wholesale_fuel=2              | true
            lpr   | 1978-02 | kwh=90000;kw=4000;power_factor=0.8             | false
            lpr   | 1978-06 | kwh=90000;kw=4000;power_factor=0.96            | false
            lpr   | 1978-06 | kwh=90000;kw=4000;power_factor=0.80            | true
            """)
    void needsInferredFiguresOnlyWhereTheTotalUsesThem(String tariff, String month, String inputs, boolean inferred) {
        Usage usage = month(month, inputs);
        Bill allowed = replay(tariff, usage).get(0);
        assertThat(allowed.inferred()).isEqualTo(inferred);
        if (inferred)
            assertThatThrownBy(() -> Biller.strict().bill(ARCHIVE.tariff(tariff), usage))
                    .hasMessageContaining("--allow-inferred");
        else
            assertThat(Biller.strict().bill(ARCHIVE.tariff(tariff), usage).total())
                    .isEqualTo(allowed.total());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 4 + 25 x .0454 + 50 x .0284 + 50 x .0227 = 7.69; by block, 4 + 1.14 + 1.42 + 1.14
            a-5 | 1978-06-01 | 1978-06-30 | kwh=150 | 7.69
            a-5 | 1978-06-01 | 1978-06-30 | kwh=150;rounding=per-block | 7.70
            # 5.135 and fuel of 50 x .0017 = .085: 5.14 + .09 by line, 5.22 in all
            a-5 | 1978-06-01 | 1978-06-30 | kwh=50;wholesale_fuel=3 | 5.23
            a-5 | 1978-06-01 | 1978-06-30 | kwh=50;wholesale_fuel=3;rounding=total-only | 5.22
            # 1.10 x 3 - 1.5 = 1.8 mills: 6.56 + .18
            a-5 | 1978-06-01 | 1978-06-30 | kwh=100;wholesale_fuel=3;fuel_formula=whole | 6.74
            # a floor of 4 + 5 x .75, and fuel of .17
            a-5 | 1978-06-01 | 1978-06-30 | kwh=100;wholesale_fuel=3;transformer_kva=30 | 7.92
            a-5 | 1978-06-01 | 1978-06-30 | kwh=100;wholesale_fuel=3;transformer_kva=30;fuel_and_minimum=counts | 7.75
            # 3.50 x 21/30 + 4.00 x 9/30
            a-5 | 1978-04-26 | 1978-05-25 | kwh=10 | 3.65
            a-5 | 1978-04-26 | 1978-05-25 | kwh=10;rate_change=last-day | 4.00
            # halves: 1.75 + 12.5 x .06 + 25 x .046 = 3.65, and the new minimum's half, 2.00
            ol-1 | 1978-05-02 | 1978-05-31 | kwh=50;kwh_before_change=50 | 5.65
            # 100 x .9 / .7 = 128.571... kW at 1.75, or 129 kW
            llp-2 | 1978-06-01 | 1978-06-30 | kwh=0;kw=100;power_factor=70 | 225.00
            llp-2 | 1978-06-01 | 1978-06-30 | kwh=0;kw=100;power_factor=70%;demand_rounding=1 | 225.75
            lpr | 1978-02-01 | 1978-02-28 | kwh=1500000;kw=3500 | 19306.50
            lpr | 1978-02-01 | 1978-02-28 | kwh=1500000;kw=3500;lpr_demand=corrected | 15806.50
            # 581 + .004 + .013 + .011, each rounded, against .028
            tou-commercial | 2004-03-01 | 2004-03-31 | kwh_llh=1;kwh_hlh=0;kw=0 | 581.02
            tou-commercial | 2004-03-01 | 2004-03-31 | kwh_llh=1;kwh_hlh=0;kw=0;energy_lines=total | 581.03
            irrigation | 2016-04-25 | 2016-05-24 | kwh=0;kw=0;prior_season_kw=30.4 | 690.00
            irrigation | 2016-04-25 | 2016-05-24 | kwh=0;kw=0;prior_season_kw=30.4;class_kw=rounded | 215.00
            # 105 x 1.01, then 20 and the least research charge, which bear no franchise fee
            rv-park | 2016-01-25 | 2016-02-24 | idle=yes;in_challis=yes;fees=returned-check account-research=0.1 | 136.05
            """)
    void billsEachReading(String tariff, String from, String to, String inputs, String total) {
        assertThat(replay(tariff, usage(from, to, inputs)).get(0).total()).isEqualTo(total);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ol | 1978-06 | lamps=99 | tariff-rule
            ol | 1978-06 | lamps=1201 | tariff-rule
            ol | 1978-06 | poles=1 | missing-input
            a-5 | 1978-06 | kwh=-1 | bad-input
            llp-1 | 1978-06 | kwh=1;kw=1;power_factor=1.2 | bad-input
            llp-1 | 1978-06 | kwh=1 | missing-input
            rv-park | 2015-11 | kwh=1;kw=1 | no-version
            rv-park | 2016-02 | kwh=1;kw=1;idle=yes | tariff-rule
            irrigation | 2016-06 | kwh=1;kw=1 | missing-input
            large-commercial | 2007-01 | kwh=1;kw=1;in_challis=yes | missing-input
            large-commercial | 2007-01 | kwh=1;kw=1;primary_discount=0.02 | bad-input
            tou-commercial | 2004-03 | kwh=3;kwh_llh=1;kwh_hlh=1;kw=1 | bad-input
            """)
    void refusesByCause(String tariff, String month, String inputs, String code) {
        assertThat(refusals(tariff, month(month, inputs))).containsExactly(code);
    }

    private static List<String> refusals(String tariff, Usage... periods) {
        try {
            replay(tariff, periods);
            return List.of();
        } catch (RefusalException e) {
            return e.problems().stream().map(Problem::code).toList();
        }
    }

    @Test
    void aTwelfthMonthWithNoBillLeavesTheShortfallToTheNext() {
        // 4.00 for the month, and 48.00 - 4.00 for the year before
        assertThat(replay("e-3", month("1978-06", "kwh=10"), month("1979-07", "kwh=10"))
                        .get(1)
                        .total())
                .isEqualTo("48.00");
    }

    @Test
    void eachMonthBringsItsOwnVersionsTwelfth() {
        // (4 x 42 + 42 x 16/31 + 48 x 15/31 + 7 x 48) / 12 = 45.7419...
        assertThat(replay("e-3", month("1978-01", "kwh=0"), month("1978-12", "kwh=0"))
                        .get(1)
                        .total())
                .isEqualTo("45.74");
    }

    @Test
    void aReplayThatStopsEarlyNotesTheRunningShortfall() {
        assertThat(replay("e-3", month("1978-06", "kwh=10")).get(0).notes())
                .anyMatch(note -> note.text().contains("$44.00 short"));
    }

    @Test
    void onlyTheBillThatNeedsARefusedOneIsRefused() {
        assertThat(refusals(
                        "e-3",
                        month("1978-06", "kwh=-1"),
                        month("1978-07", "kwh=5"),
                        month("1979-05", "kwh=5"),
                        month("1979-06", "kwh=5")))
                .containsExactly("bad-input", "history");
        assertThat(refusals("b-2", month("1978-06", "kwh=-1"), month("1979-05", "kwh=5")))
                .containsExactly("bad-input");
    }

    @Test
    void accessChargesSkippedWhileIdleFallOnTheFirstBillWithUse() {
        List<Bill> bills = replay(
                "irrigation",
                usage("2016-04-25", "2016-05-24", "rate_class=624;idle=yes"),
                usage("2016-05-25", "2016-06-24", "rate_class=624;idle=yes"),
                usage("2016-06-25", "2016-07-24", "rate_class=624;kwh=1000;kw=10"),
                usage("2016-07-25", "2016-08-24", "rate_class=624;idle=yes"),
                usage("2016-09-25", "2016-10-24", "rate_class=624;idle=yes"));
        // 3 x 215 + 37 + 20
        assertThat(bills)
                .extracting(bill -> bill.total().toPlainString())
                .containsExactly("0.00", "0.00", "702.00", "215.00", "0.00");
    }

    @Test
    void deferredUseIsNotedUntilAprilBillsIt() {
        Usage winter = usage("2016-11-25", "2016-12-24", "kwh=1000");
        assertThat(replay("irrigation", winter).get(0).notes())
                .extracting(Note::code)
                .contains("left-over");
        assertThat(replay("irrigation", winter, usage("2017-03-25", "2017-04-24", "kwh=0;kw=0"))
                        .get(1)
                        .total())
                .isEqualTo("67.00");
    }

    @Test
    void lostPaymentTermsMarkOnlyTheGross() {
        Bill bill = Biller.strict().bill(ARCHIVE.tariff("OL"), month("1978-02", "lamps=175"));
        assertThat(bill.gross()).contains(new BigDecimal("3.68"));
        assertThat(bill.notes()).extracting(Note::code).contains("gross-inferred", "start-unknown");
    }
}
