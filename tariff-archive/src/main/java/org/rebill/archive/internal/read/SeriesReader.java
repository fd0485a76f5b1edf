package org.rebill.archive.internal.read;

import java.util.List;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.EventList;
import org.rebill.engine.internal.tariff.PriceSeries;

/** Reads what a version takes from the prices file: its price series, and its lists of events. */
final class SeriesReader {
    private SeriesReader() {}

    /** Reports the faults of every declaration, used or not. */
    static void check(Node root, Problems problems) {
        problems.attempt(() -> problems.each(root.entries("prices"), node -> {
            problems.allowOnly(node, "label unit cite");
            return prices(root, node.withText(node.key()));
        }));
        problems.attempt(() -> root.entries("events").forEach(node -> problems.allowOnly(node, "label cite")));
    }

    static PriceSeries prices(Node root, Node name) {
        Node node = declared(root, "prices", name, "{unit: $/MWh}");
        return new PriceSeries(
                node.key(),
                node.text("label", Spelling.words(node.key())),
                node.get("unit").oneOf(List.of(PriceSeries.Unit.values()), unit -> unit.spelling),
                root.entries("prices").size() == 1);
    }

    static EventList events(Node root, Node name) {
        Node node = declared(root, "events", name, "{label: Event days}");
        return new EventList(
                node.key(),
                node.text("label", Spelling.words(node.key())),
                root.entries("events").size() == 1);
    }

    private static Node declared(Node root, String section, Node name, String example) {
        List<String> names = root.entries(section).stream().map(Node::key).toList();
        if (names.isEmpty())
            throw name.fault(
                    name.text() + " is not declared", "Add " + section + ": {" + name.text() + ": " + example + "}");
        return root.get(section).get(name.oneOf(names));
    }
}
