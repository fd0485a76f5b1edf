package org.rebill.engine.internal.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.engine.internal.fixture.Terms.KW;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.amount;
import static org.rebill.engine.internal.fixture.Terms.given;
import static org.rebill.engine.internal.fixture.Terms.input;
import static org.rebill.engine.internal.fixture.Terms.per;
import static org.rebill.engine.internal.fixture.Terms.season;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Hours;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Window;

/** Amounts are model-labelled. */
class DeterminantsTest {
    private static final TimeOfUse AFTERNOONS = Hours.weekdayAfternoons("peak", "off");
    private static final TimeOfUse SEASONS = Hours.summerAndWinter();

    @Test
    void theOnlyPeriodWithAnyHoursTakesTheTotal() {
        Sheet[] sheets = {
            Hours.priced("2020-01-01", SEASONS, "0.20", "0.10"), Hours.priced("2024-01-11", SEASONS, "0.20", "0.30")
        };
        assertThat(Account.on(sheets)
                        .period("2024-01-01", "2024-01-30", "kwh=300")
                        .lines())
                .containsExactly("winter 10.00", "winter 60.00");
        assertThat(Account.on(sheets)
                        .period("2024-05-17", "2024-06-15", "kwh=300")
                        .refusal()
                        .remedy())
                .contains("--set kwh_summer=N");
    }

    @Test
    void aPeriodHasNoHoursInAWeekend() {
        Sheet sheet = Hours.priced("2020-01-01", AFTERNOONS, "0.30", "0.10");
        assertThat(Account.on(sheet)
                        .period("2024-06-01", "2024-06-02", "kwh_peak=1 kwh_off=9")
                        .refusal()
                        .cause())
                .contains("peak kWh is 1", "has no hours");
        assertThat(Account.on(sheet)
                        .period("2024-06-01", "2024-06-02", "kwh_peak=0 kwh_off=9")
                        .total())
                .isEqualTo("0.90");
    }

    @Test
    void aPeriodThatOnlyTheNewVersionHasInSeasonIsAllItsOwn() {
        TimeOfUse early = Hours.of(
                Hours.period("summer", Hours.daily(0, 24 * 60, season("05-21", "09-30"))), Hours.period("winter"));
        assertThat(Account.on(
                                Hours.priced("2020-01-01", SEASONS, "9", "0.10"),
                                Hours.priced("2024-05-21", early, "0.20", "9"))
                        .month("2024-05", "kwh_summer=100 kwh_winter=300")
                        .lines())
                .containsExactly("winter 30.00", "summer 20.00");
    }

    @Test
    void daysWithNoPeriodsKeepOneCalendarWhicheverVersionAsks() {
        TimeOfUse late =
                Hours.of(Hours.period("peak", Hours.daily(840, 1140, season("06-21", "09-30"))), Hours.period("off"));
        // Only the last ten days have the peak period.
        assertThat(Account.on(
                                Hours.priced("2020-01-01", late, "9", "0"),
                                Sheet.from("2024-06-11", per("flat", KWH, "1")),
                                Hours.priced("2024-06-21", AFTERNOONS, "2", "0"))
                        .month("2024-06", "kwh_peak=100 kwh_off=300")
                        .lines())
                .containsExactly("off 0.00", "flat 100.00", "peak 200.00", "off 0.00");
    }

    @ParameterizedTest
    @CsvSource({"'',120.00", "kwh=720,120.00", "kwh=700,bad-input"})
    void readsThatGiveThePeriodsMustBearOutAStatedTotal(String inputs, String total) {
        TimeOfUse hours = Hours.of(Hours.period("peak", Hours.daily(16 * 60, 20 * 60)), Hours.period("off"));
        assertThat(Account.on(Hours.priced("2020-01-01", hours, "1", "0"))
                        .metered("2024-06-01", 60, 720, slot -> 1)
                        .month("2024-06", inputs)
                        .total())
                .isEqualTo(total);
    }

    @ParameterizedTest
    @CsvSource({"'',0.00", "kwh_exported=0,0.00", "kwh_exported=5,missing-input"})
    void aTotalOfExportsDoesNotSayWhenTheyFell(String inputs, String total) {
        Sheet sheet = Sheet.from(
                        "2020-01-01", per("export", Hours.measured(Measure.Kind.KWH_EXPORTED, AFTERNOONS, 0), "1"))
                .timed(AFTERNOONS);
        assertThat(Account.on(sheet).month("2024-06", inputs).total()).isEqualTo(total);
    }

    @Test
    void eachVersionTakesThePeakOverItsOwnWindow() {
        Charge demand = per("demand", KW, "1");
        Charge recorded = amount(
                "recorded",
                new Value.LookBack(Window.Take.HIGHEST, "kw", new Window.EarlierMonths(1, Set.of(), true), null));
        Account account = Account.on(
                        Sheet.from("2020-01-01", demand).demandOver(15),
                        Sheet.from("2024-06-16", demand, recorded).demandOver(60))
                .metered("2024-06-01", 15, 61 * 96, slot -> slot == 9 ? 10 : 0)
                .months("2024-06", 2, "");
        assertThat(account.totals()).containsExactly("25.00", "40.00");
    }

    @Test
    void reactiveReadsGiveThePowerFactor() {
        long[] real = new long[24];
        long[] reactive = new long[24];
        Arrays.fill(real, 4_000_000);
        Arrays.fill(reactive, 3_000_000);
        Timeline day = Timeline.even(
                LocalDate.parse("2024-06-01").atStartOfDay(Sheet.ZONE).toEpochSecond(), 3600, 24);
        Account account = Account.on(Sheet.from(
                        "2020-01-01",
                        amount("factor", new Value.Given(input("pf", Input.Type.POWER_FACTOR, ""))),
                        amount("other", given("other", ""))))
                .metered(new Reads(
                        day, Map.of(Reads.Channel.DELIVERED, real, Reads.Channel.REACTIVE, reactive), 1, List.of()));
        assertThat(account.period("2024-06-01", "2024-06-01", "").lines()).containsExactly("factor 0.80");
    }
}
