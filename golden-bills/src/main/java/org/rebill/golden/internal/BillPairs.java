package org.rebill.golden.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Currency;

/**
 * The amounts of bills under two archives, taken as they are priced so that the bills need not be kept. They are paired
 * by account and period, since a new read day can cut reads differently.
 */
public final class BillPairs {
    private record Key(
            String account,
            @Nullable LocalDate from,
            @Nullable LocalDate to) {}

    private record Amounts(BigDecimal total, @Nullable BigDecimal gross, Exact unrounded, Currency currency) {
        static @Nullable Amounts of(@Nullable PricedBill bill) {
            return bill == null
                    ? null
                    : new Amounts(
                            bill.total(),
                            bill.gross().orElse(null),
                            Step.sum(bill.lines().stream().map(Line::step).toList())
                                    .value(),
                            bill.currency());
        }
    }

    private static final class Pair {
        final Key key;

        @Nullable
        Amounts was;

        @Nullable
        Amounts is;

        @Nullable
        Fault problem;

        /** The next with the same key that has no later side yet. They form a ring. */
        Pair next = this;

        Pair(Key key) {
            this.key = key;
        }
    }

    private final Deque<Pair> pairs = new ArrayDeque<>();

    /** The last of each ring, whose next is the first. */
    private final Map<Key, Pair> unmatched = new HashMap<>();

    /** All of these come first. */
    public void before(Outcome outcome) {
        Pair pair = new Pair(key(outcome));
        pair.was = Amounts.of(outcome.bill());
        pair.problem = outcome.problem();
        pairs.add(pair);
        Pair last = unmatched.put(pair.key, pair);
        if (last == null) return;
        pair.next = last.next;
        last.next = pair;
    }

    public void after(Outcome outcome) {
        Key key = key(outcome);
        Pair last = unmatched.get(key);
        Pair pair = last == null ? new Pair(key) : last.next;
        if (last == null) pairs.add(pair);
        else if (pair.equals(last)) unmatched.remove(key);
        else last.next = pair.next;
        Amounts is = Amounts.of(outcome.bill());
        pair.is = Objects.equals(is, pair.was) ? pair.was : is;
        pair.problem = outcome.problem();
    }

    private static Key key(Outcome outcome) {
        Request request = outcome.request();
        return new Key(request.account(), request.from(), request.to());
    }

    /** Uses the pairs up. */
    public Impact impact() {
        unmatched.clear();
        int compared = pairs.size();
        List<Impact.Move> moves = new ArrayList<>();
        Map<List<Object>, Impact.Account> accounts = new LinkedHashMap<>();
        int underACent = 0;
        List<Fault> refused = new ArrayList<>();
        for (Pair pair = pairs.poll(); pair != null; pair = pairs.poll()) {
            String name = pair.key.account();
            Amounts was = pair.was;
            Amounts is = pair.is;
            if (was != null
                    && is != null
                    && was.currency().code().equals(is.currency().code()))
                accounts.merge(
                        List.of(name, is.currency()),
                        new Impact.Account(name, was.total(), is.total(), is.currency()),
                        Impact.Account::plus);
            if (was == null && is == null) refused.add(requireNonNull(pair.problem));
            else if (was == null || is == null || was.total().compareTo(is.total()) != 0)
                moves.add(new Impact.Move(
                        name,
                        period(pair.key),
                        was == null ? null : was.total(),
                        is == null ? null : is.total(),
                        requireNonNull(is == null ? was : is).currency()));
            else if (!Optional.ofNullable(was.gross()).equals(Optional.ofNullable(is.gross())))
                moves.add(new Impact.Move(
                        name,
                        period(pair.key) + " (gross only)",
                        Objects.requireNonNullElse(was.gross(), was.total()),
                        Objects.requireNonNullElse(is.gross(), is.total()),
                        is.currency()));
            else if (!was.unrounded().equals(is.unrounded())) underACent++;
        }
        moves.sort(Comparator.comparing((Impact.Move move) -> move.change().isPresent())
                .thenComparing(move -> move.change().orElse(BigDecimal.ZERO).abs(), Comparator.reverseOrder()));
        return new Impact(compared, moves, List.copyOf(accounts.values()), underACent, refused);
    }

    private static String period(Key key) {
        return (key.from() + " to " + key.to()).intern();
    }
}
