package org.rebill.engine.internal.laws.generator;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rebill.engine.internal.laws.model.Clause;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Rates;

/** A version whose clauses are being drawn, and what they must agree on. */
final class Draft {
    final Rates rates;
    final Almanac almanac;
    final boolean readsAlone;
    final Formula billedKwh;
    final String creditName;
    final Month yearStarts;
    private final Set<Feature> without;
    private final List<Clause> clauses = new ArrayList<>();
    private final List<Rates.Carried> carries = new ArrayList<>();

    Draft(
            Rates rates,
            Almanac almanac,
            Set<Feature> without,
            boolean readsAlone,
            Formula billedKwh,
            String creditName,
            Month yearStarts) {
        this.rates = rates;
        this.almanac = almanac;
        this.without = without;
        this.readsAlone = readsAlone;
        this.billedKwh = billedKwh;
        this.creditName = creditName;
        this.yearStarts = yearStarts;
    }

    boolean allows(Feature feature) {
        return !without.contains(feature);
    }

    boolean nets() {
        return rates.netMetering() != null;
    }

    List<String> ids() {
        return clauses.stream().map(Clause::id).toList();
    }

    void add(Clause clause) {
        clauses.add(clause);
    }

    void carry(Rates.Carried carry) {
        carries.add(carry);
    }

    Rates finished() {
        return rates.with(rates.demand(), List.copyOf(carries), List.copyOf(clauses));
    }
}
