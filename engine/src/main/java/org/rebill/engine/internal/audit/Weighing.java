package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Lists;

/**
 * Finds the mistakes that some differing bills bear out. Almost anything can be solved for in one bill, so a mistake
 * counts only if the amounts that it hits outweigh the number of mistakes as likely that were there to be tried.
 */
final class Weighing {
    private static final int MOST_RIVALS = 4;
    private static final int MOST_SKIPPED = 3;

    /** A proposal, and the bills that it has been found to reproduce. */
    private record Tried(Proposal proposal, List<Discrepancy> bills) {}

    private final List<Discrepancy> pool;

    /** Whether the pool is one account's bills in date order, rather than several accounts' of one month. */
    private final boolean inSequence;

    private final Map<String, Proposal> proposals = new LinkedHashMap<>();

    private Weighing(List<Discrepancy> pool, boolean inSequence) {
        this.pool = pool;
        this.inSequence = inSequence;
    }

    static List<Explanation> ofAccount(List<Discrepancy> byDate) {
        return new Weighing(byDate, true).explain();
    }

    /** {@code established} are mistakes that other accounts' bills of about that month have borne out. */
    static List<Explanation> ofMonth(List<Discrepancy> bills, Collection<Proposal> established) {
        Weighing weighing = new Weighing(bills, false);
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
        return weighing.explain();
    }

    private void propose(Proposal proposal) {
        if (inSequence || proposal.mistake().mayBeShared())
            proposals.merge(
                    proposal.mistake().key(), proposal, (one, other) -> other.cost() < one.cost() ? other : one);
    }

    private List<Explanation> explain() {
        Map<String, List<Discrepancy>> byUnknown = new LinkedHashMap<>();
        for (Discrepancy bill : pool) {
            bill.fits.values().forEach(mistake -> propose(Proposal.of(mistake)));
            if (!bill.isOpen()) continue;
            bill.solutions().forEach((key, solution) -> {
                byUnknown.computeIfAbsent(key, unused -> new ArrayList<>()).add(bill);
                for (Unknown.Suspect suspect : solution.unknown().suspects()) {
                    if (solution.range().holds(suspect.value())
                            && !suspect.value().equals(solution.unknown().truth()))
                        propose(Proposal.of(solution.unknown(), suspect));
                }
            });
        }
        byUnknown.forEach(this::proposeSharedValues);
        List<Tried> tried = new ArrayList<>();
        for (Proposal proposal : proposals.values()) {
            List<Discrepancy> bills = reproducedBy(proposal);
            if (!bills.isEmpty()) tried.add(new Tried(proposal, bills));
        }
        return chosen(tried);
    }

