package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.meter.internal.period.FactorsFile;

class FactorsFileTest extends RunFixture {
    private Map<String, Map<YearMonth, String>> factors(String... lines) {
        return FactorsFile.read(file("in.csv", lines), new PlainTariffs(), intake)
                .byInput();
    }

    @Test
    void anEmptyCellLeavesItsMonthOut() {
        assertThat(factors("Month,Fuel", "1978-06,1.5", "1978-07,"))
                .isEqualTo(Map.of("fuel", Map.of(YearMonth.of(1978, 6), "1.5")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1978-06,2|listed twice", "June,2|not a month", "1978-07,1,2|3 cells"})
    void aBadRowIsRefusedByLine(String row, String message) {
        assertThatThrownBy(() -> factors("month,fuel", "1978-06,1", row)).hasMessageContainingAll("in.csv:3:", message);
    }
}
