package org.rebill.meter.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the hours and minutes stand in the text of a time, or of a start and an end, so that one text can stand for all
 * that differ from it by the clock alone.
 *
 * <p>The clocks move together, and by fives of minutes, because an end of 00:14 is read as 00:15. They stay within the
 * hours that count straight on: 12 is a case apart wherever the text may say am or pm.
 */
final class ClockDigits {
    static final int OTHER = -1;

    static final int MOVE = 5;

    /** The text with its clocks at their earliest. */
    final byte[] earliest;

    /** How many minutes later than that they may be. */
    final int reach;

    final Clock first;
    final @Nullable Clock second;

    /** @param minutes what it shows in the earliest text */
    record Clock(int colon, boolean isWide, int minutes) {
        /** Below zero if there are no digits of a clock. It reads eight bytes at once, and tests each digit by its carry. */
        int shownAt(byte[] in, int text) {
            long word = isWide ? CsvBytes.word(in, text + colon - 2) : (CsvBytes.word(in, text + colon - 1) << 8) | '0';
            long digits = (word ^ 0x30_30_00_30_30L) & 0xff_ff_00_ff_ffL;
            if ((((digits + 0x76_7a_00_76_76L) | digits) & 0x80_80_00_80_80L) != 0) return OTHER;
            long pairs = digits * 10 + (digits >>> 8);
            return ((int) pairs & 0xff) * 60 + ((int) pairs >>> 24);
        }

        Clock movedBack(int by) {
            return new Clock(colon, isWide, minutes - by);
        }

        void write(byte[] text, int later) {
            int shown = minutes + later;
            if (isWide) text[colon - 2] = (byte) ('0' + shown / 600);
            text[colon - 1] = (byte) ('0' + shown / 60 % 10);
            text[colon + 1] = (byte) ('0' + shown % 60 / 10);
            text[colon + 2] = (byte) ('0' + shown % 10);
        }

        int firstDigit() {
            return colon - (isWide ? 2 : 1);
        }

        long bitsFrom(int at) {
            long digits = isWide ? 0xff_ff_00_ff_ffL : 0xff_ff_00_ffL;
            int distance = firstDigit() - at;
            return Math.abs(distance) >= Long.BYTES
                    ? 0
                    : distance >= 0 ? digits << (distance * Byte.SIZE) : digits >>> (-distance * Byte.SIZE);
        }
    }

    private ClockDigits(byte[] text, List<Clock> clocks, int back, int forward) {
        first = clocks.get(0).movedBack(back);
        second = clocks.size() > 1 ? clocks.get(1).movedBack(back) : null;
        reach = back + forward;
        earliest = moved(text, first, second, 0);
    }

    /** Null unless it has one clock or two. One that follows a sign is an offset, unless {@code isRange}. */
    static @Nullable ClockDigits in(byte[] text, boolean isRange) {
        List<Clock> clocks = new ArrayList<>();
        byte[] padded = Arrays.copyOf(text, text.length + Long.BYTES);
        boolean halfDays = false;
        for (int at = 0; at < text.length; at++) {
            halfDays |= text[at] < 0 || (text[at] | 0x20) == 'a' || (text[at] | 0x20) == 'p';
            if (text[at] != ':' || at == 0 || at + 3 >= text.length) continue;
            boolean isWide = at > 1 && Character.isDigit(text[at - 2]);
            int before = at - (isWide ? 3 : 2);
            int lead = before < 0 ? ' ' : text[before];
            if (lead == ':' || Character.isDigit(lead) || (!isRange && (lead == '+' || lead == '-'))) continue;
            clocks.add(new Clock(at, isWide, new Clock(at, isWide, 0).shownAt(padded, 0)));
        }
        if (clocks.isEmpty() || clocks.size() > 2) return null;
        int back = Integer.MAX_VALUE;
        int forward = Integer.MAX_VALUE;
        for (Clock clock : clocks) {
            int hour = clock.minutes / 60;
            if (clock.minutes < 0 || hour > 23) return null;
            boolean isApart = halfDays && (hour == 0 || hour > 11);
            int firstHour = isApart ? hour : halfDays ? 1 : 0;
            int lastHour = isApart ? hour : !clock.isWide ? 9 : halfDays ? 11 : 23;
            back = Math.min(back, (clock.minutes - firstHour * 60) / MOVE * MOVE);
            forward = Math.min(forward, (lastHour * 60 + 59 - clock.minutes) / MOVE * MOVE);
        }
        return new ClockDigits(text, clocks, back, forward);
    }

    private static byte[] moved(byte[] text, Clock first, @Nullable Clock second, int later) {
        byte[] moved = text.clone();
        first.write(moved, later);
        if (second != null) second.write(moved, later);
        return moved;
    }

    byte[] latest() {
        return moved(earliest, first, second, reach);
    }

    /** The bits that the clocks' digits take of the eight bytes from a place in the text. */
    long bitsFrom(int at) {
        return first.bitsFrom(at) | (second == null ? 0 : second.bitsFrom(at));
    }

    /** How many minutes later than the earliest the clocks of a like text are; or {@link #OTHER}. */
    int minutesLater(byte[] in, int at) {
        int later = first.shownAt(in, at) - first.minutes;
        if (later < 0 || later > reach || later % MOVE != 0) return OTHER;
        return second == null || second.shownAt(in, at) - second.minutes == later ? later : OTHER;
    }
}
