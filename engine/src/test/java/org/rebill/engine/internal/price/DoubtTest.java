package org.rebill.engine.internal.price;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.engine.internal.fixture.Terms.INFERRED;
import static org.rebill.engine.internal.fixture.Terms.KW;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.PLACE;
import static org.rebill.engine.internal.fixture.Terms.above;
import static org.rebill.engine.internal.fixture.Terms.amount;
import static org.rebill.engine.internal.fixture.Terms.blocks;
import static org.rebill.engine.internal.fixture.Terms.capped;
import static org.rebill.engine.internal.fixture.Terms.charge;
import static org.rebill.engine.internal.fixture.Terms.filed;
import static org.rebill.engine.internal.fixture.Terms.given;
import static org.rebill.engine.internal.fixture.Terms.inferred;
import static org.rebill.engine.internal.fixture.Terms.input;
import static org.rebill.engine.internal.fixture.Terms.lines;
import static org.rebill.engine.internal.fixture.Terms.minimum;
import static org.rebill.engine.internal.fixture.Terms.named;
import static org.rebill.engine.internal.fixture.Terms.only;
import static org.rebill.engine.internal.fixture.Terms.op;
import static org.rebill.engine.internal.fixture.Terms.per;
import static org.rebill.engine.internal.fixture.Terms.value;
import static org.rebill.engine.internal.fixture.Terms.when;
import static org.rebill.engine.internal.tariff.Value.Operator.DIFFERENCE;
import static org.rebill.engine.internal.tariff.Value.Operator.EXCESS;
import static org.rebill.engine.internal.tariff.Value.Operator.GREATEST;
import static org.rebill.engine.internal.tariff.Value.Operator.LEAST;
import static org.rebill.engine.internal.tariff.Value.Operator.PRODUCT;
import static org.rebill.engine.internal.tariff.Value.Operator.QUOTIENT;

import java.time.Month;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rebill.engine.Note;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Window;

/** Amounts are model-labelled. Hourly reads of 20 kWh give only a lower bound on a 15-minute demand. */
class DoubtTest {
    private static Account hourly(Charge... charges) {
        return Account.on(Sheet.from("2020-01-01", charges).demandOver(15))
                .metered("2024-06-01", 60, 720, slot -> 20)
                .month("2024-06", "");
    }

    private static Account june(String inputs, Charge... charges) {
        return Account.on(Sheet.from("2020-01-01", charges)).month("2024-06", inputs);
    }

    static Stream<Charge> chargesThatAHigherDemandWouldChange() {
        return Stream.of(
                per("floor", op(GREATEST, KW, "25"), "10"),
                per("excess", op(EXCESS, KW, "25"), "10"),
                blocks("on-an-edge", KW, "20", "5", "3"),
                blocks("free-block", KW, "25", "0", "3"),
                only(above(KW, "25"), amount("threshold", "10")),
                amount("choice", when(above(KW, "25"), "10", "5")),
                amount("no-else", when(above(KW, "25"), "10", null)),
                minimum("minimum", KW, "25"),
                amount("taken-away", op(LEAST, op(DIFFERENCE, "100", KW), "50")),
                amount("divided-by", op(LEAST, op(QUOTIENT, "2000", KW), "50")),
                amount("negated", op(LEAST, op(PRODUCT, KW, "-1"), "-30")),
                amount(
                        "no-band",
                        new Value.ByBand(
                                "kw",
                                KW,
                                List.of(
                                        new Value.Band(null, filed("25"), given("absent", "kW")),
                                        new Value.Band(null, null, value("9"))),
                                false)));
    }

    @ParameterizedTest
    @MethodSource("chargesThatAHigherDemandWouldChange")
    void aLowerBoundMarksTheBill(Charge charge) {
        assertThat(hourly(charge).total()).isEqualTo("inferred");
        assertThat(hourly(charge).allowingInferred().bill().inferences()).hasSize(1);
    }

    @Test
    void aLowerBoundAboveACapOrTimesNothingIsCertain() {
        assertThat(hourly(capped("50", per("capped", KW, "10")), per("free", KW, "0"))
                        .total())
                .isEqualTo("50.00");
    }

    @Test
    void aDoubtThatArrivesTwiceIsListedOnce() {
        assertThat(hourly(per("demand", KW, "1"), amount("rest", op(DIFFERENCE, "99", KW)))
                        .allowingInferred()
                        .bill()
                        .inferences())
                .hasSize(1);
    }

