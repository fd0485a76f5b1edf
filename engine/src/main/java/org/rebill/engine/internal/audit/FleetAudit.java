package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.replay.AccountRequests;
import org.rebill.engine.internal.replay.Request;

/**
 * Audits accounts in turn, and lets each one's ledger and trials go. An account that explains all its own bills is done
 * at once. Any other leaves its unexplained bills to be weighed with those of their month, and is then audited again,
 * unless there was room to keep it.
 */
final class FleetAudit {
    /** A bill that differs, with its trials, takes the room of about this many priced bills. */
    private static final int ROOM_OF_A_DISCREPANCY = 10;

    /** A mistake that several accounts share is found after every account's own. */
    private static final long SHARED = 1L << 62;

    private record Month(String utility, YearMonth cycle) {
        static Month of(Discrepancy bill) {
            return new Month(
                    bill.bill.lastVersion().utility().id(), bill.bill.span().cycle());
        }
    }

    /** One bill's part in a mistake that its month bears out. */
    private record Shared(long order, int index, Weighing.Chosen<Leftover> found) {}

    private record Waiting(
            int account, Repricing bills, @Nullable AccountAudit kept, List<Shared> shared) {}

    private record Finished(int account, List<AuditedBill> bills, List<Strand> strands, List<Story> duplicates) {}

    /** What is left of an account after its own bills are weighed. It is either finished or waiting. */
    private record Begun(
            @Nullable Finished finished,
            @Nullable Waiting waiting,
            List<Map.Entry<Month, Leftover>> leftovers,
            List<Map.Entry<Month, Proposal>> established) {}

    private final Auditor auditor;
    private final List<AccountRequests> accounts;
    private final AtomicLong room;
    private final LongConsumer progress;
    private final AtomicLong done = new AtomicLong();
    private final AuditedBill[] bills;
    private final List<Strand> strands = new ArrayList<>();
    private final Map<Integer, List<Story>> duplicates = new TreeMap<>();

    FleetAudit(Auditor auditor, List<Request> requests, long room, LongConsumer progress) {
        this.auditor = auditor;
        this.room = new AtomicLong(room);
        this.progress = progress;
        accounts = AccountRequests.of(requests);
        bills = new AuditedBill[requests.size()];
    }

    Auditor.Report report() {
        AccountRequests.inTurn(firstRound(), waiting -> rows(waiting.account()).size(), this::resume)
                .forEach(this::file);
        List<Story> findings = findings();
        IdentityHashMap<Request, List<Story>> byBill = new IdentityHashMap<>();
        for (Story finding : findings)
            finding.shares()
                    .forEach(share -> byBill.computeIfAbsent(share.request(), unused -> new ArrayList<>(1))
                            .add(finding));
        Arrays.setAll(bills, place -> {
            List<Story> own = byBill.get(bills[place].request());
            return own == null ? bills[place] : Verdicts.explained(bills[place], own);
        });
        return new Auditor.Report(List.of(bills), findings);
    }

    private List<Request> rows(int account) {
        return accounts.get(account).rows();
    }

    /** Returns the accounts that are not finished, each with what other accounts' bills say of its own. */
    private List<Waiting> firstRound() {
        Map<Integer, Waiting> waiting = new LinkedHashMap<>();
        Map<Month, List<Leftover>> left = new LinkedHashMap<>();
        Map<Month, Map<String, Proposal>> established = new HashMap<>();
        Map<List<Object>, Unknown> unknowns = new ConcurrentHashMap<>();
        List<Integer> all = IntStream.range(0, accounts.size()).boxed().toList();
        AccountRequests.inTurn(all, account -> rows(account).size(), account -> begin(account, unknowns))
                .forEach(begun -> {
                    if (begun.finished() != null) file(begun.finished());
                    if (begun.waiting() != null) waiting.put(begun.waiting().account(), begun.waiting());
                    for (Map.Entry<Month, Leftover> bill : begun.leftovers())
                        left.computeIfAbsent(bill.getKey(), unused -> new ArrayList<>())
                                .add(bill.getValue());
                    for (Map.Entry<Month, Proposal> known : begun.established())
                        established
                                .computeIfAbsent(known.getKey(), unused -> new LinkedHashMap<>())
                                .putIfAbsent(known.getValue().mistake().key(), known.getValue());
                });
        // A mistake in the utility's own tables shows in several accounts' bills of one month, though in only one of
        // each.
        List<Weighing.Chosen<Leftover>> shared = List.copyOf(left.entrySet()).parallelStream()
                .flatMap(month ->
                        Weighing.ofMonth(
                                month.getValue(),
                                established
                                        .getOrDefault(month.getKey(), Map.of())
                                        .values())
                                .stream())
                .toList();
        long order = SHARED;
        for (Weighing.Chosen<Leftover> found : shared) {
            Weighing.Chosen<Leftover> mistake = new Weighing.Chosen<>(found.proposal(), List.of(), found.rivals());
            for (Leftover bill : found.bills())
                requireNonNull(waiting.get(bill.account)).shared().add(new Shared(order++, bill.index(), mistake));
        }
        return List.copyOf(waiting.values());
    }

