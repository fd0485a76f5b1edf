package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Schedule;

/** Sets aside one account's rows that restate a period: a bill with its reversal, and a bill that is issued again. */
final class Restatements {
    final Set<Integer> cancelled = new HashSet<>();

    /** Each duplicate's row, and the row that it repeats. */
    final Map<Integer, Integer> duplicates = new LinkedHashMap<>();

    private final List<Request> rows;
    private final List<Statement> statements;

    Restatements(List<Request> rows, List<Statement> statements) {
        this.rows = rows;
        this.statements = statements;
        Map<Span, List<Integer>> byPeriod = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            Request request = rows.get(row);
            if (statements.get(row).cancelled()) cancelled.add(row);
            if (request.from() != null
                    && request.to() != null
                    && statements.get(row).total() != null)
                byPeriod.computeIfAbsent(new Span(request.from(), request.to()), unused -> new ArrayList<>())
                        .add(row);
        }
        for (List<Integer> period : byPeriod.values()) {
            if (period.size() > 1) settle(period);
        }
    }

    private Exact amount(int row) {
        return requireNonNull(statements.get(row).total());
    }

    private void settle(List<Integer> period) {
        List<Integer> open = new ArrayList<>(period);
        for (int reversal : period) {
            if (amount(reversal).signum() >= 0 || !open.contains(reversal)) continue;
            // A row that the file marks is the one that was reversed, where several have its amount.
            open.stream()
                    .filter(row -> amount(row).equals(amount(reversal).negate())
                            || (row != reversal
                                    && statements
                                            .get(row)
                                            .charged()
                                            .equals(statements
                                                    .get(reversal)
                                                    .charged()
                                                    .negate())))
                    .min(Comparator.comparing(row -> !cancelled.contains(row)))
                    .ifPresent(original -> {
                        cancelled.addAll(List.of(original, reversal));
                        open.removeAll(List.of(original, reversal));
                    });
        }
        open.removeAll(cancelled);
        // The copy is the one that was rendered later, where the file says.
        open.sort(Comparator.comparing(row -> rows.get(row).inputs().getOrDefault(InputNames.BILL_DATE, "")));
        for (int i = 1; i < open.size(); i++) {
            int row = open.get(i);
            open.subList(0, i).stream()
                    .filter(first -> isSameBill(first, row))
                    .findFirst()
                    .ifPresent(first -> duplicates.put(row, first));
        }
    }

    /** Rows with other quantities may be another meter's, or a rebill whose cancellation is not listed, so they are refused as overlaps. */
    private boolean isSameBill(int first, int second) {
        return statements.get(first).charged().equals(statements.get(second).charged())
                && measures(rows.get(first)).equals(measures(rows.get(second)));
    }

    private static Map<String, String> measures(Request row) {
        Map<String, String> measures = new HashMap<>(row.inputs());
        Schedule schedule = row.schedule();
        measures.keySet().removeIf(name -> !(schedule == null ? Measure.isName(name) : schedule.isMeasure(name)));
        return measures;
    }

    boolean stands(int row) {
        return !cancelled.contains(row) && !duplicates.containsKey(row);
    }
}
