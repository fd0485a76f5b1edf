package org.rebill.engine.internal.laws.model;

import java.time.LocalDate;

/** Interval reads in watt-hours, from a midnight. They follow from the seed, so that a failure need not list them. */
public record Meter(Days days, int minutes, boolean even, boolean exports, long seed) {
    public int perDay() {
        return 24 * 60 / minutes;
    }

    /** The same use, read more or less often. */
    public Meter every(int otherMinutes) {
        return new Meter(days, otherMinutes, even, exports, seed);
    }

    /** One day's reads. They are sums of quarter hours, so that coarse and fine reads agree. */
    public long[] on(LocalDate day, boolean exported) {
        long[] reads = new long[perDay()];
        if (exported && !exports) return reads;
        long channel = exported ? ~seed : seed;
        // Whole weeks run high or low, so that a stretch's use is far from its share of the days.
        long level = 20 + scramble(channel + (even ? 0 : day.toEpochDay() / 7), 1500);
        int quarters = minutes / 15;
        for (int quarter = exported ? 36 : 0; quarter < (exported ? 68 : 96); quarter++)
            reads[quarter / quarters] +=
                    even ? level : scramble(channel + day.toEpochDay() * 96 + quarter, exported ? 3 * level : level);
        return reads;
    }

    private static long scramble(long key, long bound) {
        long mixed = key * 0x9E3779B97F4A7C15L;
        long bits = ((mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 32;
        return (bits * bound) >>> 32;
    }
}
