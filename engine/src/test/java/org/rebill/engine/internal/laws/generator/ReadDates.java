package org.rebill.engine.internal.laws.generator;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.rebill.engine.internal.laws.model.Days;

/** The ways in which an account's days are cut into bills. */
public enum ReadDates {
    CALENDAR_MONTHS,
    SAME_DAY,
    WANDERING,
    BIMONTHLY,
    /** Months with two bills, months with none, and bills of two months. */
    IRREGULAR;

    List<Days> draw(Dice dice, int months) {
        LocalDate start = LocalDate.of(2023, 1, 1).plusMonths(dice.between(0, 23));
        if (this != CALENDAR_MONTHS && dice.percent(60)) start = start.plusDays(dice.between(1, 27));
        List<Days> periods = new ArrayList<>();
        LocalDate from = start;
        for (int month = 1; month <= months; month++) {
            if (month < months && (this == BIMONTHLY ? month % 2 == 1 : this == IRREGULAR && dice.percent(15)))
                continue;
            LocalDate to = start.plusMonths(month).minusDays(1);
            if (this == WANDERING) to = to.plusDays(dice.between(-4, 4));
            if (this == IRREGULAR && dice.percent(20)) {
                periods.add(new Days(from, from.plusDays(dice.between(0, 20))));
                from = periods.get(periods.size() - 1).to().plusDays(1);
            }
            if (this != CALENDAR_MONTHS && month == months && dice.percent(30)) to = from.plusDays(dice.between(0, 19));
            boolean skipped = this == IRREGULAR && !periods.isEmpty() && month < months && dice.percent(15);
            if (!skipped) periods.add(new Days(from, to));
            from = to.plusDays(1);
        }
        return periods;
    }
}
