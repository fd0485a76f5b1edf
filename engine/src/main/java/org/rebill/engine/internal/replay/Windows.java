package org.rebill.engine.internal.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.PricedBill;

/**
 * Bills a window of rows at a time. The other cores begin the next window while the caller takes this one's bills, and
 * the caller then joins them.
 */
final class Windows<T> implements Iterator<Digest<T>> {
    /** Few enough that their bills die young. */
    private static final int ROWS = 1024;

    /** Rows of usage are too quickly billed to be shared out one at a time. */
    private static final int ROWS_AT_ONCE = 24;

    private final List<Request> requests;
    private final BillingOptions options;
    private final Function<PricedBill, T> digest;
    private final RepeatedBills<T> repeated;
    private final AccountRows rows;

    /** By account, from its first row to its last. */
    private final @Nullable Replay[] running;

    /** By account, the end of the last window that has a row of it. */
    private final int[] seenUpTo;

    private @Nullable Window ready;
    private @Nullable Window ahead;
    private int taken;

    Windows(List<Request> requests, BillingOptions options, Function<PricedBill, T> digest, RepeatedBills<T> repeated) {
        this.requests = requests;
        this.options = options;
        this.digest = digest;
        this.repeated = repeated;
        rows = new AccountRows(requests);
        running = new Replay[rows.accounts()];
        seenUpTo = new int[rows.accounts()];
    }

    @Override
    public boolean hasNext() {
        return taken < requests.size();
    }

    @Override
    public Digest<T> next() {
        if (!hasNext()) throw new NoSuchElementException();
        if (ready == null || taken == ready.end) {
            ready = ahead == null ? new Window(taken) : ahead;
            ready.finish();
            repeated.trim();
            ahead = ready.end < requests.size() ? new Window(ready.end) : null;
        }
        return ready.billed[taken++ - ready.start];
    }

    private final class Window {
        private final int start;
        private final int end;
        private final Digest<T>[] billed;

        /** Each account's first row here. Whoever takes it bills the account's others here too, in order. */
        private final int[] leading;

        private final int leadingCount;
        private final int atOnce;
        private final AtomicInteger claimed = new AtomicInteger();
        private final List<ForkJoinTask<?>> helpers = new ArrayList<>();

        @SuppressWarnings("unchecked")
        Window(int start) {
            this.start = start;
            end = Math.min(requests.size(), start + ROWS);
            billed = (Digest<T>[]) new Digest<?>[end - start];
            leading = new int[end - start];
            int count = 0;
            boolean metered = false;
            for (int row = start; row < end; row++) {
                if (seenUpTo[rows.accountOf(row)] != end) leading[count++] = row;
                seenUpTo[rows.accountOf(row)] = end;
                metered =
                        metered || (!rows.standsAlone(row) && requests.get(row).meter() != null);
            }
            leadingCount = count;
            atOnce = metered ? 1 : Math.max(1, ROWS_AT_ONCE * count / billed.length);
            int others = Math.min(ForkJoinPool.getCommonPoolParallelism(), (count - 1) / atOnce + Math.min(start, 1));
            for (int i = 0; i < others; i++)
                helpers.add(ForkJoinPool.commonPool().submit(this::work));
        }

        void finish() {
            work();
            helpers.forEach(ForkJoinTask::join);
        }

        private void work() {
            for (int first; (first = claimed.getAndAdd(atOnce)) < leadingCount; ) {
                for (int i = first; i < Math.min(leadingCount, first + atOnce); i++) {
                    for (int row = leading[i]; row < end; row = rows.after(row)) billed[row - start] = bill(row);
                }
            }
        }
    }

    private Digest<T> bill(int row) {
        return rows.standsAlone(row) ? alone(requests.get(row)) : digested(inTurn(row));
    }

    private Digest<T> alone(Request request) {
        T known = repeated.find(request);
        if (known != null) return new Digest<>(request, known, null);
        Digest<T> own = digested(Replay.alone(request, options));
        if (own.bill() != null) repeated.keep(request, own.bill());
        return own;
    }

    private Outcome inTurn(int row) {
        int account = rows.accountOf(row);
        if (running[account] == null) running[account] = new Replay(rows.from(row), options);
        Outcome outcome = requireNonNull(running[account]).next().outcome();
        if (rows.after(row) == AccountRows.NONE) running[account] = null;
        return outcome;
    }

    private Digest<T> digested(Outcome outcome) {
        return new Digest<>(
                outcome.request(), outcome.bill() == null ? null : digest.apply(outcome.bill()), outcome.problem());
    }
}
