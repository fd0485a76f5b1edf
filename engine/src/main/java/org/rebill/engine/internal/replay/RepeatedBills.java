package org.rebill.engine.internal.replay;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of the bills that stand alone, for the rows that repeat one: in a cycle of homes, many use the same whole
 * kWh in the same days. It gives up on a run in which few do.
 */
final class RepeatedBills<T> {
    private static final int MOST_KEPT = 1 << 16;

    private final Map<Asked, T> kept = new ConcurrentHashMap<>();
    private final LongAdder repeats = new LongAdder();
    private volatile boolean pays;

    /** Inputs go by identity, since their order is that of the bill's notes. The rows of a file that say the same share them. */
    private record Asked(Request request) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Asked that
                    && request.inputs() == that.request.inputs()
                    && request.schedule() == that.request.schedule()
                    && Objects.equals(request.from(), that.request.from())
                    && Objects.equals(request.to(), that.request.to())
                    && request.notes().equals(that.request.notes());
        }

        @Override
        public int hashCode() {
            return (Objects.hashCode(request.from()) * 8191 + Objects.hashCode(request.to())) * 0x9E3779B9
                    + request.inputs().hashCode();
        }
    }

    RepeatedBills(boolean wanted) {
        pays = wanted;
    }

    @Nullable
    T find(Request request) {
        T bill = pays ? kept.get(new Asked(request)) : null;
        if (bill != null) repeats.increment();
        return bill;
    }

    void keep(Request request, T bill) {
        if (pays) kept.put(new Asked(request), bill);
    }

    /** To be called now and then, while no bill is in hand. */
    void trim() {
        if (kept.size() < MOST_KEPT) return;
        pays = repeats.sumThenReset() * 4 > kept.size();
        kept.clear();
    }
}
