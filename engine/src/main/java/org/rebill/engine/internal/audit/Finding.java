package org.rebill.engine.internal.audit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.AuditFinding;
import org.rebill.engine.Bill;
import org.rebill.engine.internal.price.Verdict;
import org.rebill.engine.internal.replay.Outcome;

/**
 * What the audit says of one bill.
 *
 * @param cause one cause, or two joined with {@code +}; empty unless the difference is explained
 * @param flags what else an auditor should look at
 */
public record Finding(
        Outcome outcome,
        @Nullable BigDecimal billed,
        Verdict verdict,
        String cause,
        String explanation,
        boolean inferred,
        List<String> flags)
        implements AuditFinding {
    @Override
    public Optional<Bill> computed() {
        return Optional.ofNullable(outcome.bill());
    }

    @Override
    public Optional<BigDecimal> difference() {
        return billed == null || outcome.bill() == null
                ? Optional.empty()
                : Optional.of(billed.subtract(outcome.bill().total()));
    }

    public boolean differs() {
        return verdict == Verdict.EXPLAINED || verdict == Verdict.UNEXPLAINED;
    }
}
