package org.rebill.meter.internal.store;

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
import org.rebill.meter.internal.file.InputFile;

/** Words for what is found in one meter's reads: notes, and problems placed by file and line. */
final class Remarks {
    final Set<String> notes = new LinkedHashSet<>();
    /** The zone to work in and show times in. */
    final ZoneId zone;
    /** Whether local times are in no known zone. */
    final boolean zoneless;

    private final List<InputFile> files;

    Remarks(MeterLog log, boolean hasLocalTimes) {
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

    String file(Points points, int index) {
        return files.get(Runs.file(points.tags[index])).name();
    }

    Fault problem(Points points, int index, String cause, String remedy) {
        return Reason.READS.problem(cause, remedy).at(file(points, index), points.lines[index]);
    }

    RefusalException refusal(Points points, int index, String cause, String remedy) {
        return problem(points, index, cause, remedy).refusal();
    }
}
