package org.rebill.meter.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Splits delimited text into rows of cells, as Commons CSV does when it keeps empty lines and the text after a closing
 * quote. A property test holds the two to the same results. This one exists because a long file repeats most of its
 * cells, which are then the same string and are cleaned once.
 */
final class CellSplitter {
    private static final int END = -1;
    private static final int SLOT_BITS = 12;
    private static final int LONGEST_REMEMBERED = 2 * Long.BYTES;

    private final Reader text;
    private final char delimiter;
    private final boolean trims;
    private final UnaryOperator<String> cleaning;
    private final char[] buffer = new char[1 << 13];

    /** A short cell's characters as two longs, so that it is found with no string in hand. */
    private final long[] seen = new long[2 << SLOT_BITS];

    private final @Nullable String[] cleaned = new String[1 << SLOT_BITS];
    private char[] cell = new char[64];
    private int length;
    private int at;
    private int filled;
    private int width;
    private long lineBreaks;

    /** {@code trims} drops the white space around a cell, and so before its opening quote. */
    CellSplitter(Reader text, char delimiter, boolean trims, UnaryOperator<String> cleaning) {
        this.text = text;
        this.delimiter = delimiter;
        this.trims = trims;
        this.cleaning = cleaning;
    }

    /** In the rows so far, those within quotes included. */
    long lineBreaks() {
        return lineBreaks;
    }

    /** Null at the end of the text. Throws if that comes within quotes. */
    @Nullable
    List<String> next() throws IOException {
        if (peek() == END) return null;
        List<String> cells = new ArrayList<>(width);
        int after;
        do {
            String plain = plainCell();
            cells.add(plain != null ? plain : anyCell());
            after = read();
        } while (after == delimiter);
        if (after == '\r' && peek() == '\n') at++;
        if (after != END) lineBreaks++;
        width = cells.size();
        return cells;
    }

    /** Null, with nothing taken, unless the cell lies whole in the buffer and needs no more than its quotes dropped. */
    private @Nullable String plainCell() {
        char[] chars = buffer;
        int limit = filled;
        boolean quoted = at < limit && chars[at] == '"';
        char stop = quoted ? '"' : delimiter;
        int first = quoted ? at + 1 : at;
        int end = first;
        long high = 0;
        long low = 0;
        for (char c; end < limit && (c = chars[end]) != stop && c >= ' ' && c <= '~'; end++) {
            high = (high << 8) | (low >>> 56);
            low = (low << 8) | c;
        }
        int next = quoted ? end + 1 : end;
        if (next >= limit || !endsCell(chars[next])) return null;
        if (quoted ? chars[end] != '"' : end > first && (chars[first] == ' ' || chars[end - 1] == ' ')) return null;
        at = next;
        if (end - first > LONGEST_REMEMBERED) return cleaning.apply(new String(chars, first, end - first));
        int slot = (int) (((high * 31 + low) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
        String known = seen[2 * slot] == high && seen[2 * slot + 1] == low ? cleaned[slot] : null;
        if (known == null) {
            known = cleaning.apply(new String(chars, first, end - first));
            seen[2 * slot] = high;
            seen[2 * slot + 1] = low;
            cleaned[slot] = known;
        }
        return known;
    }

    private String anyCell() throws IOException {
        length = 0;
        while (trims && !endsCell(peek()) && Character.isWhitespace(peek())) at++;
        boolean quoted = peek() == '"';
        if (quoted) takeQuoted();
        while (!endsCell(peek())) add(read());
        while (trims && !quoted && length > 0 && Character.isWhitespace(cell[length - 1])) length--;
        return cleaning.apply(new String(cell, 0, length));
    }

    private void takeQuoted() throws IOException {
        int previous = read();
        for (int c = read(); c != '"' || peek() == '"'; c = read()) {
            if (c == END) throw new IOException("a quote is not closed");
            if (c == '"') at++;
            if (c == '\r' || (c == '\n' && previous != '\r')) lineBreaks++;
            add(c);
            previous = c;
        }
    }

    private boolean endsCell(int c) {
        return c == delimiter || c == '\n' || c == '\r' || c == END;
    }

    private void add(int c) {
        if (length == cell.length) cell = Arrays.copyOf(cell, length * 2);
        cell[length++] = (char) c;
    }

    private int read() throws IOException {
        int c = peek();
        if (c != END) at++;
        return c;
    }

    private int peek() throws IOException {
        if (at == filled) {
            at = 0;
            filled = Math.max(0, text.read(buffer, 0, buffer.length));
        }
        return filled == 0 ? END : buffer[at];
    }
}
