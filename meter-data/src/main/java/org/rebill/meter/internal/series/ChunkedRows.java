package org.rebill.meter.internal.series;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.rebill.meter.internal.source.Progress;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/**
 * Reads a table as bytes, a chunk of the file to each core. Chunks are taken up in file order, and each row that does not
 * follow the plan goes to the general reader, so both give the same reads and the same errors.
 */
final class ChunkedRows {
    private record Parsing(Future<Chunk> chunk, long until) {}

    private final Table table;
    private final RowPlan plan;
    private final TableReads general;
    private final Batches batches;
    private final int chunkBytes;
    private final Progress progress;
    private final Queue<ParserMemory> idle = new ConcurrentLinkedQueue<>();

    /** Where the next row begins, and its line. */
    private long position;

    private long line = 1;

    ChunkedRows(Table table, RowPlan plan, TableReads general, Batches batches, int chunkBytes, Progress progress) {
        this.table = table;
        this.plan = plan;
        this.general = general;
        this.batches = batches;
        this.chunkBytes = chunkBytes;
        this.progress = progress;
    }

    void read() {
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try (FileChannel file = FileChannel.open(table.file().path())) {
            if (!skipHeader() || !readChunks(file, pool)) table.sheet().scanFrom(position, line, this::row);
        } catch (IOException e) {
            throw table.file().unreadable(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) throw table.file().unreadable(cause);
            if (e.getCause() instanceof Error error) throw error;
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw table.file().fault(0, "Reading was interrupted", "Run it again");
        } finally {
            pool.shutdown();
        }
    }

    private boolean row(Row row) {
        if (row.line() > table.header().line()) general.row(row);
        return true;
    }

    /** Returns false if the header is too far down to find. */
    private boolean skipHeader() {
        byte[] head = table.file().head(4 * ChunkParser.LONGEST_ROW);
        byte[] bytes = Arrays.copyOf(head, head.length + 2);
        bytes[head.length] = '\n';
        int at = head.length > 2 && Arrays.equals(head, 0, 3, "\uFEFF".getBytes(UTF_8), 0, 3) ? 3 : 0;
        while (line <= table.header().line()) {
            int next = CsvBytes.endOfRow(bytes, at, head.length, plan.delimiter());
            if (next >= head.length) return false;
            line += CsvBytes.lineBreaks(bytes, at, next);
            at = next;
            position = at;
        }
        position = at;
        return true;
    }

    /** Returns false if a row is too long to find the end of, so that the general reader must take the rest. */
    private boolean readChunks(FileChannel file, ExecutorService pool)
            throws IOException, ExecutionException, InterruptedException {
        long size = file.size();
        if (size <= chunkBytes) return readUntil(size, file);
        ChunkSize chunks = new ChunkSize(chunkBytes, size);
        Deque<Parsing> ahead = new ArrayDeque<>();
        long next = parseAhead(file, pool, position, chunks, ahead);
        while (!ahead.isEmpty()) {
            Parsing due = ahead.remove();
            Chunk chunk = due.chunk().get();
            chunks.fit(chunk);
            next = parseAhead(file, pool, next, chunks, ahead);
            if (position >= due.until()) continue;
            if (chunk.start() == position && !takeUp(chunk, file)) return false;
            if (!readUntil(Math.min(size, due.until()), file)) return false;
            progress.at("Reading " + table.file().name(), position, size);
        }
        return true;
    }

    /** On this thread, for what a chunk has left or began wrongly. Returns false as {@link #readChunks} does. */
    private boolean readUntil(long until, FileChannel file) throws IOException {
        while (position < until) {
            long before = position;
            if (!takeUp(parse(file, position, true, until), file) || position == before) return false;
        }
        return true;
    }

    /** Returns where the chunks that are under way end. */
    private long parseAhead(FileChannel file, ExecutorService pool, long from, ChunkSize chunks, Deque<Parsing> ahead)
            throws IOException {
        int bytes = chunks.bytes();
        long next = from;
        for (long size = file.size(); next < size && ahead.size() < chunks.chunksAhead(); next += bytes) {
            long start = next;
            boolean beginsRow = start == position;
            ahead.add(new Parsing(pool.submit(() -> parse(file, start, beginsRow, start + bytes)), start + bytes));
        }
        return next;
    }

    private Chunk parse(FileChannel file, long from, boolean beginsRow, long until) throws IOException {
        ParserMemory memory = idle.poll();
        if (memory == null) memory = new ParserMemory();
        Chunk chunk = new ChunkParser(plan, batches, (int) (until - from), memory).parse(file, from, beginsRow, until);
        idle.add(memory);
        return chunk;
    }

    /** Returns whether the chunk ends where it should. */
    private boolean takeUp(Chunk chunk, FileChannel file) throws IOException {
        // The encoding gets its note, though the text that shows it is not used.
        if (!chunk.isAscii()) table.sheet().decoder.charset();
        for (Chunk.Part part : chunk.parts()) {
            if (part instanceof Chunk.OddRows odd) {
                readGenerally(odd.bytes().toByteArray(), odd.line());
            } else if (part instanceof Chunk.Batch batch && !batches.take(batch, line)) {
                ByteBuffer bytes = ByteBuffer.allocate((int) (batch.end() - batch.start()));
                while (bytes.hasRemaining() && file.read(bytes, batch.start() + bytes.position()) >= 0) {}
                readGenerally(bytes.array(), batch.line());
            }
        }
        position = chunk.end();
        line += chunk.lines();
        return chunk.isWhole();
    }

    private void readGenerally(byte[] rows, long lineInChunk) {
        Charset charset = CsvBytes.isAscii(rows, 0, rows.length)
                ? StandardCharsets.US_ASCII
                : table.sheet().decoder.charset();
        table.sheet().scan(new String(rows, charset), line + lineInChunk, this::row);
    }
}
