package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;

/** Flags estimated bills, and the bill whose actual read puts them right. */
final class Estimates {
    /** After one estimate, use by the day must move by this ratio for the next bill to be called a catch-up. */
    private static final Exact NOTABLE = Exact.of(125, 2);

    private Estimates() {}

    static void flag(List<CheckedBill> bills) {
        for (CheckedBill bill : bills) {
            List<String> notes = bill.notes("estimated");
            if (!notes.isEmpty()) bill.add(Flag.of("estimated", String.join(" ", notes)));
        }
        for (int first = 0, end; first < bills.size(); first = end) {
            end = first + 1;
            if (!bills.get(first).isEstimated()) continue;
            while (end < bills.size() && bills.get(end).isEstimated() && continues(bills, end)) end++;
            boolean read = end < bills.size() && continues(bills, end);
            if (end - first > 1) run(bills.subList(first, end), read);
            if (read && (end - first > 1 || moved(bills.get(first), bills.get(end))))
                catchUp(bills.subList(first, end + 1));
        }
    }

    private static boolean continues(List<CheckedBill> bills, int index) {
        return bills.get(index).span().follows(bills.get(index - 1).span());
    }

    private static void run(List<CheckedBill> run, boolean read) {
        for (int i = 0; i < run.size(); i++)
            run.get(i)
                    .add(Flag.of(
                            "estimate-run",
                            "It is estimate " + (i + 1) + " of " + run.size() + " in a row, " + dates(run)
                                    + (read ? "." : ", and no actual read follows them here.")));
    }

    private static boolean moved(CheckedBill estimate, CheckedBill next) {
        Exact guessed = estimate.kwh();
        Exact read = next.kwh();
        if (guessed == null || read == null) return true;
        Exact before = guessed.times(Exact.of(next.span().days()));
        Exact after = read.times(Exact.of(estimate.span().days()));
        return after.compareTo(before.times(NOTABLE)) > 0 || before.compareTo(after.times(NOTABLE)) > 0;
    }

    /** The last of the bills has the actual read. */
    private static void catchUp(List<CheckedBill> bills) {
        CheckedBill last = bills.get(bills.size() - 1);
        String text = "Its read corrects " + (bills.size() == 2 ? "an estimate" : bills.size() - 1 + " estimates");
        if (bills.stream().anyMatch(bill -> bill.kwh() == null)) {
            last.add(Flag.of("catch-up", text + "."));
            return;
        }
        Exact kwh = bills.stream().map(bill -> requireNonNull(bill.kwh())).reduce(Exact.ZERO, Exact::plus);
        last.add(
                "catch-up",
                text + ", and it has " + Phrases.number(requireNonNull(last.kwh())) + " of the " + Phrases.number(kwh)
                        + " kWh used " + dates(bills) + ".",
                "Against the same kWh spread by days over the " + bills.size() + " bills",
                againstSpread(bills, kwh));
    }

    private static @Nullable BigDecimal againstSpread(List<CheckedBill> bills, Exact kwh) {
        Exact days =
                Exact.of(bills.stream().mapToLong(bill -> bill.span().days()).sum());
        BigDecimal stake = BigDecimal.ZERO;
        Exact placed = Exact.ZERO;
        long elapsed = 0;
        for (int i = 0; i < bills.size(); i++) {
            elapsed += bills.get(i).span().days();
            // Running totals are rounded, as a dial would show them, so that no kWh is lost.
            Exact dial = i == bills.size() - 1
                    ? kwh
                    : kwh.times(Exact.of(elapsed)).over(days).round(Exact.ONE, RoundingMode.DOWN);
            BigDecimal own = bills.get(i).stakeAtKwh(dial.minus(placed));
            if (own == null) return null;
            stake = stake.add(own);
            placed = dial;
        }
        return stake;
    }

    private static String dates(List<CheckedBill> bills) {
        return "from " + Phrases.day(bills.get(0).span().from()) + " to "
                + Phrases.day(bills.get(bills.size() - 1).span().to());
    }
}
