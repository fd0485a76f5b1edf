package org.rebill.meter.internal.series;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Span;
import org.rebill.meter.internal.table.Stamp;

/** Gives each read of a series its starting instant and its length. */
final class Timing {
    private static final int STEADY_READS = 23;

    private static final long FIRST_HELD = Span.HELD.start(ZoneOffset.UTC);
    private static final long AFTER_HELD = Span.HELD.end(ZoneOffset.UTC);

    private Timing() {}

    /**
     * What the main series shows, which a sparser one beside it shares.
     *
     * @param ending whether times that do not say which end they are, are ends; null if it has none such
     */
    record Lead(long step, @Nullable Boolean ending) {
        static final Lead NONE = new Lead(0, null);

        static Lead of(Series whole, MeterNotes notes) {
            long step = whole.commonestStep();
            return new Lead(
                    step,
                    (whole.any(PackedReads.UNSAID) && step > 0 && step < Stamp.DAY - Stamp.HOUR)
                            ? looksLikeEnds(whole, step, notes)
                            : null);
        }
    }

    static void settle(Series series, Lead lead, MeterNotes notes) {
        long leadStep = lead.step();
        long step = series.commonestStep();
        boolean sparse = leadStep > 0 && step != leadStep && step % leadStep == 0;
        if (sparse) step = leadStep;
        for (int i = 0; i < series.count; i++) {
            if (series.starts[i] < FIRST_HELD || series.starts[i] >= AFTER_HELD)
                throw notes.refusal(
                        series, i, "This time is outside the years " + Span.YEARS, "Check for a mistyped year");
        }
        boolean lengthsGiven = Arrays.stream(series.seconds, 0, series.count).allMatch(seconds -> seconds != 0);
        if (lengthsGiven && (step == 0 || series.seconds[0] > 0))
            step = Math.min(step == 0 ? Long.MAX_VALUE : step, Math.abs(series.seconds[0]));
        boolean daily = step >= Stamp.DAY - Stamp.HOUR;
        if (!lengthsGiven && (step < 60 || step > Stamp.DAY + Stamp.HOUR || step % 60 != 0))
            throw notes.refusal(
                    series,
                    0,
                    "The reads are not spaced by whole minutes, from one minute to one day",
                    "Give at least two such reads, or give each its end");
        boolean ending = series.any(PackedReads.UNSAID)
                && !daily
                && (lead.ending() != null ? lead.ending() : looksLikeEnds(series, step, notes));
        if (daily) days(series, notes.zone);
        else if (series.any(PackedReads.LOCAL)) ClockChanges.resolve(series, (int) step, notes);
        if (!daily && !lengthsGiven && !sparse)
            followChangesOfLength(series, step, ending || series.any(PackedReads.ENDING), notes);
        long usual = step % 60 == 0 ? step : 0;
        for (int i = 0; i < series.count; i++) {
            if (series.seconds[i] == 0) series.seconds[i] = (int) step;
            if (series.seconds[i] < 0 || (series.seconds[i] != usual && series.seconds[i] % 60 != 0))
                throw notes.refusal(
                        series,
                        i,
                        "This read does not last a whole number of minutes above zero",
                        "Correct its start or its end");
            if (!daily && (series.is(i, PackedReads.ENDING) || (ending && series.is(i, PackedReads.UNSAID))))
                series.starts[i] -= series.seconds[i];
        }
    }

    /** A long stretch at another spacing is a meter set to another length of read, and not a run of gaps. */
    private static void followChangesOfLength(Series series, long usual, boolean ending, MeterNotes notes) {
        long[] sorted = series.sortedStarts();
        Map<Long, Integer> lengths = new HashMap<>();
        for (int from = 0, to = 1; to < sorted.length; from = to++) {
            long step = sorted[to] - sorted[from];
            while (to + 1 < sorted.length && sorted[to + 1] - sorted[to] == step) to++;
            if (step == usual || step == 0 || step > Stamp.HOUR || to - from < STEADY_READS) continue;
            notes.add("the reads from " + notes.time(sorted[from]) + " are " + step / 60
                    + " minutes apart, and are taken to last that long.");
            boolean outermost = ending ? from == 0 : to + 1 == sorted.length;
            for (int i = ending && !outermost ? from + 1 : from; i <= (ending || outermost ? to : to - 1); i++)
                lengths.put(sorted[i], (int) step);
        }
        for (int i = 0; i < series.count && !lengths.isEmpty(); i++) {
            if (series.seconds[i] == 0) series.seconds[i] = lengths.getOrDefault(series.starts[i], 0);
        }
    }

    /** Ends run from one step past midnight to midnight, where starts run from midnight to one step before it. */
    private static boolean looksLikeEnds(Series series, long step, MeterNotes notes) {
        int first = 0;
        int last = 0;
        for (int i = 1; i < series.count; i++) {
            if (series.starts[i] < series.starts[first]) first = i;
            if (series.starts[i] > series.starts[last]) last = i;
        }
        long opens = secondOfDay(series, first, notes.zone);
        boolean ends = series.any(PackedReads.ENDING) || (opens == step && secondOfDay(series, last, notes.zone) == 0);
        if (ends || opens != 0)
            notes.add(
                    ends
                            ? "each time is taken as the end of its read, since days close at midnight. To choose, use --labels."
                            : "each time is taken as the start of its read, which the file does not say. To choose, use --labels.");
        return ends;
    }

    private static long secondOfDay(Series series, int index, ZoneId zone) {
        return series.is(index, PackedReads.LOCAL)
                ? Math.floorMod(series.starts[index], Stamp.DAY)
                : LocalTime.ofInstant(Instant.ofEpochSecond(series.starts[index]), zone)
                        .toSecondOfDay();
    }

    /** A day by the wall clock lasts 23, 24 or 25 hours. */
    private static void days(Series series, ZoneId zone) {
        long[] sorted = series.sortedStarts().clone();
        for (int i = 0; i < series.count; i++) {
            int direction = series.is(i, PackedReads.ENDING) ? -1 : 1;
            long label = series.starts[i];
            long other = label + (long) direction * (series.seconds[i] == 0 ? Stamp.DAY : series.seconds[i]);
            if (series.is(i, PackedReads.LOCAL)) {
                label = instant(label, zone);
                other = instant(other, zone);
            } else if (series.seconds[i] == 0 && Arrays.binarySearch(sorted, other) < 0) {
                other = Arrays.binarySearch(sorted, other - Stamp.HOUR) >= 0
                        ? other - Stamp.HOUR
                        : Arrays.binarySearch(sorted, other + Stamp.HOUR) >= 0
                                ? other + Stamp.HOUR
                                : Instant.ofEpochSecond(label)
                                        .atZone(zone)
                                        .plusDays(direction)
                                        .toEpochSecond();
            }
            series.starts[i] = direction > 0 ? label : other;
            series.seconds[i] = (int) ((other - label) * direction);
        }
    }

    private static long instant(long wall, ZoneId zone) {
        return LocalDateTime.ofEpochSecond(wall, 0, ZoneOffset.UTC).atZone(zone).toEpochSecond();
    }
}
