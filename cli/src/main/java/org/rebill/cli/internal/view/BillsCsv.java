package org.rebill.cli.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.rebill.engine.Note;
import org.rebill.engine.internal.bill.PricedBill;

/** Writes the same CSV as {@link BillsView}, but lets each bill be put into bytes on the core that priced it. */
public final class BillsCsv {
    private static final int MOST_NOTES_KEPT = 1000;

    /** A bill's cells after the account. Its notes are most of the row, and most bills have the same. */
    public static final class Cells {
        private final byte[] figures;
        private final byte[] notes;

        private Cells(byte[] figures, byte[] notes) {
            this.figures = figures;
            this.notes = notes;
        }
    }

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
        StringBuilder figures = new StringBuilder(96).append(',');
        for (String cell : BillsView.figures(bill)) figures.append(Grid.csvCell(cell, false)).append(',');
        byte[] said = notes.get(bill.notes());
        if (said == null) {
            said = (Grid.csvCell(BillsView.notes(bill), false) + "\n").getBytes(UTF_8);
            if (notes.size() > MOST_NOTES_KEPT) notes.clear();
            notes.put(bill.notes(), said);
        }
        return new Cells(figures.toString().getBytes(UTF_8), said);
    }

    public void write(String account, Cells bill) throws IOException {
        put(Grid.csvCell(account, true).getBytes(UTF_8));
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
