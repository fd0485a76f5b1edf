package org.rebill.engine.internal.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.above;
import static org.rebill.engine.internal.fixture.Terms.amount;
import static org.rebill.engine.internal.fixture.Terms.credit;
import static org.rebill.engine.internal.fixture.Terms.dated;
import static org.rebill.engine.internal.fixture.Terms.filed;
import static org.rebill.engine.internal.fixture.Terms.in;
import static org.rebill.engine.internal.fixture.Terms.lines;
import static org.rebill.engine.internal.fixture.Terms.minimum;
import static org.rebill.engine.internal.fixture.Terms.once;
import static org.rebill.engine.internal.fixture.Terms.only;
import static org.rebill.engine.internal.fixture.Terms.per;
import static org.rebill.engine.internal.fixture.Terms.percent;
import static org.rebill.engine.internal.fixture.Terms.season;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.fixture.Terms;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/** Amounts are model-labelled. The new version has the last 10 of June's 30 days. */
class ChargeLinesTest {
    private static final Charge ENERGY = per("energy", KWH, "0.10");

    private static Account across(Sheet old, Charge... next) {
        return Account.on(old, Sheet.from("2024-06-21", next)).month("2024-06", "kwh=60");
    }

    private static Sheet old(Charge... charges) {
        return Sheet.from("2020-01-01", charges);
    }

    @Test
    void eachVersionsMinimumSeesItsShareOfAChargeBilledOnce() {
        Charge[] charges = {
            once(amount("customer", "20")), ENERGY, minimum("minimum", "25", lines("customer", "energy"))
        };
        assertThat(across(old(charges), charges).total()).isEqualTo("26.00");
    }

    @Test
    void aChargeThatEitherVersionMarksOnceIsBilledOnce() {
        assertThat(across(old(amount("customer", "12")), once(amount("customer", "20")))
                        .lines())
                .containsExactly("customer 20.00");
        assertThat(across(old(once(amount("customer", "12"))), amount("customer", "20"))
                        .lines())
                .containsExactly("customer 20.00");
    }

    @Test
    void aChargeThatOnlyTheOldVersionMarksOnceIsNotProrated() {
        assertThat(Account.on(
                                old(once(amount("customer", "12"))),
                                Sheet.from("2024-06-21", amount("customer", "20"))
                                        .prorating(10, 20, 15))
                        .month("2024-06", "")
                        .total())
                .isEqualTo("20.00");
    }

    @Test
    void aNewChargeBilledOnceIsTaxedInFull() {
        assertThat(across(old(ENERGY), once(amount("postage", "3")), percent("tax", "10%", lines("postage")))
                        .lines())
                .containsExactly("energy 4.00", "postage 3.00", "tax 0.30");
    }

    @Test
    void aChargeBilledOnceThatTheLastVersionDropsIsNoted() {
        Account account = across(old(once(amount("postage", "3"))), ENERGY);
        assertThat(account.lines()).containsExactly("energy 2.00");
        assertThat(account.note("charge-dropped")).contains("postage");
        assertThat(across(old(only(above(KWH, "99"), once(amount("postage", "3")))), ENERGY)
                        .note("charge-dropped"))
                .isEmpty();
    }

    @Test
    void aChargeBilledOnceWhoseDatesMissTheLastDayIsNoted() {
        Account account = Account.on(old(only(in(season("06-01", "06-10")), once(amount("levy", "50")))))
                .month("2024-06", "");
        assertThat(account.note("charge-dropped")).contains("levy", "2024-06-01 to 2024-06-10");
        assertThat(account.month("2024-07", "").noteCodes()).isEmpty();
    }

    @Test
    void aTaxBilledOnceSeesAChargeUnderItsOldName() {
        Charge renamed = per("supply", KWH, "0.10");
        assertThat(across(
                                old(ENERGY, amount("exempt", "30"), once(percent("tax", "10%", lines("energy")))),
                                renamed,
                                once(percent("tax", "10%", lines("supply"))))
                        .lines())
                .endsWith("tax 0.60");
        assertThat(across(old(ENERGY), renamed, once(percent("tax", "10%", new Value.Lines(Set.of("supply"), true))))
                        .lines())
                .endsWith("tax 0.60");
        assertThat(across(old(ENERGY), renamed, once(percent("tax", "10%", lines("supply"))))
                        .lines())
                .endsWith("tax 0.20");
    }

