package org.rebill.engine.internal.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rebill.engine.internal.base.Exact;

/** Finds the bills of a month that a proposal is worth trying on. Both grow with the fleet, so it does not look at every pair. */
final class RangeIndex<B extends Weighed> {
    private record Entry(int place, Range range) {}

    private final List<B> pool;
    private final Map<String, List<Integer>> byFit = new HashMap<>();
    private final Map<String, Ranges> byUnknown = new HashMap<>();

    /** An interval tree laid over a list that is sorted by the low ends. The middle of each part is its root. */
    private static final class Ranges {
        private final List<Entry> entries;
        private final Exact[] highest;

        Ranges(List<Entry> all) {
            entries = all.stream()
                    .sorted(Comparator.comparing(entry -> entry.range().low()))
                    .toList();
            highest = new Exact[all.size()];
            build(0, all.size());
        }

        private Exact build(int from, int to) {
            int root = (from + to) >>> 1;
            Exact high = entries.get(root).range().high();
            if (from < root) high = higher(high, build(from, root));
            if (root + 1 < to) high = higher(high, build(root + 1, to));
            highest[root] = high;
            return high;
        }

        private static Exact higher(Exact one, Exact other) {
            return one.compareTo(other) >= 0 ? one : other;
        }

        void addHolding(Exact value, int from, int to, List<Integer> places) {
            int root = (from + to) >>> 1;
            if (from == to || highest[root].compareTo(value) < 0) return;
            addHolding(value, from, root, places);
            Entry entry = entries.get(root);
            if (entry.range().low().compareTo(value) > 0) return;
            if (entry.range().holds(value)) places.add(entry.place());
            addHolding(value, root + 1, to, places);
        }
    }

    RangeIndex(List<B> pool) {
        this.pool = pool;
        Map<String, List<Entry>> solved = new HashMap<>();
        for (int place = 0; place < pool.size(); place++) {
            B bill = pool.get(place);
            for (String key : bill.fits().keySet())
                byFit.computeIfAbsent(key, unused -> new ArrayList<>()).add(place);
            if (!bill.isOpen()) continue;
            for (Weighed.Solution solution : bill.solutions())
                solved.computeIfAbsent(solution.key(), unused -> new ArrayList<>())
                        .add(new Entry(place, solution.range()));
        }
        solved.forEach((key, entries) -> byUnknown.put(key, new Ranges(entries)));
    }

    /** In the order of the pool. */
    List<B> reproducedBy(Proposal proposal) {
        List<Integer> places =
                new ArrayList<>(byFit.getOrDefault(proposal.mistake().key(), List.of()));
        Ranges ranges = byUnknown.get(proposal.unknown());
        if (ranges != null && proposal.value() != null)
            ranges.addHolding(proposal.value().value(), 0, ranges.entries.size(), places);
        return places.stream()
                .sorted()
                .distinct()
                .map(pool::get)
                .filter(proposal::fits)
                .toList();
    }
}
