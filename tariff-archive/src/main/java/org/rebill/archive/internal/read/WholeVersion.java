package org.rebill.archive.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Trees;

/** A version with its riders, and its charges for each period, written out as plain charges. */
record WholeVersion(Node root, List<Rider> riders) {
    static WholeVersion of(Filing filing, String scheduleName, Function<Node, Rider> findRider) {
        Node root = filing.root();
        Node stated = root.find("charges");
        if (stated == null
                || !stated.isList()
                || stated.items().stream().noneMatch(charge -> charge.has("rider") || charge.has("for_each")))
            return new WholeVersion(root, List.of());
        Problems problems = new Problems();
        Map<String, Node> sections = Trees.entriesOf(root);
        ChargeGroups groups = new ChargeGroups();
        List<Rider> riders = new ArrayList<>();
        List<Node> charges = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Node item : stated.items()) {
            problems.attempt(() -> {
                if (!item.has("rider")) {
                    claim(item.get("id"), names);
                    List<Node> each = ForEachPeriod.of(item, root);
                    groups.add(
                            item.get("id").text(),
                            each.stream().map(charge -> charge.get("id").text()).toList());
                    charges.addAll(each);
                    return;
                }
                problems.allowOnly(item, "rider optional when unless cite");
                Rider rider = findRider.apply(item.get("rider"));
                Set<String> own = new HashSet<>(Set.of(rider.name()));
                claim(item.get("rider").withText(rider.name()), names);
                for (Filing version : rider.held()) {
                    for (Node charge : version.root().items("charges")) {
                        if (own.add(charge.get("id").text())) claim(charge.get("id"), names);
                    }
                }
                riders.add(rider);
                charges.addAll(new Attachment(rider, item, scheduleName, root, sections).charges(groups, charges));
            });
        }
        problems.throwIfAny();
        sections.put("charges", Trees.list(stated, charges));
        return new WholeVersion(groups.writtenOut(Trees.mapping(root, sections)), List.copyOf(riders));
    }

    private static void claim(Node name, Set<String> taken) {
        if (!taken.add(name.text()))
            throw name.fault(
                    "The name " + name.text() + " is used twice in one schedule", "Give each charge and rider its own");
    }
}
