package org.rebill.engine.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.engine.internal.fixture.Terms.KW;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.above;
import static org.rebill.engine.internal.fixture.Terms.charge;
import static org.rebill.engine.internal.fixture.Terms.dated;
import static org.rebill.engine.internal.fixture.Terms.inferred;
import static org.rebill.engine.internal.fixture.Terms.lines;
import static org.rebill.engine.internal.fixture.Terms.only;
import static org.rebill.engine.internal.fixture.Terms.op;
import static org.rebill.engine.internal.fixture.Terms.per;
import static org.rebill.engine.internal.fixture.Terms.value;
import static org.rebill.engine.internal.tariff.Value.Operator.PRODUCT;
import static org.rebill.engine.internal.tariff.Value.Operator.SUM;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.fixture.Terms;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Season;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Window;

/** Amounts are model-labelled. Energy costs a dollar a kWh. */
class AnnualYearTest {
    private static final Charge ENERGY = per("energy", KWH, "1");

    private static Charge annual(Object floor, Month starts, boolean atYearEnd) {
        return charge("annual", new Charge.AnnualMinimum(value(floor), lines("energy"), "", starts, atYearEnd));
    }

    private static Sheet floor(String effective, Object floor) {
        return Sheet.from(effective, ENERGY, annual(floor, Month.JANUARY, false));
    }

