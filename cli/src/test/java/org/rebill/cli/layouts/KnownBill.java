package org.rebill.cli.layouts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** What one period measured. */
record KnownBill(
        LocalDate from,
        LocalDate to,
        BigDecimal peakKwh,
        BigDecimal offPeakKwh,
        BigDecimal exportedKwh,
        BigDecimal kw,
        Estimate estimate) {
    enum Estimate {
        NO,
        YES,
        /** The period starts at an estimated reading, so its bill may be marked or not. */
        FOLLOWS_ONE
    }

    BigDecimal kwh() {
        return peakKwh.add(offPeakKwh);
    }

    long days() {
        return ChronoUnit.DAYS.between(from, to) + 1;
    }
}
