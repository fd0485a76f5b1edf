package org.rebill.golden.internal;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.measure.Flaw;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Timeline;

/** The interval reads of a case: for each channel one usual value, and the reads that differ from it. */
final class CaseReads {
    private static final int MOST_READS = 3_000_000;
    private static final Exact LARGEST_READ = Exact.of(1_000_000);
    private static final Map<Reads.Channel, String> OTHER_CHANNELS =
            new EnumMap<>(Map.of(Reads.Channel.RECEIVED, "exported", Reads.Channel.REACTIVE, "kvarh"));

    private final long first;
    private final int seconds;
    private final int count;
    private final List<Flaw> gaps = new ArrayList<>();

    private CaseReads(Node node) {
        first = instant(node.get("from"));
        seconds = node.get("minutes").whole(1, 1440) * 60;
        count = slot(node.get("until"), MOST_READS);
    }

    static Reads read(Node node, Problems problems) {
        problems.allowOnly(node, "from until minutes each except exported kvarh");
        CaseReads reader = new CaseReads(node);
        Map<Reads.Channel, long[]> channels = new EnumMap<>(Map.of(Reads.Channel.DELIVERED, reader.values(node)));
        OTHER_CHANNELS.forEach((channel, key) -> {
            if (!node.has(key)) return;
            problems.allowOnly(node.get(key), "each except");
            channels.put(channel, reader.values(node.get(key)));
        });
        return new Reads(Timeline.even(reader.first, reader.seconds, reader.count), channels, 1, reader.gaps);
    }

    private long[] values(Node channel) {
        long[] values = new long[count];
        Arrays.fill(values, kwh(channel.get("each")));
        for (Node other : channel.entries("except")) {
            int slot = slot(other.withText(other.key()), count - 1);
            boolean missing = other.text().equals("missing");
            values[slot] = missing ? 0 : kwh(other);
            if (missing)
                gaps.add(new Flaw(
                        slot,
                        slot + 1,
                        Flaw.Kind.GAP,
                        Reason.READS.problem(
                                "The read at " + other.key() + " is missing",
                                "Give the case `gaps: zero` or `gaps: interpolate`")));
        }
        return values;
    }

    /** The reads that a span of time needs, as a case's {@code reads} mapping. */
    static String write(Reads reads, long start, long end, ZoneId zone) {
        Timeline times = reads.timeline();
        int first = times.slotFrom(start);
        int last = times.slotFrom(end);
        IntFunction<String> time = slot ->
                "\"" + Instant.ofEpochSecond(times.start(slot)).atZone(zone).toOffsetDateTime() + "\"";
        StringBuilder text = new StringBuilder("reads:\n  from: " + time.apply(first) + "\n  until: " + time.apply(last)
                + "\n  minutes: " + times.seconds() / 60 + "\n");
        BitSet missing = reads.slots(flaw -> flaw.kind() == Flaw.Kind.GAP);
        for (Reads.Channel channel : Reads.Channel.values()) {
            if (!reads.has(channel)) continue;
            boolean delivered = channel == Reads.Channel.DELIVERED;
            String indent = delivered ? "  " : "    ";
            StringBuilder others = new StringBuilder();
            for (int slot = first; slot < last; slot++) {
                Exact energy = reads.energy(channel, slot);
                boolean gap = delivered && missing.get(slot);
                if (gap || energy.signum() != 0)
                    others.append(indent + "  " + time.apply(slot) + ": " + (gap ? "missing" : energy) + "\n");
            }
            text.append(delivered ? "" : "  " + OTHER_CHANNELS.get(channel) + ":\n")
                    .append(indent + "each: 0\n" + (others.isEmpty() ? "" : indent + "except:\n" + others));
        }
        if (!times.isEven() || times.seconds() > 86_400 || text.indexOf("...") >= 0)
            throw Reason.READS.refusal(
                    "A case holds only evenly spaced reads of up to a day, in kWh with at most six decimals",
                    "Bill from the periods' kWh and kW, and save that run");
        return text.toString();
    }

    private int slot(Node time, int most) {
        long elapsed = instant(time) - first;
        if (elapsed < 0 || elapsed % seconds != 0 || elapsed / seconds > most)
            throw time.fault(
                    time.text() + " is not at the edge of one of these reads",
                    "Check it against from, until and minutes");
        return (int) (elapsed / seconds);
    }

    private static long instant(Node node) {
        try {
            return OffsetDateTime.parse(node.text()).toEpochSecond();
        } catch (DateTimeException e) {
            throw node.fault(
                    "\"" + node.text() + "\" is not a time with an offset", "Write it as 2004-03-01T00:00-07:00");
        }
    }

    private static long kwh(Node node) {
        Exact kwh = node.number();
        BigDecimal scaled = kwh.toDecimal().movePointRight(Reads.SCALE);
        if (kwh.signum() < 0
                || kwh.compareTo(LARGEST_READ) > 0
                || scaled.stripTrailingZeros().scale() > 0)
            throw node.fault(node.text() + " is not a usable read", "Give 0 to 1000000 kWh, with at most six decimals");
        return scaled.longValueExact();
    }
}
