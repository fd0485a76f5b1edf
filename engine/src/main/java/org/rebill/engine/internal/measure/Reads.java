package org.rebill.engine.internal.measure;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;

/** One meter's reads, as scaled integers. A slot with no usable read holds zero and has a flaw. */
public final class Reads {
    public static final int SCALE = 6;

    /** What a meter counts: kWh to the customer, kWh from the customer, and kVARh. */
    public enum Channel {
        DELIVERED,
        RECEIVED,
        REACTIVE
    }

    private final Timeline timeline;
    private final Map<Channel, long[]> channels;
    /** What each value is multiplied by, besides its millionth; null for one. */
    private final @Nullable Exact factor;

    private final List<Flaw> flaws;

    /** Whether these are several meters' sum, whose gaps still hold the reads of the meters that have them. */
    final boolean totalized;

    /**
     * Keeps the arrays, of which there is one for delivered energy. No value is negative, and each sum fits a long.
     *
     * @param divisor a value over this is in millionths of a kWh; it keeps five minutes of an average kW exact
     */
    public Reads(Timeline timeline, Map<Channel, long[]> channels, int divisor, List<Flaw> flaws) {
        this(timeline, channels, divisor == 1 ? null : Exact.ONE.over(Exact.of(divisor)), flaws, false);
    }

    private Reads(
            Timeline timeline,
            Map<Channel, long[]> channels,
            @Nullable Exact factor,
            List<Flaw> flaws,
            boolean totalized) {
        this.totalized = totalized;
        this.timeline = timeline;
        this.channels = new EnumMap<>(channels);
        this.factor = factor;
        this.flaws = List.copyOf(flaws);
    }

    /** Evenly spaced delivered energy, in millionths of a kWh. */
    public Reads(long firstStart, int seconds, long[] values, List<Flaw> flaws) {
        this(Timeline.even(firstStart, seconds, values.length), Map.of(Channel.DELIVERED, values), 1, flaws);
    }

    /** The same reads under a meter multiplier. */
    public Reads times(Exact multiplier) {
        return new Reads(timeline, channels, factor == null ? multiplier : factor.times(multiplier), flaws, totalized);
    }

    Reads asTotalized() {
        return new Reads(timeline, channels, factor, flaws, true);
    }

    /** As it was given, for reads under no multiplier. */
    int divisor() {
        return factor == null ? 1 : Exact.ONE.over(factor).toDecimal().intValueExact();
    }

    public Timeline timeline() {
        return timeline;
    }

    /** In epoch seconds. */
    public long firstStart() {
        return timeline.start(0);
    }

    public long lastEnd() {
        return timeline.end();
    }

    public List<Flaw> flaws() {
        return flaws;
    }

    public BitSet slots(Predicate<Flaw> flawed) {
        BitSet slots = new BitSet();
        flaws.stream().filter(flawed).forEach(flaw -> slots.set(flaw.from(), flaw.to()));
        return slots;
    }

    public boolean has(Channel channel) {
        return channels.containsKey(channel);
    }

    public Exact energy(Channel channel, int slot) {
        return energy(values(channel)[slot]);
    }

    public Exact averageKw(int slot) {
        return PeakSearch.perHour(energy(Channel.DELIVERED, slot), timeline.start(slot + 1) - timeline.start(slot));
    }

    /** There must be a reactive channel. */
    public Exact powerFactor(int slot) {
        return Measurement.powerFactor(values(Channel.DELIVERED)[slot], values(Channel.REACTIVE)[slot]);
    }

    /** Zero for a channel that the meter lacks. */
    public Exact total(Channel channel, int from, int to) {
        if (!has(channel)) return Exact.ZERO;
        long[] values = values(channel);
        long sum = 0;
        for (int slot = from; slot < to; slot++) sum += values[slot];
        return energy(sum);
    }

    Exact energy(long scaled) {
        Exact energy = Exact.of(scaled, SCALE);
        return factor == null ? energy : energy.times(factor);
    }

    long[] values(Channel channel) {
        return requireNonNull(channels.get(channel));
    }
}
