package org.rebill.engine.internal.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.engine.internal.fixture.Terms.EXPORTED;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.PLACE;
import static org.rebill.engine.internal.fixture.Terms.above;
import static org.rebill.engine.internal.fixture.Terms.amount;
import static org.rebill.engine.internal.fixture.Terms.carry;
import static org.rebill.engine.internal.fixture.Terms.credit;
import static org.rebill.engine.internal.fixture.Terms.dated;
import static org.rebill.engine.internal.fixture.Terms.given;
import static org.rebill.engine.internal.fixture.Terms.in;
import static org.rebill.engine.internal.fixture.Terms.lines;
import static org.rebill.engine.internal.fixture.Terms.named;
import static org.rebill.engine.internal.fixture.Terms.once;
import static org.rebill.engine.internal.fixture.Terms.only;
import static org.rebill.engine.internal.fixture.Terms.op;
import static org.rebill.engine.internal.fixture.Terms.per;
import static org.rebill.engine.internal.fixture.Terms.season;
import static org.rebill.engine.internal.fixture.Terms.when;
import static org.rebill.engine.internal.tariff.Value.Operator.DIFFERENCE;
import static org.rebill.engine.internal.tariff.Value.Operator.EXCESS;
import static org.rebill.engine.internal.tariff.Value.Operator.LEAST;
import static org.rebill.engine.internal.tariff.Value.Operator.PRODUCT;
import static org.rebill.engine.internal.tariff.Value.Operator.SUM;

import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Hours;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.tariff.Carry;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.NetMetering;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Window;

/** Amounts are model-labelled. */
class BalancesTest {
    private static final Value CREDIT = new Value.Balance("credit");
    private static final Charge ENERGY = per("energy", KWH, "0.10");

    private static Sheet netBilling(String effective, Object sellPrice) {
        Value available = named("available", op(SUM, CREDIT, op(PRODUCT, EXPORTED, sellPrice)));
        return Sheet.from(effective, ENERGY, credit(amount("applied", op(LEAST, available, lines("energy")))))
                .carrying(carry("credit", op(EXCESS, available, lines("energy"))));
    }

    private static Sheet netMetering(String effective, String price) {
        NetMetering pool = new NetMetering(Measure.KWH, Measure.EXPORTED, "banked_kwh", Month.MARCH, Figure.UNCITED);
        return Sheet.from(
                        effective,
                        per("energy", new Value.Net(NetMetering.Quantity.BILLABLE, pool), price),
                        credit(per("surplus", new Value.Net(NetMetering.Quantity.SURPLUS, pool), "0.03")))
                .carrying(carry("banked_kwh", new Value.Net(NetMetering.Quantity.BANKED, pool)));
    }

    @Test
    void aCreditIsEarnedAtEachStretchsOwnPrice() {
        // 2,700 x 0.10 + 300 x 0.02 = 276
        for (Account account : List.of(
                Account.on(netBilling("2020-01-01", dated("0.10", "2024-06-28", "0.02"))),
                Account.on(netBilling("2020-01-01", "0.10"), netBilling("2024-06-28", "0.02"))))
            assertThat(account.month("2024-06", "kwh=0 kwh_exported=3000")
                            .month("2024-07", "kwh=3000")
                            .totals())
                    .containsExactly("0.00", "24.00");
    }

    @Test
    void aChangeInWhatIsEarnedDoesNotCutWhatWasSpent() {
        // All 60 kWh fall early, and the charge takes 50 from the bank. Cut with the price, only 25 would leave it.
        Value left =
                named("left", op(DIFFERENCE, op(SUM, CREDIT, dated("50", "2024-06-16", "10")), op(LEAST, CREDIT, KWH)));
        Account account = Account.on(Sheet.from("2020-01-01", per("energy", op(EXCESS, KWH, CREDIT), "1"))
                        .carrying(carry("credit", when(above(KWH, "-1"), left, null))))
                .month("2024-05", "kwh=0")
                .metered("2024-06-01", 1440, 30, day -> day < 15 ? 4 : 0)
                .month("2024-06", "");
        assertThat(account.total()).isEqualTo("10.00");
        assertThat(account.note("left-over")).startsWith("credit: 30.");
    }

