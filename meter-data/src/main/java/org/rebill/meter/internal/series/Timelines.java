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

    static Timeline of(List<Series> series, MeterNotes remarks) {
        Series lead = series.get(0);
        int seconds = lead.seconds[0];
        long first = Long.MAX_VALUE;
        long end = Long.MIN_VALUE;
        boolean even = true;
        for (Series points : series) {
            for (int i = 0; i < points.count; i++) {
                first = Math.min(first, points.starts[i]);
                end = Math.max(end, points.starts[i] + points.seconds[i]);
                even &= points.seconds[i] == seconds;
            }
        }
        if ((end - first) / seconds > Limits.INTERVALS)
            throw remarks.refusal(
                    lead,
                    0,
                    "The reads run from " + remarks.time(first) + " to " + remarks.time(end) + ", which is over "
                            + Limits.INTERVALS + " intervals",
                    "Check for a mistyped year, or split the file");
        if (!even || seconds >= Stamp.DAY - Stamp.HOUR) return uneven(series, remarks);
        long anchor = anchor(lead, seconds);
        for (Series points : series) {
            for (int i = 0; i < points.count; i++) {
                if ((points.starts[i] - anchor) % seconds != 0)
                    throw remarks.refusal(
                            points,
                            i,
                            "The read at " + remarks.time(points.starts[i]) + " is out of step with the other "
                                    + seconds / 60 + "-minute reads",
                            "Mend its time, or give each read its end");
            }
        }
        return Timeline.even(first, seconds, (int) ((end - first) / seconds));
    }

    /** A start that its neighbour bears out, so that an odd first read is the one blamed. */
    private static long anchor(Series points, int seconds) {
        for (int i = 1; i < points.count; i++) {
            if (Math.abs(points.starts[i] - points.starts[i - 1]) == seconds) return points.starts[i];
        }
        return points.starts[0];
    }

    private static Timeline uneven(List<Series> series, MeterNotes remarks) {
        long[] starts = series.stream()
                .flatMapToLong(points -> Arrays.stream(points.starts, 0, points.count))
                .sorted()
                .toArray();
        long[] edges = LongStream.concat(
                        Arrays.stream(starts),
                        series.stream()
                                .flatMapToLong(points -> IntStream.range(0, points.count)
                                        .mapToLong(i -> points.starts[i] + points.seconds[i])))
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
                for (long at = after(edges[i - 1], length, remarks.zone);
                        at < edges[i] && count++ < Limits.INTERVALS;
                        at = after(at, length, remarks.zone)) all.add(at);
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
