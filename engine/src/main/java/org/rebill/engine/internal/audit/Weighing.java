package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Lists;

/**
 * Finds the mistakes that some differing bills bear out. Almost anything can be solved for in one bill, so a mistake
 * counts only if the amounts that it hits outweigh the number of mistakes as likely that were there to be tried.
 */
final class Weighing<B extends Weighed> {
    private static final int MOST_RIVALS = 4;
    private static final int MOST_SKIPPED = 3;

    /** A proposal, and the bills that it has been found to reproduce. */
    private record Tried<B>(Proposal proposal, List<B> bills) {}

    /** A proposal, the bills that it is taken to explain, and other mistakes that reproduce them all. */
    record Chosen<B>(Proposal proposal, List<B> bills, List<Hypothesis> rivals) {}

    private final List<B> pool;

    /** Whether the pool is one account's bills in date order, rather than several accounts' of one month. */
    private final boolean inSequence;

    private final int oneOfPool;

    private final Map<String, Proposal> proposals = new LinkedHashMap<>();

    private Weighing(List<B> pool, boolean inSequence) {
        this.pool = pool;
        this.inSequence = inSequence;
        oneOfPool = Odds.of(pool.size());
    }

    static List<Explanation> ofAccount(List<Discrepancy> byDate) {
        Weighing<Discrepancy> weighing = new Weighing<>(byDate, true);
        List<Tried<Discrepancy>> tried = weighing.tried();
        for (Tried<Discrepancy> each : tried) {
            Hypothesis mistake = each.proposal().mistake();
            for (Discrepancy bill : each.bills()) {
                if (bill.hint == null || mistake.oneOf() < bill.hint.oneOf()) bill.hint = mistake;
            }
        }
        return weighing.chosen(tried).stream()
                .map(best -> new Explanation(best.proposal().mistake(), best.bills(), best.proposal(), best.rivals()))
                .toList();
    }

    /** {@code established} are mistakes that other accounts' bills of about that month have borne out. */
    static List<Chosen<Leftover>> ofMonth(List<Leftover> bills, Collection<Proposal> established) {
        Weighing<Leftover> weighing = new Weighing<>(bills, false);
        for (Proposal known : established) {
            Hypothesis mistake = known.mistake();
            weighing.propose(new Proposal(
                    new Hypothesis(
                            mistake.cause(),
                            mistake.key(),
                            mistake.text(),
                            2L + established.size(),
                            mistake.basis(),
                            mistake.ways()),
                    known.unknown(),
                    known.value()));
        }
        return weighing.chosen(weighing.tried());
    }

    private void propose(Proposal proposal) {
        if (inSequence || proposal.mistake().mayBeShared())
            proposals.merge(
                    proposal.mistake().key(), proposal, (one, other) -> other.cost() < one.cost() ? other : one);
    }

    private List<Tried<B>> tried() {
        Map<String, List<B>> byUnknown = new LinkedHashMap<>();
        for (B bill : pool) {
            bill.fits().values().forEach(mistake -> propose(Proposal.of(mistake)));
            if (!bill.isOpen()) continue;
            bill.solutions().forEach(solution -> {
                byUnknown
                        .computeIfAbsent(solution.key(), unused -> new ArrayList<>())
                        .add(bill);
                for (Unknown.Suspect suspect : solution.unknown().suspects()) {
                    if (solution.range().holds(suspect.value())
                            && !suspect.value().equals(solution.unknown().truth()))
                        propose(Proposal.of(solution.unknown(), suspect));
                }
            });
        }
        byUnknown.forEach(this::proposeSharedValues);
        List<Tried<B>> tried = new ArrayList<>();
        Function<Proposal, List<B>> reproduced = inSequence ? this::runsOf : new RangeIndex<>(pool)::reproducedBy;
        for (Proposal proposal : proposals.values()) {
            List<B> bills = reproduced.apply(proposal);
            if (!bills.isEmpty()) tried.add(new Tried<>(proposal, bills));
        }
        return tried;
    }

    /** The simplest values in each stretch of bills whose ranges meet. */
    private void proposeSharedValues(String key, List<B> bills) {
        Function<B, Weighed.Solution> solution = bill -> requireNonNull(bill.solution(key));
        if (!inSequence)
            bills.sort(Comparator.comparing(bill -> solution.apply(bill).range().middle()));
        Set<B> taken = new HashSet<>();
        for (int first = 0; first < bills.size(); first++) {
            B seed = bills.get(first);
            if (taken.contains(seed)) continue;
            List<B> run = new ArrayList<>(List.of(seed));
            Range shared = solution.apply(seed).range();
            List<Range> narrowing = new ArrayList<>(List.of(shared));
            for (int next = first + 1, skipped = 0; next < bills.size() && skipped <= MOST_SKIPPED; next++) {
                Range both = shared.within(solution.apply(bills.get(next)).range());
                skipped = both == null ? skipped + 1 : 0;
                if (both == null) continue;
                shared = both;
                narrowing.add(both);
                run.add(bills.get(next));
            }
            // The last may have met the others by chance, and belong to the run that follows.
            taken.addAll(run.subList(0, run.size() - 1));
            Unknown unknown = solution.apply(seed).unknown();

            int weight = weight(run);
            // A stranger that meets the edge of a range would shut the true value out, so a wider one is tried too.
            Range wider = narrowing.get(Math.min(2, Math.max(0, narrowing.size() - 2)));
            for (Unknown.Suspect value : wider.equals(shared)
                    ? unknown.simplest(shared)
                    : Lists.union(unknown.simplest(shared), unknown.simplest(wider))) {
                if (run.size() == 1 && !unknown.speaksForItself(value.value())) continue;
                // A run could have begun at any of the bills.
                long oneOf = value.oneOf() * seed.unknowns() * (inSequence && run.size() == 1 ? 2 : pool.size());
                if (weight - Odds.of(oneOf) >= Odds.ENOUGH)
                    propose(Proposal.of(unknown, new Unknown.Suspect(value.value(), oneOf, "")));
            }
        }
    }