    @Test
    void aPercentageThatChangesTakesEachLineByDays() {
        assertThat(Account.on(old(
                                amount("base", dated("30", "2024-06-11", "60")),
                                percent("tax", dated("10%", "2024-06-21", "20%"), lines("base"))))
                        .month("2024-06", "")
                        .lines())
                .containsExactly("base 10.00", "base 40.00", "tax 3.00", "tax 4.00");
    }

    @Test
    void theTotalIsRoundedOnceAcrossVersions() {
        Charge energy = per("energy", KWH, "0.100013");
        assertThat(Account.on(
                                old(energy).rounding(Version.RoundingPoint.TOTAL_ONLY),
                                Sheet.from("2024-06-16", energy).rounding(Version.RoundingPoint.TOTAL_ONLY))
                        .month("2024-06", "kwh=900")
                        .lines())
                .containsExactly("energy 45.01", "energy 45.01", "rounding -0.01");
    }

    @Test
    void eachVersionTakesItsOwnMonthOfAFactor() {
        IntFunction<Charge> fuel = back -> per(
                "fuel",
                KWH,
                new Value.Given(
                        new Input("fuel", Input.Type.NUMBER, "", "", null, null, false, List.of(), true, "", back)));
        Factors factors = new Factors(
                "fuel.csv", Map.of("fuel", Map.of(YearMonth.of(2024, 5), "0.1", YearMonth.of(2024, 6), "0.4")));
        Account account = across(old(fuel.apply(1)), fuel.apply(0))
                .with(new BillingOptions(false, null, GapPolicy.REFUSE, factors));
        assertThat(account.lines()).containsExactly("fuel 4.00", "fuel 8.00");
        assertThat(account.month("2024-07", "kwh=1").refusal().cause())
                .contains("fuel.csv has no \"fuel\" for 2024-07");
    }

    @ParameterizedTest
    @CsvSource({"100,110.00", "-100,-100.00"})
    void onlyAnAmountThatIsOwedCostsMoreWhenLate(String amount, String gross) {
        Provisions terms =
                new Provisions(new Provisions.Gross(filed("10%"), filed("15")), List.of(), List.of(), List.of());
        assertThat(Account.on(old(amount("a", amount)).providing(terms))
                        .month("2024-06", "")
                        .bill()
                        .gross())
                .contains(new BigDecimal(gross));
    }

    @Test
    void aRefusalHoldsIfItDoesOnAnyDay() {
        Provisions bar = new Provisions(
                null,
                List.of(),
                List.of(new Provisions.Bar(
                        new Condition.Not(Terms.from("2024-06-11")), "Closed", "Wait", Figure.UNCITED)),
                List.of());
        assertThat(Account.on(old(ENERGY).providing(bar))
                        .months("2024-06", 2, "kwh=60")
                        .totals())
                .containsExactly("tariff-rule", "6.00");
    }

    @Test
    void chargesThatReadEachOtherAreRefusedAtTheirPlace() {
        assertThat(Account.on(old(amount("a", lines("b")), percent("b", "5%", lines("a"))))
                        .month("2024-06", "")
                        .refusal()
                        .toString())
                .startsWith("tariff.yaml:7: The charge \"a\" depends on itself");
    }

    @Test
    void theFirstBillIsTheAccountsNotTheSchedules() {
        Sheet sheet = old(only(Condition.FIRST_BILL, amount("connection", "50")));
        assertThat(Account.on(sheet)
                        .month("2024-06", "")
                        .movingTo(new Schedule("town/farm", List.of(sheet.version())))
                        .month("2024-07", "")
                        .totals())
                .containsExactly("50.00", "0.00");
    }

    @ParameterizedTest
    @CsvSource({"PER_LINE,0.00", "TOTAL_ONLY,4.00"})
    void aPercentageIsOfLinesAsTheyAreRounded(Version.RoundingPoint point, String total) {
        assertThat(Account.on(old(amount("a", "0.004"), percent("b", "100000%", lines("a")))
                                .rounding(point))
                        .month("2024-06", "")
                        .total())
                .isEqualTo(total);
    }

    @Test
    void chargesBilledOnceByTwoVersionsMakeNoCircle() {
        Sheet earlier = old(
                ENERGY,
                once(amount("fee", "3")),
                percent("levy", "10%", lines("fee")),
                percent("surtax", "50%", lines("levy")));
        Charge discount = once(credit(percent("discount", "50%", new Value.Lines(Set.of(), true))));
        assertThat(across(earlier, discount, once(minimum("fee", "1", lines("discount"))))
                        .lines())
                .containsExactly("energy 4.00", "levy 0.20", "surtax 0.10", "discount -2.00", "fee 3.00");
    }
}
