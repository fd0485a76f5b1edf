package org.rebill.engine.internal.price;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.engine.internal.fixture.Terms.KW;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.PLACE;
import static org.rebill.engine.internal.fixture.Terms.above;
import static org.rebill.engine.internal.fixture.Terms.amount;
import static org.rebill.engine.internal.fixture.Terms.filed;
import static org.rebill.engine.internal.fixture.Terms.given;
import static org.rebill.engine.internal.fixture.Terms.input;
import static org.rebill.engine.internal.fixture.Terms.named;
import static org.rebill.engine.internal.fixture.Terms.only;
import static org.rebill.engine.internal.fixture.Terms.op;
import static org.rebill.engine.internal.fixture.Terms.value;
import static org.rebill.engine.internal.fixture.Terms.when;
import static org.rebill.engine.internal.tariff.Value.Operator.GREATEST;
import static org.rebill.engine.internal.tariff.Value.Operator.PRODUCT;
import static org.rebill.engine.internal.tariff.Value.Operator.SUM;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Month;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.Biller;
import org.rebill.engine.Usage;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Rounding;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Season;
import org.rebill.engine.internal.tariff.Setting;
import org.rebill.engine.internal.tariff.Value;

/** Amounts are model-labelled. */
class EvaluatorTest {
    private static final Value ABSENT = given("absent", "kW");
    private static final List<Value.Band> BANDS = List.of(
            new Value.Band(filed("10"), filed("30"), value("1")), new Value.Band(filed("31"), filed("90"), value("2")));

    private static Account billing(Value amount, String inputs) {
        return Account.on(Sheet.from("2020-01-01", amount("amount", amount))).month("2024-06", inputs);
    }

    @ParameterizedTest
    @CsvSource({
        "SUM,8.25,8.00,8.00", "GREATEST,8.00,8.00,8.00", "LEAST,0.25,8.00,8.00", "FIRST,8.00,8.00,8.00",
        "PRODUCT,2.00,0.00,0.00", "DIFFERENCE,7.75,0.00,0.00", "QUOTIENT,32.00,0.00,0.00", "EXCESS,7.75,0.00,0.00",
        "REDUCED,6.00,8.00,0.00", "LESS,7.75,8.00,0.00", "CAPPED,0.25,8.00,0.00"
    })
    void eachOperatorTreatsAnAbsentOperandItsOwnWay(
            Value.Operator operator, String both, String noSecond, String noFirst) {
        assertThat(billing(op(operator, "8", "0.25"), "").total()).isEqualTo(both);
        assertThat(billing(op(operator, "8", ABSENT), "").total()).isEqualTo(noSecond);
        assertThat(billing(op(operator, ABSENT, "8"), "").total()).isEqualTo(noFirst);
    }

    @ParameterizedTest
    @CsvSource({"ABOVE,0,0,1", "AT_LEAST,0,1,1", "AT_MOST,1,1,0", "BELOW,1,0,0"})
    void aComparisonIsExactAtItsLimit(Condition.Order order, int under, int at, int over) {
        Value flag = when(new Condition.Comparison(KWH, order, value("5")), "1", null);
        assertThat(Stream.of("4.9", "5", "5.1")
                        .map(kwh -> billing(flag, "kwh=" + kwh).total()))
                .containsExactly(under + ".00", at + ".00", over + ".00");
    }

    @ParameterizedTest
    @CsvSource({
        "9,tariff-rule,",
        "10,1.00,false",
        "30,1.00,false",
        "30.5,2.00,true",
        "31,2.00,false",
        "90,2.00,false",
        "91,tariff-rule,"
    })
    void aValueTakesTheBandThatHoldsIt(String kw, String total, Boolean between) {
        Account account = billing(new Value.ByBand("kw", KW, BANDS, false), "kw=" + kw);
        assertThat(account.total()).isEqualTo(total);
        if (between != null)
            assertThat(account.noteCodes().contains("between-bands")).isEqualTo(between);
        else assertThat(account.refusal().cause()).containsAnyOf("begin at 10", "end at 90");
    }

    @Test
    void aListSumsTheBandsOfItsItems() {
        Schedule lamps = Sheet.schedule(Sheet.from(
                "2020-01-01", amount("lamps", new Value.Each(input("lamps", Input.Type.LIST, "W"), BANDS))));
        LocalDate day = LocalDate.parse("2024-06-01");
        assertThat(Biller.strict()
                        .bill(lamps, Usage.of(day, day).with("lamps", "20 40 50"))
                        .total())
                .isEqualTo("5.00");
        assertThat(Biller.strict().bill(lamps, Usage.of(day, day)).lines()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"kw=2,7.00", "kw=3,tariff-rule"})
    void aTableRefusesANumberThatItLacks(String inputs, String total) {
        assertThat(billing(new Value.ByNumber(KW, Map.of(Exact.of(2), value("7"))), inputs)
                        .total())
                .isEqualTo(total);
    }

