package org.rebill.engine.internal.laws.generator;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.rebill.engine.internal.laws.model.Clause;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Demand;
import org.rebill.engine.internal.laws.model.Form;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Reach;
import org.rebill.engine.internal.laws.model.Rewriter;
import org.rebill.engine.internal.laws.model.Scenario;
import org.rebill.engine.internal.laws.model.Tariff;
import org.rebill.engine.internal.laws.model.Usage;
import org.rebill.engine.internal.laws.model.When;

/**
 * Draws tariffs whose charges are all so much a day or a kWh, for an account that uses the same every day. How its
 * days are cut into bills can then matter only to what is settled over several bills.
 */
public final class SteadyAccounts {
    public static final String ANNUAL = "annual";
    public static final String SURPLUS = "surplus";
    public static final List<String> LOOK_BACKS = List.of("rolling", "last-season");

    private SteadyAccounts() {}

    /** Monthly bills, read on one day of the month. */
    public static Scenario draw(long seed) {
        Dice dice = new Dice(seed);
        LocalDate start = LocalDate.of(2023, dice.between(1, 12), dice.percent(40) ? 1 : dice.between(2, 28));
        int months = dice.between(4, 16);
        Days all = new Days(start, start.plusMonths(months).minusDays(1));
        int use = dice.between(1, 40);
        int exports = dice.between(0, 80);
        List<Usage> periods = IntStream.range(0, months)
                .mapToObj(month -> usage(
                        new Days(
                                start.plusMonths(month),
                                start.plusMonths(month + 1L).minusDays(1)),
                        use,
                        exports))
                .toList();
        return new Scenario(tariff(dice, Almanac.draw(dice, all)), periods, null, null);
    }

    /** The same days and use, with some months joined and some billed in two. */
    public static Scenario recut(Scenario monthly, Dice dice) {
        List<Usage> months = monthly.periods();
        List<Usage> periods = new ArrayList<>();
        int use = daily(monthly, "kwh");
        int exports = daily(monthly, "kwh_exported");
        int month = 0;
        while (month < months.size()) {
            Days days = months.get(month).days();
            // A read soon after the first would move the account's read day.
            boolean inTwo = month > 1 && dice.percent(30);
            int count = !inTwo && month + 1 < months.size() && dice.percent(50) ? 2 : 1;
            LocalDate from = inTwo ? days.from().plusDays(dice.between(1, 27)) : days.from();
            if (inTwo) periods.add(usage(new Days(days.from(), from.minusDays(1)), use, exports));
            periods.add(
                    usage(new Days(from, months.get(month + count - 1).days().to()), use, exports));
            month += count;
        }
        return monthly.over(periods);
    }

    public static int daily(Scenario scenario, String measure) {
        Usage first = scenario.periods().get(0);
        return Integer.parseInt(first.given().get(measure)) / first.days().count();
    }

    private static Usage usage(Days days, int use, int exports) {
        return new Usage(
                days,
                new TreeMap<>(Map.of("kwh", "" + use * days.count(), "kwh_exported", "" + exports * days.count())));
    }

    private static Tariff tariff(Dice dice, Almanac almanac) {
        Figures figures = new Figures(dice, dice, almanac);
        NavigableSet<LocalDate> dates = new TreeSet<>(Set.of(LocalDate.of(2020, 1, 1)));
        for (int more = dice.between(0, 2); more > 0; more--) dates.add(dice.day(almanac.days()));
        Rates.Banking banking = new Rates.Banking(dice.month(almanac.days()));
        Month yearStarts = dice.month(almanac.days());
        // A floor that the year's last bill sets would rightly depend on that bill's days, so it is held steady.
        Formula atYearEnd = dice.percent(30) ? figures.plain(300, 3000, 0) : null;
        Reach rolling = new Reach.Months(dice.between(2, 12));
        List<Rates> versions = new ArrayList<>();
        for (LocalDate effective : dates) {
            if (dice.percent(15)) yearStarts = dice.month(almanac.days());
            List<Clause> clauses = new ArrayList<>(List.of(
                    Clause.of("access", new Form.PerUnit(Formula.DAYS, figures.changing(10, 200, 2))),
                    Clause.of("energy", new Form.PerUnit(new Formula.Netted(false, ""), figures.kwhPrice())),
                    Clause.of(SURPLUS, new Form.Amount(new Formula.Netted(true, ""))),
                    lookBack(LOOK_BACKS.get(0), rolling),
                    lookBack(LOOK_BACKS.get(1), new Reach.LastSeason(almanac.cycles()))));
            Formula floor = atYearEnd == null ? figures.changing(300, 3000, 0) : atYearEnd;
            Formula.Lines counted = new Formula.Lines(List.of("access", "energy"), false);
            if (dice.percent(80))
                clauses.add(Clause.of(ANNUAL, new Form.AnnualMinimum(floor, counted, yearStarts, atYearEnd != null))
                        .billedOnce());
            versions.add(new Rates(
                    effective,
                    Rates.RoundAt.TOTAL_ONLY,
                    null,
                    null,
                    new Demand(15, null, null, null, null),
                    banking,
                    0,
                    List.of(),
                    clauses));
        }
        // A season of cycles in a condition rightly goes by the bill's last day.
        Rewriter byDays = new Rewriter(formula -> formula, when -> when instanceof When.Cycles ? When.ALWAYS : when);
        return new Tariff(versions, false).changed(byDays::rates);
    }

    private static Clause lookBack(String id, Reach reach) {
        return Clause.of(id, new Form.Amount(new Formula.LookBack(false, Formula.KWH, reach)));
    }
}
