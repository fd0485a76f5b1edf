package org.rebill.engine.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.engine.internal.fixture.Terms.KW;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.above;
import static org.rebill.engine.internal.fixture.Terms.amount;
import static org.rebill.engine.internal.fixture.Terms.dated;
import static org.rebill.engine.internal.fixture.Terms.given;
import static org.rebill.engine.internal.fixture.Terms.in;
import static org.rebill.engine.internal.fixture.Terms.lines;
import static org.rebill.engine.internal.fixture.Terms.named;
import static org.rebill.engine.internal.fixture.Terms.only;
import static org.rebill.engine.internal.fixture.Terms.op;
import static org.rebill.engine.internal.fixture.Terms.season;
import static org.rebill.engine.internal.fixture.Terms.when;
import static org.rebill.engine.internal.tariff.Value.Operator.EXCESS;
import static org.rebill.engine.internal.tariff.Value.Operator.FIRST;
import static org.rebill.engine.internal.tariff.Value.Operator.GREATEST;
import static org.rebill.engine.internal.tariff.Value.Operator.PRODUCT;
import static org.rebill.engine.internal.tariff.Value.Operator.REDUCED;

import java.time.Month;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Hours;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Season;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Window;

/** Amounts are model-labelled. Each tariff bills a dollar for each unit that its look-back finds. */
class LookBacksTest {
    private static final Season SUMMER = Season.ofCycles(Month.JUNE, Month.SEPTEMBER);

    private static Value highest(String name, Window window) {
        return new Value.LookBack(Window.Take.HIGHEST, name, window, window instanceof Window.Months ? KW : null);
    }

    private static Value totalKwh(Window window) {
        return new Value.LookBack(Window.Take.TOTAL, "kwh", window, window instanceof Window.Months ? KWH : null);
    }

    private static Window earlier(int months, Month... only) {
        return new Window.EarlierMonths(months, Set.of(only), only.length > 0);
    }

