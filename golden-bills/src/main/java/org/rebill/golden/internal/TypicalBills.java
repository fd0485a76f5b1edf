package org.rebill.golden.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.diff.FileChange;
import org.rebill.archive.internal.diff.Leap;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * Invented bills of one schedule under old and new rates, for a change that no case need have met.
 *
 * @param assumed the inputs that had to be made up
 * @param obstacle why some or all could not be priced; empty if all were
 */
public record TypicalBills(
        String schedule, LocalDate day, List<Row> rows, Map<String, String> assumed, String obstacle) {
    /** Lower than a figure's, since the other charges dilute a slip in one. */
    private static final Exact BILL_LIMIT = Exact.of(3);

    public record Row(String use, YearMonth month, BigDecimal before, BigDecimal after) {
        /** Null if the old bill was for nothing. */
        public @Nullable Exact percent() {
            return before.signum() == 0
                    ? null
                    : Exact.of(after.subtract(before).movePointRight(2)).over(Exact.of(before.abs()));
        }

        private Exact size() {
            Exact percent = requireNonNullElse(percent(), Exact.ZERO);
            return percent.abs();
        }
    }

    public static TypicalBills of(String schedule, FileChange.Trial trial, Catalog before, Catalog after) {
        return of(schedule, trial, before, after, Map.of());
    }

    /** With some of the new figures taken back, to see what the rest of a change does. */
    public static TypicalBills of(
            String schedule, FileChange.Trial trial, Catalog before, Catalog after, Map<Node, String> undone) {
        try {
            Rates older = new Rates(
                    (trial.oldDay() == null ? before : after)
                            .knownOn(trial.oldKnownOn())
                            .find(schedule),
                    requireNonNullElse(trial.oldDay(), trial.day()),
                    trial.rider());
            Rates newer = new Rates(with(undone, after.knownOn(trial.knownOn()), schedule), trial.day(), trial.rider());
            TypicalBills best = null;
            for (Predicate<Input> madeUp : Rates.ATTEMPTS) {
                TypicalBills bills = priced(older, newer, madeUp);
                if (best == null || bills.obstacle.isEmpty() || bills.rows.size() > best.rows.size()) best = bills;
                if (best.obstacle.isEmpty()) break;
            }
            return requireNonNull(best);
        } catch (RefusalException e) {
            return new TypicalBills(
                    schedule, trial.day(), List.of(), Map.of(), Fault.first(e).cause());
        }
    }

    private static Schedule with(Map<Node, String> texts, Catalog catalog, String id) {
        Schedule schedule = catalog.find(id);
        if (texts.isEmpty()) return schedule;
        return new Schedule(
                schedule.id(),
                catalog.filed(schedule).stream()
                        .filter(filed -> schedule.versions().contains(filed.version()))
                        .map(filed -> filed.with(texts))
                        .toList());
    }

    /** Each size is tried in twelve months, since a change may lie in one season. */
    private static TypicalBills priced(Rates older, Rates newer, Predicate<Input> madeUp) {
        List<Row> rows = new ArrayList<>();
        Map<String, String> assumed = new LinkedHashMap<>();
        String obstacle = "";
        for (TypicalUse use : TypicalUse.under(List.of(older.version(), newer.version()))) {
            Row first = null;
            Row most = null;
            for (int i = 0; i < 12; i++) {
                YearMonth month = YearMonth.from(newer.day()).plusMonths(i);
                Span days = new Span(month.atDay(1), month.atEndOfMonth());
                Outcome was = older.bill(use, days, madeUp, assumed);
                Outcome is = newer.bill(use, days, madeUp, assumed);
                if (was.bill() == null || is.bill() == null) {
                    Fault why = requireNonNull(is.bill() == null ? is.problem() : was.problem());
                    if (obstacle.isEmpty())
                        obstacle = why.cause() + " (" + use + ", " + month + ", " + (is.bill() == null ? "new" : "old")
                                + " rates)";
                    continue;
                }
                Row row = new Row(
                        use.toString(), month, was.bill().total(), is.bill().total());
                if (row.before().signum() == 0 && row.after().signum() == 0) continue;
                if (first == null) first = row;
                if (most == null || row.size().compareTo(most.size()) > 0) most = row;
            }
            if (first == null || most == null) continue;
            rows.add(first);
            boolean onlyLater = first.before().compareTo(first.after()) == 0 && !most.equals(first);
            if (onlyLater || most.size().minus(first.size()).compareTo(Exact.ONE) >= 0) rows.add(most);
        }
        if (rows.isEmpty() && obstacle.isEmpty()) obstacle = "Energy and demand alone bill nothing";
        return new TypicalBills(newer.schedule().id(), newer.day(), rows, assumed, obstacle);
    }

    /** Catches a slip that no pair of figures shows, as in a charge that was rewritten. */
    public Optional<Leap> leap() {
        // A version that bills nothing is how a sheet was cancelled, and no slip of a digit.
        return rows.stream()
                .filter(row -> row.after().signum() != 0)
                .flatMap(row -> Leap.why(Exact.of(row.before()), Exact.of(row.after()), BILL_LIMIT).stream()
                        .map(why -> new Leap(
                                schedule + " " + day + " typical bill " + row.before() + " to " + row.after(),
                                "The bill for " + row.use() + " " + why)))
                .findFirst();
    }
}
