package org.rebill.meter.internal.table;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads a file's stamps, parsing each day and each time of day once, since a file has few of either. Threads may share it. */
public final class RememberedDates {
    private static final int MOST = 20_000;

    private final Dates dates;
    private final Map<String, Optional<Stamp>> known = new ConcurrentHashMap<>();

    public RememberedDates(Dates dates) {
        this.dates = dates;
    }

    public @Nullable LocalDate date(String text) {
        Stamp stamp = stamp(text);
        return stamp == null ? null : stamp.date();
    }

    public @Nullable Stamp stamp(String text) {
        int hour = text.indexOf(':');
        while (hour > 0 && Character.isDigit(text.charAt(hour - 1))) hour--;
        if (hour <= 0) return remembered(text);
        Stamp day = remembered(text.substring(0, hour).concat("0:00"));
        Stamp time = remembered(text.substring(hour));
        return day == null || time == null ? dates.stamp(text) : new Stamp(day.date(), time.second(), time.offset());
    }

    private @Nullable Stamp remembered(String text) {
        Optional<Stamp> stamp = known.get(text);
        if (stamp == null) {
            if (known.size() >= MOST) known.clear();
            stamp = Optional.ofNullable(dates.stamp(text));
            known.put(text, stamp);
        }
        return stamp.orElse(null);
    }
}
