package org.rebill.meter.internal.series;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.source.InputFile;

/** Words for what is found in one meter's reads: notes, and problems placed by file and line. */
final class MeterNotes {
    final Set<String> notes = new LinkedHashSet<>();
    /** The zone to work in and show times in. */
    final ZoneId zone;
    /** Whether local times are in no known zone. */
    final boolean zoneless;

    private final List<InputFile> files;

    MeterNotes(MeterLog log, boolean hasLocalTimes) {
        files = log.store.files;
        zoneless = hasLocalTimes && log.zone == null;
        zone = log.zone != null ? log.zone : zoneless ? ZoneOffset.UTC : log.shownZone;
    }

    String time(long instant) {
        ZonedDateTime time = Instant.ofEpochSecond(instant).atZone(zone);
        return zoneless
                ? time.toLocalDateTime().toString()
                : time.toOffsetDateTime().toString();
    }

    String file(Series points, int index) {
        return files.get(PackedReads.file(points.tags[index])).name();
    }

    Fault problem(Series points, int index, String cause, String remedy) {
        return Reason.READS.problem(cause, remedy).at(file(points, index), points.lines[index]);
    }

    RefusalException refusal(Series points, int index, String cause, String remedy) {
        return problem(points, index, cause, remedy).refusal();
    }
}
