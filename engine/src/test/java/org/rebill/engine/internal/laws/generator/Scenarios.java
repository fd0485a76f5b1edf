package org.rebill.engine.internal.laws.generator;

import java.util.List;
import java.util.Set;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Meter;
import org.rebill.engine.internal.laws.model.Scenario;

/** Draws a tariff and an account that has its changes. */
public final class Scenarios {
    private Scenarios() {}

    public static Scenario draw(long seed, int mostMonths, Feature... leftOut) {
        Set<Feature> without = Set.of(leftOut);
        Dice dice = new Dice(seed);
        boolean metered =
                !without.contains(Feature.METERED_USE) && (without.contains(Feature.STATED_USE) || dice.percent(25));
        boolean even = without.contains(Feature.UNEVEN_USE);
        boolean readsAlone = metered && (even || dice.percent(80));
        boolean exports = dice.percent(60);
        // Reads cost the most, and a few months of them meet every rule that a long run does.
        int months = dice.between(1, metered && dice.percent(90) ? Math.min(3, mostMonths) : mostMonths);
        ReadDates dates = without.contains(Feature.IRREGULAR_BILLS)
                ? ReadDates.CALENDAR_MONTHS
                : dice.among(List.of(ReadDates.values()));
        List<Days> periods = dates.draw(dice, months);
        Days all =
                new Days(periods.get(0).from(), periods.get(periods.size() - 1).to());
        Scenario bare = new Scenario(
                new Tariffs(dice, all, without, readsAlone).draw(),
                List.of(),
                metered
                        ? new Meter(
                                all,
                                dice.among(List.of(15, 30, 60, 60)),
                                even || dice.percent(15),
                                exports,
                                dice.seed())
                        : null,
                !without.contains(Feature.ONE_DAYS_RATES) && dice.percent(6) ? dice.day(all) : null);
        return bare.over(periods.stream()
                .map(period -> new Statements(dice, bare, period, without).draw(readsAlone, exports))
                .toList());
    }
}
