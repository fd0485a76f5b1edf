package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Lists;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.AccountInputs;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;

/** Adds the rows of an account's meters that run side by side into one bill for each period. */
final class TotalizedBills {
    private final Accounts accounts;

    TotalizedBills(Accounts accounts) {
        this.accounts = accounts;
    }

    List<UsageRow> of(List<UsageRow> rows) {
        Map<String, List<UsageRow>> byAccount = rows.stream()
                .filter(row -> !row.isCancelled())
                .collect(Collectors.groupingBy(UsageRow::account, LinkedHashMap::new, Collectors.toList()));
        List<UsageRow> bills = new ArrayList<>();
        byAccount.values().forEach(own -> {
            if (own.stream().map(UsageRow::name).distinct().count() == 1) bills.addAll(own);
            else
                own.stream()
                        .collect(Collectors.groupingBy(
                                row -> Arrays.asList(row.from(), row.to()), LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .forEach(period -> bills.add(total(period, own)));
        });
        rows.stream().filter(UsageRow::isCancelled).forEach(row -> bills.add(total(List.of(row), List.of())));
        return bills;
    }

    private UsageRow total(List<UsageRow> period, List<UsageRow> account) {
        UsageRow first = period.get(0);
        Fault problem = period.stream()
                .flatMap(row -> Stream.ofNullable(row.problem()))
                .findFirst()
                .orElseGet(() -> fault(period, account));
        Map<String, String> inputs = new LinkedHashMap<>();
        Map<String, String> billed = new LinkedHashMap<>();
        for (UsageRow row : period) {
            row.inputs().forEach((name, text) -> inputs.merge(name, text, (a, b) -> isEnergy(name) ? sum(a, b) : a));
            row.billed().forEach((name, text) -> billed.merge(name, text, TotalizedBills::sum));
        }
        if (billed.containsKey(Workload.DIAL_KWH))
            billed.put(
                    Workload.DIAL_KWH,
                    period.stream()
                            .map(row -> row.billed()
                                    .getOrDefault(
                                            Workload.DIAL_KWH,
                                            row.energy(InputNames.KWH).toPlain()))
                            .reduce("0", TotalizedBills::sum));
        return new UsageRow(
                first.line(),
                first.account(),
                first.account(),
                first.tariff(),
                first.from(),
                first.to(),
                inputs,
                billed,
                period.stream().anyMatch(UsageRow::estimated),
                problem);
    }

    private @Nullable Fault fault(List<UsageRow> period, List<UsageRow> account) {
        UsageRow first = period.get(0);
        if (period.stream().map(UsageRow::name).distinct().count() < period.size())
            return Reason.BAD_PERIOD.problem("A meter has two rows for this period", "Keep one");
        if (account.stream().anyMatch(row -> !period.contains(row) && overlap(row, first)))
            return Reason.BAD_PERIOD.problem(
                    "The account's meters are read on different days, so they cannot be totalized",
                    "Give the account's own total for each period");
        String absent = absentMeter(period, account);
        if (absent != null)
            return Reason.BAD_PERIOD.problem(
                    absent + " has bills before and after this period, and none for it",
                    "Add its row, with 0 kWh if it used nothing");
        for (UsageRow row : period) {
            if (!row.tariff().equals(first.tariff()))
                return Reason.BAD_INPUT.problem(
                        "The account's meters are on different tariffs", "Bill this account without --totalize");
            for (String name : Lists.union(
                    List.copyOf(row.inputs().keySet()),
                    List.copyOf(first.inputs().keySet()))) {
                String own = row.inputs().get(name);
                String other = first.inputs().get(name);
                if (period.size() > 1 && !isEnergy(name) && isMeasure(row, name))
                    return Reason.BAD_INPUT.problem(
                            "Each meter's own " + name + " does not give their coincident demand",
                            "Give the meters' interval reads with --reads, or one row with the account's totalized demand");
                if (isEnergy(name) && (own == null || other == null) && !name.startsWith(InputNames.KWH_EXPORTED))
                    return Reason.BAD_INPUT.problem(
                            "Only some of the account's meters have " + name,
                            "Give each meter its own, with 0 for none");
                // One meter's last bill does not close the account.
                if (!isEnergy(name)
                        && ((own != null && other != null) || name.equals(AccountInputs.FINAL_BILL))
                        && !Objects.equals(own, other))
                    return Reason.BAD_INPUT.problem(
                            "The account's meters do not agree on " + name,
                            "Give the account's own value on each meter's row");
                if (isEnergy(name) && own != null && own.startsWith("-"))
                    return Reason.BAD_INPUT.problem(
                            "A meter's " + name + " is negative", "Give what it exported as kwh_exported");
            }
        }
        return null;
    }

    private static @Nullable String absentMeter(List<UsageRow> period, List<UsageRow> account) {
        LocalDate end = period.get(0).to();
        if (end == null) return null;
        Map<Boolean, Set<String>> meters = account.stream()
                .filter(row -> row.to() != null)
                .collect(Collectors.partitioningBy(
                        row -> requireNonNull(row.to()).isBefore(end),
                        Collectors.mapping(UsageRow::name, Collectors.toCollection(TreeSet::new))));
        return requireNonNull(meters.get(true)).stream()
                .filter(name -> requireNonNull(meters.get(false)).contains(name)
                        && period.stream().noneMatch(row -> row.name().equals(name)))
                .findFirst()
                .orElse(null);
    }

    private static boolean overlap(UsageRow a, UsageRow b) {
        return a.from() != null
                && a.to() != null
                && b.from() != null
                && b.to() != null
                && !a.from().isAfter(b.to())
                && !b.from().isAfter(a.to());
    }

    private boolean isMeasure(UsageRow row, String name) {
        try {
            return accounts.schedule(row.account(), requireNonNullElse(row.to(), LocalDate.MAX), row.tariff())
                    .isMeasure(name);
        } catch (RefusalException reportedWithItsRow) {
            return Measure.isName(name);
        }
    }

    private static boolean isEnergy(String name) {
        return name.matches("(kwh|kvarh)(_.*)?");
    }

    /** Text that is no number is kept, to be refused as any such cell is. */
    private static String sum(String a, String b) {
        Exact one = Exact.parse(a);
        Exact other = Exact.parse(b);
        return one == null ? a : other == null ? b : one.plus(other).toPlain();
    }
}
