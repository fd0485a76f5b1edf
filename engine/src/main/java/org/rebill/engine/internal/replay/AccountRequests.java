package org.rebill.engine.internal.replay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * One account's requests, in the order given.
 *
 * @param places where each stands among the requests of all accounts
 */
public record AccountRequests(List<Request> rows, List<Integer> places) {
    /** About this many bills are in memory at once. */
    private static final int WINDOW = 1000;

    /** In the order of their first rows. */
    public static List<AccountRequests> of(List<Request> requests) {
        Map<String, AccountRequests> accounts = new LinkedHashMap<>();
        int place = 0;
        for (Request request : requests) {
            AccountRequests account = accounts.computeIfAbsent(
                    request.account(), unused -> new AccountRequests(new ArrayList<>(), new ArrayList<>()));
            account.rows.add(request);
            account.places.add(place++);
        }
        return accounts.values().stream()
                .map(account -> new AccountRequests(List.copyOf(account.rows), List.copyOf(account.places)))
                .toList();
    }

    public String name() {
        return rows.get(0).account();
    }

    /** Each once. */
    public Stream<Schedule> schedules() {
        return rows.stream().flatMap(row -> Stream.ofNullable(row.schedule())).distinct();
    }

    /**
     * Works on accounts in parallel, a window at a time as the results are taken, which are in the accounts' order.
     *
     * @param bills how many the work on an account makes
     */
    public static <A, R> Stream<R> inTurn(List<A> accounts, ToLongFunction<A> bills, Function<A, R> work) {
        int cores = Runtime.getRuntime().availableProcessors();
        List<List<A>> windows = new ArrayList<>();
        for (int from = 0, to = 0; from < accounts.size(); from = to) {
            for (long size = 0; to < accounts.size() && (size < WINDOW || to - from < cores); to++)
                size += bills.applyAsLong(accounts.get(to));
            windows.add(accounts.subList(from, to));
        }
        return windows.stream().flatMap(window -> window.parallelStream().map(work).toList().stream());
    }
}
