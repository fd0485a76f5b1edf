package org.rebill.engine.internal.measure;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** When each of a meter's reads begins, in epoch seconds. The reads follow one another with no time between. */
public final class Timeline {
    private final long first;
    private final int seconds;
    private final int count;
    private final long @Nullable [] edges;

    private Timeline(long first, int seconds, int count, long @Nullable [] edges) {
        this.first = first;
        this.seconds = seconds;
        this.count = count;
        this.edges = edges;
    }

    public static Timeline even(long first, int seconds, int count) {
        return new Timeline(first, seconds, count, null);
    }

    /** {@code edges} rise, from the first read's start to the last one's end. */
    public static Timeline of(long[] edges) {
        long longest = 0;
        boolean even = true;
        for (int i = 1; i < edges.length; i++) {
            even &= edges[i] - edges[i - 1] == edges[1] - edges[0];
            longest = Math.max(longest, edges[i] - edges[i - 1]);
        }
        return new Timeline(
                edges[0], (int) Math.min(longest, Integer.MAX_VALUE), edges.length - 1, even ? null : edges);
    }

    public int count() {
        return count;
    }

    public boolean isEven() {
        return edges == null;
    }

    /** The length of the longest read. */
    public int seconds() {
        return seconds;
    }

    /** The slot after the last gives the end of the reads. */
    public long start(int slot) {
        return edges == null ? first + (long) slot * seconds : edges[slot];
    }

    public long end() {
        return start(count);
    }

    /** The first slot to begin at or after an instant, from 0 to the count. */
    public int slotFrom(long instant) {
        if (edges == null) return (int) Math.max(0, Math.min(count, -Math.floorDiv(first - instant, seconds)));
        int found = Arrays.binarySearch(edges, instant);
        return found >= 0 ? found : Math.min(count, -found - 1);
    }

    Timeline cut(int from, int to) {
        return edges == null ? even(start(from), seconds, to - from) : of(Arrays.copyOfRange(edges, from, to + 1));
    }
}