    /** The simplest values in each stretch of bills whose ranges meet. */
    private void proposeSharedValues(String key, List<Discrepancy> bills) {
        Function<Discrepancy, Discrepancy.Solution> solution =
                bill -> requireNonNull(bill.solutions().get(key));
        if (!inSequence)
            bills.sort(Comparator.comparing(bill -> solution.apply(bill).range().middle()));
        Set<Discrepancy> taken = new HashSet<>();
        for (int first = 0; first < bills.size(); first++) {
            Discrepancy seed = bills.get(first);
            if (taken.contains(seed)) continue;
            List<Discrepancy> run = new ArrayList<>(List.of(seed));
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

    private List<Discrepancy> reproducedBy(Proposal proposal) {
        boolean[] fits = new boolean[pool.size()];
        int misses = 0;
        int hits = 0;
        for (int i = 0; i < fits.length && (!inSequence || misses <= hits + MOST_SKIPPED); i++) {
            if (!proposal.mayFit(pool.get(i))) continue;
            fits[i] = proposal.fits(pool.get(i));
            if (fits[i]) hits++;
            else misses++;
        }
        // A bill that a named mistake fits was not solved for, but may belong to the run beside it.
        for (int i = 1; inSequence && i < fits.length; i++) fits[i] |= fits[i - 1] && joins(proposal, i, i - 1);
        for (int i = fits.length - 2; inSequence && i >= 0; i--) fits[i] |= fits[i + 1] && joins(proposal, i, i + 1);
        return IntStream.range(0, fits.length)
                .filter(i -> fits[i])
                .mapToObj(pool::get)
                .toList();
    }

    private boolean joins(Proposal proposal, int place, int beside) {
        Discrepancy bill = pool.get(place);
        return Math.abs(bill.index - pool.get(beside).index) == 1 && bill.missingFactor == null && proposal.fits(bill);
    }

    /** What it costs to pick a bill out as the next of a run. */
    private int apart(Discrepancy earlier, Discrepancy later) {
        int between = later.index - earlier.index - 1;
        return !inSequence ? Odds.of(pool.size()) : between == 0 ? 0 : Odds.of(4L * between);
    }

    /** Bills that are alike are one piece of evidence. */
    private int weight(List<Discrepancy> bills) {
        Set<List<Exact>> seen = new HashSet<>();
        int weight = 0;
        for (int i = 0; i < bills.size(); i++) {
            Discrepancy bill = bills.get(i);
            int own = seen.add(List.of(bill.computed, bill.statement.charged())) ? bill.evidenceInARun : Odds.of(4);
            weight += Math.max(0, own - (i == 0 ? 0 : apart(bills.get(i - 1), bill)));
        }
        return Math.max(
                weight, bills.stream().mapToInt(bill -> bill.evidence).max().orElse(0));
    }

    /** Without any that stands apart from the rest, and is too small to be hit by more than chance. */
    private List<Discrepancy> convincing(Tried tried, Set<Discrepancy> explained) {
        List<Discrepancy> bills =
                tried.bills().stream().filter(bill -> !explained.contains(bill)).toList();
        if (bills.size() < 2 || tried.proposal().mistake().isNamed()) return bills;
        return IntStream.range(0, bills.size())
                .filter(i -> {
                    int nearest = Math.min(
                            i == 0 ? Integer.MAX_VALUE : apart(bills.get(i - 1), bills.get(i)),
                            i == bills.size() - 1 ? Integer.MAX_VALUE : apart(bills.get(i), bills.get(i + 1)));
                    return nearest == 0
                            || bills.get(i).evidenceInARun - (inSequence ? nearest : 0) >= Odds.ENOUGH - Odds.of(4);
                })
                .mapToObj(bills::get)
                .toList();
    }

    /** The best borne out first, and then the best for the bills that are left. */
    private List<Explanation> chosen(List<Tried> tried) {
        List<Explanation> explanations = new ArrayList<>();
        Set<Discrepancy> explained = new HashSet<>();
        ToIntFunction<Tried> score =
                each -> weight(convincing(each, explained)) - each.proposal().cost();
        Predicate<Tried> counts = each -> !convincing(each, explained).isEmpty()
                && ((each.proposal().mistake().isNamed() && each.bills().get(0).base == null)
                        || score.applyAsInt(each) >= Odds.ENOUGH);
        for (List<Tried> standing = tried.stream().filter(counts).toList();
                !standing.isEmpty();
                standing = standing.stream().filter(counts).toList()) {
            Tried best = Collections.max(standing, Comparator.comparingInt(score));
            List<Discrepancy> bills = convincing(best, explained);
            explained.addAll(bills);
            // A neighbouring value of the same unknown is no other story.
            Set<String> unknowns = new HashSet<>(Set.of(best.proposal().unknown()));
            List<Hypothesis> rivals = tried.stream()
                    .filter(other -> !other.equals(best) && other.bills().containsAll(bills))
                    .map(Tried::proposal)
                    .sorted(Comparator.comparingInt(Proposal::cost))
                    .filter(rival -> rival.unknown().isEmpty() || unknowns.add(rival.unknown()))
                    .map(Proposal::mistake)
                    .limit(MOST_RIVALS)
                    .toList();
            explanations.add(new Explanation(best.proposal().mistake(), bills, best.proposal(), rivals));
        }
        for (Tried each : tried) {
            for (Discrepancy bill : each.bills()) {
                Hypothesis mistake = each.proposal().mistake();
                if (inSequence && (bill.hint == null || mistake.oneOf() < bill.hint.oneOf())) bill.hint = mistake;
            }
        }
        return explanations;
    }
}
