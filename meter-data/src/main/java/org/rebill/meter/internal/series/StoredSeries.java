package org.rebill.meter.internal.series;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One series of a meter, in memory or in the spill file. */
public final class StoredSeries {
    private static final int BLOCK_WORDS = 8192;
    private static final int MODEST_BITS = 40;

    /** What a series' values are. */
    public enum Form {
        ENERGY,
        /** Average kW or kVAR over each read. */
        AVERAGE,
        /** The highest kW within each read. */
        PEAK,
        /** A running count of energy, at each instant. */
        COUNTER
    }

    /**
     * Which series it is.
     *
     * @param layer tells apart blocks that repeat the same times under the same heading, or a feed's lengths of read
     * @param part the period, tier or phase that it is of; empty for the whole
     */
    public record Key(SeriesKind kind, Form form, int layer, String part) {
        // Written out, because a record's own are slow to start, and these run for every row.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && kind == that.kind
                    && form == that.form
                    && layer == that.layer
                    && part.equals(that.part);
        }

        @Override
        public int hashCode() {
            return kind.hashCode() + layer + part.hashCode();
        }
    }

    private record Spilled(long position, int words) {}

    private final ReadStore store;
    private final List<Spilled> spilled = new ArrayList<>();
    private final List<long[]> blocks = new ArrayList<>();
    private @Nullable PackedReads open;
    private long bitsSeen;
    private long count;

    StoredSeries(ReadStore store) {
        this.store = store;
    }

    public void add(long start, long tag, long line, long value) {
        if (open == null) open = new PackedReads();
        PackedReads runs = open;
        bitsSeen |= value;
        count++;
        int before = runs.size();
        runs.add(start, tag, line, value);
        int added = runs.size() - before;
        if (runs.size() > BLOCK_WORDS) blocks.add(runs.drain());
        store.held(added);
    }

    /** Whether every value is a number from zero to about a million kWh, so that no sum of them overflows. */
    boolean hasOnlyModestValues() {
        return bitsSeen >>> MODEST_BITS == 0;
    }

    /** Says which bits the values of a block may have, before it is added. */
    void admit(long bits) {
        bitsSeen |= bits;
    }

    /** Takes a block that {@link PackedReads} made. */
    public void add(long[] block) {
        seal();
        count += PackedReads.count(block);
        blocks.add(block);
        store.held(block.length);
    }

    void seal() {
        if (open != null && open.size() > 0) blocks.add(open.drain());
        open = null;
    }

    void spill(SpillFile file) {
        seal();
        if (blocks.isEmpty()) return;
        spilled.add(new Spilled(
                file.append(blocks),
                blocks.stream().mapToInt(block -> block.length).sum()));
        blocks.clear();
    }

    /** How many reads it has. */
    long count() {
        return count;
    }

    List<long[]> load() {
        List<long[]> all = new ArrayList<>();
        for (Spilled each : spilled) all.add(store.spillFile().read(each.position(), each.words()));
        all.addAll(blocks);
        return all;
    }
}
