package org.rebill.cli.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.PricedBill;

/** Writes the same CSV as {@link BillsView}, but lets each bill be put into bytes on the core that priced it. */
public final class BillsCsv {
    private static final int MOST_KEPT = 10_000;

    /** A bill's cells after the account. All but its figures are shared with many other bills. */
    public static final class Cells {
        private final byte[] period;
        private final byte[] figures;
        private final byte[] notes;

        private Cells(byte[] period, byte[] figures, byte[] notes) {
            this.period = period;
            this.figures = figures;
            this.notes = notes;
        }
    }

    private record Period(String tariff, String version, Span span) {}

    private final Map<Period, byte[]> periods = new ConcurrentHashMap<>();
    private final Map<List<Note>, byte[]> notes = new ConcurrentHashMap<>();
    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int filled;

    /** Begins with the header. */
    public BillsCsv(OutputStream out) throws IOException {
        this.out = out;
        put((String.join(",", BillsView.COLUMNS) + "\n").getBytes(UTF_8));
    }

    /** Any thread may call this. */
    public Cells cells(PricedBill bill) {
        Period period = new Period(bill.tariffId(), bill.versionId(), bill.span());
        byte[] when = periods.get(period);
        if (when == null) when = keep(periods, period, BillsView.period(bill), ",");
        byte[] said = notes.get(bill.notes());
        if (said == null) said = keep(notes, bill.notes(), List.of(BillsView.notes(bill)), "\n");
        return new Cells(when, String.join(",", BillsView.figures(bill)).getBytes(UTF_8), said);
    }

    private static <K> byte[] keep(Map<K, byte[]> kept, K key, List<String> cells, String end) {
        StringBuilder text = new StringBuilder();
        for (String cell : cells) text.append(',').append(Grid.csvCell(cell, false));
        byte[] bytes = text.append(end).toString().getBytes(UTF_8);
        if (kept.size() > MOST_KEPT) kept.clear();
        kept.put(key, bytes);
        return bytes;
    }

    public void write(String account, Cells bill) throws IOException {
        put(Grid.csvCell(account, true).getBytes(UTF_8));
        put(bill.period);
        put(bill.figures);
        put(bill.notes);
    }

    public void flush() throws IOException {
        drain();
        out.flush();
    }

    /** A BufferedOutputStream would take a lock each time. */
    private void put(byte[] bytes) throws IOException {
        if (bytes.length > buffer.length - filled) drain();
        if (bytes.length > buffer.length) {
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, filled, bytes.length);
            filled += bytes.length;
        }
    }

    private void drain() throws IOException {
        out.write(buffer, 0, filled);
        filled = 0;
    }
}
