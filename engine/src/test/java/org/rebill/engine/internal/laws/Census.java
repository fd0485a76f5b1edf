package org.rebill.engine.internal.laws;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.laws.model.Clause;
import org.rebill.engine.internal.laws.model.Form;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Rewriter;
import org.rebill.engine.internal.laws.model.Scenario;
import org.rebill.engine.internal.laws.model.Usage;
import org.rebill.engine.internal.price.Line;

/** Names what a bill exercised, so that a test can show that the generator reaches it. */
final class Census {
    private Census() {}

    /** A drawn charge's id is its kind and a number. */
    static String kindOf(String id) {
        return id.split("\\d", 2)[0];
    }

    static Set<String> of(Scenario scenario, Usage usage, PricedBill bill) {
        Set<String> met = new HashSet<>();
        met.add("versions: " + bill.versions().size());
        int days = usage.days().count();
        met.add(days < 24 ? "short period" : days > 45 ? "long period" : "month");
        if (scenario.asOf() != null) met.add("as-of");
        if (scenario.tariff().lastDay()) met.add("last-day");
        if (scenario.meter() != null) met.add(usage.given().containsKey("kwh") ? "figure and reads" : "reads");
        if (usage.given().containsKey("kwh_before_change")) met.add("kwh_before_change");
        if (bill.inferred()) met.add("inferred");
        bill.notes().forEach(note -> met.add(note.code()));
        for (Line line : Engine.charges(bill)) {
            Rates rates = scenario.tariff().on(LocalDate.parse(line.versionId()));
            met.add(kindOf(line.id()));
            met.add(rates.roundAt().name());
            if (line.span().days() < days) met.add(bill.versions().size() == 1 ? "cut by a date" : "cut by a version");
            if (rates.proration() != null
                    && (days < rates.proration().below()
                            || days > rates.proration().above())) met.add("prorated");
            addClause(rates.clause(line.id()), bill, met);
        }
        return met;
    }

    private static void addClause(Clause clause, PricedBill bill, Set<String> met) {
        if (clause.once() && bill.versions().size() > 1) met.add("once across versions");
        if (clause.form() instanceof Form.Blocks blocks)
            met.add(blocks.sharing().name());
        if (clause.form() instanceof Form.Percent percent && percent.grossUp()) met.add("gross-up");
        if (clause.form() instanceof Form.AnnualMinimum year)
            met.add(year.atYearEnd() ? "shortfall at year-end" : "shortfall by months");
        for (Object part : Rewriter.parts(walk -> walk.clause(clause))) {
            if (part instanceof Formula.LookBack back)
                met.add(back.reach().getClass().getSimpleName());
            if (part instanceof Formula.Netted netted) met.add(netted.surplus() ? "true-up" : "net kWh");
        }
    }
}
