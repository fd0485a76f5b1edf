package org.rebill.meter.internal.series;

import java.util.stream.LongStream;
import org.rebill.engine.internal.measure.Reads;

/** The numbers of the row in hand, in millionths. Only plain decimals are read here, with any sign and quotes. */
final class RowNumbers {
    static final int ABSENT = -1;

    private static final int MOST_WHOLE_DIGITS = 12;
    private static final long[] TENS =
            LongStream.iterate(1, power -> power * 10).limit(13).toArray();

    final long[] values;

    /** How many decimals each was written with, or {@link #ABSENT}. */
    final int[] places;

    /** For one with more decimals than a read keeps: the number less its value, at the fine scale, and its sign. */
    final long[] fine;

    final boolean[] negative;

    private final byte delimiter;
    private final byte mark;

    RowNumbers(RowPlan plan) {
        values = new long[plan.numbers()];
        places = new int[plan.numbers()];
        fine = new long[plan.numbers()];
        negative = new boolean[plan.numbers()];
        delimiter = plan.delimiter();
        mark = plan.decimalMark();
    }

    /** Returns where the number ends, which the caller checks is the field's end; or {@link CsvBytes#ODD}. */
    int read(byte[] in, int from, int index) {
        int at = from;
        long value = 0;
        int digit;
        while ((digit = (in[at] - '0') & 0xffff) < 10) {
            value = value * 10 + digit;
            at++;
        }
        if (at == from) return unusual(in, from, index);
        if (at - from > MOST_WHOLE_DIGITS) return CsvBytes.ODD;
        int decimals = 0;
        if (in[at] == mark && mark != 0 && mark != delimiter) {
            int point = ++at;
            while ((digit = (in[at] - '0') & 0xffff) < 10) {
                value = value * 10 + digit;
                at++;
            }
            decimals = at - point;
            if (decimals > Reads.SCALE) return unusual(in, from, index);
        }
        values[index] = value * TENS[Reads.SCALE - decimals];
        places[index] = decimals;
        return at;
    }

    private int unusual(byte[] in, int from, int index) {
        int at = from;
        while (in[at] == ' ' && delimiter != '\t') at++;
        boolean quoted = in[at] == '"';
        if (quoted) at++;
        boolean minus = in[at] == '-';
        if (minus) at++;
        int first = at;
        long value = 0;
        for (; isDigit(in[at]); at++) value = value * 10 + in[at] - '0';
        int whole = at - first;
        // Where commas part the cells, those in a quoted number group its thousands.
        if (quoted && delimiter == ',' && mark == '.' && whole > 0 && whole <= 3 && in[first] != '0') {
            for (; in[at] == ',' && isDigit(in[at + 1]) && isDigit(in[at + 2]) && isDigit(in[at + 3]); at += 4) {
                for (int i = 1; i <= 3; i++) value = value * 10 + in[at + i] - '0';
                whole += 3;
            }
        }
        int decimals = 0;
        long rest = 0;
        if (in[at] == mark && mark != 0 && (quoted || mark != delimiter)) {
            for (at++; isDigit(in[at]); at++, decimals++) {
                if (decimals < Reads.SCALE) value = value * 10 + in[at] - '0';
                else rest = rest * 10 + in[at] - '0';
            }
        }
        if (whole > MOST_WHOLE_DIGITS
                || decimals > Track.FINE_SCALE
                || (whole + decimals == 0 && at > (minus ? first - 1 : first))) return CsvBytes.ODD;
        if (decimals <= Reads.SCALE) value *= TENS[Reads.SCALE - decimals];
        else {
            long unit = TENS[Track.FINE_SCALE - Reads.SCALE];
            rest *= TENS[Track.FINE_SCALE - decimals];
            if (rest * 2 >= unit) {
                value++;
                rest -= unit;
            }
            fine[index] = minus ? -rest : rest;
            negative[index] = minus;
        }
        values[index] = minus ? -value : value;
        places[index] = whole + decimals == 0 ? ABSENT : decimals;
        return !quoted ? at : in[at] == '"' ? at + 1 : CsvBytes.ODD;
    }

    private static boolean isDigit(byte letter) {
        return letter >= '0' && letter <= '9';
    }
}
