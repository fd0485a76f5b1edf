package org.rebill.engine.internal.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.rebill.engine.internal.fixture.Terms.KW;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.above;
import static org.rebill.engine.internal.fixture.Terms.amount;
import static org.rebill.engine.internal.fixture.Terms.blocks;
import static org.rebill.engine.internal.fixture.Terms.capped;
import static org.rebill.engine.internal.fixture.Terms.carry;
import static org.rebill.engine.internal.fixture.Terms.filed;
import static org.rebill.engine.internal.fixture.Terms.given;
import static org.rebill.engine.internal.fixture.Terms.minimum;
import static org.rebill.engine.internal.fixture.Terms.named;
import static org.rebill.engine.internal.fixture.Terms.once;
import static org.rebill.engine.internal.fixture.Terms.only;
import static org.rebill.engine.internal.fixture.Terms.op;
import static org.rebill.engine.internal.fixture.Terms.per;
import static org.rebill.engine.internal.fixture.Terms.percent;
import static org.rebill.engine.internal.fixture.Terms.value;
import static org.rebill.engine.internal.fixture.Terms.when;
import static org.rebill.engine.internal.tariff.Value.Operator.DIFFERENCE;
import static org.rebill.engine.internal.tariff.Value.Operator.EXCESS;
import static org.rebill.engine.internal.tariff.Value.Operator.LEAST;
import static org.rebill.engine.internal.tariff.Value.Operator.PRODUCT;
import static org.rebill.engine.internal.tariff.Value.Operator.QUOTIENT;
import static org.rebill.engine.internal.tariff.Value.Operator.SUM;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Sheet;

/** Amounts are model-labelled. Each bill is for 60 days on a month of 30, with 1,500 kWh and 10 kW, after a month of 100 kWh. */
class ProrationTest {
    private static final Value YEAR = new Value.LookBack(Window.Take.TOTAL, "kwh", new Window.Months(12), KWH);
    private static final Value BALANCE = new Value.Balance("bank");
    private static final Value DOLLARS = given("dollars", "$");

    private static Sheet sheet(Charge charge) {
        return Sheet.from("2020-01-01", charge)
                .carrying(carry("bank", op(SUM, BALANCE, KWH)))
                .prorating(27, 33, 30);
    }

    private static Account billed(Charge charge) {
        return Account.on(sheet(charge))
                .month("2023-12", "kwh=100 kw=10")
                .period("2024-01-01", "2024-02-29", "kwh=1500 kw=10 dollars=50 sub=200 contract=7");
    }

    private static Value banded(Value key, String edge) {
        return new Value.ByBand(
                "",
                key,
                List.of(new Value.Band(null, filed(edge), value("1")), new Value.Band(null, null, value("2"))),
                false);
    }

