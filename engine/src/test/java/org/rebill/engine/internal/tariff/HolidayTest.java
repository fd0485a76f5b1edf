package org.rebill.engine.internal.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HolidayTest {
    /** Among them the earliest and latest dates, and both of the computus's exceptions. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1943-04-25",
                "1954-04-18",
                "1978-03-26",
                "1981-04-19",
                "2008-03-23",
                "2016-03-27",
                "2025-04-20",
                "2038-04-25"
            })
    void easter(LocalDate day) {
        assertThat(Holiday.easter(day.getYear())).isEqualTo(day);
    }

    /** 1 January 2022 was a Saturday, and 1 January 2023 a Sunday. */
    @ParameterizedTest
    @CsvSource({
        "NO,''",
        "NEAREST_WEEKDAY,2021-12-31 2023-01-02",
        "SUNDAY_TO_MONDAY,2023-01-02",
        "NEXT_MONDAY,2022-01-03 2023-01-02"
    })
    void aWeekendHolidayIsAlsoKeptOnAWeekdayEvenOfAnotherYear(Holiday.Observed observed, String days) {
        Holiday newYear = new Holiday("", year -> LocalDate.of(year, 1, 1), observed);
        assertThat(LocalDate.of(2021, 12, 1)
                        .datesUntil(LocalDate.of(2023, 2, 1))
                        .filter(day -> day.getDayOfYear() > 1 && newYear.isKeptOn(day))
                        .map(LocalDate::toString)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(days);
    }
}
