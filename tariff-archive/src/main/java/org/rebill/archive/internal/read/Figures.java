package org.rebill.archive.internal.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.tariff.Utility;

/** Reads one file's figures with their citations, and keeps the list of them. */
final class Figures {
    static final String CITE_KEYS = "source sheet section line as evidence why";

    private final Problems problems;
    private final Utility utility;
    private final Map<Node, FiledFigure> found = new LinkedHashMap<>();
    private final Map<Node, FiledFigure> listed = new LinkedHashMap<>();

    Figures(Problems problems, Utility utility) {
        this.problems = problems;
        this.utility = utility;
    }

    /** The schedule's own and then each rider's: in the order of their lines, or of their clauses where several files share them. */
    List<FiledFigure> all(Node version) {
        Map<Node, Integer> order = new HashMap<>();
        if (version.has("amends")) number(version, order);
        return found.values().stream()
                .sorted(Comparator.comparing(FiledFigure::rider)
                        .thenComparing(figure -> figure.rider().isEmpty() ? "" : figure.file())
                        .thenComparingInt(figure -> figure.rider().isEmpty()
                                ? order.getOrDefault(figure.printed(), figure.line())
                                : figure.line()))
                .toList();
    }

    private static void number(Node node, Map<Node, Integer> order) {
        order.putIfAbsent(node.printed(), order.size());
        node.children().forEach(child -> number(child, order));
    }

    /** A decimal or a percentage. */
    Figure number(Node node) {
        Node scalar = scalar(node);
        String text = scalar.text();
        Exact value = text.endsWith("%")
                ? scalar.withText(text.substring(0, text.length() - 1)).number().over(Exact.of(100))
                : scalar.number();
        FiledFigure filed = file(scalar, value);
        return new Figure(filed.title(), text, value, filed.citation());
    }

    /** A bare 5 could mean 5% or 500%, so the sign is required. */
    Figure percent(Node node) {
        Figure figure = number(node);
        requirePercentSign(scalar(node));
        return figure;
    }

    static void requirePercentSign(Node scalar) {
        if (!scalar.text().endsWith("%"))
            throw scalar.fault(scalar.text() + " has no percent sign", "Write a percentage as 5%");
    }

    /** A figure that is no amount: a date, a time, a month or a count. Returns its scalar. */
    Node other(Node node) {
        Node scalar = scalar(node);
        file(scalar, null);
        return scalar;
    }

    /** A month or a day in a list. Returns its scalar. */
    Node listed(Node node) {
        Node scalar = scalar(node);
        listed.putIfAbsent(scalar.printed(), file(scalar, null));
        found.remove(scalar.printed());
        return scalar;
    }

    List<FiledFigure> listed() {
        return List.copyOf(listed.values());
    }

    /** A date that is said of the filing, and is no figure of the tariff. Returns its scalar. */
    Node remarked(Node node) {
        return scalar(node);
    }

    private Node scalar(Node node) {
        if (!node.isMapping()) return node;
        problems.allowOnly(node, "value label cite round exempt " + CITE_KEYS);
        return node.get("value");
    }

    private FiledFigure file(Node copy, @Nullable Exact value) {
        Node scalar = copy.stated();
        List<Node> trail = new ArrayList<>();
        for (Node at = scalar; at.parent() != null; at = at.parent()) trail.add(0, at);
        Node holder = scalar.key().equals("value") ? requireNonNull(scalar.parent()) : scalar;
        boolean inList = trail.size() > 2
                && List.of("charges", "fees", "quantities", "eligibility", "notes", "carry")
                        .contains(trail.get(0).key());
        Node clause = trail.get(inList ? 1 : 0);
        Node version = requireNonNull(trail.get(0).parent());
        List<Node> within = trail.subList(inList ? 2 : 1, trail.size());
        String clauseName = FigureNames.clause(clause, within, version);
        String words = FigureNames.figure(clause, within);
        String name = holder.equals(clause) ? clauseName : holder.text("label", words.isEmpty() ? clauseName : words);
        FiledFigure filed = new FiledFigure(
                scalar.path(),
                version.key().isEmpty() ? clauseName : riderClause(version, clause, clauseName),
                version.key().isEmpty() || !name.equals(clauseName) ? name : riderClause(version, clause, name),
                copy.text(),
                value,
                citation(scalar),
                scalar.printed(),
                exemption(holder));
        if (!trail.get(0).key().equals("known_through")) found.putIfAbsent(scalar.printed(), filed);
        return filed;
    }

    /** A rider has the same clause in each version, so its figures say which version they are of. */
    private static String riderClause(Node version, Node clause, String name) {
        String title = version.text("title", "");
        boolean named = clause.has("label") || name.equals(title);
        return (named ? name : clause.has("id") && version.items("charges").size() == 1 ? title : title + ", " + name)
                + " (" + version.key().split("\\.", 3)[2] + ")";
    }

    private static String exemption(Node figure) {
        boolean restates = figure.path().matches("totals\\..*|charges\\.[^.]*\\.blocks\\.\\d+\\.over");
        return figure.text(
                "exempt", restates ? "it restates a sum of other figures, which `check` and `test` verify" : "");
    }

    /** The citation in force at a node: its own, filled in from those around it. */
    Citation citation(Node copy) {
        Node node = copy.printed();
        Citation citation = node.parent() == null
                ? new Citation(node.text("source", ""), "", "", 0, Evidence.PRINTED, "", "")
                : citation(node.parent());
        Node cite = node.find("cite");
        if (cite != null) {
            problems.allowOnly(cite, CITE_KEYS);
            citation = merge(citation, cite);
        }
        return node.has("value") ? merge(citation, node) : citation;
    }

    /** Whether the nearest citation around a clause that speaks of evidence calls it inferred. */
    static boolean isInferred(Node clause) {
        for (Node at = clause.printed(); at != null; at = at.parent()) {
            Node cite = at.find("cite");
            if (cite != null && (cite.has("evidence") || cite.has("line")))
                return cite.text("evidence", "").equals("inferred");
        }
        return false;
    }

    private Citation merge(Citation outer, Node cite) {
        // Damage belongs to a line, so a citation of another line does not inherit it.
        Citation damage = cite.has("line") ? Figure.UNCITED : outer;
        return new Citation(
                cite.has("source") ? cite.get("source").oneOf(utility.sources().keySet()) : outer.source(),
                cite.text("sheet", outer.sheet()),
                cite.text("section", outer.section()),
                cite.has("line") ? cite.get("line").whole(1, 999_999_999) : outer.line(),
                cite.has("evidence") ? cite.get("evidence").constant(Evidence.class) : damage.evidence(),
                cite.text("as", damage.spelling()),
                cite.text("why", damage.why()));
    }
}
