package org.rebill.engine.internal.audit;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rebill.engine.internal.base.Exact;

/**
 * One mistake in one account, with nothing of the bills but their shares.
 *
 * @param order in which the mistakes of all accounts were found
 * @param course what the account's later bills say of it
 */
record Strand(
        long order,
        String utility,
        Hypothesis mistake,
        List<Hypothesis> rivals,
        List<Part> parts,
        Story.Course course) {
    /** A mistake's part in one bill, which may have another too. */
    record Part(Story.Share share, boolean inferred, boolean hasStatedLines) {
        private static Part of(Discrepancy bill, Exact amount, boolean inferred) {
            return new Part(
                    new Story.Share(
                            bill.request(),
                            bill.bill.span(),
                            bill.bill.currency().decimal(amount)),
                    inferred,
                    !bill.statement.lines().isEmpty());
        }
    }

    /** A mistake, as far as it has been gathered. */
    private record Gathered(
            long order, Hypothesis mistake, List<Hypothesis> rivals, List<Discrepancy> bills, List<Part> parts) {
        void add(Discrepancy bill, Exact amount, boolean inferred) {
            bills.add(bill);
            parts.add(Part.of(bill, amount, inferred));
        }

        Strand finished() {
            Discrepancy first = bills.get(0);
            int last = bills.stream().mapToInt(Discrepancy::index).max().orElseThrow();
            boolean isOneSlip = bills.size() == 1 && !mistake.mayRecur() && !mistake.mayBeShared();
            return new Strand(
                    order,
                    first.bill.lastVersion().utility().id(),
                    mistake.inWords(),
                    List.copyOf(rivals.stream().map(Hypothesis::inWords).toList()),
                    List.copyOf(parts),
                    isOneSlip ? Story.Course.STOPPED : first.ledger.courseAfter(last, mistake));
        }
    }

    /** From one account's explanations, each under its place in the order. */
    static List<Strand> of(Map<Long, Explanation> explanations) {
        Map<String, Gathered> byKey = new LinkedHashMap<>();
        explanations.forEach((order, explanation) -> {
            for (Discrepancy bill : explanation.bills()) {
                Trial.Result result = bill.reproduction(explanation.mistake());
                boolean inferred = bill.bill.inferred() || (result != null && result.inferred());
                Exact total = Exact.of(bill.bill.total());
                Hypothesis base = bill.base;
                Gathered running = base == null ? null : byKey.get(base.key());
                // A second mistake inside a run is a finding of its own, and the run keeps its share of the bill.
                if (running != null) running.add(bill, bill.computed.minus(total), inferred);
                Hypothesis mistake =
                        base == null || running != null ? explanation.mistake() : base.and(explanation.mistake());
                byKey.computeIfAbsent(
                                mistake.key(),
                                unused -> new Gathered(
                                        order, mistake, explanation.rivals(), new ArrayList<>(), new ArrayList<>()))
                        .add(bill, bill.statement.charged().minus(running != null ? bill.computed : total), inferred);
            }
        });
        return byKey.values().stream().map(Gathered::finished).toList();
    }

    List<YearMonth> months() {
        return parts.stream().map(part -> part.share().period().cycle()).toList();
    }
}
