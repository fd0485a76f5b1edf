package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.meter.internal.layout.DayColumns;
import org.rebill.meter.internal.layout.Layout;
import org.rebill.meter.internal.layout.Layouts;
import org.rebill.meter.internal.layout.Meaning;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Ledger;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Captions;
import org.rebill.meter.internal.table.Quantity;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Stamp;
import org.rebill.meter.internal.table.Table;

/** Reads a table of interval reads into the store by its layout: its blocks, its banners and its rows. */
public final class TableReads {
    /** Small enough to stay in a core's cache between being read and being parsed. */
    public static final int CHUNK_BYTES = 1 << 20;

    static final String NO_READ = "no read in it";

    private record Opening(MeterLog meter, StoredSeries.Form form, long firstStart) {}

    final int fileNumber;
    final StatedTotals totals;
    final Ledger.Entry ledger;

    /** How many rows have come that are no data, and may change what later rows mean. */
    long interruptions;

    private final Table table;
    private final InputFile file;
    private final Layout layout;
    private final Layouts layouts;
    private final TimeColumns times;

    private final Intake intake;
    private final Captions captions;
    private final RowMeters meters;
    private final RowValues values;
    private final Map<Opening, Integer> layers = new HashMap<>();
    private final Map<List<String>, HeadedRows> blocks = new HashMap<>();

    /** What each series holds. It stands until a caption or a header comes, or a row says otherwise. */
    private final List<Meaning> meanings = new ArrayList<>();

    private Meaning lastDescribed = Meaning.NONE;
    private HeadedRows block;

    /** How many earlier blocks began as this one does; -1 until its first read. */
    private int layer = -1;

    private @Nullable Unit lastUnit;
    /** Of a caption that names another zone, with no read after it; else 0. */
    private long zoneLine;

    private boolean anyElectric;
    private boolean anyForeign;

    private TableReads(Table table, Layout layout, Layouts layouts, ReadStore store, Intake intake) {
        this.table = table;
        this.layout = layout;
        this.layouts = layouts;

        this.intake = intake;
        file = table.file();
        fileNumber = store.register(file);
        ledger = intake.ledger().of(file);
        captions = new Captions(table);
        times = new TimeColumns(table, layout, captions.timesAreEnds, intake);
        block = new HeadedRows(table, table.header(), layout, captions, intake);
        blocks.put(table.header().cells(), block);
        meters = new RowMeters(table, block, times, captions, store);
        values = new RowValues(table, intake);
        totals = new StatedTotals(table.sheet(), intake);
    }

    /** Returns false if the file holds only gas or water. Rows are parsed in chunks of so many bytes, unless that is 0. */
    public static boolean read(
            Table table, Layout layout, Layouts layouts, ReadStore store, Intake intake, int chunkBytes) {

        return !layout.foreign() && new TableReads(table, layout, layouts, store, intake).read(chunkBytes);
    }

    private boolean read(int chunkBytes) {
        Unit unit = Stream.of(
                        intake.overrides().unit,
                        block.series.isEmpty() ? null : block.series.get(0).unit(),
                        captions.unit)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Unit.KWH);
        for (Row title : table.titles()) {
            ledger.skip(title.line(), Ledger.HEADING);
            if (Captions.isTotal(title)) totals.stated(title, -1, unit);
        }
        if (table.header().line() > 0) ledger.skip(table.header().line(), Ledger.HEADING);
        RowPlan plan =
                chunkBytes == 0 ? null : RowPlan.of(table, block, times.columns(), !intake.overrides().ignoreTotals);
        if (plan == null) table.forEach(this::row);
        else
            new ChunkedRows(
                            table,
                            plan,
                            this,
                            new Batches(table, plan, this, times, block, intake),
                            chunkBytes,
                            intake.progress())
                    .read();

