package org.rebill.meter.internal.period;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Tells an account's meters that run side by side, and are each billed by themselves, from one that replaced another. */
final class SideBySide {
    private SideBySide() {}

    static List<Registers.Read> byMeter(List<Registers.Read> reads, boolean dials) {
        Map<String, Map<String, TreeSet<LocalDate>>> days = new HashMap<>();
        for (Registers.Read read : reads) {
            UsageRow row = read.period();
            if (row.to() == null || row.isCancelled()) continue;
            TreeSet<LocalDate> own = days.computeIfAbsent(row.account(), unused -> new HashMap<>())
                    .computeIfAbsent(read.meter(), unused -> new TreeSet<>());
            own.add(row.to());
            if (row.from() != null) own.add(row.from());
        }
        Set<String> several = new HashSet<>();
        days.forEach((account, meters) -> {
            if (dials) meters.remove("");
            List<TreeSet<LocalDate>> spans = meters.values().stream()
                    .sorted(Comparator.comparing(TreeSet<LocalDate>::first).thenComparing(TreeSet::last))
                    .toList();
            for (int i = 1; i < spans.size(); i++) {
                // An old meter and its successor share the day of the change, and no other.
                boolean sameBill =
                        !dials && spans.get(i).last().equals(spans.get(i - 1).last());
                if (sameBill || spans.get(i).first().isBefore(spans.get(i - 1).last())) several.add(account);
            }
        });
        return reads.stream()
                .map(read -> several.contains(read.period().account())
                        ? read.as(read.period().ofMeter(read.meter()))
                        : read)
                .toList();
    }
}
