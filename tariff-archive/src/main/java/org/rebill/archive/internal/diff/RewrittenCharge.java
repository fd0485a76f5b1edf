package org.rebill.archive.internal.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.internal.base.Exact;

/**
 * Compares a charge's figures by what they do, for when a flat price becomes blocks, seasons or a table and no figure
 * stands where it stood.
 */
record RewrittenCharge(Sheet older, Node was, Sheet newer, Node is) {
    private static final List<String> ROLES =
            List.of("price", "amount", "percent", "discount", "minimum", "annual_minimum");

    /** {@code compared} are the newer figures that have been compared already. It gains the others. */
    List<Leap> leaps(Set<Node> compared) {
        List<Leap> leaps = new ArrayList<>();
        for (String role : ROLES) {
            List<Node> before = figures(older, was, role);
            for (Node figure : figures(newer, is, role)) {
                if (!before.isEmpty() && compared.add(figure)) fromNearest(role, before, figure, leaps);
            }
        }
        List<Node> limits = firstLimit(older, was);
        for (Node limit : firstLimit(newer, is)) {
            if (!limits.isEmpty() && compared.add(limit)) fromNearest("blocks.1", limits, limit, leaps);
        }
        if (isCredit(was) != isCredit(is))
            leaps.add(new Leap(
                    path("credit") + (isCredit(is) ? " no to yes" : " yes to no"),
                    label() + " changes sign",
                    isCredit(is) ? Map.of(is.get("credit").printed(), "no") : Map.of()));
        return leaps;
    }

    private void fromNearest(String role, List<Node> before, Node figure, List<Leap> leaps) {
        Node nearest = before.stream()
                .min(Comparator.comparing(
                                (Node old) -> size(old).signum() != size(figure).signum())
                        .thenComparing(old -> ratio(size(old), size(figure)), Exact::compareTo))
                .orElseThrow();
        FiledFigure filed = newer.figureAt(figure);
        Leap.between(path(role), filed == null ? label() : filed.title(), nearest, figure)
                .ifPresent(leaps::add);
    }

    private static Exact size(Node figure) {
        return requireNonNull(Leap.size(figure));
    }

    /** The larger over the smaller, whatever their signs. */
    private static Exact ratio(Exact a, Exact b) {
        Exact ratio = a.signum() == b.signum() ? a.over(b) : a.over(b).negate();
        return ratio.compareTo(Exact.ONE) >= 0 ? ratio : Exact.ONE.over(ratio);
    }

    private String path(String role) {
        return "charges." + Pairing.name(is) + "." + role;
    }

    private String label() {
        return is.has("label") ? Pairing.text(is.find("label")) : Pairing.name(is);
    }

    private static boolean isCredit(Node charge) {
        return Pairing.text(charge.find("credit")).matches("(?i)yes|true");
    }

    private static List<Node> figures(Sheet sheet, Node charge, String role) {
        // A named quantity does not say whether it is in cents.
        Node quantities = charge.has("price_unit") ? null : sheet.root().find("quantities");
        List<Node> found = new ArrayList<>();
        collect(charge.find(role), quantities, new HashSet<>(), found);
        for (Node block : rows(charge, "blocks")) collect(block.find(role), quantities, new HashSet<>(), found);
        return found;
    }

    /** Only of the first block are {@code size} and {@code up_to} the same thing. */
    private static List<Node> firstLimit(Sheet sheet, Node charge) {
        List<Node> found = new ArrayList<>();
        List<Node> blocks = rows(charge, "blocks");
        if (blocks.isEmpty() || blocks.get(0).has("times")) return found;
        for (String key : List.of("size", "up_to"))
            collect(blocks.get(0).find(key), sheet.root().find("quantities"), new HashSet<>(), found);
        return found;
    }

    /** The figures that a value can come to, but for zero. A term of a sum or a product is not one. */
    private static void collect(@Nullable Node value, @Nullable Node quantities, Set<String> named, List<Node> found) {
        if (value == null) return;
        if (value.isScalar()) {
            Exact size = value.isBlank() ? null : Leap.size(value);
            Node quantity = quantities == null ? null : quantities.find(value.textOr(""));
            if (size != null && size.signum() != 0) found.add(value);
            else if (quantity != null && named.add(quantity.key()))
                collect(quantity.find("is"), quantities, named, found);
            return;
        }
        for (String key : List.of("value", "then", "else")) collect(value.find(key), quantities, named, found);
        for (String key : List.of("dated", "bands", "table")) {
            for (Node row : rows(value, key)) collect(row, quantities, named, found);
        }
    }

    private static List<Node> rows(Node holder, String key) {
        return holder.has(key) ? List.copyOf(holder.get(key).children()) : List.of();
    }
}
