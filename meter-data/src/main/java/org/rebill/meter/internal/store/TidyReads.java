package org.rebill.meter.internal.store;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.meter.internal.file.Limits;
import org.rebill.meter.internal.file.Stamp;

/** The usual case, which needs no laying out: one series of instants in order, with no gap, mark or odd value. */
final class TidyReads {
    final Timeline timeline;
    private final List<long[]> blocks;

    private TidyReads(Timeline timeline, List<long[]> blocks) {
        this.timeline = timeline;
        this.blocks = blocks;
    }

    /** Null unless the meter is such a one. */
    static @Nullable TidyReads of(MeterLog log) {
        if (log.tracks.size() != 1 || !log.totals.isEmpty()) return null;
        Track.Key key = log.tracks.keySet().iterator().next();
        Track track = log.tracks.values().iterator().next();
        if (key.rate()
                || (key.role() != Role.DELIVERED && key.role() != Role.UNDIRECTED)
                || !track.hasOnlyModestValues()
                || track.count() == 0
                || track.count() > Limits.INTERVALS) return null;
        List<long[]> blocks = track.load();
        long first = blocks.get(0)[Runs.START];
        long step = blocks.get(0)[Runs.STEP];
        if (step < 60 || step > Stamp.HOUR || step % 60 != 0) return null;
        int count = 0;
        for (long[] block : blocks) {
            for (int at = 0; at < block.length; at += Runs.HEAD + (int) block[at + Runs.COUNT]) {
                int length = (int) block[at + Runs.COUNT];
                long tag = block[at + Runs.TAG];
                if (tag != Runs.tag(Runs.file(tag), 0, 0)
                        || block[at + Runs.START] != first + count * step
                        || (length > 1 && block[at + Runs.STEP] != step)) return null;
                count += length;
            }
        }
        boolean held = Span.isHeld(LocalDate.ofEpochDay(first / Stamp.DAY - 1))
                && Span.isHeld(LocalDate.ofEpochDay((first + step * count) / Stamp.DAY + 1));
        return held ? new TidyReads(Timeline.even(first, (int) step, count), blocks) : null;
    }

    Reads reads() {
        long[] values = new long[timeline.count()];
        int filled = 0;
        for (long[] block : blocks) {
            for (int at = 0; at < block.length; at += Runs.HEAD + (int) block[at + Runs.COUNT]) {
                System.arraycopy(block, at + Runs.HEAD, values, filled, (int) block[at + Runs.COUNT]);
                filled += (int) block[at + Runs.COUNT];
            }
        }
        return new Reads(timeline.start(0), timeline.seconds(), values, List.of());
    }
}
