package org.rebill.engine.internal.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rebill.engine.internal.base.Exact;

/** Looks for two named mistakes that reproduce a bill together, when nothing else does. */
final class Pairs {
    /** Chance is judged over this many of the currency's smallest units on either side of the billed amount. */
    private static final int NEARBY_UNITS = 500;

    private static final int MOST_NEARBY = 12;

    /** The likelier pairs are tried first, and one that has no more than this many before it counts all the same. */
    private static final int MOST_LIKELIER = 3;

    private final Discrepancy bill;
    private final Set<Exact> nearby = new HashSet<>();
    private final List<Hypothesis> fits = new ArrayList<>();

    private int likelier = Integer.MAX_VALUE;

    private Pairs(Discrepancy bill) {
        this.bill = bill;
        List<Hypothesis> named = new ArrayList<>();
        Set<String> idle = new HashSet<>();
        for (Hypothesis mistake : bill.named) {
            Trial.Result alone = bill.attempt(mistake.ways().get(0));
            if (alone != null) named.add(mistake);
            if (alone != null && alone.amount().equals(bill.computed)) idle.add(mistake.key());
        }
        for (int i = 0; i < named.size(); i++) {
            Hypothesis first = named.get(i);
            for (Hypothesis second : named.subList(i + 1, named.size())) {
                // Two that each change nothing seldom do together.
                Trial.Result result = first.joins(second)
                                && !(idle.contains(first.key()) && idle.contains(second.key()))
                        ? bill.attempt(first.ways().get(0).andThen(second.ways().get(0)))
                        : null;
                if (result != null) see(result.amount());
                if (result == null || !bill.isReproducedBy(result)) continue;
                likelier = Math.min(likelier, nearby.size() - 1);
                fits.add(first.and(second));
            }
            bill.scaleThatFits(first.ways().get(0), this::see)
                    .ifPresent(scale -> fits.add(first.isArguable() ? scale.and(first) : first.and(scale)));
        }
    }

    private void see(Exact amount) {
        if (Statement.within(
                amount,
                bill.statement.charged(),
                Exact.of(NEARBY_UNITS).times(bill.bill.currency().unit()))) nearby.add(amount);
    }

    /** On a small bill, so many pairs land close together that one counts only if it fits another of the account's bills too. */
    static List<Explanation> ofAccount(List<Discrepancy> bills) {
        List<Pairs> searches = bills.stream().map(Pairs::new).toList();
        Map<String, Long> support = searches.stream()
                .flatMap(search -> search.fits.stream())
                .collect(Collectors.groupingBy(Hypothesis::key, Collectors.counting()));
        Map<String, Explanation> byPair = new LinkedHashMap<>();
        for (Pairs search : searches) {
            if (search.fits.isEmpty()) continue;
            Hypothesis best =
                    Collections.max(search.fits, Comparator.comparing(pair -> support.getOrDefault(pair.key(), 0L)));
            if (search.nearby.size() > MOST_NEARBY
                    && search.likelier > MOST_LIKELIER
                    && support.getOrDefault(best.key(), 0L) < 2) {
                if (search.bill.hint == null) search.bill.hint = best;
                continue;
            }
            List<Hypothesis> rivals =
                    search.fits.stream().filter(pair -> !pair.equals(best)).toList();
            byPair.computeIfAbsent(
                            best.key(), unused -> new Explanation(best, new ArrayList<>(), Proposal.of(best), rivals))
                    .bills()
                    .add(search.bill);
        }
        return List.copyOf(byPair.values());
    }
}
