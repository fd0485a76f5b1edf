package org.rebill.engine.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.internal.base.Span;

class BillingMonthsTest {
    /** The first day of service, then each bill's last. The last bill is the one being billed. */
    private static BillingMonths of(String dates) {
        List<LocalDate> days =
                Stream.of(dates.split(" +", -1)).map(LocalDate::parse).toList();
        History history = History.NONE;
        Span bill = new Span(days.get(0), days.get(1));
        for (LocalDate end : days.subList(2, days.size())) {
            history = history.then(PastBill.unread(bill, bill), null);
            bill = new Span(bill.to().plusDays(1), end);
        }
        return new BillingMonths(history, bill, new ReadDates(days.subList(1, days.size()), null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-01-01 2024-01-31            | 2024-01 | 2024-12-31
            2024-02-01 2024-02-29            | 2024-02 | 2024-12-31
            2024-03-25 2024-04-24            | 2024-04 | 2024-12-24
            2024-01-01 2024-02-29            | 2024-01 | 2024-12-31
            2024-01-20 2024-01-31            | 2024-01 | 2024-12-31
            2024-01-01 2024-02-01            | 2024-02 | 2024-12-01
            2024-02-02 2024-02-28            | 2024-02 | 2024-12-28
            # one odd read does not outweigh the others
            2024-01-01 2024-02-05 2024-02-29 | 2024-01 | 2024-12-31
            2024-01-01 2024-02-06 2024-02-29 | 2024-02 | 2024-12-31
            2024-01-01 2024-02-01 2024-03-01 | 2024-02 | 2024-12-01
            2024-01-01 2024-01-03 2024-01-31 | 2024-01 | 2024-12-31
            2024-01-03 2024-01-31 2024-03-02 | 2024-02 | 2024-12-02
            2024-01-10 2024-01-24 2024-02-24 | 2024-01 | 2024-12-24
            """)
    void theFirstBillsShowTheReadDay(String dates, YearMonth first, LocalDate endOfDecember) {
        assertThat(of(dates).first()).isEqualTo(first);
        assertThat(of(dates).endOf(YearMonth.of(2024, 12))).isEqualTo(endOfDecember);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-01-01 2024-01-31 2024-04-05                       | 2024-04-05
            2024-01-01 2024-01-31 2024-04-06                       | 2024-03-31
            2024-01-01 2024-01-31 2024-03-06 2024-04-30            | 2024-03-06
            # February's read, five days late
            2024-01-01 2024-01-31 2024-03-05 2024-04-30            | 2024-03-31
            2024-01-01 2024-01-31 2024-03-15 2024-03-30 2024-04-02 | 2024-03-30
            2024-01-01 2024-01-31 2024-03-29 2024-04-02            | 2024-04-02
            # April's read, five days early
            2024-01-03 2024-02-02 2024-03-28                       | 2024-03-02
            2024-01-03 2024-02-02 2024-03-27                       | 2024-03-27
            2024-01-01 2024-01-31 2025-03-20                       | 2024-03-31
            # before the account began
            2024-04-10 2024-04-30                                  | 2024-04-09
            2024-05-10 2024-05-31                                  | 2024-03-31
            """)
    void aMonthEndsWithTheReadNearestToItsDay(String dates, LocalDate endOfMarch) {
        assertThat(of(dates).endOf(YearMonth.of(2024, 3))).isEqualTo(endOfMarch);
    }

    @Test
    void afterAGapTheNextBillsFirstDayEndsTheMonth() {
        Span january = new Span(LocalDate.parse("2024-01-01"), LocalDate.parse("2024-01-31"));
        Span april = new Span(LocalDate.parse("2024-03-29"), LocalDate.parse("2024-04-30"));
        assertThat(new BillingMonths(
                                History.NONE.then(PastBill.unread(january, ""), null),
                                april,
                                new ReadDates(List.of(january.to(), april.to()), null))
                        .endOf(YearMonth.of(2024, 3)))
                .isEqualTo("2024-03-28");
    }
}
