package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.measure.Reads;

/** Reads the rows that begin in one stretch of a file by its plan, with no object made for a row. It is used once. */
final class ChunkParser {
    /** How far a row may run on past its chunk. */
    static final int LONGEST_ROW = 1 << 14;

    /** Java reads into a buffer of its own first, which stays in the cache if it is small. */
    private static final int READ_AT_ONCE = 1 << 17;

    private static final int ODD = CsvBytes.ODD;

    /** After so many times in a row that do not go by their clocks, it stops trying. */
    private static final int MOST_MISFITS = 200;

    /** How long it waits after finding no like rows, as where an unused column changes in each. */
    private static final int REST_ROWS = 16;

    /**
     * Each odd row ends a batch, so in a file sorted by time nearly every read may have a track of its own, at some 250
     * bytes. A chunk is cut short once it has this many, which keeps those in hand to an eighth of the heap or so.
     */
    private static final long MOST_TRACKS =
            Runtime.getRuntime().maxMemory() / 4096 / Runtime.getRuntime().availableProcessors();

    /** What the general reader makes of cells. It is asked from any thread, and only once for the same bytes. */
    interface Judge {
        /** Settles the start and the tag, and whether they are usable. */
        void time(KnownCells cells);

        boolean isUsableSource(KnownCells cells);
    }

    private final RowPlan plan;
    private final Judge judge;
    private final RowPlan.Step[] steps;
    private final int lastTimeColumn;
    private final int[][] series;
    private final byte delimiter;
    private final int required;

    private final RowNumbers numbers;
    private final byte[] bytes;
    private final int room;
    private final LikeRows like;
    private final ParserMemory memory;
    private final KnownCells sources;
    private final KnownCells times;

    private List<SourceRows> batchSources = new ArrayList<>();
    private List<Track> batchTracks = new ArrayList<>();
    private KnownCells lastTime;
    private KnownCells lastSource;
    private int lastSeconds;

    /** The minutes between the last two reads of a source, and how many rows must pass before like rows are looked for. */
    private int stepMinutes;

    private int rest;
    private long line;
    private boolean isAscii = true;

    ChunkParser(RowPlan plan, Judge judge, int chunkBytes, ParserMemory memory) {
        this.plan = plan;
        this.judge = judge;
        this.memory = memory;
        steps = plan.steps().toArray(new RowPlan.Step[0]);
        int timeColumn = -1;
        for (RowPlan.Step step : steps) {
            if (step.purpose() == RowPlan.Purpose.TIME) timeColumn = step.column();
        }
        lastTimeColumn = timeColumn;
        series = plan.series().toArray(new int[0][]);
        delimiter = plan.delimiter();
        required = plan.required();
        numbers = new RowNumbers(plan);
        room = chunkBytes + LONGEST_ROW;
        // The slack lets known cells be compared past the last row.
        memory.prepare(room + KnownCells.LONGEST + Long.BYTES);
        bytes = memory.bytes;
        sources = lastSource = memory.sources;
        times = lastTime = memory.times;
        like = new LikeRows(bytes, plan);
    }

    /** Of the rows that begin before {@code until}. Unless {@code from} is known to begin one, the first line after it is taken to. */
    Chunk parse(FileChannel file, long from, boolean beginsRow, long until) throws IOException {
        long origin = beginsRow ? from : from - 1;
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        int count = 0;
        while (buffer.position() < room && count >= 0)
            count = file.read(
                    buffer.limit(Math.min(room, buffer.position() + READ_AT_ONCE)), origin + buffer.position());
        int size = buffer.position();
        bytes[size] = '\n';
        bytes[size + 1] = 0;
        int first = 0;
        if (!beginsRow) {
            while (bytes[first] != '\n') first++;
            first++;
        }
        return rows(origin, first, (int) Math.min(size, until - origin), size, count < 0);
    }

    private Chunk rows(long origin, int first, int stop, int size, boolean endsFile) {
        List<Chunk.Part> parts = new ArrayList<>();
        // Only a row that ends in the file's own line break, or the file's end, is sure to be whole.
        int whole = size;
        while (!endsFile && whole > 0 && bytes[whole - 1] != '\n') whole--;
        int at = first;
        long tracks = 0;
        while (at < Math.min(stop, whole)) {
            int from = at;
            long firstLine = line;
            int end = Math.min(stop, whole);
            for (int next; at < end && (next = row(at, end)) != ODD; line++) at = next;
            tracks += Math.max(batchTracks.size(), batchSources.size());
            if (!batchSources.isEmpty()) parts.add(batch(origin + from, origin + Math.min(at, size), firstLine));
            if (at >= end) break;
            if (tracks > MOST_TRACKS) return new Chunk(origin + first, origin + at, line, parts, true, isAscii);

            int next = CsvBytes.endOfRow(bytes, at, size, delimiter);
            if (next > whole && !endsFile) break;
            next = Math.min(next, size);
            addOdd(parts, at, next);
            line += CsvBytes.lineBreaks(bytes, at, next);
            at = next;
        }
        return new Chunk(origin + first, origin + at, line, parts, at >= stop, isAscii);
    }

