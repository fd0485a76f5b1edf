package org.rebill.meter.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.meter.internal.source.Decoder;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Limits;

/** One pass through a sheet's text, which gives each row that is not blank with its line. */
final class RowReader {
    private static final int CHARACTERS_AHEAD = 1 << 16;

    private final InputFile file;
    private final Decoder.Limited text;
    private final CellSplitter splitter;
    private final long firstLine;

    /** Some rows, and what ended them if it was a fault. {@code reached} counts characters. */
    private record Batch(
            List<Row> rows,
            long reached,
            boolean isLast,
            @Nullable RefusalException fault) {}

    RowReader(InputFile file, Decoder.Limited text, long firstLine, char delimiter, UnaryOperator<String> cleaning) {
        this.file = file;
        this.text = text;
        this.firstLine = firstLine;
        splitter = new CellSplitter(text, delimiter, delimiter != '\t', cleaning);
    }

    /** Null after the last. */
    @Nullable
    Row next() {
        while (true) {
            long line = firstLine + splitter.lineBreaks();
            List<String> cells = cells(line);
            if (cells == null) return null;
            if (cells.size() > Limits.COLUMNS)
                throw file.fault(
                        line,
                        "This row has over " + Limits.COLUMNS + " cells",
                        "Check that the file's line breaks are whole");
            Row row = new Row(file.form() == InputFile.Form.NUMBERED ? Long.parseLong(cells.remove(0)) : line, cells);
            if (row.width() > 0) return row;
        }
    }

    private @Nullable List<String> cells(long line) {
        try {
            List<String> cells = splitter.next();
            text.nextItem();
            return cells;
        } catch (IOException e) {
            throw text.isOverLimit()
                    ? file.fault(
                            line,
                            "This row is over " + Limits.LINE + " characters long",
                            "Check for a quote that is not closed")
                    : file.fault(
                            line, "This row is not valid CSV", "Close its quotes, and double any quote inside them");
        }
    }

    /** Hands over every row on the caller's thread, while another core splits those that follow. */
    void forEach(Consumer<Row> action, LongConsumer reached) {
        Batch batch = batch();
        while (!batch.isLast()) {
            ForkJoinTask<Batch> ahead = ForkJoinPool.commonPool().submit(this::batch);
            try {
                batch.rows().forEach(action);
                reached.accept(batch.reached());
            } finally {
                // The caller closes the text.
                ahead.quietlyJoin();
            }
            batch = ahead.join();
        }
        batch.rows().forEach(action);
        if (batch.fault() != null) throw batch.fault();
    }

    private Batch batch() {
        List<Row> rows = new ArrayList<>();
        long enough = text.total() + CHARACTERS_AHEAD;
        try {
            for (Row row = next(); row != null; row = next()) {
                rows.add(row);
                if (text.total() > enough) return new Batch(rows, text.total(), false, null);
            }
            return new Batch(rows, text.total(), true, null);
        } catch (RefusalException fault) {
            return new Batch(rows, text.total(), true, fault);
        }
    }
}
