package org.rebill.meter.internal.interval;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.file.Dates;
import org.rebill.meter.internal.file.Heading;
import org.rebill.meter.internal.file.Intake;
import org.rebill.meter.internal.file.Numbers;
import org.rebill.meter.internal.file.Overrides;
import org.rebill.meter.internal.file.Range;
import org.rebill.meter.internal.file.RememberedDates;
import org.rebill.meter.internal.file.Row;
import org.rebill.meter.internal.file.Stamp;
import org.rebill.meter.internal.file.Table;
import org.rebill.meter.internal.file.Unit;
import org.rebill.meter.internal.store.Runs;

/** Finds, by their values, the columns that say when each read was; and reads a row's time from them. */
final class TimeColumns {
    private static final String BOOKKEEPING =
            "revis|updat|creat|modif|publish|export|download|insert|load|bill|process|generated";
    private static final String END = "\\bend|\\bto\\b|stop|finish|until|through|^he$";

    /** A row's time. {@code seconds} is 0 if it gives no length. */
    record When(long start, int seconds, int flags) {}

    private enum Shape {
        DATE,
        TIME,
        MOMENT,
        RANGE,
        TIME_RANGE
    }

    final Set<Integer> claimed = new TreeSet<>();
    private final Table table;
    private final List<Row> sample;
    private final int[] date = {-1, -1};
    private final int[] time = {-1, -1};
    private int range = -1;
    private int duration = -1;
    private int counter = -1;
    private int counterBase;
    private int counterSeconds;
    private boolean counterElapses;
    private boolean militaryTime;
    private boolean inclusiveEndDates;
    private boolean midnightClosesDay;
    private String lastDate = "";
    /** The columns of a date that is written as year, month and day. */
    private final List<Integer> dateParts;

    private final boolean utc;
    private final int labelFlag;
    private final RememberedDates dates;
    private @Nullable Boolean endsOnFives;

    TimeColumns(Table table, Set<Integer> taken, boolean timesAreEnds, Intake intake) {
        this.table = table;
        sample = table.sample().stream().filter(Table::isData).limit(400).toList();
        dateParts = Stream.of("year", "month", "day")
                .map(part -> table.header().cells().stream()
                        .map(Heading::key)
                        .toList()
                        .indexOf(part))
                .filter(column -> column >= 0)
                .toList();
        if (dateParts.size() == 3) {
            claimed.addAll(dateParts);
            date[0] = dateParts.get(0);
        }
        String chosen = intake.overrides().timeColumn;
        if (chosen != null) claim(table.column(chosen, "--time-column"), true);
        for (int i = 0; i < table.header().cells().size(); i++) {
            if (!taken.contains(i)
                    && !claimed.contains(i)
                    && !Heading.says(table.header().cell(i), BOOKKEEPING)
                    && (chosen == null || completes(i))) claim(i, false);
        }
        if (date[0] < 0 && date[1] < 0 && range < 0)
            throw table.fault(
                    "No column holds dates that can be read, among " + table.headings(),
                    "Name it with --time-column, and write dates such as 2004-03-01 00:15");
        if (time[0] < 0 && time[1] < 0 && range < 0 && taken.isEmpty()) findCounter();
        if (!hasBothEnds()) findDuration();
        int label = IntStream.of(range, time[0], time[1], date[0], date[1])
                .filter(column -> column >= 0)
                .findFirst()
                .orElseThrow();
        utc = Heading.says(table.header().cell(label), "\\b(utc|gmt)\\b(?![-+ ]*\\d)");
        int said = labelFlag(table.header().cell(label), intake.overrides().labels);
        labelFlag = said == Runs.UNSAID && timesAreEnds ? Runs.ENDING : said;
        dates = new RememberedDates(settleDates(intake));
        midnightClosesDay = !hasBothEnds() && midnightFollowsItsOwnEvening();
        inclusiveEndDates = date[0] >= 0 && date[1] >= 0 && time[1] < 0 && !endsRepeatStarts();
    }

    /** Whether a column adds to the one that the user chose. */
    private boolean completes(int column) {
        Shape shape = shape(column);
        return Heading.says(table.header().cell(column), END)
                || (shape == Shape.TIME && time[0] < 0)
                || (shape == Shape.DATE && date[0] < 0);
    }

    private void claim(int column, boolean chosen) {
        Shape shape = shape(column);
        if (shape == null && chosen) shape = Shape.MOMENT;
        if (shape == null) return;
        int end = Heading.says(table.header().cell(column), END) ? 1 : 0;
        boolean ranged = shape == Shape.RANGE || shape == Shape.TIME_RANGE;
        if (Heading.says(table.header().cell(column), "duration|length")) return;
        if (ranged ? range >= 0 : shape == Shape.DATE ? date[end] >= 0 : time[end] >= 0) return;
        claimed.add(column);
        if (ranged) range = column;
        if (shape == Shape.DATE || shape == Shape.MOMENT) date[end] = column;
        if (shape == Shape.TIME || shape == Shape.MOMENT) time[end] = column;
    }