    @Test
    void aBalanceIsCutWhereTheChargeThatSpendsItIs() {
        // The first half has 25 of the 50 banked kWh for its 60, and the second spends none of its 25.
        Account account = Account.on(Sheet.from(
                                "2020-01-01", per("energy", op(EXCESS, KWH, CREDIT), dated("1", "2024-06-16", "2")))
                        .carrying(carry("credit", op(SUM, op(EXCESS, CREDIT, KWH), EXPORTED))))
                .month("2024-05", "kwh=0 kwh_exported=50")
                .month("2024-06", "kwh=60 kwh_before_change=60");
        assertThat(account.total()).isEqualTo("35.00");
        assertThat(account.note("left-over")).startsWith("credit: 25.");
    }

    @Test
    void aBalanceThatAChargeBilledOncePaysOutIsGone() {
        Sheet saving = Sheet.from("2020-01-01").carrying(carry("credit", op(SUM, CREDIT, KWH)));
        Sheet paying =
                Sheet.from("2024-06-21", once(credit(amount("payout", CREDIT)))).carrying(carry("credit", "0"));
        Account account = Account.on(saving, paying).month("2024-05", "kwh=90").month("2024-06", "kwh=0");
        assertThat(account.noteCodes()).contains("balance-last-day");
        assertThat(account.month("2024-07", "kwh=0").totals()).containsExactly("0.00", "-90.00", "0.00");
    }

    @Test
    void aBalanceIsNotEmptiedOnDaysWhoseChargeGoesByTheLastDay() {
        Condition june = in(season("06-01", "06-30"));
        Sheet sheet = Sheet.from("2020-01-01", only(june, once(credit(amount("payout", CREDIT)))))
                .carrying(carry("credit", when(june, "0", op(SUM, CREDIT, KWH))));
        assertThat(Account.on(sheet)
                        .month("2024-05", "kwh=90")
                        .period("2024-06-16", "2024-07-15", "kwh=0")
                        .note("left-over"))
                .startsWith("credit: 90.");
    }

    @Test
    void aDroppedBalanceIsHeldUntilAVersionHasItAgain() {
        Account account = Account.on(
                        netBilling("2020-01-01", "0.10"),
                        Sheet.from("2024-06-01", ENERGY),
                        netBilling("2024-07-01", "0.10"))
                .month("2024-05", "kwh=0 kwh_exported=400")
                .month("2024-06", "kwh=100 kwh_exported=5");
        assertThat(account.note("balance-dropped")).contains("40 is held", "was: credit");
        assertThat(account.noteCodes()).contains("exports-ignored");
        assertThat(account.month("2024-07", "kwh=1000").totals()).containsExactly("0.00", "10.00", "60.00");
    }

    @Test
    void aRenamedBalanceGoesOn() {
        Value bank = new Value.Balance("bank");
        Sheet renamed = Sheet.from("2024-06-21", ENERGY, credit(amount("applied", op(LEAST, bank, lines("energy")))))
                .carrying(new Carry("bank", "credit", "Bank", op(EXCESS, bank, lines("energy")), "", PLACE));
        Account account = Account.on(netBilling("2020-01-01", "0.10"), renamed)
                .month("2024-05", "kwh=0 kwh_exported=900")
                .month("2024-06", "kwh=300")
                .month("2024-07", "kwh=1000");
        assertThat(account.totals()).containsExactly("0.00", "0.00", "40.00");
        assertThat(account.noteCodes()).isEmpty();
    }

    @Test
    void aBalanceIsFollowedThroughEachRenaming() {
        BiFunction<String, String, Sheet> saving = (effective, names) -> {
            Value own = new Value.Balance(names.substring(0, 1));
            return Sheet.from(effective, amount("held", own))
                    .carrying(new Carry(names.substring(0, 1), names.substring(1), "", op(SUM, own, "100"), "", PLACE));
        };
        Sheet[] sheets = {
            saving.apply("2020-01-01", "a"),
            saving.apply("2024-06-16", "ba"),
            saving.apply("2024-07-16", "b"),
            saving.apply("2024-08-16", "cb")
        };
        assertThat(Account.on(sheets).months("2024-05", 5, "").totals())
                .containsExactly("0.00", "100.00", "200.00", "300.00", "400.00");
        assertThat(Account.on(sheets).month("2024-05", "").month("2024-09", "").total())
                .isEqualTo("100.00");
    }

