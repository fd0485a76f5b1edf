package org.rebill.meter.internal.series;

import java.util.Arrays;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Sheet;
import java.nio.charset.StandardCharsets;
import java.lang.invoke.VarHandle;

/**
 * The bytes of some neighbouring cells that have been met before, with the delimiter or line break after them. A file has
 * few accounts and few times, and they come in the same order again and again. So a row is read by comparing its bytes
 * with those that came next last time, and nothing is parsed twice.
 *
 * <p>Where the columns of one purpose stand apart, the later cells hang from the earlier, and the last stands for them all.
 */
final class KnownCells {
    static final int LONGEST = 512;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    final int length;
    private final long head;
    private final long second;
    private final long third;

    /** The last eight bytes, or for a shorter text, which of the head's bytes count. */
    private final long tail;

    private KnownCells follower = this;

    /** Of the cells that hang from these, those of the last row. */
    private @Nullable KnownCells last;

    /** A time's start and its {@link PackedReads} tag. */
    long start;
    long tag;

    /** Whether the cells have been judged, whether a row with them can be read here, and whether it may be a total. */
    boolean settled;
    boolean usable;
    boolean mayBeTotal;

    @Nullable SourceRows source;

    private final byte[] bytes;
    private final int column;
    private final @Nullable KnownCells parent;
    private @Nullable Map<ByteBuffer, KnownCells> children;

    /** For the first cells of a row to hang from. */
    KnownCells() {
        this(new byte[0], 0, null);
    }

    private KnownCells(byte[] bytes, int column, @Nullable KnownCells parent) {
        this.bytes = bytes;
        this.column = column;
        this.parent = parent;
        length = bytes.length;
        byte[] padded = length >= 3 * Long.BYTES ? bytes : Arrays.copyOf(bytes, 3 * Long.BYTES);
        head = word(padded, 0);
        second = word(padded, Long.BYTES);
        third = word(padded, 2 * Long.BYTES);
        tail = length >= Long.BYTES ? word(bytes, length - Long.BYTES) : (1L << (length * Byte.SIZE)) - 1;
    }

    private static long word(byte[] in, int at) {
        return (long) WORD.get(in, at);
    }

    private boolean standsAt(byte[] in, int at) {
        if (length < Long.BYTES) return (word(in, at) & tail) == head;
        if (word(in, at + length - Long.BYTES) != tail || word(in, at) != head) return false;
        if (length <= 2 * Long.BYTES) return true;
        if (word(in, at + Long.BYTES) != second) return false;
        if (length <= 3 * Long.BYTES) return true;
        return word(in, at + 2 * Long.BYTES) == third
                && (length <= 4 * Long.BYTES || Arrays.equals(in, at + 3 * Long.BYTES, at + length, bytes, 3 * Long.BYTES, length));
    }

    /** Those that stand at a place, if they are the ones expected after these; else null. */
    @Nullable KnownCells expectedAt(byte[] in, int at) {
        KnownCells before = last;
        if (before == null) return null;
        KnownCells next = before.follower;
        if (next.standsAt(in, at)) {
            last = next;
            return next;
        }
        return before.standsAt(in, at) ? before : null;
    }

    KnownCells child(byte[] text, int firstColumn) {
        if (children == null) children = new HashMap<>(2);
        KnownCells cells = children.computeIfAbsent(ByteBuffer.wrap(text), unused -> new KnownCells(text, firstColumn, this));
        if (last != null) last.follower = cells;
        last = cells;
        return cells;
    }

    boolean isAscii() {
        return CsvBytes.isAscii(bytes, 0, length) && (parent == null || parent.isAscii());
    }

    /** The same for the same bytes, whichever thread met them. */
    String text() {
        return parent == null ? "" : parent.text() + new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** These cells and those that they hang from, in a row that is otherwise empty. */
    Row row(long line, RowPlan plan, Charset charset) {
        String[] cells = new String[plan.width()];
        Arrays.fill(cells, "");
        for (KnownCells own = this; own != null; own = own.parent) {
            int index = own.column;
            for (String field : CsvBytes.fields(own.bytes, plan.delimiter(), charset)) cells[index++] = Sheet.clean(field);
        }
        return new Row(line, Arrays.asList(cells));
    }
}
