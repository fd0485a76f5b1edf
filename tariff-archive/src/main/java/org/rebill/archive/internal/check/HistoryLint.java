package org.rebill.archive.internal.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.rebill.archive.internal.read.Amendment;
import org.rebill.archive.internal.read.Filing;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Trees;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;

/** Finds the slips that show only beside other files, and that leave an old price billing. */
public final class HistoryLint {
    private HistoryLint() {}

    /** An amendment that passes over the version before it. {@code held} is its schedule's or rider's, oldest first. */
    public static Optional<Fault> undoing(Filing filing, List<Filing> held) {
        Filing.Amends amends = filing.amends();
        if (amends == null) return Optional.empty();
        return held.stream()
                .filter(other -> other.effective().isAfter(amends.base().effective())
                        && other.effective().isBefore(filing.effective())
                        && !filing.replaces().equals(other.id())
                        && !isReplaced(other, held))
                .reduce((earlier, later) -> later)
                // One with a last day says itself that its changes end.
                .filter(last -> last.until().isEmpty()
                        && !filing.root().text("undoes", "").equals(last.id())
                        && !isRestated(last, amends.change(), filing))
                .map(last -> at(
                        amends.change().root().get("amends"),
                        "This amends " + amends.base().id() + ", and so undoes what " + last.id() + " changed",
                        "Write `amends: " + last.id() + "`, or add `undoes: " + last.id() + "` if that is meant"));
    }

    private static boolean isReplaced(Filing filing, List<Filing> held) {
        return held.stream()
                .anyMatch(order -> order.replaces().equals(filing.id())
                        && !order.effective().isAfter(filing.effective()));
    }

    /** Whether amending the last version would have come to the same. */
    private static boolean isRestated(Filing last, Filing change, Filing whole) {
        try {
            return Trees.agree(Amendment.of(last, change).root(), whole.root());
        } catch (RefusalException doesNotFit) {
            return false;
        }
    }

    /** The rows of a rider's tables that name none of its utility's schedules. */
    public static List<Fault> strayRows(Node node, Collection<String> schedules) {
        List<Fault> found = new ArrayList<>();
        if (node.has("by") && node.get("by").textOr("").equals("schedule")) {
            for (Node row : node.entries("table")) {
                if (!schedules.contains(row.key()))
                    found.add(at(
                            row,
                            "The utility has no schedule " + row.key() + ", so this row bills nobody",
                            "Correct it, or leave it out until that schedule is written. "
                                    + Spelling.suggest(row.key(), schedules)));
            }
        }
        node.children().forEach(child -> found.addAll(strayRows(child, schedules)));
        return found;
    }

    private static Fault at(Node node, String cause, String remedy) {
        return Reason.BAD_TARIFF.problem(cause, remedy).at(node.place().file(), node.line());
    }
}
