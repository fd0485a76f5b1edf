package org.rebill.engine.internal.tariff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Figure;

/**
 * All that a clause can read, on any bill.
 *
 * @param dates its tests of the day, which are the only places where it can be cut
 * @param balances the carried balances that it names
 */
public record Needs(
        List<Condition.OnDays> dates,
        List<Value.Lines> lines,
        List<Measure> measures,
        Set<String> balances,
        boolean readsLastSeason,
        int depth) {

    public static Needs of(Term term) {
        return of(List.of(term));
    }

    static Needs of(List<? extends Term> terms) {
        Set<Condition.OnDays> dates = new LinkedHashSet<>();
        Set<Value.Lines> lines = new LinkedHashSet<>();
        Set<Measure> measures = new LinkedHashSet<>();
        Set<String> balances = new HashSet<>();
        boolean readsLastSeason = false;
        for (Term term : reachable(terms, Term::parts)) {
            if (term instanceof Condition.OnDays test) dates.add(test);
            else if (term instanceof Value.Lines read) lines.add(read);
            else if (term instanceof Value.Measured measured) measures.add(measured.measure());
            else if (term instanceof Value.Priced priced) measures.add(priced.energy());
            else if (term instanceof Value.Net net) measures.add(net.pool().used());
            else if (term instanceof Value.Balance balance) balances.add(balance.name());
            readsLastSeason |= term instanceof Value.LookBack back && back.window() instanceof Window.LastSeason;
        }
        int depth = 0;
        for (Term term : terms) depth = Math.max(depth, term.depth());
        return new Needs(
                List.copyOf(dates),
                List.copyOf(lines),
                List.copyOf(measures),
                Set.copyOf(balances),
                readsLastSeason,
                depth);
    }

    /** Every figure that a value can read. */
    public static List<Figure> figuresOf(Value value) {
        return reachable(List.of(value), Term::parts).stream()
                .flatMap(term -> term instanceof Value.Constant constant
                                && constant.step().subject() instanceof Figure figure
                        ? Stream.of(figure)
                        : Stream.empty())
                .toList();
    }

    /** Whether any of the values can read prices by day or interval. */
    public static boolean readsPrices(List<Value> values) {
        return reachable(values, Term::parts).stream().anyMatch(Value.Priced.class::isInstance);
    }

    /** Whether a bill under a version can ask anything of the bills before it, or hand anything on. */
    static boolean usesHistory(Version version) {
        Clauses clauses = version.clauses();
        if (!clauses.carries().isEmpty() || !clauses.recalled().isEmpty() || clauses.annualMinimum() != null)
            return true;
        List<Term> roots = new ArrayList<>();
        for (Charge charge : clauses.charges()) {
            roots.addAll(Charge.terms(charge.applies(), charge.rule(), charge.cap()));
            for (Charge.Wording wording : charge.wordings()) roots.add(wording.when());
        }
        for (Provisions.Remark remark : version.provisions().notes()) roots.add(remark.when());
        for (Provisions.Bar bar : version.provisions().refusals()) roots.add(bar.when());
        for (Term term : reachable(roots, Term::parts)) {
            if (term instanceof Value.Balance
                    || term instanceof Value.Net
                    || term instanceof Value.LookBack
                    || term instanceof Condition.FirstBill
                    || term instanceof Condition.Reaches) return true;
        }
        return false;
    }

    /** Each term once, however many paths lead to it. */
    static List<Term> reachable(List<? extends Term> roots, Function<Term, List<? extends Term>> parts) {
        List<Term> found = new ArrayList<>(roots);
        Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int i = 0; i < found.size(); i++) {
            for (Term part : parts.apply(found.get(i))) {
                if (seen.add(part)) found.add(part);
            }
        }
        return found;
    }

    public boolean readsLinesOf(String chargeId) {
        return lines.stream().anyMatch(read -> read.chargeIds().contains(chargeId));
    }
}
