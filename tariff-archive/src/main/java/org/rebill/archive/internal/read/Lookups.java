package org.rebill.archive.internal.read;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Trees;

/** Settles tables whose key is known when the tariff is read: the period of a charge, or the schedule of a rider. */
final class Lookups {
    private Lookups() {}

    /** {@code allowed} is every key that a table may have; empty if that is not known here. */
    static Node settled(Node clause, String by, String key, List<String> allowed) {
        return Trees.changed(clause, (unused, node) -> {
            if (!node.has("by") || !node.get("by").textOr("").equals(by)) return node;
            Node table = node.get("table");
            if (!allowed.isEmpty())
                table.entries().forEach(entry -> entry.withText(entry.key()).oneOf(allowed));
            Node chosen = table.find(key);
            if (chosen == null)
                throw table.fault(
                        "This table has nothing for the " + by + " " + key, "Add it, with 0 if nothing is charged");
            Map<String, Node> rest = Trees.entriesOf(node);
            rest.keySet().removeAll(Set.of("by", "table"));
            if (rest.isEmpty()) return chosen;
            rest.put("value", chosen);
            return Trees.mapping(node, rest);
        });
    }
}
