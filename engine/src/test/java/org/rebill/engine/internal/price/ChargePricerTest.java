package org.rebill.engine.internal.price;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.engine.internal.fixture.Terms.KW;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.above;
import static org.rebill.engine.internal.fixture.Terms.amount;
import static org.rebill.engine.internal.fixture.Terms.blocks;
import static org.rebill.engine.internal.fixture.Terms.capped;
import static org.rebill.engine.internal.fixture.Terms.charge;
import static org.rebill.engine.internal.fixture.Terms.credit;
import static org.rebill.engine.internal.fixture.Terms.given;
import static org.rebill.engine.internal.fixture.Terms.lines;
import static org.rebill.engine.internal.fixture.Terms.minimum;
import static org.rebill.engine.internal.fixture.Terms.named;
import static org.rebill.engine.internal.fixture.Terms.only;
import static org.rebill.engine.internal.fixture.Terms.op;
import static org.rebill.engine.internal.fixture.Terms.per;
import static org.rebill.engine.internal.fixture.Terms.percent;
import static org.rebill.engine.internal.fixture.Terms.sized;
import static org.rebill.engine.internal.fixture.Terms.value;
import static org.rebill.engine.internal.tariff.Value.Operator.DIFFERENCE;
import static org.rebill.engine.internal.tariff.Value.Operator.PRODUCT;
import static org.rebill.engine.internal.tariff.Value.Operator.QUOTIENT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/** Amounts are model-labelled. */
class ChargePricerTest {
    private static Account unchanged(String inputs, Charge... charges) {
        return Account.on(Sheet.from("2020-01-01", charges), Sheet.from("2024-06-11", charges))
                .month("2024-06", inputs);
    }

    private static Account june(String inputs, Charge... charges) {
        return Account.on(Sheet.from("2020-01-01", charges)).month("2024-06", inputs);
    }

    private static List<String> working(Line line) {
        return line.working().stream()
                .map(step -> step.label() + " = " + step.arithmetic())
                .toList();
    }

    @Test
    void aPriceThatSlidesWithUseIsNotShared() {
        Value price = op(DIFFERENCE, "0.10", op(PRODUCT, op(QUOTIENT, KWH, KW), "0.0001"));
        assertThat(unchanged("kwh=30000 kw=100", per("energy", KWH, price)).lines())
                .containsExactly("energy 700.00", "energy 1400.00");
    }

    @Test
    void aStretchShowsItsRealKwhAndLimits() {
        Line first = Account.on(
                        Sheet.from("2020-01-01", blocks("energy", KWH, "600", "0.10", "0.14")),
                        Sheet.from("2024-06-21", amount("other", "1")))
                .month("2024-06", "kwh=900 kwh_before_change=720")
                .bill()
                .lines()
                .get(0);
        assertThat(first.quantity()).isEqualTo(Exact.of(720));
        assertThat(first.blocks())
                .extracting(use -> use.quantity() + " x " + use.price())
                .containsExactly("400 x 0.10", "320 x 0.14");
        assertThat(working(first))
                .containsExactly(
                        "energy, units billed = 720 [kWh, split as given]",
                        "energy, block 1 size = 600 x 20 days / 30",
                        "energy, block 1 = first 400 units x $0.10",
                        "energy, block 2 = remaining 320 units x $0.14",
                        "energy = 40 + 44.8");
    }

    @Test
    void demandAtSoMuchADayKeepsItsKw() {
        Line first = unchanged("kw=100", per("demand", KW, op(PRODUCT, "0.50", Value.DAYS)))
                .bill()
                .lines()
                .get(0);
        assertThat(first.quantity() + " x " + first.price() + " = " + first.amount())
                .isEqualTo("100 x 5 = 500.00");
    }

    @Test
    void aTestOfTheDaysSeesTheWholePeriod() {
        assertThat(unchanged("", only(above(Value.DAYS, "25"), amount("customer", "30")))
                        .total())
                .isEqualTo("30.00");
    }

    @Test
    void capsAndFlatBlocksTakeTheirShare() {
        List<Charge.Block> flatFirst = List.of(
                new Charge.Block(value("30"), false, value("6.00"), true),
                new Charge.Block(null, false, value("0.10"), false));
        assertThat(unchanged(
                                "kwh=330",
                                charge("energy", new Charge.Blocks(KWH, "kWh", flatFirst, null, null)),
                                credit(capped("9", percent("help", "50%", lines("energy")))))
                        .lines())
                .containsExactly("energy 12.00", "help -3.00", "energy 24.00", "help -6.00");
    }

