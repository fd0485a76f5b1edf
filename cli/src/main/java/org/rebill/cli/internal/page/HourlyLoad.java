package org.rebill.cli.internal.page;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.measure.Flaw;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Timeline;

/** The highest read in each hour of the wall clock, and each day's energy. Autumn's repeated hour is one hour. */
final class HourlyLoad {
    private static final int HOUR = 3600;

    private final Map<Integer, Exact> kwByHour = new HashMap<>();
    private final Map<Integer, Exact> kwhByDay = new HashMap<>();

    HourlyLoad(Reads reads, Span span, ZoneId zone) {
        Timeline times = reads.timeline();
        BitSet empty = reads.slots(Flaw::isEmpty);
        long end = span.end(zone);
        for (int slot = times.slotFrom(span.start(zone)), last = times.slotFrom(end); slot < last; slot++) {
            if (empty.get(slot)) continue;
            kwhByDay.merge(
                    hour(times.start(slot), span, zone) / 24, reads.energy(Reads.Channel.DELIVERED, slot), Exact::plus);
            // A read of several hours stands for each of them.
            for (long at = times.start(slot); at < Math.min(end, times.start(slot + 1)); at += HOUR)
                kwByHour.merge(
                        hour(at, span, zone), reads.averageKw(slot), BinaryOperator.maxBy(Comparator.naturalOrder()));
        }
    }

    private static int hour(long instant, Span span, ZoneId zone) {
        return (int) ChronoUnit.HOURS.between(
                span.from().atStartOfDay(), LocalDateTime.ofInstant(Instant.ofEpochSecond(instant), zone));
    }

    /** Null for an hour with no read. */
    @Nullable
    Exact kw(int day, int hour) {
        return kwByHour.get(day * 24 + hour);
    }

    Exact kwh() {
        return kwhByDay.values().stream().reduce(Exact.ZERO, Exact::plus);
    }

    Exact kwh(int day) {
        return kwhByDay.getOrDefault(day, Exact.ZERO);
    }

    @Nullable
    Exact highest(int day) {
        return IntStream.range(0, 24)
                .boxed()
                .flatMap(hour -> Stream.ofNullable(kw(day, hour)))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    @Nullable
    Exact highest() {
        return kwByHour.values().stream().max(Comparator.naturalOrder()).orElse(null);
    }
}
