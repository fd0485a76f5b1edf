package org.rebill.spark;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.unsafe.types.UTF8String;

/** Finds the cells of a line of CSV, without decoding it. One is used for line after line. */
final class CsvLine {
    private final byte separator;
    private int[] edges = new int[32];
    private byte[] bytes = new byte[0];
    private int cells;
    private boolean trailingData;

    CsvLine(byte separator) {
        this.separator = separator;
    }

    /** The commonest of the usual separators in a header. */
    static byte separatorOf(String header) {
        String bare = header.replaceAll("\"[^\"]*\"", "");
        return (byte) (char) Stream.of(',', ';', '\t', '|')
                .max(Comparator.comparingLong(
                        mark -> bare.chars().filter(each -> each == mark).count()))
                .orElseThrow();
    }

    /** Returns false if the line ends inside quotes. */
    boolean split(byte[] line, int length) {
        bytes = line;
        cells = 0;
        trailingData = false;
        boolean closed = true;
        for (int at = 0; at <= length; at++) {
            while (at < length && line[at] == ' ') at++;
            int from = at;
            int to = -1;
            if (at < length && line[at] == '"') {
                from = ++at;
                while (at < length && (line[at] != '"' || (at + 1 < length && line[at + 1] == '"')))
                    at += line[at] == '"' ? 2 : 1;
                closed = at < length;
                to = at;
            }
            while (at < length && line[at] != separator) at++;
            trailingData |= to >= 0 && at > to + 1;
            if (2 * cells == edges.length) edges = Arrays.copyOf(edges, 2 * edges.length);
            edges[2 * cells] = from;
            edges[2 * cells++ + 1] = to < 0 ? at : to;
        }
        return closed;
    }

    /** Whether something follows a closing quote in its cell, as when that quote was meant to open another. */
    boolean hasTrailingData() {
        return trailingData;
    }

    /** Empty for one that the line lacks. It lasts as long as the line's bytes. */
    UTF8String cell(int index) {
        return index < 0 || index >= cells
                ? UTF8String.EMPTY_UTF8
                : UTF8String.fromBytes(bytes, edges[2 * index], edges[2 * index + 1] - edges[2 * index]);
    }

    List<String> texts() {
        return IntStream.range(0, cells)
                .mapToObj(i -> cell(i).toString().strip())
                .toList();
    }
}
