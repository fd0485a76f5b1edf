package org.rebill.engine.internal.measure;

import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;

/** The reads of one span, whole: a view of the meter's arrays, or copies with their gaps filled. */
final class Slice {
    private static final int MOST_FILLED = 1_000_000;

    final Reads reads;
    final Timeline timeline;
    /** The meter's slot at which the span begins; negative if the reads begin later. */
    final int first;
    /** Where the span begins in the arrays that {@link #values} gives. */
    final int offset;

    final int filled;
    private final GapPolicy policy;

    private Slice(Reads reads, Timeline timeline, int first, int filled, GapPolicy policy) {
        this.reads = reads;
        this.timeline = timeline;
        this.first = first;
        this.filled = filled;
        this.policy = policy;
        offset = filled == 0 ? first : 0;
    }

    static Slice of(Reads reads, Span span, long start, long end, GapPolicy policy) {
        Timeline all = reads.timeline();
        if (end <= reads.firstStart() || start >= reads.lastEnd())
            throw Reason.READS.refusal("There are no reads from " + span, "Bill a period that the reads cover");
        int from = all.slotFrom(start);
        int to = all.slotFrom(end);
        long early = Math.max(0, reads.firstStart() - start);
        long late = Math.max(0, end - reads.lastEnd());
        long beyond = (early + late) / all.seconds();
        if (early + late > 0 && (policy == GapPolicy.REFUSE || beyond > MOST_FILLED || !all.isEven()))
            throw Reason.READS.refusal(
                    "The reads cover only part of " + span + ", leaving a gap of " + (early + late) / 60 + " minutes",
                    "Bill the days that they cover"
                            + (all.isEven() ? ", or estimate the rest with --gaps zero or --gaps interpolate" : ""));
        if (all.start(from) != start + early
                || all.start(to) != end - late
                || early % all.seconds() != 0
                || late % all.seconds() != 0)
            throw Reason.READS.refusal(
                    "A read runs across midnight at one end of " + span, "Check --zone, or give finer reads");
        int filled = (int) beyond;
        for (Flaw flaw : reads.flaws()) {
            if (!flaw.touches(from, to)) continue;
            if (flaw.kind() == Flaw.Kind.FAULT || (flaw.kind() == Flaw.Kind.GAP && policy == GapPolicy.REFUSE))
                throw flaw.problem().refusal();
            if (flaw.kind() == Flaw.Kind.GAP && reads.totalized && policy == GapPolicy.INTERPOLATE)
                throw Reason.READS.refusal(
                        flaw.problem().cause() + ", and one of several totalized meters cannot be interpolated",
                        "Add the missing reads, or count them as nothing with --gaps zero");
            if (flaw.kind() == Flaw.Kind.GAP) filled += Math.min(to, flaw.to()) - Math.max(from, flaw.from());
        }
        Timeline own = beyond == 0 ? all.cut(from, to) : Timeline.even(start, all.seconds(), to - from + (int) beyond);
        return new Slice(reads, own, from - (int) (early / all.seconds()), filled, policy);
    }

    /** The flaws of a kind among some of the span's slots. */
    List<Flaw> flaws(Flaw.Kind kind, int from, int to) {
        if (reads.flaws().isEmpty()) return List.of();
        return reads.flaws().stream()
                .filter(flaw -> flaw.kind() == kind && flaw.touches((long) first + from, (long) first + to))
                .toList();
    }

    long[] values(Reads.Channel channel) {
        long[] all = reads.values(channel);
        if (filled == 0) return all;
        BitSet gaps = reads.slots(flaw -> flaw.kind() == Flaw.Kind.GAP);
        BitSet empty = reads.slots(Flaw::isEmpty);
        long[] copy = new long[timeline.count()];
        // A gap is in delivered energy, and another channel may have its read all the same.
        for (int i = first; i < first + copy.length; i++) {
            if (i >= 0 && i < all.length && (!gaps.get(i) || all[i] != 0)) {
                copy[i - first] = all[i];
            } else if (policy == GapPolicy.INTERPOLATE) {
                int before = i < 0 ? -1 : empty.previousClearBit(Math.min(i, all.length - 1));
                copy[i - first] = between(all, before, empty.nextClearBit(Math.max(i, 0)), i);
            }
        }
        return copy;
    }

    /** On the line between the nearest reads' rates of use; level with the nearest where there is only one. */
    private long between(long[] all, int before, int after, int index) {
        if (before < 0 && after >= all.length) return 0;
        Exact left = rate(all, before < 0 ? after : before);
        Exact right = rate(all, after >= all.length ? before : after);
        Exact rate = left.plus(right.minus(left).times(Exact.of(index - before)).over(Exact.of(after - before)));
        return rate.times(Exact.of(timeline.start(index - first + 1) - timeline.start(index - first)))
                .round(Exact.ONE, RoundingMode.HALF_UP)
                .toDecimal()
                .longValue();
    }

    private Exact rate(long[] all, int slot) {
        return Exact.of(all[slot])
                .over(Exact.of(
                        reads.timeline().start(slot + 1) - reads.timeline().start(slot)));
    }
}