    static Stream<Charge> chargesThatAnInferredFigureSpares() {
        return Stream.of(
                only(above(KWH, inferred("1000")), amount("when", "50")),
                only(new Condition.Not(above(inferred("1000"), KWH)), amount("unless", "50")),
                amount("choice", when(above(KWH, inferred("1000")), "50", "0")),
                per("excess", op(EXCESS, KWH, inferred("1000")), "1"),
                minimum("minimum", inferred("20"), lines("energy")));
    }

    @ParameterizedTest
    @MethodSource("chargesThatAnInferredFigureSpares")
    void anInferredThresholdThatSparesAChargeBillsWithANote(Charge charge) {
        Account account = june("kwh=900", per("energy", KWH, "0.10"), charge);
        assertThat(account.total()).isEqualTo("90.00");
        assertThat(account.noteCodes()).containsExactly("inferred-threshold");
    }

    @Test
    void anInferredThresholdThatImposesAChargeMarksIt() {
        for (Charge charge : List.of(
                only(above(KWH, inferred("100")), amount("when", "50")),
                only(new Condition.Not(above(inferred("100"), KWH)), amount("unless", "50")),
                only(new Condition.All(List.of(above(KWH, inferred("100")), above(KWH, "1"))), amount("both", "50")),
                amount("choice", when(above(KWH, inferred("100")), "50", "0")),
                amount("rule", new Value.Cited(value("50"), "the rule", INFERRED)),
                new Charge(
                        "clause",
                        "clause",
                        INFERRED,
                        PLACE,
                        Condition.ALWAYS,
                        false,
                        new Charge.Amount(value("50")),
                        null,
                        null,
                        false)))
            assertThat(june("kwh=900", charge).allowingInferred().noteCodes())
                    .as(charge.id())
                    .containsExactly("inferred");
    }

    @Test
    void useThatAnAbsentInputLeavesUnpricedIsNoted() {
        Charge lossy = per("energy", named("billed", op(PRODUCT, KWH, given("loss", "factor"))), "0.10");
        assertThat(june("kwh=1000", lossy, per("rider", KWH, "0.01")).note("use-unpriced"))
                .contains("energy", "1000 kWh", "\"loss\" is not given");
        assertThat(june("kwh=0", lossy).noteCodes()).isEmpty();
        assertThat(june("kwh=1000 loss=1", lossy).noteCodes()).isEmpty();
    }

    @Test
    void anOptionalRiderThatIsNotTakenIsNotedOnlyIfNothingElsePricesTheUse() {
        Charge green = only(new Condition.Yes(input("green", Input.Type.YES_NO, "")), per("green", KWH, "0.02"));
        assertThat(june("kwh=1000", green).noteCodes()).containsExactly("use-unpriced");
        assertThat(june("kwh=1000 green=no", green).noteCodes()).isEmpty();
        assertThat(june("kwh=1000", green, per("energy", KWH, "0.10")).noteCodes())
                .isEmpty();
    }

    @Test
    void anInputsOwnNoteTakesThePlaceOfOurs() {
        Input fuel = new Input(
                "fuel", Input.Type.NUMBER, "", "", null, null, false, List.of(), false, "No fuel was given.", null);
        assertThat(june("kwh=1000", per("fuel", KWH, new Value.Given(fuel)))
                        .bill()
                        .notes())
                .containsExactly(new Note("input-absent", "No fuel was given."));
    }

    @Test
    void anEarlierLowerBoundMarksARatchetThatItDoesNotWin() {
        Value highest =
                new Value.LookBack(Window.Take.HIGHEST, "kw", new Window.EarlierMonths(2, Set.of(), true), null);
        Account account = Account.on(
                        Sheet.from("2020-01-01", amount("ratchet", highest)).demandOver(15))
                .metered("2024-06-01", 60, 720, slot -> 20)
                .month("2024-06", "");
        assertThat(account.metered(null).months("2024-07", 3, "kw=50").totals())
                .containsExactly("0.00", "inferred", "inferred", "50.00");
    }

    @Test
    void aLowerBoundMarksAYearThatSeemsNotToBeShort() {
        Charge annual = charge("annual", new Charge.AnnualMinimum(KW, value("99"), "", Month.JULY, true));
        assertThat(hourly(annual).total()).isEqualTo("inferred");
    }

    @Test
    void demandIsUnpricedThoughEnergyIsBilled() {
        Charge demand = only(new Condition.Yes(input("three_phase", Input.Type.YES_NO, "")), per("demand", KW, "2"));
        assertThat(june("kwh=1000 kw=5", demand, per("energy", KWH, "0.10")).note("use-unpriced"))
                .contains("5 kW");
    }
}
