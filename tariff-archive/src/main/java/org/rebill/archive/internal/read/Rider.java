package org.rebill.archive.internal.read;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Trees;

/**
 * Charges that several schedules share, with a history of their own.
 *
 * @param held every version, oldest first
 * @param standing those that bill: the ones known on the day asked for, and not replaced by then
 */
public record Rider(String name, List<Filing> held, List<Filing> standing) {
    private static final String KEYS =
            "format title source sources cite amends effective applies_to until original issued interim replaces undoes known_through inputs prices events seasons quantities conditions charges eligibility notes refusals";

    public static Rider of(String name, List<Filing> held, List<Filing> standing) {
        Problems problems = new Problems();
        Map<String, Filing> named = new LinkedHashMap<>();
        for (Filing version : held) {
            Node root = version.root();
            problems.allowOnly(root, KEYS);
            problems.attempt(() -> root.get("title").text());
            problems.attempt(() -> TenureReader.requireInOrder(version));
            problems.attempt(() -> {
                Set<String> ids = new HashSet<>();
                for (Node charge : root.get("charges").items()) {
                    if (!ids.add(charge.get("id").text()))
                        throw charge.fault(
                                "The id " + charge.get("id").text() + " is used twice", "Give each charge its own");
                }
            });
            named.put(
                    version.id(),
                    new Filing(
                            version.id(),
                            Trees.restated(root, "riders." + name + "." + version.id()),
                            version.files(),
                            version.amends()));
        }
        problems.throwIfAny();
        return new Rider(
                name,
                List.copyOf(named.values()),
                standing.stream()
                        .map(version -> requireNonNull(named.get(version.id())))
                        .toList());
    }

    public String title() {
        return held.get(held.size() - 1).root().get("title").text();
    }

    /** The condition that holds on the days, or the bills, of the standing versions from one through another. */
    Node during(int first, int last) {
        List<Node> tests = new ArrayList<>();
        if (standing.get(first).effective().isAfter(LocalDate.MIN)) tests.add(begun(first));
        Filing version = standing.get(last);
        if (version.root().has("until")) tests.add(dateTest(version, "until", "until"));
        // A later version may take over first, if it goes by the bill's date and the next one by the days of service.
        for (int later = last + 1; later < standing.size(); later++) {
            if (later == last + 1
                    || (standing.get(later).goesByBillDate()
                            && !standing.get(later - 1).goesByBillDate()))
                tests.add(Trees.mapping(version.root(), "not", begun(later)));
        }
        return Trees.list(version.root(), tests);
    }

    Node begun(int index) {
        return dateTest(standing.get(index), "from", "effective");
    }

    private static Node dateTest(Filing version, String test, String key) {
        Node date = version.root().get(key);
        return Trees.mapping(date, (version.goesByBillDate() ? "billed_" : "") + test, date);
    }
}
