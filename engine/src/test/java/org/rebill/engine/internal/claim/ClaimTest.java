package org.rebill.engine.internal.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Currency;

/** The amounts are model-labelled, and worked beside each case. */
class ClaimTest {
    private static final LocalDate DAY = LocalDate.parse("2024-01-31");

    private static Claim.Item item(int finding, String billedOn, String difference) {
        LocalDate day = LocalDate.parse(billedOn);
        return new Claim.Item(
                "mill", finding, new Span(day.minusDays(29), day), day, new BigDecimal(difference), Currency.DOLLARS);
    }

    private static String working(String billedOn, Interest interest) {
        return Claim.of(List.of(item(1, billedOn, "1000.00")), new ClaimTerms(DAY, null, null, interest))
                .entries()
                .get(0)
                .working();
    }

    private static Interest dated(Interest.Method method) {
        return new Interest(
                new TreeMap<>(Map.of(
                        LocalDate.parse("2023-01-01"), new BigDecimal("6"),
                        LocalDate.parse("2023-12-11"), new BigDecimal("12"))),
                method,
                "rates.csv");
    }

    @Test
    void eachSideHasItsOwnLimitAndNothingIsNetted() {
        List<Claim.Group> groups = Claim.of(
                        List.of(
                                item(0, "2023-12-31", "7.00"),
                                item(1, "2023-01-30", "100.00"),
                                item(1, "2023-01-31", "10.00"),
                                item(1, "2023-07-30", "-20.00"),
                                item(1, "2023-07-31", "-3.00"),
                                item(1, "2023-08-31", "0.00"),
                                item(1, "2024-02-01", "5.00")),
                        new ClaimTerms(DAY, 12, 6, null))
                .groups();
        assertThat(groups).extracting(Claim.Group::finding).containsExactly(1, 0);
        Claim.Group found = groups.get(0);
        assertThat(found.entries()).hasSize(5);
        assertThat(found.amount(Claim.Status.RECOVERABLE)).isEqualTo("10.00");
        assertThat(found.amount(Claim.Status.BACK_BILLABLE)).isEqualTo("3.00");
        assertThat(found.amount(Claim.Status.OUT_OF_TIME, 1)).isEqualTo("100.00");
        assertThat(found.amount(Claim.Status.OUT_OF_TIME, -1)).isEqualTo("20.00");
        assertThat(found.amount(Claim.Status.AFTER_CLAIM)).isEqualTo("5.00");
        assertThat(groups.get(1).amount(Claim.Status.RECOVERABLE)).isEqualTo("0.00");
        assertThat(groups.get(1).amount(Claim.Status.NO_CAUSE)).isEqualTo("7.00");
    }

    @Test
    void aLimitOfNoMonthsAdmitsNothing() {
        assertThat(Claim.of(List.of(item(1, "2024-01-31", "-3.00")), new ClaimTerms(DAY, null, 0, null))
                        .entries())
                .extracting(Claim.Entry::status)
                .containsExactly(Claim.Status.OUT_OF_TIME);
    }

    @Test
    void simpleInterestGoesByDays() {
        assertThat(working("2023-01-31", Interest.fixed(new BigDecimal("6"), Interest.Method.SIMPLE)))
                .isEqualTo("$1,000.00 x 6% x 365/365 = $60.00");
        // 1,000 x (0.06 x 41 + 0.12 x 51) / 365 = 23.507
        assertThat(working("2023-10-31", dated(Interest.Method.SIMPLE)))
                .isEqualTo("$1,000.00 x (6% x 41/365 + 12% x 51/365) = $23.51");
    }

    @Test
    void monthlyInterestCompoundsWholeMonthsAndThenTheOddDays() {
        Interest twelve = Interest.fixed(new BigDecimal("12"), Interest.Method.MONTHLY);
        // 1.01^12 = 1.126825
        assertThat(working("2023-01-31", twelve)).isEqualTo("$1,000.00 x ((1 + 12%/12)^12 - 1) = $126.83");
        // 1.0201 x (1 + 1.2/365) = 1.0234538
        assertThat(working("2023-11-21", twelve))
                .isEqualTo("$1,000.00 x ((1 + 12%/12)^2 x (1 + 12% x 10/365) - 1) = $23.45");
    }

    @Test
    void aMonthInWhichTheRateChangesTakesItsMeanByDays() {
        // 1.005 x (1 + 3.06/372) x 1.01 = 1.0233996
        assertThat(working("2023-10-31", dated(Interest.Method.MONTHLY)))
                .isEqualTo(
                        "$1,000.00 x ((1 + 6%/12) x (1 + (6% x 11/31 + 12% x 20/31)/12) x (1 + 12%/12) - 1) = $23.40");
    }

    @Test
    void aClaimedBillOlderThanTheRatesIsRefused() {
        assertThatThrownBy(() -> working("2022-12-31", dated(Interest.Method.SIMPLE)))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("Add a row with the rate in force on 2022-12-31");
    }
}
