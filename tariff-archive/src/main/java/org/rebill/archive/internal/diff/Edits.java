package org.rebill.archive.internal.diff;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.internal.base.Exact;

/** Walks two files side by side, and lists every key that differs, whether or not this class knows the key. */
final class Edits {
    private static final Set<String> WORDING = Set.of(
            "cite label title why text as line sheet section source sources terms exempt cause remedy missing if_absent left_over name unit known_through replaced successor class undoes"
                    .split(" "));

    /** Their keys are the author's own names, which may be any word above. */
    private static final Set<String> OF_NAMES =
            Set.of("quantities conditions carry inputs readings seasons table sources prices events".split(" "));

    /** Where the walk stands. */
    private record At(String path, LocalDate firstDay, boolean isWording, boolean isName) {}

    final List<Edit> edits = new ArrayList<>();
    final List<Leap> leaps = new ArrayList<>();

    /** The newer side's figures that have an older one in the same place. */
    private final Set<Node> compared = new HashSet<>();

    private final Sheet older;
    private final Sheet newer;

    Edits(Sheet older, Sheet newer, LocalDate firstDay) {
        this.older = older;
        this.newer = newer;
        walk(new Pairing(older.root(), newer.root()), new At("", firstDay, false, false));
        if (!newer.root().has("charges")) return;
        for (Pairing charge :
                new Pairing(older.root().find("charges"), newer.root().get("charges")).children()) {
            if (charge.was() != null && charge.is() != null)
                leaps.addAll(new RewrittenCharge(older, charge.was(), newer, charge.is()).leaps(compared));
        }
    }

    private void walk(Pairing pair, At at) {
        Node was = pair.was();
        Node is = pair.is();
        if (was == null || is == null || (was.isScalar() == is.isScalar() && was.isList() == is.isList())) {
            if (pair.either().isScalar()) leaf(pair, at);
            else branch(pair, at);
        } else if (was.has("value") && is.isScalar()) {
            walk(new Pairing(was.get("value"), is), at);
            beside(was, at, true);
        } else if (was.isScalar() && is.has("value")) {
            walk(new Pairing(was, is.get("value")), at);
            beside(is, at, false);
        } else {
            walk(new Pairing(was, null), at);
            walk(new Pairing(null, is), at);
        }
        if (was != null && is != null && was.isScalar() && is.has("dated"))
            is.items("dated").stream().limit(1).forEach(row -> compare(was, row.get("then"), at.path()));
    }

    /** The citation or rounding that one side writes beside a value. */
    private void beside(Node holder, At at, boolean isOlder) {
        for (Node child : holder.children()) {
            Pairing own = isOlder ? new Pairing(child, null) : new Pairing(null, child);
            if (!child.key().equals("value")) walk(own, below(at, holder, own));
        }
    }

    private void branch(Pairing pair, At at) {
        Node node = pair.either();
        List<Pairing> children = pair.children();
        if (children.isEmpty() && (pair.was() == null || pair.is() == null)) leaf(pair, at);
        for (Pairing child : children) walk(child, below(at, node, child));
        if (node.isList() && !at.isName() && node.key().equals("dated")) newRows(pair, children, at);
        if (at.path().equals("charges")) order(children, at);
    }

    private static At below(At at, Node parent, Pairing child) {
        Node node = child.either();
        boolean isName = parent.isMapping() && !at.isName() && OF_NAMES.contains(parent.key());
        String step = parent.isList() && !Pairing.name(node).isEmpty() ? Pairing.name(node) : node.key();
        boolean isKey = parent.isMapping() && !isName;
        LocalDate begins = Stream.of(child.was(), child.is())
                .filter(Objects::nonNull)
                .map(side -> parent.isList() && !at.isName() ? begins(side, parent.key()) : LocalDate.MIN)
                .min(LocalDate::compareTo)
                .orElseThrow();
        // Both sides agree through the earlier of their last days.
        if (isKey && step.equals("until")) begins = earlier(child).plusDays(1);
        if (at.path().isEmpty() && step.equals("closed")) begins = earlier(child);
        // Evidence stands among a citation's words, yet decides whether a bill is refused.
        boolean isEvidence =
                isKey && step.equals("evidence") && !at.path().matches("(terms|replaced|known_through)(\\..*)?");
        return new At(
                isKey && step.equals("value") ? at.path() : (at.path().isEmpty() ? "" : at.path() + ".") + step,
                begins.isAfter(at.firstDay()) ? begins : at.firstDay(),
                !isEvidence && (at.isWording() || (isKey && WORDING.contains(step))),
                isName);
    }

