package org.rebill.meter.internal.series;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Sheet;

/**
 * The bytes of some neighbouring cells that have been met before, with the delimiter or line break after them. A file has
 * few accounts and few times, and they come in the same order again and again. So a row is read by comparing its bytes
 * with those that came next last time, and nothing is parsed twice.
 *
 * <p>Where the columns of one purpose stand apart, the later cells hang from the earlier, and the last stands for them all.
 */
final class KnownCells {
    static final int LONGEST = 512;

    final int length;

    /** Each eight bytes, followed by which of their bits count. */
    private final long[] pattern;

    /** If these cells stand for every time of their day: where their clocks are, and how much later the last row's were. */
    final @Nullable ClockDigits clocks;

    int secondsLater;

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

    @Nullable
    SourceRows source;

    private final byte[] bytes;
    private final int column;
    private final @Nullable KnownCells parent;
    private @Nullable Map<ByteBuffer, KnownCells> children;
    private @Nullable String text;

    /** For the first cells of a row to hang from. */
    KnownCells() {
        this(new byte[0], null, 0, null);
    }

    private KnownCells(byte[] bytes, @Nullable ClockDigits clocks, int column, @Nullable KnownCells parent) {
        this.bytes = bytes;
        this.clocks = clocks;
        this.column = column;
        this.parent = parent;
        length = bytes.length;
        pattern = new long[(length + Long.BYTES - 1) / Long.BYTES * 2];
        CsvBytes.pattern(Arrays.copyOf(bytes, length + Long.BYTES), 0, length, clocks, 0, pattern, 0);
    }

    boolean standsAt(byte[] in, int from) {
        long[] words = pattern;
        for (int i = 0, at = from; i < words.length; i += 2, at += Long.BYTES) {
            if ((CsvBytes.word(in, at) & words[i + 1]) != words[i]) return false;
        }
        if (clocks == null) return true;
        int minutes = clocks.minutesLater(in, from);
        if (secondsLater != minutes * 60) secondsLater = minutes * 60;
        return minutes != ClockDigits.OTHER;
    }

    /** Those that stand at a place, if they are the last row's or came next last time; else null. */
    @Nullable
    KnownCells expectedAt(byte[] in, int at) {
        KnownCells before = last;
        return before == null || before.standsAt(in, at) ? before : following(before, in, at);
    }

    private @Nullable KnownCells following(KnownCells before, byte[] in, int at) {
        if (!before.follower.standsAt(in, at)) return null;
        last = before.follower;
        return last;
    }

    /** Of those that first cells hang from: a new object to take their place. */
    KnownCells renewed() {
        KnownCells root = new KnownCells();
        root.children = children;
        root.last = last;
        return root;
    }

    /** Cells that would hang from these, to be judged and not kept. */
    KnownCells trial(byte[] text, int firstColumn) {
        return new KnownCells(text, null, firstColumn, this);
    }

    /** With {@code movable}, it stands for all the times that those clocks reach. */
    KnownCells child(byte[] text, @Nullable ClockDigits movable, int firstColumn) {
        if (children == null) children = new HashMap<>(2);
        // A text ends in a delimiter, so one that is padded is a key of its own.
        ByteBuffer key = ByteBuffer.wrap(movable == null ? text : Arrays.copyOf(text, text.length + 1));
        return children.computeIfAbsent(key, unused -> new KnownCells(text, movable, firstColumn, this));
    }

    /** Notes which cells hang from these in the row in hand. */
    void meet(KnownCells cells) {
        if (last != null) last.follower = cells;
        last = cells;
    }

    boolean isAscii() {
        return CsvBytes.isAscii(bytes, 0, length) && (parent == null || parent.isAscii());
    }

    /** The same for the same bytes, whichever thread met them. */
    String text() {
        if (text == null) text = parent == null ? "" : parent.text() + new String(bytes, StandardCharsets.ISO_8859_1);
        return text;
    }

    /** These cells and those that they hang from, in a row that is otherwise empty. */
    Row row(long line, RowPlan plan, Charset charset) {
        String[] cells = new String[plan.width()];
        Arrays.fill(cells, "");
        for (KnownCells own = this; own != null; own = own.parent) {
            int index = own.column;
            for (String field : CsvBytes.fields(own.bytes, plan.delimiter(), charset))
                cells[index++] = Sheet.clean(field);
        }
        return new Row(line, Arrays.asList(cells));
    }
}
