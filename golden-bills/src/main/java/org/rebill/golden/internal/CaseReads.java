package org.rebill.golden.internal;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.rebill.archive.internal.Node;
import org.rebill.archive.internal.Problems;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.measure.Reads;

/** The interval reads of a case: one usual value, and the reads that differ from it. */
final class CaseReads {
    private static final int MOST_READS = 6_000_000;
    private static final Exact LARGEST_READ = Exact.of(1_000_000);

    private CaseReads() {}

    static Reads read(Node node, Problems problems) {
        problems.allowOnly(node, "from until minutes each except");
        long first = instant(node.get("from"));
        int seconds = node.get("minutes").whole(1, 1440) * 60;
        long[] values = new long[slot(node.get("until"), first, seconds, MOST_READS)];
        Arrays.fill(values, kwh(node.get("each")));
        List<Reads.Flaw> gaps = new ArrayList<>();
        for (Node other : node.entries("except")) {
            int slot = slot(other.withText(other.key()), first, seconds, values.length - 1);
            boolean missing = other.text().equals("missing");
            values[slot] = missing ? 0 : kwh(other);
            if (missing)
                gaps.add(new Reads.Flaw(
                        slot,
                        slot + 1,
                        true,
                        Reason.READS.problem(
                                "The read at " + other.key() + " is missing",
                                "Give the case `gaps: zero` or `gaps: interpolate`")));
        }
        return new Reads(first, seconds, values, gaps);
    }

    /** The reads that a span of time needs, as a case's {@code reads} mapping. */
    static String write(Reads reads, long start, long end, ZoneId zone) {
        int seconds = reads.seconds();
        long first = Math.max(0, Math.floorDiv(start - reads.firstStart(), seconds));
        long last = Math.max(first, (Math.min(end, reads.lastEnd()) - reads.firstStart() + seconds - 1) / seconds);
        BitSet missing = new BitSet();
        reads.flaws().forEach(flaw -> missing.set(flaw.from(), flaw.to()));
        Function<Long, String> time = slot -> "\""
                + Instant.ofEpochSecond(reads.firstStart() + slot * seconds)
                        .atZone(zone)
                        .toOffsetDateTime() + "\"";
        StringBuilder others = new StringBuilder();
        for (int slot = (int) first; slot < last; slot++) {
            if (missing.get(slot) || reads.kwh(slot).signum() != 0)
                others.append("    ")
                        .append(time.apply((long) slot))
                        .append(": ")
                        .append(missing.get(slot) ? "missing" : reads.kwh(slot))
                        .append('\n');
        }
        return "reads:\n  from: " + time.apply(first) + "\n  until: " + time.apply(last) + "\n  minutes: "
                + seconds / 60 + "\n  each: 0\n" + (others.isEmpty() ? "" : "  except:\n" + others);
    }

    private static int slot(Node time, long first, int seconds, int most) {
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
        BigDecimal scaled = new BigDecimal(node.text()).movePointRight(Reads.SCALE);
        if (kwh.signum() < 0
                || kwh.compareTo(LARGEST_READ) > 0
                || scaled.stripTrailingZeros().scale() > 0)
            throw node.fault(node.text() + " is not a usable read", "Give 0 to 1000000 kWh, with at most six decimals");
        return scaled.longValueExact();
    }
}