    private @Nullable Shape shape(int column) {
        String heading = table.header().cell(column);
        boolean named = Heading.says(heading, Table.TIME_WORDS) && Unit.in(heading) == null;
        Map<Shape, Integer> counts = new EnumMap<>(Shape.class);
        int filled = 0;
        for (Row row : sample.subList(0, Math.min(sample.size(), 100))) {
            String cell = row.cell(column);
            if (cell.isEmpty()) continue;
            filled++;
            List<String> ends = Range.split(cell);
            Stamp stamp = named || !Numbers.looksLikeOne(cell) ? either(ends.get(0)) : null;
            if (stamp == null) continue;
            Shape shape = stamp.date() == null
                    ? (ends.size() > 1 ? Shape.TIME_RANGE : Shape.TIME)
                    : ends.size() > 1
                            ? Shape.RANGE
                            : stamp.second() > 0 || stamp.offset() != null ? Shape.MOMENT : Shape.DATE;
            counts.merge(shape, 1, Integer::sum);
        }
        if (counts.values().stream().mapToInt(Integer::intValue).sum() * 2 < Math.max(1, filled)) return null;
        // A spreadsheet may write midnight as a bare date.
        return Collections.max(counts.keySet());
    }

    private static @Nullable Stamp either(String cell) {
        Stamp stamp = Dates.MONTH_FIRST.stamp(cell);
        return stamp != null ? stamp : Dates.DAY_FIRST.stamp(cell);
    }

    /** A column that counts the day's intervals, or gives the time as 0015. */
    private void findCounter() {
        for (int i = 0; i < table.header().cells().size() && counter < 0; i++) {
            int column = i;
            String heading = table.header().cell(i);
            if (claimed.contains(i)
                    || Unit.in(heading) != null
                    || !Heading.says(heading, "hour|^h[er]$|period|interval|time|slot")
                    || Heading.says(heading, "length|duration|value|usage")
                    || sample.stream()
                                            .filter(row -> row.cell(column).matches("\\d{1,4}"))
                                            .count()
                                    * 10
                            < sample.size() * 9L) continue;
            TreeSet<Integer> seen = new TreeSet<>();
            table.forEach(row -> {
                if (row.cell(column).matches("\\d{1,4}")) seen.add(Integer.parseInt(row.cell(column)));
            });
            if (seen.size() < 2) continue;
            claimed.add(i);
            if (seen.size() * 2 < seen.last()) {
                militaryTime = true;
                time[Heading.says(heading, END) ? 1 : 0] = i;
                return;
            }
            counter = i;
            counterBase = Math.min(1, seen.first());
            counterSeconds = DayColumns.secondsFor(seen.last() + 1 - counterBase);
            if (counterSeconds == 0)
                throw table.fault(
                        "The column " + heading + " does not count the intervals of a whole day",
                        "Give each read its time of day");
            counterElapses =
                    (seen.last() + 1 - counterBase) * counterSeconds > Stamp.DAY || Heading.says(heading, "settlement");
        }
    }

    private void findDuration() {
        for (int i = 0; i < table.header().cells().size() && duration < 0; i++) {
            int column = i;
            if (Heading.says(table.header().cell(i), "duration|length|^minutes$")
                    && sample.stream().allMatch(row -> row.cell(column).matches("\\d{1,5}"))) {
                duration = i;
                claimed.add(i);
            }
        }
    }

    private boolean hasBothEnds() {
        return range >= 0
                || (time[0] >= 0 && time[1] >= 0)
                || (date[0] >= 0 && date[1] >= 0 && time[0] < 0 && time[1] < 0);
    }

    private int labelFlag(String heading, Overrides.@Nullable Labels given) {
        if (hasBothEnds() || counter >= 0) return 0;
        if (given != null) return given == Overrides.Labels.END ? Runs.ENDING : 0;
        return Heading.says(heading, END) && !Heading.says(heading, "start|begin")
                ? Runs.ENDING
                : Heading.says(heading, "start|begin|from") ? 0 : Runs.UNSAID;
    }

