package org.rebill.meter.internal.series;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.rebill.engine.internal.base.Span;
import org.rebill.meter.internal.table.Stamp;

/** Gives each read of a series its starting instant and its length. */
final class Timing {
    private static final int STEADY_READS = 23;

    private Timing() {}

    /** {@code leadStep} is the spacing of the main series, which a sparser one beside it shares. */
    static void settle(Series points, long leadStep, MeterNotes remarks) {
        long step = points.commonestStep();
        boolean sparse = leadStep > 0 && step != leadStep && step % leadStep == 0;
        if (sparse) step = leadStep;
        for (int i = 0; i < points.count; i++) {
            if (!Span.isHeld(LocalDate.ofEpochDay(Math.floorDiv(points.starts[i], Stamp.DAY))))
                throw remarks.refusal(
                        points, i, "This time is outside the years " + Span.YEARS, "Check for a mistyped year");
        }
        boolean lengthsGiven = Arrays.stream(points.seconds, 0, points.count).allMatch(seconds -> seconds != 0);
        if (lengthsGiven && (step == 0 || points.seconds[0] > 0))
            step = Math.min(step == 0 ? Long.MAX_VALUE : step, Math.abs(points.seconds[0]));
        boolean daily = step >= Stamp.DAY - Stamp.HOUR;
        if (!lengthsGiven && (step < 60 || step > Stamp.DAY + Stamp.HOUR || step % 60 != 0))
            throw remarks.refusal(
                    points,
                    0,
                    "The reads are not spaced by whole minutes, from one minute to one day",
                    "Give at least two such reads, or give each its end");
        boolean ending = points.any(PackedReads.UNSAID) && !daily && looksLikeEnds(points, step, remarks);
        if (daily) days(points, remarks.zone);
        else if (points.any(PackedReads.LOCAL)) ClockChanges.resolve(points, (int) step, remarks);
        if (!daily && !lengthsGiven && !sparse)
            followChangesOfLength(points, step, ending || points.any(PackedReads.ENDING), remarks);
        for (int i = 0; i < points.count; i++) {
            if (points.seconds[i] == 0) points.seconds[i] = (int) step;
            if (points.seconds[i] < 0 || points.seconds[i] % 60 != 0)
                throw remarks.refusal(
                        points,
                        i,
                        "This read does not last a whole number of minutes above zero",
                        "Mend its start or its end");
            if (!daily && (points.is(i, PackedReads.ENDING) || (ending && points.is(i, PackedReads.UNSAID))))
                points.starts[i] -= points.seconds[i];
        }
    }

    /** A long stretch at another spacing is a meter set to another length of read, and not a run of gaps. */
    private static void followChangesOfLength(Series points, long usual, boolean ending, MeterNotes remarks) {
        long[] sorted = points.sortedStarts();
        Map<Long, Integer> lengths = new HashMap<>();
        for (int from = 0, to = 1; to < sorted.length; from = to++) {
            long step = sorted[to] - sorted[from];
            while (to + 1 < sorted.length && sorted[to + 1] - sorted[to] == step) to++;
            if (step == usual || step == 0 || step > Stamp.HOUR || to - from < STEADY_READS) continue;
            remarks.notes.add("the reads from " + remarks.time(sorted[from]) + " are " + step / 60
                    + " minutes apart, and are taken to last that long.");
            boolean outermost = ending ? from == 0 : to + 1 == sorted.length;
            for (int i = ending && !outermost ? from + 1 : from; i <= (ending || outermost ? to : to - 1); i++)
                lengths.put(sorted[i], (int) step);
        }
        for (int i = 0; i < points.count && !lengths.isEmpty(); i++) {
            if (points.seconds[i] == 0) points.seconds[i] = lengths.getOrDefault(points.starts[i], 0);
        }
    }

    /** Ends run from one step past midnight to midnight, where starts run from midnight to one step before it. */
    private static boolean looksLikeEnds(Series points, long step, MeterNotes remarks) {
        int first = 0;
        int last = 0;
        for (int i = 1; i < points.count; i++) {
            if (points.starts[i] < points.starts[first]) first = i;
            if (points.starts[i] > points.starts[last]) last = i;
        }
        long opens = secondOfDay(points, first, remarks.zone);
        boolean ends =
                points.any(PackedReads.ENDING) || (opens == step && secondOfDay(points, last, remarks.zone) == 0);
        if (ends || opens != 0)
            remarks.notes.add(
                    ends
                            ? "each time is taken as the end of its read, since days close at midnight. --labels settles it."
                            : "each time is taken as the start of its read, which the file does not say. --labels settles it.");
        return ends;
    }

    private static long secondOfDay(Series points, int index, ZoneId zone) {
        return points.is(index, PackedReads.LOCAL)
                ? Math.floorMod(points.starts[index], Stamp.DAY)
                : LocalTime.ofInstant(Instant.ofEpochSecond(points.starts[index]), zone)
                        .toSecondOfDay();
    }

    /** A day by the wall clock lasts 23, 24 or 25 hours. */
    private static void days(Series points, ZoneId zone) {
        long[] sorted = points.sortedStarts();
        for (int i = 0; i < points.count; i++) {
            int direction = points.is(i, PackedReads.ENDING) ? -1 : 1;
            long label = points.starts[i];
            long other = label + (long) direction * (points.seconds[i] == 0 ? Stamp.DAY : points.seconds[i]);
            if (points.is(i, PackedReads.LOCAL)) {
                label = instant(label, zone);
                other = instant(other, zone);
            } else if (points.seconds[i] == 0 && Arrays.binarySearch(sorted, other) < 0) {
                other = Arrays.binarySearch(sorted, other - Stamp.HOUR) >= 0
                        ? other - Stamp.HOUR
                        : Arrays.binarySearch(sorted, other + Stamp.HOUR) >= 0
                                ? other + Stamp.HOUR
                                : Instant.ofEpochSecond(label)
                                        .atZone(zone)
                                        .plusDays(direction)
                                        .toEpochSecond();
            }
            points.starts[i] = direction > 0 ? label : other;
            points.seconds[i] = (int) ((other - label) * direction);
        }
    }

    private static long instant(long wall, ZoneId zone) {
        return LocalDateTime.ofEpochSecond(wall, 0, ZoneOffset.UTC).atZone(zone).toEpochSecond();
    }
}