    @Test
    void aCapLimitsANegativeAmountToo() {
        assertThat(june("kwh=100", capped("2", per("fuel", KWH, "-0.05"))).total())
                .isEqualTo("-2.00");
    }

    @ParameterizedTest
    @CsvSource({"PER_LINE,0.01", "PER_BLOCK,0.02", "TOTAL_ONLY,0.01"})
    void centsAreRoundedWhereTheTariffSays(Version.RoundingPoint point, String total) {
        assertThat(Account.on(Sheet.from("2020-01-01", blocks("energy", KWH, "1", "0.005", "0.005"))
                                .rounding(point))
                        .month("2024-06", "kwh=2")
                        .total())
                .isEqualTo(total);
    }

    @Test
    void aMinimumIsRoundedBeforeItIsComparedUnlessOnlyTheTotalIs() {
        Charge[] charges = {amount("energy", "1"), minimum("minimum", "1.004", lines("energy"))};
        assertThat(june("", charges).lines()).containsExactly("energy 1.00");
        assertThat(Account.on(Sheet.from("2020-01-01", charges).rounding(Version.RoundingPoint.TOTAL_ONLY))
                        .month("2024-06", "")
                        .lines())
                .containsExactly("energy 1.00", "minimum 0.00");
    }

    @ParameterizedTest
    @CsvSource({"20%,125.00", "100%,tariff-rule"})
    void aGrossedUpTaxIsAShareOfItselfToo(String rate, String total) {
        assertThat(june(
                                "",
                                amount("energy", "100"),
                                charge("tax", new Charge.Percentage(value(rate), lines("energy"), true)))
                        .total())
                .isEqualTo(total);
    }

    @Test
    void blocksRefuseWhatTheyCannotPrice() {
        assertThat(june("kwh=5", blocks("energy", op(DIFFERENCE, KWH, "9"), "10", "1", "2"))
                        .refusal()
                        .cause())
                .contains("negative quantity");
        assertThat(june("kwh=5", blocks("energy", KWH, "-1", "1", "2"))
                        .refusal()
                        .cause())
                .contains("negative size");
        assertThat(june("kwh=5", blocks("energy", KWH, given("size", "kWh"), "1", "2"))
                        .total())
                .isEqualTo("missing-input");
        Charge closed = charge(
                "energy",
                new Charge.Blocks(
                        KWH, "kWh", List.of(new Charge.Block(value("4"), false, value("1"), false)), null, null));
        assertThat(june("kwh=5", closed).refusal().cause()).contains("1 kWh unpriced");
        assertThat(june(
                                "kwh=5",
                                charge(
                                        "energy",
                                        new Charge.Blocks(
                                                KWH,
                                                "kWh",
                                                sized("1", "1", "2"),
                                                new Charge.Sharing(value("4"), null),
                                                null)))
                        .refusal()
                        .cause())
                .contains("less than its own quantity");
        assertThat(june("kwh=5", blocks("energy", KWH, "0", "1", "2")).total()).isEqualTo("10.00");
    }

    @ParameterizedTest
    @CsvSource({"5000,3000,", "5000,3001,a gap", "2000,2000,", "2000,2001,an overlap", "3000,9000,"})
    void useThatReachesAGapBetweenBlocksIsNoted(int lastBegins, int kwh, String fault) {
        List<Charge.Block> blocks = sized("1000", "0.07", "2000", "0.06", "0.05");
        String note = june(
                        "kwh=" + kwh,
                        charge(
                                "energy",
                                new Charge.Blocks(
                                        KWH, "kWh", blocks, null, Charge.Gap.between(blocks, Exact.of(lastBegins)))))
                .note("block-gap");
        if (fault == null) assertThat(note).isEmpty();
        else assertThat(note).contains(fault, "3000", "" + lastBegins);
    }

    @Test
    void aCompiledTableExplainsItselfStepByStep() {
        Line line = june("kwh=150", blocks("energy", KWH, named("allowance", "100"), "0.10", "0.20"))
                .bill()
                .lines()
                .get(0);
        assertThat(line.step().kind()).isEqualTo(Step.Kind.DEFERRED);
        assertThat(line.blocks()).extracting(use -> use.amount().toString()).containsExactly("10", "10");
        assertThat(working(line)).startsWith("energy, block 1 = first 100 units x $0.10");
        assertThat(line.price()).isEmpty();
    }

    @Test
    void aPriceInMillsIsATenthOfACent() {
        assertThat(june("kwh=2000", charge("fuel", new Charge.PerUnit(KWH, "kWh", value("1.7"), true)))
                        .total())
                .isEqualTo("3.40");
    }
}
