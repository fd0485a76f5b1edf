package org.rebill.engine;

import java.math.BigDecimal;
import java.time.LocalDate;

/** One mistake that an audit found, with all the bills that have it. */
public interface Finding {
    /** From 1, for the largest. */
    int number();

    /** As {@link AuditFinding#cause}. */
    String cause();

    /** The first day of its first bill. */
    LocalDate from();

    /** The last day of its last bill. */
    LocalDate to();

    /** How many bills have it. */
    int bills();

    /** What it overcharged in all; negative if it undercharged. */
    BigDecimal amount();

    /** Whether an account's latest bill has it, and so the next may too. */
    boolean stillRunning();

    /** What went wrong, with the evidence and any rivals. For people, and may be reworded. */
    String story();
}
