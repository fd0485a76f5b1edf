package org.rebill.meter.internal.series;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.rebill.meter.internal.table.Stamp;

/** Turns wall-clock times into instants, across both clock changes, however the file writes them. */
final class ClockChanges {
    private final Series series;
    private final int step;
    private final MeterNotes notes;
    private final BitSet dropped = new BitSet();

    /** The rows of one file whose labels lie in the two hours from a change's earlier reading. */
    private record Night(ZoneOffsetTransition change, int file) {}

    private ClockChanges(Series series, int step, MeterNotes notes) {
        this.series = series;
        this.step = step;
        this.notes = notes;
    }

    /** For reads shorter than a day. */
    static void resolve(Series series, int step, MeterNotes notes) {
        ClockChanges changes = new ClockChanges(series, step, notes);
        if (notes.zoneless) changes.requireNone();
        else changes.resolve();
    }

    /** With no zone, a skip or a repeat in the small hours of a spring or autumn Sunday is taken for a change. */
    private void requireNone() {
        long[] sorted = series.sortedStarts();
        for (int i = 1; i < sorted.length; i++) {
            long jump = sorted[i] - sorted[i - 1];
            if (jump != 0 && jump != step + Stamp.HOUR) continue;
            LocalDateTime time = LocalDateTime.ofEpochSecond(sorted[i], 0, ZoneOffset.UTC);
            if (time.getDayOfWeek() != DayOfWeek.SUNDAY
                    || time.getHour() > 4
                    || !Set.of(3, 4, 9, 10, 11).contains(time.getMonthValue())) continue;
            int row = 0;
            while (series.starts[row] != sorted[i]) row++;
            throw notes.refusal(
                    series,
                    row,
                    "The clocks seem to change on " + time.toLocalDate() + ", and the file names no time zone",
                    "Give it with --zone, such as America/Chicago");
        }
    }

    private void resolve() {
        ZoneRules rules = notes.zone.getRules();
        Map<Night, List<Integer>> nights = new LinkedHashMap<>();
        long calmFrom = 0;
        long calmTo = 0;
        int calmOffset = 0;
        for (int i = 0; i < series.count; i++) {
            if (!series.is(i, PackedReads.LOCAL)) continue;
            long wall = series.starts[i];
            if (wall < calmFrom || wall >= calmTo) {
                LocalDateTime time = LocalDateTime.ofEpochSecond(wall, 0, ZoneOffset.UTC);
                int offset = rules.getOffset(time).getTotalSeconds();
                Instant near = Instant.ofEpochSecond(wall - offset);
                ZoneOffsetTransition next = rules.nextTransition(near.minusSeconds(4 * Stamp.HOUR));
                if (next != null && wall >= firstLabel(next) && wall < firstLabel(next) + 2 * shift(next)) {
                    nights.computeIfAbsent(
                                    new Night(next, PackedReads.file(series.tags[i])), unused -> new ArrayList<>())
                            .add(i);
                    continue;
                }
                // A read that runs into the change has a wall-clock length that is not its own.
                if (next != null
                        && series.seconds[i] > 0
                        && wall < firstLabel(next)
                        && wall + Math.max(step, series.seconds[i]) >= firstLabel(next))
                    series.seconds[i] = lengthInto(next, wall, series.seconds[i]);
                ZoneOffsetTransition before = rules.previousTransition(near);
                next = rules.nextTransition(near);
                calmOffset = offset;
                calmFrom = before == null ? Long.MIN_VALUE : firstLabel(before) + 2 * shift(before);
                calmTo = next == null ? Long.MAX_VALUE : firstLabel(next) - Stamp.DAY;
            }
            series.starts[i] = wall - calmOffset;
        }
        nights.forEach(this::place);
        series.remove(dropped);
    }

    private int lengthInto(ZoneOffsetTransition change, long wall, int written) {
        return change.isGap() && wall + written >= firstLabel(change) + shift(change)
                ? (int) (written - shift(change))
                : written;
    }

    private static long firstLabel(ZoneOffsetTransition change) {
        return (change.isGap() ? change.getDateTimeBefore() : change.getDateTimeAfter()).toEpochSecond(ZoneOffset.UTC);
    }

    private static long shift(ZoneOffsetTransition change) {
        return change.getDuration().abs().toSeconds();
    }

    private void place(Night night, List<Integer> rows) {
        Map<Long, List<Integer>> byLabel = new TreeMap<>();
        for (int row : rows)
            byLabel.computeIfAbsent(series.starts[row], unused -> new ArrayList<>())
                    .add(row);
        int length = lengthBeside(rows);
        for (int row : rows) {
            if (series.seconds[row] != 0) series.seconds[row] = length;
        }
        if (night.change().isGap()) spring(night.change(), byLabel);
        else autumn(night.change(), rows, byLabel, length);
    }

