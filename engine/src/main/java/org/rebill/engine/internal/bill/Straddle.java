package org.rebill.engine.internal.bill;

import java.time.LocalDate;

/** Thrown by a clause whose answer changes within the days being billed, so that its charge is billed in two pieces. */
final class Straddle extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The first day of the later piece. */
    final LocalDate day;

    Straddle(LocalDate day) {
        super(null, null, false, false);
        this.day = day;
    }
}
