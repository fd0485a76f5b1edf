package org.rebill.engine.internal.measure;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.TimeOfUse;

/** A span's time as stretches of one time-of-use period. Compiled once and shared by all meters. */
public final class Calendar {
    private static final int DAY = 86_400;
    private static final int MOST_CACHED = 4096;
    private static final Map<Key, Calendar> CACHE = new ConcurrentHashMap<>();

    private record Key(Span span, ZoneId zone, @Nullable TimeOfUse hours, ZoneId clock, Set<TimeOfUse.Event> events) {
        // Written out, because a record's own are slow until they are compiled, and these run for every bill.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && span.equals(that.span)
                    && zone.equals(that.zone)
                    && Objects.equals(hours, that.hours)
                    && clock.equals(that.clock)
                    && (events.isEmpty() ? that.events.isEmpty() : events.equals(that.events));
        }

        @Override
        public int hashCode() {
            return span.hashCode() + Objects.hashCode(hours);
        }
    }

    /** The stretches in slots. A read belongs to the one in which it starts. */
    static final class Runs {
        /** For each run, the index after its last read. */
        final int[] ends;

        final int[] periods;
        final boolean straddled;

        private Runs(long[] edges, int[] periods, Timeline timeline) {
            this.periods = periods;
            ends = new int[edges.length];
            boolean split = false;
            for (int i = 0; i < ends.length; i++) {
                ends[i] = timeline.slotFrom(edges[i]);
                split |= timeline.start(ends[i]) != edges[i];
            }
            straddled = split;
        }
    }

    final Span span;
    final long start;
    final long end;
    final int periodCount;
    private final long[] edges;
    private final int[] periods;
    private final Map<Integer, Runs> byReadLength = new ConcurrentHashMap<>();

    /** {@code clock} is the one that the hours are told by. With no hours, the span is one period. */
    public static Calendar of(Span span, ZoneId zone, @Nullable TimeOfUse hours, ZoneId clock) {
        return of(span, zone, hours, clock, Set.of());
    }

    /** The same, with the days on which events were called. */
    public static Calendar of(
            Span span, ZoneId zone, @Nullable TimeOfUse hours, ZoneId clock, Set<TimeOfUse.Event> events) {
        Key key = new Key(span, zone, hours, clock, events);
        Calendar known = CACHE.get(key);
        if (known != null) return known;
        if (CACHE.size() > MOST_CACHED) CACHE.clear();
        return CACHE.computeIfAbsent(key, Calendar::new);
    }

    private Calendar(Key key) {
        span = key.span();
        start = span.start(key.zone());
        end = span.end(key.zone());
        TimeOfUse hours = key.hours();
        periodCount = hours == null ? 1 : hours.periods().size();
        LongStream.Builder ends = LongStream.builder();
        IntStream.Builder owners = IntStream.builder();
        ZoneRules clock = key.clock().getRules();
        int current = 0;
        for (long at = start; hours != null && at < end; ) {
            Instant instant = Instant.ofEpochSecond(at);
            long told = at + clock.getOffset(instant).getTotalSeconds();
            int second = Math.floorMod(told, DAY);
            int period = hours.periodAt(LocalDate.ofEpochDay(Math.floorDiv(told, DAY)), second / 60, key.events());
            if (at > start && period != current) {
                ends.add(at);
                owners.add(current);
            }
            current = period;
            ZoneOffsetTransition change = clock.nextTransition(instant);
            at = Math.min(
                    at - second + hours.edgeAfter(second / 60) * 60L, change == null ? end : change.toEpochSecond());
        }
        edges = ends.add(end).build().toArray();
        periods = owners.add(current).build().toArray();
    }

    public Span span() {
        return span;
    }

    /** Whether a period has any time in the span. */
    public boolean holds(int period) {
        return Arrays.stream(periods).anyMatch(own -> own == period);
    }

    public boolean isOnePeriod() {
        return periods.length == 1;
    }

    public int periodAt(long instant) {
        int found = Arrays.binarySearch(edges, instant);
        return periods[found >= 0 ? found + 1 : -found - 1];
    }

    /** The timeline covers this span exactly. */
    Runs runs(Timeline timeline) {
        if (!timeline.isEven()) return new Runs(edges, periods, timeline);
        Runs known = byReadLength.get(timeline.seconds());
        return known != null
                ? known
                : byReadLength.computeIfAbsent(timeline.seconds(), unused -> new Runs(edges, periods, timeline));
    }
}
