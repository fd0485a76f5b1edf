package org.rebill.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Some of one account's rows in one table, as they cross the network. Whole numbers take as few bytes as they need, so
 * that a read comes to about five.
 */
final class Piece {
    enum Kind {
        /** Lines of CSV, each with its number. */
        TEXT,
        /** Starts in seconds, and millionths of a kWh. */
        READS,
        /** The same, of which some were rounded. */
        ROUNDED_READS,
        /** Lines with no account. */
        UNNAMED,
        /** Lines with a quote that is not closed. */
        UNCLOSED
    }

    interface LineVisitor {
        void visit(long line, byte[] bytes, int from, int length) throws IOException;
    }

    interface ReadVisitor {
        void visit(long start, long millionths) throws IOException;
    }

    /** The order in which the rows stood in the input. */
    static final Comparator<Piece> INPUT_ORDER = Comparator.<Piece>comparingInt(piece -> piece.table)
            .thenComparingInt(piece -> piece.file)
            .thenComparingLong(piece -> piece.order);

    final Kind kind;
    final int table;
    final int file;
    final int rows;
    final String account;
    private final long order;
    private final byte[] bytes;
    private final int body;
    private int at;

    Piece(byte[] bytes) {
        this.bytes = bytes;
        kind = Kind.values()[(int) next()];
        table = (int) next();
        file = (int) next();
        order = next();
        rows = (int) next();
        int length = (int) next();
        account = new String(bytes, at, length, UTF_8);
        body = at + length;
    }

    boolean holdsReads() {
        return kind == Kind.READS || kind == Kind.ROUNDED_READS;
    }

    void forEachLine(LineVisitor visitor) throws IOException {
        at = body;
        long line = 0;
        for (int row = 0; row < rows; row++) {
            line += next();
            int length = (int) next();
            visitor.visit(line, bytes, at, length);
            at += length;
        }
    }

    long firstLine() {
        at = body;
        return next();
    }

    void forEachRead(ReadVisitor visitor) throws IOException {
        at = body;
        long start = 0;
        long step = 0;
        for (int row = 0; row < rows; row++) {
            step += next();
            start += step;
            visitor.visit(start, next());
        }
    }

    private long next() {
        long folded = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = bytes[at++];
            folded |= (part & 0x7fL) << shift;
            if (part >= 0) return (folded >>> 1) ^ -(folded & 1);
        }
    }

    /** A piece that is being filled. */
    static final class Builder {
        private static final int LONGEST_NUMBER = 10;

        Kind kind;
        private byte[] bytes = new byte[32];
        private int size;
        private int rows;
        private long last;
        private long step;

        Builder(Kind kind) {
            this.kind = kind;
        }

        void addLine(long line, byte[] text, int length) {
            put(line - last);
            put(text, length);
            last = line;
            rows++;
        }

        void addRead(long start, long millionths) {
            put(start - last - step);
            put(millionths);
            step = start - last;
            last = start;
            rows++;
        }

        @SuppressWarnings("EnumOrdinal") // The same jar reads it back.
        byte[] build(int table, int file, long order, String account) {
            Builder whole = new Builder(kind);
            for (long number : new long[] {kind.ordinal(), table, file, order, rows}) whole.put(number);
            byte[] name = account.getBytes(UTF_8);
            whole.put(name, name.length);
            byte[] all = Arrays.copyOf(whole.bytes, whole.size + size);
            System.arraycopy(bytes, 0, all, whole.size, size);
            return all;
        }

        private void put(byte[] text, int length) {
            put(length);
            makeRoom(length);
            System.arraycopy(text, 0, bytes, size, length);
            size += length;
        }

        private void put(long number) {
            makeRoom(LONGEST_NUMBER);
            long folded = (number << 1) ^ (number >> 63);
            for (; (folded & ~0x7fL) != 0; folded >>>= 7) bytes[size++] = (byte) (folded | 0x80);
            bytes[size++] = (byte) folded;
        }

        private void makeRoom(int more) {
            if (size + more > bytes.length) bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
        }
    }
}
