package org.rebill.golden.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Currency;

/**
 * How a change of archive moves a set of bills.
 *
 * @param moves largest first, with bills that begin or cease to be refused ahead of all
 * @param accounts the sums of each account's bills that both archives price
 * @param underACent how many other bills changed only before rounding
 * @param refusedByBoth bills that neither archive could price, and whose move is therefore unknown
 */
public record Impact(
        int compared, List<Move> moves, List<Account> accounts, int underACent, List<Fault> refusedByBoth) {
    /** A side on which the bill is refused has no total. */
    public record Move(
            String name,
            String period,
            @Nullable BigDecimal before,
            @Nullable BigDecimal after,
            Currency currency) {
        public Optional<BigDecimal> change() {
            return before == null || after == null ? Optional.empty() : Optional.of(after.subtract(before));
        }
    }

    public record Account(String name, BigDecimal before, BigDecimal after, Currency currency) {
        private Account plus(Account other) {
            return new Account(name, before.add(other.before), after.add(other.after), currency);
        }

        public BigDecimal change() {
            return after.subtract(before);
        }
    }

    /** Whether an archive holds a case's schedule. */
    public static boolean isOf(GoldenCase golden, Catalog catalog) {
        try {
            catalog.find(golden.tariff());
            return true;
        } catch (RefusalException e) {
            return false;
        }
    }

    /** The bills of golden cases, each under its file's name. */
    public static List<Outcome> replay(List<GoldenCase> cases, Catalog catalog) {
        return cases.stream()
                .flatMap(golden -> replay(golden, catalog).stream())
                .toList();
    }

    /** For cases, whose expected refusals are no failure to price. */
    public Impact expectingRefusals() {
        return new Impact(compared, moves, accounts, underACent, List.of());
    }

    private static List<Outcome> replay(GoldenCase golden, Catalog catalog) {
        List<Outcome> outcomes;
        try {
            outcomes = golden.replay(golden.scheduleIn(catalog));
        } catch (RefusalException e) {
            Fault problem = Fault.first(e);
            outcomes = golden.periods().stream()
                    .map(period -> new Outcome(
                            Request.of(
                                            "",
                                            null,
                                            period.span().from(),
                                            period.span().to(),
                                            Map.of(),
                                            null)
                                    .refused(problem),
                            null,
                            problem))
                    .toList();
        }
        return outcomes.stream()
                .map(outcome -> {
                    Request was = outcome.request();
                    return new Outcome(
                            Request.of(golden.file().path(), was.schedule(), was.from(), was.to(), was.inputs(), null),
                            outcome.bill(),
                            outcome.problem());
                })
                .toList();
    }

    /** Bills are paired by account and period, since a new read day can cut reads differently. */
    public static Impact between(List<Outcome> before, List<Outcome> after) {
        Map<List<String>, Outcome> older = keyed(before);
        Map<List<String>, Outcome> newer = keyed(after);
        Set<List<String>> keys = new LinkedHashSet<>(older.keySet());
        keys.addAll(newer.keySet());
        List<Move> moves = new ArrayList<>();
        Map<List<Object>, Account> accounts = new LinkedHashMap<>();
        int underACent = 0;
        List<Fault> refused = new ArrayList<>();
        for (List<String> key : keys) {
            PricedBill was = older.containsKey(key) ? older.get(key).bill() : null;
            PricedBill is = newer.containsKey(key) ? newer.get(key).bill() : null;
            if (was != null
                    && is != null
                    && was.currency().code().equals(is.currency().code()))
                accounts.merge(
                        List.of(key.get(0), is.currency()),
                        new Account(key.get(0), was.total(), is.total(), is.currency()),
                        Account::plus);
            if (was == null && is == null)
                refused.add(requireNonNull(
                        requireNonNull(newer.getOrDefault(key, older.get(key))).problem()));
            else if (was == null || is == null || was.total().compareTo(is.total()) != 0)
                moves.add(new Move(
                        key.get(0),
                        key.get(1),
                        was == null ? null : was.total(),
                        is == null ? null : is.total(),
                        requireNonNull(is == null ? was : is).currency()));
            else if (!was.gross().equals(is.gross()))
                moves.add(new Move(
                        key.get(0),
                        key.get(1) + " (gross only)",
                        was.gross().orElse(was.total()),
                        is.gross().orElse(is.total()),
                        is.currency()));
            else if (!unrounded(was).equals(unrounded(is))) underACent++;
        }
        moves.sort(Comparator.comparing((Move move) -> move.change().isPresent())
                .thenComparing(move -> move.change().orElse(BigDecimal.ZERO).abs(), Comparator.reverseOrder()));
        return new Impact(keys.size(), moves, List.copyOf(accounts.values()), underACent, refused);
    }

    private static Exact unrounded(PricedBill bill) {
        return Step.sum(bill.lines().stream().map(Line::step).toList()).value();
    }

    private static Map<List<String>, Outcome> keyed(List<Outcome> outcomes) {
        Map<List<String>, Outcome> keyed = new LinkedHashMap<>();
        for (Outcome outcome : outcomes) {
            List<String> key = new ArrayList<>(List.of(
                    outcome.request().account(),
                    outcome.request().from() + " to " + outcome.request().to()));
            while (keyed.containsKey(key)) key.add("again");
            keyed.put(key, outcome);
        }
        return keyed;
    }
}
