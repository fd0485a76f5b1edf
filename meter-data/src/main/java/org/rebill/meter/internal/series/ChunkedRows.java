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
    private static final int MOST_AHEAD = 128;

    /** What one known text takes, with room for the other threads'. */
    private static final int BYTES_FOR_KNOWN_CELLS = 4096;

    private final Table table;
    private final RowPlan plan;
    private final TableReads general;
    private final Batches batches;
    private final int chunkBytes;
    private final Progress progress;
    private final Queue<ChunkParser> idle = new ConcurrentLinkedQueue<>();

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
        long first = position;
        // Enough to keep the cores busy while this thread loads a tariff, and few enough for a small heap.
        long ahead = Math.max(2, Math.min(MOST_AHEAD, Runtime.getRuntime().maxMemory() / 32 / chunkBytes));
        Deque<Future<Chunk>> parsing = new ArrayDeque<>();
        for (long from = first, next = first; from < size; from += chunkBytes) {
            for (; next < size && parsing.size() < ahead && size > chunkBytes; next += chunkBytes) {
                long start = next;
                parsing.add(pool.submit(() -> parse(file, start, start == first, start + chunkBytes)));
            }
            Chunk chunk = parsing.isEmpty() ? null : parsing.remove().get();
            if (position >= from + chunkBytes) continue;
            if (chunk == null || chunk.start() != position) chunk = parse(file, position, true, from + chunkBytes);
            takeUp(chunk, file);
            if (!chunk.isWhole()) return false;
            progress.at("Reading " + table.file().name(), position, size);
        }
        return true;
    }

    private Chunk parse(FileChannel file, long from, boolean beginsRow, long until) throws IOException {
        ChunkParser parser = idle.poll();
        if (parser == null)
            parser = new ChunkParser(
                    plan, batches, chunkBytes, Runtime.getRuntime().maxMemory() / BYTES_FOR_KNOWN_CELLS);
        Chunk chunk = parser.parse(file, from, beginsRow, until);
        idle.add(parser);
        return chunk;
    }

    private void takeUp(Chunk chunk, FileChannel file) throws IOException {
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
    }

    private void readGenerally(byte[] rows, long lineInChunk) {
        Charset charset = CsvBytes.isAscii(rows, 0, rows.length)
                ? StandardCharsets.US_ASCII
                : table.sheet().decoder.charset();
        table.sheet().scan(new String(rows, charset), line + lineInChunk, this::row);
    }
}
