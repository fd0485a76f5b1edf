package org.rebill.meter.internal.series;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.meter.internal.source.Progress;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/**
 * Reads {@code account,start,kwh} rows as bytes, a chunk of the file to each core. Chunks are taken up in file order,
 * and one with anything unusual in it goes to the general reader, so both give the same reads and the same errors.
 */
final class PlainRows {

    private static final int MOST_AHEAD = 128;

    private final Table table;
    private final boolean hasAccount;
    private final TableReads general;
    private final Progress progress;
    private final Map<String, StoredSeries> stored = new HashMap<>();
    private long line = 1;

    PlainRows(Table table, boolean hasAccount, TableReads general, Progress progress) {
        this.table = table;
        this.hasAccount = hasAccount;
        this.general = general;
        this.progress = progress;
    }

    void read(int chunkBytes) {
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try (FileChannel channel = FileChannel.open(table.file().path())) {
            long size = channel.size();
            // Enough to keep the cores busy while this thread loads a tariff, and few enough for a small heap.
            long ahead = Math.max(2, Math.min(MOST_AHEAD, Runtime.getRuntime().maxMemory() / 16 / chunkBytes));
            Deque<Future<ChunkParser.Chunk>> parsing = new ArrayDeque<>();
            Queue<ChunkParser> idle = new ConcurrentLinkedQueue<>();
            for (long next = 0; next < size || !parsing.isEmpty(); ) {
                for (; next < size && parsing.size() < ahead; next += chunkBytes) {
                    long from = next;
                    parsing.add(pool.submit(() -> {
                        ChunkParser parser = idle.poll();
                        if (parser == null) parser = new ChunkParser(chunkBytes, hasAccount, general.fileNumber);
                        ChunkParser.Chunk chunk = parser.parse(channel, from);
                        idle.add(parser);
                        return chunk;
                    }));
                }
                if (!takeUp(parsing.remove().get())) return;
                progress.at("Reading " + table.file().name(), Math.min(next, size), size);
            }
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

    /** Returns false once the general reader has taken over the rest of the file. */
    private boolean takeUp(ChunkParser.Chunk chunk) {
        if (chunk.lines >= 0 && general.isUnchanged()) {
            for (int i = 0; i < chunk.accounts.size(); i++) {
                long[] block = chunk.blocks.get(i);
                PackedReads.shiftLines(block, line);
                StoredSeries series = stored.get(chunk.accounts.get(i));
                if (series == null) {
                    series = general.plainSeries(chunk.accounts.get(i), block[0]);
                    stored.put(chunk.accounts.get(i), series);
                }
                series.add(block);
            }
            general.totals.add(
                    SeriesKind.UNDIRECTED, BigDecimal.valueOf(chunk.sum, Reads.SCALE), chunk.reads, chunk.decimals);
            general.ledger.use(chunk.reads);
            line += chunk.lines;
            return true;
        }
        Predicate<Row> rows = row -> {
            if (row.line() > 1) general.row(row);
            return true;
        };
        byte[] bytes = chunk.unread;
        if (bytes == null) {
            table.sheet().scanFrom(chunk.start, line, rows);
            return false;
        }
        String text = new String(bytes, StandardCharsets.US_ASCII);
        table.sheet().scan(text, line, rows);
        line += text.lines().count();
        return true;
    }
}
