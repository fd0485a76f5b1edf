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
    final Set<String> texts = new LinkedHashSet<>();
    /** The zone to work in and show times in. */
    final ZoneId zone;
    /** Whether local times are in no known zone. */
    final boolean zoneless;

    final boolean checksTotals;

    private final List<InputFile> files;

    MeterNotes(MeterLog log, boolean hasLocalTimes) {
        files = log.store.files;
        checksTotals = !log.store.intake.overrides().ignoreTotals;
        zoneless = hasLocalTimes && log.zone == null;
        zone = log.zone != null ? log.zone : zoneless ? ZoneOffset.UTC : log.shownZone;
    }

    void add(String text) {
        texts.add(text);
    }

    String time(long instant) {
        ZonedDateTime time = Instant.ofEpochSecond(instant).atZone(zone);
        return zoneless
                ? time.toLocalDateTime().toString()
                : time.toOffsetDateTime().toString();
    }

    String file(Series series, int index) {
        return files.get(PackedReads.file(series.tags[index])).name();
    }

    Fault problem(Series series, int index, String cause, String remedy) {
        return Reason.READS.problem(cause, remedy).at(file(series, index), series.lines[index]);
    }

    RefusalException refusal(Series series, int index, String cause, String remedy) {
        return problem(series, index, cause, remedy).refusal();
    }
}
