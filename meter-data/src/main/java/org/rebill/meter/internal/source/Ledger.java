package org.rebill.meter.internal.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What became of everything that a run was given: each file, sheet, column, series and row. */
public final class Ledger {
    public static final String HEADING = "a title or a header";
    public static final String CAPTION = "a caption";
    public static final String TOTAL = "a total";
    public static final String VOID = "marked void or cancelled";

    /** A column of a table or a series of a feed, with what it is taken for and why. */
    public record Item(String name, String role, String why) {}

    /** Rows that share a reason not to be used. {@code firstLine} is the first one's. */
    public record SkippedRows(long count, long firstLine) {}

    /** One file, or one sheet of a workbook. A feed's rows are its reads. */
    public static final class Entry {
        public final String file;
        public final List<Item> items = new ArrayList<>();
        public final Map<String, SkippedRows> skipped = new LinkedHashMap<>();

        /** What it is read as, or why it is skipped whole. */
        public String outcome = "";

        /** Whether its rows' first dates were taken as those of the reads before them. */
        public boolean readDates;

        private long used;
        private long refused;

        private Entry(String file) {
            this.file = file;
        }

        public void use(long rows) {
            used += rows;
        }

        public void refuse(long rows) {
            refused += rows;
        }

        /** The reason follows a count, as in "3 rows skipped: gas or water". */
        public void skip(long line, String reason) {
            skip(line, reason, 1);
        }

        public void skip(long firstLine, String reason, long rows) {
            skipped.merge(
                    reason,
                    new SkippedRows(rows, firstLine),
                    (some, more) ->
                            new SkippedRows(some.count() + more.count(), Math.min(some.firstLine(), more.firstLine())));
        }

        public long used() {
            return used;
        }

        public long refused() {
            return refused;
        }

        public long rows() {
            return used
                    + refused
                    + skipped.values().stream().mapToLong(SkippedRows::count).sum();
        }
    }

    /** A table's headings and first rows. It is taken before any guess, so a refused table has one too. */
    public record Preview(List<String> headings, List<List<String>> rows) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Preview> previews = new LinkedHashMap<>();

    /** By file. */
    public Map<String, Preview> previews() {
        return previews;
    }

    public Entry of(InputFile file) {
        return of(file.name());
    }

    public Entry of(String file) {
        return entries.computeIfAbsent(file, Entry::new);
    }

    public Collection<Entry> entries() {
        return entries.values();
    }
}
