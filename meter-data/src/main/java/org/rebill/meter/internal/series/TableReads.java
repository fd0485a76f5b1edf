package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Captions;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Numbers;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Sheet;
import org.rebill.meter.internal.table.Stamp;
import org.rebill.meter.internal.table.Table;

/** Reads a table of interval reads into the store: its blocks, its banners and its rows. */
public final class TableReads {
    private static final Set<String> NO_READ =
            Set.of("", "-", "--", "n/a", "na", "#n/a", "null", "nan", "none", "missing");

    /** Small enough to stay in a core's cache between being read and being parsed. */
    public static final int CHUNK_BYTES = 1 << 20;

    private record Opening(MeterLog meter, boolean rate, long firstStart) {}

    final InputFile file;
    final int fileNumber;
    final StatedTotals totals;
    private final Layout layout;
    private final ReadStore store;
    private final Intake intake;
    private final Captions captions;
    private final String description;

    private final Map<Opening, Integer> layers = new HashMap<>();
    private final Map<String, Optional<ZoneId>> zones = new HashMap<>();
    /** What each series holds. It stands until a caption or a header comes, unless rows say it themselves. */
    private final List<Meaning> full = new ArrayList<>();

    private final boolean keyed;
    private HeadedRows block;
    /** How many earlier blocks began as this one does; -1 until its first read. */
    private int layer = -1;

    private @Nullable Unit lastUnit;
    private boolean anyElectric;
    private boolean anyForeign;

    private TableReads(Table table, ReadStore store, Intake intake) {
        this.store = store;
        this.intake = intake;
        file = table.file();
        fileNumber = store.register(file);
        captions = new Captions(table.titles());
        layout = new Layout(table, captions.timesAreEnds, intake);
        layout.times.claimed.stream()
                .map(table.header()::cell)
                .filter(heading -> heading.contains("/"))
                .map(Captions::zone)
                .filter(Objects::nonNull)
                .forEach(zone -> captions.zone = zone);
        block = new HeadedRows(table.header(), layout, captions, intake);
        description = layout.description(block.series);
        keyed = Heading.key(block.header.cell(layout.account)).equals("account");
        totals = new StatedTotals(table.sheet(), intake);
    }

    /** Returns false if the file holds only gas or water. Plain rows are parsed in chunks of so many bytes, unless that is 0. */
    public static boolean read(Table table, ReadStore store, Intake intake, int chunkBytes) {
        if (table.sample().isEmpty()) throw table.fault("The file has a header but no rows", "Add at least one");
        return new TableReads(table, store, intake).read(chunkBytes);
    }

    private boolean read(int chunkBytes) {
        Table table = layout.table;
        Unit unit = block.series.get(0).meaning().or(block.captioned()).unit();
        table.titles().stream()
                .filter(Captions::isTotal)
                .forEach(row -> totals.stated(
                        row, -1, requireNonNullElse(intake.overrides().unit, requireNonNullElse(unit, Unit.KWH))));
        List<String> ignored = layout.ignored(block.series);
        if (!ignored.isEmpty())
            intake.note(
                    file,
                    "these columns are not used: " + ignored.stream().limit(10).collect(Collectors.joining(", "))
                            + (ignored.size() > 10 ? " and more." : "."));
        block.requireIntervalValues();
        if (chunkBytes > 0 && isPlain())
            new PlainRows(table, layout.account >= 0, this, intake.progress()).read(chunkBytes);
        else table.forEach(this::row);
        totals.endOfFile();
        if (!anyElectric && !anyForeign)
            throw table.fault(
                    "No row below the header has a time and a read",
                    "Check the columns with `rebill reads`, and name them with --time-column and --value-column");
        return anyElectric;
    }

    /** Whether rows are {@code start,kwh} or {@code account,start,kwh}, with nothing to infer row by row. */
    private boolean isPlain() {
        Sheet sheet = layout.table.sheet();
        Overrides given = intake.overrides();
        int first = layout.account == 0 ? 1 : 0;
        return block.header.line() == 1
                && block.header.cells().size() == first + 2
                && sheet.delimiter == ','
                && sheet.decoder.isByteWide()
                && layout.times.soleStartColumn() == first
                && block.series.get(0).columns().equals(List.of(first + 1))
                && block.series.get(0).meaning().equals(new Meaning(Unit.KWH, null, false))
                && given.unit == null
                && given.flow == null
                && given.multiplier == null
                && sheet.numbers.hasDecimalPoints();
    }

