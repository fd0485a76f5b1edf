package org.rebill.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.apache.spark.sql.Row;
import org.rebill.engine.Problem;
import org.rebill.engine.RefusalException;

/** Bills a partition's accounts, a batch at a time. */
final class Pricing implements Iterator<Row> {
    private final Iterator<ByAccount.Group> groups;
    private final Plan plan;
    private final Deque<Row> ready = new ArrayDeque<>();

    Pricing(Iterator<ByAccount.Group> groups, Plan plan) {
        this.groups = groups;
        this.plan = plan;
    }

    static List<Piece> pieces(ByAccount.Group group) {
        return group.pieces.stream().map(Piece::new).sorted(Piece.INPUT_ORDER).toList();
    }

    @Override
    public boolean hasNext() {
        while (ready.isEmpty() && groups.hasNext()) {
            List<List<Piece>> accounts = new ArrayList<>();
            for (long bytes = 0; bytes <= plan.work().batchBytes() && groups.hasNext(); ) {
                ByAccount.Group group = groups.next();
                bytes += group.bytes;
                List<Piece> sound = withoutFaults(group);
                // An account that only the accounts table has needs no bill.
                if (sound.stream().anyMatch(this::isData)) accounts.add(sound);
            }
            if (!accounts.isEmpty()) bill(accounts);
        }
        return !ready.isEmpty();
    }

    @Override
    public Row next() {
        if (!hasNext()) throw new NoSuchElementException();
        return ready.remove();
    }

    private boolean isData(Piece piece) {
        return plan.tables().get(piece.table).use() != Table.Use.ACCOUNTS;
    }

    /** Refuses what cannot be given to the library. No account is billed from a part of its rows. */
    private List<Piece> withoutFaults(ByAccount.Group group) {
        List<Piece> pieces = pieces(group);
        if (group.bytes > ByAccount.LARGEST_GROUP_BYTES) {
            refuse(
                    pieces.get(0),
                    0,
                    "There are too many rows for one account",
                    "Name the column of accounts with --column HEADING=account, and give any like it the role ignore");
            return List.of();
        }
        Set<String> broken = new HashSet<>();
        for (Piece piece : pieces) {
            if (piece.kind == Piece.Kind.UNNAMED)
                refuse(
                        piece,
                        piece.firstLine(),
                        piece.rows == 1
                                ? "This row names no account"
                                : piece.rows + " rows from here on name no account",
                        "Give the account on every row");
            if (piece.kind == Piece.Kind.UNCLOSED && broken.add(piece.account))
                refuse(
                        piece,
                        piece.firstLine(),
                        "This row is not valid CSV",
                        "Close its quotes, and double any quote inside them");
        }
        return pieces.stream()
                .filter(piece -> piece.kind != Piece.Kind.UNNAMED && !broken.contains(piece.account))
                .toList();
    }

    private void refuse(Piece piece, long line, String cause, String remedy) {
        String file = plan.tables().get(piece.table).files().get(piece.file);
        boolean unnamed = piece.kind == Piece.Kind.UNNAMED;
        ready.add(plan.rows()
                .refused(
                        unnamed ? null : piece.account,
                        new Fault(unnamed ? "bad-input" : "bad-file", file, line, cause, remedy)));
    }

    /** If the batch is refused as a whole, it is halved until the account at fault stands alone. */
    private void bill(List<List<Piece>> accounts) {
        Problem problem;
        try (Batch batch = new Batch(plan.tables())) {
            batch.fill(accounts);
            try {
                ready.addAll(plan.work().rows(plan.biller(), batch, plan.rows()).toList());
                batch.empty.forEach((account, fault) -> ready.add(plan.rows().refused(account, fault)));
                batch.notes.forEach(note -> ready.add(plan.rows().note(batch.placed(note))));
                return;
            } catch (RefusalException e) {
                problem = batch.placed(e.problems().get(0));
            }
        } catch (IOException e) {
            // The executor's disk is at fault, so Spark should try elsewhere.
            throw new UncheckedIOException(e);
        }
        if (accounts.size() > 1) {
            bill(accounts.subList(0, accounts.size() / 2));
            bill(accounts.subList(accounts.size() / 2, accounts.size()));
            return;
        }
        for (String account :
                accounts.get(0).stream().map(piece -> piece.account).distinct().toList())
            ready.add(plan.rows().refused(account, problem));
    }
}
