package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Schedule;

/** One account under audit: its rows, the bills among them that differ, and what explains those. */
final class AccountAudit {
    /** A run that is this long is taken to hold for a bill among or beside its own. */
    private static final int ESTABLISHED_BILLS = 3;

    final List<Explanation> explanations = new ArrayList<>();
    final List<Request> rows;
    final List<Statement> stated;
    final Restatements restatements;
    final Ledger ledger;

    /** The row of each of the ledger's bills. */
    final List<Integer> standing;

    /** By their places in the ledger. */
    final Map<Integer, Discrepancy> differing = new LinkedHashMap<>();

    private final Function<Schedule, List<Schedule>> siblings;
    private final Map<Integer, Optional<PricedBill>> explained = new HashMap<>();

    AccountAudit(List<Request> rows, Auditor auditor) {
        this.rows = rows;
        siblings = auditor.siblings();
        stated = rows.stream().map(auditor.statements()).toList();
        restatements = new Restatements(rows, stated);
        List<Integer> kept = IntStream.range(0, rows.size())
                .filter(restatements::stands)
                .boxed()
                .toList();
        // The replay places a row with no date by its neighbours, so such a file keeps its order.
        standing = kept.stream().anyMatch(row -> rows.get(row).to() == null)
                ? kept
                : kept.stream()
                        .sorted(Comparator.comparing(
                                row -> requireNonNull(rows.get(row).to())))
                        .toList();
        ledger = new Ledger(
                standing.stream().map(rows::get).toList(),
                standing.stream().map(stated::get).toList(),
                auditor.options());
        for (int index = 0; index < standing.size(); index++) {
            PricedBill bill = ledger.bill(index);
            Statement statement = ledger.statements.get(index);
            if (bill == null
                    || statement.total() == null
                    || !statement.unreadable().isEmpty()) continue;
            if (!Statement.within(statement.charged(), Exact.of(bill.total()), auditor.tolerance())
                    || !statement.differencesFrom(bill, auditor.tolerance()).isEmpty())
                differing.put(index, new Discrepancy(ledger, index, siblings.apply(bill.schedule()), null));
        }
        accept(Weighing.ofAccount(unexplained()));
        traceThroughHistory();
        seekSecondMistakes();
    }

    void accept(List<Explanation> found) {
        explanations.addAll(found);
        found.forEach(explanation -> explanation.bills().forEach(bill -> markExplained(bill, explanation.mistake())));
    }

    void markExplained(Discrepancy bill, Hypothesis mistake) {
        explained.put(
                bill.index, Optional.ofNullable(bill.reproduction(mistake)).map(Trial.Result::bill));
    }

    /** Null where the mistake was made in an earlier bill, or is not known. */
    @Nullable
    PricedBill reproduced(int index) {
        return explained.getOrDefault(index, Optional.empty()).orElse(null);
    }

    boolean isExplained(int index) {
        return explained.containsKey(index);
    }

    List<Discrepancy> unexplained() {
        return differing.values().stream()
                .filter(bill -> !explained.containsKey(bill.index))
                .toList();
    }

    /** A wrong quantity lives on in a ratchet or a balance, and what it does to later bills is no second mistake. */
    private void traceThroughHistory() {
        List<Explanation> byStart = explanations.stream()
                .sorted(Comparator.comparingInt(found -> found.bills().get(0).index))
                .toList();
        Set<Discrepancy> taken = new HashSet<>();
        explanations.clear();
        explained.clear();
        for (Explanation found : byStart) {
            List<Discrepancy> own =
                    found.bills().stream().filter(bill -> !taken.contains(bill)).toList();
            // What is left of a run that was mostly another mistake's effect has lost its evidence.
            if (own.size() * 2 <= found.bills().size()) continue;
            List<Discrepancy> all = Aftereffects.of(found.mistake(), own, differing).stream()
                    .filter(bill -> !taken.contains(bill) && !explained.containsKey(bill.index))
                    .toList();
            if (all.size() > own.size()) taken.addAll(all);
            accept(List.of(new Explanation(
                    found.mistake(), all, found.proposal(), all.size() > own.size() ? List.of() : found.rivals())));
        }
    }

    /** Inside a run, its mistake was made too. And where a minimum applies, it hides any mistake beneath it. */
    private void seekSecondMistakes() {
        for (Explanation run : List.copyOf(explanations)) {
            if (run.bills().size() < ESTABLISHED_BILLS
                    || !run.mistake().mayRecur()
                    || run.mistake().cause().equals("fuel-month")) continue;
            int first = run.bills().get(0).index;
            int last = run.bills().get(run.bills().size() - 1).index;
            onTopOf(run.mistake(), bill -> bill.index >= first - 1 && bill.index <= last + 1);
        }
        Map<String, Charge> minimums = new LinkedHashMap<>();
        for (Discrepancy bill : unexplained())
            bill.bill.lastVersion().charges().stream()
                    .filter(charge -> charge.rule() instanceof Charge.Minimum)
                    .forEach(charge -> minimums.putIfAbsent(charge.id(), charge));
        minimums.forEach((id, charge) -> onTopOf(
                Hypothesis.named(
                        "clause-omitted",
                        "\"" + charge.label() + "\" not taken as a floor",
                        trial -> trial.edit(own -> own.without(Set.of(id)))),
                bill -> bill.bill.lines().stream().anyMatch(line -> line.id().equals(id))));
    }

    private void onTopOf(Hypothesis base, Predicate<Discrepancy> among) {
        accept(Weighing.ofAccount(unexplained().stream()
                .filter(among)
                .map(bill -> new Discrepancy(ledger, bill.index, siblings.apply(bill.bill.schedule()), base))
                .toList()));
    }

    void seekPairs() {
        accept(Pairs.ofAccount(unexplained().stream()
                .filter(bill -> bill.missingFactor == null)
                .toList()));
    }

    /** One finding for each bill that was issued again. */
    List<Story> duplicates() {
        List<Story> stories = new ArrayList<>();
        restatements.duplicates.forEach((row, first) -> {
            Request request = rows.get(row);
            Story.Share share = new Story.Share(
                    request,
                    new Span(requireNonNull(request.from()), requireNonNull(request.to())),
                    request.currency().decimal(stated.get(row).charged()));
            long line = rows.get(first).line();
            stories.add(new Story(
                    0,
                    Story.DUPLICATE,
                    "a bill issued twice",
                    List.of(share),
                    "It has the days, use and amount of " + (line > 0 ? "the bill on line " + line : "an earlier bill")
                            + ", and nothing reverses either. Check that both were paid.",
                    List.of(),
                    Story.Course.STOPPED,
                    false,
                    false));
        });
        return stories;
    }
}
