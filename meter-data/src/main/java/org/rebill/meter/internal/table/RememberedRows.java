package org.rebill.meter.internal.table;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads some columns of each row, once for all the rows whose cells there are the same. A million bills have few dates,
 * marks and readings, and the rows that share them then share one object too.
 */
public final class RememberedRows<T> {
    private static final int FEWEST_SLOTS = 64;
    private static final int MOST_SLOTS = 1 << 15;

    /** Where rows seldom repeat, remembering costs more than it saves, and is tried again only after so many. */
    private static final int ROWS_OF_REST = 1 << 18;

    private final int[] columns;
    private final Function<Row, T> reading;
    private String[] cells = {};
    private @Nullable Object[] values = {};
    private int[] hashes = {};
    private int count;
    private long repeats;
    private int resting;

    /** What {@code reading} returns must depend on these columns alone. What it throws is not remembered. */
    public RememberedRows(int[] columns, Function<Row, T> reading) {
        this.columns = columns;
        this.reading = reading;
        empty(FEWEST_SLOTS);
    }

    @SuppressWarnings("unchecked")
    public T of(Row row) {
        if (count * 2 > values.length) {
            if (values.length == MOST_SLOTS && repeats * 4 < count) resting = ROWS_OF_REST;
            empty(Math.min(MOST_SLOTS, values.length * 8));
        }
        if (resting > 0) {
            resting--;
            return reading.apply(row);
        }
        int hash = 0;
        for (int column : columns) hash = (hash + row.cell(column).hashCode()) * 0x9E3779B9;
        int slot = (hash >>> 16) & (values.length - 1);
        for (Object known; (known = values[slot]) != null; slot = (slot + 1) & (values.length - 1)) {
            if (hashes[slot] != hash || !holds(slot, row)) continue;
            repeats++;
            return (T) known;
        }
        T value = reading.apply(row);
        for (int i = 0; i < columns.length; i++) cells[slot * columns.length + i] = row.cell(columns[i]);
        hashes[slot] = hash;
        values[slot] = value;
        count++;
        return value;
    }

    private boolean holds(int slot, Row row) {
        for (int i = 0; i < columns.length; i++) {
            if (!cells[slot * columns.length + i].equals(row.cell(columns[i]))) return false;
        }
        return true;
    }

    /** For when something else that the reading depends on has changed. */
    public void forget() {
        if (count > 0) empty(FEWEST_SLOTS);
    }

    private void empty(int slots) {
        count = 0;
        repeats = 0;
        if (slots == values.length) {
            Arrays.fill(values, null);
        } else {
            cells = new String[slots * columns.length];
            hashes = new int[slots];
            values = new Object[slots];
        }
    }
}
