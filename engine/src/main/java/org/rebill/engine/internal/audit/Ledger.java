package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Rebilling;
import org.rebill.engine.internal.replay.Replay;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Input;

/** One account's bills that stand, in date order, each replayed and with its statement. */
final class Ledger {
    private static final int MONTHS_REMEMBERED = 24;

    final List<Rebilling> periods = new ArrayList<>();
    final List<Statement> statements;
    private final BillingOptions options;

    Ledger(List<Request> byDate, List<Statement> stated, BillingOptions options) {
        this.options = options;
        new Replay(byDate, options).forEachRemaining(periods::add);
        statements = withPartsIncluded(stated);
    }

    /**
     * A file may list a previous balance beside an amount that leaves it out, or a tax that the tariff prices. So a part is
     * taken off unless the account's bills show it to be no part of the amount: by matching without it or, where none
     * matches, by coming far nearer.
     */
    private List<Statement> withPartsIncluded(List<Statement> stated) {
        Map<String, Integer> votes = new HashMap<>();
        List<Optional<Statement>> matching = new ArrayList<>();
        for (int i = 0; i < stated.size(); i++) {
            Statement statement = stated.get(i);
            Optional<Statement> match =
                    matching(statement, periods.get(i).outcome().bill());
            matching.add(match);
            match.ifPresent(own -> statement
                    .parts()
                    .keySet()
                    .forEach(name -> votes.merge(name, own.parts().containsKey(name) ? 1 : -1, Integer::sum)));
        }
        Set<String> usual = Statement.PARTS.stream()
                .filter(name -> requireNonNullElseGet(
                                votes.get(name),
                                () -> IntStream.range(0, stated.size())
                                        .map(i -> guess(name, stated.get(i), bill(i)))
                                        .sum())
                        >= 0)
                .collect(Collectors.toSet());
        return IntStream.range(0, stated.size())
                .mapToObj(i -> matching.get(i).orElseGet(() -> stated.get(i).including(usual)))
                .toList();
    }

    /** Above zero if a bill's amount seems to include a part, and below if not. */
    private static int guess(String part, Statement statement, @Nullable PricedBill bill) {
        Exact amount = statement.parts().get(part);
        if (amount == null || statement.total() == null || bill == null) return 0;
        if (part.equals("tax")
                && bill.lines().stream()
                        .anyMatch(line -> (line.id() + " " + line.label()).matches("(?i).*\\b(tax|vat|[gh]st)\\b.*")))
            return -1;
        Set<String> others = new HashSet<>(Statement.PARTS);
        others.remove(part);
        Exact computed = Exact.of(bill.total());
        Exact with = statement.charged().minus(computed).abs();
        Exact without = Collections.min(Stream.of(others, Set.<String>of())
                .map(kept -> statement.including(kept).charged().minus(computed).abs())
                .toList());
        return without.times(Exact.of(3)).compareTo(with) < 0 ? -1 : 1;
    }

    private static Optional<Statement> matching(Statement statement, @Nullable PricedBill bill) {
        if (statement.parts().isEmpty() || statement.total() == null || bill == null) return Optional.empty();
        List<String> names = List.copyOf(statement.parts().keySet());
        for (int chosen = (1 << names.size()) - 1; chosen >= 0; chosen--) {
            int mask = chosen;
            Statement own = statement.including(names.stream()
                    .filter(name -> (mask >> names.indexOf(name) & 1) == 1)
                    .collect(Collectors.toSet()));
            if (own.charged().equals(Exact.of(bill.total()))) return Optional.of(own);
        }
        return Optional.empty();
    }

    /** Null for a period that was refused, or is before the first. */
    @Nullable
    PricedBill bill(int index) {
        return index < 0 ? null : periods.get(index).outcome().bill();
    }

    /** What the bills after a mistake's last say of it. One that it would not have changed says nothing. */
    Story.Course courseAfter(int index, Hypothesis mistake) {
        Story.Course course = Story.Course.RUNNING;
        for (int later = index + 1; later < periods.size(); later++) {
            PricedBill bill = bill(later);
            if (bill == null || statements.get(later).total() == null) continue;
            Exact charged = statements.get(later).charged();
            Trial trial = new Trial(periods.get(later));
            mistake.ways().get(0).accept(trial);
            Trial.Result with = trial.result();
            if (with != null && with.amount().equals(charged)) continue;
            if (charged.equals(Exact.of(bill.total()))) return Story.Course.STOPPED;
            course = Story.Course.UNKNOWN;
        }
        return course;
    }

    /** A monthly input as a cycle takes it: from the factors file, or else from the account's own bill of that cycle. */
    Optional<String> factor(Input input, YearMonth cycle) {
        return Optional.ofNullable(options.factors()
                        .byInput()
                        .getOrDefault(input.name(), Map.of())
                        .get(cycle.minusMonths(requireNonNullElse(input.monthsBack(), 0))))
                .or(() -> periods.stream()
                        .map(period -> period.outcome().request())
                        .filter(row ->
                                row.to() != null && YearMonth.from(row.to()).equals(cycle))
                        .flatMap(row -> Stream.ofNullable(row.inputs().get(input.name())))
                        .findFirst());
    }

    /** By the cycle that took it, the latest first. */
    Map<YearMonth, String> earlierFactors(Input input, YearMonth cycle) {
        Map<YearMonth, String> earlier = new LinkedHashMap<>();
        for (int back = 1; back <= MONTHS_REMEMBERED; back++) {
            YearMonth then = cycle.minusMonths(back);
            factor(input, then).ifPresent(value -> earlier.put(then, value));
        }
        return earlier;
    }
}
