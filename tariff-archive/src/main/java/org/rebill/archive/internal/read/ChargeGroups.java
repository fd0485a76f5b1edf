package org.rebill.archive.internal.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Trees;

/** Ids that stand for several charges, such as a rider's name, wherever a list of lines names them. */
final class ChargeGroups {
    private final Map<String, Set<String>> members = new HashMap<>();

    void add(String group, Collection<String> ids) {
        members.computeIfAbsent(group, unused -> new LinkedHashSet<>()).addAll(ids);
    }

    Node writtenOut(Node version) {
        if (members.isEmpty()) return version;
        return Trees.changed(version, (key, node) -> {
            if (!node.isList() || !(key.equals("of") || key.equals("lines"))) return node;
            List<Node> ids = new ArrayList<>();
            for (Node id : node.items()) {
                if (id.isScalar()) membersOf(id.text()).forEach(member -> ids.add(id.withText(member)));
                else ids.add(id);
            }
            return Trees.list(node, ids);
        });
    }

    private List<String> membersOf(String id) {
        return members.getOrDefault(id, Set.of(id)).stream()
                .flatMap(member -> member.equals(id) ? Stream.of(id) : membersOf(member).stream())
                .toList();
    }
}
