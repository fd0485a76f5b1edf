package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Rebilling;
import org.rebill.engine.internal.replay.Replay;
import org.rebill.engine.internal.replay.Request;

/** Gives an account's bills in full after its ledger has gone, by replaying it, unless there was room to keep them. */
final class Repricing {
    private final List<Request> byDate;
    private final BillingOptions options;
    private final @Nullable List<Rebilling> kept;

    Repricing(List<Rebilling> periods, BillingOptions options, boolean keeps) {
        byDate = List.copyOf(
                periods.stream().map(period -> period.outcome().request()).toList());
        this.options = options;
        kept = keeps ? periods : null;
    }

    /** For a few of the bills, since each call replays those before it. */
    Rebilling period(int index) {
        if (kept != null) return kept.get(index);
        Replay replay = new Replay(byDate, options);
        for (int earlier = 0; earlier < index; earlier++) replay.next();
        return replay.next();
    }

    Pass pass() {
        return new Pass();
    }

    /** For every bill once, in any order. It holds only those that had to be priced before their turn. */
    final class Pass {
        private final Iterator<Rebilling> periods = kept != null ? kept.iterator() : new Replay(byDate, options);
        private final Map<Integer, PricedBill> early = new HashMap<>(0);
        private int reached;

        PricedBill take(int index) {

            for (; reached <= index; reached++) {
                PricedBill bill = periods.next().outcome().bill();
                if (bill != null) early.put(reached, bill);
            }
            return requireNonNull(early.remove(index));
        }
    }
}