    @Test
    void bankedKwhGoOnWhenTheTimeOfUsePeriodsChange() {
        TimeOfUse hours = Hours.weekdayAfternoons("peak", "off");
        List<NetMetering> pools = IntStream.range(0, 2)
                .mapToObj(i -> new NetMetering(
                        Measure.byPeriod(Measure.Kind.KWH, hours).get(i),
                        Measure.byPeriod(Measure.Kind.KWH_EXPORTED, hours).get(i),
                        "bank" + i,
                        null,
                        Figure.UNCITED))
                .toList();
        Sheet timed = Sheet.from(
                        "2024-06-01",
                        pools.stream()
                                .map(pool -> per(pool.bank(), new Value.Net(NetMetering.Quantity.BILLABLE, pool), "1"))
                                .toArray(Charge[]::new))
                .carrying(pools.stream()
                        .map(pool -> carry(pool.bank(), new Value.Net(NetMetering.Quantity.BANKED, pool)))
                        .toArray(Carry[]::new))
                .timed(hours);
        Function<String, Account> june =
                use -> Account.on(netMetering("2020-01-01", "1"), timed, netMetering("2024-07-01", "1"))
                        .month("2024-05", "kwh=0 kwh_exported=400")
                        .month("2024-06", use);
        assertThat(june.apply("kwh_peak=200 kwh_off=600").lines()).containsExactly("bank0 100.00", "bank1 300.00");
        assertThat(june.apply("kwh_peak=200 kwh_off=600").noteCodes()).containsExactly("bank-shared");
        assertThat(june.apply("kwh_peak=0 kwh_off=0").note("left-over")).contains("200");
        assertThat(june.apply("kwh_peak=0 kwh_off=0")
                        .month("2024-07", "kwh=500")
                        .total())
                .isEqualTo("100.00");
    }

    @Test
    void aBalanceThatAnAbsentInputWipesOutIsNoted() {
        Sheet sheet = Sheet.from("2020-01-01")
                .carrying(carry("credit", op(DIFFERENCE, op(SUM, CREDIT, KWH), given("used", "kWh"))));
        assertThat(Account.on(sheet)
                        .month("2024-05", "kwh=90 used=0")
                        .month("2024-06", "kwh=0")
                        .note("balance-dropped"))
                .contains("\"used\" is not given");
    }

    @Test
    void onlyABillThatNeedsAnUnknownBalanceIsRefused() {
        assertThat(Account.on(netMetering("2020-01-01", "0.10"))
                        .month("2024-02", "kwh=x")
                        .months("2024-03", 2, "kwh=100")
                        .totals())
                .containsExactly("bad-input", "history", "10.00");
    }

    @Test
    void aBalanceThatMayRestOnAMissingFactorIsUnknown() {
        Factors factors = new Factors("sell.csv", Map.of("sell", Map.of(YearMonth.of(2024, 7), "0.1")));
        assertThat(Account.on(netBilling("2020-01-01", given("sell", "$/kWh")))
                        .with(new BillingOptions(false, null, GapPolicy.REFUSE, factors))
                        .months("2024-06", 2, "kwh=10 kwh_exported=500")
                        .totals())
                .containsExactly("missing-input", "history");
    }

    @Test
    void netKwhAreSharedByUseAcrossAChangeOfPrice() {
        // 900 - 300 - 150 = 450, of which the first version bears 600 in 900.
        assertThat(Account.on(netMetering("2020-01-01", "0.10"), netMetering("2024-06-11", "0.20"))
                        .month("2024-05", "kwh=0 kwh_exported=150")
                        .month("2024-06", "kwh=900 kwh_exported=300 kwh_before_change=600")
                        .lines())
                .containsExactly("energy 30.00", "energy 30.00");
    }

