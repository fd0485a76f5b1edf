package org.rebill.engine.internal.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.engine.internal.fixture.Terms.EXPORTED;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.amount;
import static org.rebill.engine.internal.fixture.Terms.blocks;
import static org.rebill.engine.internal.fixture.Terms.capped;
import static org.rebill.engine.internal.fixture.Terms.dated;
import static org.rebill.engine.internal.fixture.Terms.filed;
import static org.rebill.engine.internal.fixture.Terms.given;
import static org.rebill.engine.internal.fixture.Terms.in;
import static org.rebill.engine.internal.fixture.Terms.inferred;
import static org.rebill.engine.internal.fixture.Terms.named;
import static org.rebill.engine.internal.fixture.Terms.only;
import static org.rebill.engine.internal.fixture.Terms.op;
import static org.rebill.engine.internal.fixture.Terms.per;
import static org.rebill.engine.internal.fixture.Terms.season;
import static org.rebill.engine.internal.fixture.Terms.value;
import static org.rebill.engine.internal.fixture.Terms.when;
import static org.rebill.engine.internal.tariff.Value.Operator.PRODUCT;
import static org.rebill.engine.internal.tariff.Value.Operator.SUM;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/** Amounts are model-labelled. */
class CutsTest {
    private static final Condition SUMMER = in(season("06-11", "09-30"));

    private static Account frontLoaded(Charge... charges) {
        return Account.on(Sheet.from("2020-01-01", charges))
                .metered("2024-06-01", 1440, 30, day -> day < 15 ? 60 : 0)
                .month("2024-06", "");
    }

    @Test
    void aRowThatRepeatsThePriceCutsNothing() {
        assertThat(frontLoaded(blocks("energy", KWH, "1000", dated("0.10", "2024-06-16", "0.100"), "0.20"))
                        .lines())
                .containsExactly("energy 90.00");
    }

    @Test
    void aChangeOfLimitCutsThoughTheWholePeriodIsUnderBoth() {
        // 900 kWh against half of 1,000.
        assertThat(frontLoaded(blocks("energy", KWH, dated("1000", "2024-06-16", "2000"), "0.10", "0.20"))
                        .lines())
                .containsExactly("energy 130.00");
    }

    @Test
    void aPriceInABlockThatIsNotReachedCutsNothing() {
        assertThat(frontLoaded(blocks("energy", KWH, "1000", "0.10", when(SUMMER, "0.30", "0.20")))
                        .lines())
                .containsExactly("energy 90.00");
    }

    @Test
    void joinedDaysAreCutAfterAllIfTheirOwnUseReachesAChangedPrice() {
        // The first 15 days hold all the use, and so reach the second block. 600 kWh against a third of 1,000, then 300
        // against a sixth.
        assertThat(frontLoaded(blocks(
                                "energy",
                                KWH,
                                "1000",
                                dated("0.12", "2024-06-16", "0.15"),
                                when(SUMMER, "0.30", "0.21")))
                        .lines())
                .containsExactly("energy 96.00", "energy 60.00");
    }

    @Test
    void onlyTheChargeThatChangesIsCut() {
        assertThat(frontLoaded(amount("customer", "9"), only(SUMMER, amount("rider", "9")))
                        .lines())
                .containsExactly("customer 9.00", "rider 6.00");
    }

    @Test
    void aRiderEndsAfterItsLastDay() {
        Condition dates = new Condition.Between(new Span(LocalDate.parse("2024-06-02"), LocalDate.parse("2024-06-29")));
        assertThat(frontLoaded(only(dates, amount("rider", "30"))).total()).isEqualTo("28.00");
    }

    @Test
    void aSeasonFromTheLeapDayBeginsOnTheFirstOfMarchInOtherYears() {
        assertThat(Account.on(Sheet.from("2020-01-01", only(in(season("02-29", "05-31")), amount("rider", "30"))))
                        .period("2023-02-09", "2023-03-10", "")
                        .period("2024-02-10", "2024-03-10", "")
                        .totals())
                .containsExactly("10.00", "11.00");
    }

    @Test
    void anInferredRowMarksTheBillThoughItIsJoinedToAPrintedOne() {
        assertThat(frontLoaded(per("energy", KWH, dated(inferred("0.10"), "2024-06-16", "0.10")))
                        .total())
                .isEqualTo("inferred");
    }

    @Test
    void theLastDayAndAsOfPickDatedPricesButNotSeasons() {
        Charge[] charges = {amount("dated", dated("30", "2024-06-21", "60")), only(SUMMER, amount("seasonal", "30"))};
        Account lastDay = Account.on(Sheet.from("2020-01-01", charges).changing(Version.RateChange.LAST_DAY))
                .month("2024-06", "");
        assertThat(lastDay.lines()).containsExactly("dated 60.00", "seasonal 20.00");
        assertThat(lastDay.noteCodes()).containsExactly("rate-change");
        assertThat(lastDay.month("2024-07", "").noteCodes()).isEmpty();
        assertThat(Account.on(Sheet.from("2020-01-01", charges))
                        .with(new BillingOptions(false, LocalDate.parse("2024-01-01"), GapPolicy.REFUSE, Factors.NONE))
                        .month("2024-06", "")
                        .lines())
                .containsExactly("dated 30.00", "seasonal 20.00");
    }

    @Test
    void theSameArithmeticOnOtherNumbersOrMeasuresIsCut() {
        assertThat(frontLoaded(amount("a", when(SUMMER, op(SUM, "2", "2"), op(PRODUCT, "2", "2"))))
                        .lines())
                .hasSize(2);
        assertThat(frontLoaded(amount("a", when(SUMMER, op(SUM, "1", "3"), op(SUM, "2", "2"))))
                        .lines())
                .hasSize(2);
        assertThat(frontLoaded(amount("a", when(SUMMER, Value.DAYS, "30"))).lines())
                .hasSize(2);
        assertThat(frontLoaded(amount("a", when(SUMMER, Value.ONE, "1"))).lines())
                .hasSize(1);
        assertThat(frontLoaded(capped(
                                given("cap", ""),
                                amount("a", when(SUMMER, op(SUM, KWH, "2"), named("q", op(SUM, KWH, "2.0"))))))
                        .lines())
                .hasSize(1);
        Sheet either = Sheet.from("2020-01-01", amount("a", when(SUMMER, KWH, EXPORTED)));
        assertThat(Account.on(either).month("2024-06", "kwh=30 kwh_exported=30").lines())
                .hasSize(2);
    }

    @Test
    void rulesThatWouldRefuseTheWholePeriodStillBillTheirOwnDays() {
        Value small = new Value.ByBand("kwh", KWH, List.of(new Value.Band(null, filed("500"), value("30"))), false);
        assertThat(frontLoaded(amount("a", dated("60", "2024-06-16", small))).lines())
                .containsExactly("a 30.00", "a 15.00");
    }
}
