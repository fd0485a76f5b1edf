package org.rebill.cli.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.internal.base.Span;

class AxisTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1480 | 0 500 1000 1500
            0 | 0.0 0.5 1.0
            0.0454 | 0.00 0.02 0.04 0.06
            -45.4 | -60 -40 -20 0
            -3 12 | -5 0 5 10 15
            200 | 0 50 100 150 200
            """)
    void ticksAreRoundAndTakeInZero(String values, String ticks) {
        assertThat(Axis.of(Stream.of(values.split(" ", -1)).map(BigDecimal::new).toList(), 4, BigDecimal::toPlainString)
                        .ticks())
                .extracting(Axis.Tick::text)
                .containsExactly(ticks.split(" ", -1));
    }

    @Test
    void everyValueLiesBetweenTheTicks() {
        Random random = new Random(15);
        for (int i = 0; i < 2000; i++) {
            List<BigDecimal> values = Stream.generate(
                            () -> BigDecimal.valueOf(random.nextInt(20_000) - 5000, random.nextInt(9) - 3))
                    .limit(2)
                    .toList();
            Axis axis = Axis.of(values, 3, BigDecimal::toPlainString);
            assertThat(values).allSatisfy(value -> assertThat(value).isBetween(axis.low(), axis.high()));
            assertThat(axis.ticks()).hasSizeBetween(2, 4);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1978-01-01 | 1978-12-31 | Jan 1978,Apr 1978,Jul 1978,Oct 1978
            1973-06-05 | 2022-01-31 | 1980,2000,2020
            2004-03-01 | 2004-03-20 | 1 Mar,8 Mar,15 Mar
            """)
    void datesFallOnWholeMonthsAndYears(LocalDate from, LocalDate to, String ticks) {
        assertThat(Axis.of(new Span(from, to), 4).ticks())
                .extracting(Axis.Tick::text)
                .containsExactly(ticks.split(",", -1));
    }
}
