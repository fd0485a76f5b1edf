package org.rebill.engine.internal.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.bill.BillingOptions;

/**
 * Replays many accounts. They run in parallel, a window of rows at a time, so that bills can be written and dropped as
 * they come. Outcomes are in the order of the requests.
 */
public final class Fleet implements Iterator<Outcome> {
    private static final int WINDOW = 600;

    private final List<Request> requests;
    private final BillingOptions options;
    private final Map<String, List<Request>> waiting;
    private final Map<String, Replay> running = new HashMap<>();
    private Iterator<Outcome> ready = Collections.emptyIterator();
    private int taken;
    private @Nullable CompletableFuture<List<Outcome>> ahead;

    public Fleet(List<Request> requests, BillingOptions options) {
        this.requests = requests;
        this.options = options;
        waiting = grouped(requests);
    }

    public static List<Outcome> all(List<Request> requests, BillingOptions options) {
        List<Outcome> outcomes = new ArrayList<>(requests.size());
        new Fleet(requests, options).forEachRemaining(outcomes::add);
        return outcomes;
    }

    /** Runs work that gives one result for each of an account's requests. */
    public static <T> List<T> byAccount(List<Request> requests, Function<List<Request>, List<T>> work) {
        Map<String, List<Request>> accounts = grouped(requests);
        List<List<Request>> groups = List.copyOf(accounts.values());
        List<List<T>> results = (groups.size() > 1 ? groups.parallelStream() : groups.stream())
                .map(work)
                .toList();
        Map<String, Iterator<T>> remaining = new HashMap<>();
        for (String account : accounts.keySet())
            remaining.put(account, results.get(remaining.size()).iterator());
        List<T> ordered = new ArrayList<>(requests.size());
        for (Request request : requests)
            ordered.add(requireNonNull(remaining.get(request.account())).next());
        return ordered;
    }

    private static Map<String, List<Request>> grouped(List<Request> requests) {
        Map<String, List<Request>> accounts = new LinkedHashMap<>();
        for (Request request : requests)
            accounts.computeIfAbsent(request.account(), unused -> new ArrayList<>())
                    .add(request);
        return accounts;
    }

    @Override
    public boolean hasNext() {
        return ready.hasNext() || ahead != null || taken < requests.size();
    }

    @Override
    public Outcome next() {
        if (!ready.hasNext()) {
            ready = (ahead == null ? bill(nextWindow()) : ahead.join()).iterator();
            List<Request> window = nextWindow();
            // Billed while the caller writes the window before it.
            ahead = window.isEmpty() ? null : CompletableFuture.supplyAsync(() -> bill(window));
        }
        return ready.next();
    }

    private List<Request> nextWindow() {
        int from = taken;
        taken = Math.min(requests.size(), from + WINDOW);
        return requests.subList(from, taken);
    }

    private List<Outcome> bill(List<Request> window) {
        for (Request request : window) {
            List<Request> own = waiting.remove(request.account());
            if (own != null) running.put(request.account(), new Replay(own, options));
        }
        List<Outcome> outcomes = byAccount(window, rows -> {
            Replay replay = requireNonNull(running.get(rows.get(0).account()));
            List<Outcome> own = new ArrayList<>(rows.size());
            while (own.size() < rows.size()) own.add(replay.next().outcome());
            return own;
        });
        for (Request request : window)
            running.computeIfPresent(request.account(), (unused, replay) -> replay.hasNext() ? replay : null);
        return outcomes;
    }
}
