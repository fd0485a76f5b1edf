package org.rebill.cli.internal.page;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.AuditView;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.audit.AuditedBill;
import org.rebill.engine.internal.audit.Story;
import org.rebill.engine.internal.replay.Request;

/** Finds an audit's bills by their rows and accounts, and knows which of them the page shows in full. */
final class AuditedBills {
    private final IdentityHashMap<Request, AuditedBill> byRow = new IdentityHashMap<>();
    private final IdentityHashMap<AuditedBill, String> anchors = new IdentityHashMap<>();
    private final Map<String, Set<YearMonth>> months = new HashMap<>();

    AuditedBills(List<AuditedBill> all, List<AuditedBill> shownInFull) {
        for (AuditedBill bill : all) {
            Request row = bill.request();
            byRow.put(row, bill);
            if (bill.priced() != null)
                months.computeIfAbsent(row.account(), unused -> new HashSet<>())
                        .add(bill.priced().span.cycle());
        }
        shownInFull.forEach(bill -> anchors.put(bill, "bill-" + (anchors.size() + 1)));
    }

    AuditedBill of(Story.Share share) {
        return requireNonNull(byRow.get(share.request()));
    }

    /** Those in which the account has a bill that was priced. */
    Set<YearMonth> months(String account) {
        return months.getOrDefault(account, Set.of());
    }

    BillRow row(AuditedBill bill) {
        Request request = bill.request();
        Function<@Nullable BigDecimal, String> money =
                amount -> amount == null ? "" : Wording.money(amount, request.currency());
        BigDecimal billed = bill.billed() == null
                ? null
                : bill.setApart().values().stream().reduce(bill.billed(), BigDecimal::subtract);
        BigDecimal excess = bill.excess();
        return new BillRow(
                anchors.getOrDefault(bill, ""),
                request.account(),
                Pages.period(request),
                money.apply(billed),
                bill.setApart().isEmpty() ? "" : money.apply(bill.billed()),
                // Nothing is owed on a bill that was issued twice.
                money.apply(
                        bill.priced() != null
                                ? bill.priced().total
                                : excess == null || billed == null ? null : billed.subtract(excess)),
                excess == null ? "" : Wording.signed(excess, request.currency()),
                Chart.side(excess),
                AuditView.explanation(bill));
    }
}
