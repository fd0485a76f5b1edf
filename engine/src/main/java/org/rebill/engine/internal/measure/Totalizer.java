package org.rebill.engine.internal.measure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rebill.engine.internal.base.Reason;

/** Adds several meters read by read, so that the peak of the sum is their coincident demand. */
public final class Totalizer {
    private Totalizer() {}

    /**
     * The sum spans all the meters' reads, and has a gap wherever one of them has none. Where their reads differ in
     * length it has the longer. It has kVARh only if every meter does.
     *
     * @param meters by name
     */
    public static Reads sum(Map<String, Reads> meters) {
        Timeline timeline = sharedTimeline(meters);
        int divisor = meters.values().stream().mapToInt(Reads::divisor).reduce(1, Totalizer::leastCommonMultiple);
        Map<Reads.Channel, long[]> channels = new EnumMap<>(Reads.Channel.class);
        List<Flaw> flaws = new ArrayList<>();
        meters.forEach((name, reads) -> {
            for (Reads.Channel channel : Reads.Channel.values()) {
                if (reads.has(channel))
                    add(
                            reads,
                            channel,
                            divisor / reads.divisor(),
                            timeline,
                            channels.computeIfAbsent(channel, unused -> new long[timeline.count()]));
            }
            flaws.addAll(flaws(name, reads, timeline));
        });
        if (!meters.values().stream().allMatch(reads -> reads.has(Reads.Channel.REACTIVE)))
            channels.remove(Reads.Channel.REACTIVE);
        flaws.sort(Comparator.comparingInt(Flaw::from));
        return new Reads(timeline, channels, divisor, flaws).asTotalized();
    }

    private static int leastCommonMultiple(int a, int b) {
        return Math.multiplyExact(
                a / BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValue(), b);
    }

    /** The instants that lie inside no meter's read. */
    private static Timeline sharedTimeline(Map<String, Reads> meters) {
        List<Timeline> each = meters.values().stream().map(Reads::timeline).toList();
        Timeline shared = Timeline.of(each.stream()
                .flatMapToLong(own -> IntStream.rangeClosed(0, own.count()).mapToLong(own::start))
                .sorted()
                .distinct()
                .filter(edge -> each.stream()
                        .allMatch(own ->
                                edge <= own.start(0) || edge >= own.end() || own.start(own.slotFrom(edge)) == edge))
                .toArray());
        int longest = each.stream().mapToInt(Timeline::seconds).max().orElseThrow();
        for (int slot = 0; slot < shared.count(); slot++) {
            long start = shared.start(slot);
            if (shared.start(slot + 1) - start > longest
                    && each.stream().anyMatch(own -> own.start(0) <= start && start < own.end()))
                throw Reason.READS.refusal(
                        "The reads of " + String.join(", ", meters.keySet())
                                + " do not begin at the same times, so they cannot be totalized",
                        "Give reads that keep the same intervals, and check each file's zone");
        }
        return shared;
    }

    private static void add(Reads reads, Reads.Channel channel, int times, Timeline timeline, long[] sums) {
        long[] values = reads.values(channel);
        try {
            for (int i = 0; i < values.length; i++) {
                int slot = holding(reads.timeline().start(i), timeline);
                sums[slot] = Math.addExact(sums[slot], Math.multiplyExact(values[i], times));
            }
            long unused = Arrays.stream(sums).reduce(0, Math::addExact);
        } catch (ArithmeticException e) {
            throw Reason.READS.refusal("The reads are too large to totalize", "Check their unit and multiplier");
        }
    }

    private static int holding(long instant, Timeline timeline) {
        return timeline.slotFrom(instant + 1) - 1;
    }

    private static List<Flaw> flaws(String name, Reads reads, Timeline timeline) {
        List<Flaw> flaws = new ArrayList<>();
        for (Flaw flaw : reads.flaws())
            flaws.add(new Flaw(
                    holding(reads.timeline().start(flaw.from()), timeline),
                    timeline.slotFrom(reads.timeline().start(flaw.to())),
                    flaw.kind(),
                    flaw.problem()));
        if (reads.firstStart() > timeline.start(0))
            flaws.add(absence(name + " begin later", 0, timeline.slotFrom(reads.firstStart())));
        if (reads.lastEnd() < timeline.end())
            flaws.add(absence(name + " end earlier", holding(reads.lastEnd(), timeline), timeline.count()));
        return flaws;
    }

    private static Flaw absence(String what, int from, int to) {
        return new Flaw(
                from,
                to,
                Flaw.Kind.GAP,
                Reason.READS.problem(
                        "The reads of " + what + " than those that they are totalized with",
                        "Add the missing reads; or, if that meter was not in service, give --gaps zero"));
    }
}
