package org.rebill.engine.internal.laws.generator;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.List;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.When;

/** An account's days, and seasons that turn within them, so that few clauses go untried. */
record Almanac(Days days, List<When.Yearly> seasons, When.Cycles cycles) {
    static Almanac draw(Dice dice, Days days) {
        Month first = dice.month(days);
        return new Almanac(
                days,
                List.of(season(dice, days), season(dice, days)),
                new When.Cycles(first, first.plus(dice.between(0, 6))));
    }

    private static When.Yearly season(Dice dice, Days days) {
        LocalDate from = dice.day(days);
        return new When.Yearly(MonthDay.from(from), MonthDay.from(from.plusDays(dice.between(10, 200))));
    }
}
