package org.rebill.meter.internal.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Reads in the order that they came, packed as runs with a steady step in time and in line. A tidy file costs one word
 * for each read, and any order can still be told back.
 */
public final class PackedReads {
    /** The time is a wall clock's reading, not an instant. */
    public static final int LOCAL = 1;

    public static final int ESTIMATED = 2;
    /** The time is the read's end. */
    public static final int ENDING = 4;
    /** The file does not say which end the time is. */
    public static final int UNSAID = 8;

    /** In place of a value that is no number. */
    public static final long UNUSABLE = Long.MIN_VALUE;
    /** In place of the values of a row that does not add up to its own total. */
    public static final long MISADDED = Long.MIN_VALUE + 1;

    /** A run is these words, and then its values. */
    static final int START = 0;

    static final int STEP = 1;
    static final int LINE = 2;
    static final int LINE_STEP = 3;
    static final int TAG = 4;
    static final int COUNT = 5;
    static final int HEAD = 6;

    private long[] words = new long[32];
    private int size;
    private int open = -1;
    private long tag;
    private long nextStart;
    private long nextLine;
    private long step;
    private long lineStep;

    /** What a read carries besides its time, line and value. {@code seconds} is 0 if the file gives no length. */
    public static long tag(int file, int seconds, int flags) {
        return (long) seconds << 32 | (long) file << 4 | flags;
    }

    static int seconds(long tag) {
        return (int) (tag >> 32);
    }

    static int file(long tag) {
        return (int) tag >>> 4;
    }

    /** The value is in millionths of a kWh or a kW. */
    public void add(long start, long readTag, long line, long value) {
        if (start != nextStart || line != nextLine || readTag != tag || open < 0 || size == words.length)
            turn(start, readTag, line);
        words[size++] = value;
        nextStart = start + step;
        nextLine = line + lineStep;
    }

    /** Reads that are so many seconds apart, above zero, and on lines that follow one another. */
    void add(long start, long seconds, long readTag, long line, long[] values, int count) {
        int added = 0;
        do {
            add(start + added * seconds, readTag, line + added, values[added]);
        } while (++added < count && (step != seconds || lineStep != 1));
        int rest = count - added;
        if (size + rest > words.length) words = Arrays.copyOf(words, (size + rest) * 2);
        System.arraycopy(values, added, words, size, rest);
        size += rest;
        nextStart += rest * seconds;
        nextLine += rest;
    }

    private void turn(long start, long readTag, long line) {
        if (size + HEAD + 1 > words.length) words = Arrays.copyOf(words, words.length * 2);
        if (open >= 0 && readTag == tag) {
            if (size == open + HEAD + 1) {
                step = words[open + STEP] = start - words[open + START];
                lineStep = words[open + LINE_STEP] = line - words[open + LINE];
                return;
            }
            if (start == nextStart && line == nextLine) return;
        }
        close();
        open = size;
        size += HEAD;
        words[open + START] = start;
        words[open + LINE] = line;
        tag = words[open + TAG] = readTag;
        step = lineStep = words[open + STEP] = words[open + LINE_STEP] = 0;
    }

    private void close() {
        if (open >= 0) words[open + COUNT] = (long) size - open - HEAD;
        open = -1;
    }

    public int size() {
        return size;
    }

    /** Hands over what is held, and starts afresh. */
    public long[] drain() {
        close();
        long[] block = Arrays.copyOf(words, size);
        size = 0;
        return block;
    }

    /** Several blocks of one series as one, with their reads in the order of the file. */
    static long[] inOrderOfLine(List<long[]> blocks) {
        PriorityQueue<Cursor> waiting = new PriorityQueue<>(Comparator.comparingLong(Cursor::line));
        blocks.forEach(block -> waiting.add(new Cursor(block)));
        PackedReads merged = new PackedReads();
        while (!waiting.isEmpty()) {
            Cursor first = waiting.remove();
            if (first.copyThrough(
                    waiting.isEmpty() ? Long.MAX_VALUE : waiting.element().line(), merged)) waiting.add(first);
        }
        return merged.drain();
    }

    private static final class Cursor {
        final long[] block;
        int run;
        int index;

        Cursor(long[] block) {
            this.block = block;
        }

        long line() {
            return block[run + LINE] + index * block[run + LINE_STEP];
        }

        /** Returns whether any reads are left. */
        boolean copyThrough(long lastLine, PackedReads into) {
            for (; run < block.length; run += HEAD + index, index = 0) {
                long start = block[run + START];
                long step = block[run + STEP];
                long tag = block[run + TAG];
                long lineStep = block[run + LINE_STEP];
                long line = line();
                for (int count = (int) block[run + COUNT]; index < count; index++, line += lineStep) {
                    if (line > lastLine) return true;
                    into.add(start + index * step, tag, line, block[run + HEAD + index]);
                }
            }
            return false;
        }
    }

    static int flags(long tag) {
        return (int) tag & 0xf;
    }

    static int count(long[] block) {
        int count = 0;
        for (int at = 0; at < block.length; at += HEAD + (int) block[at + COUNT]) count += (int) block[at + COUNT];
        return count;
    }
}