    private static List<String> shortfalls(Account account) {
        return account.outcomes().stream()
                .flatMap(outcome -> outcome.bill().lines().stream()
                        .filter(line -> line.id().equals("annual"))
                        .map(line -> outcome.bill().to() + " " + line.amount()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01-01 01-31 10-31 12-01 12-31 01-31 | 2024-12-31 1160.00
            01-01 01-31 11-30 12-20 12-31 01-31 | 2024-12-31 1160.00
            01-01 01-31 11-30 01-01 01-31       | 2025-01-01 1170.00
            01-01 02-29 10-31 12-31 02-28       | 2024-12-31 1170.00
            01-01 01-31 11-30 12-15             | 2024-12-15 1170.00
            01-01 01-31 11-30 12-01             | 2024-12-01 1170.00
            # half of December and January's bill is the old year's
            01-01 01-31 11-30 01-31 03-31       | 2025-01-31 1175.00
            01-01 01-31 10-31 12-01             |
            """)
    void aYearIsSettledOnceFromAllItsBills(String reads, String shortfall) {
        assertThat(shortfalls(Account.on(floor("2020-01-01", "1200")).read(2024, reads, "kwh=10")))
                .isEqualTo(shortfall == null ? List.of() : List.of(shortfall));
    }

    @Test
    void theRestOfABillAcrossTheYearsEndCountsTowardTheNext() {
        assertThat(shortfalls(Account.on(floor("2020-01-01", "1200"))
                        .read(2024, "01-01 01-31 11-30 01-31 06-30 12-31", "kwh=10")))
                .containsExactly("2025-01-31 1175.00", "2025-12-31 1175.00");
    }

    @Test
    void aLineCountsTowardTheYearOfItsOwnDays() {
        Sheet sheet =
                Sheet.from("2020-01-01", only(Terms.from("2025-01-01"), ENERGY), annual("1200", Month.JANUARY, false));
        assertThat(shortfalls(Account.on(sheet).read(2024, "01-01 01-31 11-30 01-31 12-31", "kwh=10")))
                .containsExactly("2025-01-31 1200.00", "2025-12-31 1185.00");
    }

    @Test
    void aBimonthlyAccountsMonthsKeepItsPeak() {
        Value floor = op(PRODUCT, new Value.LookBack(Window.Take.HIGHEST, "kw", new Window.Months(12), KW), "60");
        assertThat(shortfalls(Account.on(floor("2020-01-01", floor))
                        .month("2024-01", "kwh=0 kw=100")
                        .read(2024, "02-01 03-31 05-31 07-31 09-30 11-30 12-31", "kwh=0 kw=10")))
                .containsExactly("2024-12-31 6000.00");
    }

    @Test
    void aMonthWithNoBillSeesOnlyTheHistoryBeforeIt() {
        Value floor = op(PRODUCT, new Value.LookBack(Window.Take.HIGHEST, "kw", new Window.Months(12), KW), "12");
        // January to June bring 1 each, and July to December 100.
        assertThat(shortfalls(Account.on(floor("2020-01-01", floor))
                        .month("2024-01", "kwh=0 kw=1")
                        .month("2024-07", "kwh=0 kw=100")
                        .month("2024-12", "kwh=0 kw=1")))
                .containsExactly("2024-12-31 606.00");
    }

    @Test
    void eachMonthBringsItsOwnFloorWhetherOrNotItHasABill() {
        // 5 x 100 + (100 x 10 + 200 x 20) / 30 + 6 x 200
        for (List<Sheet> sheets : List.of(
                List.of(floor("2020-01-01", "1200"), floor("2024-06-11", "2400")),
                List.of(floor("2020-01-01", dated("1200", "2024-06-11", "2400"))))) {
            Sheet[] versions = sheets.toArray(Sheet[]::new);
            assertThat(Account.on(versions).months("2024-01", 12, "kwh=0").total())
                    .isEqualTo("1866.67");
            assertThat(Account.on(versions)
                            .read(2024, "01-01 04-30 08-31 12-31", "kwh=0")
                            .total())
                    .isEqualTo("1866.67");
            assertThat(Account.on(versions)
                            .month("2024-01", "kwh=0")
                            .month("2024-12", "kwh=0")
                            .total())
                    .isEqualTo("1866.67");
        }
    }

    @Test
    void aDroppedClauseIsSettledForItsDays() {
        Account account = Account.on(floor("2020-01-01", "1200"), Sheet.from("2024-07-01", ENERGY))
                .months("2024-01", 8, "kwh=10");
        assertThat(account.note("running-shortfall")).contains("The year to 2024-12 is so far $540.00 short");
        assertThat(account.months("2024-09", 4, "kwh=10").noteCodes()).containsExactly("annual-dropped");
        assertThat(shortfalls(account.months("2025-01", 12, "kwh=10"))).containsExactly("2024-12-31 540.00");
    }

    @Test
    void aClauseThatEndsInsideTheLastBillIsSettledByIt() {
        // (1200 - 120) x (11 + 30 / 31) / 12
        Account account = Account.on(floor("2020-01-01", "1200"), Sheet.from("2024-12-31", ENERGY))
                .months("2024-01", 12, "kwh=10");
        assertThat(shortfalls(account)).containsExactly("2024-12-31 1077.09");
        assertThat(account.noteCodes()).contains("annual-dropped");
    }

    @ParameterizedTest
    @CsvSource({"false,620.00", "true,1170.00"})
    void aNewClauseCoversOnlyItsOwnMonths(boolean atYearEnd, String shortfall) {
        // From July, 5 x 90 + 200 or 6 x 200, less 6 x 5.
        Sheet added = Sheet.from("2024-07-01", ENERGY, annual(op(PRODUCT, KW, "12"), Month.JANUARY, atYearEnd));
        assertThat(shortfalls(Account.on(Sheet.from("2020-01-01", ENERGY), added)
                        .months("2024-01", 11, "kwh=5 kw=90")
                        .month("2024-12", "kwh=5 kw=200")))
                .containsExactly("2024-12-31 " + shortfall);
    }

    @ParameterizedTest
    @CsvSource({"2024-03-01,2024-06-30 600.00;2025-06-30 1200.00", "2024-09-01,2025-06-30 1800.00"})
    void aYearThatIsMovedLeavesNoMonthOutAndCountsNoneTwice(String effective, String shortfalls) {
        assertThat(shortfalls(Account.on(
                                floor("2020-01-01", "1200"),
                                Sheet.from(effective, ENERGY, annual("1200", Month.JULY, false)))
                        .months("2024-01", 18, "kwh=0")))
                .containsExactly(shortfalls.split(";", -1));
    }

    @Test
    void aNewStartOfTheYearHoldsOnlyFromItsVersionsFirstDay() {
        Sheet[] sheets = {
            floor("2020-01-01", "1200"), Sheet.from("2024-02-01", ENERGY, annual("1200", Month.MAY, false))
        };
        assertThat(shortfalls(Account.on(sheets).read(2024, "01-01 02-29 04-30", "kwh=0")))
                .containsExactly("2024-04-30 400.00");
        assertThat(shortfalls(Account.on(sheets).read(2023, "01-01 05-31 11-30 02-29 04-30", "kwh=0")))
                .containsExactly("2024-02-29 1200.00", "2024-04-30 400.00");
    }

    @Test
    void aClauseThatComesBackDoesNotReachIntoASettledYear() {
        Account account = Account.on(
                floor("2020-01-01", "1200"),
                Sheet.from("2024-11-01", ENERGY),
                Sheet.from("2025-03-01", ENERGY, annual("1200", Month.JULY, false)));
        assertThat(shortfalls(account.months("2024-01", 18, "kwh=0")))
                .containsExactly("2024-12-31 1000.00", "2025-06-30 400.00");
    }

    @Test
    void withNoStartTheYearRunsFromTheFirstBill() {
        Account account = Account.on(Sheet.from("2020-01-01", ENERGY, annual("1200", null, false)))
                .month("2024-04", "kwh=0");
        assertThat(account.noteCodes()).contains("year-start");
        assertThat(shortfalls(account.months("2024-05", 12, "kwh=0"))).containsExactly("2025-03-31 1200.00");
    }

    @Test
    void aYearThatBeganUnseenIsInferredOnlyIfItIsShort() {
        assertThat(Account.on(floor("2020-01-01", "1200"))
                        .month("2024-12", "kwh=1199")
                        .total())
                .isEqualTo("inferred");
        assertThat(Account.on(floor("2020-01-01", "1200"))
                        .month("2024-12", "kwh=1200")
                        .noteCodes())
                .isEmpty();
    }

    @Test
    void anInferredFloorBearsOnlyOnTheBillThatEndsTheYear() {
        Account account = Account.on(floor("2020-01-01", inferred("1200"))).months("2024-01", 11, "kwh=200");
        assertThat(account.noteCodes()).isEmpty();
        assertThat(account.month("2024-12", "kwh=0").noteCodes()).containsExactly("inferred-threshold");
        assertThat(Account.on(floor("2020-01-01", inferred("1200")))
                        .months("2024-01", 12, "kwh=0")
                        .totals())
                .endsWith("0.00", "inferred");
    }

    @Test
    void aYearWithNoBillAtAllIsNotedAndNotCharged() {
        Account account = Account.on(floor("2020-01-01", "1200"))
                .month("2024-01", "kwh=0")
                .month("2026-02", "kwh=0");
        assertThat(account.total()).isEqualTo("1200.00");
        assertThat(account.noteCodes()).contains("annual-skipped");
    }

    @Test
    void aRefusedBillRefusesOnlyItsOwnYear() {
        assertThat(Account.on(floor("2020-01-01", "1200"))
                        .month("2024-01", "kwh=0")
                        .month("2024-06", "kwh=x")
                        .month("2024-12", "kwh=0")
                        .month("2025-01", "kwh=0")
                        .month("2025-12", "kwh=0")
                        .totals())
                .containsExactly("0.00", "bad-input", "history", "0.00", "1200.00");
    }

    @Test
    void aYearThatJustMeetsItsMinimumHasNoLineAndNoNote() {
        Account account = Account.on(floor("2020-01-01", "1200")).month("2024-01", "kwh=1200");
        assertThat(account.noteCodes()).isEmpty();
        assertThat(account.months("2024-02", 11, "kwh=0").lines()).isEmpty();
    }

    @Test
    void monthsBeforeTheScheduleBeganBringNoFloor() {
        // From June, whose first ten days the schedule's own stand for.
        Account account =
                Account.on(floor("2024-06-11", "1200")).allowingInferred().months("2024-07", 6, "kwh=0");
        assertThat(account.total()).isEqualTo("700.00");
        assertThat(account.with(new BillingOptions(true, LocalDate.parse("2025-01-01"), GapPolicy.REFUSE, Factors.NONE))
                        .total())
                .isEqualTo("1200.00");
    }

    @Test
    void whatAFloorLacksIsNotedOnEachBill() {
        Value floor = op(
                SUM,
                new Value.LookBack(Window.Take.HIGHEST, "kw", new Window.Months(12), KW),
                new Value.LookBack(
                        Window.Take.HIGHEST,
                        "kw",
                        new Window.LastSeason(Season.ofCycles(Month.JUNE, Month.JULY)),
                        null));
        assertThat(Account.on(floor("2020-01-01", floor))
                        .month("2024-01", "kwh=9 kw=1")
                        .note("short-history"))
                .contains("11 months", "last season");
    }

    @Test
    void aRefusedBillMattersOnlyWhereAMinimumApplies() {
        Sheet seasonal = Sheet.from("2020-01-01", ENERGY, only(above(KW, "0"), annual("1200", Month.JANUARY, false)));
        assertThat(Account.on(seasonal)
                        .month("2024-01", "kwh=x")
                        .month("2024-12", "kwh=0 kw=0")
                        .total())
                .isEqualTo("0.00");
        assertThat(Account.on(seasonal)
                        .month("2024-01", "kwh=0 kw=0")
                        .month("2024-06", "kwh=x")
                        .month("2025-01", "kwh=0 kw=1")
                        .total())
                .isEqualTo("history");
    }

    @Test
    void aYearThatARefusedBillShouldHaveSettledDoesNotRefuseTheNext() {
        assertThat(Account.on(floor("2020-01-01", "1200"))
                        .month("2024-01", "kwh=0")
                        .read(2024, "02-01 04-30", "kwh=0")
                        .period("2024-05-01", "2025-03-31", "kwh=x")
                        .month("2025-04", "kwh=0")
                        .month("2025-05", "kwh=0")
                        .totals())
                .containsExactly("0.00", "0.00", "bad-input", "0.00", "0.00");
    }
}
