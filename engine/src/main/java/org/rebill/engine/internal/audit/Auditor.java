package org.rebill.engine.internal.audit;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * Says why billed amounts differ from computed ones.
 *
 * @param siblings the schedules of a schedule's utility
 */
public record Auditor(
        BillingOptions options,
        Exact tolerance,
        Function<Schedule, List<Schedule>> siblings,
        Function<Request, Statement> statements) {
    /**
     * What an audit found.
     *
     * @param bills in the order of the requests
     * @param findings the largest first
     */
    public record Report(List<AuditedBill> bills, List<Story> findings) {
        /** Each bill's outcome, in order. To go through them all, this is quicker than {@link AuditedBill#outcome}. */
        public Iterator<Outcome> outcomes() {
            Map<Repricing, Integer> left = new HashMap<>();
            bills.forEach(bill -> {
                if (bill.priced() != null) left.merge(bill.priced().source, 1, Integer::sum);
            });
            Map<Repricing, Repricing.Pass> passes = new HashMap<>();
            return bills.stream()
                    .map(bill -> {
                        AuditedBill.Priced priced = bill.priced();
                        if (priced == null) return bill.outcome();
                        Repricing.Pass pass = passes.computeIfAbsent(priced.source, Repricing::pass);
                        if (left.merge(priced.source, -1, Integer::sum) == 0) passes.remove(priced.source);
                        return new Outcome(bill.request(), pass.take(priced.index), bill.problem());
                    })
                    .iterator();
        }
    }

    /** Keeps every priced bill. {@code progress} is told, from any thread, how many requests are done. */
    public Report audit(List<Request> requests, LongConsumer progress) {
        return audit(requests, Long.MAX_VALUE, progress);
    }

    /** The same report, keeping about {@code room} priced bills. The others are priced again when they are asked for. */
    public Report audit(List<Request> requests, long room, LongConsumer progress) {
        return new FleetAudit(this, requests, room, progress).report();
    }
}