        meters.refuseUnnamed();
        totals.endOfFile();
        if (zoneLine > 0 && intake.overrides().zone == null)
            throw file.fault(zoneLine, "A zone is named below the reads", "Give it with --zone");
        if (!anyElectric && !anyForeign)
            throw table.fault(
                    "No row below the header has a time and a read",
                    "Name their columns, as with --column HEADING=start and --column HEADING=kwh");
        return anyElectric;
    }

    /** Whether no other header has come since this one. */
    boolean isUnder(HeadedRows header) {
        return block.equals(header);
    }

    /** Takes up after rows that were read as bytes. {@code unit} is that of the last of their reads to give one. */
    void follow(@Nullable Unit unit, Row last) {
        if (unit != null) lastUnit = unit;
        times.withDate(last);
        meanings.clear();
    }

    private StoredSeries.Form form(ValueColumns own, Meaning meaning) {
        if (own.isCounter()) return StoredSeries.Form.COUNTER;
        if (block.isOfPeaks(own)) return StoredSeries.Form.PEAK;
        return requireNonNull(meaning.unit()).isRate() ? StoredSeries.Form.AVERAGE : StoredSeries.Form.ENERGY;
    }

    boolean isEnergy(ValueColumns own, Meaning meaning) {
        return form(own, meaning) == StoredSeries.Form.ENERGY;
    }

    /** Whether a total below its reads would be in their unit. */
    boolean givesUnit(ValueColumns own, Meaning meaning) {
        return !own.isCounter()
                && !block.isOfPeaks(own)
                && !requireNonNull(meaning.unit()).isReactive();
    }

    /** {@code start} is that of the read in hand. */
    StoredSeries series(MeterLog meter, ValueColumns own, Meaning meaning, long start) {
        Unit unit = requireNonNull(meaning.unit());
        SeriesKind kind = SeriesKind.of(unit, meaning.flow());
        StoredSeries.Form form = form(own, meaning);
        if (form == StoredSeries.Form.COUNTER) meter.kwhPerCount = Scaling.kilo(BigDecimal.ONE, unit.exponent, intake);
        if (layer < 0) layer = layers.merge(new Opening(meter, form, start), 1, Integer::sum) - 1;
        return meter.series(
                new StoredSeries.Key(kind, form, kind == SeriesKind.UNDIRECTED ? layer : 0, meaning.part()));
    }

    /** Whose reads a row of data holds, and of what. Refused if the file cannot be read with such a row in it. */
    RowSource source(Row row) {
        Meaning described = meters.withPeriod(row, block.marks.meaning(row));
        boolean foreign = described.other() == Meaning.Other.COMMODITY || block.layout.foreign() || captions.foreign;
        if (foreign || described.other() == Meaning.Other.MEASURE) {
            String what = (foreign ? Meaning.Other.COMMODITY : Meaning.Other.MEASURE).words;
            if (!ledger.skipped.containsKey(what)) intake.note(file, "its reads of " + what + " are left out.");
            anyForeign |= foreign;
            return new RowSource(null, what, List.of(), null);
        }
        if (block.marks.isVoidRead(row)) {
            if (!ledger.skipped.containsKey(Ledger.VOID))
                intake.note(file, "its reads " + Ledger.VOID + " are left out.");
            return new RowSource(null, Ledger.VOID, List.of(), null);
        }
        anyElectric = true;
        zoneLine = 0;
        block.marks.requireUsable(row, described);
        block.requireMultiplier(row);
        MeterLog meter = meters.of(row);
        if (meanings.isEmpty()
                || !described.equals(lastDescribed)
                || !block.marks.unknownUnit(row).isEmpty()) {
            meanings.clear();
            lastDescribed = described;
            for (ValueColumns own : block.series) meanings.add(block.meaning(own, described, row));
        }
        return new RowSource(meter, "", List.copyOf(meanings), meters.offset(row));
    }

    void row(Row written) {
        Row row = times.withDate(written);
        LocalDate day = times.day(row);
        if (day == null || (!times.hasTime(row) && Captions.isTotal(row))) {
            outsideTheData(row);
            return;
        }
        RowSource source = source(row);
        MeterLog meter = source.meter();
        if (meter == null) {
            ledger.skip(row.line(), source.leftOut());
            return;
        }
        for (int i = 0; i < meanings.size(); i++) {
            if (meanings.get(i).unit() == null)
                meanings.set(i, meanings.get(i).in(values.unitInCells(row, block.series.get(i), block)));
        }
        try {
            block.fit.require(row);
            boolean any = false;
            for (int i = 0; i < block.series.size(); i++) {
                ValueColumns own = block.series.get(i);
                any |= own.day() == null
                        ? read(row, own, meanings.get(i), meter, source.offset())
                        : readDay(row, day, own, meanings.get(i), meter, i == 0);
            }
            if (any) ledger.use(1);
            else ledger.skip(row.line(), NO_READ);
        } catch (RefusalException e) {
            refuse(row, e);
        }
    }

    private void refuse(Row row, RefusalException refusal) {
        meters.of(row).refuse(Fault.first(refusal).at(file.name(), row.line()));
        ledger.refuse(1);
    }

    private void outsideTheData(Row row) {
        interruptions++;
        meanings.clear();
        int column = block.totalColumn();
        ZoneId zone = captions.zone;
        if (Table.isHeader(row) && row.width() > column && (row.width() == block.header.width() || row.width() > 2)) {
            block = blocks.computeIfAbsent(
                    row.cells(),
                    unused -> new HeadedRows(table, row, layouts.under(table, layout, row), captions, intake));
            layer = -1;
            ledger.skip(row.line(), Ledger.HEADING);
        } else if (Captions.isTotal(row)) {
            total(row);
        } else if (captions.read(row) || !block.holdsAValue(row)) {
            ledger.skip(row.line(), Ledger.CAPTION);
            if (anyElectric && !Objects.equals(zone, captions.zone) && times.areLocal()) zoneLine = row.line();
        } else if (anyElectric && times.text(row).isEmpty()) {
            unlabelledTotal(row);
        } else {
            anyElectric = true;
            refuse(row, notATime(row));
        }
    }

    /** A sum with no label stands alone under its column. A row that names a meter, and is no sum, has lost its time. */
    private void unlabelledTotal(Row row) {
        try {
            total(row);
        } catch (RefusalException e) {
            if (!meters.isNamedIn(row)) throw e;
            refuse(
                    row,
                    Reason.READS.refusal(
                            "This read has no date or time",
                            "Give it one; or, if the row is a total, check that no reads are lost or add --ignore-totals"));
        }
    }

    private void total(Row row) {
        ValueColumns first = block.series.isEmpty() ? null : block.series.get(0);
        BigDecimal sum = null;
        if (first != null
                && lastUnit != null
                && !lastUnit.isRate()
                && !Quantity.looksLikeOne(row.cell(layout.index(Role.DAY_TOTAL)))) {
            Meaning meaning = Meaning.NONE.in(lastUnit);
            if (first.day() != null)
                sum = first.day().in(row).stream()
                        .flatMap(column -> Stream.ofNullable(
                                values.of(row, column, meaning).kilo()))
                        .reduce(BigDecimal::add)
                        .orElse(null);
            else if (first.parts().columns.size() > 1)
                sum = values.of(row, first.parts(), meaning).kilo();
        }
        if (sum == null) totals.stated(row, block.totalColumn(), lastUnit);
        else totals.statedInParts(row, sum);
        ledger.skip(row.line(), Ledger.TOTAL);
    }

    private RefusalException notATime(Row row) {
        if (times.text(row).isEmpty()) return Reason.READS.refusal("This read has no date or time", "Give it one");
        return Reason.READS.refusal(
                "\"" + times.text(row) + "\" is not a time",
                "Write it as the other rows do, or as 2004-03-01 00:15; if day and month are in another order, give --date-order");
    }

    private boolean read(Row row, ValueColumns own, Meaning meaning, MeterLog meter, @Nullable ZoneOffset offset) {
        TimeColumns.When when = times.of(row, meter.zone());
        if (when == null) throw notATime(row);
        return store(
                row,
                own,
                values.of(row, own.parts(), meaning),
                meaning,
                meter,
                times.settled(when, offset, own.isCounter()));
    }

    private boolean readDay(
            Row row, LocalDate day, ValueColumns own, Meaning meaning, MeterLog meter, boolean checked) {
        DayColumns columns = requireNonNull(own.day());
        List<Integer> cells = columns.in(row);
        int filled = cells.size();
        while (filled > 0 && RowValues.isNoRead(row.cell(cells.get(filled - 1)))) filled--;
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
        if (checked && !values.addUp(row, columns, layout.index(Role.DAY_TOTAL))) values.refuseAsMisadded(row);
        boolean any = false;
        for (int i = 0; i < filled; i++) {
            TimeColumns.When when = new TimeColumns.When(
                    midnight + (long) i * columns.seconds(), columns.seconds(), counted ? 0 : PackedReads.LOCAL);
            any |= store(row, own, values.of(row, cells.get(i), meaning), meaning, meter, when);
        }
        return any;
    }

    /** Returns whether there was a read. */
    private boolean store(
            Row row, ValueColumns own, RowValues.Value value, Meaning meaning, MeterLog meter, TimeColumns.When when) {
        BigDecimal kilo = value.kilo();
        if (value.isAbsent() || (kilo != null && kilo.signum() == 0 && block.marks.isMarkedMissing(row))) return false;
        Unit unit = requireNonNull(meaning.unit());
        if (givesUnit(own, meaning)) lastUnit = unit;
        if (kilo != null && isEnergy(own, meaning))
            totals.add(SeriesKind.of(unit, meaning.flow()), kilo, 1, kilo.scale());
        series(meter, own, meaning, when.start())
                .add(
                        when.start(),
                        PackedReads.tag(
                                fileNumber,
                                when.seconds(),
                                when.flags() | (block.marks.isEstimated(row) ? PackedReads.ESTIMATED : 0)),
                        row.line(),
                        kilo == null ? value.fault() : Scaling.stored(kilo, file, intake));
        return true;
    }
}
