package org.rebill.engine.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.engine.internal.fixture.Terms.KW;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.blocks;
import static org.rebill.engine.internal.fixture.Terms.per;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Hours;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.fixture.Terms;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Schedule;

/** The stakes are model-labelled, and worked beside each case. */
class QuantityChecksTest {
    private static Sheet demandRate() {
        return Sheet.from("2000-01-01", per("energy", KWH, "0.1"), per("demand", KW, "5"))
                .demandOver(15);
    }

    /** 40 kW for all of June, which is 28,800 kWh, and 40 kWh more in one read. */
    private static Account metered(int minutes) {
        int each = 40 * minutes / 60;
        return Account.on(demandRate())
                .metered("2024-06-01", minutes, 30 * 1440 / minutes, slot -> each + (slot == 100 ? 40 : 0));
    }

    private static Account history(int months, IntFunction<String> inputs) {
        Account account = Account.on(demandRate());
        for (int i = 0; i < months; i++)
            account.month(YearMonth.of(2021, 1).plusMonths(i).toString(), inputs.apply(i));
        return account;
    }

    private static List<List<Flag>> all(Account account) {
        return QuantityChecks.of(account.rebillings(), row -> null, own -> List.of());
    }

    /** As {@code 3 kw-jump 45.00}: the bill, the code and any stake. */
    private static List<String> flags(Account account) {
        List<String> found = new ArrayList<>();
        List<List<Flag>> flags = all(account);
        for (int i = 0; i < flags.size(); i++) {
            for (Flag flag : flags.get(i))
                found.add(i + " " + flag.code() + (flag.stake() == null ? "" : " " + flag.stake()));
        }
        return found;
    }

    @Test
    void kwhAndKwAreHeldAgainstTheReads() {
        // The peak is 50 kWh in 15 minutes, or 200 kW. 1,000 kWh x 0.10, and 1,800 kW x 5.
        Account account = metered(15).month("2024-06", "kwh=29840 kw=2000");
        assertThat(flags(account)).containsExactly("0 kwh-vs-reads 100.00", "0 kw-vs-reads 9000.00");
        assertThat(all(account).get(0).get(1).text())
                .isEqualTo(
                        "The bill has 2,000 kW, but the reads peak at 200. At the reads' peak, $9,000.00 was overpaid.");
    }

    @Test
    void aMetersRoundingIsAllowedFor() {
        assertThat(flags(metered(15).month("2024-06", "kwh=28841 kw=201"))).isEmpty();
        // A multiplier of 80 shows 28,840 kWh as 28,880.
        assertThat(flags(metered(15).month("2024-06", "kwh=28880 kw=200"))).isEmpty();
        assertThat(flags(metered(15).month("2024-06", "kwh=28804 kw=200"))).containsExactly("0 kwh-vs-reads -3.60");
    }

    @Test
    void hourlyReadsOnlyBoundTheDemand() {
        // The highest hour has 80 kWh, so a quarter of an hour saw from 80 to 320 kW.
        assertThat(flags(metered(60).month("2024-06", "kwh=28840 kw=200"))).isEmpty();
        assertThat(flags(metered(60).month("2024-06", "kwh=28840 kw=60"))).containsExactly("0 kw-vs-reads -100.00");
        assertThat(flags(metered(60).month("2024-06", "kwh=28840 kw=800"))).containsExactly("0 kw-vs-reads 3600.00");
    }

    @Test
    void readsThatDoNotCoverTheBillAreSaidToCheckNothing() {
        assertThat(flags(metered(15).month("2024-07", "kwh=28840 kw=200"))).containsExactly("0 reads-missing");
    }

    @Test
    void kwhInTheWrongPeriodAreFoundThoughTheTotalIsRight() {
        Sheet timed = Hours.priced(
                "2000-01-01",
                Hours.of(Hours.period("peak", Hours.daily(720, 1080)), Hours.period("rest")),
                "0.3",
                "0.1");
        // Six hours a day at 1 kW are 180 kWh. 101 more at the peak cost 0.20 extra each.
        assertThat(flags(Account.on(timed)
                        .metered("2024-06-01", 60, 720, slot -> 1)
                        .month("2024-06", "kwh_peak=281 kwh_rest=439")))
                .containsExactly("0 period-kwh-vs-reads 20.20");
    }

    @Test
    void kwhAreHeldAgainstTheDials() {
        Account account = Account.on(demandRate()).month("2024-06", "kwh=1530 kw=9");
        assertThat(QuantityChecks.of(account.rebillings(), row -> Exact.of(1350), own -> List.of())
                        .get(0))
                .extracting(flag -> flag.code() + " " + flag.stake())
                .containsExactly("kwh-vs-dials 18.00");
    }

    @Test
    void aLoadFactorOverAHundredPercentIsImpossible() {
        // 14,400 kWh in 720 hours need 20 kW, which is 15 more at 5.
        assertThat(flags(Account.on(demandRate()).month("2024-06", "kwh=14400 kw=5")))
                .containsExactly("0 load-factor -75.00");
        assertThat(flags(Account.on(demandRate()).month("2024-06", "kwh=14500 kw=20")))
                .isEmpty();
    }

