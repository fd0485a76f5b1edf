package org.rebill.engine.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.amount;
import static org.rebill.engine.internal.fixture.Terms.only;
import static org.rebill.engine.internal.fixture.Terms.per;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.Note;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Schedule;

class FleetTest {
    private static final BillingOptions OPTIONS = new BillingOptions(false, null, GapPolicy.REFUSE, Factors.NONE);
    private static final Schedule PLAIN = Sheet.schedule(Sheet.from("2020-01-01", per("energy", KWH, "2")));
    private static final Schedule WITH_CONNECTION = Sheet.schedule(Sheet.from(
            "2020-01-01", per("energy", KWH, "2"), only(new Condition.FirstBill(), amount("connection", "1000"))));
    private static final List<Map<String, String>> USES =
            IntStream.range(0, 10).mapToObj(kwh -> Map.of("kwh", "" + kwh)).toList();

    private static Request month(String account, Schedule schedule, int month, int kwh) {
        YearMonth cycle = YearMonth.of(2024, month);
        return Request.of(account, schedule, cycle.atDay(1), cycle.atEndOfMonth(), USES.get(kwh), null);
    }

    private static List<String> shown(List<Request> rows) {
        List<String> bills = new ArrayList<>();
        Fleet.digests(
                        rows,
                        OPTIONS,
                        bill -> bill.total() + ""
                                + bill.notes().stream().map(Note::code).toList())
                .forEachRemaining(
                        row -> bills.add(row.bill() == null ? row.problem().code() : row.bill()));
        return bills;
    }

    @ParameterizedTest
    @CsvSource({"by account", "by month", "newest first", "shuffled"})
    void billsComeInTheOrderOfTheRows(String order) {
        List<Request> rows = new ArrayList<>();
        for (int i = 0; i < 6000; i++) {
            int account = order.equals("by account") ? i / 12 : i % 500;
            int month = 1 + (order.equals("by account") ? i % 12 : i / 500);
            rows.add(month("a" + account, account % 3 == 0 ? WITH_CONNECTION : PLAIN, month, (account + month) % 10));
        }
        if (order.equals("newest first")) Collections.reverse(rows);
        if (order.equals("shuffled")) Collections.shuffle(rows, new Random(1));
        assertThat(shown(rows))
                .isEqualTo(rows.stream()
                        .map(row -> 2 * Integer.parseInt(row.inputs().get("kwh"))
                                + (row.schedule().equals(WITH_CONNECTION)
                                                && row.from().getMonthValue() == 1
                                        ? 1000
                                        : 0)
                                + ".00[]")
                        .toList());
    }

    @Test
    void aRowLikeAnotherKeepsWhatIsItsOwn() {
        Request estimated = new Request(
                "d",
                PLAIN,
                LocalDate.of(2024, 3, 1),
                LocalDate.of(2024, 3, 31),
                USES.get(5),
                null,
                List.of(new Note("estimated", "")),
                "",
                0,
                null);
        assertThat(shown(List.of(
                        month("a", PLAIN, 3, 5),
                        month("b", PLAIN, 1, 5),
                        month("b", PLAIN, 3, 5),
                        month("c", PLAIN, 3, 5),
                        month("c", PLAIN, 3, 5),
                        estimated)))
                .containsExactly(
                        "10.00[]", "10.00[]", "10.00[period-gap]", "10.00[]", "bad-period", "10.00[estimated]");
    }

    @Test
    void aBillThatRowsRepeatIsSeldomPricedAgain() {
        AtomicInteger priced = new AtomicInteger();
        List<Request> rows = IntStream.range(0, 5000)
                .mapToObj(i -> month("a" + i, PLAIN, 1, i % 10))
                .toList();
        Fleet.digests(rows, OPTIONS, bill -> priced.incrementAndGet()).forEachRemaining(row -> {});
        // Cores may meet a new one at the same moment.
        assertThat(priced.get()).isBetween(10, 1024);
    }

    @Test
    void aFailureOnAnyCoreReachesTheCaller() {
        List<Request> rows = IntStream.range(0, 5000)
                .mapToObj(i -> month("a" + i, PLAIN, 1, i == 4000 ? 1 : 0))
                .toList();
        assertThatThrownBy(
                        () -> Fleet.digests(rows, OPTIONS, FleetTest::onlyZero).forEachRemaining(row -> {}))
                .isInstanceOf(IllegalStateException.class);
    }

    private static PricedBill onlyZero(PricedBill bill) {
        if (bill.total().signum() != 0) throw new IllegalStateException();
        return bill;
    }
}
