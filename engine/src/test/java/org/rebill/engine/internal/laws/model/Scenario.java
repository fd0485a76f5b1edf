package org.rebill.engine.internal.laws.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** A tariff and one account's periods under it. The meter and the as-of day may be null. */
public record Scenario(Tariff tariff, List<Usage> periods, Meter meter, LocalDate asOf) {
    /** The fuel factor of any month. No two months of a year have the same, and some are credits. */
    public static String fuel(YearMonth month) {
        return BigDecimal.valueOf((month.getYear() * 12L + month.getMonthValue()) * 37 % 211 - 40, 4)
                .toPlainString();
    }

    public Scenario under(Tariff other) {
        return new Scenario(other, periods, meter, asOf);
    }

    public Scenario over(List<Usage> others) {
        return new Scenario(tariff, others, meter, asOf);
    }

    public Scenario readBy(Meter other) {
        return new Scenario(tariff, periods, other, asOf);
    }

    /** The day whose version and dated prices bill a day of a period. */
    public LocalDate ratesDay(Days period, LocalDate day) {
        return asOf != null ? asOf : tariff.lastDay() ? period.to() : day;
    }

    public Rates rates(Days period, LocalDate day) {
        return tariff.on(ratesDay(period, day));
    }

    /** The days of each version that bills a period. */
    public List<Days> versionDays(Days period) {
        return period.runsOf(day -> rates(period, day).effective());
    }

    /** Seasons stay with the days, whichever day picks the prices. */
    public boolean holds(When.OnDay test, Days period, LocalDate day) {
        return test.holds(test instanceof When.Dated ? ratesDay(period, day) : day);
    }

    /** Some of a period's days, in pieces within which none of the tests turns. */
    public List<Days> pieces(Days period, Days days, Collection<When.OnDay> tests) {
        if (tests.isEmpty()) return List.of(days);
        return days.runsOf(day -> {
            List<Boolean> answers = new ArrayList<>();
            for (When.OnDay test : tests) answers.add(holds(test, period, day));
            return answers;
        });
    }

    @Override
    public String toString() {
        return tariff
                + (asOf == null ? "" : "\nas of " + asOf)
                + (meter == null ? "" : "\n" + meter)
                + periods.stream().map(usage -> "\n" + usage).collect(Collectors.joining());
    }
}
