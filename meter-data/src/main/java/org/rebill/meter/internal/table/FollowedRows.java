package org.rebill.meter.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds one meter's first rows. Where a fleet is sorted by time, the sample may hold a single read of each meter, and so
 * shows nothing of how its times and values go on.
 */
final class FollowedRows {
    /** {@code owner} has the columns that say whose a row is. */
    record Search(long headerLine, List<Integer> owner, int wanted) {}

    private static final int MOST_OWNERS = 32;

    private final Search search;
    /** Several owners are followed, since the first may soon leave the fleet. */
    private final Map<List<String>, List<Row>> byOwner = new LinkedHashMap<>();

    private List<String> lastOwner = List.of();
    private int run;

    private FollowedRows(Search search) {
        this.search = search;
    }

    static List<Row> find(Table table, List<Integer> owner, int wanted) {
        List<Row> sample = table.sampledData();
        if (sample.isEmpty()) return sample;
        List<Row> own = Row.likeTheFirst(sample, owner);
        if (own.size() >= wanted || owner.isEmpty() || table.sheet().isAllSampled()) return own;

        Search search = new Search(table.header().line(), owner, wanted);
        return table.sheet().followed.computeIfAbsent(search, unused -> new FollowedRows(search).in(table, sample));
    }

    private List<Row> in(Table table, List<Row> sample) {
        for (int i = 0; i < sample.size(); i += 1 + sample.size() / MOST_OWNERS)
            byOwner.putIfAbsent(ownerOf(sample.get(i)), new ArrayList<>());
        table.sheet().scan(row -> row.line() <= search.headerLine() || wantsMoreAfter(row));

        List<Row> longest = List.of();
        for (List<Row> rows : byOwner.values()) {
            if (rows.size() > longest.size()) longest = rows;
        }
        return longest;
    }

    private List<String> ownerOf(Row row) {
        List<String> cells = new ArrayList<>(search.owner().size());
        for (int column : search.owner()) cells.add(row.cell(column));
        return cells;
    }

    private boolean wantsMoreAfter(Row row) {
        List<String> owner = ownerOf(row);
        run = owner.equals(lastOwner) ? run + 1 : 1;
        lastOwner = owner;
        // In a file sorted by meter, those of the sample do not come again.
        if (run == search.wanted()) byOwner.putIfAbsent(owner, new ArrayList<>());

        List<Row> rows = byOwner.get(owner);
        if (rows == null || !Table.isData(row)) return true;
        rows.add(row);
        return rows.size() < search.wanted();
    }
}
