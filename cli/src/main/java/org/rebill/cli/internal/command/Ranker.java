package org.rebill.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.Comparison;
import org.rebill.cli.internal.view.Offer;
import org.rebill.cli.internal.view.Ranking;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.replay.AccountRequests;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Replay;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.CustomerClass;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.fleet.internal.UnsharedFees;
import org.rebill.meter.internal.period.Workload;

/**
 * Prices accounts in turn under their candidates. Only the first accounts' bills are kept; the others are priced again
 * when a view asks for them.
 *
 * @param classes those that the user gives the accounts
 * @param anyNamed whether --tariff is given
 * @param withOwnTariff the accounts whose schedule a file gives
 */
record Ranker(BillingOptions usual, List<CustomerClass> classes, boolean anyNamed, Set<String> withOwnTariff) {

    /** {@code broken} are the candidates whose files cannot be read, by name. */
    record Entry(AccountRequests account, List<Candidate> candidates, Map<String, Fault> broken) {
        long bills() {
            return account.rows().size() * (1L + candidates.size() + broken.size());
        }
    }

    /** {@code failing} are the refusals that fail the run. */
    record Result(Comparison comparison, List<Outcome> failing) {}

    /** The offers are in the order of the candidates. */
    private record Priced(
            Entry entry,
            List<Offer> offers,
            @Nullable Offer own,
            @Nullable Ranking ranking) {}

    /** Those of each named candidate come together, in the order of the rows. */
    private record Refusal(int candidate, int place, Outcome outcome) {}

    Result rank(List<Entry> entries, long billsKept) {
        List<Comparison.Account> accounts = new ArrayList<>();
        Set<Schedule> schedules = new LinkedHashSet<>();
        List<Refusal> refusals = new ArrayList<>();
        long room = billsKept;
        for (Iterator<Priced> all = AccountRequests.inTurn(entries, Entry::bills, this::price)
                        .iterator();
                all.hasNext(); ) {
            Priced priced = all.next();
            addRefusals(priced, refusals);
            Ranking ranking = priced.ranking();
            if (ranking == null) continue;
            ranking.schedules().forEach(schedules::add);
            Entry entry = priced.entry();
            room -= entry.bills();
            // One account is in memory whole in any case.
            boolean keeps = room >= 0 || entries.size() == 1;
            accounts.add(Comparison.Account.of(
                    ranking,
                    entry.bills(),
                    keeps ? () -> ranking : () -> requireNonNull(price(entry).ranking())));
        }
        refusals.sort(Comparator.comparingInt(Refusal::candidate).thenComparingInt(Refusal::place));
        return new Result(
                new Comparison(accounts, List.copyOf(schedules)),
                refusals.stream().map(Refusal::outcome).toList());
    }

    private void addRefusals(Priced priced, List<Refusal> refusals) {
        Entry entry = priced.entry();
        for (int candidate = 0; candidate < entry.candidates().size(); candidate++) {
            if (!entry.candidates().get(candidate).named()) continue;
            List<Outcome> outcomes = priced.offers().get(candidate).outcomes();
            for (int row = 0; row < outcomes.size(); row++) {
                if (outcomes.get(row).problem() != null)
                    refusals.add(new Refusal(candidate, entry.account().places().get(row), outcomes.get(row)));
            }
        }
        // With nothing named, the run is done if the account's own schedule bills, or failing one, any.
        if (anyNamed || (priced.own() == null && priced.offers().stream().anyMatch(Offer::isPriced))) return;
        for (Outcome outcome :
                (priced.own() != null ? priced.own() : priced.offers().get(0)).outcomes()) {
            if (outcome.problem() != null) refusals.add(new Refusal(0, refusals.size(), outcome));
        }
    }

    private Priced price(Entry entry) {
        AccountRequests account = entry.account();
        UnsharedFees fees = new UnsharedFees();
        for (Request row : account.rows()) {
            fees.willPrice(row, row.schedule(), usual.asOf());
            for (Candidate candidate : entry.candidates()) fees.willPrice(row, candidate.schedule(), candidate.asOf());
        }
        List<Request> rows = fees.takenFrom(account.rows());
        List<Offer> offers = entry.candidates().stream()
                .map(candidate -> offer(candidate, rows))
                .toList();
        Offer own = withOwnTariff.contains(account.name()) || offers.isEmpty()
                ? own(account, rows)
                : anyNamed ? offers.get(0) : null;
        if (offers.isEmpty()) return new Priced(entry, offers, own, null);
        List<Offer> withBroken = new ArrayList<>(offers);
        entry.broken().forEach((name, fault) -> withBroken.add(Offer.unreadable(name, fault, account.rows())));
        return new Priced(entry, offers, own, new Ranking(account.name(), withBroken, own, classes));
    }

    private Offer offer(Candidate candidate, List<Request> rows) {
        BillingOptions options = usual.withAsOf(candidate.asOf());
        return new Offer(
                candidate.name(),
                Replay.account(Workload.under(candidate.schedule(), rows), options),
                candidate.asOf());
    }

    /** Each period under the schedule that its file gives, which may change from one to the next. */
    private Offer own(AccountRequests account, List<Request> rows) {
        String name = account.schedules()
                .map(schedule -> Candidate.dated(schedule.id(), usual.asOf()))
                .collect(Collectors.joining(" and "));
        return new Offer(name.isEmpty() ? "its own schedule" : name, Replay.account(rows, usual), usual.asOf());
    }
}
