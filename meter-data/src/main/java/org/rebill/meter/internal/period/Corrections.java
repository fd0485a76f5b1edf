package org.rebill.meter.internal.period;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.tariff.InputNames;

/**
 * The rows of a bill history that take a bill back or repeat it. An audit needs each of them, but they are no evidence
 * of when the meter was read or what it showed. Rows are known by their lines.
 */
final class Corrections {
    static final Corrections NONE = new Corrections(List.of());

    private final Set<Long> reversals = new HashSet<>();
    private final Set<Long> reversed = new HashSet<>();

    /** How many rows above a row are the same as it. */
    private final Map<Long, Integer> copies = new HashMap<>();

    Corrections(List<UsageRow> rows) {
        rows.stream()
                .filter(row -> row.billed().containsKey(Workload.BILLED))
                .collect(Collectors.groupingBy(UsageRow::account))
                .values()
                .forEach(this::sort);
    }

    private void sort(List<UsageRow> account) {
        Map<List<Object>, Integer> seen = new HashMap<>();
        for (UsageRow row : account) {
            // A bill that is issued again may be dated anew.
            Map<String, String> inputs = new HashMap<>(row.inputs());
            inputs.remove(InputNames.BILL_DATE);
            int earlier = seen.merge(Arrays.asList(row.from(), row.to(), inputs, row.billed()), 1, Integer::sum) - 1;
            if (earlier > 0) copies.put(row.line(), earlier);
            // A credit for exports is part of its bill.
            boolean exportsOnly = use(row).isEmpty()
                    && row.inputs().keySet().stream().anyMatch(key -> key.startsWith(InputNames.KWH_EXPORTED));
            if (amount(row).signum() < 0 && !exportsOnly) findOriginal(row, account);
        }
    }

    private void findOriginal(UsageRow credit, List<UsageRow> account) {
        Map<String, String> use = use(credit);
        boolean usesNone = use.values().stream().allMatch(kwh -> kwh.matches("-.*|[0.]+"));
        List<UsageRow> opposite = new ArrayList<>();
        for (UsageRow bill : account) {
            if (amount(bill).signum() <= 0 || !(usesNone || use.equals(use(bill)))) continue;
            boolean sameEnd = Objects.equals(bill.to(), credit.to());
            boolean cancels = amount(bill).plus(amount(credit)).signum() == 0;
            // A solar account's credit may by chance equal another month's bill.
            if (sameEnd || (cancels && !credit.inputs().containsKey(RowMeasures.NET) && !isZero(use)))
                reversals.add(credit.line());
            if (cancels && !reversed.contains(bill.line())) opposite.add(bill);
        }
        if (!isReversal(credit)) return;
        opposite.stream()
                .filter(bill -> Objects.equals(bill.to(), credit.to()))
                .findFirst()
                .or(() -> opposite.size() == 1 ? opposite.stream().findFirst() : Optional.empty())
                .ifPresent(bill -> reversed.add(bill.line()));
    }

    private static boolean isZero(Map<String, String> use) {
        return !use.isEmpty() && use.values().stream().allMatch(kwh -> kwh.matches("[0.]+"));
    }

    private static Exact amount(UsageRow row) {
        return Objects.requireNonNullElse(Exact.parse(row.billed().getOrDefault(Workload.BILLED, "")), Exact.ZERO);
    }

    private static Map<String, String> use(UsageRow row) {
        Map<String, String> use = new TreeMap<>(row.inputs());
        use.keySet().removeIf(key -> !key.startsWith(InputNames.KWH) || key.startsWith(InputNames.KWH_EXPORTED));
        return use;
    }

    boolean isReversal(UsageRow row) {
        return !reversals.isEmpty() && reversals.contains(row.line());
    }

    /** Whether it is a reversal, or is marked cancelled. */
    boolean isVoid(UsageRow row) {
        return isReversal(row) || row.isCancelled();
    }

    /** Whether it is neither void nor taken back by a reversal. */
    boolean stands(UsageRow row) {
        return !isVoid(row) && (reversed.isEmpty() || !reversed.contains(row.line()));
    }

    /** Rows for a bill's periods or directions are one bill only if this is equal. */
    List<Object> issue(UsageRow row) {
        return List.of(row.isCancelled(), isReversal(row), copies.getOrDefault(row.line(), 0));
    }
}
