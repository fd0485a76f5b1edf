package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.RememberedDates;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Stamp;
import org.rebill.meter.internal.table.Table;
import org.rebill.meter.internal.table.TimeRange;

/** Reads a row's time from the columns that hold it. */
final class TimeColumns {

    /** A row's time. {@code seconds} is 0 if it gives no length. */
    record When(long start, int seconds, int flags) {}

    final Set<Integer> claimed;
    private final TimeShape columns;
    private final Table table;
    private final List<Row> sample;
    private boolean inclusiveEndDates;
    private boolean midnightClosesDay;
    private String lastDate = "";

    private final boolean utc;
    private final int labelFlag;
    private final RememberedDates dates;
    private @Nullable Boolean endsOnFives;

    TimeColumns(Table table, Set<Integer> taken, boolean timesAreEnds, Intake intake) {
        this.table = table;
        sample = table.sample().stream().filter(Table::isData).limit(400).toList();
        columns = new TimeShape(table, sample, taken, intake.overrides().timeColumn);
        claimed = columns.claimed;
        int label = IntStream.of(columns.range, columns.time[0], columns.time[1], columns.date[0], columns.date[1])
                .filter(column -> column >= 0)
                .findFirst()
                .orElseThrow();
        utc = Heading.says(table.header().cell(label), "\\b(utc|gmt)\\b(?![-+ ]*\\d)");
        int said = labelFlag(table.header().cell(label), intake.overrides().labels);
        labelFlag = said == PackedReads.UNSAID && timesAreEnds ? PackedReads.ENDING : said;
        dates = new RememberedDates(settleDates(intake));
        midnightClosesDay = !columns.hasBothEnds() && midnightFollowsItsOwnEvening();
        inclusiveEndDates = columns.date[0] >= 0 && columns.date[1] >= 0 && columns.time[1] < 0 && !endsRepeatStarts();
    }

    private int labelFlag(String heading, Overrides.@Nullable Labels given) {
        if (columns.hasBothEnds() || columns.counter >= 0) return 0;
        if (given != null) return given == Overrides.Labels.END ? PackedReads.ENDING : 0;
        return Heading.says(heading, TimeShape.END) && !Heading.says(heading, "start|begin")
                ? PackedReads.ENDING
                : Heading.says(heading, "start|begin|from") ? 0 : PackedReads.UNSAID;
    }

    private String dateText(Row row) {
        if (columns.dateParts.size() == 3)
            return columns.dateParts.stream().map(row::cell).collect(Collectors.joining("-"));
        return columns.date[0] < 0 && columns.date[1] < 0
                ? TimeRange.split(row.cell(columns.range)).get(0)
                : row.cell(columns.date[0] >= 0 ? columns.date[0] : columns.date[1]);
    }

    private Dates settleDates(Intake intake) {
        Map<String, Map.Entry<Long, String>> days = new LinkedHashMap<>();
        if (intake.overrides().dateOrder == null && sample.stream().anyMatch(row -> Dates.needsOrder(dateText(row)))) {
            table.sheet().scan(row -> {
                String text = dateText(row);
                if (row.line() <= table.header().line() || !Dates.needsOrder(text)) return true;
                days.putIfAbsent(text.replaceFirst("[ T]+\\d+:.*", ""), Map.entry(row.line(), text));
                return !Dates.provesOrder(text);
            });
        }
        return Dates.settle(
                List.copyOf(days.values()),
                order -> {
                    Set<LocalDate> held = days.keySet().stream()
                            .map(order::date)
                            .filter(Objects::nonNull)
                            .collect(Collectors.toSet());
                    return (int) held.stream()
                            .filter(day -> held.contains(day.plusDays(1)))
                            .count();
                },
                table.file(),
                intake);
    }

    private @Nullable Stamp label(Row row) {
        return stamp(
                row,
                columns.hasBothEnds() || columns.time[0] >= 0 || (columns.time[1] < 0 && columns.date[0] >= 0) ? 0 : 1);
    }