    private static Account billing(Value lookBack) {
        return Account.on(Sheet.from("2020-01-01", amount("found", lookBack)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01-01 01-31 02-29 03-31 04-30 05-31       | 300.00 | 300.00
            01-01 01-31 03-01 03-28 05-02 05-31       | 300.00 | 300.00
            01-01 01-31 02-29 03-15 03-31 04-30 05-31 | 400.00 | 400.00
            # 30 of March and April's 61 days; then 29 of January and February's 60
            01-01 02-29 04-30 06-30                   | 149.18 | 148.33
            # a bill with 16 days outside is shared, and one with 15 is not
            01-16 02-29 03-31 04-30 05-31             | 300.00 | 264.44
            01-17 02-29 03-31 04-30 05-31             | 300.00 | 300.00
            # 16 days inside count, and 15 do not unless they are half
            01-01 02-16 03-31 04-30 05-31             | 300.00 | 234.04
            01-01 02-15 03-31 04-30 05-31             | 300.00 | 200.00
            01-17 02-15 03-31 04-30 05-31             | 300.00 | 300.00
            """)
    void threeMonthsAreCountedInDays(String reads, String withThisBill, String before) {
        assertThat(billing(totalKwh(new Window.Months(3)))
                        .read(2024, reads, "kwh=100")
                        .total())
                .isEqualTo(withThisBill);
        assertThat(billing(totalKwh(earlier(3))).read(2024, reads, "kwh=100").total())
                .isEqualTo(before);
    }

    @Test
    void aPeakLeavesTheWindowAfterItsMonths() {
        assertThat(billing(highest("kw", new Window.Months(2)))
                        .month("2024-01", "kw=9")
                        .months("2024-02", 2, "kw=1")
                        .totals())
                .containsExactly("9.00", "9.00", "1.00");
        assertThat(billing(highest("kw", earlier(1)))
                        .period("2024-01-01", "2024-02-29", "kw=9")
                        .read(2024, "03-01 04-30 06-30", "kw=1")
                        .totals())
                .containsExactly("0.00", "9.00", "1.00");
    }

    @Test
    void aRatchetsMonthsAreBillingMonths() {
        assertThat(billing(highest("kw", earlier(11, Month.AUGUST, Month.SEPTEMBER)))
                        .month("2024-06", "kw=1")
                        .period("2024-07-01", "2024-08-01", "kw=9")
                        .period("2024-08-02", "2024-08-31", "kw=2")
                        .period("2024-09-01", "2024-10-01", "kw=5")
                        .period("2024-10-02", "2024-10-31", "kw=1")
                        .totals())
                .endsWith("0.00", "2.00", "5.00");
    }

    @Test
    void aLongFirstBillDoesNotMoveAnAccountThatIsReadOnTheFirst() {
        assertThat(billing(highest("kw", earlier(11, Month.JUNE)))
                        .period("2024-05-01", "2024-06-01", "kw=9")
                        .read(2024, "06-02 07-01 08-01", "kw=1")
                        .totals())
                .containsExactly("0.00", "9.00", "9.00");
    }

    @Test
    void aShortLookBackSaysHowMuchItHolds() {
        assertThat(billing(totalKwh(earlier(3))).months("2024-01", 3, "kwh=1").note("short-history"))
                .isEqualTo("The look-back on \"kWh\" reaches back 3 months, and this run holds 2 of them.");
        assertThat(billing(highest("kw", earlier(1, Month.MAY)))
                        .month("2024-06", "kw=1")
                        .note("short-history"))
                .isEqualTo("The ratchet looks back 1 month, and this run holds 0 of them.");
        assertThat(billing(totalKwh(earlier(3))).months("2024-01", 4, "kwh=1").noteCodes())
                .isEmpty();
        assertThat(billing(totalKwh(earlier(1)))
                        .read(2024, "01-16 01-31 02-29", "kwh=1")
                        .note("short-history"))
                .isEmpty();
        assertThat(billing(totalKwh(earlier(1)))
                        .read(2024, "01-17 01-31 02-29", "kwh=1")
                        .note("short-history"))
                .contains("holds 0");
    }

    @Test
    void aSizeLimitThatLooksBackIsNoReasonForANote() {
        Provisions limit = new Provisions(
                null,
                List.of(new Provisions.Remark(
                        "eligibility", above(highest("kw", new Window.Months(12)), "5"), "Too large.", Figure.UNCITED)),
                List.of(),
                List.of());
        assertThat(Account.on(Sheet.from("2020-01-01").providing(limit))
                        .month("2024-01", "kw=9")
                        .month("2024-02", "kw=1")
                        .noteCodes())
                .containsExactly("eligibility");
    }

    @Test
    void thisSeasonIsItsEarlierBills() {
        assertThat(billing(totalKwh(new Window.ThisSeason(SUMMER)))
                        .months("2024-05", 6, "kwh=100")
                        .totals())
                .containsExactly("0.00", "0.00", "100.00", "200.00", "300.00", "0.00");
        // 30 of May and June's 61 days are in season, and so is half of the last bill.
        assertThat(billing(totalKwh(new Window.ThisSeason(SUMMER)))
                        .read(2024, "05-01 06-30 08-31 10-31", "kwh=61")
                        .totals())
                .containsExactly("0.00", "30.00", "91.00");
        assertThat(billing(totalKwh(new Window.ThisSeason(SUMMER)))
                        .month("2024-08", "kwh=1")
                        .note("short-history"))
                .contains("2 months");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            06-01 06-30 07-31 08-31 09-30 10-31 | 400.00
            06-01 06-30 08-01 08-31 09-30 10-31 | 400.00
            05-01 06-01 06-30 07-31 08-31 10-01 10-31 | 400.00
            06-01 07-31 09-30 11-30             | 200.00
            # the season ends inside the last bill: 100 + 2 x 100 x 30 / 61
            05-01 06-30 08-31 10-31             | 198.36
            06-01 06-30 07-31 08-31 09-30       | 0.00
            07-01 07-31 08-31 09-30 10-31       | 0.00
            """)
    void lastSeasonNeedsAllItsDays(String reads, String total) {
        Account account = billing(totalKwh(new Window.LastSeason(SUMMER))).read(2024, reads, "kwh=100");
        assertThat(account.total()).isEqualTo(total);
        assertThat(account.note("short-history").contains("last season")).isEqualTo(total.equals("0.00"));
    }

    @Test
    void anInputThatStandsInForLastSeasonLeavesNothingShort() {
        Value lastSummer = highest("kw", new Window.LastSeason(SUMMER));
        assertThat(billing(op(FIRST, lastSummer, given("prior", "kW")))
                        .month("2024-10", "kw=1 prior=7")
                        .noteCodes())
                .isEmpty();
        assertThat(billing(op(FIRST, lastSummer, KW)).month("2024-10", "kw=1").noteCodes())
                .containsExactly("short-history");
    }

    @Test
    void aNewRatchetSeesThePeaksBeforeIt() {
        Value kva = new Value.Measured(Measure.of(Measure.Kind.KVA));
        Sheet[] sheets = {
            Sheet.from("2020-01-01"),
            Sheet.from("2024-07-01", amount("found", op(GREATEST, kva, highest("kva", earlier(1)))))
        };
        Account account = Account.on(sheets).month("2024-06", "kva=500").month("2024-07", "kva=100");
        assertThat(account.total()).isEqualTo("500.00");
        assertThat(account.noteCodes()).isEmpty();
        assertThat(Account.on(sheets)
                        .month("2024-06", "")
                        .month("2024-07", "kva=100")
                        .noteCodes())
                .containsExactly("short-history");
    }

    @Test
    void aRenamedQuantityIsRestatedForEarlierBills() {
        Function<String, Charge> ratcheted =
                name -> amount("found", named(name, op(GREATEST, KW, op(PRODUCT, "75%", highest(name, earlier(1))))));
        Account account = Account.on(
                        Sheet.from("2020-01-01", ratcheted.apply("old")),
                        Sheet.from("2024-03-01", ratcheted.apply("new")))
                .month("2024-02", "kw=1000")
                .month("2024-03", "kw=100");
        assertThat(account.total()).isEqualTo("750.00");
        assertThat(account.noteCodes()).containsExactly("look-back-restated");
    }

    @Test
    void aQuantityOfChargesThatAnEarlierVersionLackedCannotBeRestated() {
        Sheet later = Sheet.from("2024-03-01", amount("new", "5"), amount("found", highest("paid", earlier(1))))
                .defining(named("paid", lines("new")));
        assertThat(Account.on(Sheet.from("2020-01-01"), later)
                        .months("2024-02", 2, "")
                        .noteCodes())
                .containsExactly("short-history");
    }

    @Test
    void aSplitBillRecordsTheSumOfAnAmountAndTheHighestOfALevel() {
        Condition summer = in(season("06-21", "09-30"));
        Sheet sheet = Sheet.from(
                        "2020-01-01",
                        amount("energy", highest("summer_kwh", earlier(1))),
                        amount("demand", highest("summer_kw", earlier(1))))
                .defining(named("summer_kwh", when(summer, KWH, "0")), named("summer_kw", when(summer, KW, "0")));
        assertThat(Account.on(sheet).months("2024-06", 2, "kwh=900 kw=60").lines())
                .containsExactly("energy 300.00", "demand 60.00");
    }

    @Test
    void aRestatedQuantitySeesKwhThatWereGivenByPeriod() {
        Sheet later = Sheet.from("2024-06-16", amount("found", highest("billed", earlier(1))))
                .defining(named("billed", op(REDUCED, KWH, "1%")));
        assertThat(Account.on(Hours.priced("2020-01-01", Hours.weekdayAfternoons("peak", "off"), "0", "0"), later)
                        .month("2024-06", "kwh_peak=100 kwh_off=900")
                        .month("2024-07", "kwh=1")
                        .total())
                .isEqualTo("990.00");
    }

    @Test
    void aRowThatRepeatsAFigureLeavesWhatIsRecordedWhole() {
        Sheet sheet = Sheet.from("2020-01-01", amount("found", highest("over", earlier(1))))
                .defining(named("over", op(EXCESS, KWH, dated("600", "2024-06-16", "600"))));
        assertThat(Account.on(sheet)
                        .month("2024-06", "kwh=900 kwh_before_change=900")
                        .month("2024-07", "kwh=1")
                        .total())
                .isEqualTo("300.00");
    }

    @Test
    void aSplitBillJoinsALookBackWithItsRealUse() {
        Charge charge = only(above(totalKwh(new Window.Months(12)), "1500"), amount("large", "100"));
        assertThat(Account.on(Sheet.from("2020-01-01", charge), Sheet.from("2024-06-16", charge))
                        .month("2024-06", "kwh=1000 kwh_before_change=100")
                        .total())
                .isEqualTo("0.00");
    }

    @Test
    void aLookBackIsSharedByDaysOnlyOnce() {
        Charge charge = amount("found", highest("kwh", earlier(1)));
        assertThat(Account.on(Sheet.from("2020-01-01", charge), Sheet.from("2024-06-16", charge))
                        .months("2024-05", 2, "kwh=2000")
                        .total())
                .isEqualTo("2000.00");
    }

    @Test
    void aRefusedPeriodRefusesOnlyTheBillsThatLookBackOnIt() {
        Account account =
                billing(highest("kw", earlier(1))).month("2024-01", "kw=x").month("2024-02", "kw=5");
        assertThat(account.refusal().cause()).contains("the period ending 2024-01-31, which was refused");
        assertThat(account.month("2024-03", "").total()).isEqualTo("5.00");
        assertThat(account.month("2024-04", "kw=1").refusal().cause())
                .contains("2024-03-01 to 2024-03-31, which lacks an input");
    }

    @ParameterizedTest
    @CsvSource({"06-16,100.00", "06-17,0.00"})
    void lastSeasonMayLackHalfAMonth(String resumed, String total) {
        assertThat(billing(highest("kw", new Window.LastSeason(SUMMER)))
                        .month("2024-05", "kw=1")
                        .read(2024, resumed + " 06-30 09-30 10-31", "kw=100")
                        .total())
                .isEqualTo(total);
    }

    @Test
    void aValueThatIsAbsentOnABillAddsNothing() {
        Sheet sheet = Sheet.from("2020-01-01", amount("found", highest("contract", earlier(2))))
                .defining(named("contract", given("contracted", "kW")));
        assertThat(Account.on(sheet)
                        .month("2024-01", "contracted=5")
                        .months("2024-02", 2, "")
                        .total())
                .isEqualTo("5.00");
    }

    @Test
    void anAmountIsRecordedFromItsStretchesOwnUse() {
        Sheet sheet = Sheet.from("2020-01-01", amount("found", highest("late", earlier(1))))
                .defining(named("late", dated("0", "2024-06-16", KWH)));
        assertThat(Account.on(sheet)
                        .month("2024-06", "kwh=900 kwh_before_change=700")
                        .month("2024-07", "kwh=1")
                        .total())
                .isEqualTo("200.00");
    }
}
