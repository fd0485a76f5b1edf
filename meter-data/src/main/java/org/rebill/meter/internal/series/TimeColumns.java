package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.layout.Column;
import org.rebill.meter.internal.layout.Layout;
import org.rebill.meter.internal.layout.PartNames;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.layout.TimeGuess;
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

    TimeColumns(Table table, Layout layout, boolean timesAreEnds, Intake intake) {
        this.table = table;
        List<Integer> owner =
                layout.rows() == Layout.Rows.DAYS ? List.of() : indexes(layout.all(Role.ACCOUNT, Role.METER));
        sample = table.sampledDataLedBy(owner).stream().limit(400).toList();
        Overrides.Labels given = intake.overrides().labels;
        columns = new TimeShape(table, layout, sample, given == null ? timesAreEnds : given == Overrides.Labels.END);
        Column label = layout.columns()
                .get(IntStream.of(columns.range, columns.time[0], columns.time[1], columns.date[0], columns.date[1])
                        .filter(column -> column >= 0)
                        .findFirst()
                        .orElseThrow(() -> table.fault(
                                "No column holds dates, among " + table.headings(),
                                "Name it with --column HEADING=start")));
        utc = Heading.says(label.heading(), "\\b(utc|gmt)\\b(?![-+ ]*\\d)");
        if (columns.numbered != null && columns.numbered.hasHour25())
            intake.note(
                    table.file(),
                    "on the day of 25 hours, the numbers count on from midnight. If 25 is the repeated hour, number it 2X.");
        String zone = Heading.find(label.heading(), "\\b[ecmp][sd]t\\b");
        if (!zone.isEmpty() && intake.overrides().zone == null)
            intake.note(
                    table.file(),
                    "times under " + label.label() + " are read by the local clock. If they keep "
                            + zone.toUpperCase(Locale.ROOT) + " all year, give its offset with --zone.");
        int said = labelFlag(label, given);
        labelFlag = said == PackedReads.UNSAID && timesAreEnds ? PackedReads.ENDING : said;
        dates = new RememberedDates(Dates.of(layout.dateOrder(), table.file()));
        List<Column> series = layout.all(Role.ACCOUNT, Role.METER, Role.CHANNEL, Role.DIRECTION, Role.UNIT);
        midnightClosesDay = !columns.hasBothEnds()
                && !columns.counts()
                && throughFirstMidnight(series).stream()
                        .collect(Collectors.groupingBy(row -> series.stream()
                                .map(column -> PartNames.withoutPeriod(row.cell(column.index())))
                                .filter(cell -> PartNames.in(cell).isEmpty())
                                .toList()))
                        .values()
                        .stream()
                        .anyMatch(this::midnightFollowsItsOwnEvening);
        inclusiveEndDates = columns.date[0] >= 0 && columns.date[1] >= 0 && columns.time[1] < 0 && !endsRepeatStarts();
    }

    private static List<Integer> indexes(List<Column> columns) {
        return columns.stream().map(Column::index).toList();
    }

    /** The sample; or one series' first day, if that opens a read past midnight and its date has a column of its own. */
    private List<Row> throughFirstMidnight(List<Column> series) {
        Stamp first = sample.isEmpty() || dateColumn() < 0 ? null : label(sample.get(0));
        if (first == null || first.second() < 60 || first.second() > Stamp.HOUR) return sample;

        List<Row> own = table.ofOneOwner(indexes(series), Stamp.DAY / first.second() + 1);
        boolean isSampled = own.isEmpty() || sample.contains(own.get(own.size() - 1));
        return isSampled ? sample : own;
    }

    private int labelFlag(Column label, Overrides.@Nullable Labels given) {
        if (columns.hasBothEnds() || columns.counts()) return 0;
        if (given != null) return given == Overrides.Labels.END ? PackedReads.ENDING : 0;
        if (label.role() == Role.TO || (columns.numbered != null && columns.time[1] == label.index()))
            return PackedReads.ENDING;
        return label.role() == Role.FROM
                        || (label.role() == Role.HOUR && Heading.says(label.heading(), TimeGuess.START))
                ? 0
                : PackedReads.UNSAID;
    }

    private String dateText(Row row) {
        return columns.dateText(row);
    }

    boolean areLocal() {
        Stamp first = sample.isEmpty() ? null : label(sample.get(0));
        return !utc && (first == null || first.offset() == null);
    }

    /** Whether a row gives a day, and no time in it. */
    boolean areDays() {
        return columns.time[0] < 0 && columns.time[1] < 0 && columns.range < 0 && !columns.counts();
    }

    private @Nullable Stamp label(Row row) {
        return stamp(
                row,
                columns.hasBothEnds() || columns.time[0] >= 0 || (columns.time[1] < 0 && columns.date[0] >= 0) ? 0 : 1);
    }

    /** Whether, in one series, the day's last read is labelled 00:00 under that same day, and its first is not. */
    private boolean midnightFollowsItsOwnEvening(List<Row> series) {
        List<@Nullable Stamp> labels =
                series.stream().<@Nullable Stamp>map(this::label).toList();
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
                    && Math.max(before.second(), after.second()) == evening.second() - step
                    && !opensItsDay(labels, evening.date(), step)) return true;
        }
        return false;
    }

    /** A second block of the same day begins at 00:00 too, straight after the first one's evening. */
    private static boolean opensItsDay(List<@Nullable Stamp> labels, @Nullable LocalDate day, int step) {
        for (int i = 1; i < labels.size(); i++) {
            Stamp one = labels.get(i - 1);
            Stamp next = labels.get(i);
            if (one != null
                    && next != null
                    && Objects.equals(one.date(), day)
                    && Objects.equals(next.date(), day)
                    && Math.min(one.second(), next.second()) == 0
                    && Math.max(one.second(), next.second()) == step) return true;
        }
        return false;
    }

    /** Some files give the date only on each day's first row. Rows must come in file order. */
    Row withDate(Row row) {
        int column = dateColumn();
        if (column < 0) return row;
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
                columns.numbered != null
                        ? columns.numbered.column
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

    /** Whether the row leaves its date to an earlier one. */
    boolean lacksDate(Row row) {
        return dateColumn() >= 0 && row.cell(dateColumn()).isEmpty();
    }

    /** The column that holds a date by itself; else -1. */
    private int dateColumn() {
        int column = columns.date[0] >= 0 ? columns.date[0] : columns.date[1];
        return column == columns.time[0] || column == columns.time[1] ? -1 : column;
    }

    /** Null if the row has no time that can be read, or one that depends on the meter's zone. Threads may share this. */
    @Nullable
    When inAnyZone(Row row) {
        return columns.numbered != null && columns.numbered.counts() && !columns.numbered.isWallClock(row)
                ? null
                : of(row, null);
    }

    /** With the offset that its row gives. A counter is read at an instant: the end of the row's interval or day, if it gives one. */
    When settled(When written, @Nullable ZoneOffset offset, boolean isCounter) {
        When when = offset == null || (written.flags() & PackedReads.LOCAL) == 0
                ? written
                : new When(
                        written.start() - offset.getTotalSeconds(),
                        written.seconds(),
                        written.flags() & ~PackedReads.LOCAL);
        if (!isCounter) return when;
        int lasts = when.seconds() > 0
                ? when.seconds()
                : areDays() && (when.flags() & PackedReads.ENDING) == 0 ? Stamp.DAY : 0;
        return new When(when.start() + lasts, 0, when.flags() & PackedReads.LOCAL);
    }

    List<Column> columns() {
        return columns.columns;
    }

    /** For a message about a row whose time cannot be read. */
    String text(Row row) {
        return Table.shortened(columns.columns.stream()
                .map(column -> row.cell(column.index()))
                .collect(Collectors.joining(" "))
                .strip());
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
        if (columns.numbered != null && columns.counts()) {
            LocalDate day = day(row);
            return day == null ? null : columns.numbered.counted(row, day, zone);
        }
        boolean both = columns.hasBothEnds();
        Stamp first = label(row);
        if (first == null || first.date() == null) return null;
        if (midnightClosesDay && first.second() == 0) first = new Stamp(first.date(), Stamp.DAY, first.offset());
        int flags = labelFlag | (first.offset() == null && !utc ? PackedReads.LOCAL : 0);
        if (labelFlag == PackedReads.UNSAID && first.second() == Stamp.DAY) flags |= PackedReads.ENDING;
        // A meter may stamp a read's first second, or its last.
        long start = seconds(first) - (first.second() % 60 == 1 ? 1 : 0);
        if (labelFlag == PackedReads.ENDING)
            start += first.second() < 0 ? (areDays() ? Stamp.DAY : 0) : toWholeEnd(first.second()) - first.second();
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

    /** {@code end} is 0 for the start and 1 for the end. A lone time takes the row's date. */
    private @Nullable Stamp stamp(Row row, int end) {
        if (columns.range < 0
                && columns.date[end] >= 0
                && (columns.time[end] < 0 || columns.time[end] == columns.date[end]))
            return dates.stamp(end == 0 ? dateText(row) : row.cell(columns.date[end]));
        List<String> ends = columns.range < 0 ? List.of() : TimeRange.split(row.cell(columns.range));
        String text = columns.range < 0 ? row.cell(columns.time[end]) : ends.size() > 1 ? ends.get(end) : "";
        if (columns.numbered != null && columns.numbered.column == columns.time[end])
            text = columns.numbered.clock(row);
        Stamp own = dates.stamp(text);
        if (own == null || own.date() != null) return own;
        LocalDate day = end == 1 && columns.date[end] >= 0 ? dates.date(row.cell(columns.date[end])) : day(row);
        return new Stamp(day, own.second(), own.offset());
    }
}
