package org.rebill.meter.internal.period;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rebill.engine.internal.replay.Request;

/**
 * What the files say of each bill as issued. A request is known by its file, line, last day and account, so a changed
 * copy finds the same cells. Only an audit asks, so they are indexed on first use.
 */
public final class IssuedBills {
    private final List<Request> stating = new ArrayList<>();
    private final List<Map<String, String>> cells = new ArrayList<>();

    /** For the requests whose place and dates do not tell them apart: a feed may have all its summaries on one line. */
    private final IdentityHashMap<Request, Map<String, String>> alike = new IdentityHashMap<>();

    /** A hash table of places in {@code stating}, counted from one. A map would take more memory than the rows do. */
    private int[] places = {};

    IssuedBills() {}

    void add(Request request, Map<String, String> own) {
        stating.add(request);
        cells.add(own);
    }

    /** {@code all} are the run's requests, in order. */
    synchronized Map<String, String> of(Request request, List<Request> all) {
        if (places.length == 0) index(all);
        Map<String, String> own = alike.get(request);
        if (own != null) return own;
        int place = places[slot(request)];
        return place == 0 ? Map.of() : cells.get(place - 1);
    }

    private void index(List<Request> all) {
        places = new int[Integer.highestOneBit(stating.size() + 1) * 4];
        Map<Integer, Deque<Map<String, String>>> inTurn = new HashMap<>();
        for (int i = 0; i < stating.size(); i++) {
            int slot = slot(stating.get(i));
            if (places[slot] == 0) places[slot] = i + 1;
            else
                inTurn.computeIfAbsent(places[slot], first -> new ArrayDeque<>(List.of(cells.get(first - 1))))
                        .add(cells.get(i));
        }
        for (Request request : inTurn.isEmpty() ? List.<Request>of() : all) {
            Deque<Map<String, String>> left = inTurn.get(places[slot(request)]);
            if (left != null && !left.isEmpty()) alike.put(request, left.remove());
        }
    }

    private int slot(Request request) {
        int hash = Objects.hash(request.file(), request.line(), request.to(), request.account()) * 0x9E3779B9;
        int slot = (hash ^ (hash >>> 15)) & (places.length - 1);
        while (places[slot] != 0 && !isSame(stating.get(places[slot] - 1), request))
            slot = (slot + 1) & (places.length - 1);
        return slot;
    }

    private static boolean isSame(Request one, Request other) {
        return one.line() == other.line()
                && Objects.equals(one.to(), other.to())
                && one.account().equals(other.account())
                && one.file().equals(other.file());
    }
}