    @Test
    void aJumpIsPricedAtTheSeasonsUsualFigures() {
        // Each July has 6,200 kWh and other months 3,000. 55,800 kWh x 0.10 + 180 kW x 5, and 18 kW x 5.
        assertThat(flags(history(
                        36,
                        i -> i == 18
                                ? "kwh=62000 kw=200"
                                : i == 26 ? "kwh=3000 kw=2" : (i % 12 == 6 ? "kwh=6200" : "kwh=3000") + " kw=20")))
                .containsExactly("18 kwh-jump 6480.00", "18 kw-jump", "26 kw-jump -90.00", "26 load-factor");
    }

    @Test
    void aFaultThatRunsForOverAYearDoesNotBecomeTheYardstick() {
        assertThat(flags(history(36, i -> "kwh=3000 kw=" + (i < 20 ? 20 : 200))))
                .hasSize(16)
                .allMatch(flag -> flag.endsWith("kw-jump 900.00"));
    }

    @Test
    void theBillAYearAfterAFaultIsNotBlamed() {
        assertThat(flags(history(24, i -> "kwh=3000 kw=" + (i == 3 ? 200 : 20))))
                .containsExactly("3 kw-jump 900.00");
    }

    @Test
    void shortHistoriesAndIdleSeasonsAreQuiet() {
        assertThat(flags(history(4, i -> i == 2 ? "kwh=30000 kw=200" : "kwh=3000 kw=20")))
                .isEmpty();
        for (int months : new int[] {12, 18, 36})
            assertThat(flags(history(months, i -> i % 12 < 4 || i % 12 > 8 ? "kwh=0 kw=0" : "kwh=20000 kw=70")))
                    .isEmpty();
    }

    @Test
    void aCatchUpIsPricedAgainstTheSameKwhSpreadByDays() {
        Account account = Account.on(Sheet.from("2000-01-01", blocks("energy", KWH, "1000", "0.10", "0.20")))
                .month("2024-06", "kwh=200")
                .estimated()
                .month("2024-07", "kwh=200")
                .estimated()
                .month("2024-08", "kwh=2360")
                .month("2024-10", "kwh=900");
        // 20 + 20 + 100 + 1,360 x 0.20 = 412. At 30 kWh a day all 2,760 are in the first block: 276.
        assertThat(flags(account))
                .containsExactly(
                        "0 estimated",
                        "0 estimate-run",
                        "1 estimated",
                        "1 estimate-run",
                        "2 catch-up 136.00",
                        "3 period-gap");
    }

    @Test
    void aGoodEstimateHasNoCatchUp() {
        assertThat(flags(Account.on(demandRate())
                        .month("2024-06", "kwh=900 kw=5")
                        .estimated()
                        .month("2024-07", "kwh=950 kw=5")))
                .containsExactly("0 estimated");
    }

    @Test
    void aSizeLimitIsFlaggedWhereItIsFirstPassed() {
        Provisions.Remark limit =
                new Provisions.Remark("eligibility", Terms.above(KW, "50"), "It is for up to 50 kW.", Terms.INFERRED);
        Account account = Account.on(demandRate().providing(new Provisions(null, List.of(limit), List.of(), List.of())))
                .months("2024-01", 3, "kwh=9000 kw=48")
                .months("2024-04", 5, "kwh=9000 kw=55");
        assertThat(flags(account)).containsExactly("3 schedule-fit");
        assertThat(all(account).get(3).get(0).text()).endsWith("The same holds for 4 later bills.");
    }

    @Test
    void demandThatHasGrownIntoALargerScheduleIsFlaggedOnce() {
        Condition tooSmall = new Condition.Comparison(KW, Condition.Order.BELOW, Terms.value("50"));
        Provisions.Remark limit = new Provisions.Remark("eligibility", tooSmall, "It is for 50 kW.", Terms.INFERRED);
        Schedule large = new Schedule(
                "town/large",
                List.of(Sheet.from("2000-01-01", per("energy", KWH, "0.08"), per("demand", KW, "5"))
                        .providing(new Provisions(null, List.of(limit), List.of(), List.of()))
                        .version()));
        Account account = Account.on(Sheet.from(
                        "2000-01-01", per("energy", KWH, "0.1"), per("demand", Terms.named("billing_kw", KW), "5")))
                .months("2024-01", 3, "kwh=9000 kw=48")
                .months("2024-04", 5, "kwh=9000 kw=55");
        List<List<Flag>> flags = QuantityChecks.of(account.rebillings(), row -> null, own -> List.of(own, large));
        // 9,000 kWh at 0.02 less.
        assertThat(flags.get(5))
                .extracting(flag -> flag.code() + " " + flag.stake())
                .containsExactly("schedule-fit 180.00");
        assertThat(flags.stream().flatMap(List::stream)).hasSize(1);
    }

    @Test
    void aRefusedPeriodKeepsItsPlaceAndHasNoStake() {
        assertThat(flags(Account.on(demandRate())
                        .month("1999-11", "kwh=14400 kw=5")
                        .month("1999-12", "kwh=many")))
                .containsExactly("0 load-factor");
    }
}