    private String dateText(Row row) {
        if (dateParts.size() == 3) return dateParts.stream().map(row::cell).collect(Collectors.joining("-"));
        return date[0] < 0 && date[1] < 0
                ? Range.split(row.cell(range)).get(0)
                : row.cell(date[0] >= 0 ? date[0] : date[1]);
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
        return stamp(row, hasBothEnds() || time[0] >= 0 || (time[1] < 0 && date[0] >= 0) ? 0 : 1);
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
            if (step <= 3600
                    && Math.min(before.second(), after.second()) == 0
                    && Math.max(before.second(), after.second()) == evening.second() - step) return true;
        }
        return false;
    }

    /** Some files give the date only on each day's first row. Rows must come in file order. */
    Row withDate(Row row) {
        int column = date[0] >= 0 ? date[0] : date[1];
        if (column < 0 || column == time[0] || column == time[1]) return row;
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
        String cell = row.cell(counter >= 0 ? counter : range >= 0 ? range : time[0] >= 0 ? time[0] : time[1]);
        return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }

    private boolean endsRepeatStarts() {
        Set<String> starts = sample.stream().map(row -> row.cell(date[0])).collect(Collectors.toSet());
        return sample.stream()
                .anyMatch(row -> !row.cell(date[1]).equals(row.cell(date[0])) && starts.contains(row.cell(date[1])));
    }

    /** The column of a file whose times are whole in one cell that names their start; else -1. */
    int soleStartColumn() {
        return claimed.size() == 1 && date[0] == time[0] && labelFlag == 0 && !utc ? date[0] : -1;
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
        Stamp first = sample.isEmpty() ? null : stamp(sample.get(0), date[0] >= 0 ? 0 : 1);
        return first == null ? ZoneOffset.UTC : requireNonNullElse(first.offset(), ZoneOffset.UTC);
    }

    /** Null if the row has no time that can be read. */
    @Nullable
    When of(Row row, @Nullable ZoneId zone) {
        if (counter >= 0) return counted(row, zone);
        boolean both = hasBothEnds();
        Stamp first = label(row);
        if (first == null || first.date() == null) return null;
        if (midnightClosesDay && first.second() == 0) first = new Stamp(first.date(), Stamp.DAY, first.offset());
        int flags = labelFlag | (first.offset() == null && !utc ? Runs.LOCAL : 0);
        if (labelFlag == Runs.UNSAID && first.second() == Stamp.DAY) flags |= Runs.ENDING;
        // A meter may stamp a read's first second, or its last.
        long start = seconds(first) - (first.second() % 60 == 1 ? 1 : 0);
        if (labelFlag == Runs.ENDING)
            start += first.second() < 0 ? Stamp.DAY : toWholeEnd(first.second()) - first.second();
        if (!both)
            return duration < 0
                    ? new When(start, 0, flags)
                    : row.cell(duration).matches("\\d{1,5}")
                            ? new When(start, length(Integer.parseInt(row.cell(duration))), flags)
                            : null;
        Stamp last = stamp(row, 1);
        if (last == null) return null;
        long length = last.date() == null
                        || (date[1] < 0 && range < 0)
                        || (range >= 0
                                && !Dates.looksLikeOne(
                                        Range.split(row.cell(range)).get(1)))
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
                    .map(row -> stamp(row, hasBothEnds() || time[1] >= 0 ? 1 : 0))
                    .allMatch(end -> end == null || end.second() % 300 == 240 || end.second() % 300 == 0);
        return endsOnFives;
    }

    private int length(int written) {
        return Heading.says(table.header().cell(duration), "sec") || (written >= 300 && written != 1440)
                ? written
                : written * 60;
    }

    private static long seconds(Stamp stamp) {
        return stamp.wall() - (stamp.offset() == null ? 0 : stamp.offset().getTotalSeconds());
    }

    private @Nullable When counted(Row row, @Nullable ZoneId zone) {
        LocalDate day = day(row);
        if (day == null || !row.cell(counter).matches("\\d{1,4}")) return null;
        long elapsed = (long) (Integer.parseInt(row.cell(counter)) - counterBase) * counterSeconds;
        if (!counterElapses) return new When(day.toEpochDay() * Stamp.DAY + elapsed, counterSeconds, Runs.LOCAL);
        if (zone == null)
            throw Reason.READS.refusal(
                    "The intervals are counted from midnight, and the file names no time zone",
                    "Give it with --zone, such as Europe/London");
        return new When(day.atStartOfDay(zone).toEpochSecond() + elapsed, counterSeconds, 0);
    }

    /** {@code end} is 0 for the start and 1 for the end. A lone time takes the row's date. */
    private @Nullable Stamp stamp(Row row, int end) {
        if (range < 0 && date[end] >= 0 && (time[end] < 0 || time[end] == date[end]))
            return dates.stamp(end == 0 ? dateText(row) : row.cell(date[end]));
        List<String> ends = range < 0 ? List.of() : Range.split(row.cell(range));
        String text = range < 0 ? row.cell(time[end]) : ends.size() > 1 ? ends.get(end) : "";
        if (militaryTime && text.matches("\\d{1,4}"))
            text = Integer.parseInt(text) / 100 + ":" + ("0" + text).substring(text.length() - 1);
        Stamp own = dates.stamp(text);
        if (own == null || own.date() != null) return own;
        LocalDate day = end == 1 && date[end] >= 0 ? dates.date(row.cell(date[end])) : day(row);
        return new Stamp(day, own.second(), own.offset());
    }
}
