package org.rebill.archive.internal.read;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.engine.internal.tariff.Tenure;
import org.rebill.engine.internal.tariff.Utility;

/** Reads when a version holds, and how far that is known. */
final class TenureReader {
    static final String KEYS =
            "applies_to until successor closed issued interim replaces undoes known_through replaced";

    private TenureReader() {}

    static Tenure read(Filing filing, Node root, Utility utility, Figures figures, Problems problems) {
        requireInOrder(filing);
        if (root.has("issued")) figures.remarked(root.get("issued"));
        return new Tenure(
                filing.goesByBillDate(),
                root.optional("until", node -> figures.other(node).date()),
                root.text("successor", ""),
                root.optional("closed", node -> figures.other(node).date()),
                root.flag("interim"),
                root.optional("known_through", node -> figures.remarked(node).date()),
                root.optional("replaced", node -> replaced(node, utility, problems)));
    }

    static void requireInOrder(Filing filing) {
        for (String key : List.of("until", "known_through")) {
            Node date = filing.root().find(key);
            if (date != null && Filing.scalar(date).date().isBefore(filing.effective()))
                throw date.fault(key + " is before this version takes effect", "Correct the date");
        }
        Node replaced = filing.root().find("replaced");
        if (replaced != null && !replaced.get("by").date().isAfter(filing.effective()))
            throw replaced.fault("This version would be replaced before it took effect", "Correct the date");
    }

    private static Tenure.Replaced replaced(Node node, Utility utility, Problems problems) {
        problems.allowOnly(node, "by source evidence");
        Utility.Source source = requireNonNull(
                utility.sources().get(node.get("source").oneOf(utility.sources().keySet())));
        return new Tenure.Replaced(
                node.get("by").date(), source, node.get("evidence").text());
    }
}
