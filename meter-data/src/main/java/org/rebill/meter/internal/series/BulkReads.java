package org.rebill.meter.internal.series;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.meter.internal.source.InputFile;

/** One account's reads, given as arrays. They enter the store as the rows of an {@code account,start,kwh} file would. */
public final class BulkReads {
    private static final int LARGEST_SCALE = 18;
    private static final long LARGEST_MILLIONTHS = 999_999_999_999_999_999L;
    private static final int INDEX_BITS = 23;
    private static final long FARTHEST_SECOND = 1L << 37;

    /** Stands in messages where a file's name would. A read's line is its place in the arrays, from 1. */
    public final InputFile source;

    private final String account;
    private final long[] starts;
    private final long[] values;
    private final int scale;
    private final boolean local;

    /** Keeps the arrays. {@code local} starts are a wall clock's, counted as if it kept UTC. */
    public BulkReads(String account, long[] starts, long[] values, int scale, boolean local) {
        if (starts.length != values.length || starts.length == 0)
            throw Reason.READS.refusal(
                    "There are " + starts.length + " starts and " + values.length + " values",
                    "Give one of each for every read, and at least one read");
        if (scale < 0 || scale > LARGEST_SCALE)
            throw Reason.READS.refusal("Reads cannot have a scale of " + scale, "Give 0 to " + LARGEST_SCALE);
        source = new InputFile("reads of " + account, Path.of(""), false);
        this.account = account;
        this.starts = starts;
        this.values = values;
        this.scale = scale;
        this.local = local;
    }

    public void addTo(ReadStore store) {
        MeterLog meter = store.meter(new MeterId(account, "", true), source, null, null);
        StoredSeries series =
                meter.series(new StoredSeries.Key(SeriesKind.UNDIRECTED, StoredSeries.Form.ENERGY, 0, ""));
        long tag = PackedReads.tag(store.register(source), 0, local ? PackedReads.LOCAL : 0);
        long factor = BigDecimal.TEN.pow(Math.max(0, Reads.SCALE - scale)).longValueExact();
        long largest = LARGEST_MILLIONTHS / factor;
        long[] order = timeOrder();
        for (int i = 0; i < starts.length; i++) {
            int read = order.length == 0 ? i : (int) (order[i] & ((1 << INDEX_BITS) - 1));
            if (starts[read] < -FARTHEST_SECOND || starts[read] > FARTHEST_SECOND) {
                meter.refuse(Reason.READS
                        .problem(starts[read] + " is not a time", "Give seconds since 1970, and not a smaller unit")
                        .at(source.name(), read + 1L));
                return;
            }
            long value = values[read];
            series.add(
                    starts[read],
                    tag,
                    read + 1L,
                    scale <= Reads.SCALE && value >= -largest && value <= largest
                            ? value * factor
                            : Scaling.stored(BigDecimal.valueOf(value, scale), source, store.intake));
        }
    }

    /**
     * Sorted reads are spared most of the work of laying out. Empty if they are to be taken as they stand, as a wall
     * clock's are, whose order tells the two passes of a repeated hour apart.
     */
    private long[] timeOrder() {
        boolean sorted = true;
        for (int i = 1; i < starts.length && sorted; i++) sorted = starts[i - 1] <= starts[i];
        if (sorted || local || starts.length > 1 << INDEX_BITS) return new long[0];
        long[] order = new long[starts.length];
        for (int i = 0; i < order.length; i++) order[i] = starts[i] << INDEX_BITS | i;
        Arrays.sort(order);
        return order;
    }
}
