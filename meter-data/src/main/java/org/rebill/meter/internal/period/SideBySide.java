package org.rebill.meter.internal.period;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.rebill.engine.internal.base.Span;

/** Tells an account's meters that run side by side, and are each billed by themselves, from one that replaced another. */
final class SideBySide {
    private SideBySide() {}

    /** The rows, of which those of meters side by side are named for them. {@code meters} has each row's. */
    static List<UsageRow> byMeter(List<UsageRow> rows, List<String> meters, boolean dials) {
        Set<String> withOthers = accountsWithSeveral(rows, meters);
        if (withOthers.isEmpty()) return rows;
        Map<String, Map<String, Span>> days = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            UsageRow row = rows.get(i);
            if (row.to() == null || row.isCancelled() || !withOthers.contains(row.account())) continue;
            Map<String, Span> own = days.computeIfAbsent(row.account(), unused -> new HashMap<>());
            for (LocalDate day : List.of(row.to(), row.from() == null ? row.to() : row.from()))
                own.merge(meters.get(i), new Span(day, day), Span::through);
        }
        Set<String> several = new HashSet<>();
        days.forEach((account, own) -> {
            if (dials) own.remove("");
            List<Span> spans = own.values().stream()
                    .sorted(Comparator.comparing(Span::from).thenComparing(Span::to))
                    .toList();
            for (int i = 1; i < spans.size(); i++) {
                // An old meter and its successor share the day of the change, and no other.
                boolean sameBill =
                        !dials && spans.get(i).to().equals(spans.get(i - 1).to());
                if (sameBill || spans.get(i).from().isBefore(spans.get(i - 1).to())) several.add(account);
            }
        });
        return IntStream.range(0, rows.size())
                .mapToObj(i ->
                        several.contains(rows.get(i).account()) ? rows.get(i).ofMeter(meters.get(i)) : rows.get(i))
                .toList();
    }

    private static Set<String> accountsWithSeveral(List<UsageRow> rows, List<String> meters) {
        Map<String, String> firstMeters = new HashMap<>();
        Set<String> accounts = new HashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            String first = firstMeters.putIfAbsent(rows.get(i).account(), meters.get(i));
            if (first != null && !first.equals(meters.get(i)))
                accounts.add(rows.get(i).account());
        }
        return accounts;
    }
}