    /** Whether the day's last read is labelled 00:00 under that same day. */
    private boolean midnightFollowsItsOwnEvening() {
        List<@Nullable Stamp> labels =
                sample.stream().<@Nullable Stamp>map(this::label).toList();
        for (int i = 2; i < labels.size(); i++) {
            Stamp before = labels.get(i - 2);
            Stamp evening = labels.get(i - 1);
            Stamp after = labels.get(i);
            if (before == null
                    || evening == null
                    || after == null
                    || !Objects.equals(before.date(), after.date())
                    || !Objects.equals(evening.date(), after.date())) continue;
            int step = Stamp.DAY - evening.second();
            if (step <= Stamp.HOUR
                    && Math.min(before.second(), after.second()) == 0
                    && Math.max(before.second(), after.second()) == evening.second() - step) return true;
        }
        return false;
    }

    /** Some files give the date only on each day's first row. Rows must come in file order. */
    Row withDate(Row row) {
        int column = columns.date[0] >= 0 ? columns.date[0] : columns.date[1];
        if (column < 0 || column == columns.time[0] || column == columns.time[1]) return row;
        if (!row.cell(column).isEmpty()) {
            lastDate = row.cell(column);
            return row;
        }
        if (!hasTime(row) || column >= row.cells().size()) return row;
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(column, lastDate);
        return new Row(row.line(), cells);
    }

    /** Whether the row's own cell for the time of day begins with a digit. */
    boolean hasTime(Row row) {
        String cell = row.cell(
                columns.counter >= 0
                        ? columns.counter
                        : columns.range >= 0
                                ? columns.range
                                : columns.time[0] >= 0 ? columns.time[0] : columns.time[1]);
        return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }

    private boolean endsRepeatStarts() {
        Set<String> starts =
                sample.stream().map(row -> row.cell(columns.date[0])).collect(Collectors.toSet());
        return sample.stream()
                .anyMatch(row -> !row.cell(columns.date[1]).equals(row.cell(columns.date[0]))
                        && starts.contains(row.cell(columns.date[1])));
    }

    /** The column of a file whose times are whole in one cell that names their start; else -1. */
    int soleStartColumn() {
        return claimed.size() == 1 && columns.date[0] == columns.time[0] && labelFlag == 0 && !utc
                ? columns.date[0]
                : -1;
    }

    /** For a message about a row whose time cannot be read. */
    String text(Row row) {
        return Table.shortened(
                claimed.stream().map(row::cell).collect(Collectors.joining(" ")).strip());
    }

    @Nullable
    LocalDate day(Row row) {
        return dates.date(dateText(row));
    }

    /** The offset that the first row gives, if any. */
    ZoneOffset firstOffset() {
        Stamp first = sample.isEmpty() ? null : stamp(sample.get(0), columns.date[0] >= 0 ? 0 : 1);
        return first == null ? ZoneOffset.UTC : requireNonNullElse(first.offset(), ZoneOffset.UTC);
    }

