package org.rebill.meter.internal.series;

/**
 * How much of a file a core reads at a time, and how far ahead. Each meter in a chunk has a cost of its own, so where a
 * file is sorted by time, chunks grow until a meter has some hundreds of reads in one.
 */
final class ChunkSize {
    /** What the first size is good for. */
    private static final int TRACKS = 128;

    /** At the usual first size, {@link Track#MODEST} holds for no more. */
    private static final int MOST_GROWTH = 32;

    private static final int MOST_AHEAD = 128;

    private final int cores = Runtime.getRuntime().availableProcessors();
    private final long heap = Runtime.getRuntime().maxMemory();
    private final int first;
    private final long largest;
    private int bytes;
    private boolean hasLooked;

    ChunkSize(int first, long fileBytes) {
        this.first = first;
        bytes = first;
        // Each core holds a chunk's bytes, and needs several chunks to share the work evenly.
        largest = Math.min((long) first * MOST_GROWTH, Math.min(heap / 16, fileBytes / 4) / cores);
    }

    int bytes() {
        return bytes;
    }

    /** Once the size is known, enough to keep the cores busy while a tariff loads, and few enough for a small heap. */
    long chunksAhead() {
        return Math.max(cores + 1, hasLooked ? Math.min((long) MOST_AHEAD * first, heap / 32) / bytes : 0);
    }

    void fit(Chunk chunk) {
        hasLooked = true;
        int tracks = 0;
        for (Chunk.Part part : chunk.parts()) {
            if (part instanceof Chunk.Batch batch)
                tracks = Math.max(tracks, batch.tracks().size());
        }
        long wanted = Math.min(largest, (long) first * tracks / TRACKS);
        // A new size needs new buffers, so it is taken only in large steps.
        if (wanted >= 2L * bytes) bytes = (int) wanted;
    }
}
