package org.rebill.meter.internal.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Totalizer;

/** Makes one meter of all those of an account. */
final class TotalizedMeters {
    private TotalizedMeters() {}

    /** Meters that name no account are all one account's. */
    static List<MeterLog> byAccount(List<MeterLog> meters) {
        return meters.stream()
                .collect(Collectors.groupingBy(meter -> meter.id.account(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(TotalizedMeters::of)
                .toList();
    }

    private static MeterLog of(List<MeterLog> parts) {
        MeterLog first = parts.get(0);
        if (parts.size() == 1) return first;
        MeterLog total = new MeterLog(new MeterId(first.id.account(), "", first.id.keyed()), first.file, first.store);
        total.name = first.id.account();
        total.zone = first.zone;
        total.shownZone = first.shownZone;
        total.parts = parts;
        for (MeterLog part : parts) {
            total.files.addAll(part.files);
            total.layouts.addAll(part.layouts);
            // One meter's summary gives the account's days, but not its energy or its bill.
            for (MeterLog.StatedPeriod period : part.periods)
                total.periods.add(new MeterLog.StatedPeriod(
                        period.start(), period.end(), null, null, period.estimated(), period.file(), period.line()));
        }
        return total;
    }

    /** Peaks that the files state are left out, since they need not coincide. */
    static Assembly assemble(List<MeterLog> parts) {
        Map<String, Reads> reads = new LinkedHashMap<>();
        List<Assembly> each = new ArrayList<>();
        List<String> notes = new ArrayList<>(
                List.of(MeterLog.names(parts) + " are totalized: their reads are added interval by interval."));
        List<EnergyBalance> energy = new ArrayList<>();
        for (MeterLog part : parts) {
            Assembly own = part.account();
            each.add(own);
            reads.put(part.name(), own.reads());
            own.notes().forEach(note -> notes.add(note + " (" + part.name() + ")"));
            own.energy()
                    .forEach(series -> energy.add(new EnergyBalance(
                            part.name() + " " + series.series(), series.in(), series.skipped(), series.billed())));
        }
        if (each.stream().map(Assembly::zoneless).distinct().count() > 1)
            throw parts.get(0)
                    .file
                    .fault(0, "Only some of the meters to totalize have a known time zone", "Give --zone");
        Reads sum = Totalizer.sum(reads);
        if (!sum.has(Reads.Channel.REACTIVE)
                && reads.values().stream().anyMatch(own -> own.has(Reads.Channel.REACTIVE)))
            notes.add("the kVARh reads are left out, since not every totalized meter has them.");
        return new Assembly(
                sum,
                notes,
                each.get(0).zoneless(),
                each.stream().allMatch(Assembly::exportsOnly),
                energy,
                StatedPeaks.NONE,
                List.of());
    }
}
