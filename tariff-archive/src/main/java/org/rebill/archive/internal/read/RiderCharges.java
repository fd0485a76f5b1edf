package org.rebill.archive.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Trees;
import org.rebill.engine.internal.base.Lists;

/**
 * Writes all of a rider's versions as charges of one schedule's version. A figure that changes becomes a dated one, so
 * that a rider's change splits only its own lines, and only if the figure really moved.
 */
final class RiderCharges {
    private static final Set<String> FIGURES = Set.of(
            "amount",
            "price",
            "percent",
            "discount",
            "minimum",
            "annual_minimum",
            "cap",
            "less",
            "size",
            "up_to",
            "flat",
            "is");
    static final String WORDINGS = "wordings";
    private static final Set<String> WORDING = Set.of("label", "cite");

    /** A clause as one of the rider's standing versions has it. */
    record Edition(int version, Node clause) {}

    private final Rider rider;

    RiderCharges(Rider rider) {
        this.rider = rider;
    }

    /**
     * Versions that work a charge out in the same way share one charge. If a later one does not, its charge takes the id
     * {@code ID-VERSION}.
     *
     * @param when what the schedule asks of the customer
     */
    List<Node> of(List<Edition> editions, List<Node> when) {
        List<List<Edition>> runs = new ArrayList<>();
        for (Edition edition : editions) {
            if (edition.clause().flag("once") != editions.get(0).clause().flag("once"))
                throw edition.clause()
                        .fault(
                                "A rider's charge cannot be billed once in only some of its versions",
                                "Put this charge in the schedule's own versions, where it can");
            List<Edition> run = runs.stream()
                    .filter(others -> isSameShape(others.get(0).clause(), edition.clause()))
                    .findFirst()
                    .orElse(null);
            if (run == null) runs.add(new ArrayList<>(List.of(edition)));
            else run.add(edition);
        }
        List<Node> charges = new ArrayList<>();
        for (List<Edition> run : runs) {
            Node charge = joined(run);
            Map<String, Node> entries = Trees.entriesOf(charge);
            Node id = charge.get("id");
            entries.putIfAbsent("label", id.withText(rider.title()));
            if (!charges.isEmpty())
                entries.put(
                        "id",
                        id.withText(id.text() + "-"
                                + rider.standing().get(run.get(0).version()).id()));
            List<Node> tests = new ArrayList<>(List.of(daysOf(run)));
            tests.addAll(when);
            if (charge.has("when")) tests.add(charge.get("when"));
            entries.put("when", Trees.list(charge, tests));
            if (run.size() > 1) entries.put(WORDINGS, wordings(run));
            charges.add(Trees.mapping(charge, entries));
        }
        return charges;
    }

    /** Newest first. Each stands for its version's clause, and so has its citation. */
    private Node wordings(List<Edition> run) {
        List<Node> wordings = new ArrayList<>();
        for (Edition edition : run) {
            Node clause = edition.clause();
            String title =
                    rider.standing().get(edition.version()).root().get("title").text();
            wordings.add(
                    0,
                    Trees.mapping(
                            clause,
                            Map.of(
                                    "when",
                                    rider.during(edition.version(), edition.version()),
                                    "label",
                                    clause.withText(clause.text("label", title)))));
        }
        return Trees.list(run.get(0).clause(), wordings);
    }

    private Node daysOf(List<Edition> run) {
        List<Node> spells = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < run.size(); i++) {
            int version = run.get(i).version();
            Filing filing = rider.standing().get(version);
            if (i + 1 < run.size()
                    && run.get(i + 1).version() == version + 1
                    && !filing.root().has("until")
                    && filing.goesByBillDate()
                            == rider.standing().get(version + 1).goesByBillDate()) continue;
            spells.add(rider.during(run.get(first).version(), version));
            first = i + 1;
        }
        Node like = run.get(0).clause();
        return spells.size() == 1 ? spells.get(0) : Trees.mapping(like, "any", Trees.list(like, spells));
    }

    private static boolean isSameShape(Node a, Node b) {
        for (String key : Lists.union(
                List.copyOf(Trees.entriesOf(a).keySet()),
                List.copyOf(Trees.entriesOf(b).keySet()))) {
            if (WORDING.contains(key) || (FIGURES.contains(key) && a.has(key) && b.has(key))) continue;
            if (!key.equals("blocks")) {
                if (!Trees.agree(a.find(key), b.find(key))) return false;
            } else if (a.items(key).size() != b.items(key).size()
                    || IntStream.range(0, a.items(key).size())
                            .anyMatch(i -> !isSameShape(
                                    a.items(key).get(i), b.items(key).get(i)))) return false;
        }
        // What is inferred marks the bill, so it must not pass from one version's days to another's.
        return Figures.isInferred(a) == Figures.isInferred(b);
    }

    /** Editions of one shape as one clause, worded as the last. */
    Node joined(List<Edition> run) {
        Node last = run.get(run.size() - 1).clause();
        Map<String, Node> entries = Trees.entriesOf(last);
        entries.replaceAll((key, entry) -> {
            if (FIGURES.contains(key)) return dated(key, inner(run, clause -> clause.get(key)));
            if (!key.equals("blocks")) return entry;
            return Trees.list(
                    entry,
                    IntStream.range(0, entry.items().size())
                            .mapToObj(i -> joined(
                                    inner(run, clause -> clause.items(key).get(i))))
                            .toList());
        });
        return Trees.mapping(last, entries);
    }

    private static List<Edition> inner(List<Edition> run, Function<Node, Node> part) {
        return run.stream()
                .map(edition -> new Edition(edition.version(), part.apply(edition.clause())))
                .toList();
    }

    /** Newest first. Each row excludes the others, so that a value which is absent does not fall back on an older one. */
    private Node dated(String key, List<Edition> values) {
        Node last = values.get(values.size() - 1).clause();
        // A charge has its own dates, but a quantity would outlive its rider.
        if (values.size() == 1 && !key.equals("is")) return last;
        List<Node> rows = new ArrayList<>();
        for (Edition value : values) {
            if (key.equals("percent") || key.equals("discount")) ValueReader.requirePercentSign(value.clause());
            rows.add(
                    0,
                    Trees.mapping(
                            rider.standing().get(value.version()).root(),
                            Map.of("if", rider.during(value.version(), value.version()), "then", value.clause())));
        }
        Node like =
                rider.standing().get(values.get(values.size() - 1).version()).root();
        return Trees.mapping(like, "first", Trees.list(like, rows));
    }
}