    private void addOdd(List<Chunk.Part> parts, int from, int to) {
        Chunk.Part before = parts.isEmpty() ? null : parts.get(parts.size() - 1);
        ByteArrayOutputStream rows =
                before instanceof Chunk.OddRows odd ? odd.bytes() : new ByteArrayOutputStream(to - from);
        if (rows.size() == 0) parts.add(new Chunk.OddRows(rows, line));
        rows.write(bytes, from, to - from);
    }

    private Chunk.Batch batch(long start, long end, long line) {
        for (Track track : batchTracks) track.block = track.runs.drain();
        for (SourceRows source : batchSources) source.cells.source = null;
        Chunk.Batch batch = new Chunk.Batch(start, end, line, batchSources, batchTracks, lastTime);
        batchSources = new ArrayList<>();
        batchTracks = new ArrayList<>();
        return batch;
    }

    /** Reads one row, or more that begin before {@code end}, and returns where the next begins. An odd row leaves no trace. */
    private int row(int from, int end) {
        byte[] in = bytes;
        RowPlan.Step[] all = steps;
        KnownCells source = sources;
        KnownCells time = times;
        int at = from;
        int timeAt = 0;
        int numberAt = 0;
        int numberEnd = 0;
        for (int i = 0; i < all.length; i++) {
            RowPlan.Step step = all[i];
            RowPlan.Purpose purpose = step.purpose();
            if (purpose == RowPlan.Purpose.NUMBER) {
                numberAt = at;
                at = numbers.read(in, at, step.number());
                numberEnd = at;
            } else if (purpose == RowPlan.Purpose.TIME || purpose == RowPlan.Purpose.SOURCE) {
                KnownCells before = purpose == RowPlan.Purpose.TIME ? time : source;
                KnownCells cells = before.expectedAt(in, at);
                if (cells == null && (cells = learn(before, step, at)) == null) return ODD;
                if (purpose == RowPlan.Purpose.TIME) {
                    time = cells;
                    timeAt = at;
                } else source = cells;
                at += cells.length - 1;
            } else {
                at = skip(at, purpose == RowPlan.Purpose.EMPTY);
            }
            if (at == ODD) return ODD;
            if (in[at] == delimiter) at++;
            else if (i + 1 < required || (in[at] != '\n' && in[at] != '\r')) return ODD;
        }
        while (in[at] == delimiter) at++;
        if (in[at] == '\r') at++;
        if (in[at] != '\n') return ODD;

        if (!time.usable && !isUsableTime(time)) return ODD;
        if (time.mayBeTotal && speaksOfATotal(from, at)) return ODD;
        if (plan.daySeconds() > 0 && !isWholeDay()) return ODD;
        SourceRows rows = source.source;
        if (rows == null && (rows = open(source)) == null) return ODD;
        keep(rows, time);
        boolean goesOn = source == lastSource && time.clocks != null && numbers.values.length == 1;
        if (goesOn && time == lastTime) stepMinutes = (time.secondsLater - lastSeconds) / 60;
        if (source != lastSource) lastSource = source;
        if (time != lastTime) lastTime = time;
        lastSeconds = time.secondsLater;
        if (goesOn && stepMinutes > 0 && --rest < 0)
            return likeRows(new LikeRows.Model(from, timeAt, numberAt, numberEnd, at + 1), rows, time, end);
        return at + 1;
    }

    private int likeRows(LikeRows.Model row, SourceRows rows, KnownCells time, int end) {
        Track track = rows.tracks[0];
        ClockDigits clocks = requireNonNull(time.clocks);
        rest = 0;
        if (track == null || stepMinutes % ClockDigits.MOVE != 0 || lastSeconds / 60 + stepMinutes > clocks.reach)
            return row.end();
        int next = like.read(row, clocks, lastSeconds / 60, stepMinutes, end);
        if (like.count == 0) rest = REST_ROWS;
        track.add(time.start + lastSeconds + stepMinutes * 60L, stepMinutes * 60L, time.tag, line + 1, like);
        rows.used += like.count;
        line += like.count;
        lastSeconds += like.count * stepMinutes * 60;
        return next;
    }

    private int skip(int from, boolean mustBeEmpty) {
        int end = CsvBytes.endOfField(bytes, from, delimiter);
        if (end == ODD || (mustBeEmpty && end != from && (end != from + 2 || bytes[from] != '"'))) return ODD;
        isAscii &= CsvBytes.isAscii(bytes, from, end);
        return end;
    }

    private @Nullable KnownCells learn(KnownCells before, RowPlan.Step step, int from) {
        int end = CsvBytes.endOfField(bytes, from, delimiter);
        for (int column = 1; column < step.columns() && end != ODD; column++) {
            if (bytes[end] == delimiter) end = CsvBytes.endOfField(bytes, end + 1, delimiter);
            else if (step.purpose() == RowPlan.Purpose.TIME) return null;
        }
        if (end == ODD || end - from >= KnownCells.LONGEST) return null;
        byte[] text = Arrays.copyOfRange(bytes, from, end + 1);
        KnownCells cells = step.column() == lastTimeColumn && memory.misfits < MOST_MISFITS
                ? anyTimeOfDay(before, text, step.column())
                : null;
        if (cells == null || !cells.standsAt(bytes, from)) cells = before.child(text, null, step.column());
        if (!cells.settled) memory.known++;
        before.meet(cells);
        return cells;
    }

