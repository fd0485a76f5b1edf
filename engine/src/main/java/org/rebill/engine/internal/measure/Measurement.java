package org.rebill.engine.internal.measure;

import java.util.List;
import org.rebill.engine.internal.base.Exact;

/**
 * What a span's reads come to.
 *
 * @param kwh by time-of-use period; one entry if the tariff has none
 * @param peakSeconds the time that the peak was averaged over; longer than the window if the reads are too coarse
 * @param straddled whether some read lies in two time-of-use periods, and was placed by its start
 * @param filled how many missing reads were estimated
 */
public record Measurement(
        List<Exact> kwh, Exact peakKw, long peakStart, int peakSeconds, boolean straddled, int filled) {
    public Exact totalKwh() {
        Exact total = Exact.ZERO;
        for (Exact part : kwh) total = total.plus(part);
        return total;
    }
}
