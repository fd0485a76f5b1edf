package org.rebill.meter.internal.series;

import org.rebill.engine.internal.measure.Reads;

/**
 * Reads on from a row of one read, through the rows that are the same bytes but for a number and a clock that moves on by
 * a steady step. That is most of a file sorted by meter. It is one loop with no calls, since a run is over before Java's
 * optimising compiler could join them.
 */
final class LikeRows {
    private static final int LONGEST = 256;
    private static final int MOST_WHOLE_DIGITS = 6;
    private static final int MINUTES = 24 * 60;
    private static final long[] TENS = {1_000_000, 100_000, 10_000, 1000, 100, 10, 1};

    /** Each minute of the day as the bytes of HH:MM. */
    private static final long[] CLOCKS = new long[MINUTES];

    static {
        for (int minute = 0; minute < MINUTES; minute++)
            CLOCKS[minute] = 0x30_30_3a_30_30L
                    + (minute / 600
                            | ((minute / 60 % 10) << 8)
                            | ((minute % 60 / 10) << 24)
                            | ((long) (minute % 10) << 32));
    }

    /** What the last run read: its numbers in millionths, the most decimals that one had, their sum, and every bit that one has. */
    final long[] values = new long[MINUTES];

    int count;
    int places;
    long sum;
    long bits;

    private final byte[] in;
    private final RowPlan plan;

    /** Each eight bytes before the number and then after it, followed by which of their bits count. */
    private final long[] pattern = new long[LONGEST / 4 + 4];

    LikeRows(byte[] in, RowPlan plan) {
        this.in = in;
        this.plan = plan;
    }

    /** Where a row, its time's cells and its number lie. Each end is the place after. */
    record Model(int start, int time, int number, int numberEnd, int end) {}

    /** Reads rows that begin before {@code until}. The model's clocks are {@code later} than their earliest. Returns where it stopped. */
    int read(Model row, ClockDigits clocks, int later, int step, int until) {
        count = 0;
        int quotes = in[row.number] == '"' ? 1 : 0;
        int from = row.number + quotes;
        int to = row.numberEnd - quotes;
        if (row.end - row.start > LONGEST || in[from] < '0' || in[from] > '9') return row.end;
        int before = CsvBytes.pattern(in, row.start, from, clocks, row.time, pattern, 0);
        int all = CsvBytes.pattern(in, to, row.end, clocks, row.time, pattern, before);
        boolean timeIsFirst = row.time < row.number;
        int time = row.time - (timeIsFirst ? row.start : to);
        ClockDigits.Clock first = clocks.first;
        ClockDigits.Clock second = clocks.second == null ? first : clocks.second;
        int firstAt = time + first.firstDigit();
        int secondAt = time + second.firstDigit();
        int firstCut = first.isWide() ? 0 : Byte.SIZE;
        int secondCut = second.isWide() ? 0 : Byte.SIZE;
        long firstBits = 0xff_ff_ff_ff_ffL >>> firstCut;
        long secondBits = 0xff_ff_ff_ff_ffL >>> secondCut;
        int minute = first.minutes() + later;
        int lastMinute = first.minutes() + clocks.reach;
        int between = second.minutes() - first.minutes();
        int mark = plan.decimalMark() == 0 || (plan.decimalMark() == plan.delimiter() && quotes == 0)
                ? Integer.MIN_VALUE
                : plan.decimalMark();
        int head = from - row.start;
        int tail = row.end - to;

        byte[] bytes = in;
        long[] words = pattern;
        int start = row.end;
        int read = 0;
        int mostPlaces = 0;
        long total = 0;
        long seen = 0;
        for (minute += step; minute <= lastMinute && start < until; minute += step) {
            long differs = 0;
            int i = 0;
            for (int at = start; i < before; i += 2, at += Long.BYTES)
                differs |= (CsvBytes.word(bytes, at) & words[i + 1]) ^ words[i];
            if (differs != 0) break;

            int at = start + head;
            long value = 0;
            int digit;
            for (; (digit = (bytes[at] - '0') & 0xffff) < 10; at++) value = value * 10 + digit;
            if (at == start + head || at > start + head + MOST_WHOLE_DIGITS) break;
            int decimals = 0;
            if (bytes[at] == mark) {
                int point = ++at;
                for (; (digit = (bytes[at] - '0') & 0xffff) < 10; at++) value = value * 10 + digit;
                decimals = at - point;
                if (decimals > Reads.SCALE) break;
            }

            for (int word = at; i < all; i += 2, word += Long.BYTES)
                differs |= (CsvBytes.word(bytes, word) & words[i + 1]) ^ words[i];
            int origin = timeIsFirst ? start : at;
            differs |= (CsvBytes.word(bytes, origin + firstAt) & firstBits) ^ (CLOCKS[minute] >>> firstCut);
            if (secondAt != firstAt)
                differs |= (CsvBytes.word(bytes, origin + secondAt) & secondBits)
                        ^ (CLOCKS[minute + between] >>> secondCut);
            if (differs != 0) break;

            value *= TENS[decimals];
            values[read++] = value;
            total += value;
            seen |= value;
            if (decimals > mostPlaces) mostPlaces = decimals;
            start = at + tail;
        }
        count = read;
        places = mostPlaces;
        sum = total;
        bits = seen;
        return start;
    }
}