    /** The first day of a dated row, or of a charge that applies only from a date. */
    private static LocalDate begins(Node item, String list) {
        if (list.equals("dated")) return date(item.find("from"), LocalDate.MIN);
        Node when = list.equals("charges") ? item.find("when") : null;
        if (when == null) return LocalDate.MIN;
        return (when.isList() ? when.items() : List.of(when))
                .stream()
                        .map(test -> date(test.find("from"), LocalDate.MIN))
                        .max(LocalDate::compareTo)
                        .orElse(LocalDate.MIN);
    }

    private static LocalDate earlier(Pairing dates) {
        return Stream.of(dates.was(), dates.is())
                .filter(Objects::nonNull)
                .map(day -> date(day, LocalDate.MIN))
                .min(LocalDate::compareTo)
                .orElseThrow();
    }

    static LocalDate date(@Nullable Node node, LocalDate otherwise) {
        try {
            return LocalDate.parse(Pairing.text(node));
        } catch (DateTimeParseException e) {
            return otherwise;
        }
    }

    private void leaf(Pairing pair, At at) {
        String before = shown(pair.was());
        String after = shown(pair.is());
        Node node = pair.either();
        // The path of an item's other keys already shows its id.
        boolean impliedId = node.key().equals("id")
                && !at.isName()
                && (pair.was() == null || pair.is() == null)
                && requireNonNull(node.parent()).children().size() > 1;
        if (pair.was() != null && pair.is() != null && !at.isWording()) compare(pair.was(), pair.is(), at.path());
        if (before.equals(after) || impliedId) return;
        FiledFigure figure = newer.figureAt(pair.is());
        FiledFigure named = figure != null ? figure : older.figureAt(pair.was());
        edits.add(new Edit(
                at.path(),
                named != null
                        ? named.title()
                        : at.path().replaceFirst("^charges\\.", "").replace('.', ' '),
                before,
                after,
                named == null ? "" : (figure != null ? newer : older).place(named),
                figure,
                at.isWording() ? null : at.firstDay(),
                older.states(pair.was()) || newer.states(pair.is())));
    }

    private static String shown(@Nullable Node node) {
        if (node == null) return "";
        return node.isBlank() ? "\"\"" : node.textOr(node.isList() ? "[]" : "{}");
    }

    /** A new row's price follows the row before it, as a new version follows the last. */
    private void newRows(Pairing rows, List<Pairing> pairs, At at) {
        Node previous = null;
        if (rows.was() != null) for (Node row : rows.was().items()) previous = row;
        for (Pairing row : pairs) {
            if (row.is() == null) continue;
            if (row.was() == null && previous != null)
                compare(
                        previous.get("then"),
                        row.is().get("then"),
                        at.path() + "." + row.is().key());
            previous = row.is();
        }
    }

    private void compare(Node was, Node is, String path) {
        if (was.has("value")) compare(was.get("value"), is, path);
        else if (is.has("value")) compare(was, is.get("value"), path);
        else if (was.isScalar() && is.isScalar()) {
            FiledFigure figure = newer.figureAt(is);
            if (Exact.parse(was.textOr("").replace("%", "")) != null) compared.add(is);
            // A rider's figures are known only through a schedule that bills them, and it may have none.
            if (figure != null || (!newer.root().key().isEmpty() && path.matches("(charges|quantities)\\..*")))
                Leap.between(path, figure == null ? "The figure" : figure.title(), was, is)
                        .ifPresent(leaps::add);
        } else if (!was.isScalar() && !is.isScalar()) {
            for (Pairing child : new Pairing(was, is).children()) {
                if (child.was() != null
                        && child.is() != null
                        && !child.is().key().equals("cite"))
                    compare(child.was(), child.is(), path + "." + child.is().key());
            }
        }
    }

    /** The order of charges decides what {@code of: all} takes in. */
    private void order(List<Pairing> charges, At at) {
        List<Node> kept = charges.stream()
                .filter(pair -> pair.is() != null)
                .map(Pairing::was)
                .filter(Objects::nonNull)
                .toList();
        if (kept.isEmpty()) return;
        List<Node> asTheyWere = requireNonNull(kept.get(0).parent()).items().stream()
                .filter(kept::contains)
                .toList();
        if (!kept.equals(asTheyWere))
            edits.add(new Edit(
                    "charges", "charges, in order", names(asTheyWere), names(kept), "", null, at.firstDay(), false));
    }

    private static String names(List<Node> charges) {
        return charges.stream().map(Pairing::name).collect(Collectors.joining(", "));
    }
}
