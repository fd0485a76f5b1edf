package org.rebill.golden.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.Nudge;
import org.rebill.archive.internal.diff.Edit;
import org.rebill.archive.internal.diff.FileChange;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Outcome;

/** Finds what changed where no bill looks, so that "no bill moved" is not taken for "nothing is wrong". */
public final class Unbilled {
    private Unbilled() {}

    /**
     * Each file that none of the bills falls under, and each changed figure that no case depends on.
     *
     * @param billed under both archives
     * @param cases empty if the bills are of a usage file, which is too large to bill again for every figure
     */
    public static List<String> among(
            List<FileChange> changes, List<Outcome> billed, List<GoldenCase> cases, Catalog after) {
        List<String> unbilled = new ArrayList<>();
        Witnesses witnesses = new Witnesses(after, cases);
        for (FileChange change : changes) {
            List<FileChange.Reach> met = change.reaches().stream()
                    .filter(reach -> billed.stream().anyMatch(outcome -> isUnder(outcome.bill(), reach)))
                    .toList();
            if (met.isEmpty() && !change.reaches().isEmpty()) unbilled.add(change.name());
            if (met.isEmpty() || cases.isEmpty()) continue;
            for (Edit edit : change.edits()) {
                FiledFigure figure = edit.figure();
                if (figure != null
                        && figure.exemption().isBlank()
                        && !isRead(figure, met.get(0).filed(), witnesses))
                    unbilled.add(change.name() + ": " + figure.title() + " " + figure.text());
            }
        }
        return unbilled;
    }

    private static boolean isUnder(@Nullable PricedBill bill, FileChange.Reach reach) {
        return bill != null
                && bill.tariffId().equals(reach.schedule())
                && bill.versions().stream().anyMatch(version -> version.id().equals(reach.version()))
                && (bill.span().overlap(reach.days()) != null
                        || bill.notes().stream().anyMatch(note -> note.code().equals("as-of")));
    }

    /** By moving it, since a limit or a date decides a bill without showing in its arithmetic. */
    private static boolean isRead(FiledFigure figure, @Nullable FiledVersion filed, Witnesses witnesses) {
        List<Nudge> nudges = filed == null ? List.of() : Nudge.of(filed, figure);
        return nudges.isEmpty()
                || nudges.stream()
                        .anyMatch(nudge -> witnesses.notice(nudge, (golden, before, changed) -> {
                            Impact impact = Impact.between(before, golden.replay(changed));
                            return !impact.moves().isEmpty() || impact.underACent() > 0;
                        }));
    }
}
