package org.rebill.spark;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Gathers a partition's rows by account, in bounded memory, so that the shuffle moves pieces and not rows. */
abstract class Packer implements Iterator<Tuple2<String, byte[]>> {
    private static final int BUDGET_BYTES = 24 << 20;
    private static final int BYTES_PER_READ = 5;
    private static final int BYTES_PER_PIECE = 200;

    private final int table;
    private final int file;
    private final Division division;
    private final Shelf text = new Shelf(Piece.Kind.TEXT);
    private final Shelf reads = new Shelf(Piece.Kind.READS);
    private final Shelf unnamed = new Shelf(Piece.Kind.UNNAMED);
    private final Shelf unclosed = new Shelf(Piece.Kind.UNCLOSED);
    private final Deque<Tuple2<String, byte[]>> ready = new ArrayDeque<>();
    private long order;
    private long held;
    private boolean more = true;

    /** {@code order} is below that of any later part of the file by at least the number of rows in this one. */
    Packer(int table, int file, long order, Division division) {
        this.table = table;
        this.file = file;
        this.order = order;
        this.division = division;
    }

    /** Adds the next row; false if there is none. */
    abstract boolean take();

    final void addLine(UTF8String account, long line, byte[] bytes, int length) {
        add(text, account, line, bytes, length);
    }

    final void addUnnamed(long line) {
        add(unnamed, UTF8String.EMPTY_UTF8, line, new byte[0], 0);
    }

    final void addUnclosed(UTF8String account, long line) {
        add(unclosed, account, line, new byte[0], 0);
    }

    private void add(Shelf shelf, UTF8String account, long line, byte[] bytes, int length) {
        shelf.of(account).addLine(line, bytes, length);
        held += length + 2;
    }

    final void addRead(UTF8String account, long start, long millionths, boolean rounded) {
        Piece.Builder piece = reads.of(account);
        piece.addRead(start, millionths);
        if (rounded) piece.kind = Piece.Kind.ROUNDED_READS;
        held += BYTES_PER_READ;
    }

    /** So that an account is accounted for, though none of its rows has a read. */
    final void addMissingRead(UTF8String account) {
        reads.of(account);
    }

    @Override
    public final boolean hasNext() {
        while (ready.isEmpty() && more) {
            while (more && held < BUDGET_BYTES) more = take();
            List.of(text, reads, unnamed, unclosed).forEach(Shelf::drain);
            held = 0;
            order++;
        }
        return !ready.isEmpty();
    }

    @Override
    public final Tuple2<String, byte[]> next() {
        if (!hasNext()) throw new NoSuchElementException();
        return ready.remove();
    }

    /** The open pieces of one kind. */
    private final class Shelf {
        private final Piece.Kind kind;
        private final Map<UTF8String, Piece.Builder> open = new HashMap<>();
        private UTF8String lastAccount = UTF8String.EMPTY_UTF8;
        private Piece.@Nullable Builder last;

        Shelf(Piece.Kind kind) {
            this.kind = kind;
        }

        Piece.Builder of(UTF8String account) {
            if (last != null && account.binaryEquals(lastAccount)) return last;
            // Spark reuses the bytes of a row.
            lastAccount = account.copy();
            last = open.computeIfAbsent(lastAccount, unused -> {
                held += BYTES_PER_PIECE;
                return new Piece.Builder(kind);
            });
            return last;
        }

        void drain() {
            open.forEach((account, piece) -> {
                String name = account.toString().strip();
                ready.add(new Tuple2<>(ByAccount.key(division.keyOf(name)), piece.build(table, file, order, name)));
            });
            open.clear();
            last = null;
        }
    }
}
