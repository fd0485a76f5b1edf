package org.rebill.meter.internal.series;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.rebill.engine.internal.measure.Reads;

/** One source's reads of one series in a batch, in millionths of the file's own unit. */
final class Track {
    /** A number may have twelve more decimals than a read keeps. */
    static final int FINE_SCALE = 18;

    /** No sum of a batch's reads below this overflows. */
    static final long MODEST = 1L << 40;

    final SourceRows source;
    final int series;

    /** Lent by the parser while the batch is open, and then drained into the block. */
    PackedReads runs;

    long[] block = new long[0];

    long count;
    long lastLine;
    long above;
    long below;
    long magnitudes;
    int decimals;

    /** What rounding took off those above zero and those below, at the fine scale. */
    long fineAbove;

    long fineBelow;
    boolean rounded;

    Track(SourceRows source, int series, PackedReads runs) {
        this.source = source;
        this.series = series;
        this.runs = runs;
    }

    void add(long start, long tag, long line, long value, int places) {
        runs.add(start, tag, line, value);
        count++;
        lastLine = line;
        if (places > decimals) decimals = places;
        if (value >= 0) {
            above += value;
            magnitudes |= value;
        } else {
            below += value;
            magnitudes |= -value;
        }
    }

    /** Of rows on lines that follow one another, with no number below zero. */
    void add(long start, long step, long tag, long line, LikeRows rows) {
        if (rows.count == 0) return;
        runs.add(start, step, tag, line, rows.values, rows.count);
        count += rows.count;
        lastLine = line + rows.count - 1;
        decimals = Math.max(decimals, rows.places);
        above += rows.sum;
        magnitudes |= rows.bits;
    }

    void addRounding(long fine, boolean negative) {
        rounded = true;
        if (negative) fineBelow += fine;
        else fineAbove += fine;
    }

    /** The exact sums of the numbers above zero and of those below. */
    List<BigDecimal> sums() {
        return List.of(exact(above, fineAbove), exact(below, fineBelow));
    }

    private BigDecimal exact(long millionths, long fine) {
        return BigDecimal.valueOf(millionths, Reads.SCALE)
                .add(BigDecimal.valueOf(fine, FINE_SCALE))
                .setScale(decimals, RoundingMode.UNNECESSARY);
    }
}
