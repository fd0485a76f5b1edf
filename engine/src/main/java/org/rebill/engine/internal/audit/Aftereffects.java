package org.rebill.engine.internal.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Replay;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Clauses;

/** Follows a wrong quantity through the account's history, as the utility's own billing would have carried it. */
final class Aftereffects {
    private Aftereffects() {}

    /** The mistake's own bills, with the later ones that it reproduces only from the history that it left. */
    static List<Discrepancy> of(Hypothesis mistake, List<Discrepancy> own, Map<Integer, Discrepancy> differing) {
        Clauses clauses = own.get(0).bill.lastVersion().clauses();
        if (!mistake.cause().matches("multiplier|wrong-quantity")
                || (clauses.recalled().isEmpty() && clauses.carries().isEmpty())) return own;
        int first = own.get(0).index;
        if (differing.values().stream().noneMatch(bill -> bill.index > first && !own.contains(bill))) return own;
        return mistake.ways().stream()
                .limit(2)
                .map(way -> traced(way, mistake.mayRecur(), own, differing))
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    private static List<Discrepancy> traced(
            Consumer<Trial> way, boolean recurs, List<Discrepancy> own, Map<Integer, Discrepancy> differing) {
        Ledger ledger = own.get(0).ledger;
        List<Request> asBilled = new ArrayList<>();
        List<Discrepancy> reproduced = new ArrayList<>();
        for (int index = 0; index < ledger.periods.size(); index++) {
            Request truth = ledger.periods.get(index).outcome().request();
            Discrepancy bill = index < own.get(0).index ? null : differing.get(index);
            asBilled.add(truth);
            if (bill == null) continue;
            Trial trial = new Trial(ledger.periods.get(index));
            way.accept(trial);
            asBilled.set(index, trial.request());
            if (own.contains(bill) || (recurs && gives(asBilled, bill))) {
                reproduced.add(bill);
                continue;
            }
            asBilled.set(index, truth);
            if (gives(asBilled, bill)) reproduced.add(bill);
        }
        return reproduced;
    }

    private static boolean gives(List<Request> soFar, Discrepancy last) {
        PricedBill bill = Replay.account(soFar, last.ledger.periods.get(0).options())
                .get(last.index)
                .bill();
        return bill != null && last.isReproducedBy(new Trial.Result(bill, Exact.of(bill.total()), false));
    }
}
