package org.rebill.engine.internal.audit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.AuditFinding;
import org.rebill.engine.Bill;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.price.Verdict;
import org.rebill.engine.internal.replay.Outcome;

/**
 * What the audit says of one bill.
 *
 * @param billed as issued
 * @param setApart the parts of that which the tariff does not price, by name
 * @param excess what was billed for the tariff's charges, less what they come to; null if that is not known
 * @param cause one cause, or two joined with {@code +}; empty unless the difference is explained
 * @param findings the numbers of those that it is part of
 * @param lacksFactor whether its difference rests on a factor that was not given, and so is in no total
 * @param flags what else an auditor should look at
 * @param statedLines the amounts that the file gives for single lines, by folded line id
 * @param reproduced the bill as its findings' mistakes would make it, before anything that they put on top
 */
public record AuditedBill(
        Outcome outcome,
        @Nullable BigDecimal billed,
        Map<String, BigDecimal> setApart,
        @Nullable BigDecimal excess,
        Verdict verdict,
        String cause,
        String explanation,
        List<Integer> findings,
        boolean inferred,
        boolean lacksFactor,
        List<Flag> flags,
        Map<String, Exact> statedLines,
        @Nullable PricedBill reproduced)
        implements AuditFinding {
    @Override
    public Optional<Bill> computed() {
        return Optional.ofNullable(outcome.bill());
    }

    @Override
    public Optional<BigDecimal> difference() {
        return Optional.ofNullable(excess);
    }

    public boolean differs() {
        return verdict == Verdict.EXPLAINED || verdict == Verdict.UNEXPLAINED;
    }

    /** Whether its difference counts as an overcharge or an undercharge. */
    public boolean isCounted() {
        return differs() && !lacksFactor;
    }
}