    /** The labels' own spacing, since the ends written on this night cannot be trusted. */
    private int lengthBeside(List<Integer> rows) {
        return rows.stream()
                .map(row -> series.seconds[row])
                .filter(seconds -> seconds > 0 && seconds <= Math.max(Stamp.HOUR, step))
                .min(Comparator.naturalOrder())
                .orElse(step);
    }

    /** A time that does not exist is a filler if it is zero, and else the hour after, told by the old clock. */
    private void spring(ZoneOffsetTransition change, Map<Long, List<Integer>> byLabel) {
        byLabel.forEach((label, rows) -> {
            boolean skipped = label < firstLabel(change) + shift(change);
            for (int row : rows) {
                series.starts[row] =
                        label - (skipped ? change.getOffsetBefore() : change.getOffsetAfter()).getTotalSeconds();
                List<Integer> twins = skipped ? byLabel.get(label + shift(change)) : null;
                if (!skipped) continue;
                String day = change.getDateTimeBefore().toLocalDate().toString();
                if (twins == null) {
                    notes.add("reads in the hour that the clocks skip on " + day + " are taken as the hour after.");
                } else if (series.values[row] == 0 || twins.stream().allMatch(twin -> series.values[twin] == 0)) {
                    if (series.values[row] == 0) dropped.set(row);
                    else twins.forEach(dropped::set);
                    notes.add("zero reads that fill the hour which the clocks skip on " + day + " are left out.");
                } else {
                    throw notes.refusal(
                            series,
                            row,
                            LocalDateTime.ofEpochSecond(label, 0, ZoneOffset.UTC) + " does not exist in " + notes.zone
                                    + ", whose clocks skip it",
                            "If the meter keeps one time all year, give that with --zone, such as "
                                    + change.getOffsetBefore());
                }
            }
        });
    }

    private void autumn(
            ZoneOffsetTransition change, List<Integer> inFileOrder, Map<Long, List<Integer>> byLabel, int length) {
        long first = firstLabel(change);
        long repeatEnds = first + shift(change);
        int early = change.getOffsetBefore().getTotalSeconds();
        int late = change.getOffsetAfter().getTotalSeconds();
        boolean newestFirst = isNewestFirst(inFileOrder, first - late);
        List<Integer> rows = new ArrayList<>(inFileOrder);
        if (newestFirst) Collections.reverse(rows);
        int copies = byLabel.values().stream().mapToInt(List::size).min().orElseThrow();
        boolean laterHourRepeats = copies == 1
                && byLabel.entrySet().stream()
                        .anyMatch(label ->
                                label.getKey() >= repeatEnds && label.getValue().size() > 1);
        if (laterHourRepeats
                && (long) rows.size() * length == 3 * shift(change)
                && series.starts[rows.get(0)] == first) {
            for (int i = 0; i < rows.size(); i++) series.starts[rows.get(i)] = first - early + (long) i * length;
            notes.add("the repeated hour of " + change.getDateTimeAfter().toLocalDate()
                    + " is labelled oddly, so its reads are placed by their order.");
            return;
        }
        // A file that gives every row twice has not thereby given the repeated hour.
        int usual = byLabel.keySet().stream().anyMatch(label -> label >= repeatEnds) ? copies : 1;
        byLabel.forEach((label, same) -> {
            long firstValue = series.values[same.get(newestFirst ? same.size() - 1 : 0)];
            boolean alike = same.stream().allMatch(row -> series.values[row] == firstValue);
            for (int i = 0; i < same.size(); i++) {
                int row = same.get(newestFirst ? same.size() - 1 - i : i);
                boolean secondPass = label >= repeatEnds || (alike ? i >= usual : series.values[row] != firstValue);
                series.starts[row] = label - (secondPass ? late : early);
            }
        });
    }

    private boolean isNewestFirst(List<Integer> rows, long around) {
        int before = rows.get(0) - 1;
        int after = rows.get(rows.size() - 1) + 1;
        if (series.starts[rows.get(0)] != series.starts[after - 1]
                && Math.abs(series.starts[rows.get(0)] - series.starts[after - 1]) >= Stamp.HOUR)
            return series.starts[rows.get(0)] > series.starts[after - 1];
        return before >= 0
                ? series.starts[before] > around
                : after < series.count && series.starts[after] < around - Stamp.HOUR;
    }
}