    /** Null if the row has no time that can be read. */
    @Nullable
    When of(Row row, @Nullable ZoneId zone) {
        if (columns.counter >= 0) return counted(row, zone);
        boolean both = columns.hasBothEnds();
        Stamp first = label(row);
        if (first == null || first.date() == null) return null;
        if (midnightClosesDay && first.second() == 0) first = new Stamp(first.date(), Stamp.DAY, first.offset());
        int flags = labelFlag | (first.offset() == null && !utc ? PackedReads.LOCAL : 0);
        if (labelFlag == PackedReads.UNSAID && first.second() == Stamp.DAY) flags |= PackedReads.ENDING;
        // A meter may stamp a read's first second, or its last.
        long start = seconds(first) - (first.second() % 60 == 1 ? 1 : 0);
        if (labelFlag == PackedReads.ENDING)
            start += first.second() < 0 ? Stamp.DAY : toWholeEnd(first.second()) - first.second();
        if (!both)
            return columns.duration < 0
                    ? new When(start, 0, flags)
                    : row.cell(columns.duration).matches("\\d{1,5}")
                            ? new When(start, length(Integer.parseInt(row.cell(columns.duration))), flags)
                            : null;
        Stamp last = stamp(row, 1);
        if (last == null) return null;
        long length = last.date() == null
                        || (columns.date[1] < 0 && columns.range < 0)
                        || (columns.range >= 0
                                && !Dates.looksLikeOne(
                                        TimeRange.split(row.cell(columns.range)).get(1)))
                ? Math.floorMod(
                                last.second()
                                        - Math.floorMod(first.wall() - (first.second() % 60 == 1 ? 1 : 0), Stamp.DAY)
                                        - 1,
                                Stamp.DAY)
                        + 1
                : seconds(last) + (inclusiveEndDates ? Stamp.DAY : 0) - start;
        length += last.second() < 0 ? 0 : toWholeEnd(last.second()) - last.second();
        return new When(start, length == 0 ? -1 : (int) Math.max(-1, Math.min(length, Integer.MAX_VALUE)), flags);
    }

    /** 00:14, 00:14:59 and 23:59 end a quarter of an hour, unless the reads last a minute. */
    private int toWholeEnd(int second) {
        if (second % 60 == 59) return second + 1;
        return second % 300 == 240 && endsOnFives() ? second + 60 : second;
    }

    private boolean endsOnFives() {
        if (endsOnFives == null)
            endsOnFives = sample.stream()
                    .map(row -> stamp(row, columns.hasBothEnds() || columns.time[1] >= 0 ? 1 : 0))
                    .allMatch(end -> end == null || end.second() % 300 == 240 || end.second() % 300 == 0);
        return endsOnFives;
    }

    private int length(int written) {
        return Heading.says(table.header().cell(columns.duration), "sec") || (written >= 300 && written != 1440)
                ? written
                : written * 60;
    }

    private static long seconds(Stamp stamp) {
        return stamp.wall() - (stamp.offset() == null ? 0 : stamp.offset().getTotalSeconds());
    }

    private @Nullable When counted(Row row, @Nullable ZoneId zone) {
        LocalDate day = day(row);
        if (day == null || !row.cell(columns.counter).matches("\\d{1,4}")) return null;
        long elapsed =
                (long) (Integer.parseInt(row.cell(columns.counter)) - columns.counterBase) * columns.counterSeconds;
        if (!columns.counterElapses)
            return new When(day.toEpochDay() * Stamp.DAY + elapsed, columns.counterSeconds, PackedReads.LOCAL);
        if (zone == null)
            throw Reason.READS.refusal(
                    "The intervals are counted from midnight, and the file names no time zone",
                    "Give it with --zone, such as Europe/London");
        return new When(day.atStartOfDay(zone).toEpochSecond() + elapsed, columns.counterSeconds, 0);
    }

    /** {@code end} is 0 for the start and 1 for the end. A lone time takes the row's date. */
    private @Nullable Stamp stamp(Row row, int end) {
        if (columns.range < 0
                && columns.date[end] >= 0
                && (columns.time[end] < 0 || columns.time[end] == columns.date[end]))
            return dates.stamp(end == 0 ? dateText(row) : row.cell(columns.date[end]));
        List<String> ends = columns.range < 0 ? List.of() : TimeRange.split(row.cell(columns.range));
        String text = columns.range < 0 ? row.cell(columns.time[end]) : ends.size() > 1 ? ends.get(end) : "";
        if (columns.militaryTime && text.matches("\\d{1,4}"))
            text = Integer.parseInt(text) / 100 + ":" + ("0" + text).substring(text.length() - 1);
        Stamp own = dates.stamp(text);
        if (own == null || own.date() != null) return own;
        LocalDate day = end == 1 && columns.date[end] >= 0 ? dates.date(row.cell(columns.date[end])) : day(row);
        return new Stamp(day, own.second(), own.offset());
    }
}