    @Test
    void daysWithoutNetMeteringLeaveTheirShareOfTheBank() {
        Account account = Account.on(netMetering("2020-01-01", "0.10"), Sheet.from("2024-06-11", ENERGY))
                .month("2024-05", "kwh=0 kwh_exported=300")
                .month("2024-06", "kwh=900");
        assertThat(account.lines()).containsExactly("energy 20.00", "energy 60.00");
        assertThat(account.note("balance-dropped")).contains("200 is held");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            02-01 02-29 03-15 03-31 04-30 | 0.00 0.00 -9.00 0.00
            02-01 03-01 03-31 04-30       | 0.00 -6.00 0.00
            02-01 02-29 04-01 04-30       | 0.00 -6.00 0.00
            01-01 02-29 04-30 06-30       | 0.00 -6.00 0.00
            03-01 03-10 03-20 03-31 04-30 | 0.00 0.00 -9.00 0.00
            02-02 03-01 03-31 04-30       | -3.00 0.00 0.00
            02-01 02-29 03-12             | 0.00 -6.00
            04-01 04-30                   | 0.00
            """)
    void theTrueUpFallsOnceAtTheEndOfMarch(String reads, String totals) {
        Account account = Account.on(netMetering("2020-01-01", "0.10")).read(2024, reads, "kwh=0 kwh_exported=100");
        assertThat(String.join(" ", account.totals())).isEqualTo(totals);
    }

    @Test
    void aLookBackOnABalanceSeesWhatEachBillHandedOn() {
        Sheet sheet = Sheet.from(
                        "2020-01-01",
                        amount(
                                "most",
                                new Value.LookBack(
                                        Window.Take.HIGHEST,
                                        "credit",
                                        new Window.EarlierMonths(2, Set.of(), false),
                                        null)))
                .carrying(carry("credit", KWH));
        assertThat(Account.on(sheet)
                        .month("2024-01", "kwh=7")
                        .months("2024-02", 3, "kwh=0")
                        .totals())
                .containsExactly("0.00", "7.00", "7.00", "0.00");
    }

    @Test
    void aHeldBalanceIsNotedOnEveryBill() {
        Account account = Account.on(netBilling("2020-01-01", "0.10"), Sheet.from("2024-06-01", ENERGY))
                .month("2024-05", "kwh=0 kwh_exported=400")
                .months("2024-06", 3, "kwh=1");
        assertThat(account.outcomes())
                .extracting(outcome ->
                        outcome.bill().notes().stream().map(Note::code).toList())
                .containsExactly(
                        List.of(), List.of("balance-dropped"), List.of("balance-dropped"), List.of("balance-dropped"));
    }

    @Test
    void aBalanceThatCannotBeWorkedOutRefusesTheBillThatNeedsIt() {
        Sheet sheet = Sheet.from("2020-01-01", amount("held", CREDIT)).carrying(carry("credit", KWH));
        assertThat(Account.on(sheet).months("2024-05", 2, "").totals()).containsExactly("0.00", "history");
    }

    @Test
    void aMissingFactorLeavesUnknownOnlyWhatReadsIt() {
        Input fuel =
                new Input("fuel", Input.Type.NUMBER, "", "", null, null, false, List.of(), false, "No fuel.", null);
        BillingOptions options = new BillingOptions(
                false,
                null,
                GapPolicy.REFUSE,
                new Factors(
                        "f.csv",
                        Map.of(
                                "fuel",
                                Map.of(YearMonth.of(2024, 7), "1"),
                                "sell",
                                Map.of(YearMonth.of(2024, 7), "1"))));
        Function<Value, String> july = next -> Account.on(Sheet.from("2020-01-01", amount("held", CREDIT))
                        .asking(fuel)
                        .carrying(carry("credit", next)))
                .with(options)
                .months("2024-06", 2, "kwh=7")
                .total();
        assertThat(july.apply(KWH)).isEqualTo("7.00");
        assertThat(july.apply(op(SUM, KWH, new Value.Given(fuel)))).isEqualTo("history");
        assertThat(july.apply(op(SUM, KWH, given("sell", "")))).isEqualTo("history");
    }

    @Test
    void aBalanceThatAChargeBilledOnceOnlyMightSpendIsBlended() {
        Sheet sheet = Sheet.from("2020-01-01", only(above(KWH, "99"), once(amount("payout", CREDIT))))
                .carrying(carry("credit", op(SUM, CREDIT, dated("30", "2024-06-21", "60"))));
        assertThat(Account.on(sheet).month("2024-06", "kwh=0").note("left-over"))
                .startsWith("credit: 40.");
    }
}
