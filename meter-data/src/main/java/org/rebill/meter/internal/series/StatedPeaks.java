package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.meter.internal.table.Stamp;

/**
 * The highest demand of each day, where a file gives peaks beside its energy that the energy alone does not show.
 *
 * @param seconds the length of the longest read
 */
public record StatedPeaks(NavigableMap<LocalDate, Exact> kwByDay, int seconds) {
    public static final StatedPeaks NONE = new StatedPeaks(new TreeMap<>(), 0);
    public static final Note NOTE = new Note(
            "stated-demand", "The demand is the highest that the meter's file states, whose window it does not give.");

    /** A kW that is only the read's own average may differ from it by the rounding of either. */
    private static final Exact ROUNDING = Exact.of(105, 2);

    private static final Exact LEAST_EXCESS = Exact.of(5, 2);

    static StatedPeaks of(List<Series> peaks, Reads reads, ZoneId zone) {
        Timeline timeline = reads.timeline();
        NavigableMap<LocalDate, Exact> byDay = new TreeMap<>();
        BinaryOperator<Exact> higher = (one, other) -> one.compareTo(other) >= 0 ? one : other;

        for (Series series : peaks) {
            for (int i = 0; i < series.count; i++) {
                if (!series.isNumber(i) || series.seconds[i] > Math.max(Stamp.DAY + Stamp.HOUR, timeline.seconds()))
                    continue;
                byDay.merge(
                        LocalDate.ofInstant(Instant.ofEpochSecond(series.starts[i] + series.seconds[i] / 2), zone),
                        Exact.of(series.values[i], Reads.SCALE),
                        higher);
            }
        }
        NavigableMap<LocalDate, Exact> averages = new TreeMap<>();
        for (int slot = 0; !byDay.isEmpty() && slot < timeline.count(); slot++)
            averages.merge(
                    LocalDate.ofInstant(
                            Instant.ofEpochSecond((timeline.start(slot) + timeline.start(slot + 1)) / 2), zone),
                    reads.averageKw(slot),
                    higher);
        boolean showsMore = byDay.entrySet().stream()
                .anyMatch(day -> averages.containsKey(day.getKey())
                        && day.getValue()
                                        .compareTo(requireNonNull(averages.get(day.getKey()))
                                                .times(ROUNDING)
                                                .plus(LEAST_EXCESS))
                                > 0);
        byDay.replaceAll((day, kw) -> higher.apply(kw, averages.getOrDefault(day, kw)));
        // A day with no stated peak leaves its period to the reads.
        averages.keySet().forEach(day -> byDay.putIfAbsent(day, Exact.ONE.negate()));
        return showsMore ? new StatedPeaks(byDay, timeline.seconds()) : NONE;
    }

    /** The request with its stated kW, unless it gives its own, or the reads are short enough to give the tariff's. */
    public Request applyTo(Request request) {
        Schedule schedule = request.schedule();
        if (kwByDay.isEmpty()
                || schedule == null
                || request.from() == null
                || request.to() == null
                || request.to().isBefore(request.from())
                || request.inputs().containsKey(InputNames.KW)
                || schedule.versions().stream().allMatch(version -> version.demandWindow() >= seconds)) return request;
        Collection<Exact> days =
                kwByDay.subMap(request.from(), true, request.to(), true).values();
        if (days.isEmpty() || days.stream().anyMatch(kw -> kw.signum() < 0)) return request;
        return request.with(InputNames.KW, Collections.max(days).toPlain(), NOTE);
    }
}
