package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.replay.Fleet;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * Says why billed amounts differ from computed ones.
 *
 * @param siblings the schedules of a schedule's utility
 */
public record Auditor(
        BillingOptions options,
        Exact tolerance,
        Function<Schedule, List<Schedule>> siblings,
        Function<Request, Statement> statements) {
    /**
     * What an audit found.
     *
     * @param bills in the order of the requests
     * @param findings the largest first
     */
    public record Report(List<AuditedBill> bills, List<Story> findings) {}

    /** {@code progress} is told, from any thread, how many requests are done. */
    public Report audit(List<Request> requests, LongConsumer progress) {
        AtomicLong done = new AtomicLong();
        List<AccountAudit> accounts = List.copyOf(requests.stream()
                        .collect(Collectors.groupingBy(Request::account, LinkedHashMap::new, Collectors.toList()))
                        .values())
                .parallelStream()
                .map(rows -> {
                    AccountAudit account = new AccountAudit(rows, this);
                    progress.accept(done.addAndGet(rows.size()));
                    return account;
                })
                .toList();
        List<Explanation> shared = acrossAccounts(accounts);
        accounts.parallelStream().forEach(AccountAudit::seekPairs);

        List<Story> told = new ArrayList<>(Stories.of(
                Stream.concat(accounts.stream().flatMap(account -> account.explanations.stream()), shared.stream())
                        .toList()));
        accounts.forEach(account -> told.addAll(account.duplicates()));
        told.sort(Comparator.comparing((Story story) -> story.amount().abs()).reversed());
        List<Story> findings = IntStream.range(0, told.size())
                .mapToObj(place -> told.get(place).numbered(place + 1))
                .toList();
        IdentityHashMap<Request, List<Story>> byBill = new IdentityHashMap<>();
        for (Story finding : findings)
            finding.shares()
                    .forEach(share -> byBill.computeIfAbsent(share.request(), unused -> new ArrayList<>())
                            .add(finding));

        Map<String, AccountAudit> byName = accounts.stream()
                .collect(Collectors.toMap(account -> account.rows.get(0).account(), account -> account));
        List<AuditedBill> bills = Fleet.byAccount(
                requests,
                rows -> new Verdicts(requireNonNull(byName.get(rows.get(0).account())), this, byBill).all());
        return new Report(bills, findings);
    }

    /** A mistake in the utility's own tables shows in several accounts' bills of one month, though in only one of each. */
    private static List<Explanation> acrossAccounts(List<AccountAudit> accounts) {
        if (accounts.size() < 2) return List.of();
        Map<List<Object>, List<Discrepancy>> left = new LinkedHashMap<>();
        Map<List<Object>, Map<String, Proposal>> established = new HashMap<>();
        Map<Ledger, AccountAudit> owners = new HashMap<>();
        for (AccountAudit account : accounts) {
            owners.put(account.ledger, account);
            account.unexplained()
                    .forEach(bill -> left.computeIfAbsent(month(bill), unused -> new ArrayList<>())
                            .add(bill));
            for (Explanation found : account.explanations) {
                if (!found.mistake().mayBeShared() || found.mistake().isNamed()) continue;
                found.bills()
                        .forEach(bill -> established
                                .computeIfAbsent(month(bill), unused -> new LinkedHashMap<>())
                                .putIfAbsent(found.mistake().key(), found.proposal()));
            }
        }
        List<Explanation> shared = List.copyOf(left.entrySet()).parallelStream()
                .flatMap(month ->
                        Weighing.ofMonth(
                                month.getValue(),
                                established
                                        .getOrDefault(month.getKey(), Map.of())
                                        .values())
                                .stream())
                .toList();
        shared.forEach(found -> found.bills()
                .forEach(bill -> requireNonNull(owners.get(bill.ledger)).markExplained(bill, found.mistake())));
        return shared;
    }

    private static List<Object> month(Discrepancy bill) {
        return List.of(bill.bill.lastVersion().utility().id(), bill.bill.span().cycle());
    }
}
