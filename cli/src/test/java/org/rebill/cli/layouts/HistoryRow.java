package org.rebill.cli.layouts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Function;

/** A row of a bill history. A gas row shares the dates of the electric bill. */
record HistoryRow(KnownBill bill, Kind kind) {
    enum Kind {
        BILL,
        /** The dial readings that the first bill starts from, and nothing else. */
        OPENING,
        GAS
    }

    LocalDate readDate() {
        return kind == Kind.OPENING ? bill.from().minusDays(1) : bill.to();
    }

    BigDecimal of(Function<KnownBill, BigDecimal> figure) {
        return switch (kind) {
            case BILL -> figure.apply(bill);
            case OPENING -> BigDecimal.ZERO;
            case GAS -> BigDecimal.valueOf(bill.days() * 3 - 41);
        };
    }
}
