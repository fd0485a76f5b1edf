package org.rebill.meter.internal.series;

import java.util.ArrayList;
import java.util.List;

/**
 * What one {@link ChunkParser} leaves for the next. The parser itself is made for each chunk by the thread that uses it:
 * the collector packs old objects together, and two cores that write to neighbours at every row slow each other by half.
 */
final class ParserMemory {
    /** What one known text takes, with room for the other threads'. */
    private static final int BYTES_FOR_KNOWN_CELLS = 4096;

    final List<PackedReads> spare = new ArrayList<>();

    byte[] bytes = new byte[0];
    KnownCells sources = new KnownCells();
    KnownCells times = new KnownCells();
    long known;

    /** How many times in a row have not gone by their clocks. */
    int misfits;

    /** Makes room for so many bytes, and forgets the cells if they are too many for the heap. */
    void prepare(int size) {
        if (bytes.length < size) bytes = new byte[size];
        boolean forgets = known > Runtime.getRuntime().maxMemory() / BYTES_FOR_KNOWN_CELLS;
        sources = forgets ? new KnownCells() : sources.renewed();
        times = forgets ? new KnownCells() : times.renewed();
        if (forgets) known = 0;
    }
}
