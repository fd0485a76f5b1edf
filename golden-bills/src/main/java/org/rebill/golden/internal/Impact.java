package org.rebill.golden.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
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
        Account plus(Account other) {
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

    public static Impact between(List<Outcome> before, List<Outcome> after) {
        BillPairs pairs = new BillPairs();
        before.forEach(pairs::before);
        after.forEach(pairs::after);
        return pairs.impact();
    }
}
