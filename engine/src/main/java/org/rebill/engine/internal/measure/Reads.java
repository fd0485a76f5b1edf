package org.rebill.engine.internal.measure;

import java.util.List;
import org.rebill.engine.Problem;
import org.rebill.engine.internal.base.Exact;

/** One meter's reads on an even grid, in millionths of a kWh. A slot with no usable read holds zero and has a flaw. */
public final class Reads {
    public static final int SCALE = 6;

    /** Slots {@code from} up to {@code to}. A gap can be filled on request; any other flaw refuses its period. */
    public record Flaw(int from, int to, boolean gap, Problem problem) {}

    private final long firstStart;
    private final int seconds;
    private final long[] values;
    private final List<Flaw> flaws;

    /** Keeps the array. Its values are not negative, and their sum fits a long. */
    public Reads(long firstStart, int seconds, long[] values, List<Flaw> flaws) {
        this.firstStart = firstStart;
        this.seconds = seconds;
        this.values = values;
        this.flaws = List.copyOf(flaws);
    }

    /** In epoch seconds. */
    public long firstStart() {
        return firstStart;
    }

    public long lastEnd() {
        return firstStart + (long) seconds * values.length;
    }

    /** The length of each read. */
    public int seconds() {
        return seconds;
    }

    public List<Flaw> flaws() {
        return flaws;
    }

    public Exact kwh(int slot) {
        return Exact.of(values[slot], SCALE);
    }

    long[] values() {
        return values;
    }
}
