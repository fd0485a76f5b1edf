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
    private final Map<String, Set<String>> riders = new HashMap<>();

    void add(String group, Collection<String> ids) {
        members.computeIfAbsent(group, unused -> new LinkedHashSet<>()).addAll(ids);
    }

    void addRider(String name, Collection<String> ids) {
        riders.computeIfAbsent(name, unused -> new LinkedHashSet<>()).addAll(ids);
    }

    Node writtenOut(Node version) {
        if (members.isEmpty() && riders.isEmpty()) return version;
        return Trees.changed(version, (key, node) -> {
            if (!node.isList() || !(key.equals("of") || key.equals("lines"))) return node;
            List<Node> ids = new ArrayList<>();
            for (Node id : node.items()) {
                if (id.isScalar()) membersOf(id).forEach(member -> ids.add(id.withText(member)));
                else ids.add(id);
            }
            return Trees.list(node, ids);
        });
    }

    /** In a rider's own files, a charge that shares its name means just that charge. */
    private List<String> membersOf(Node id) {
        String name = id.text();
        Set<String> charges = id.stated().path().startsWith("riders." + name + ".") ? null : riders.get(name);
        return charges == null
                ? membersOf(name)
                : charges.stream().flatMap(charge -> membersOf(charge).stream()).toList();
    }

    private List<String> membersOf(String id) {
        return members.getOrDefault(id, Set.of(id)).stream()
                .flatMap(member -> member.equals(id) ? Stream.of(id) : membersOf(member).stream())
                .toList();
    }
}
