package org.rebill.cli.layouts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/**
 * A Thursday, Friday and Saturday of half-hourly use, as much of it as one file shows: a file may add the half hours
 * into hours, and may leave out the exports or the mark on the estimated read. No day is past the 12th, so no single
 * date tells whether the day or the month comes first.
 */
record KnownLoad(int minutes, boolean showsExports, boolean showsEstimate) {
    static final LocalDate FIRST_DAY = LocalDate.of(2024, 5, 9);
    static final int DAYS = 3;
    static final KnownTariff TARIFF = new KnownTariff(true, true);

    private static final int ESTIMATED_HALF_HOUR = 77;

    record Read(
            int index,
            LocalDateTime start,
            LocalDateTime end,
            BigDecimal delivered,
            BigDecimal received,
            boolean estimated) {}

    int readsPerDay() {
        return 24 * 60 / minutes;
    }

    List<Read> reads() {
        List<Read> reads = new ArrayList<>();
        int halves = minutes / 30;
        for (int index = 0; index < DAYS * readsPerDay(); index++) {
            int delivered = 0;
            int received = 0;
            for (int half = index * halves; half < (index + 1) * halves; half++) {
                delivered += deliveredHundredths(half);
                received += showsExports ? receivedHundredths(half) : 0;
            }
            LocalDateTime start = FIRST_DAY.atStartOfDay().plusMinutes((long) index * minutes);
            boolean estimated = showsEstimate && index == ESTIMATED_HALF_HOUR / halves;
            reads.add(new Read(
                    index,
                    start,
                    start.plusMinutes(minutes),
                    BigDecimal.valueOf(delivered, 2),
                    BigDecimal.valueOf(received, 2),
                    estimated));
        }
        return reads;
    }

    KnownBill bill() {
        BigDecimal peak = BigDecimal.ZERO;
        BigDecimal offPeak = BigDecimal.ZERO;
        BigDecimal exported = BigDecimal.ZERO;
        BigDecimal highest = BigDecimal.ZERO;
        for (Read read : reads()) {
            if (KnownTariff.isPeak(read.start())) {
                peak = peak.add(read.delivered());
            } else {
                offPeak = offPeak.add(read.delivered());
            }
            exported = exported.add(read.received());
            highest = highest.max(read.delivered());
        }
        return new KnownBill(
                FIRST_DAY,
                FIRST_DAY.plusDays(DAYS - 1),
                peak,
                offPeak,
                exported,
                Unit.KW.of(highest, minutes),
                showsEstimate ? KnownBill.Estimate.YES : KnownBill.Estimate.NO);
    }

    /** Higher in the evening, so that reads which are shifted by one step give another bill. */
    private static int deliveredHundredths(int half) {
        return 17 + (half * half * half * 31 + half * 57) % 149 + (half % 48 >= 34 ? 160 : 0);
    }

    private static int receivedHundredths(int half) {
        return half % 48 >= 19 && half % 48 < 31 ? 5 + (half * half * half * 13 + half * 29) % 181 : 0;
    }
}
