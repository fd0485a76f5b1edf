package org.rebill.meter.internal.series;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where fields and rows end in the bytes of delimited text, as Commons CSV would. The bytes end in a line feed. */
final class CsvBytes {
    static final int ODD = -1;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private CsvBytes() {}

    /** Eight bytes, the first lowest. */
    static long word(byte[] in, int at) {
        return (long) WORD.get(in, at);
    }

    /** Writes the bytes that stand in a stretch, eight at a time and each with the bits that count, which those of any clocks do not. Returns where it stopped. */
    static int pattern(
            byte[] in, int from, int to, @Nullable ClockDigits clocks, int time, long[] pattern, int filled) {
        int end = filled;
        for (int at = from; at < to; at += Long.BYTES, end += 2) {
            long bits = to - at >= Long.BYTES ? -1 : (1L << ((to - at) * Byte.SIZE)) - 1;
            if (clocks != null) bits &= ~clocks.bitsFrom(at - time);
            pattern[end] = word(in, at) & bits;
            pattern[end + 1] = bits;
        }
        return end;
    }

    static boolean endsField(byte letter, byte delimiter) {
        return letter == delimiter || letter == '\n' || letter == '\r';
    }

    /** Between tabs, spaces are part of a field, and so is a quote that follows them. */
    private static int afterSpaces(byte[] in, int from, byte delimiter) {
        int at = from;
        while (delimiter != '\t' && (in[at] == ' ' || in[at] == '\t')) at++;
        return at;
    }

    /** The place of the delimiter or line break after a field; odd if it spans lines, or has text after its quotes. */
    static int endOfField(byte[] in, int from, byte delimiter) {
        int at = afterSpaces(in, from, delimiter);
        if (in[at] != '"') {
            while (!endsField(in[at], delimiter)) {
                if (in[at] >= 0 && in[at] < ' ' && in[at] != '\t') return ODD;
                at++;
            }
            return at;
        }
        for (at++; in[at] != '"' || in[++at] == '"'; at++) {
            if (in[at] == '\n' || in[at] == '\r') return ODD;
        }
        return endsField(in[at], delimiter) ? at : ODD;
    }

    /** Where the next row begins, whatever this one holds; past the limit if this one does not end before it. */
    static int endOfRow(byte[] in, int from, int limit, byte delimiter) {
        for (int at = from; ; at++) {
            while (delimiter != '\t'
                    && in[at] > 0
                    && in[at] != '\n'
                    && in[at] != '\r'
                    && Character.isWhitespace(in[at])) at++;
            if (in[at] == '"') {
                for (at++; at < limit && (in[at] != '"' || in[++at] == '"'); ) at++;
            }
            if (at >= limit) return limit + 1;
            while (!endsField(in[at], delimiter)) at++;
            if (in[at] != delimiter) return at + (in[at] == '\r' && in[at + 1] == '\n' ? 2 : 1);
        }
    }

    static int lineBreaks(byte[] in, int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            if (in[at] == '\n' || (in[at] == '\r' && in[at + 1] != '\n')) count++;
        }
        return count;
    }

    /** The fields of text that {@link #endOfField} has passed, with the delimiter or line break that ends it. */
    static List<String> fields(byte[] in, byte delimiter, Charset charset) {
        List<String> fields = new ArrayList<>();
        for (int from = 0, end; from < in.length; from = end + 1) {
            end = endOfField(in, from, delimiter);
            int first = afterSpaces(in, from, delimiter);
            fields.add(
                    in[first] == '"'
                            ? new String(in, first + 1, end - first - 2, charset).replace("\"\"", "\"")
                            : new String(in, from, end - from, charset));
        }
        return fields;
    }

    static boolean isAscii(byte[] in, int from, int to) {
        int all = 0;
        for (int at = from; at < to; at++) all |= in[at];
        return all >= 0;
    }
}
