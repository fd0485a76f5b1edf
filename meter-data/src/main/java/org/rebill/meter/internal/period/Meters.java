package org.rebill.meter.internal.period;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.meter.internal.series.Assembly;
import org.rebill.meter.internal.series.MeterLog;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;

/** Reads meter files by themselves, with no usage or accounts. */
public final class Meters {
    private Meters() {}

    /** {@code zone} is that of local times where neither the user nor the file gives one; null if none is known. */
    public static List<MeterLog> read(List<InputFile> files, @Nullable ZoneId zone, Intake intake) {
        DataFiles opened = new DataFiles(intake);
        files.forEach(file -> opened.add(file, true));
        return opened.meters(meter -> zone);
    }

    /** The reads of files that hold one meter. */
    public static Reads single(List<InputFile> files, ZoneId zone, Intake intake) {
        List<MeterLog> meters = read(files, zone, intake);
        if (meters.size() > 1)
            throw Reason.READS.refusalAt(
                    files.get(0).name(),
                    0,
                    "The file holds several meters: " + MeterLog.names(meters),
                    "Choose one with --meter, or use replay, which bills each");
        Assembly assembly = meters.get(0).assemble();
        assembly.notes().forEach(note -> intake.note(meters.get(0).file, note));
        return assembly.reads();
    }
}