    private List<B> runsOf(Proposal proposal) {
        boolean[] fits = new boolean[pool.size()];
        int misses = 0;
        int hits = 0;
        for (int i = 0; i < fits.length && misses <= hits + MOST_SKIPPED; i++) {
            if (!proposal.mayFit(pool.get(i))) continue;
            fits[i] = proposal.fits(pool.get(i));
            if (fits[i]) hits++;
            else misses++;
        }
        // A bill that a named mistake fits was not solved for, but may belong to the run beside it.
        for (int i = 1; i < fits.length; i++) fits[i] |= fits[i - 1] && joins(proposal, i, i - 1);
        for (int i = fits.length - 2; i >= 0; i--) fits[i] |= fits[i + 1] && joins(proposal, i, i + 1);
        return IntStream.range(0, fits.length)
                .filter(i -> fits[i])
                .mapToObj(pool::get)
                .toList();
    }

    private boolean joins(Proposal proposal, int place, int beside) {
        B bill = pool.get(place);
        return Math.abs(bill.index() - pool.get(beside).index()) == 1 && !bill.lacksFactor() && proposal.fits(bill);
    }

    /** What it costs to pick a bill out as the next of a run. */
    private int apart(B earlier, B later) {
        int between = later.index() - earlier.index() - 1;
        return !inSequence ? oneOfPool : between == 0 ? 0 : Odds.of(4L * between);
    }

    /** Bills that are alike are one piece of evidence. */
    private int weight(List<B> bills) {
        Set<List<Exact>> seen = new HashSet<>();
        int weight = 0;
        for (int i = 0; i < bills.size(); i++) {
            B bill = bills.get(i);
            int own = seen.add(bill.amounts()) ? bill.evidenceInARun() : Odds.of(4);
            weight += Math.max(0, own - (i == 0 ? 0 : apart(bills.get(i - 1), bill)));
        }
        return Math.max(weight, bills.stream().mapToInt(Weighed::evidence).max().orElse(0));
    }

    /** Without any that stands apart from the rest, and is too small to be hit by more than chance. */
    private List<B> convincing(Tried<B> tried, Set<B> explained) {
        List<B> bills =
                tried.bills().stream().filter(bill -> !explained.contains(bill)).toList();
        if (bills.size() < 2 || tried.proposal().mistake().isNamed()) return bills;
        return IntStream.range(0, bills.size())
                .filter(i -> {
                    int nearest = Math.min(
                            i == 0 ? Integer.MAX_VALUE : apart(bills.get(i - 1), bills.get(i)),
                            i == bills.size() - 1 ? Integer.MAX_VALUE : apart(bills.get(i), bills.get(i + 1)));
                    return nearest == 0
                            || bills.get(i).evidenceInARun() - (inSequence ? nearest : 0) >= Odds.ENOUGH - Odds.of(4);
                })
                .mapToObj(bills::get)
                .toList();
    }

    /** The best borne out first, and then the best for the bills that are left. */
    private List<Chosen<B>> chosen(List<Tried<B>> tried) {
        Map<B, List<Integer>> fitting = new HashMap<>();
        for (int i = 0; i < tried.size(); i++) {
            for (B bill : tried.get(i).bills())
                fitting.computeIfAbsent(bill, unused -> new ArrayList<>()).add(i);
        }
        Set<B> explained = new HashSet<>();
        int[] scores = new int[tried.size()];
        NavigableSet<Integer> standing =
                new TreeSet<>(Comparator.comparingInt((Integer i) -> -scores[i]).thenComparingInt(i -> i));
        IntConsumer weigh = i -> {
            Proposal proposal = tried.get(i).proposal();
            List<B> bills = convincing(tried.get(i), explained);
            scores[i] = weight(bills) - proposal.cost();
            boolean needsNoWeight =
                    proposal.mistake().isNamed() && !tried.get(i).bills().get(0).hasBase();
            if (!bills.isEmpty() && (needsNoWeight || scores[i] >= Odds.ENOUGH)) standing.add(i);
        };
        IntStream.range(0, tried.size()).forEach(weigh);
        List<Chosen<B>> chosen = new ArrayList<>();
        while (!standing.isEmpty()) {
            int place = standing.first();
            Tried<B> best = tried.get(place);
            List<B> bills = convincing(best, explained);
            explained.addAll(bills);
            // Only a proposal that fits some of these bills is weighed again, and one that fits them all is a rival.
            Map<Integer, Integer> inCommon = new TreeMap<>();
            for (B bill : bills) requireNonNull(fitting.get(bill)).forEach(i -> inCommon.merge(i, 1, Integer::sum));
            for (int i : inCommon.keySet()) {
                if (standing.remove(i)) weigh.accept(i);
            }
            // A neighbouring value of the same unknown is no other story.
            Set<String> unknowns = new HashSet<>(Set.of(best.proposal().unknown()));
            List<Hypothesis> rivals = inCommon.entrySet().stream()
                    .filter(other -> other.getKey() != place && other.getValue() == bills.size())
                    .map(other -> tried.get(other.getKey()).proposal())
                    .sorted(Comparator.comparingInt(Proposal::cost))
                    .filter(rival -> rival.unknown().isEmpty() || unknowns.add(rival.unknown()))
                    .map(Proposal::mistake)
                    .limit(MOST_RIVALS)
                    .toList();
            chosen.add(new Chosen<>(best.proposal(), bills, rivals));
        }
        return chosen;
    }
}