    /** Null unless the general reader finds that the earliest and the latest of like texts differ by their clocks alone. */
    private @Nullable KnownCells anyTimeOfDay(KnownCells before, byte[] text, int column) {
        for (boolean isRange : new boolean[] {false, true}) {
            ClockDigits clocks = ClockDigits.in(text, isRange);
            if (clocks == null || clocks.reach == 0) continue;
            KnownCells earliest = before.child(clocks.earliest, clocks, column);
            if (!earliest.settled) {
                memory.known++;
                KnownCells latest = before.trial(clocks.latest(), column);
                earliest.usable = isUsableTime(earliest)
                        && isUsableTime(latest)
                        && latest.tag == earliest.tag
                        && latest.start - earliest.start == clocks.reach * 60L;
            }
            if (earliest.usable) {
                memory.misfits = 0;
                return earliest;
            }
        }
        memory.misfits++;
        return null;
    }

    private boolean isUsableTime(KnownCells time) {
        if (!time.settled) judge.time(time);
        time.settled = true;
        return time.usable;
    }

    /** A row with no time of day is a total if any cell says so. */
    private boolean speaksOfATotal(int from, int to) {
        for (int at = from; at + 2 < to; at++) {
            int word = (bytes[at] | 0x20) << 16 | (bytes[at + 1] | 0x20) << 8 | (bytes[at + 2] | 0x20);
            if (word == ('t' << 16 | 'o' << 8 | 't')) return true;
            if (word == ('s' << 16 | 'u' << 8 | 'm') && !Character.isLetter(bytes[at + 3])) return true;
        }
        return false;
    }

    /** Whether a row for a day has all its reads, and they come to its total or to within their own rounding of it. */
    private boolean isWholeDay() {
        for (int[] reads : series) {
            for (int number : reads) {
                if (numbers.places[number] == RowNumbers.ABSENT) return false;
            }
        }
        int total = plan.dayTotal();
        if (total < 0 || numbers.places[total] == RowNumbers.ABSENT) return true;
        long sum = 0;
        int places = 0;
        for (int number : series[0]) {
            if (Math.abs(numbers.values[number]) >= Track.MODEST) return false;
            sum += numbers.values[number];
            places = Math.max(places, numbers.places[number]);
        }
        if (Math.max(places, numbers.places[total]) > Reads.SCALE) return false;
        long difference = Math.abs(numbers.values[total] - sum);
        long lastDigit = BigDecimal.ONE.movePointRight(Reads.SCALE - places).longValue();
        boolean isRounding = sum % 1_000_000 != 0
                && difference <= series[0].length * lastDigit / 2
                && difference <= Math.abs(sum) / 100;
        return difference == 0 || isRounding;
    }

    private @Nullable SourceRows open(KnownCells source) {
        if (!source.settled) source.usable = judge.isUsableSource(source);
        source.settled = true;
        if (!source.usable) return null;
        SourceRows rows = new SourceRows(source, line, series.length);
        source.source = rows;
        batchSources.add(rows);
        return rows;
    }

    private void keep(SourceRows rows, KnownCells time) {
        boolean any = false;
        for (int index = 0; index < series.length; index++) {
            int[] reads = series[index];
            long start = time.start + time.secondsLater;
            for (int i = 0; i < reads.length; i++, start += plan.daySeconds()) {
                int places = numbers.places[reads[i]];
                if (places == RowNumbers.ABSENT) continue;
                Track track = rows.tracks[index];
                if (track == null) track = lend(rows, index);
                track.add(start, time.tag, line, numbers.values[reads[i]], places);
                if (places > Reads.SCALE && numbers.fine[reads[i]] != 0)
                    track.addRounding(numbers.fine[reads[i]], numbers.negative[reads[i]]);
                any = true;
            }
        }
        if (any) rows.used++;
        else if (rows.empty++ == 0) rows.firstEmptyLine = line;
        if (plan.dayTotal() >= 0) noteTotal(rows);
    }

    private void noteTotal(SourceRows rows) {
        if (numbers.places[plan.dayTotal()] == RowNumbers.ABSENT) return;
        long sum = 0;
        for (int number : series[0]) sum += numbers.values[number];
        if (sum == numbers.values[plan.dayTotal()]) rows.totalsExact = true;
        else rows.totalsRounded = true;
    }

    /** A fleet sorted by account needs only a few. */
    private Track lend(SourceRows rows, int index) {
        List<PackedReads> spare = memory.spare;
        if (spare.size() == batchTracks.size()) spare.add(new PackedReads());
        Track track = new Track(rows, index, spare.get(batchTracks.size()));
        rows.tracks[index] = track;
        batchTracks.add(track);
        return track;
    }
}
