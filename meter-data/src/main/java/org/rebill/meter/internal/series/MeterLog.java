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
    /**
     * A billing period that a file states, in epoch seconds.
     *
     * @param kwh its stated total, which checks the reads
     * @param billed the amount of its bill
     */
    public record StatedPeriod(
            long start,
            long end,
            @Nullable BigDecimal kwh,
            @Nullable BigDecimal billed,
            boolean estimated,
            InputFile file,
            long line) {}

    public final MeterId id;
    public final InputFile file;
    public final Set<String> layouts = new LinkedHashSet<>();
    public final List<StatedPeriod> periods = new ArrayList<>();
    /** How to show instants if no zone is known. */
    public ZoneId shownZone = ZoneOffset.UTC;

    final ReadStore store;
    final Map<StoredSeries.Key, StoredSeries> stored = new LinkedHashMap<>();
    String name = "";

    /** The names of the files that it is read from. */
    public final Set<String> files = new LinkedHashSet<>();

    /** Of a counter's readings. */
    BigDecimal kwhPerCount = BigDecimal.ONE;

    @Nullable
    ZoneId zone;

    /** The meters that this one totalizes; empty for a real one. */
    List<MeterLog> parts = List.of();

    private @Nullable Fault fault;
    private volatile WeakReference<Reads> assembled = new WeakReference<>(null);

    /** Spares laying the reads out a second time, while the store has room. */
    private volatile @Nullable Reads kept;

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

    public StoredSeries series(StoredSeries.Key key) {
        StoredSeries series = stored.get(key);
        if (series == null) {
            series = new StoredSeries(store);
            stored.put(key, series);
        }
        return series;
    }

    /** The first fault stands. */
    public void refuse(Fault problem) {
        if (fault == null) fault = problem;
    }

    /** Null unless the reads are so regular that laying them out could find nothing to report. */
    public @Nullable Timeline regularTimeline() {
        RegularReads tidy = fault == null && parts.isEmpty() ? RegularReads.of(this) : null;
        return tidy == null ? null : tidy.timeline;
    }

    /** Lays the reads out in time. Refused if they are faulty as a whole. */
    public Assembly assemble() {
        if (fault != null) throw fault.at(file.name(), 0).refusal();
        RegularReads regular = parts.isEmpty() ? RegularReads.of(this) : null;
        Assembly assembly = regular != null ? Assembly.of(regular.reads()) : account();
        if (assembly.exportsOnly())
            throw file.fault(
                    0,
                    "There are no reads of delivered energy" + (name.isEmpty() ? "" : " for " + name),
                    "Give the file that has them too; or, if these are the delivered reads, say so with --flow delivered");
        assembled = new WeakReference<>(assembly.reads());
        if (regular == null
                && kept == null
                && store.mayKeep((long) assembly.reads().timeline().count() * stored.size())) kept = assembly.reads();
        return assembly;
    }

    /** Lays the reads out with no short cut, so that all their energy is accounted for. They may be of exports alone. */
    public Assembly account() {
        if (fault != null) throw fault.at(file.name(), 0).refusal();
        return parts.isEmpty() ? new Assembler(this).assemble() : TotalizedMeters.assemble(parts);
    }

    /** Takes another meter's reads as this one's exports. */
    void takeExports(MeterLog other) {
        other.stored.forEach((key, series) ->
                stored.put(new StoredSeries.Key(SeriesKind.RECEIVED, key.form(), key.layer(), key.part()), series));
        files.addAll(other.files);
        if (other.fault != null) refuse(other.fault);
    }

    /** The reads, laid out again if nothing has kept them. */
    @Override
    public Reads get() {
        Reads reads = kept != null ? kept : assembled.get();
        return reads != null ? reads : assemble().reads();
    }
}
