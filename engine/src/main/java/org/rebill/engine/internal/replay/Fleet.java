package org.rebill.engine.internal.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.PricedBill;

/**
 * Replays many accounts. They run in parallel, a window of rows at a time, so that bills can be written and dropped as
 * they come. Outcomes are in the order of the requests.
 */
public final class Fleet implements Iterator<Outcome> {
    private final Iterator<Digest<PricedBill>> bills;

    public Fleet(List<Request> requests, BillingOptions options) {
        // Whole bills are too large to keep for the rows that repeat them.
        bills = new Windows<>(requests, options, bill -> bill, new RepeatedBills<>(false));
    }

    /**
     * The same, keeping of each bill only what {@code digest} makes of it. That is called on any thread, and what it returns
     * may serve for every row that must have the same bill.
     */
    public static <T> Iterator<Digest<T>> digests(
            List<Request> requests, BillingOptions options, Function<PricedBill, T> digest) {
        return new Windows<>(requests, options, digest, new RepeatedBills<>(true));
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
        return bills.hasNext();
    }

    @Override
    public Outcome next() {
        Digest<PricedBill> next = bills.next();
        return new Outcome(next.request(), next.bill(), next.problem());
    }
}
