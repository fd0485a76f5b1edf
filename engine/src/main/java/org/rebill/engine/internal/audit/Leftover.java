package org.rebill.engine.internal.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.replay.Rebilling;

/**
 * A bill that its own account does not explain, cut down to what bears on a mistake that other accounts share. A fleet
 * may have many, so it holds no priced bill.
 */
final class Leftover implements Weighed {
    /** The account's place among all. */
    final int account;

    private final Repricing bills;
    private final int index;
    private final Statement statement;
    private final Exact computed;
    private final int evidence;
    private final int evidenceInARun;
    private final boolean lacksFactor;
    private final boolean isOpen;
    private final Map<String, Hypothesis> fits;
    private final List<Solution> solutions;
    private final int unknowns;
    private final Map<String, Boolean> tried;

    /** {@code common} holds one copy of each unknown, since most bills of a schedule have the same ones. */
    Leftover(Discrepancy bill, int account, Repricing bills, Map<List<Object>, Unknown> common) {
        this.account = account;
        this.bills = bills;
        index = bill.index;
        statement = bill.statement;
        computed = bill.computed;
        evidence = bill.evidence();
        evidenceInARun = bill.evidenceInARun();
        lacksFactor = bill.lacksFactor();
        isOpen = bill.isOpen();
        Map<String, Hypothesis> shared = new LinkedHashMap<>(bill.fits);
        shared.values().removeIf(mistake -> !mistake.mayBeShared());
        fits = shared.isEmpty() ? Map.of() : shared;
        solutions = (isOpen ? bill.solutions() : List.<Solution>of())
                .stream()
                        .filter(own -> own.unknown().mayBeShared())
                        .map(own -> new Solution(
                                own.key().intern(),
                                common.computeIfAbsent(
                                        List.of(bill.bill.schedule(), bill.bill.versionId(), own.unknown()),
                                        unused -> own.unknown()),
                                own.range()))
                        .toList();
        unknowns = bill.unknowns();
        tried = bill.tried();
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public List<Exact> amounts() {
        return List.of(computed, statement.charged());
    }

    @Override
    public int evidence() {
        return evidence;
    }

    @Override
    public int evidenceInARun() {
        return evidenceInARun;
    }

    @Override
    public Map<String, Hypothesis> fits() {
        return fits;
    }

    @Override
    public boolean hasBase() {
        return false;
    }

    @Override
    public boolean lacksFactor() {
        return lacksFactor;
    }

    @Override
    public boolean isOpen() {
        return isOpen;
    }

    @Override
    public List<Solution> solutions() {
        return solutions;
    }

    @Override
    public int unknowns() {
        return unknowns;
    }

    @Override
    public boolean isReproducedBy(Hypothesis mistake) {
        Boolean known = tried.get(mistake.key());
        if (known != null) return known;
        Rebilling period = bills.period(index);
        for (Consumer<Trial> way : mistake.ways()) {
            Trial trial = new Trial(period);
            way.accept(trial);
            Trial.Result result = trial.result();
            if (result != null && result.reproduces(statement)) return true;
        }
        return false;
    }
}
