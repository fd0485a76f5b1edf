package org.rebill.golden.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private final List<FileChange> changes;

    /** What no bill has fallen under so far, by schedule. */
    private final Map<String, List<FileChange.Reach>> unmet = new HashMap<>();

    public Unbilled(List<FileChange> changes) {
        this.changes = changes;
        for (FileChange change : changes) {
            for (FileChange.Reach reach : change.reaches())
                unmet.computeIfAbsent(reach.schedule(), unused -> new ArrayList<>())
                        .add(reach);
        }
    }

    /** Takes a bill under either archive. */
    public void see(Outcome outcome) {
        PricedBill bill = outcome.bill();
        List<FileChange.Reach> own = bill == null ? null : unmet.get(bill.tariffId());
        if (bill != null && own != null) own.removeIf(reach -> isUnder(bill, reach));
    }

    /**
     * Each file that none of the bills falls under, and each changed figure that no case depends on.
     *
     * @param cases empty if the bills are of a usage file, which is too large to bill again for every figure
     */
    public List<String> list(List<GoldenCase> cases, Catalog after) {
        List<String> unbilled = new ArrayList<>();
        Witnesses witnesses = new Witnesses(after, cases);
        for (FileChange change : changes) {
            List<FileChange.Reach> met = change.reaches().stream()
                    .filter(reach ->
                            !requireNonNull(unmet.get(reach.schedule())).contains(reach))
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

    private static boolean isUnder(PricedBill bill, FileChange.Reach reach) {
        return bill.versions().stream().anyMatch(version -> version.id().equals(reach.version()))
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
