package org.rebill.cli.portfolios;

import java.math.BigDecimal;

/** One period of an account. It is issued clean, and may then have one error planted in it. */
final class Bill {
    final Usage usage;
    final BigDecimal right;
    Usage printed;
    BigDecimal billed;
    Kind kind = Kind.CLEAN;
    String planted = "";
    boolean estimated;

    /** Set on a bill that holds an error, and on one that a later error quotes. */
    boolean taken;

    Bill(Schedule schedule, Usage usage) {
        this.usage = usage;
        printed = usage;
        right = Calculator.total(schedule, usage);
        billed = right;
    }
}
