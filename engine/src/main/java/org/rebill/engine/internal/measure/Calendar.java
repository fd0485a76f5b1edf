package org.rebill.engine.internal.measure;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.TimeOfUse;

/** A span's intervals as runs of one time-of-use period. Compiled once and shared by all meters. */
final class Calendar {
    private static final int DAY = 86_400;
    private static final int MOST_CACHED = 4096;
    private static final Map<Key, Calendar> CACHE = new ConcurrentHashMap<>();

    private record Key(Span span, ZoneId zone, List<TimeOfUse.Period> periods, ZoneId clock, int seconds) {}

    final long start;
    final long end;
    /** For each run, the index after its last interval. */
    final int[] runEnds;

    final int[] runPeriods;
    final boolean straddled;

    static Calendar of(Span span, ZoneId zone, @Nullable TimeOfUse timeOfUse, ZoneId clock, int seconds) {
        if (CACHE.size() > MOST_CACHED) CACHE.clear();
        Key key = new Key(span, zone, timeOfUse == null ? List.of() : timeOfUse.periods(), clock, seconds);
        return CACHE.computeIfAbsent(key, unused -> new Calendar(key, timeOfUse));
    }

    private Calendar(Key key, @Nullable TimeOfUse timeOfUse) {
        start = key.span().start(key.zone());
        end = key.span().end(key.zone());
        int count = (int) ((end - start) / key.seconds());
        IntStream.Builder ends = IntStream.builder();
        IntStream.Builder periods = IntStream.builder();
        int current = 0;
        boolean split = false;
        if (timeOfUse != null) {
            ZoneRules clock = key.clock().getRules();
            for (int i = 0; i < count; i++) {
                long from = start + (long) i * key.seconds();
                int period = periodAt(timeOfUse, clock, from);
                for (int second = 60; second < key.seconds() && !split; second += 60)
                    split = periodAt(timeOfUse, clock, from + second) != period;
                if (i > 0 && period != current) {
                    ends.add(i);
                    periods.add(current);
                }
                current = period;
            }
        }
        runEnds = ends.add(count).build().toArray();
        runPeriods = periods.add(current).build().toArray();
        straddled = split;
    }

    private static int periodAt(TimeOfUse timeOfUse, ZoneRules clock, long instant) {
        long local = instant + clock.getOffset(Instant.ofEpochSecond(instant)).getTotalSeconds();
        return timeOfUse.periodAt(DayOfWeek.THURSDAY.plus(Math.floorDiv(local, DAY)), Math.floorMod(local, DAY) / 60);
    }
}
