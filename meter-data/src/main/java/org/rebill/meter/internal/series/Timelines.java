package org.rebill.meter.internal.series;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.meter.internal.source.Limits;
import org.rebill.meter.internal.table.Stamp;

/** Finds the timeline that a meter's reads lie on. */
final class Timelines {
    private Timelines() {}

    static Timeline of(List<Series> series, MeterNotes notes) {
        Series lead = series.get(0);
        int seconds = lead.seconds[0];
        long first = Long.MAX_VALUE;
        long end = Long.MIN_VALUE;
        boolean even = true;
        for (Series reads : series) {
            for (int i = 0; i < reads.count; i++) {
                first = Math.min(first, reads.starts[i]);
                end = Math.max(end, reads.starts[i] + reads.seconds[i]);
                even &= reads.seconds[i] == seconds;
            }
        }
        if ((end - first) / seconds > Limits.INTERVALS)
            throw notes.refusal(
                    lead,
                    0,
                    "The reads run from " + notes.time(first) + " to " + notes.time(end) + ", which is over "
                            + Limits.INTERVALS + " intervals",
                    "Check for a mistyped year, or split the file");
        if (!even || seconds >= Stamp.DAY - Stamp.HOUR) return uneven(series, notes);
        long anchor = anchor(lead, seconds);
        for (Series reads : series) {
            for (int i = 0; i < reads.count; i++) {
                boolean follows = i > 0 && reads.starts[i] == reads.starts[i - 1] + seconds;
                if (!follows && (reads.starts[i] - anchor) % seconds != 0)
                    throw notes.refusal(
                            reads,
                            i,
                            "The read at " + notes.time(reads.starts[i]) + " is out of step with the other "
                                    + seconds / 60 + "-minute reads",
                            "Correct its time, or give each read its end");
            }
        }
        return Timeline.even(first, seconds, (int) ((end - first) / seconds));
    }

    /** A start that its neighbour bears out, so that an odd first read is the one blamed. */
    private static long anchor(Series reads, int seconds) {
        for (int i = 1; i < reads.count; i++) {
            if (Math.abs(reads.starts[i] - reads.starts[i - 1]) == seconds) return reads.starts[i];
        }
        return reads.starts[0];
    }

    private static Timeline uneven(List<Series> series, MeterNotes notes) {
        long[] starts = series.stream()
                .flatMapToLong(reads -> Arrays.stream(reads.starts, 0, reads.count))
                .sorted()
                .toArray();
        long[] edges = LongStream.concat(
                        Arrays.stream(starts),
                        series.stream()
                                .flatMapToLong(reads -> IntStream.range(0, reads.count)
                                        .mapToLong(i -> reads.starts[i] + reads.seconds[i])))
                .sorted()
                .toArray();
        LongStream.Builder all = LongStream.builder().add(edges[0]);
        long length = 0;
        long count = 0;
        for (int i = 1; i < edges.length; i++) {
            if (edges[i] == edges[i - 1]) continue;
            if (Arrays.binarySearch(starts, edges[i - 1]) >= 0) {
                length = edges[i] - edges[i - 1];
            } else if (length > 0 && length <= Stamp.DAY + Stamp.HOUR) {
                // A gap is cut up like the reads before it, so that a period can begin or end inside it.
                for (long at = after(edges[i - 1], length, notes.zone);
                        at < edges[i] && count++ < Limits.INTERVALS;
                        at = after(at, length, notes.zone)) all.add(at);
            }
            all.add(edges[i]);
        }
        return Timeline.of(all.build().toArray());
    }

    private static long after(long instant, long length, ZoneId zone) {
        return length < Stamp.DAY - Stamp.HOUR
                ? instant + length
                : Instant.ofEpochSecond(instant).atZone(zone).plusDays(1).toEpochSecond();
    }
}
