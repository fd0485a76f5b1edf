package org.rebill.engine.internal.laws.reference;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.rebill.engine.internal.laws.model.Clause;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Rewriter;
import org.rebill.engine.internal.laws.model.Scenario;
import org.rebill.engine.internal.laws.model.Usage;
import org.rebill.engine.internal.laws.model.When;

/** One period's lines. Each is worked out when it is first asked for, since a version can see a later one's. */
final class Bill {
    final Scenario scenario;
    final Usage usage;
    final Days period;
    final ReadCalendar calendar;
    final List<Bill> earlier;
    final List<Days> versionDays;
    final Energy energy;
    final Ledger ledger;
    private final Map<List<Object>, List<Entry>> lines = new HashMap<>();

    Bill(Scenario scenario, Usage usage, ReadCalendar calendar, List<Bill> earlier) {
        this.scenario = scenario;
        this.usage = usage;
        this.calendar = calendar;
        this.earlier = earlier;
        period = usage.days();
        versionDays = scenario.versionDays(period);
        energy = new Energy(scenario, usage);
        ledger = new Ledger(this);
    }

    Rates rates(Days days) {
        return scenario.rates(period, days.to());
    }

    List<Entry> lines() {
        Set<Entry> all = new LinkedHashSet<>();
        for (Days days : versionDays) {
            for (Clause clause : rates(days).clauses()) all.addAll(lines(days, clause.id()));
        }
        all.addAll(new Years(this).leftBehind());
        return List.copyOf(all);
    }

    boolean isOnce(String id) {
        return versionDays.stream()
                .map(days -> rates(days).clause(id))
                .anyMatch(clause -> clause != null && clause.once());
    }

    private List<Entry> lines(Days version, String id) {
        boolean once = isOnce(id);
        List<Object> key = List.of(once ? period : version, id);
        if (!lines.containsKey(key))
            lines.put(key, once ? whole(id) : split(version, rates(version).clause(id)));
        return lines.get(key);
    }

    private List<Entry> whole(String id) {
        Years years = new Years(this);
        Rates settling = years.settling();
        if (settling != null && Years.clause(settling).id().equals(id)) {
            Pricing pricing = new Pricing(new Stretch(this, settling, period, period.to(), id));
            return List.of(new Entry(id, period, pricing.counted(years.shortfall())));
        }
        Clause clause = rates(period).clause(id);
        if (clause == null) return List.of();
        return List.of(new Entry(
                id, period, new Pricing(new Stretch(this, rates(period), period, period.to(), id)).amount(clause)));
    }

    private List<Entry> split(Days version, Clause clause) {
        return stretches(version, clause).stream()
                .map(days -> new Entry(clause.id(), days, new Pricing(stretch(days)).amount(clause)))
                .toList();
    }

    Stretch stretch(Days days) {
        return new Stretch(this, rates(days), days, days.to(), "");
    }

    /** A charge is cut where the figures that it uses on this bill change. */
    List<Days> stretches(Days version, Clause clause) {
        return cut(version, walk -> walk.clause(clause), stretch -> new Pricing(stretch).amount(clause));
    }

    List<Days> cut(Days days, Consumer<Rewriter> terms, Consumer<Stretch> working) {
        Rates rates = rates(days);
        List<When.OnDay> tests = Rewriter.parts(When.OnDay.class, terms.andThen(walk -> walk.demand(rates.demand())));
        List<Days> pieces = scenario.pieces(period, days, tests);
        if (pieces.size() == 1) return pieces;
        Map<LocalDate, List<Fraction>> figures = new HashMap<>();
        for (Days piece : pieces) {
            Stretch trial = new Stretch(this, rates, days, piece.to(), "");
            working.accept(trial);
            piece.each().forEach(day -> figures.put(day, trial.figuresRead()));
        }
        List<Days> runs = days.runsOf(figures::get);
        // A run's own energy may reach a figure that the whole did not.
        return runs.size() == 1
                ? runs
                : runs.stream()
                        .flatMap(run -> cut(run, terms, working).stream())
                        .toList();
    }

    /** How much of a charge's lines falls on some days. */
    Fraction charged(String id, Days on) {
        List<Days> having = versionDays.stream()
                .filter(days -> rates(days).clause(id) != null)
                .toList();
        Fraction sum = Fraction.ZERO;
        for (Days version : having) {
            if (version.shared(on) == 0) continue;
            for (Entry line : lines(version, id)) {
                sum = sum.plus(
                        isOnce(id)
                                ? line.amount()
                                        .times(
                                                version.shared(on),
                                                having.stream()
                                                        .mapToInt(Days::count)
                                                        .sum())
                                : line.amount()
                                        .times(
                                                line.days().shared(on),
                                                line.days().count()));
            }
        }
        return sum;
    }

    /** A charge that is billed once also sees what an earlier version counted and the last has dropped or renamed. */
    Fraction seenByOnce(String onceId, Formula.Lines named) {
        Fraction sum = Fraction.ZERO;
        for (Days version : versionDays) {
            Clause namesake = rates(version).clause(onceId);
            for (Clause clause : rates(version).clauses()) {
                boolean counted = namesake == null
                        ? named.all()
                        : Rewriter.parts(Formula.Lines.class, walk -> walk.clause(namesake)).stream()
                                .anyMatch(lines -> lines.ids().contains(clause.id()));
                if (named.ids().contains(clause.id())
                        || (counted && rates(period).clause(clause.id()) == null))
                    sum = sum.plus(charged(clause.id(), version));
            }
        }
        return sum;
    }
}
