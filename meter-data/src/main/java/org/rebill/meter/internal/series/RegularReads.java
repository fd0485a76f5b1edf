package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.meter.internal.source.Limits;
import org.rebill.meter.internal.table.Stamp;

/** The usual case, which needs no laying out: one series in order, with no gap, mark or odd value. */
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
        long step = blocks.get(0)[PackedReads.STEP];
        if (step < 60 || step > Stamp.HOUR || step % 60 != 0) return null;
        long tag = blocks.get(0)[PackedReads.TAG];
        int flags = PackedReads.flags(tag);
        int seconds = PackedReads.seconds(tag);
        boolean isLocal = (flags & PackedReads.LOCAL) != 0;
        if ((flags & ~(PackedReads.LOCAL | PackedReads.UNSAID)) != 0
                || (seconds != 0 && seconds != step)
                || (isLocal && log.zone == null)) return null;
        ZoneRules zone = requireNonNullElse(log.zone, log.shownZone).getRules();
        long label = blocks.get(0)[PackedReads.START];
        if (!isHeld(label) || !isHeld(label + step * series.count())) return null;
        long first = isLocal
                ? label
                        - zone.getOffset(LocalDateTime.ofEpochSecond(label, 0, ZoneOffset.UTC))
                                .getTotalSeconds()
                : label;
        long end = first + step * series.count();
        // Times that begin at any other hour may be ends, which needs a note.
        if ((flags & PackedReads.UNSAID) != 0 && (first + offset(zone, first)) % Stamp.DAY != 0) return null;
        if (isLocal && !(isCalm(zone, first) && isCalm(zone, end))) return null;
        return follow(blocks, first, step, tag, isLocal ? zone : ZoneOffset.UTC.getRules())
                ? new RegularReads(Timeline.even(first, (int) step, (int) series.count()), blocks)
                : null;
    }

    private static boolean isHeld(long second) {
        return Span.isHeld(LocalDate.ofEpochDay(second / Stamp.DAY - 2))
                && Span.isHeld(LocalDate.ofEpochDay(second / Stamp.DAY + 2));
    }

    private static int offset(ZoneRules zone, long second) {
        return zone.getOffset(Instant.ofEpochSecond(second)).getTotalSeconds();
    }

    private static long nextChange(ZoneRules zone, long second) {
        ZoneOffsetTransition next = zone.nextTransition(Instant.ofEpochSecond(second));
        return next == null ? Long.MAX_VALUE : next.toEpochSecond();
    }

    /** Reads that begin or end on the night of a change of clock can be read in more ways than one. */
    private static boolean isCalm(ZoneRules zone, long second) {
        return nextChange(zone, second - 4 * Stamp.HOUR) > second + 4 * Stamp.HOUR;
    }

    /** Whether each read is labelled as that clock shows the instant one step after the last. */
    private static boolean follow(List<long[]> blocks, long first, long step, long firstTag, ZoneRules clock) {
        long instant = first;
        long change = first;
        int offset = 0;
        for (long[] block : blocks) {
            for (int at = 0; at < block.length; at += PackedReads.HEAD + (int) block[at + PackedReads.COUNT]) {
                if (instant >= change) {
                    offset = offset(clock, instant);
                    change = nextChange(clock, instant);
                }
                long count = block[at + PackedReads.COUNT];
                long tag = block[at + PackedReads.TAG];
                if (tag
                                != PackedReads.tag(
                                        PackedReads.file(tag),
                                        PackedReads.seconds(firstTag),
                                        PackedReads.flags(firstTag))
                        || block[at + PackedReads.START] != instant + offset
                        || (count > 1 && block[at + PackedReads.STEP] != step)
                        || instant + (count - 1) * step >= change) return false;
                instant += count * step;
            }
        }
        return true;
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
