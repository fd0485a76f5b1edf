package org.rebill.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.rebill.engine.RefusalException;
import org.rebill.fleet.FleetBiller;
import org.rebill.fleet.FleetInput;

/** Settles once, from the first accounts, what the command line would settle from a whole file. */
final class Sample {
    private static final int BYTES = 2 << 20;
    private static final int MOST_TRIES = 32;

    private Sample() {}

    static FleetBiller settle(FleetBiller biller, List<Table> tables, JavaRDD<ByAccount.Group> groups) {
        Deque<List<List<Piece>>> tries = new ArrayDeque<>();
        if (tables.stream().anyMatch(table -> table.use() == Table.Use.USAGE_OR_READS && table.packing() == null))
            tries.add(accounts(tables, groups));
        // One bad account must not spoil the sample, so a half is tried in place of a whole that is refused.
        for (int tried = 0; tried < MOST_TRIES && !tries.isEmpty(); tried++) {
            List<List<Piece>> accounts = tries.remove();
            try (Batch batch = new Batch(tables)) {
                batch.fill(accounts);
                return biller.forPartsOf(batch.input);
            } catch (RefusalException reportedWhenBilled) {
                if (accounts.size() < 2) continue;
                tries.add(accounts.subList(0, accounts.size() / 2));
                tries.add(accounts.subList(accounts.size() / 2, accounts.size()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return biller.forPartsOf(new FleetInput());
    }

    private static List<List<Piece>> accounts(List<Table> tables, JavaRDD<ByAccount.Group> groups) {
        List<List<Piece>> accounts = new ArrayList<>();
        long room = BYTES;
        for (int partition = 0; partition < groups.getNumPartitions() && room > 0; partition++) {
            long wanted = room;
            for (ByAccount.Group group :
                    groups.mapPartitions(all -> leading(all, wanted)).collectPartitions(new int[] {partition})[0]) {
                room -= group.bytes;
                List<Piece> rows = Pricing.pieces(group).stream()
                        .filter(piece -> piece.kind == Piece.Kind.TEXT
                                && tables.get(piece.table).use() == Table.Use.USAGE_OR_READS)
                        .toList();
                if (!rows.isEmpty()) accounts.add(rows);
            }
        }
        return accounts;
    }

    private static Iterator<ByAccount.Group> leading(Iterator<ByAccount.Group> all, long bytes) {
        List<ByAccount.Group> taken = new ArrayList<>();
        for (long room = bytes; room > 0 && all.hasNext(); ) {
            ByAccount.Group group = all.next();
            if (group.bytes > ByAccount.LARGEST_GROUP_BYTES) continue;
            taken.add(group);
            room -= group.bytes;
        }
        return taken.iterator();
    }
}
