package org.rebill.engine.internal.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.engine.internal.fixture.Terms.EXPORTED;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.dated;
import static org.rebill.engine.internal.fixture.Terms.per;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Hours;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.TimeOfUse;

/** Amounts are model-labelled. June 2024 begins on a Saturday. */
class PlacementTest {
    private static final TimeOfUse AFTERNOONS = Hours.weekdayAfternoons("peak", "off");
    private static final TimeOfUse SEASONS = Hours.summerAndWinter();

    private static Account seasonal(String change) {
        return Account.on(
                Hours.priced("2020-01-01", SEASONS, "0.20", "0.10"), Hours.priced(change, SEASONS, "0.30", "0.15"));
    }

    @Test
    void aWeekendTakesItsDaysShareOfThePeakKwh() {
        assertThat(Account.on(
                                Hours.priced("2020-01-01", AFTERNOONS, "0.30", "0.10"),
                                Hours.priced("2024-06-03", AFTERNOONS, "0.40", "0.10"))
                        .month("2024-06", "kwh_peak=3000 kwh_off=6000")
                        .lines())
                .containsExactly("peak 60.00", "off 40.00", "peak 1120.00", "off 560.00");
    }

    @Test
    void aSeasonsKwhGoToTheDaysOfThatSeason() {
        // Ten of the fifteen summer days are under the old version.
        assertThat(seasonal("2024-06-11")
                        .period("2024-05-17", "2024-06-15", "kwh_summer=600 kwh_winter=400")
                        .lines())
                .containsExactly("summer 80.00", "winter 40.00", "summer 60.00");
    }

    @Test
    void theUsersSplitLeavesAPeriodOnItsOwnSide() {
        // All 400 winter kWh come before the change, so 100 of the summer's do.
        Account account = seasonal("2024-06-11")
                .period("2024-05-17", "2024-06-15", "kwh_summer=600 kwh_winter=400 kwh_before_change=500");
        assertThat(account.lines()).containsExactly("summer 20.00", "winter 40.00", "summer 150.00");
        assertThat(account.noteCodes()).doesNotContain("input-unused");
    }

    @ParameterizedTest
    @CsvSource({"399,bad-input", "400,220.00", "401,bad-input"})
    void theUsersSplitMustAgreeWithTheSeasons(String before, String total) {
        assertThat(seasonal("2024-06-01")
                        .period("2024-05-17", "2024-06-15", "kwh_summer=600 kwh_winter=400 kwh_before_change=" + before)
                        .total())
                .isEqualTo(total);
    }

    @Test
    void theUsersSplitIsRefusedWhereTwoChargesChangeOnDifferentDays() {
        Sheet sheet = Sheet.from(
                "2020-01-01",
                per("a", KWH, dated("1", "2024-06-11", "2")),
                per("b", KWH, dated("1", "2024-06-21", "2")));
        assertThat(Account.on(sheet)
                        .month("2024-06", "kwh=900 kwh_before_change=100")
                        .refusal()
                        .cause())
                .contains("The kWh before the rate change do not fit");
        assertThat(Account.on(sheet)
                        .month("2024-07", "kwh=900 kwh_before_change=100")
                        .noteCodes())
                .contains("input-unused");
    }

    @Test
    void aPeriodThatOnlyOneVersionHasBelongsToItsDays() {
        TimeOfUse three = Hours.of(
                Hours.period("peak", Hours.daily(840, 1140)),
                Hours.period("mid", Hours.daily(600, 840)),
                Hours.period("off"));
        Account account = Account.on(
                        Hours.priced("2020-01-01", AFTERNOONS, "0.30", "0.10"),
                        Hours.priced("2024-06-11", three, "0.40", "0.20", "0.10"))
                .month("2024-06", "kwh_peak=300 kwh_mid=100 kwh_off=600");
        assertThat(account.lines()).containsExactly("peak 30.00", "off 20.00", "peak 80.00", "mid 20.00", "off 40.00");
        assertThat(account.bill().kwh()).isEqualTo(Exact.of(1000));
    }

