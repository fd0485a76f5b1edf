package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.rebill.meter.internal.period.Workload;

class ReadPeriodsTest extends RunFixture {
    private Workload tenthOfJanuaryToTwentiethOfMarch() {
        return read("start,kwh", hourly("", "2004-01-10", 71));
    }

    @Test
    void partlyCoveredMonthsAreLeftOutWithNotes() {
        Workload workload = tenthOfJanuaryToTwentiethOfMarch();
        assertThat(periods(workload)).containsExactly("2004-02-01 2004-02-29");
        assertThat(notes).hasSize(2).allMatch(note -> note.contains("partly covered"));
    }

    @Test
    void periodsEndOnTheTariffsReadDay() {
        tariff = "mid-month";
        assertThat(periods(tenthOfJanuaryToTwentiethOfMarch()))
                .containsExactly("2004-01-16 2004-02-15", "2004-02-16 2004-03-15");
    }

    @Test
    void theReadDayOptionOutranksTheTariffsAndFitsShortMonths() {
        tariff = "mid-month";
        readDay = 30;
        assertThat(periods(tenthOfJanuaryToTwentiethOfMarch())).containsExactly("2004-01-31 2004-02-29");
    }

    @Test
    void fromAndToCutTheFirstAndLastPeriods() {
        from = LocalDate.of(2004, 1, 12);
        to = LocalDate.of(2004, 3, 5);
        assertThat(periods(tenthOfJanuaryToTwentiethOfMarch()))
                .containsExactly("2004-01-12 2004-01-31", "2004-02-01 2004-02-29", "2004-03-01 2004-03-05");
    }

    @Test
    void noWholePeriodSuggestsDates() {
        assertThat(read("start,kwh", hourly("", "2004-01-10", 2))
                        .requests()
                        .get(0)
                        .problem()
                        .remedy())
                .contains("--from and --to");
    }
}
