package org.rebill.meter.internal.series;

import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.meter.internal.source.InputFile;

/** All that the files say of one meter. A fault in it leaves the other meters whole. */
public final class MeterLog implements Supplier<Reads> {
    /** A total that a file states for a stretch of time, in epoch seconds. */
    public record StatedTotal(long start, long end, BigDecimal kwh, InputFile file, long line) {}

    public final MeterId id;
    public final InputFile file;
    public final Set<String> layouts = new LinkedHashSet<>();
    public final List<StatedTotal> totals = new ArrayList<>();
    /** How to show instants if no zone is known. */
    public ZoneId shownZone = ZoneOffset.UTC;

    final ReadStore store;
    final Map<StoredSeries.Key, StoredSeries> tracks = new LinkedHashMap<>();
    String name = "";

    @Nullable
    ZoneId zone;

    private @Nullable Fault fault;
    private volatile WeakReference<Reads> assembled = new WeakReference<>(null);

    MeterLog(MeterId id, InputFile file, ReadStore store) {
        this.id = id;
        this.file = file;
        this.store = store;
    }

    public static String names(Collection<MeterLog> meters) {
        return meters.stream()
                .limit(8)
                .map(log -> log.name)
                .collect(Collectors.joining(", ", "", meters.size() > 8 ? " and more" : ""));
    }

    /** Unique within a run. */
    public String name() {
        return name;
    }

    public @Nullable ZoneId zone() {
        return zone;
    }

    public StoredSeries track(StoredSeries.Key key) {
        StoredSeries track = tracks.get(key);
        if (track == null) {
            track = new StoredSeries(store);
            tracks.put(key, track);
        }
        return track;
    }

    /** The first fault stands. */
    public void refuse(Fault problem) {
        if (fault == null) fault = problem;
    }

    /** Null unless the reads are so regular that laying them out could find nothing to report. */
    public @Nullable Timeline tidyTimeline() {
        RegularReads tidy = fault == null ? RegularReads.of(this) : null;
        return tidy == null ? null : tidy.timeline;
    }

    /** Lays the reads out in time. Refused if they are faulty as a whole. */
    public Assembly assemble() {
        if (fault != null) throw fault.at(file.name(), 0).refusal();
        Assembly assembly = new Assembler(this).assemble();
        assembled = new WeakReference<>(assembly.reads());
        return assembly;
    }

    /** The reads, laid out again if nothing has kept them. */
    @Override
    public Reads get() {
        Reads reads = assembled.get();
        return reads != null ? reads : assemble().reads();
    }
}
