package org.rebill.engine.internal.split;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.rebill.engine.internal.base.Lists;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Season;

/** Finds where a clause's rules change within some days. */
public final class Cuts {
    private Cuts() {}

    /** The days, cut wherever one of the tests changes its answer. Each piece has the rules of its own days. */
    public static List<Stretch> at(List<Condition.OnDays> tests, Stretch all) {
        if (Lists.isEmpty(tests)) return List.of(all);
        NavigableSet<LocalDate> turns = new TreeSet<>();
        for (Condition.OnDays test : tests) {
            for (LocalDate day : possibleTurns(test.under(all.rules().facts()), all.days())) {
                if (all.days().holds(day)
                        && all.rules().holds(test, day) != all.rules().holds(test, day.minusDays(1))) turns.add(day);
            }
        }
        return turns.isEmpty() ? List.of(all) : all.cutAt(turns);
    }

    /** Most of a version's periods hold no date that a charge reads. */
    public static boolean isAnyWithin(List<Condition.OnDays> tests, InForce rules) {
        for (int i = 0; i < tests.size(); i++) {
            if (changesWithin(tests.get(i).under(rules.facts()), rules.days())) return true;
        }
        return false;
    }

    /** Whether a test would change within the days, were dated prices to go by each day. */
    public static boolean changesWithin(Condition.OnDays test, Span days) {
        for (LocalDate day : possibleTurns(test, days)) {
            if (day.isAfter(days.from()) && days.holds(day) && test.holds(day) != test.holds(day.minusDays(1)))
                return true;
        }
        return false;
    }

    private static List<LocalDate> possibleTurns(Condition.OnDays test, Span days) {
        if (test instanceof Condition.Between between) {
            Span dates = between.dates();
            return days.holds(dates.to()) ? List.of(dates.from(), dates.to().plusDays(1)) : List.of(dates.from());
        }
        if (test instanceof Condition.Since) return List.of();
        List<LocalDate> turns = new ArrayList<>();
        for (Season season : ((Condition.InSeasons) test).seasons()) {
            for (int year = days.from().getYear(); year <= days.to().getYear(); year++) {
                // A season from 29 February begins on 1 March in other years.
                turns.add(season.from().atYear(year).plusDays(season.from().isValidYear(year) ? 0 : 1));
                turns.add(season.to().atYear(year).plusDays(1));
            }
        }
        return turns;
    }

    /**
     * The days, cut only where a clause's figures change. Each piece's rules are tried on all the days, and neighbours
     * that give the same figures are joined. A joined run is tried again by itself, since its own energy may reach a
     * figure that the whole did not.
     *
     * @param figures what the clause reads on a stretch; equal results mean the same figures
     */
    public static List<Stretch> whereFiguresChange(
            List<Condition.OnDays> tests, Stretch all, Function<Stretch, Object> figures) {
        List<Stretch> pieces = at(tests, all);
        if (pieces.size() == 1) return pieces;
        NavigableSet<LocalDate> changes = new TreeSet<>();
        Object before = null;
        for (Stretch piece : pieces) {
            Object now = figures.apply(new Stretch(all.rules(), all.days(), piece.day()));
            if (before != null && !before.equals(now)) changes.add(piece.days().from());
            before = now;
        }
        if (changes.isEmpty()) return List.of(all);
        List<Stretch> stretches = new ArrayList<>();
        for (Stretch run : all.cutAt(changes)) stretches.addAll(whereFiguresChange(tests, run, figures));
        return stretches;
    }
}