    /** Whether nothing but plain rows has come, so that the byte-level path may go on. */
    boolean isUnchanged() {
        return block.header.line() == 1
                && captions.account.isEmpty()
                && captions.meter.isEmpty()
                && captions.zone == null
                && captions.multiplier == null
                && !captions.foreign;
    }

    /** The series that a plain row of an account belongs to. */
    StoredSeries plainTrack(String account, long firstStart) {
        MeterLog meter = meter(account, "", "");
        anyElectric = true;
        lastUnit = Unit.KWH;
        return track(meter, SeriesKind.UNDIRECTED, false, firstStart);
    }

    private MeterLog meter(String account, String meterName, String zoneName) {
        MeterId id = new MeterId(
                layout.account < 0 ? captions.account : account, layout.meter < 0 ? captions.meter : meterName, keyed);
        MeterLog meter = store.meter(
                id,
                file,
                zoneName.isEmpty()
                        ? captions.zone
                        : zones.computeIfAbsent(zoneName, name -> Optional.ofNullable(Captions.zone(name)))
                                .orElse(null));
        if (meter.layouts.add(description)) meter.shownZone = layout.times.firstOffset();
        return meter;
    }

    private MeterLog meter(Row row) {
        return meter(row.cell(layout.account), row.cell(layout.meter), row.cell(layout.zone));
    }

    private StoredSeries track(MeterLog meter, SeriesKind role, boolean rate, long start) {
        if (layer < 0) layer = layers.merge(new Opening(meter, rate, start), 1, Integer::sum) - 1;
        return meter.track(new StoredSeries.Key(role, rate, role == SeriesKind.UNDIRECTED ? layer : 0));
    }

    void row(Row written) {
        Row row = layout.times.withDate(written);
        LocalDate day = layout.times.day(row);
        if (day == null || (!layout.times.hasTime(row) && Captions.isTotal(row))) {
            outsideTheData(row);
            return;
        }
        Meaning described = block.described(row);
        if (described.foreign() || block.series.get(0).meaning().foreign() || captions.foreign) {
            if (!anyForeign) intake.note(file, "its reads of gas or water are left out.");
            anyForeign = true;
            return;
        }
        anyElectric = true;
        block.requireMultiplier(row);
        MeterLog meter = meter(row);
        if (full.isEmpty() || !layout.descriptors.isEmpty()) {
            full.clear();
            for (Layout.ValueColumns own : block.series) full.add(block.meaning(own, described, row));
        }
        try {
            if (row.width() > block.header.cells().size()
                    || row.cells().size() <= block.series.get(0).columns().get(0))
                throw row.misfit(block.header).refusal();
            for (int i = 0; i < block.series.size(); i++) {
                if (block.series.get(i).day() == null)
                    read(row, block.series.get(i).columns(), full.get(i), meter);
                else readDay(row, day, requireNonNull(block.series.get(i).day()), full.get(i), meter, i == 0);
            }
        } catch (RefusalException e) {
            meter.refuse(Fault.first(e).at(file.name(), row.line()));
        }
    }

    private void outsideTheData(Row row) {
        full.clear();
        int valueColumn = block.series.get(0).columns().get(0);
        if (Table.isHeader(row)
                && row.width() > valueColumn
                && (row.width() == block.header.width() || row.width() > 2)) {
            block = block.under(row);
            layer = -1;
        } else if (Captions.isTotal(row)) {
            totals.stated(row, layout.total >= 0 ? layout.total : valueColumn, lastUnit);
        } else if (!captions.read(row) && Numbers.looksLikeOne(row.cell(valueColumn))) {
            // A sum with no label stands alone under its column.
            if (row.filled().size() == 1 && anyElectric) totals.stated(row, valueColumn, lastUnit);
            else meter(row).refuse(Fault.first(notATime(row)).at(file.name(), row.line()));
            anyElectric = true;
        }
    }

    private RefusalException notATime(Row row) {
        return Reason.READS.refusal(
                "\"" + layout.times.text(row) + "\" is not a time",
                "Write it as the other rows do, or as 2004-03-01 00:15");
    }

