package org.rebill.meter.internal.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rebill.meter.internal.layout.Meaning;
import org.rebill.meter.internal.source.Decoder;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Stamp;
import org.rebill.meter.internal.table.Table;

/** Puts the byte-level reader's batches into the store. The general reader says what their cells mean. */
final class Batches implements ChunkParser.Judge {
    private static final int MOST_SOURCES = 200_000;

    private record Source(Row cells, RowSource said) {}

    private final RowPlan plan;
    private final TableReads general;
    private final TimeColumns times;
    private final HeadedRows block;
    private final Decoder decoder;
    private final InputFile file;
    private final Intake intake;
    private final Map<String, Source> sources = new HashMap<>();

    /** The count of headers and captions when those sources were looked up. */
    private long interruptions;

    Batches(Table table, RowPlan plan, TableReads general, TimeColumns times, HeadedRows block, Intake intake) {
        this.plan = plan;
        this.general = general;
        this.times = times;
        this.block = block;
        this.intake = intake;
        decoder = table.sheet().decoder;
        file = table.file();
    }

    @Override
    public void time(KnownCells cells) {
        Charset charset = cells.isAscii() ? StandardCharsets.US_ASCII : decoder.settledCharset();
        if (charset == null) return;
        Row row = cells.row(0, plan, charset);
        LocalDate day = times.day(row);
        TimeColumns.When when = day == null
                ? null
                : plan.daySeconds() > 0
                        ? new TimeColumns.When(day.toEpochDay() * Stamp.DAY, plan.daySeconds(), PackedReads.LOCAL)
                        : times.inAnyZone(row);
        if (when == null || times.lacksDate(row)) return;
        cells.start = when.start();
        cells.tag = PackedReads.tag(general.fileNumber, when.seconds(), when.flags());
        cells.mayBeTotal = !times.hasTime(row);
        cells.usable = true;
    }

    /** A zero that is marked as missing is no read. */
    @Override
    public boolean isUsableSource(KnownCells cells) {
        return !block.marks.isMarkedMissing(cells.row(0, plan, UTF_8));
    }

    /** Returns false, with nothing stored, if the general reader must read these rows. */
    boolean take(Chunk.Batch batch, long chunkLine) {
        if (!general.isUnder(block)) return false;
        if (interruptions != general.interruptions || sources.size() > MOST_SOURCES) sources.clear();
        interruptions = general.interruptions;
        IdentityHashMap<SourceRows, Source> found =
                new IdentityHashMap<>(batch.sources().size());
        for (SourceRows rows : batch.sources()) {
            Source source = source(rows, chunkLine);
            if (!canTake(rows, source.said())) return false;
            found.put(rows, source);
        }
        for (SourceRows rows : batch.sources())
            enter(rows, requireNonNull(found.get(rows)).said(), chunkLine);

        Map<StoredSeries, List<long[]>> blocks = new LinkedHashMap<>();
        Track last = null;
        for (Track track : batch.tracks()) {
            Source source = requireNonNull(found.get(track.source));
            if (source.said().meter() == null) continue;
            StoredSeries series = convert(track, source, chunkLine);
            blocks.computeIfAbsent(series, unused -> new ArrayList<>(1)).add(track.block);
            series.admit(Scaling.bound(track, factor(meaning(track, source.said()))));
            if (general.givesUnit(block.series.get(track.series), meaning(track, source.said()))
                    && (last == null
                            || track.lastLine > last.lastLine
                            || (track.lastLine == last.lastLine && track.series > last.series))) last = track;
        }
        blocks.forEach((series, own) -> series.add(own.size() == 1 ? own.get(0) : PackedReads.inOrderOfLine(own)));
        general.follow(
                last == null
                        ? null
                        : meaning(last, requireNonNull(found.get(last.source)).said())
                                .unit(),
                batch.lastTime().row(0, plan, charsetOf(batch.lastTime())));
        return true;
    }

    private Charset charsetOf(KnownCells cells) {
        return cells.isAscii() ? StandardCharsets.US_ASCII : decoder.charset();
    }

    private Source source(SourceRows rows, long chunkLine) {
        return sources.computeIfAbsent(rows.cells.text(), unused -> {
            Row row = rows.cells.row(chunkLine + rows.firstLine, plan, charsetOf(rows.cells));
            return new Source(row, general.source(row));
        });
    }

    private static Meaning meaning(Track track, RowSource source) {
        return source.meanings().get(track.series);
    }

    private BigDecimal factor(Meaning meaning) {
        return Scaling.kilo(BigDecimal.ONE, requireNonNull(meaning.unit()).exponent, intake);
    }

    /** A number that was rounded cannot be scaled, and only a counter's may be too large to add up. */
    private boolean canTake(SourceRows rows, RowSource source) {
        if (source.meter() == null) return true;
        for (Track track : rows.tracks) {
            if (track == null) continue;
            Meaning meaning = meaning(track, source);
            if (meaning.unit() == null) return false;
            BigDecimal factor = factor(meaning);
            if (track.magnitudes >= Track.MODEST
                    && !block.series.get(track.series).isCounter()) return false;
            if (factor.compareTo(BigDecimal.ONE) != 0 && (track.rounded || !Scaling.fits(track.magnitudes, factor)))
                return false;
        }
        return true;
    }

    private void enter(SourceRows rows, RowSource source, long chunkLine) {
        if (source.meter() == null) {
            general.ledger.skip(chunkLine + rows.firstLine, source.leftOut(), rows.used + rows.empty);
            return;
        }
        general.ledger.use(rows.used);
        if (rows.empty > 0) general.ledger.skip(chunkLine + rows.firstEmptyLine, TableReads.NO_READ, rows.empty);
        if (rows.totalsExact) intake.note(file, RowValues.TOTALS_AGREE);
        if (rows.totalsRounded) intake.note(file, RowValues.TOTALS_ROUNDED);
    }

    /** Makes a track's block what the general reader would have stored, and returns its series. */
    private StoredSeries convert(Track track, Source source, long chunkLine) {
        ValueColumns own = block.series.get(track.series);
        Meaning meaning = meaning(track, source.said());
        int estimated = block.marks.isEstimated(source.cells()) ? PackedReads.ESTIMATED : 0;
        long[] reads = track.block;
        for (int at = 0; at < reads.length; at += PackedReads.HEAD + (int) reads[at + PackedReads.COUNT]) {
            long tag = reads[at + PackedReads.TAG];
            TimeColumns.When when = new TimeColumns.When(
                    reads[at + PackedReads.START], PackedReads.seconds(tag), PackedReads.flags(tag));
            if (own.day() == null) when = times.settled(when, source.said().offset(), own.isCounter());
            reads[at + PackedReads.START] = when.start();
            reads[at + PackedReads.TAG] = PackedReads.tag(general.fileNumber, when.seconds(), when.flags() | estimated);
            reads[at + PackedReads.LINE] += chunkLine;
        }
        BigDecimal factor = factor(meaning);
        if (factor.compareTo(BigDecimal.ONE) != 0 ? Scaling.multiply(reads, factor) : track.rounded)
            intake.note(file, Scaling.ROUNDED);
        StoredSeries series =
                general.series(requireNonNull(source.said().meter()), own, meaning, reads[PackedReads.START]);
        if (general.isEnergy(own, meaning)) {
            long count = track.count;
            for (BigDecimal sum : track.sums()) {
                BigDecimal kwh = Scaling.kilo(sum, requireNonNull(meaning.unit()).exponent, intake);
                general.totals.add(SeriesKind.of(meaning.unit(), meaning.flow()), kwh, count, kwh.scale());
                count = 0;
            }
        }
        return series;
    }
}
