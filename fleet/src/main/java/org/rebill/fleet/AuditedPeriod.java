package org.rebill.fleet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.rebill.engine.AuditFinding;
import org.rebill.engine.internal.audit.AuditedBill;
import org.rebill.engine.internal.audit.Flag;

/** One row of an audit. */
public final class AuditedPeriod {
    private final AuditedBill bill;

    AuditedPeriod(AuditedBill bill) {
        this.bill = bill;
    }

    public BilledPeriod period() {
        return new BilledPeriod(bill.outcome());
    }

    /** The total of the bill as it was issued; absent if the row gives none. */
    public Optional<BigDecimal> billed() {
        return Optional.ofNullable(bill.billed());
    }

    /** The verdict, the difference and its cause. */
    public AuditFinding finding() {
        return bill;
    }

    /** The mistakes that it is part of, numbered within this audit from 1, for the largest. */
    public List<Integer> findingNumbers() {
        return List.copyOf(bill.findings());
    }

    /** The codes of what else an auditor should look at. */
    public List<String> flags() {
        return bill.flags().stream().map(Flag::code).distinct().toList();
    }

    /** The finding's explanation, with what was set apart and each flag. For people, and may be reworded. */
    public String explanation() {
        return bill.wholeExplanation();
    }
}