    @Test
    void renamedPeriodsMayEachBeGivenForTheWholeBill() {
        Sheet[] sheets = {
            Hours.priced("2020-01-01", AFTERNOONS, "0.30", "0.10"),
            Hours.priced("2024-06-16", Hours.weekdayAfternoons("on", "base"), "0.30", "0.10")
        };
        String periods = "kwh_peak=100 kwh_off=400 kwh_on=100 kwh_base=400";
        assertThat(Account.on(sheets).month("2024-06", periods).noteCodes()).contains("periods-restated");
        assertThat(Account.on(sheets).month("2024-06", periods + " kwh=500").total())
                .isEqualTo("70.00");
        assertThat(Account.on(sheets).month("2024-06", periods + " kwh=1000").total())
                .isEqualTo("140.00");
        assertThat(Account.on(sheets).month("2024-06", periods + " kwh=700").total())
                .isEqualTo("bad-input");
    }

    @Test
    void aVersionWithNoPeriodsTakesItsShareOfThemAll() {
        assertThat(Account.on(
                                Sheet.from("2020-01-01", per("flat", KWH, "0.12")),
                                Hours.priced("2024-06-11", AFTERNOONS, "0.30", "0.10"))
                        .month("2024-06", "kwh_peak=300 kwh_off=600")
                        .lines())
                .containsExactly("flat 36.00", "peak 60.00", "off 40.00");
    }

    @Test
    void whatThePeriodsLeaveOfATotalIsTheOtherVersions() {
        Account account = Account.on(
                        Sheet.from("2020-01-01", per("flat", KWH, "0.10")),
                        Hours.priced("2024-06-11", AFTERNOONS, "0.30", "0.10"))
                .month("2024-06", "kwh=1000 kwh_peak=100 kwh_off=400");
        assertThat(account.lines()).containsExactly("flat 50.00", "peak 30.00", "off 40.00");
        assertThat(account.note("periods-restated")).contains("add up to 500");
    }

    @Test
    void exportsByPeriodAreForTheSameDaysAsTheUseBesideThem() {
        Sheet timed = Sheet.from(
                        "2024-06-11", per("peak", Hours.measured(Measure.Kind.KWH_EXPORTED, AFTERNOONS, 0), "1"))
                .timed(AFTERNOONS);
        Sheet[] sheets = {Sheet.from("2020-01-01", per("flat", EXPORTED, "1")), timed};
        String periods = "kwh_peak=100 kwh_off=400 kwh_exported_peak=30 kwh_exported_off=0";
        assertThat(Account.on(sheets).month("2024-06", periods + " kwh=1000").lines())
                .containsExactly("peak 30.00");
        assertThat(Account.on(sheets).month("2024-06", periods).lines()).containsExactly("flat 10.00", "peak 20.00");
    }

    @Test
    void sharesThatDoNotAddUpAreRefused() {
        // By the seasons, 400 kWh fell in May. By the new version's periods, 500 fell in June.
        assertThat(Account.on(
                                Hours.priced("2020-01-01", SEASONS, "0.20", "0.10"),
                                Hours.priced("2024-06-01", AFTERNOONS, "0.30", "0.10"))
                        .period(
                                "2024-05-17",
                                "2024-06-15",
                                "kwh=1000 kwh_summer=600 kwh_winter=400 kwh_peak=200 kwh_off=800")
                        .refusal()
                        .cause())
                .contains("kWh is 1000", "add up to 900");
    }

    @Test
    void aStatedTotalFollowsTheReads() {
        assertThat(Account.on(Sheet.from("2020-01-01", per("energy", KWH, dated("0.10", "2024-06-16", "0.20"))))
                        .metered("2024-06-01", 1440, 30, day -> day < 15 ? 3 : 1)
                        .month("2024-06", "kwh=1000")
                        .lines())
                .containsExactly("energy 75.00", "energy 50.00");
    }

    @Test
    void kwhInAPeriodWithNoHoursAreRefused() {
        assertThat(seasonal("2024-01-16")
                        .month("2024-01", "kwh_summer=5 kwh_winter=400")
                        .refusal()
                        .cause())
                .contains("has no hours");
    }

    @Test
    void aRunOfHoursShorterThanTheDemandWindowSetsNoPeak() {
        TimeOfUse hours = Hours.of(Hours.period("day", Hours.daily(7 * 60, 23 * 60 + 30)), Hours.period("night"));
        assertThat(Account.on(Sheet.from("2020-01-01", per("demand", Hours.measured(Measure.Kind.KW, hours, 1), "10"))
                                .timed(hours)
                                .demandOver(60))
                        .metered("2024-06-01", 30, 30 * 48, slot -> slot == 30 * 48 - 1 ? 50 : 5)
                        .month("2024-06", "")
                        .total())
                .isEqualTo("100.00");
    }
}
