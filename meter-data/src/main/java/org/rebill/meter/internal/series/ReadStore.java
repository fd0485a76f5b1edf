package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Ledger;

/** Gathers every reader's rows by meter. Past a budget they go to disk, so memory follows meters and not reads. */
public final class ReadStore {
    private static final long LARGEST_BUDGET_BYTES = 128 << 20;

    /** Gives the zone of a meter's local times; null if it is not known. It may refuse. */
    public interface Zones {
        @Nullable
        ZoneId of(MeterId meter);
    }

    final Intake intake;
    final List<InputFile> files = new ArrayList<>();
    private final Zones zones;
    private final long budgetWords;
    private final Map<MeterId, MeterLog> meters = new LinkedHashMap<>();
    private final AtomicLong keptWords = new AtomicLong();
    private long heldWords;
    private @Nullable SpillFile spillFile;

    public ReadStore(Zones zones, Intake intake) {
        this(zones, intake, Math.min(LARGEST_BUDGET_BYTES, Runtime.getRuntime().maxMemory() / 6) / Long.BYTES);
    }

    public ReadStore(Zones zones, Intake intake, long budgetWords) {
        this.zones = zones;
        this.intake = intake;
        this.budgetWords = budgetWords;
    }

    /** The number by which reads name their file. */
    public int register(InputFile file) {
        files.add(file);
        return files.size() - 1;
    }

    /** {@code stated} is the zone that the file names, which only the user's outranks, and {@code region} one that it names loosely. */
    public MeterLog meter(MeterId named, InputFile file, @Nullable ZoneId stated, @Nullable ZoneId region) {
        // Files to totalize that name no meter are a meter each.
        MeterId id = intake.overrides().totalize && named.meter().isEmpty()
                ? new MeterId(named.account(), file.name(), named.keyed())
                : named;
        MeterLog log = meters.get(id);
        if (log != null) {
            log.files.add(file.name());
            return log;
        }
        log = new MeterLog(id, file, this);
        log.files.add(file.name());
        meters.put(id, log);
        try {
            log.zone =
                    intake.overrides().zone != null ? intake.overrides().zone : stated != null ? stated : zones.of(id);
            boolean tariffs = intake.overrides().zone == null && stated == null;
            if (tariffs
                    && region != null
                    && log.zone != null
                    && !standardTime(region).equals(standardTime(log.zone))) log.zone = region;
        } catch (RefusalException e) {
            log.refuse(Fault.first(e));
        }
        return log;
    }

    private static ZoneOffset standardTime(ZoneId zone) {
        return zone.getRules().getStandardOffset(Instant.parse("2000-01-01T00:00:00Z"));
    }

    /** The meters in the order that they appeared, or the one that the user chose. Reading is over. */
    public List<MeterLog> finish() {
        meters.values().forEach(log -> log.stored.values().forEach(StoredSeries::seal));
        ExportMeters.join(meters, intake);
        Map<String, Long> perAccount =
                meters.keySet().stream().collect(Collectors.groupingBy(MeterId::account, Collectors.counting()));
        meters.values().forEach(log -> log.name = log.id.name(perAccount.getOrDefault(log.id.account(), 0L) > 1));
        String wanted = intake.overrides().meter;
        List<MeterLog> chosen = meters.values().stream()
                .filter(log -> wanted == null
                        || List.of(log.name, log.id.meter(), log.id.account()).contains(wanted))
                .toList();
        meters.values().stream()
                .filter(log -> wanted != null && !chosen.contains(log))
                .forEach(log -> log.files.forEach(name -> intake.ledger()
                        .of(name)
                        .items
                        .add(new Ledger.Item("meter " + log.name, "ignore", "--meter names another"))));
        if (chosen.isEmpty() && !meters.isEmpty())
            throw files.get(0)
                    .fault(0, "There is no meter " + wanted, "Give --meter one of " + MeterLog.names(meters.values()));
        return intake.overrides().totalize ? TotalizedMeters.byAccount(chosen) : chosen;
    }

    void held(int words) {
        heldWords += words;
        if (heldWords <= budgetWords) return;
        if (spillFile == null) spillFile = new SpillFile();
        for (MeterLog log : meters.values()) {
            for (StoredSeries series : log.stored.values()) series.spill(spillFile);
        }
        heldWords = 0;
    }

    /** Whether there is room for so many words of reads that are laid out. Threads may share this. */
    boolean mayKeep(long words) {
        return keptWords.addAndGet(words) <= budgetWords;
    }

    SpillFile spillFile() {
        return requireNonNull(spillFile);
    }
}
