package org.rebill.meter.internal.period;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.layout.Layout;
import org.rebill.meter.internal.layout.Layouts;
import org.rebill.meter.internal.layout.TariffInputs;
import org.rebill.meter.internal.series.Assembly;
import org.rebill.meter.internal.series.MeterLog;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;

/** Reads meter files by themselves, with no usage or accounts. */
public final class Meters {
    private Meters() {}

    /** What some files hold, as {@code replay} would read them. */
    public record Inspection(List<MeterSummary> meters, List<Fault> faults, List<Layout> layouts) {}

    /** {@code zone} is that of local times where neither the user nor the file gives one; null if none is known. */
    public static Inspection inspect(List<InputFile> files, TariffInputs inputs, @Nullable ZoneId zone, Intake intake) {
        Layouts layouts = new Layouts(inputs, intake);
        DataFiles opened = new DataFiles(layouts, intake);
        files.forEach(file -> opened.add(file, false));
        List<MeterLog> logs = opened.meters(meter -> zone);
        AccountNames.check(
                Stream.concat(
                                opened.usage().stream()
                                        .flatMap(bills -> bills.rows().stream())
                                        .map(UsageRow::account),
                                logs.stream().map(log -> log.id.owner()))
                        .distinct()
                        .toList(),
                intake);
        List<MeterSummary> meters = new ArrayList<>(BillsSummary.of(opened.usage(), intake));
        List<Fault> faults = new ArrayList<>();
        meters.forEach(meter -> faults.addAll(meter.faults()));
        for (MeterLog log : logs) {
            try {
                meters.add(MeterSummary.of(log, intake.notes()));
                faults.addAll(meters.get(meters.size() - 1).faults());
            } catch (RefusalException e) {
                faults.addAll(Fault.all(e));
            }
        }
        return new Inspection(meters, faults, layouts.made());
    }

    /** The reads of files that hold one meter. */
    public static Assembly single(List<InputFile> files, ZoneId zone, Intake intake) {
        DataFiles opened = new DataFiles(new Layouts(TariffInputs.NONE, intake), intake);
        files.forEach(file -> opened.add(file, true));
        List<MeterLog> meters = opened.meters(meter -> zone);
        if (meters.size() > 1)
            throw Reason.READS.refusalAt(
                    files.get(0).name(),
                    0,
                    "The file holds several meters: " + MeterLog.names(meters),
                    intake.overrides().totalize
                            ? "Choose one account with --meter, or use replay, which bills each"
                            : "Choose one with --meter, add them with --totalize, or use replay, which bills each");
        Assembly assembly = meters.get(0).assemble();
        assembly.notes().forEach(note -> intake.note(meters.get(0).file, note));
        return assembly;
    }
}
