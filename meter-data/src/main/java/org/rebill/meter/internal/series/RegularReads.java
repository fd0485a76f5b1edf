package org.rebill.meter.internal.series;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.meter.internal.source.Limits;
import org.rebill.meter.internal.table.Stamp;

/** The usual case, which needs no laying out: one series of instants in order, with no gap, mark or odd value. */
final class RegularReads {
    final Timeline timeline;
    private final List<long[]> blocks;

    private RegularReads(Timeline timeline, List<long[]> blocks) {
        this.timeline = timeline;
        this.blocks = blocks;
    }

    /** Null unless the meter is such a one. */
    static @Nullable RegularReads of(MeterLog log) {
        if (log.stored.size() != 1 || !log.periods.isEmpty()) return null;
        StoredSeries.Key key = log.stored.keySet().iterator().next();
        StoredSeries series = log.stored.values().iterator().next();
        if (key.form() != StoredSeries.Form.ENERGY
                || (key.kind() != SeriesKind.DELIVERED && key.kind() != SeriesKind.UNDIRECTED)
                || !series.hasOnlyModestValues()
                || series.count() == 0
                || series.count() > Limits.INTERVALS) return null;
        List<long[]> blocks = series.load();
        long first = blocks.get(0)[PackedReads.START];
        long step = blocks.get(0)[PackedReads.STEP];
        if (step < 60 || step > Stamp.HOUR || step % 60 != 0) return null;
        int count = 0;
        for (long[] block : blocks) {
            for (int at = 0; at < block.length; at += PackedReads.HEAD + (int) block[at + PackedReads.COUNT]) {
                int length = (int) block[at + PackedReads.COUNT];
                long tag = block[at + PackedReads.TAG];
                if (tag != PackedReads.tag(PackedReads.file(tag), 0, 0)
                        || block[at + PackedReads.START] != first + count * step
                        || (length > 1 && block[at + PackedReads.STEP] != step)) return null;
                count += length;
            }
        }
        boolean held = Span.isHeld(LocalDate.ofEpochDay(first / Stamp.DAY - 1))
                && Span.isHeld(LocalDate.ofEpochDay((first + step * count) / Stamp.DAY + 1));
        return held ? new RegularReads(Timeline.even(first, (int) step, count), blocks) : null;
    }

    Reads reads() {
        long[] values = new long[timeline.count()];
        int filled = 0;
        for (long[] block : blocks) {
            for (int at = 0; at < block.length; at += PackedReads.HEAD + (int) block[at + PackedReads.COUNT]) {
                System.arraycopy(block, at + PackedReads.HEAD, values, filled, (int) block[at + PackedReads.COUNT]);
                filled += (int) block[at + PackedReads.COUNT];
            }
        }
        return new Reads(timeline.start(0), timeline.seconds(), values, List.of());
    }
}