    @Test
    void aRequiredInputRefusesOnlyTheBillThatReadsIt() {
        Input voltage = new Input(
                "voltage", Input.Type.CHOICE, "Voltage", "", null, null, false, List.of("high", "low"), true, "", null);
        Sheet sheet = Sheet.from(
                        "2020-01-01",
                        only(
                                Condition.all(List.of(above(KWH, "0"), new Condition.Is("voltage", "high"))),
                                amount("a", "5")))
                .asking(voltage);
        assertThat(Account.on(sheet)
                        .month("2024-05", "kwh=0")
                        .month("2024-06", "kwh=1")
                        .month("2024-07", "kwh=1 voltage=high")
                        .month("2024-08", "kwh=1 voltage=low")
                        .totals())
                .containsExactly("0.00", "missing-input", "5.00", "0.00");
        assertThat(billing(new Value.Required(ABSENT, "It is not known", "Give it"), "")
                        .refusal()
                        .cause())
                .isEqualTo("It is not known");
    }

    @Test
    void aConditionCanAskWhatIsGiven() {
        Value both = op(
                SUM,
                when(new Condition.MeasureGiven(Measure.KW), "1", null),
                when(new Condition.InputGiven(((Value.Given) ABSENT).input()), op(PRODUCT, ABSENT, "10"), "100"));
        assertThat(billing(both, "").total()).isEqualTo("100.00");
        assertThat(billing(both, "kw=0 absent=2").total()).isEqualTo("21.00");
    }

    @ParameterizedTest
    @CsvSource({"kw=100,100.00", "kw=100 pf=0.9,100.00", "kw=100 pf=0.8,118.75", "kw=0 pf=0.8,0.00"})
    void demandRisesOnlyUnderThePowerFactorsThreshold(String inputs, String total) {
        Value adjusted = new Value.PowerFactorAdjusted(
                KW, input("pf", Input.Type.POWER_FACTOR, ""), Step.of(filed("90%")), Step.of(filed("95%")));
        assertThat(billing(adjusted, inputs).total()).isEqualTo(total);
    }

    @Test
    void theBillShowsTheDemandThatItsChargesRead() {
        assertThat(billing(named(InputNames.BILLING_KW, op(GREATEST, KW, "25")), "kw=10")
                        .bill()
                        .billingKw())
                .isEqualTo(Exact.of(25));
        assertThat(billing(named("other", KW), "kw=10").bill().billingKw()).isNull();
    }

    @Test
    void namesThatDoubleAtEachLevelAreWorkedOutOnce() {
        Condition condition = above(KWH, "0");
        Value value = KWH;
        for (int level = 0; level < 50; level++) {
            condition = new Condition.Named("c" + level, new Condition.All(List.of(condition, condition)), PLACE);
            value = named("q" + level, op(SUM, value, value));
        }
        PricedBill bill = billing(when(condition, value, null), "kwh=1").bill();
        assertThat(bill.total()).isEqualTo((1L << 50) + ".00");
        assertThat(bill.lines().get(0).working()).hasSize(51);
    }

    @Test
    void aNumberThatKeepsSquaringIsRefusedWhereItGrowsTooLong() {
        Value value = KWH;
        for (int level = 1; level <= 40; level++)
            value = new Value.Named("q" + level, "", op(PRODUCT, value, value), new Place("tariff.yaml", level));
        // 101 to the power of 512 has 1,027 digits, and its square 2,053.
        assertThat(billing(value, "kwh=101").refusal().toString())
                .startsWith("tariff.yaml:10: A number worked out here has more than 2000 digits");
        assertThat(billing(value, "kwh=0.1").total()).isEqualTo("bad-tariff");
    }

    @Test
    void aBillThatTakesTooManyStepsIsRefusedAtItsClause() {
        Value large = KWH;
        for (int level = 0; level < 9; level++) large = named("q" + level, op(PRODUCT, large, large));
        Value costly = op(SUM, Collections.nCopies(6000, large).toArray());
        assertThat(billing(costly, "kwh=101").refusal().toString())
                .startsWith("tariff.yaml:7: One bill takes more than 5000000 steps");
    }

    @Test
    void conditionsCombine() {
        Condition big = above(KWH, "5");
        Condition june = new Condition.InCycles(Season.ofCycles(Month.JUNE, Month.JUNE));
        Condition primary = new Condition.Yes(input("primary", Input.Type.YES_NO, ""));
        Value flags = op(
                SUM,
                when(new Condition.Any(List.of(big, primary)), "1", null),
                when(june, "10", null),
                when(above(ABSENT, "-1"), "100", null));
        assertThat(Account.on(Sheet.from("2020-01-01", amount("flags", flags)))
                        .month("2024-05", "kwh=1 primary=no")
                        .month("2024-06", "kwh=9")
                        .month("2024-07", "kwh=1 primary=yes")
                        .totals())
                .containsExactly("0.00", "11.00", "1.00");
    }

    @Test
    void aChoiceLooksUpItsEntryAndRoundsAsTheTariffSays() {
        Value table = new Value.ByOption(
                "class",
                input("class", Input.Type.CHOICE, "", "a", "b"),
                Map.of("a", value("1.25"), "b", value("2.75")));
        Value rounded = new Value.Rounded(table, Setting.fixed(Optional.of(new Rounding(Step.ONE, RoundingMode.UP))));
        assertThat(billing(rounded, "class=b").total()).isEqualTo("3.00");
        assertThat(billing(new Value.Rounded(table, Setting.fixed(Optional.empty())), "class=a")
                        .total())
                .isEqualTo("1.25");
        assertThat(billing(op(PRODUCT, KWH, op(SUM, rounded, ABSENT)), "kwh=1").note("use-unpriced"))
                .contains("\"class\" and \"absent\" are not given");
    }
}