    private void read(Row row, List<Integer> columns, Meaning meaning, MeterLog meter) {
        TimeColumns.When when = layout.times.of(row, meter.zone());
        if (when == null) throw notATime(row);
        store(row, columns, meaning, meter, when, false);
    }

    /** A read that the file spreads over its time-of-use periods. Null unless each filled cell is a number. */
    private @Nullable BigDecimal addedUp(Row row, List<Integer> columns) {
        BigDecimal sum = null;
        for (int column : columns) {
            BigDecimal number = layout.table.sheet().numbers.parse(row.cell(column));
            if (number == null && !isNoRead(row.cell(column))) return null;
            if (number != null) sum = sum == null ? number : sum.add(number);
        }
        return sum;
    }

    private static boolean isNoRead(String cell) {
        return NO_READ.contains(cell.toLowerCase(Locale.ROOT));
    }

    private void readDay(Row row, LocalDate day, DayColumns columns, Meaning meaning, MeterLog meter, boolean checked) {
        List<Integer> cells = columns.in(row);
        int filled = cells.size();
        while (filled > 0 && isNoRead(row.cell(cells.get(filled - 1)))) filled--;
        ZoneId zone = meter.zone();
        long lasts = (long) filled * columns.seconds();
        // A day with as many reads as it has intervals counts them from midnight; any other goes by the wall clock.
        boolean counted = zone != null
                && lasts != Stamp.DAY
                && new Span(day, day).end(zone) - new Span(day, day).start(zone) == lasts;
        if (lasts > Stamp.DAY && !counted)
            throw Reason.READS.refusal(
                    "This day has 25 hours of reads",
                    zone == null
                            ? "Give the meter's zone with --zone"
                            : "Check --zone, in which the clocks do not go back on that day");
        long midnight = counted ? day.atStartOfDay(zone).toEpochSecond() : day.toEpochDay() * Stamp.DAY;
        boolean misadded = checked && !addsUp(row, columns);
        for (int i = 0; i < filled; i++) {
            TimeColumns.When when = new TimeColumns.When(
                    midnight + (long) i * columns.seconds(), columns.seconds(), counted ? 0 : PackedReads.LOCAL);
            store(row, List.of(cells.get(i)), meaning, meter, when, misadded);
        }
    }

    private boolean addsUp(Row row, DayColumns columns) {
        Numbers numbers = layout.table.sheet().numbers;
        BigDecimal stated = intake.overrides().ignoreTotals ? null : numbers.parse(row.cell(layout.total));
        if (stated == null) return true;
        EnergySums tally = new EnergySums();
        for (int column : columns.in(row)) {
            BigDecimal value = numbers.parse(row.cell(column));
            if (value != null)
                tally.add(
                        SeriesKind.DELIVERED,
                        value,
                        1,
                        value.stripTrailingZeros().scale());
        }
        Optional<BigDecimal> sum = tally.matching(stated);
        sum.ifPresent(found -> intake.note(
                file,
                found.compareTo(stated) == 0
                        ? "rows agree with their own totals."
                        : "some rows differ from their own totals by rounding."));
        return sum.isPresent();
    }

    private void store(
            Row row, List<Integer> columns, Meaning meaning, MeterLog meter, TimeColumns.When when, boolean misadded) {
        BigDecimal number = addedUp(row, columns);
        if (number == null && columns.stream().allMatch(column -> isNoRead(row.cell(column)))) return;
        if (number != null && number.signum() == 0 && block.isMarkedMissing(row)) return;
        Unit unit = requireNonNull(meaning.unit());
        SeriesKind role = SeriesKind.of(unit, meaning.flow());
        if (!unit.isReactive()) lastUnit = unit;
        long value = misadded ? PackedReads.MISADDED : PackedReads.UNUSABLE;
        if (number != null && !misadded) {
            BigDecimal kilo = Scaling.kilo(number, unit.exponent, intake);
            value = Scaling.stored(kilo, file, intake);
            if (!unit.isRate()) totals.add(role, kilo, 1, kilo.scale());
        }
        track(meter, role, unit.isRate(), when.start())
                .add(
                        when.start(),
                        PackedReads.tag(fileNumber, when.seconds(), when.flags() | block.quality(row)),
                        row.line(),
                        value);
    }
}