    private Begun begin(int account, Map<List<Object>, Unknown> unknowns) {
        AccountAudit audit = new AccountAudit(rows(account), auditor);
        List<Map.Entry<Month, Proposal>> established = new ArrayList<>();
        for (Explanation found : audit.explanations) {
            if (found.mistake().mayBeShared() && !found.mistake().isNamed())
                found.bills().forEach(bill -> established.add(Map.entry(Month.of(bill), found.proposal())));
        }
        List<Discrepancy> unexplained = accounts.size() < 2 ? List.of() : audit.unexplained();
        boolean keeps = hasRoom(
                audit.rows.size() + (unexplained.isEmpty() ? 0 : ROOM_OF_A_DISCREPANCY * audit.differing.size()));
        Repricing priced = new Repricing(audit.ledger.periods, auditor.options(), keeps);
        // One that waits is half done.
        progress.accept(done.addAndGet(audit.rows.size() / (unexplained.isEmpty() ? 1 : 2)));
        if (unexplained.isEmpty())
            return new Begun(finish(account, audit, priced, Map.of()), null, List.of(), established);
        return new Begun(
                null,
                new Waiting(account, priced, keeps ? audit : null, new ArrayList<>(0)),
                unexplained.stream()
                        .map(bill -> Map.entry(Month.of(bill), new Leftover(bill, account, priced, unknowns)))
                        .toList(),
                established);
    }

    private boolean hasRoom(long wanted) {
        return room.addAndGet(-wanted) >= 0;
    }

    private Finished resume(Waiting waiting) {
        AccountAudit audit =
                waiting.kept() != null ? waiting.kept() : new AccountAudit(rows(waiting.account()), auditor);
        Map<Long, Explanation> shared = new TreeMap<>();
        for (Shared part : waiting.shared()) {
            Discrepancy bill = requireNonNull(audit.differing.get(part.index()));
            Proposal proposal = part.found().proposal();
            audit.markExplained(bill, proposal.mistake());
            shared.put(
                    part.order(),
                    new Explanation(
                            proposal.mistake(),
                            List.of(bill),
                            proposal,
                            part.found().rivals()));
        }
        progress.accept(done.addAndGet(audit.rows.size() - audit.rows.size() / 2));
        return finish(waiting.account(), audit, waiting.bills(), shared);
    }

    private Finished finish(int account, AccountAudit audit, Repricing priced, Map<Long, Explanation> shared) {
        audit.seekPairs();
        Map<Long, Explanation> inOrder = new TreeMap<>(shared);
        for (int i = 0; i < audit.explanations.size(); i++)
            inOrder.put(((long) account << 31) + i, audit.explanations.get(i));
        return new Finished(
                account, new Verdicts(audit, auditor, priced).all(), Strand.of(inOrder), audit.duplicates());
    }

    private void file(Finished account) {
        List<Integer> places = accounts.get(account.account()).places();
        for (int row = 0; row < places.size(); row++)
            bills[places.get(row)] = account.bills().get(row);
        strands.addAll(account.strands());
        if (!account.duplicates().isEmpty()) duplicates.put(account.account(), account.duplicates());
    }

    /** Numbered from the largest. */
    private List<Story> findings() {
        List<Story> told = new ArrayList<>(Stories.of(strands));
        strands.clear();
        duplicates.values().forEach(told::addAll);
        List<Story> bySize = told.stream()
                .map(story -> Map.entry(story.amount().abs(), story))
                .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
                .map(Map.Entry::getValue)
                .toList();
        return IntStream.range(0, bySize.size())
                .mapToObj(place -> bySize.get(place).numbered(place + 1))
                .toList();
    }
}