    static Stream<Arguments> clear() {
        return Stream.of(
                arguments("20.00", amount("fixed", "10")),
                arguments("10.00", once(amount("once", "10"))),
                arguments("20.00", per("demand", KW, "1")),
                arguments("14.00", per("contract-demand", given("contract", "kVA"), "1")),
                arguments(
                        "20.00",
                        per("ratchet", new Value.LookBack(Window.Take.HIGHEST, "kw", new Window.Months(12), KW), "1")),
                arguments("60.00", per("daily", Value.DAYS, "1")),
                arguments("600.00", per("daily-demand", KW, op(PRODUCT, "1", Value.DAYS))),
                arguments("20.00", amount("by-thirtieths", op(PRODUCT, "10", op(QUOTIENT, Value.DAYS, "30")))),
                arguments("80.00", amount("fixed-and-daily", op(SUM, "10", op(PRODUCT, "1", Value.DAYS)))),
                arguments("30.00", per("days-over", op(EXCESS, Value.DAYS, "30"), "1")),
                arguments("20.00", only(above("61", Value.DAYS), amount("days-test", "10"))),
                arguments("200.00", per("submeter", given("sub", "kWh"), "1")),
                arguments("1300.00", per("less-submeter", op(DIFFERENCE, KWH, given("sub", "kWh")), "1")),
                arguments("500.00", per("over-allowance", op(EXCESS, KWH, "500"), "1")),
                arguments("500.00", amount("in-a-product", op(PRODUCT, "1", named("over", op(EXCESS, KWH, "500"))))),
                arguments("2000.00", blocks("energy-blocks", KWH, "500", "1", "2")),
                arguments("1800.00", blocks("daily-blocks", KWH, op(PRODUCT, "20", Value.DAYS), "1", "2")),
                arguments("2000.00", blocks("blocks-per-kw", KWH, op(PRODUCT, "50", KW), "1", "2")),
                arguments("32.00", blocks("demand-blocks", KW, "4", "1", "2")),
                arguments("264.00", blocks("daily-demand-blocks", KW, "4", op(PRODUCT, "1", Value.DAYS), "2")),
                arguments("2200.00", blocks("annual-blocks", YEAR, "1000", "1", "2")),
                arguments("1600.00", blocks("annual-allowance", KWH, op(EXCESS, "3000", YEAR), "1", "2")),
                arguments("3000.00", per("annual-threshold", KWH, banded(YEAR, "1000"))),
                arguments("1500.00", per("monthly-threshold", KWH, banded(KWH, "1000"))),
                arguments("0.00", only(above(KWH, "1000"), amount("monthly-test", "10"))),
                arguments("20.00", only(above(op(QUOTIENT, KWH, Value.DAYS), "20"), amount("daily-average", "10"))),
                arguments("75000.00", per("sliding-price", KWH, op(DIFFERENCE, "200", op(QUOTIENT, KWH, KW)))),
                arguments("60.00", capped("30", per("capped", KWH, "1"))),
                arguments("100.00", minimum("contract-minimum", DOLLARS, "0")),
                arguments("100.00", per("balance", BALANCE, "1")),
                arguments("20.00", amount("branch", when(above(KW, "99"), KWH, "10"))),
                arguments("100.00", amount("said-monthly", new Value.Declared(DOLLARS, true))),
                arguments("10.00", amount("said-not", new Value.Declared(value("10"), false))),
                arguments(
                        "60.00",
                        amount("said-of-a-balance", op(LEAST, BALANCE, new Value.Declared(value("30"), true)))));
    }

    @ParameterizedTest
    @MethodSource("clear")
    void onlyAMonthsAmountIsProrated(String total, Charge charge) {
        assertThat(billed(charge).total()).as(charge.id()).isEqualTo(total);
        assertThat(sheet(charge).version().faults()).isEmpty();
    }

    static Stream<Arguments> unclear() {
        return Stream.of(
                arguments("5.00", percent("arrears", "10%", DOLLARS)),
                arguments("30.00", amount("limit-on-a-balance", op(LEAST, BALANCE, "30"))),
                arguments("2800.00", blocks("given-limit", KWH, given("sub", "kWh"), "1", "2")),
                arguments("1600.00", minimum("earlier-floor", YEAR, "0")),
                arguments("1610.00", amount("beside-a-year", op(SUM, "10", YEAR))),
                arguments("60000.00", amount("two-amounts", op(PRODUCT, op(EXCESS, KWH, "500"), Value.DAYS))));
    }

    @ParameterizedTest
    @MethodSource("unclear")
    void whatIsUnclearIsLeftAndReported(String total, Charge charge) {
        assertThat(billed(charge).total()).as(charge.id()).isEqualTo(total);
        assertThat(billed(charge).noteCodes()).contains("proration-unclear");
        assertThat(sheet(charge).version().faults())
                .singleElement()
                .asString()
                .startsWith("tariff.yaml:7: It is unclear")
                .contains("prorated: yes");
    }

    @ParameterizedTest
    @CsvSource({"01-26,26.00", "01-27,30.00", "02-02,30.00", "02-03,34.00"})
    void aPeriodWithinTheLimitsIsOneMonth(String last, String total) {
        assertThat(Account.on(sheet(amount("fixed", "30")))
                        .read(2024, "01-01 " + last, "kwh=0")
                        .total())
                .isEqualTo(total);
    }

    @Test
    void aProratedPeriodIsBlendedAcrossAChangeLikeAnyOther() {
        assertThat(Account.on(sheet(amount("fixed", "30")), Sheet.from("2024-02-10", amount("fixed", "30")))
                        .period("2024-01-01", "2024-02-29", "kwh=0")
                        .lines())
                .containsExactly("fixed 40.00", "fixed 10.00");
    }
}
